//! A whole vote: several pots, each with its own budget and ballots, and the people who voted in them.
//!
//! A [`Vote`] that exists is valid. `docs/pots.md` has the definitions.

use std::ops::Deref;

use crate::election::keywords;
use i18n::Message;

mod ballots;
mod checks;
mod eligibility;
mod list;
mod measures;
mod merge;
mod missing;
mod notices;
mod official;
mod people;
mod record;
mod regulation;

pub use checks::{KEYS_OF_A_VOTE, without_views};
pub use list::{Pot, PotList, project_id};
pub use measures::Measured;
pub use official::OfficialParts;
use people::People;
pub use people::Person;

keywords!(
    /// Whether each pot is counted on its own, or all as one election.
    Pots { Separate = "separate", Merged = "merged" }
);

keywords!(
    /// Which ballots are one person's, where the files leave that in doubt.
    Join { Ids = "ids", None = "none" }
);

/// Why some files do not make a vote.
#[derive(Clone, Debug, PartialEq)]
pub enum Objection {
    Refusal(Message),
    /// A [`Join`] would settle it.
    WhoIsWho(Message),
}

/// Pots that make one vote, with the people who voted in them.
#[derive(Clone, Debug)]
pub struct Vote {
    list: PotList,
    people: People,
}

impl Vote {
    /// Without a `join`, people are joined by their ids unless something speaks against that.
    pub fn new(pots: Vec<Pot>, join: Option<Join>) -> Result<Self, Objection> {
        let vote = Self::of(&PotList { pots, join: join.unwrap_or_default() }).map_err(Objection::Refusal)?;
        if join.is_none() && vote.pots.len() > 1 {
            vote.check_ids().map_err(Objection::WhoIsWho)?;
        }
        Ok(vote)
    }

    pub fn of(list: &PotList) -> Result<Self, Message> {
        checks::check(&list.pots)?;
        Ok(Self { people: People::new(&list.pots, list.join), list: list.clone() })
    }
}

impl Deref for Vote {
    type Target = PotList;

    fn deref(&self) -> &PotList {
        &self.list
    }
}
