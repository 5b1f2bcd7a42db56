//! An election as a file or the editor gives it. It may still lack a budget, projects or ballots.

use std::sync::Arc;

use foldhash::{HashMap, HashSet};
use serde::{Deserialize, Serialize};

use super::{BallotKind, Choices, Cost, Decimal, MOST_BALLOTS, MOST_PROJECTS, ProjectIndex, VoterList};
use i18n::{Message, excerpt, message};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Draft {
    pub title: String,
    /// A code such as `PLN`, or a sign; empty if unknown.
    pub currency: String,
    pub budget: Option<Decimal>,
    pub kind: BallotKind,
    pub projects: Vec<Project>,
    /// Shared, so that editing a cost does not copy a city's ballots.
    #[serde(with = "super::flat::rows")]
    pub rows: Arc<Vec<BallotRow>>,
    /// Every key of the file, known or not, in the file's order.
    pub meta: Vec<(String, String)>,
    pub voter_list: Arc<VoterList>,
}

impl Draft {
    pub fn meta(&self, key: &str) -> Option<&str> {
        self.meta.iter().find(|(found, _)| found.eq_ignore_ascii_case(key)).map(|(_, value)| value.as_str())
    }

    /// An empty value removes the key.
    pub fn set_meta(&mut self, key: &str, value: &str) {
        set_pair(&mut self.meta, key, value);
    }

    pub fn project_indexes(&self) -> impl DoubleEndedIterator<Item = ProjectIndex> + Clone + use<> {
        ProjectIndex::all(self.projects.len())
    }

    pub fn voters(&self) -> u64 {
        self.rows.iter().map(|row| u64::from(row.voters)).sum()
    }

    /// Gives the budget, or the first thing that keeps the draft from being counted.
    pub fn complete_budget(&self) -> Result<Decimal, Message> {
        let mut uncosted = self.projects.iter().filter(|project| project.cost == Cost::Missing);
        if let Some(first) = uncosted.next().filter(|_| self.budget.is_some()) {
            return Err(message!(
                "costs-missing",
                project = excerpt(first.title(), 60),
                more = uncosted.count()
            ));
        }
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

    /// Checks the limits that a draft read from a file or a link must keep, even if it is incomplete.
    pub fn check(&self) -> Result<(), Message> {
        if self.projects.len() > MOST_PROJECTS {
            return Err(message!("projects-too-many", limit = MOST_PROJECTS));
        }
        if self.voters() > MOST_BALLOTS || self.rows.len() as u64 > MOST_BALLOTS {
            return Err(message!("ballots-too-many", limit = MOST_BALLOTS));
        }
        let mut ids = HashSet::default();
        match self.projects.iter().find(|project| project.id.is_empty() || !ids.insert(&project.id)) {
            Some(project) if project.id.is_empty() => return Err(message!("project-without-id")),
            Some(project) => return Err(message!("project-id-shared", id = excerpt(&project.id, 40))),
            None => {}
        }
        let costs = self.projects.iter().filter_map(|project| project.cost.amount());
        let values = self.rows.iter().flat_map(|row| row.choices.distinct_values());
        self.budget
            .into_iter()
            .chain(costs)
            .chain(values)
            .try_for_each(|number| number.check_writable().map(drop))
    }

    /// Each voter's row, with their place in the voter list if they have one. Those in the voter list come first.
    pub fn voters_in_order(&self) -> Vec<(usize, Option<usize>)> {
        let mut left: Vec<_> = self.rows.iter().map(|row| row.voters).collect();
        let mut voters = Vec::new();
        for (voter, &row) in self.voter_list.rows.iter().enumerate() {
            // An edit may have taken the row away, or left it fewer voters.
            if let Some(left) = left.get_mut(row as usize).filter(|left| **left > 0) {
                *left -= 1;
                voters.push((row as usize, Some(voter)));
            }
        }
        for (row, left) in left.into_iter().enumerate() {
            voters.extend(std::iter::repeat_n((row, None), left as usize));
        }
        voters
    }

    /// Keeps each ballot's order of preference, as far as the new kind can hold it.
    pub fn change_kind(&mut self, kind: BallotKind) {
        let from = std::mem::replace(&mut self.kind, kind);
        if from == kind {
            return;
        }
        let longest = self.longest_ballot();
        for row in Arc::make_mut(&mut self.rows) {
            row.choices = row.choices.converted(from, kind, longest);
        }
    }

    /// The most projects on any one ballot.
    pub fn longest_ballot(&self) -> usize {
        self.rows.iter().map(|row| row.choices.entries().len()).max().unwrap_or(0)
    }

    /// Gives every project that is still running one cost.
    pub fn level_costs(&mut self, cost: Decimal) {
        self.projects
            .iter_mut()
            .filter(|project| !project.is_withdrawn())
            .for_each(|project| project.cost = Cost::Amount(cost));
    }

    /// Whether it fills seats: every cost is 1, and the budget is whole.
    pub fn is_committee(&self) -> bool {
        let is_seat = |project: &Project| project.cost == Cost::Amount(Decimal::ONE);
        self.projects.iter().any(is_seat)
            && self.projects.iter().all(|project| is_seat(project) || project.is_withdrawn())
            && self.budget.is_none_or(Decimal::is_whole)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Project {
    pub id: String,
    /// May be empty, or shared with another project.
    pub name: String,
    pub cost: Cost,
    /// For showing only: the count never reads it.
    pub official: Option<Official>,
    /// The file's other columns, by heading.
    pub columns: Vec<(String, String)>,
}

impl Project {
    /// The names in its column `category`.
    pub fn listed_categories(&self) -> impl Iterator<Item = &str> {
        self.column("category").split(',').map(str::trim).filter(|name| !name.is_empty())
    }

    /// Reads the cost as files write it, and the official result from the column `selected`.
    pub fn new(id: String, name: String, cost: Decimal, columns: Vec<(String, String)>) -> Self {
        let project = Self { id, name, cost: Cost::from_written(cost), official: None, columns };
        let selected = project.column("selected").to_lowercase();
        let official = match selected.strip_suffix(".0").unwrap_or(&selected) {
            "0" | "false" => Some(Official::NotFunded),
            "1" | "true" => Some(Official::Funded),
            "2" | "3" => Some(Official::FundedOtherwise),
            _ => None,
        };
        Self { official, ..project }
    }

    /// Its name, or its id if it has none.
    pub fn title(&self) -> &str {
        if self.name.is_empty() { &self.id } else { &self.name }
    }

    /// Empty if there is no such column.
    pub fn column(&self, heading: &str) -> &str {
        self.columns
            .iter()
            .find(|(found, _)| found.eq_ignore_ascii_case(heading))
            .map_or("", |(_, text)| text)
    }

    /// Its columns, each with its heading and its turn. The turn tells apart a heading that a file has twice.
    pub fn keyed_columns(&self) -> impl Iterator<Item = ((&str, usize), &str)> {
        let mut seen = HashMap::default();
        self.columns.iter().map(move |(heading, text)| {
            let turn = *seen.entry(heading).and_modify(|turn| *turn += 1).or_insert(0);
            ((heading.as_str(), turn), text.as_str())
        })
    }

    /// An empty text removes the column.
    pub fn set_column(&mut self, heading: &str, text: &str) {
        set_pair(&mut self.columns, heading, text);
    }

    /// The `#rrggbb` of the file's `colour` column.
    pub fn colour(&self) -> Option<u32> {
        let text = self.column("colour");
        let digits = text.strip_prefix('#').filter(|digits| digits.len() == 6 && !digits.starts_with('+'))?;
        u32::from_str_radix(digits, 16).ok()
    }

    pub fn is_withdrawn(&self) -> bool {
        self.cost == Cost::Withdrawn
    }
}

fn set_pair(pairs: &mut Vec<(String, String)>, key: &str, value: &str) {
    match pairs.iter_mut().find(|(found, _)| found.eq_ignore_ascii_case(key)) {
        _ if value.is_empty() => pairs.retain(|(found, _)| !found.eq_ignore_ascii_case(key)),
        Some((_, held)) => value.clone_into(held),
        None => pairs.push((key.to_owned(), value.to_owned())),
    }
}

/// What the organisers decided about a project.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(
    feature = "typescript",
    derive(ts_rs::TS),
    ts(rename = "OfficialResult", rename_all = "kebab-case")
)]
pub enum Official {
    NotFunded,
    Funded,
    FundedOtherwise,
}

impl Official {
    pub fn is_funded_in_any_way(self) -> bool {
        self != Self::NotFunded
    }

    /// As programs read it, in JSON and in a page's attributes.
    pub fn keyword(self) -> &'static str {
        match self {
            Self::NotFunded => "not-funded",
            Self::Funded => "funded",
            Self::FundedOtherwise => "funded-otherwise",
        }
    }
}

/// One ballot, cast by one voter or by many.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct BallotRow {
    pub voters: u32,
    pub choices: Choices,
}
