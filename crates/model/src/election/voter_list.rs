//! Who cast which ballot, and what else a file says of them. The count never reads it.

use serde::{Deserialize, Serialize};

/// The row of a voter whose ballot was deleted.
const NO_ROW: u32 = u32::MAX;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct VoterList {
    pub headings: Vec<String>,
    /// Each voter's row in the draft. `Draft::voters_in_order` tells which voters are still there.
    #[serde(with = "super::flat::numbers")]
    pub rows: Vec<u32>,
    /// All voters' cells end to end, since a string for each would double a city's memory.
    text: String,
    #[serde(with = "super::flat::numbers")]
    ends: Vec<u32>,
}

impl VoterList {
    pub fn new(headings: Vec<String>) -> Self {
        Self { headings, ..Self::default() }
    }

    /// All cells end to end, and where each ends.
    pub fn cells(&self) -> (&str, &[u32]) {
        (&self.text, &self.ends)
    }

    /// `None` unless there is a cell for each voter and heading.
    pub fn from_parts(headings: Vec<String>, rows: Vec<u32>, text: String, ends: Vec<u32>) -> Option<Self> {
        let is_sound = rows.len().checked_mul(headings.len()) == Some(ends.len())
            && ends.is_sorted()
            && ends.iter().all(|&end| text.is_char_boundary(end as usize));
        is_sound.then_some(Self { headings, rows, text, ends })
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

    /// Finds a column whatever its case, and with a space or a hyphen for its underscore.
    pub fn column(&self, name: &str) -> Option<usize> {
        self.headings.iter().position(|heading| heading.replace([' ', '-'], "_").eq_ignore_ascii_case(name))
    }

    /// The same voters with only some columns. With none, nobody is listed, since their order could tell who they are.
    pub fn with_only(&self, keeps: impl Fn(&str) -> bool) -> Self {
        let columns =
            Vec::from_iter((0..self.headings.len()).filter(|&column| keeps(&self.headings[column])));
        let mut list = Self::new(columns.iter().map(|&column| self.headings[column].clone()).collect());
        for (voter, &row) in
            self.rows.iter().enumerate().filter(|&(_, &row)| row != NO_ROW && !columns.is_empty())
        {
            list.push(row as usize, columns.iter().map(|&column| self.cell(voter, column)));
        }
        list
    }

    /// Follows the draft's rows as they move or go.
    pub fn move_rows(&mut self, moved: impl Fn(usize) -> Option<usize>) {
        for row in self.rows.iter_mut().filter(|row| **row != NO_ROW) {
            *row = moved(*row as usize).map_or(NO_ROW, |row| row as u32);
        }
    }
}
