//! Every sentence about a count, for the page, the command line and print alike.
//!
//! The figures come from `analysis`. Nothing here draws: a colour is named by a [`Swatch`], which the drawer
//! looks up. Words that depend on the rule or the phase are all in [`rules`].

pub mod announcement;
mod article;
pub mod comparison;
mod counted;
pub mod districts;
pub mod fate;
pub mod guarantee;
pub mod lists;
mod names;
mod narrator;
mod notices;
pub mod official;
pub mod opening;
pub mod outcome;
pub mod page;
pub mod project;
pub mod real;
pub mod receipt;
pub mod regulation;
pub mod resident;
pub mod results;
pub mod rules;
pub mod simulation;
pub mod spreadsheet;
pub mod ties;
mod units;
pub mod votes;

#[cfg(test)]
mod tests;

pub use article::{Article, Block, Gauge, LineItem, Swatch, Verdict};
pub use counted::{Counted, CountedVote, VoteResult};
pub use names::{ProjectNames, category, labels, list, pot_labels};
pub use narrator::Narrator;
pub use notices::vote_notices;
pub use units::{Units, average, number, percent};
