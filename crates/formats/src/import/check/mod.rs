//! Whether a reading accounts for its file. Every reader's result passes through here, and any doubt becomes a question.
//!
//! New kinds of file never run out, so the readers cannot know them all. This looks only at what came of a reading, and
//! at what it left over.

use super::prelude::*;

mod ballots;
mod columns;
mod names;
mod rows;

/// The first doubt about a reading. `profile` is missing where the reader gave up.
pub fn doubt(table: Option<&BallotTable>, profile: Option<&RawProfile>, import: &Import) -> Option<Refusal> {
    let (roster, hints) = (&import.roster, import.hints);
    let reading =
        profile.map(|profile| Reading { table, profile, import, roster, hints, uses: uses(profile, import) });
    let prose = reading.as_ref().and_then(Reading::prose);
    let table = table.filter(|table| table.layout().is_some());
    prose.or_else(|| TableCheck::of(table?, profile, import).doubt()).or_else(|| reading?.doubt())
}

/// A table whose columns and rows have been given their roles.
struct TableCheck<'a> {
    table: &'a BallotTable<'a>,
    profile: Option<&'a RawProfile>,
    roster: &'a Roster,
    hints: &'a Hints,
    /// Its first ballots, and the marks on them.
    rows: &'a [SheetRow<'a>],
    scale: Scale,
    /// The columns of a grid's projects, without those that a person left out.
    grid: Vec<usize>,
}

impl<'a> TableCheck<'a> {
    fn of(table: &'a BallotTable, profile: Option<&'a RawProfile>, import: &'a Import) -> Self {
        let (roster, hints) = (&import.roster, import.hints);
        let rows = &table.body[..table.body.len().min(CELLS_SAMPLED)];
        let grid = positions(&table.columns, |column| {
            let is_left_out = || roster.find(&column.label).is_some_and(|it| import.is_left_out(it));
            column.role() == Role::Project && !hints.ignores(&column.label) && !is_left_out()
        });
        Self { table, profile, roster, hints, rows, scale: table.scale(rows.iter().copied()), grid }
    }

    fn doubt(&self) -> Option<Refusal> {
        let checks = [Self::header, Self::columns, Self::skipped, Self::ends, Self::joins];
        checks.iter().find_map(|check| check(self))
    }

    /// The reply that gives a column a role.
    fn told(&self, at: usize, role: Role) -> Reply {
        let is_heading = self.table.columns.iter().any(|column| column.heading == letters(at));
        let pair = format!("{}{}={}", if is_heading { "@" } else { "" }, letters(at), role.keyword());
        Reply::new(message!("reply-role", role = role.keyword()), "columns", pair)
    }
}

/// The ballots that a reader found.
struct Reading<'a> {
    table: Option<&'a BallotTable<'a>>,
    profile: &'a RawProfile,
    import: &'a Import<'a>,
    roster: &'a Roster,
    hints: &'a Hints,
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
    let mut all = Vec::new();
    for (project, entry) in ProjectIndex::enumerate(&import.roster.entries) {
        let (name, is_left_out) = (entry.project.title(), entry.is_left_out(import.hints));
        all.push(Uses { project, name, is_left_out, rows: 0, twice: 0 });
    }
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
    fn doubt(&self) -> Option<Refusal> {
        let of_ballots = [Self::counts, Self::blocks, Self::commas, Self::repeats];
        let of_names = [Self::ignored_words, Self::names, Self::stray_lines];
        of_ballots.iter().chain(&of_names).find_map(|check| check(self))
    }

    /// The projects that only the ballots tell of. Those that a table or the file lists need no check.
    fn found(&self) -> impl Iterator<Item = &Uses<'_>> + Clone {
        let roster = self.roster;
        self.uses.iter().filter(|it| !(roster.is_listed || roster.is_numbered || it.is_left_out))
    }

    /// Whether nothing but its votes shows that a line is a ballot.
    fn is_bare_lines(&self) -> bool {
        self.table.is_none_or(|table| table.columns.iter().all(|column| column.role() == Role::List))
            && !self.roster.is_numbered
    }

    fn has_counts(&self) -> bool {
        self.profile.ballots.iter().any(|ballot| ballot.voters > 1)
    }
}

fn ask(doubt: impl Into<Refusal>, replies: impl IntoIterator<Item = Reply>) -> Option<Refusal> {
    let replies = Vec::from_iter(replies);
    let question = if replies.is_empty() { Question::Columns } else { Question::Reading };
    Some(Refusal { replies, ..doubt.into().asking(question) })
}

fn ask_about_names(doubt: Message, replies: impl IntoIterator<Item = Reply>) -> Option<Refusal> {
    Some(ask(doubt, replies)?.asking(Question::Names))
}

fn ask_about_line(line: usize, doubt: Message) -> Option<Refusal> {
    let reply = |label, role| Reply::new(label, "rows", format!("{line}={role}"));
    let replies = [reply(message!("reply-ballot"), "ballot"), reply(message!("reply-no-ballot"), "skip")];
    ask(Refusal::at(line, doubt), replies)
}

fn assuming(label: Message, assumption: Assumption) -> Reply {
    Reply::new(label, "assume", assumption.keyword())
}
