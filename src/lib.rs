//! An exact count of the Method of Equal Shares.
//!
//! ```
//! let file = "META\nbudget;100\nvote_type;approval\n\
//!             PROJECTS\nproject_id;cost\npark;60\npool;50\n\
//!             VOTES\nvoter_id;vote\n1;park\n2;park\n3;pool\n";
//! let options = commonpurse::Options::new().with("raise", "none")?;
//!
//! let count = commonpurse::count(file.as_bytes(), &options)?;
//! assert_eq!(count.winners().collect::<Vec<_>>(), ["park"]);
//! assert_eq!(count.receipt("1")?.payments[0].amount.to_string(), "30");
//! commonpurse::verify(file.as_bytes(), &count.to_json(), &options)?;
//! # Ok::<(), commonpurse::Error>(())
//! ```

mod api;
#[cfg(all(feature = "cli", not(target_arch = "wasm32")))]
mod cli;

pub use api::{Ballot, Count, ElectionBuilder, Error, Options, count, count_pots, verify, verify_pots};
pub use model::election::{Decimal, Fill, Raise, Rule, Utility};

/// What a [`Count`] answers with. Each has the fields of the command line's JSON, and serialises to it.
pub mod answers {
    pub use crate::api::{
        Amount, Audit, AuditedOutcome, District, EffectiveVotes, Explanation, Loser, Measures,
        OfficialChoice, OfficialReceipt, OutOfReach, Payers, Payment, RealLoss, Receipt, ShutOut, Threshold,
        Violation, Winner, WouldWin,
    };
}

#[cfg(doctest)]
#[doc = include_str!("../docs/programs.md")]
struct ExampleInTheManual;

/// The entry point of this package's own program. It is no part of the API.
#[cfg(all(feature = "cli", not(target_arch = "wasm32")))]
#[doc(hidden)]
pub use cli::run as command_line;
