//! What a vote is: money, ballots, pots and options, and the transcript of a count with its ledger.

pub mod election;
pub mod ordering;
pub mod transcript;
pub mod vote;
