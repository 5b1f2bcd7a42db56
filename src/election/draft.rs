//! An election as a file or the editor gives it. It may still lack a budget, projects or ballots.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{BallotKind, Decimal, MOST_BALLOTS, MOST_PROJECTS};
use crate::wording::{Message, message};

/// Pabulib's mark of a project that was withdrawn.
const WITHDRAWN_COST: Decimal = Decimal::whole(999_999_999);

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Draft {
    pub title: String,
    /// A code such as `PLN`, or a sign; empty if unknown.
    pub currency: String,
    pub budget: Option<Decimal>,
    pub kind: BallotKind,
    pub projects: Vec<Project>,
    /// Shared, so that editing a cost does not copy a city's ballots.
    pub rows: Arc<Vec<Row>>,
    /// Every key of the file, known or not, in the file's order.
    pub meta: Vec<(String, String)>,
    pub roll: Arc<Roll>,
}

impl Draft {
    pub fn meta(&self, key: &str) -> Option<&str> {
        self.meta.iter().find(|(found, _)| found.eq_ignore_ascii_case(key)).map(|(_, value)| value.as_str())
    }

    pub fn voters(&self) -> u64 {
        self.rows.iter().map(|row| u64::from(row.voters)).sum()
    }

    /// Gives the budget, or the first thing that keeps the draft from being counted.
    pub fn complete_budget(&self) -> Result<Decimal, Message> {
        match self.budget {
            None => Err(message!("budget-missing")),
            Some(Decimal::ZERO) => Err(message!("budget-zero")),
            _ if self.projects.is_empty() => Err(message!("projects-missing")),
            _ if self.projects.len() > MOST_PROJECTS => {
                Err(message!("projects-too-many", limit = MOST_PROJECTS))
            }
            _ if self.voters() == 0 => Err(message!("ballots-missing")),
            _ if self.voters() > MOST_BALLOTS => Err(message!("ballots-too-many", limit = MOST_BALLOTS)),
            Some(budget) => Ok(budget),
        }
    }

    /// Whether it fills seats: every cost is 1, and the budget is whole.
    pub fn is_committee(&self) -> bool {
        self.projects.iter().any(|project| project.cost == Decimal::ONE)
            && self.projects.iter().all(|project| project.cost == Decimal::ONE || project.is_withdrawn())
            && self.budget.is_none_or(Decimal::is_whole)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Project {
    pub id: String,
    /// May be empty, or shared with another project.
    pub name: String,
    pub cost: Decimal,
    /// For showing only: the count never reads it.
    pub official: Option<Official>,
    /// The file's other columns, by heading.
    pub columns: Vec<(String, String)>,
}

impl Project {
    /// The `#rrggbb` of the file's `colour` column.
    pub fn colour(&self) -> Option<u32> {
        let (_, text) = self.columns.iter().find(|(heading, _)| heading.eq_ignore_ascii_case("colour"))?;
        let digits = text.strip_prefix('#').filter(|digits| digits.len() == 6 && !digits.starts_with('+'))?;
        u32::from_str_radix(digits, 16).ok()
    }

    pub fn is_withdrawn(&self) -> bool {
        self.cost == WITHDRAWN_COST
    }
}

/// What the organisers decided about a project.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Official {
    NotFunded,
    Funded,
    FundedOtherwise,
}

/// One ballot, cast by one voter or by many.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Row {
    pub voters: u32,
    pub choices: Choices,
}

/// The number that a ballot puts beside each project: 1 for a tick, its points, or its rank.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Choices {
    projects: Vec<u16>,
    /// Empty where every value is 1, which keeps a city's ticks small.
    values: Vec<Decimal>,
}

impl Choices {
    /// Takes each project at most once. A value of 0 is the same as none.
    pub fn new(entries: impl IntoIterator<Item = (usize, Decimal)>) -> Self {
        Self::from_entries(&mut entries.into_iter().collect())
    }

    /// The same, sorting the caller's list in place of a copy.
    pub fn from_entries(entries: &mut Vec<(usize, Decimal)>) -> Self {
        entries.retain(|(_, value)| !value.is_zero());
        entries.sort_unstable_by_key(|(project, _)| *project);
        let all_ticks = entries.iter().all(|(_, value)| *value == Decimal::ONE);
        Self {
            projects: entries.iter().map(|(project, _)| *project as u16).collect(),
            values: if all_ticks { Vec::new() } else { entries.iter().map(|(_, value)| *value).collect() },
        }
    }

    /// In the order in which the projects are listed.
    pub fn entries(&self) -> impl ExactSizeIterator<Item = (usize, Decimal)> + '_ {
        let value = |at: usize| self.values.get(at).copied().unwrap_or(Decimal::ONE);
        self.projects.iter().enumerate().map(move |(at, project)| (usize::from(*project), value(at)))
    }
}

/// Who cast which row, and what else the file says of them. The count never reads it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Roll {
    pub headings: Vec<String>,
    /// Each voter's row in the draft.
    pub rows: Vec<u32>,
    /// All voters' cells end to end, since a string for each would double a city's memory.
    text: String,
    ends: Vec<u32>,
}

impl Roll {
    pub fn new(headings: Vec<String>) -> Self {
        Self { headings, ..Self::default() }
    }

    /// Takes one cell for each heading.
    pub fn push<'a>(&mut self, row: usize, cells: impl Iterator<Item = &'a str>) {
        self.rows.push(row as u32);
        for cell in cells {
            self.text.push_str(cell);
            self.ends.push(self.text.len() as u32);
        }
    }

    pub fn cell(&self, voter: usize, column: usize) -> &str {
        let at = voter * self.headings.len() + column;
        let start = at.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.text[start as usize..self.ends[at] as usize]
    }
}
