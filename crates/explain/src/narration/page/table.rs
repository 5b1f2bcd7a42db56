//! A table of words and written figures, for the page and for print.

use itertools::{Itertools, chain};

use crate::narration::Units;

/// The first cell of each row is the row's heading.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct TextTable {
    pub columns: Vec<TableColumn>,
    pub rows: Vec<Vec<String>>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct TableColumn {
    pub heading: String,
    /// Figures are set to the right and never wrap. An amount with a noun, such as "3 seats", is text.
    pub holds_figures: bool,
}

impl TableColumn {
    pub fn text(heading: String) -> Self {
        Self { heading, holds_figures: false }
    }

    pub(crate) fn figures(heading: String) -> Self {
        Self { heading, holds_figures: true }
    }

    /// For amounts written by [`Units::budget`], which in a committee election have a noun.
    pub(crate) fn of_budget(heading: String, units: &Units) -> Self {
        Self { heading, holds_figures: !units.is_committee }
    }

    /// For a column whose cells are not all of one kind. `are_figures` has an item for each row.
    pub fn mixed(heading: String, are_figures: impl IntoIterator<Item = bool>) -> Self {
        let lead: isize = are_figures.into_iter().map(|is_figure| if is_figure { 1 } else { -1 }).sum();
        Self { heading, holds_figures: lead > 0 }
    }
}

impl TextTable {
    /// A column of row headings, then a column of figures for each of the other headings.
    pub fn of_figures(
        corner: String,
        others: impl IntoIterator<Item = String>,
        rows: Vec<Vec<String>>,
    ) -> Self {
        let columns = chain([TableColumn::text(corner)], others.into_iter().map(TableColumn::figures));
        Self { columns: columns.collect(), rows }
    }

    /// The same headings with empty cells, for a pupil to fill in.
    pub fn blank(&self) -> Self {
        let blank =
            |row: &Vec<String>| row.iter().take(1).cloned().pad_using(row.len(), |_| String::new()).collect();
        Self {
            columns: self.columns.iter().map(|column| TableColumn::text(column.heading.clone())).collect(),
            rows: self.rows.iter().map(blank).collect(),
        }
    }
}

/// A file's ids and names can be any text. Those such as "24" or "c22" are set like figures.
pub fn is_serial_number(name: &str) -> bool {
    name.contains(char::is_numeric) && name.matches(char::is_alphabetic).count() <= 3 && !name.contains('(')
}
