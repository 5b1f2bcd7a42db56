//! Ties, and the steps that settle them.

use crate::analysis::Scene;
use i18n::{excerpt, say};
use model::election::{RoundIndex, TieStep};

/// Says so if a round's winner won a tie.
pub(super) fn of_round(scene: &Scene) -> Option<String> {
    scene.tie.as_ref().map(|(rivals, step)| say!("wins-tie", rivals = *rivals, reason = reason(step)))
}

/// Ends the sentence "It wins the tie because …".
fn reason(step: &TieStep) -> String {
    match step {
        TieStep::Cost => say!("tie-by-cost"),
        TieStep::Votes => say!("tie-by-votes"),
        TieStep::Order => say!("tie-by-order"),
        TieStep::Lot(seed) => say!("tie-by-lot", seed = excerpt(seed, 40)),
    }
}

/// For a list of a count's ties.
pub fn in_round(round: RoundIndex, winner: &str, rivals: usize, step: &TieStep) -> String {
    say!("table-tie", round = round.number(), project = winner, rivals, reason = reason(step))
}
