//! Whether a reading accounts for its file. Every reader's result passes through here, and any doubt becomes a question.
//!
//! New kinds of file never run out, so the readers cannot know them all. This looks only at what came of a reading, and
//! at what it left over.

use super::Import;
use super::ballots::RawProfile;
use super::columns::Role;
use super::table::BallotTable;
use crate::{Assumption, Question, Refusal, Reply};
use i18n::Message;
use model::election::{Keyword, ProjectIndex};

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
    let reading = profile.map(|profile| Reading { table, profile, import, uses: uses(profile, import) });
    reading.as_ref().map_or(Ok(()), Reading::refuse_prose)?;
    if let Some(table) = table.filter(|table| table.layout().is_some()) {
        rows::check_header(table, import)?;
        columns::check(table, profile, import)?;
        rows::check_skipped(table)?;
        rows::check_ends(table, import)?;
        rows::check_joins(table, import)?;
    }
    let Some(reading) = reading else { return Ok(()) };
    reading.check_counts()?;
    reading.check_blocks()?;
    reading.check_commas()?;
    reading.check_repeats()?;
    reading.check_ignored_words()?;
    reading.check_names()?;
    reading.check_stray_lines()
}

struct Reading<'a> {
    table: Option<&'a BallotTable<'a>>,
    profile: &'a RawProfile,
    import: &'a Import<'a>,
    /// One for each project.
    uses: Vec<Uses<'a>>,
}

/// How the ballots name a project.
struct Uses<'a> {
    project: ProjectIndex,
    name: &'a str,
    is_left_out: bool,
    /// How many rows name it, and how many do so more than once.
    rows: usize,
    twice: usize,
}

fn uses<'a>(profile: &RawProfile, import: &'a Import) -> Vec<Uses<'a>> {
    let mut all =
        Vec::from_iter(ProjectIndex::enumerate(&import.roster.entries).map(|(project, entry)| Uses {
            project,
            name: entry.project.title(),
            is_left_out: import.is_left_out(project),
            rows: 0,
            twice: 0,
        }));
    // For each project, the last row that named it, and how often.
    let mut last = vec![(usize::MAX, 0); all.len()];
    for (row, ballot) in profile.ballots.iter().enumerate() {
        for &(project, _) in &ballot.marks {
            last[project] = (row, if last[project].0 == row { last[project].1 + 1 } else { 1 });
            all[project].rows += usize::from(last[project].1 == 1);
            all[project].twice += usize::from(last[project].1 == 2);
        }
    }
    all
}

impl Reading<'_> {
    /// The projects that only the ballots tell of. Those that a table or the file lists need no check.
    fn found(&self) -> impl Iterator<Item = &Uses<'_>> + Clone {
        let roster = &self.import.roster;
        self.uses.iter().filter(|it| !(roster.is_listed || roster.is_numbered || it.is_left_out))
    }

    /// Whether nothing but its votes shows that a line is a ballot.
    fn is_bare_lines(&self) -> bool {
        self.table.is_none_or(|table| table.columns.iter().all(|column| column.role() == Role::List))
            && !self.import.roster.is_numbered
    }

    fn has_counts(&self) -> bool {
        self.profile.ballots.iter().any(|ballot| ballot.voters > 1)
    }
}

fn ask(doubt: impl Into<Refusal>, replies: impl IntoIterator<Item = Reply>) -> Result<(), Refusal> {
    let replies = Vec::from_iter(replies);
    let question = if replies.is_empty() { Question::Columns } else { Question::Reading };
    Err(Refusal { replies, ..doubt.into().asking(question) })
}

fn ask_about_names(doubt: Message, replies: impl IntoIterator<Item = Reply>) -> Result<(), Refusal> {
    ask(doubt, replies).map_err(|refusal| refusal.asking(Question::Names))
}

fn assuming(label: Message, assumption: Assumption) -> Reply {
    Reply::new(label, "assume", assumption.keyword())
}
