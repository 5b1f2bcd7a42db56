//! The places to type in the editor.

use super::Sheet;
use formats::{read_typed_amount, read_typed_count, read_typed_number, read_typed_tick, to_typed};
use i18n::{Message, excerpt, message};
use model::election::{
    BallotKind, Cost, Decimal, Draft, Keyword, Limit, MOST_BALLOTS, MOST_PROJECTS, ProjectIndex, keywords,
};

keywords!(
    /// What Pabulib asks to know of an election. Its keyword is the key.
    Detail { Country = "country", Unit = "unit", Instance = "instance", Begins = "date_begin", Ends = "date_end" }
);

/// Rows count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Cell {
    Title,
    Currency,
    Budget,
    Limit(Limit),
    Detail(Detail),
    Name(ProjectIndex),
    Cost(ProjectIndex),
    Category(ProjectIndex),
    Description(ProjectIndex),
    Voters(usize),
    Choice { row: usize, project: ProjectIndex },
}

/// A line of the table of projects, or of the grid of ballots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Line {
    Project(usize),
    Row(usize),
}

impl Line {
    pub fn place(self) -> usize {
        let (Self::Project(place) | Self::Row(place)) = self;
        place
    }

    /// Another line of the same table.
    pub fn at(self, place: usize) -> Self {
        match self {
            Self::Project(_) => Self::Project(place),
            Self::Row(_) => Self::Row(place),
        }
    }

    /// How many lines its table has.
    pub fn count(self, draft: &Draft) -> usize {
        match self {
            Self::Project(_) => draft.projects.len(),
            Self::Row(_) => draft.rows.len(),
        }
    }

    /// Its cells from the left. Seats have no costs.
    pub fn cell(self, column: usize, draft: &Draft, seats: bool) -> Option<Cell> {
        match (self, column) {
            (Self::Project(at), 0) => Some(Cell::Name(ProjectIndex::new(at))),
            (Self::Project(at), _) => [Cell::Cost, Cell::Category, Cell::Description]
                .get(column - usize::from(!seats))
                .map(|cell| cell(ProjectIndex::new(at))),
            (Self::Row(row), 0) => Some(Cell::Voters(row)),
            (Self::Row(row), _) => (column <= draft.projects.len())
                .then_some(Cell::Choice { row, project: ProjectIndex::new(column - 1) }),
        }
    }
}

impl Cell {
    /// Its line and column, if it is in a table.
    pub fn position(self, seats: bool) -> Option<(Line, usize)> {
        let costs = usize::from(!seats);
        match self {
            Self::Name(at) => Some((Line::Project(at.get()), 0)),
            Self::Cost(at) => Some((Line::Project(at.get()), 1)),
            Self::Category(at) => Some((Line::Project(at.get()), 1 + costs)),
            Self::Description(at) => Some((Line::Project(at.get()), 2 + costs)),
            Self::Voters(row) => Some((Line::Row(row), 0)),
            Self::Choice { row, project } => Some((Line::Row(row), 1 + project.get())),
            _ => None,
        }
    }

    /// The cell in the same column of another line.
    pub(super) fn in_line(self, place: usize) -> Self {
        let at = ProjectIndex::new(place);
        match self {
            Self::Name(_) => Self::Name(at),
            Self::Cost(_) => Self::Cost(at),
            Self::Category(_) => Self::Category(at),
            Self::Description(_) => Self::Description(at),
            Self::Voters(_) => Self::Voters(place),
            Self::Choice { project, .. } => Self::Choice { row: place, project },
            _ => self,
        }
    }

    /// A key press can arrive just after its cell was removed.
    pub(super) fn is_in(self, sheet: &Sheet) -> bool {
        self.position(false).is_none_or(|(line, column)| {
            line.place() < sheet.count(line) && line.cell(column, &sheet.draft, false) == Some(self)
        })
    }

    pub fn is_number(self) -> bool {
        matches!(self, Self::Budget | Self::Limit(_) | Self::Cost(_) | Self::Voters(_) | Self::Choice { .. })
    }

    /// What the cell holds.
    pub fn text(self, draft: &Draft) -> String {
        let project = |at: ProjectIndex| draft.projects.get(at.get());
        let text = match self {
            Self::Title => Some(draft.title.clone()),
            Self::Currency => Some(draft.currency.clone()),
            Self::Budget => draft.budget.map(to_typed),
            Self::Limit(limit) => {
                draft.meta(limit.keyword()).map(|text| text.parse().map_or(text.to_owned(), to_typed))
            }
            Self::Detail(detail) => draft.meta(detail.keyword()).map(str::to_owned),
            Self::Name(at) => project(at).map(|project| project.name.clone()),
            Self::Cost(at) => project(at).and_then(|project| project.cost.typed()).map(to_typed),
            Self::Category(at) => project(at).map(|project| project.column("category").to_owned()),
            Self::Description(at) => project(at).map(|project| project.column("description").to_owned()),
            Self::Voters(row) => draft.rows.get(row).map(|row| row.voters.to_string()),
            Self::Choice { row, project } => {
                let value = draft.rows.get(row).map(|row| row.choices.value(project));
                value.filter(|value| !value.is_zero()).map(to_typed)
            }
        };
        text.unwrap_or_default()
    }

    /// What to call the cell, in its label and in a refusal.
    pub fn name(self, draft: &Draft, seats: bool) -> Message {
        let of = if seats { "seats" } else { "money" };
        let id = |at: ProjectIndex| {
            draft.projects.get(at.get()).map_or(String::new(), |project| excerpt(&project.id, 40))
        };
        match self {
            Self::Title => message!("cell-title"),
            Self::Currency => message!("cell-currency"),
            Self::Budget => message!("cell-budget", of),
            Self::Limit(limit) => message!("cell-limit", limit = limit.keyword()),
            Self::Detail(detail) => message!("cell-detail", detail = detail.keyword()),
            Self::Name(at) => message!("cell-name", project = id(at), of),
            Self::Cost(at) => message!("cell-cost", project = id(at)),
            Self::Category(at) => message!("cell-category", project = id(at)),
            Self::Description(at) => message!("cell-description", project = id(at)),
            Self::Voters(row) => message!("cell-voters", row = row + 1),
            Self::Choice { row, project } => {
                let title = draft.projects.get(project.get()).map_or("", |project| project.title());
                message!("cell-choice", row = row + 1, project = excerpt(title, 40))
            }
        }
    }

    pub(super) fn type_in(self, sheet: &mut Sheet, text: &str) -> Result<(), Message> {
        if !self.is_in(sheet) {
            return Ok(());
        }
        let (draft, seats) = (&mut sheet.draft, sheet.seats);
        let count =
            |least, most: usize| read_typed_count(text, least, most as u32).map(|count| Decimal::ONE * count);
        let above_zero =
            |amount: Decimal| if amount.is_zero() { Err(message!("number-zero")) } else { Ok(amount) };
        let (trimmed, is_blank) = (text.trim(), text.trim().is_empty());
        match self {
            Self::Title => trimmed.clone_into(&mut draft.title),
            Self::Currency => trimmed.clone_into(&mut draft.currency),
            Self::Budget if is_blank && draft.budget.is_none() => {}
            Self::Budget if seats => draft.budget = Some(count(1, MOST_PROJECTS)?),
            Self::Budget => draft.budget = Some(above_zero(read_typed_amount(text)?)?),
            Self::Limit(limit) if is_blank => draft.set_meta(limit.keyword(), ""),
            Self::Limit(limit) => {
                let is_length = matches!(limit, Limit::LeastChoices | Limit::MostChoices);
                let allowed = if is_length { count(0, MOST_PROJECTS)? } else { read_typed_amount(text)? };
                draft.set_meta(limit.keyword(), &allowed.to_string());
            }
            Self::Detail(detail) => draft.set_meta(detail.keyword(), trimmed),
            Self::Name(at) => trimmed.clone_into(&mut draft.projects[at].name),
            Self::Cost(at) if is_blank && draft.projects[at].cost == Cost::Missing => {}
            Self::Cost(at) => draft.projects[at].cost = Cost::from_written(read_typed_amount(text)?),
            Self::Category(at) => draft.projects[at].set_column("category", trimmed),
            Self::Description(at) => draft.projects[at].set_column("description", trimmed),
            Self::Voters(row) => {
                sheet.ballots_mut()[row].voters = read_typed_count(text, 0, MOST_BALLOTS as u32)?
            }
            Self::Choice { row, project } => {
                let value = match draft.kind {
                    _ if is_blank => Decimal::ZERO,
                    BallotKind::Approval => Decimal::whole(read_typed_tick(text)?.into()),
                    BallotKind::Score => read_typed_number(text)?,
                    BallotKind::Ranked => count(0, MOST_PROJECTS)?,
                };
                sheet.change_ballot(row, |choices| choices.with(project, value));
            }
        }
        Ok(())
    }
}
