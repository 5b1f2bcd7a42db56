//! What was understood of a file, for a person to look over and correct.

use indexmap::IndexSet;
use serde::{Deserialize, Serialize};

use super::prelude::*;
use super::questions::{Division, FormQuestion, Shape};
use super::validity::MOST_VALUES;
use crate::Notice;
use model::election::keywords;

/// A sentence names at most this many.
const MOST_NAMED: usize = 6;

keywords!(Layout {
    Grid = "grid",
    RowAVote = "row-a-vote",
    Lists = "lists",
    GoogleLists = "google-lists",
    GoogleGrid = "google-grid",
    Microsoft = "microsoft",
    Stanford = "stanford",
    Typed = "typed",
    PrefLib = "preflib",
    Projects = "projects",
    Places = "places",
    Qualtrics = "qualtrics",
    Blt = "blt",
});

/// It holds no name, e-mail address or time.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    pub layout: Option<Layout>,
    /// Where there is a choice.
    pub sheets: Vec<String>,
    pub sheet: String,
    /// The line of a table's header, or 0.
    pub header: usize,
    pub columns: Vec<PreviewColumn>,
    /// The groups of columns that could be the vote.
    pub questions: Vec<PreviewQuestion>,
    /// One ballot in words.
    pub example: Option<Message>,
    /// What the file calls the vote.
    pub title: String,
    /// The seats that the file itself states.
    pub seats: Option<u32>,
    pub kind: Option<BallotKind>,
    pub voters: u64,
    /// Each word that voters answered with, and its points if they are known.
    pub answers: Vec<(String, Option<Decimal>)>,
    /// How many ballots seem to come from someone who had voted already.
    pub repeats: usize,
    pub projects: Vec<PreviewProject>,
    /// Each project's total, once the ballots are understood.
    pub totals: Vec<Decimal>,
    pub budget: Option<Decimal>,
    pub currency: String,
    pub notices: Vec<Notice>,
    pub refusal: Option<Refusal>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PreviewQuestion {
    pub name: String,
    /// The letter of its first column.
    pub letter: String,
    /// The first of its projects.
    pub projects: String,
    pub is_grid: bool,
    pub is_taken: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PreviewColumn {
    /// Its few values, if rows can be chosen by them.
    pub values: Vec<String>,
    pub letter: String,
    pub heading: String,
    pub role: Role,
    /// One of its cells, if it holds votes.
    pub sample: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PreviewProject {
    pub id: String,
    pub title: String,
    pub cost: Option<Decimal>,
    /// The ballots name it, but the table of projects does not.
    pub is_unlisted: bool,
    pub is_left_out: bool,
    /// The table of projects says that it was not on the ballot.
    pub is_barred: bool,
}

pub(super) fn quote(text: &str) -> String {
    format!("“{}”", excerpt(text, 40))
}

pub(super) fn quoted<'a>(texts: impl Iterator<Item = &'a str>) -> String {
    Vec::from_iter(texts.map(quote)).join(", ")
}

/// The first few, with commas between.
pub(super) fn shortened(names: impl IntoIterator<Item = String>) -> String {
    let mut names = names.into_iter();
    let shown = Vec::from_iter(names.by_ref().take(MOST_NAMED)).join(", ");
    if names.next().is_some() { shown + " …" } else { shown }
}

impl Preview {
    pub(super) fn describe(&mut self, table: &BallotTable) {
        let shown = table.columns.iter().enumerate();
        let shown = shown.filter(|(_, column)| !column.heading.is_empty() || !column.cells.is_empty());
        self.columns = Vec::from_iter(shown.map(|(at, column)| {
            let values = IndexSet::<&str>::from_iter(column.cells.iter().copied());
            let sorts_rows =
                column.role() == Role::Skip && values.len() <= MOST_VALUES.min(column.cells.len() / 2);
            let sample = column.cells.last().filter(|_| column.role().holds_votes());
            PreviewColumn {
                values: values.into_iter().filter(|_| sorts_rows).map(String::from).collect(),
                letter: letters(at),
                heading: excerpt(&column.heading, 120),
                role: column.role(),
                sample: excerpt(sample.unwrap_or(&""), 40),
            }
        }));
        let Division { questions, taken } = &table.division;
        let has_likely = questions.iter().any(FormQuestion::is_likely);
        for (at, question) in questions.iter().enumerate() {
            let own = question.columns.iter().map(|&at| &table.columns[at]);
            let is_grid = question.shape == Shape::Grid;
            let is_taken = taken.as_ref().is_ok_and(|taken| taken.contains(&at));
            // Answers that come once may be people's names.
            let cells = own.clone().filter(|column| column.has_recurring_labels()).flat_map(|it| &it.cells);
            let labels: IndexSet<_> = match is_grid {
                true => own.map(|column| column.label.as_str()).collect(),
                false => cells.flat_map(|cell| pieces(cell)).map(|label| label.text).collect(),
            };
            if is_taken || question.is_likely() || (!has_likely && taken.is_err()) {
                self.questions.push(PreviewQuestion {
                    name: question.name(&table.columns),
                    letter: letters(question.columns[0]),
                    projects: shortened(labels.iter().map(|label| excerpt(label, 40))),
                    is_grid,
                    is_taken,
                });
            }
        }
        (self.header, self.layout) = (table.header.line(), Some(table.layout().unwrap_or_default()));
        self.voters = table.body.len() as u64;
    }

    /// Pairs a pasted column or row of costs with the ids of the projects from this one on.
    pub fn pasted_costs(&self, first: usize, text: &str) -> Result<Vec<(&str, Option<Decimal>)>, Message> {
        let cells = Vec::from_iter(text.trim_end().lines().flat_map(|line| line.split('\t')));
        let projects =
            Vec::from_iter(self.projects.iter().skip(first).filter(|project| !project.is_left_out));
        if cells.len() > projects.len() {
            return Err(message!("paste-too-long", costs = cells.len(), room = projects.len()));
        }
        let mut costs = Vec::new();
        for (project, cell) in projects.into_iter().zip(cells) {
            let cost = (!cell.trim().is_empty()).then(|| crate::read_typed_amount(cell)).transpose();
            let refused =
                |cause| message!("paste-cost-refused", project = excerpt(&project.title, 40), cause);
            costs.push((project.id.as_str(), cost.map_err(refused)?));
        }
        Ok(costs)
    }

    /// What was read as the vote and as its projects, and one ballot.
    pub(crate) fn in_words(&self) -> Option<Message> {
        let kept = self.projects.iter().filter(|project| !project.is_left_out);
        let projects = message!("reading-projects", names = shortened(kept.map(|it| excerpt(&it.title, 40))));
        let rest = message!("sentences", first = projects, second = self.example.as_ref()?);
        let Some(vote) = self.vote_in_words() else { return Some(rest) };
        Some(message!("sentences", first = vote, second = rest))
    }

    /// Only where the vote has a title of its own, or was picked from several.
    pub fn vote_in_words(&self) -> Option<Message> {
        let taken = Vec::from_iter(self.questions.iter().filter(|question| question.is_taken));
        let names = taken.iter().map(|question| format!("“{}”", question.name));
        let is_told_apart = self.questions.len() > 1
            || taken.iter().any(|question| !question.name.contains('…') && question.name.len() > 2);
        (is_told_apart && !taken.is_empty()).then(|| message!("reading-question", names = shortened(names)))
    }
}

impl Import<'_> {
    pub(super) fn list_projects(&mut self) {
        let (roster, hints) = (&self.roster, self.hints);
        self.preview.currency.clone_from(&roster.currency);
        self.preview.projects = Vec::from_iter(roster.entries.iter().map(|entry| PreviewProject {
            id: entry.project.id.clone(),
            title: entry.project.title().to_owned(),
            cost: entry.typed_cost(hints).or_else(|| entry.cost.as_ref()?.reading.with(roster.mark)),
            is_unlisted: entry.unlisted_at.is_some(),
            is_left_out: entry.is_left_out(hints),
            is_barred: entry.is_barred,
        }));
    }
}
