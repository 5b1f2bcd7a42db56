//! The elections that a tab has shown. Each entry of the browser's history names one of them, so that Back,
//! Forward and a reload can show it again.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::{Document, Origin, Scope};
use explain::analysis::Scenario;
use formats::examples::Example;
use model::election::{Choices, Settings};

/// Twice the steps that a browser's history holds.
const MOST_VISITS: usize = 100;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct VisitId(pub u32);

/// Where to get an election again.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Source {
    /// The editor's empty election.
    Blank,
    Example(Example),
    Published(String),
    Url(String),
    Stored(String),
    /// Only this tab's memory has it.
    #[default]
    Unstored,
}

impl Source {
    /// For an election that is not stored.
    pub fn of(document: &Document, is_own: bool) -> Self {
        match &document.origin {
            Origin::Example(example) => Self::Example(*example),
            Origin::Published(name) => Self::Published(name.clone()),
            Origin::Url(url) => Self::Url(url.clone()),
            Origin::User if !is_own => Self::Blank,
            Origin::User | Origin::EmbeddedLink => Self::Unstored,
        }
    }
}

/// One election in this tab, with what the user has tried on it.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Visit {
    pub source: Source,
    /// The chosen rules, where the source does not hold them.
    pub rules: Option<Settings>,
    /// What "What if" is trying, on each part of the election.
    pub scenarios: Vec<(Scope, Scenario)>,
    /// A voter's ballot is private, so it is never written anywhere.
    #[serde(skip)]
    pub ballot: Choices,
    /// The session's generation when it was last open, which is also its key in the autosave.
    #[serde(skip)]
    pub generation: Option<u32>,
    /// An election from another site is held, since it may have needed a preview to be read.
    #[serde(skip)]
    pub document: Option<Document>,
}

impl Visit {
    pub fn to(source: Source) -> Self {
        Self { source, ..Self::default() }
    }

    /// Both name projects by index, so neither outlives a change to the draft.
    pub fn forget_ballot_and_scenario(&mut self) {
        (self.ballot, self.scenarios) = Default::default();
    }
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Visits {
    all: BTreeMap<VisitId, Visit>,
    /// The one that the address calls for.
    pub wanted: VisitId,
    /// The one that the session holds. It lags behind `wanted` while an election is being fetched.
    #[serde(skip)]
    pub open: VisitId,
}

impl Visits {
    /// Adds a visit, and makes it the wanted one.
    pub fn add(&mut self, visit: Visit) {
        self.wanted = VisitId(self.all.last_key_value().map_or(0, |(id, _)| id.0).wrapping_add(1));
        self.all.insert(self.wanted, visit);
        if self.all.len() > MOST_VISITS
            && let Some(&oldest) = self.all.keys().find(|&&id| id != self.open)
        {
            self.all.remove(&oldest);
        }
    }

    pub fn get(&self, id: VisitId) -> Option<&Visit> {
        self.all.get(&id)
    }

    pub fn open_mut(&mut self) -> Option<&mut Visit> {
        self.all.get_mut(&self.open)
    }

    pub fn all_mut(&mut self) -> impl Iterator<Item = &mut Visit> {
        self.all.values_mut()
    }

    pub fn is_pending(&self) -> bool {
        self.wanted != self.open
    }
}
