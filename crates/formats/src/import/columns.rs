//! The columns of a table, and those among them that are no vote: ids, names, times and the like.

use super::cells::{is_email, is_no_project};
use super::header::Header;
use super::headings::{counts_voters, invites_a_vote, word};
use super::labels::cut;
use super::prelude::*;
use super::{stems, validity, voters};
use model::election::keywords;

keywords!(Role {
    Skip = "skip",
    Project = "project",
    List = "list",
    Item = "item",
    Points = "points",
    Rank = "rank",
    Voters = "voters",
    Id = "id",
    Person = "person",
    Time = "time",
});

impl Role {
    pub(crate) fn holds_votes(self) -> bool {
        matches!(self, Self::Project | Self::List | Self::Item | Self::Points | Self::Rank)
    }
}

/// A column is judged by this many of its filled cells.
pub const CELLS_SAMPLED: usize = 300;

/// A column's heading, and its first filled cells.
#[derive(Default)]
pub struct SheetColumn<'a> {
    pub heading: String,
    /// What its heading hints at.
    pub word: Option<Word>,
    /// The question that it shares with other columns, if its heading or a title over it names one.
    pub stem: Option<String>,
    /// The heading without that question.
    pub label: String,
    pub cells: Vec<&'a str>,
    /// Whether its cells are ticks, numbers or ranks, as against words.
    pub has_marks: bool,
    pub has_numbers: bool,
    /// Each label in its cells, with how often it comes.
    pub labels: HashMap<String, usize>,
    /// `None` while it could be part of the vote.
    pub role: Option<Role>,
    /// Whether a person gave its role.
    pub is_told: bool,
}

impl<'a> SheetColumn<'a> {
    fn new(heading: &str, cells: Vec<&'a str>) -> Self {
        let kind = |cell: &&str| if is_no_project(cell) { CellKind::Missing } else { cell_kind(cell) };
        let kinds = Vec::from_iter(cells.iter().map(kind));
        let count = |kind| how_many(&kinds, |&found| found == kind);
        let answers = (kinds.len() - count(CellKind::Missing)).max(usize::from(!kinds.is_empty()));
        let labels = cells.iter().flat_map(|cell| pieces(cell)).filter(|label| !is_no_project(label.text));
        let labels = counts(labels.map(|label| fold(label.text)));
        let (has_marks, has_numbers) =
            (2 * count(CellKind::Word) < answers, 2 * count(CellKind::Number) > answers);
        let (word, label, heading) = (word(heading), heading.to_owned(), heading.to_owned());
        Self { heading, word, label, cells, has_marks, has_numbers, labels, ..Self::default() }
    }

    pub fn role(&self) -> Role {
        self.role.unwrap_or_default()
    }

    pub fn is_mostly(&self, test: impl Fn(&str) -> bool) -> bool {
        most(&self.cells, |cell| test(cell))
    }

    pub fn could_hold_marks(&self) -> bool {
        self.cells.is_empty() || self.has_marks
    }

    pub fn distinct(&self) -> HashSet<String> {
        self.cells.iter().map(|cell| fold(cell)).collect()
    }

    /// Its cells, if all are whole numbers.
    pub fn numbers(&self) -> Option<Vec<u64>> {
        self.cells.iter().map(|cell| cell.parse().ok()).collect()
    }

    pub fn is_numbering(&self) -> bool {
        self.numbers().is_some_and(|it| it.len() > 3 && it.is_sorted_by(|one, next| one < next))
    }

    /// Whether the same labels come again and again, as projects do and people's names do not.
    pub fn has_recurring_labels(&self) -> bool {
        2 * self.labels.values().filter(|&&times| times > 1).sum::<usize>() > self.labels.values().sum()
    }

    /// Whether half of its labels stand in the other column too.
    pub fn shares_labels_with(&self, other: &Self) -> bool {
        let shared = self.labels.keys().filter(|label| other.labels.contains_key(*label));
        2 * shared.count() >= self.labels.len().max(1)
    }

    /// Whether no cell names more than one project.
    pub fn has_single_labels(&self, roster: &Roster) -> bool {
        self.cells.iter().all(|cell| roster.knows(cell) || cut(cell, |c| c != '=').len() < 2)
    }

    pub fn names_listed_projects(&self, roster: &Roster) -> bool {
        let named = self.cells.iter().filter(|cell| roster.knows(cell) || !is_no_project(cell));
        roster.is_listed && most(named, |cell| is_mostly_known(cell, roster))
    }

    /// Whether its heading is a listed project. One that is named like a heading must have marks under it.
    pub fn is_for_listed_project(&self, roster: &Roster) -> bool {
        let has_own_ticks = || self.is_mostly(|cell| cell == self.label);
        roster.knows(&self.label) && (self.word.is_none() || self.could_hold_marks() || has_own_ticks())
    }

    /// Whether its heading says that its cells name projects.
    pub fn is_headed_as_list(&self) -> bool {
        self.stem.is_none() && matches!(self.word, Some(Word::Project | Word::Vote | Word::Rank))
    }

    /// What its cells show, or else what its heading hints at and its cells allow.
    fn side_role(&self, is_first: bool, roster: &Roster) -> Option<Role> {
        let has_short_marks = self.has_marks && self.is_mostly(|cell| cell.len() < 4 || !self.has_numbers);
        let is_stamp =
            |test: fn(&str) -> bool| self.is_mostly(test) && (is_first || !invites_a_vote(&self.heading));
        let has_year =
            |cell: &str| cell.split([' ', ',']).any(|part| part.parse().is_ok_and(|year: u16| year > 1990));
        let names_projects =
            || !self.has_marks && self.word != Some(Word::Voter) && self.names_listed_projects(roster);
        let could_be_people = || !self.could_hold_marks() && !self.has_recurring_labels();
        Some(match self.word {
            _ if self.is_for_listed_project(roster) || names_projects() => return None,
            _ if is_stamp(is_time) || (Word::When.is_in(&self.heading) && is_stamp(has_year)) => Role::Time,
            _ if is_stamp(is_email) => Role::Person,
            _ if self.stem.is_some() || self.is_mostly(|cell| cell == self.label) => return None,
            _ if counts_voters(&self.heading) && self.has_numbers && !self.is_numbering() => Role::Voters,
            Some(Word::Time | Word::Name | Word::Person) if has_short_marks && !is_first => return None,
            Some(Word::Id | Word::Voter) => Role::Id,
            Some(Word::Voters) if is_first => Role::Id,
            Some(Word::Name | Word::Person) => Role::Person,
            Some(Word::Time) => Role::Time,
            Some(Word::Points) if self.could_hold_marks() => Role::Points,
            Some(Word::Rank) if self.could_hold_marks() => Role::Rank,
            Some(Word::Project | Word::Vote | Word::Rank) => return None,
            Some(_) => Role::Skip,
            None if validity::is_status(self) => Role::Skip,
            // A form's column for the time of the last change may be empty.
            None if self.cells.is_empty() && Word::When.is_in(&self.heading) => Role::Time,
            None if Word::Who.is_in(&self.heading) && could_be_people() => Role::Person,
            None => return None,
        })
    }
}

pub fn of_table<'a>(
    header: &Header<'a>,
    body: &[SheetRow<'a>],
    import: &Import,
) -> Result<Vec<SheetColumn<'a>>, Refusal> {
    let (roster, mut cells) = (&import.roster, vec![Vec::new(); header.headings.len()]);
    for (at, cell) in body.iter().flat_map(|row| row.cells()) {
        if cells[at].len() < CELLS_SAMPLED {
            cells[at].push(cell);
        }
    }
    let columns = header.headings.iter().zip(cells).map(|(heading, cells)| SheetColumn::new(heading, cells));
    let mut columns = Vec::from_iter(columns);
    stems::skip_annotations(&mut columns);
    stems::find_bracketed(&mut columns, roster);
    for (at, column) in columns.iter_mut().enumerate() {
        let is_recorded = header.import_ids.is_some_and(|ids| !ids.cell(at).contains("QID"))
            || column.heading.contains("Display Order");
        column.role =
            column.role.or_else(|| column.side_role(at == 0, roster)).or(is_recorded.then_some(Role::Skip));
    }
    for (name, role) in &import.hints.columns {
        let at = named(&columns, name).map_err(|refusal| refusal.asking(Question::Columns))?;
        (columns[at].role, columns[at].is_told) = (Some(*role), true);
    }
    voters::find(&mut columns, &body[..body.len().min(CELLS_SAMPLED)], roster);
    stems::find_others(&mut columns, header, roster);
    Ok(columns)
}

/// The column that a person means by a heading or a letter. `@C` is always the letter.
pub fn named(columns: &[SheetColumn], name: &str) -> Result<usize, Refusal> {
    let lettered = |letter: &str| (0..columns.len()).find(|&at| letters(at) == letter);
    let is_letter = name.len() > 1 || !columns.iter().any(|column| column.heading == name);
    let found = name.strip_prefix('@').and_then(lettered).or(lettered(name).filter(|_| is_letter));
    found
        .or_else(|| columns.iter().position(|column| fold(&column.heading) == fold(name)))
        .or_else(|| columns.iter().position(|column| fold(&column.label) == fold(name)))
        .ok_or_else(|| message!("column-unknown", name = excerpt(name, 40)).into())
}
