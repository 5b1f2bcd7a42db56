//! How an unfunded project can stand.

use serde::{Deserialize, Serialize};

use model::election::{Clause, CountOptions, Decimal, Election, ProjectIndex};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Standing {
    pub project: ProjectIndex,
    /// What its supporters hold together.
    pub held: Decimal,
    pub status: Status,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Status {
    /// It costs nothing, and wins before the first round.
    Free,
    /// Its supporters can buy it. Its strength is its cost divided by its cap.
    /// Where the common budget would have to help, the cap includes the surcharge for that.
    Priced {
        cap: Decimal,
        position: Option<usize>,
        strength: Decimal,
    },
    /// Exact shares: the most supporters who can split its cost evenly, and the part of each.
    Split {
        payers: u32,
        each: Decimal,
    },
    /// Affordable, but too far behind to be priced.
    InReach,
    /// Its supporters hold too little.
    Short,
    /// Its supporters hold enough together, but no group of them can split the cost evenly.
    NoEvenSplit,
    /// Spent score: what its supporters offer.
    Offered(Decimal),
    /// Phragmén: what every account must gain before its supporters can pay.
    Needs(Decimal),
    /// It fits in the money left, and waits for its turn.
    Fits,
    /// It costs more than is left of the budget.
    TooDear,
    /// It fits, but the count has stopped at this project, which does not.
    Behind(ProjectIndex),
    ShutOut(Clause),
    Barred(Ineligibility),
}

impl Status {
    pub(crate) fn is_in_the_running(self) -> bool {
        self.is_affordable() || matches!(self, Self::Free | Self::Offered(_) | Self::Needs(_) | Self::Fits)
    }

    /// Whether its supporters can buy it now.
    pub(crate) fn is_affordable(self) -> bool {
        matches!(self, Self::Priced { .. } | Self::Split { .. } | Self::InReach)
    }
}

/// Why a project takes no part.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Ineligibility {
    Withdrawn,
    OverBudget,
    UnderMinimum,
    OverCostRatio,
    NoVotes,
}

impl Ineligibility {
    pub(super) fn of(election: &Election, options: &CountOptions, project: ProjectIndex) -> Option<Self> {
        match project {
            _ if election.projects()[project].is_withdrawn() => Some(Self::Withdrawn),
            _ if election.cost(project) > election.budget() => Some(Self::OverBudget),
            _ if election.total(project) < options.min_votes => Some(Self::UnderMinimum),
            _ if election.is_over_cost_ratio(project, options) => Some(Self::OverCostRatio),
            _ => (election.supporter_count(project) == 0).then_some(Self::NoVotes),
        }
    }
}
