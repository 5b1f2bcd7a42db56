//! A vote: one or more pots, each with its own budget and ballots, and the rules that were chosen for them.
//!
//! `docs/pots.md` has the definitions.

use std::sync::{Arc, OnceLock};

use serde::{Deserialize, Serialize};

use crate::election::{Draft, Settings, flat, index_type, keywords};
use i18n::{Message, message};

mod ballots;
mod checks;
mod count;
mod doubts;
mod measures;
mod merge;
mod missing;
mod notices;
mod official;
mod people;
mod pots;
mod regulation;

pub use checks::{KEYS_OF_A_VOTE, without_views};
pub use count::{ElectionCount, VoteCount};
pub use measures::Measured;
pub use official::{OfficialParts, part_of_cost};
use people::People;
pub use people::Person;
pub use pots::Pot;

index_type!(
    /// A pot's position in its vote, from 0. People are shown the number that is one higher.
    PotIndex
);

keywords!(
    /// Whether each pot is counted on its own, or all as one election.
    Pooling { Separate = "separate", Merged = "merged" }
);

keywords!(
    /// Which ballots are one person's, where the files leave that in doubt. While it is unknown, each pot has its
    /// own result, but nothing is told about people across pots.
    Join { Ids = "ids", None = "none", Unknown = "unknown" }
);

/// Why some files do not make a vote.
#[derive(Clone, Debug, PartialEq)]
pub enum Objection {
    Refusal(Message),
    /// A [`Join`] would settle it.
    WhoIsWho(Message),
}

/// What is read, edited, stored, shared and counted. A single election is a vote with one pot.
///
/// It may be unfinished, which [`Self::check`] tells. A [`ProjectIndex`](crate::election::ProjectIndex) here runs
/// through all its projects, pot by pot. It is cheap to clone.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Vote {
    pots: Arc<Vec<Pot>>,
    /// The rules that were chosen for every pot.
    pub settings: Settings,
    /// Whether the editor shows seats. It is not read off the costs, or typing "1" of "100" would flip it.
    pub seats: bool,
    join: Join,
    is_divided: bool,
    /// An undivided vote has the title of its draft instead.
    title: String,
    #[serde(skip)]
    derived: Arc<Derived>,
}

/// What follows from the pots, worked out when it is first needed.
#[derive(Debug, Default)]
struct Derived {
    people: OnceLock<People>,
    merged: OnceLock<Result<Arc<Draft>, Message>>,
}

impl PartialEq for Derived {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Default for Vote {
    fn default() -> Self {
        Self::of_election(Draft::default(), Settings::default())
    }
}

impl From<Draft> for Vote {
    fn from(draft: Draft) -> Self {
        let seats = draft.is_committee();
        Self::of_election(draft, Settings::default()).with_seats(seats)
    }
}

impl Vote {
    pub fn of_election(draft: impl Into<Arc<Draft>>, settings: Settings) -> Self {
        Self {
            pots: Arc::new(vec![Pot { draft: draft.into(), ..Pot::default() }]),
            settings,
            seats: false,
            join: Join::default(),
            is_divided: false,
            title: String::new(),
            derived: Arc::default(),
        }
    }

    /// For pots that were stored, and so may be unfinished. An empty title is replaced by the place and the year.
    pub fn of_pots(pots: Vec<Pot>, join: Join, title: &str, settings: Settings) -> Result<Self, Message> {
        if pots.is_empty() {
            return Err(message!("pots-none"));
        }
        let vote = Self { pots: Arc::new(pots), settings, join, is_divided: true, ..Self::default() };
        Ok(Self {
            title: if title.trim().is_empty() { vote.place_and_year() } else { title.to_owned() },
            ..vote
        })
    }

    /// For pots that must make a vote. Without a `join`, people are joined by their ids unless something speaks
    /// against that.
    pub fn of_files(pots: Vec<Pot>, join: Option<Join>) -> Result<Self, Objection> {
        let vote = Self::of_pots(pots, join.unwrap_or_default(), "", Settings::default());
        let vote = vote.and_then(|vote| vote.check().map(|()| vote)).map_err(Objection::Refusal)?;
        if join.is_none() && vote.pots.len() > 1 {
            vote.check_ids().map_err(Objection::WhoIsWho)?;
        }
        Ok(vote)
    }

    pub fn with_seats(self, seats: bool) -> Self {
        Self { seats, ..self }
    }

    pub fn with_settings(&self, settings: Settings) -> Self {
        Self { settings, ..self.clone() }
    }

    pub fn with_join(self, join: Join) -> Self {
        Self { join, derived: Arc::default(), ..self }
    }

    /// Whether it was given as pots. Its projects are then written `N:ID`, even if there is only one pot.
    pub fn is_divided(&self) -> bool {
        self.is_divided
    }

    /// The same vote, as if it had been given as pots.
    pub fn divided(&self) -> Self {
        if self.is_divided {
            return self.clone();
        }
        let pots = Arc::new(self.clone().into_pots(&Pot::unnamed(0)));
        Self { pots, is_divided: true, title: self.place_and_year(), ..Self::default() }.with_join(self.join)
    }

    /// One of its pots as a vote of its own, under the rules that apply to that pot.
    pub fn only(&self, pot: PotIndex) -> Self {
        Self::of_election(self.pots[pot].draft.clone(), self.settings_of(pot)).with_seats(self.seats)
    }

    /// Without what no count of it reads. Who cast which ballot is most of a city's file, and matters only for
    /// joining pots. Without a title, the request to count an example is the same in every language.
    pub fn bare(&self) -> Self {
        let bare =
            || Draft { voter_list: Arc::default(), title: String::new(), ..Draft::clone(self.draft()) };
        if self.is_divided { self.clone() } else { Self::of_election(bare(), self.settings.clone()) }
    }

    /// Only its pots and their projects. It cannot be counted.
    pub fn without_ballots(&self) -> Self {
        let mut vote = self.clone();
        for draft in vote.pots_mut().iter_mut().map(|pot| Arc::make_mut(&mut pot.draft)) {
            (draft.rows, draft.voter_list) = Default::default();
        }
        vote
    }

    pub fn join(&self) -> Join {
        self.join
    }

    pub fn title(&self) -> &str {
        if self.is_divided { &self.title } else { &self.draft().title }
    }

    pub fn set_title(&mut self, title: &str) {
        title.clone_into(if self.is_divided { &mut self.title } else { &mut self.draft_mut().title });
    }

    pub fn pots(&self) -> &[Pot] {
        &self.pots
    }

    pub fn pots_mut(&mut self) -> &mut [Pot] {
        self.derived = Arc::default();
        Arc::make_mut(&mut self.pots).as_mut_slice()
    }

    /// That of its first pot, which in a single election is the only one.
    pub fn draft(&self) -> &Arc<Draft> {
        &self.pots[0].draft
    }

    pub fn draft_mut(&mut self) -> &mut Draft {
        Arc::make_mut(&mut self.pots_mut()[0].draft)
    }

    /// Whether nothing has changed between the two. It compares pointers, since comparing a city takes too long.
    pub fn is_same(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.pots, &other.pots)
            && (&self.settings, self.seats, &self.title) == (&other.settings, other.seats, &other.title)
    }

    /// See [`flat::size_hint`].
    pub fn size_hint(&self) -> usize {
        self.pots.iter().map(|pot| flat::size_hint(&pot.draft)).sum()
    }
}
