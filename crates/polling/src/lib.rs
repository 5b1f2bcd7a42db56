//! A group's own vote, from its ideas to its receipts. `docs/running-a-vote.md` says who can see what.
//!
//! The organiser keeps a [`PollBook`]. Voters and stations get an [`Invitation`], and send their ballots back
//! [`sealed`] to the organiser. After the close, [`Receipts`] lets each ticket find its own ballot.

mod agreement;
mod book;
pub mod code;
pub mod file;
mod form;
pub mod forms;
mod groups;
mod intake;
mod invitation;
mod joining;
pub mod old_class;
pub mod paper;
mod poll;
mod receipts;
pub mod records;
pub mod sealed;
pub mod station;
mod symbols;
mod ticket;
mod typed;

#[cfg(test)]
mod tests;

pub use agreement::{Agreement, PollRule, Unspent};
pub use book::{BallotKey, Batch, Fate, MOST_TICKETS, PollBook, Stage};
pub use form::{IdeaForm, LONGEST_DESCRIPTION, LONGEST_NAME, PollForm, VoteTemplate};
pub use groups::{GroupOutcome, SMALLEST_GROUP, Turnout};
pub use intake::Intake;
pub use invitation::{IdeaDetails, Invitation};
pub use poll::{BallotMarks, MOST_IDEAS, MOST_POINTS, Poll, choices_of};
pub use receipts::Receipts;
pub use ticket::Ticket;

/// From the system's generator, which is fit for secrets.
fn random<const BYTES: usize>() -> [u8; BYTES] {
    let mut bytes = [0; BYTES];
    getrandom::fill(&mut bytes).expect("the system has random numbers");
    bytes
}

/// The start of a SHA-256 hash. Hashes for different purposes cannot be matched with each other.
fn hash<const BYTES: usize>(purpose: &str, value: &impl serde::Serialize) -> [u8; BYTES] {
    use sha2::Digest;
    let digest = sha2::Sha256::digest(postcard::to_allocvec(&(purpose, value)).expect("its length is known"));
    std::array::from_fn(|at| digest[at])
}

/// A short name that stands for a value in storage.
fn name_for(value: &impl serde::Serialize) -> String {
    format!("{:016x}", u64::from_le_bytes(hash("name", value)))
}
