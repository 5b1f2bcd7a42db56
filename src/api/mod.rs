//! The public Rust API. It is small because every later release must keep it.

mod amount;
mod audit;
pub(crate) mod checking;
pub(crate) mod counting;
mod election;
mod error;
mod explanation;
mod measures;
mod options;
mod real_loss;
mod receipt;
#[cfg(test)]
mod typescript;

pub use amount::Amount;
pub use audit::{Audit, AuditedOutcome, Violation};
pub use checking::{verify, verify_pots};
pub use counting::{Count, count, count_pots};
pub use election::{Ballot, ElectionBuilder};
pub use error::Error;
pub use explanation::{
    EffectiveVotes, Explanation, Loser, OutOfReach, Payers, ShutOut, Threshold, Winner, WouldWin,
};
pub use measures::{District, Measures};
pub use options::Options;
pub use real_loss::RealLoss;
pub use receipt::{OfficialChoice, OfficialReceipt, Payment, Receipt};
