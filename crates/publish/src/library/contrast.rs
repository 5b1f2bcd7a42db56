//! How many people a vote left with nothing, beside how many equal shares would have.

use std::cmp::Ordering;

use serde::{Deserialize, Serialize};

use explain::analysis::OutcomeKind;
use explain::narration::{rules, simulation};
use i18n::say;
use model::election::{Decimal, Rule};

/// The people who support no winner. Each count is pot by pot, with each file's own defaults.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct WithNothing {
    /// `None` if the official result is not in the files.
    pub official: Option<u64>,
    pub most_votes: u64,
    pub equal_shares: u64,
}

/// One outcome's people with nothing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Figure {
    pub kind: OutcomeKind,
    pub people: u64,
    /// Of all who voted.
    pub part: Decimal,
}

/// Equal shares beside the official result, or beside most votes where that is unknown or was equal shares.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Contrast {
    pub other: Figure,
    pub equal_shares: Figure,
}

impl WithNothing {
    pub fn contrast(self, voters: u64, used_equal_shares: bool) -> Contrast {
        let figure = |official: Option<u64>, simulated: u64| {
            let (kind, people) = official
                .map_or((OutcomeKind::Simulated, simulated), |people| (OutcomeKind::Official, people));
            Figure { kind, people, part: Decimal::whole(people).part_of(Decimal::whole(voters.max(1))) }
        };
        Contrast {
            other: figure(self.official.filter(|_| !used_equal_shares), self.most_votes),
            equal_shares: figure(self.official.filter(|_| used_equal_shares), self.equal_shares),
        }
    }
}

impl Contrast {
    /// Each figure with its name. What really happened comes first.
    pub fn named(self) -> [(String, Figure); 2] {
        let Self { other, equal_shares } = self;
        let simulated = |rule| simulation::marked(OutcomeKind::Simulated, rules::name(rule));
        let (most_votes, shares) =
            ((simulated(Rule::Greedy), other), (simulated(Rule::default()), equal_shares));
        match (other.kind, equal_shares.kind) {
            (OutcomeKind::Official, _) => [(say!("source-official"), other), shares],
            (_, OutcomeKind::Official) => [(say!("library-official-shares"), equal_shares), most_votes],
            _ => [most_votes, shares],
        }
    }

    /// `Less` if equal shares would have left fewer with nothing. `None` unless another rule's official result is known.
    pub fn against_official(self) -> Option<Ordering> {
        (self.other.kind == OutcomeKind::Official).then(|| self.equal_shares.people.cmp(&self.other.people))
    }

    /// By how much the two parts differ.
    pub fn distance(self) -> u128 {
        self.other.part.billionths().abs_diff(self.equal_shares.part.billionths())
    }
}
