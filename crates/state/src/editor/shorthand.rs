//! Short ways for tests to name cells and to read tables.

use itertools::Itertools;

use super::{Cell, Edit, Line};
use model::election::{Draft, ProjectIndex};

pub const fn name(project: usize) -> Cell {
    Cell::Name(ProjectIndex::new(project))
}

pub const fn cost(project: usize) -> Cell {
    Cell::Cost(ProjectIndex::new(project))
}

pub fn choice(row: usize, project: usize) -> Cell {
    Cell::Choice { row, project: ProjectIndex::new(project) }
}

pub fn typed(cell: Cell, text: &str) -> Edit {
    Edit::Type(cell, text.into())
}

/// Each line of this line's table, with commas between its cells.
pub fn table(draft: &Draft, line: Line) -> Vec<String> {
    let cells = |at| (0..).map_while(move |column| line.at(at).cell(column, draft, false));
    (0..line.count(draft)).map(|at| cells(at).map(|cell| cell.text(draft)).join(",")).collect()
}

pub fn rows(draft: &Draft) -> Vec<String> {
    table(draft, Line::Row(0))
}
