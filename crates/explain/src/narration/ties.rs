//! Ties, and the steps that settle them.

use i18n::{excerpt, say};
use model::election::{RoundIndex, TieStep};

/// Ends the sentence "It wins the tie because …".
pub(crate) fn reason(step: &TieStep) -> String {
    match step {
        TieStep::Cost => say!("tie-by-cost"),
        TieStep::Votes => say!("tie-by-votes"),
        TieStep::Order => say!("tie-by-order"),
        TieStep::Lot(seed) => say!("tie-by-lot", seed = excerpt(seed, 40)),
    }
}

/// For a list of a count's ties. `round` counts from 0.
pub fn in_round(round: RoundIndex, winner: &str, rivals: usize, step: &TieStep) -> String {
    say!("table-tie", round = round.number(), project = winner, rivals = rivals, reason = reason(step))
}
