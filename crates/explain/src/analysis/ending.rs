//! How a count ended for one project. It is all that a list of projects needs of the rounds.

use serde::{Deserialize, Serialize};

use super::losers::{Loss, loss};
use super::{Explanation, Story};
use model::election::{Decimal, ProjectIndex};
use model::transcript::RoundKind;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Ending {
    /// Its supporters paid this price, or all that they had.
    Bought(Decimal),
    WonOtherwise,
    Lost(Loss),
}

impl Ending {
    pub(crate) fn of(count: &Explanation, story: &Story, project: ProjectIndex) -> Self {
        if let Some(&kept) = story.endings.get(project.get()) {
            return kept;
        }
        match story.round_of(project).map(|round| &story.rounds[round].kind) {
            Some(RoundKind::EqualShares { cap, position: None }) => Self::Bought(cap.rounded),
            Some(_) => Self::WonOtherwise,
            None => Self::Lost(loss(count, story, project)),
        }
    }
}
