//! Refuses a text with too many ballots before it is cut into cells, which would take gigabytes.

use super::Contents;
use super::prelude::*;
use crate::records::{CellRow, Records};
use crate::sheet::likeliest_separator;
use model::election::MOST_BALLOTS;

const LINES_READ: usize = 1000;

/// The first lines, which show the layout.
pub fn head(text: &str) -> &str {
    &text[..memchr::memchr_iter(b'\n', text.as_bytes()).nth(LINES_READ).map_or(text.len(), |end| end + 1)]
}

pub fn refuse_too_many_ballots(text: &str, hints: &Hints) -> Result<(), Refusal> {
    let lines = memchr::memchr_iter(b'\n', text.as_bytes()).count() as u64;
    if lines < MOST_BALLOTS || hints.keep_last || !hints.only.is_empty() {
        return Ok(());
    }
    // Titles and totals stand at the two ends, so those are read, and each row between them is a ballot.
    let tail = memchr::memrchr_iter(b'\n', text.as_bytes()).nth(LINES_READ).map_or(0, |end| end + 1);
    let (ends, mut notices) = ([head(text), &text[tail..]].concat(), Vec::new());
    let mut import = Import::new(hints, &mut notices);
    _ = import.run(Contents::Text(ends.into()));
    let mut rows = Records::of_table(&text[head(text).len()..tail], likeliest_separator(text));
    let (mut ballots, mut record) = (import.preview.voters, CellRow::default());
    while import.preview.layout != Some(Layout::RowAVote) && rows.read_into(&mut record) {
        ballots += 1;
    }
    if ballots > MOST_BALLOTS {
        return Err(message!("ballots-too-many", limit = MOST_BALLOTS).into());
    }
    Ok(())
}
