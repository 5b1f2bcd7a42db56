//! What a rule promises to groups of voters. `docs/checking.md` defines each guarantee.

use serde::{Deserialize, Serialize};

use super::{BallotKind, Utility};

/// The guarantee that a set of options carries.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Guarantee {
    /// EJR+ up to any project, measured in cost. This is the one that the audit tests.
    EjrPlus,
    /// EJR, measured in the number of projects.
    EjrInProjects,
    /// EJR up to one project, measured in points.
    EjrUpToOneInPoints,
    /// None, because the comparison step may put greedy's outcome in the count's place.
    NoneUnderComparison,
    /// None, because a clause may shut out what a group could pay for.
    NoneUnderClauses,
    None,
}

impl Guarantee {
    pub(super) fn of_equal_shares(kind: BallotKind, utility: Utility, is_committee: bool) -> Self {
        match (kind, utility) {
            (BallotKind::Approval, Utility::Points) if !is_committee => Self::EjrInProjects,
            (BallotKind::Approval, _) => Self::EjrPlus,
            (BallotKind::Score, _) if utility == Utility::Points || is_committee => Self::EjrUpToOneInPoints,
            (BallotKind::Score | BallotKind::Ranked, _) => Self::None,
        }
    }
}
