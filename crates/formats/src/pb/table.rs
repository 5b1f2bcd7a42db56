//! The header of a section.

use crate::Refusal;
use crate::records::{CellRow, Records, Section};
use i18n::message;

pub struct Header {
    pub headings: Vec<String>,
    pub line: usize,
    section: Section,
}

impl Header {
    /// `None` for a section with no rows at all.
    pub fn read(records: &mut Records, section: Section) -> Option<Self> {
        let record = records.next()?;
        let headings = record.cells[..record.width()].iter().map(|cell| cell.to_string()).collect();
        Some(Self { headings, line: record.line, section })
    }

    /// Finds a column whatever its case, and with a space or a hyphen for its underscore.
    pub fn find(&self, name: &str) -> Result<Option<usize>, Refusal> {
        let is_named =
            |column: &usize| self.headings[*column].replace([' ', '-'], "_").eq_ignore_ascii_case(name);
        let mut found = (0..self.headings.len()).filter(is_named);
        match (found.next(), found.next()) {
            (_, Some(_)) => Err(Refusal::at(self.line, message!("column-twice", column = name))),
            (column, None) => Ok(column),
        }
    }

    pub fn need(&self, name: &str) -> Result<usize, Refusal> {
        let missing = message!("column-missing", column = name, section = self.section.title());
        self.find(name)?.ok_or(Refusal::at(self.line, missing))
    }

    /// Each column but these, with its heading.
    pub fn others(&self, read: &[Option<usize>]) -> Vec<(usize, &String)> {
        self.headings.iter().enumerate().filter(|(at, _)| !read.contains(&Some(*at))).collect()
    }

    pub fn refuse_extra_cells(&self, record: &CellRow) -> Result<(), Refusal> {
        let (cells, columns) = (record.width(), self.headings.len());
        if cells > columns {
            return Err(Refusal::at(record.line, message!("row-too-long", cells, columns)));
        }
        Ok(())
    }
}
