//! The key to the stage's colours and numbers.

use itertools::chain;

use crate::analysis::timeline::{has_unbacked, holds_only_the_budget};
use crate::narration::Narrator;
use i18n::say;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum KeyColour {
    Money,
    Limit,
    Paid,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Key {
    pub title: String,
    pub colours: Vec<(KeyColour, String)>,
    /// What a number in an account means, where numbers stand for names.
    pub numbers: Option<String>,
}

pub fn key(Narrator { count, story, units, names, .. }: Narrator, shows_purse: bool) -> Key {
    let of = units.of();
    let limit = (!shows_purse && has_unbacked(count, story)).then(|| match holds_only_the_budget(story) {
        true => (KeyColour::Limit, say!("key-pooled", of)),
        false => (KeyColour::Limit, say!("key-limit", of)),
    });
    let (money, paid) = ((KeyColour::Money, say!("key-left", of)), (KeyColour::Paid, say!("key-paid", of)));
    Key {
        title: if shows_purse { say!("key-purse", of) } else { say!("key-accounts", of) },
        colours: chain![[money], limit, [paid]].collect(),
        numbers: (story.is_mixed || names.has_long()).then(|| say!("key-numbers")),
    }
}
