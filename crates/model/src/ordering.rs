//! One stable sort for all the short lists. Each use of `sort_by` compiles to 4 KB of its own, which a visitor must fetch.

use std::cmp::Ordering;

pub trait Ordered: Iterator<Item: Clone> + Sized {
    fn ordered_by<Key: Ord>(self, key: impl Fn(&Self::Item) -> Key) -> Vec<Self::Item> {
        let items = Vec::from_iter(self);
        let keys = Vec::from_iter(items.iter().map(key));
        let order = order(items.len(), &|one, other| keys[one].cmp(&keys[other]));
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

#[test]
fn equals_keep_their_order() {
    assert_eq!(["bb", "c", "aa", "a"].into_iter().ordered_by(|word| word.len()), ["c", "a", "bb", "aa"]);
}
