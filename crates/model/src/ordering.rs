//! Stable sorts that all lists share. Each use of `sort_by` compiles to 4 KB of its own, which a visitor must fetch.

use std::cmp::Ordering;

pub trait Ordered: Iterator<Item: Clone> + Sized {
    fn ordered_by<Key: Ord>(self, key: impl Fn(&Self::Item) -> Key) -> Vec<Self::Item> {
        let items = Vec::from_iter(self);
        let keys = Vec::from_iter(items.iter().map(key));
        let order = order(items.len(), &|one, other| keys[one].cmp(&keys[other]));
        order.into_iter().map(|at| items[at].clone()).collect()
    }

    /// Quick enough for a city's voters.
    fn ordered_by_number(self, key: impl Fn(&Self::Item) -> usize) -> Vec<Self::Item> {
        let items = Vec::from_iter(self);
        let keys = items.iter().zip(0..).map(|(item, at)| (key(item) as u128) << 64 | at);
        rising(keys.collect()).into_iter().map(|key| items[key as u64 as usize].clone()).collect()
    }

    fn ordered_with(self, compare: impl Fn(&Self::Item, &Self::Item) -> Ordering) -> Vec<Self::Item> {
        let items = Vec::from_iter(self);
        let order = order(items.len(), &|one, other| compare(&items[one], &items[other]));
        order.into_iter().map(|at| items[at].clone()).collect()
    }
}

impl<Items: Iterator<Item: Clone>> Ordered for Items {}

#[inline(never)]
fn order(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut order = Vec::from_iter(0..count);
    order.sort_unstable_by(|&one, &other| compare(one, other).then(one.cmp(&other)));
    order
}

#[inline(never)]
fn rising(mut numbers: Vec<u128>) -> Vec<u128> {
    numbers.sort_unstable();
    numbers
}

#[test]
fn equals_keep_their_order() {
    let (words, by_length) = (["bb", "c", "aa", "a"], ["c", "a", "bb", "aa"]);
    assert_eq!(words.into_iter().ordered_by(|word| word.len()), by_length);
    assert_eq!(words.into_iter().ordered_by_number(|word| word.len()), by_length);
}
