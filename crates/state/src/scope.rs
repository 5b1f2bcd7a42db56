//! Which part of a vote with several pots a screen is about.

use serde::{Deserialize, Serialize};

use super::Screen;
use model::vote::{Pooling, PotIndex};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Scope {
    /// Every pot, each counted on its own. A single election has no other scope.
    #[default]
    Whole,
    Pot(PotIndex),
    Merged,
    /// The merged count, with the stage's columns grouped by district.
    MergedByDistrict,
}

impl Scope {
    /// Takes it from the start of an address's parts, and gives those that follow.
    pub fn split<'a>(parts: &'a [&'a str]) -> (Option<Self>, &'a [&'a str]) {
        match parts {
            ["merged", rest @ ..] => (Some(Self::Merged), rest),
            ["merged-by-district", rest @ ..] => (Some(Self::MergedByDistrict), rest),
            ["pot", place, rest @ ..] => {
                let index = place.parse::<usize>().ok().and_then(|place| place.checked_sub(1));
                (index.map(|index| Self::Pot(PotIndex::new(index))), rest)
            }
            _ => (None, parts),
        }
    }

    /// What stands before the screen in an address.
    pub fn path(self) -> String {
        match self {
            Self::Whole => String::new(),
            Self::Pot(at) => format!("pot/{}/", at.get() + 1),
            Self::Merged => "merged/".to_owned(),
            Self::MergedByDistrict => "merged-by-district/".to_owned(),
        }
    }

    pub fn from_path(path: &str) -> Self {
        Scope::split(&Vec::from_iter(path.split('/'))).0.unwrap_or_default()
    }

    pub fn is_merged(self) -> bool {
        matches!(self, Self::Merged | Self::MergedByDistrict)
    }

    pub fn pooling(self) -> Pooling {
        if self.is_merged() { Pooling::Merged } else { Pooling::Separate }
    }

    /// Both ways to show the merged count are of one election.
    pub fn ungrouped(self) -> Self {
        if self.is_merged() { Self::Merged } else { self }
    }
}

impl Screen {
    pub fn can_show(self, scope: Scope) -> bool {
        match (scope, self) {
            (Scope::MergedByDistrict, _) => self == Self::Count,
            (_, Self::District | Self::Website) => scope == Scope::Whole,
            (Scope::Whole, _) => {
                self.is_comparison() || matches!(self, Self::Results | Self::Report | Self::MyVote)
            }
            (Scope::Pot(_), _) => self.reads_one_election() && self != Self::MyVote,
            (Scope::Merged, _) => self.reads_one_election() && self != Self::Election,
        }
    }
}
