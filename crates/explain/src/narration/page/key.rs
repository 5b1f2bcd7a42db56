//! The key to the stage's colours and numbers.

use crate::analysis::timeline::{ends_unbacked, has_unbacked, holds_only_the_budget};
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
    pub colours: [(KeyColour, String); 2],
    /// What a number in an account means, where numbers stand for names.
    pub numbers: Option<String>,
}

/// What the plot under the key shows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Plot {
    Accounts,
    Purse,
    /// The accounts in the last scene, where what the budget cannot back has faded.
    Result,
}

pub fn key(Narrator { count, story, units, names, .. }: Narrator, plot: Plot) -> Key {
    let (of, shows_purse) = (units.of(), plot == Plot::Purse);
    let unspent = match plot {
        Plot::Result if ends_unbacked(count, story) && holds_only_the_budget(story) => {
            (KeyColour::Limit, say!("key-pooled", of))
        }
        Plot::Result if ends_unbacked(count, story) => (KeyColour::Limit, say!("key-limit", of)),
        Plot::Accounts if has_unbacked(count, story) => (KeyColour::Money, say!("key-may-spend", of)),
        _ => (KeyColour::Money, say!("key-left", of)),
    };
    Key {
        title: if shows_purse { say!("key-purse", of) } else { say!("key-accounts", of) },
        colours: [unspent, (KeyColour::Paid, say!("key-paid", of))],
        numbers: (story.is_mixed || names.has_long()).then(|| say!("key-numbers")),
    }
}
