//! From a file's bytes to a draft election, and back. Nothing is guessed or repaired in silence.

use serde::{Deserialize, Serialize};

use i18n::{Message, message};
use model::election::{Decimal, Draft, MOST_PROJECTS, Settings};
use model::vote::{Join, Pot, Vote};

mod amounts;
pub mod archive;
mod costs;
mod decidim;
pub mod examples;
pub mod files;
mod foreign;
mod hints;
pub mod import;
pub mod json;
pub mod link;
mod number;
pub mod object;
pub mod packed;
pub mod pb;
mod problems;
pub mod qr;
mod records;
pub mod settings;
mod sheet;
pub mod table;
mod text;
mod tick;
pub mod workbook;

#[cfg(test)]
mod tests;

use hints::Assumption;
pub use hints::{Hints, UNKNOWN};
use import::{Contents, Preview};
use number::read_plain_number;
pub use number::{DecimalMark, read_typed_amount, read_typed_count, read_typed_number, to_typed};
use problems::Tally;
pub use problems::{Notice, Question, Refusal, Reply};
pub use sheet::{cells_of, letters, pasted_block};
pub use tick::read_typed_tick;

pub const MOST_FILE_MIB: u64 = 100;
/// For a workbook or a zip.
const MOST_UNPACKED_MIB: u64 = 500;

/// A vote from the pots in a file or in storage. They may be unfinished, but must keep the limits.
fn stored_vote(pots: Vec<Pot>, join: Join, title: &str, settings: Settings) -> Result<Vote, Message> {
    match pots.len() {
        0 | 1 => Err(message!("saved-damaged")),
        count if count.max(pots.iter().map(|pot| pot.draft.projects.len()).sum()) > MOST_PROJECTS => {
            Err(message!("projects-too-many", limit = MOST_PROJECTS))
        }
        _ => Vote::of_pots(pots, join, title, settings),
    }
}

/// A file that was read.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Opened {
    pub vote: Vote,
    pub notices: Vec<Notice>,
    /// What was taken for the vote, if that had to be worked out.
    pub reading: Option<Message>,
    /// Where on the stage a link points.
    pub place: link::Place,
}

/// What came of reading a file.
pub struct Examined {
    pub opened: Result<Opened, Refusal>,
    /// For a file whose meaning had to be worked out: how far that got.
    pub preview: Option<Preview>,
}

/// Lets a caller refuse a file before it reads the bytes.
pub fn check_size(bytes: u64) -> Result<(), Refusal> {
    if bytes > MOST_FILE_MIB << 20 {
        return Err(message!("file-too-large", limit = MOST_FILE_MIB).into());
    }
    Ok(())
}

/// Reads an election in any format.
pub fn read(bytes: &[u8], hints: &Hints) -> Result<Opened, Refusal> {
    examine(bytes, hints).opened
}

/// Reads a sound `.pb` file in UTF-8, just as [`read`] does with no hints. It gives `None` for anything else, and so
/// needs neither the importer nor another encoding.
pub fn read_plain_pb(bytes: &[u8]) -> Option<Opened> {
    let (text, mut notices) = (plain_pb(bytes)?, Vec::new());
    let vote = pb::read(text, &Hints::default(), &mut notices).ok()?.into();
    Some(Opened { vote, notices, reading: None, place: link::Place::default() })
}

/// The text of a file that begins as Pabulib's do.
pub fn plain_pb(bytes: &[u8]) -> Option<&str> {
    check_size(bytes.len() as u64).ok()?;
    let text = str::from_utf8(bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes)).ok()?;
    let is_plain = text.lines().next() == Some("META") && !text.contains('\0');
    (is_plain && foreign::refuse_text(text).is_ok()).then_some(text)
}

pub fn examine(bytes: &[u8], hints: &Hints) -> Examined {
    let (mut notices, mut preview) = (Vec::new(), None);
    let found = recognise(bytes, hints, &mut notices, &mut preview);
    if let Some(preview) = &mut preview {
        (preview.notices, preview.refusal) = (notices.clone(), found.as_ref().err().cloned());
    }
    let opened = found.map(|(mut vote, place)| {
        for (key, value) in &hints.meta {
            // One pot's keys are no place for what is said of a whole vote.
            if !vote.is_divided() {
                vote.draft_mut().set_meta(key, value);
            }
            // The writer takes the description from the title.
            if key == "description" {
                vote.set_title(value);
            }
        }
        let vote = if let Some(join) = hints.join { vote.with_join(join) } else { vote };
        Opened { vote, notices, reading: preview.as_ref().and_then(Preview::in_words), place }
    });
    Examined { opened, preview }
}

/// Whether it is a `.pb` file, a link, or our own file or workbook. Those need no preview.
pub fn explains_itself(bytes: &[u8], hints: &Hints) -> bool {
    // Where it cannot be unpacked, reading it will say what is wrong.
    Contents::of(bytes, hints, &mut Vec::new()).ok().is_none_or(|source| needs_no_import(&source))
}

fn needs_no_import(source: &Contents) -> bool {
    let is_saved = |text: &str| text.is_empty() || json::is_json(text) || link::is_link(text);
    match source {
        Contents::Text(text) => is_saved(text.trim_start()) || pb::is_pb(text),
        Contents::Sheets(sheets) => workbook::election::is_own(sheets),
    }
}

/// The contents tell the format. A file's name is often wrong, and a paste has none.
fn recognise(
    bytes: &[u8],
    hints: &Hints,
    notices: &mut Vec<Notice>,
    preview: &mut Option<Preview>,
) -> Result<(Vote, link::Place), Refusal> {
    let (source, start) = (Contents::of(bytes, hints, notices)?, link::Place::default());
    if let Contents::Text(text) = &source {
        foreign::refuse_text(text)?;
    }
    if !needs_no_import(&source) {
        return Ok((import::read(source, hints, notices, preview)?, start));
    }
    notices.extend(hints.projects.as_ref().map(|_| message!("notice-own-projects").into()));
    let (vote, place) = match source {
        Contents::Sheets(sheets) => (workbook::election::read(&sheets)?, start),
        Contents::Text(whole) => match whole.trim_start() {
            "" => return Err(message!("file-empty").into()),
            text if json::is_json(text) => (json::read(text)?, start),
            text if link::is_link(text) => link::read(text)?,
            _ => return Ok((pb::read(&whole, hints, notices)?.into(), start)),
        },
    };
    Ok((overridden(vote, hints)?, place))
}

fn overridden(mut vote: Vote, hints: &Hints) -> Result<Vote, Refusal> {
    if vote.is_divided() {
        let is_changed = hints.budget.is_some() || hints.seats.is_some() || hints.ballots.is_some();
        return if is_changed { Err(message!("pots-one-election").into()) } else { Ok(vote) };
    }
    let original = Draft::clone(vote.draft());
    let draft = vote.draft_mut();
    draft.budget = hints.budget.or(draft.budget);
    draft.change_kind(hints.ballots.unwrap_or(draft.kind));
    if let Some(seats) = hints.seats {
        draft.level_costs(Decimal::ONE);
        draft.budget = Some(Decimal::whole(seats.into()));
    }
    draft.mark_changes_from(&original);
    vote.seats |= hints.seats.is_some();
    vote.seats &= hints.budget.is_none_or(Decimal::is_whole);
    Ok(vote)
}
