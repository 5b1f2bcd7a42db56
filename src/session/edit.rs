//! The changes that the editor makes to a draft.

use std::collections::HashMap;
use std::sync::Arc;

use crate::election::{BallotKind, Choices, Decimal, Draft, MOST_BALLOTS, MOST_PROJECTS, Project, Row};
use crate::formats::{read_typed_amount, read_typed_count, read_typed_number};
use crate::wording::{Message, excerpt, message};

/// What a first project costs, until a cost is typed.
const FIRST_COST: u32 = 100;

/// A place to type. Projects and rows count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Cell {
    Title,
    Currency,
    Budget,
    Name(usize),
    Cost(usize),
    Voters(usize),
    Choice { row: usize, project: usize },
}

#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    Type(Cell, String),
    AddProject,
    RemoveProject(usize),
    AddRow,
    RemoveRow(usize),
    Kind(BallotKind),
    /// Turns a budget into seats, or back.
    Seats(bool),
}

impl Cell {
    /// What the cell holds.
    pub fn text(self, draft: &Draft) -> String {
        let project = |at: usize| draft.projects.get(at);
        let text = match self {
            Self::Title => Some(draft.title.clone()),
            Self::Currency => Some(draft.currency.clone()),
            Self::Budget => draft.budget.map(|budget| budget.to_string()),
            Self::Name(at) => project(at).map(|project| project.name.clone()),
            Self::Cost(at) => project(at).map(|project| project.cost.to_string()),
            Self::Voters(row) => draft.rows.get(row).map(|row| row.voters.to_string()),
            Self::Choice { row, project } => {
                let entry =
                    draft.rows.get(row).and_then(|row| row.choices.entries().find(|(at, _)| *at == project));
                entry.map(|(_, value)| value.to_string())
            }
        };
        text.unwrap_or_default()
    }

    /// What to call the cell, in its label and in a refusal.
    pub fn name(self, draft: &Draft, seats: bool) -> Message {
        let of = if seats { "seats" } else { "money" };
        let id = |at: usize| draft.projects.get(at).map_or(String::new(), |project| excerpt(&project.id, 40));
        match self {
            Self::Title => message!("cell-title"),
            Self::Currency => message!("cell-currency"),
            Self::Budget => message!("cell-budget", of = of),
            Self::Name(at) => message!("cell-name", project = id(at), of = of),
            Self::Cost(at) => message!("cell-cost", project = id(at)),
            Self::Voters(row) => message!("cell-voters", row = row + 1),
            Self::Choice { row, project } => {
                let name = draft.projects.get(project).map(|project| excerpt(&project.name, 40));
                message!(
                    "cell-choice",
                    row = row + 1,
                    project = name.filter(|name| !name.is_empty()).unwrap_or_else(|| id(project))
                )
            }
        }
    }
}

impl Edit {
    /// The draft with this change, or why it cannot be made. `seats` is whether the editor shows a committee.
    pub fn applied_to(&self, draft: &Draft, seats: bool) -> Result<Draft, Message> {
        let mut draft = draft.clone();
        match *self {
            Self::Type(cell, ref text) => type_in(&mut draft, cell, text, seats)?,
            Self::AddProject if draft.projects.len() >= MOST_PROJECTS => {
                return Err(message!("projects-too-many", limit = MOST_PROJECTS));
            }
            Self::AddProject => {
                let first_cost = Decimal::ONE * if seats { 1 } else { FIRST_COST };
                let cost = draft
                    .projects
                    .last()
                    .filter(|last| !last.is_withdrawn())
                    .map_or(first_cost, |last| last.cost);
                draft.projects.push(Project { id: unused_id(&draft.projects), cost, ..Project::default() });
            }
            Self::RemoveProject(gone) if gone < draft.projects.len() => {
                draft.projects.remove(gone);
                let moved = |(at, value): (usize, Decimal)| {
                    (at != gone).then(|| (at - usize::from(at > gone), value))
                };
                for row in Arc::make_mut(&mut draft.rows) {
                    row.choices = Choices::new(row.choices.entries().filter_map(moved));
                }
            }
            Self::AddRow => {
                Arc::make_mut(&mut draft.rows).push(Row { voters: 1, choices: Choices::default() })
            }
            Self::RemoveRow(gone) if gone < draft.rows.len() => {
                Arc::make_mut(&mut draft.rows).remove(gone);
                draft.roll = Arc::default();
            }
            Self::RemoveProject(_) | Self::RemoveRow(_) => {}
            Self::Kind(kind) => change_kind(&mut draft, kind),
            Self::Seats(to_seats) => change_units(&mut draft, to_seats),
        }
        if draft.voters() > MOST_BALLOTS {
            Err(message!("ballots-too-many", limit = MOST_BALLOTS))
        } else {
            Ok(draft)
        }
    }
}

fn type_in(draft: &mut Draft, cell: Cell, text: &str, seats: bool) -> Result<(), Message> {
    let count =
        |least, most: usize| read_typed_count(text, least, most as u32).map(|count| Decimal::ONE * count);
    match cell {
        Cell::Title => text.clone_into(&mut draft.title),
        Cell::Currency => text.clone_into(&mut draft.currency),
        Cell::Budget if seats => draft.budget = Some(count(1, MOST_PROJECTS)?),
        Cell::Budget => match read_typed_amount(text)? {
            Decimal::ZERO => return Err(message!("number-zero")),
            budget => draft.budget = Some(budget),
        },
        Cell::Name(at) if at < draft.projects.len() => text.trim().clone_into(&mut draft.projects[at].name),
        Cell::Cost(at) if at < draft.projects.len() => draft.projects[at].cost = read_typed_amount(text)?,
        Cell::Voters(row) if row < draft.rows.len() => {
            Arc::make_mut(&mut draft.rows)[row].voters = read_typed_count(text, 0, MOST_BALLOTS as u32)?;
            draft.roll = Arc::default();
        }
        Cell::Choice { row, project } if row < draft.rows.len() && project < draft.projects.len() => {
            let value = match draft.kind {
                _ if text.trim().is_empty() => Decimal::ZERO,
                BallotKind::Approval => Decimal::ONE,
                BallotKind::Score => read_typed_number(text)?,
                BallotKind::Ranked => count(1, MOST_PROJECTS)?,
            };
            let choices = &mut Arc::make_mut(&mut draft.rows)[row].choices;
            *choices =
                Choices::new(choices.entries().filter(|(at, _)| *at != project).chain([(project, value)]));
        }
        // A key press can arrive just after its cell was removed.
        Cell::Name(_) | Cell::Cost(_) | Cell::Voters(_) | Cell::Choice { .. } => {}
    }
    Ok(())
}

/// A, B, … Z, AA, AB, …
fn unused_id(projects: &[Project]) -> String {
    fn letters(number: usize) -> String {
        let last = char::from(b'A' + (number % 26) as u8);
        if number < 26 { last.into() } else { format!("{}{last}", letters(number / 26 - 1)) }
    }
    let mut ids = (projects.len()..).map(letters);
    ids.find(|id| projects.iter().all(|project| project.id != *id)).unwrap_or_default()
}

/// Keeps each ballot's order of preference, as far as the new kind can hold it.
fn change_kind(draft: &mut Draft, kind: BallotKind) {
    let from = std::mem::replace(&mut draft.kind, kind);
    let longest = draft.rows.iter().map(|row| row.choices.entries().len()).max().unwrap_or(0);
    for row in Arc::make_mut(&mut draft.rows) {
        let ahead_of = |value: Decimal| {
            let is_ahead =
                |other: Decimal| if from == BallotKind::Ranked { other < value } else { other > value };
            row.choices.entries().filter(|(_, other)| is_ahead(*other)).count()
        };
        let converted = |value: Decimal| match (from, kind) {
            (_, BallotKind::Approval) => Decimal::ONE,
            (BallotKind::Ranked, BallotKind::Score) => Decimal::whole((longest - ahead_of(value)) as u64),
            (BallotKind::Score, BallotKind::Ranked) => Decimal::whole(ahead_of(value) as u64 + 1),
            _ => value,
        };
        row.choices = Choices::new(row.choices.entries().map(|(at, value)| (at, converted(value))));
    }
}

/// A budget becomes as many seats as it buys projects of average cost, and a seat becomes one first cost.
fn change_units(draft: &mut Draft, to_seats: bool) {
    let running = || draft.projects.iter().filter(|project| !project.is_withdrawn());
    let average = running()
        .map(|project| project.cost)
        .sum::<Decimal>()
        .billionths()
        .checked_div(running().count() as u128);
    let seats = |budget: Decimal| {
        budget.billionths().checked_div(average.unwrap_or(0)).unwrap_or(1).clamp(1, MOST_PROJECTS as u128)
    };
    let cost = Decimal::ONE * if to_seats { 1 } else { FIRST_COST };
    draft.budget = draft.budget.map(|budget| cost * seats(budget) as u32);
    draft
        .projects
        .iter_mut()
        .filter(|project| !project.is_withdrawn())
        .for_each(|project| project.cost = cost);
}

/// Gives back the budget, and the cost of each project that is still there.
pub fn restore_amounts(draft: &mut Draft, earlier: &Draft) {
    draft.budget = earlier.budget.or(draft.budget);
    let costs: HashMap<_, _> = earlier.projects.iter().map(|project| (&project.id, project.cost)).collect();
    for project in &mut draft.projects {
        project.cost = costs.get(&project.id).copied().unwrap_or(project.cost);
    }
}
