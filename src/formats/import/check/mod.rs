//! Whether a reading accounts for its file. Every reader's result passes through here, and any doubt becomes a question.
//!
//! New kinds of file never run out, so the readers cannot know them all. This looks only at what came of a reading, and
//! at what it left over.

use super::Import;
use super::ballots::RawProfile;
use super::table::BallotTable;
use crate::election::Keyword;
use crate::formats::{Assumption, Question, Refusal, Reply};
use crate::i18n::Message;

mod ballots;
mod columns;
mod names;
mod rows;

/// `profile` is missing where the reader gave up.
pub fn reading(
    table: Option<&BallotTable>,
    profile: Option<&RawProfile>,
    import: &Import,
) -> Result<(), Refusal> {
    profile.map_or(Ok(()), |profile| names::refuse_prose(profile, import))?;
    if let Some(table) = table.filter(|table| table.layout().is_some()) {
        rows::check_header(table, import)?;
        columns::check(table, profile, import)?;
        rows::check(table, import)?;
    }
    let Some(profile) = profile else { return Ok(()) };
    ballots::check(profile, table, import)?;
    names::check(profile, table, import)
}

fn ask(doubt: impl Into<Refusal>, replies: impl IntoIterator<Item = Reply>) -> Result<(), Refusal> {
    let replies = Vec::from_iter(replies);
    let question = if replies.is_empty() { Question::Columns } else { Question::Reading };
    Err(Refusal { replies, ..doubt.into().asking(question) })
}

fn assuming(label: Message, assumption: Assumption) -> Reply {
    Reply::new(label, "assume", assumption.keyword())
}
