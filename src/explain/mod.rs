//! What a count means, as data without wording.

mod outcomes;

pub use outcomes::{Source, Summary, outcomes};
