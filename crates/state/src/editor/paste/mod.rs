//! A block of cells from a spreadsheet, pasted into one of the editor's tables.

use super::edit::{add_projects, add_rows};
use super::{Cell, Line, Sheet};
use formats::{pasted_block, read_typed_number, read_typed_tick};
use i18n::{Message, excerpt, message, say};

mod ballots;
mod projects;

#[cfg(test)]
mod tests;

/// More than this belongs in a file, which is read off the page's thread.
const MOST_CELLS_PASTED: usize = 200_000;

struct Block {
    /// Empty unless the first row was taken for one.
    header: Vec<String>,
    rows: Vec<Vec<String>>,
    width: usize,
    /// For each column, a cell of the table's column that it goes to. `None` leaves it out.
    targets: Vec<Option<Cell>>,
    /// How it was understood, wherever that is not plain.
    notes: Vec<Message>,
}

/// It adds the lines that it needs, and tells how it read the block. If it fails, the sheet must be dropped.
pub fn paste(sheet: &mut Sheet, corner: Cell, text: &str, otherwise: bool) -> Result<Vec<Message>, Message> {
    if text.bytes().filter(|byte| b"\t\n".contains(byte)).count() > MOST_CELLS_PASTED {
        return Err(message!("paste-too-large", limit = MOST_CELLS_PASTED));
    }
    let (first, left) = corner.position(sheet.seats).ok_or(message!("paste-several"))?;
    let mut rows = pasted_block(text);
    // A selection often runs on below the last row.
    let filled = rows.iter().rposition(|cells| cells.iter().any(|cell| !cell.is_empty()));
    rows.truncate(filled.map_or(sheet.count(first).saturating_sub(first.place()), |last| last + 1));
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    let mut block = Block { header: Vec::new(), rows, width, targets: Vec::new(), notes: Vec::new() };
    block.drop_other_rows();
    let places = match first {
        _ if block.rows.is_empty() => Vec::new(),
        Line::Project(place) => projects::read(&mut block, sheet, place, left)?,
        Line::Row(place) => ballots::read(&mut block, sheet, place, left, otherwise)?,
    };
    if places.is_empty() && !block.header.is_empty() {
        return Err(message!("paste-only-headings"));
    }

    let missing = places.iter().max().map_or(0, |last| last + 1).saturating_sub(sheet.count(first));
    match first {
        Line::Project(_) => add_projects(sheet, missing)?,
        Line::Row(_) => add_rows(sheet, missing),
    }
    for (cells, place) in block.rows.iter().zip(places) {
        for (text, target) in cells.iter().zip(&block.targets) {
            let Some(cell) = target.map(|cell| cell.in_line(place)) else { continue };
            cell.type_in(sheet, text).map_err(|cause| {
                message!("paste-refused", cell = cell.name(&sheet.draft, sheet.seats), cause)
            })?;
        }
    }
    Ok(block.notes)
}

impl Block {
    /// Where each row starts with a name, an empty row is only a gap, and a last one called "Total" holds sums.
    fn drop_other_rows(&mut self) {
        // The names may follow the rows' numbers. One word alone may be a heading over marks.
        let has_names = |column: usize| self.holds_names(column) && self.cells(column).count() > 1;
        if self.width < 2 || !(has_names(0) || has_names(1)) {
            return;
        }
        let count = self.rows.len();
        self.rows.retain(|cells| cells.iter().any(|cell| !cell.trim().is_empty()));
        self.notes.extend((self.rows.len() < count).then(|| message!("note-paste-gaps")));
        let says_total = |cell: &&String| {
            cell.split([' ', ':']).find(|word| !word.is_empty()).is_some_and(|word| is_heading(word, "total"))
        };
        let label = self.rows.last().and_then(|cells| cells.iter().take(2).find(says_total));
        if let Some(label) = label.filter(|_| self.rows.len() > 1) {
            self.notes.push(message!("note-paste-last-row", first = excerpt(label, 40)));
            self.rows.pop();
        }
    }

    fn holds_names(&self, column: usize) -> bool {
        2 * self.cells(column).filter(|cell| is_word(cell)).count() > self.cells(column).count()
    }

    fn take_header(&mut self) {
        self.header = self.rows.remove(0);
        self.notes.push(message!("note-paste-header"));
    }

    fn heading(&self, column: usize) -> &str {
        self.header.get(column).map_or("", |heading| heading.trim())
    }

    /// The cells of a column that are not blank.
    fn cells(&self, column: usize) -> impl Iterator<Item = &str> {
        let cells = self.rows.iter().filter_map(move |cells| cells.get(column));
        cells.map(|cell| cell.trim()).filter(|cell| !cell.is_empty())
    }

    fn is_blank(&self, column: usize) -> bool {
        self.cells(column).next().is_none()
    }

    /// A message names a column by its first cell.
    fn first_cell(&self, column: usize) -> String {
        let heading = Some(self.heading(column)).filter(|heading| !heading.is_empty());
        excerpt(heading.or(self.cells(column).next()).unwrap_or_default(), 40)
    }

    /// Sends the columns after those that have a target to this line's, from `left` on.
    fn place_in_turn(&mut self, sheet: &Sheet, line: Line, left: usize) -> Result<(), Message> {
        for (column, to) in (self.targets.len()..self.width).zip(left..) {
            let target = line.cell(to, &sheet.draft, sheet.seats);
            if target.is_none() && !self.is_blank(column) {
                let room = self.targets.iter().rposition(Option::is_some).map_or(0, |last| last + 1);
                return Err(message!("paste-too-wide", cells = self.width, room));
            }
            self.targets.push(target);
        }
        Ok(())
    }

    fn is_left_out(&self, column: usize) -> bool {
        self.targets[column].is_none() && !self.is_blank(column)
    }

    fn note_left_out(&mut self, column: usize) {
        if self.is_left_out(column) {
            self.notes.push(message!("note-paste-left-out", first = self.first_cell(column)));
        }
    }
}

/// Text that is no number and no tick.
fn is_word(cell: &str) -> bool {
    let has_sign = cell.trim().strip_prefix(['-', '−']).is_some_and(|rest| read_typed_number(rest).is_ok());
    !cell.trim().is_empty() && !has_sign && read_typed_number(cell).is_err() && read_typed_tick(cell).is_err()
}

fn folded(text: &str) -> String {
    text.trim().to_lowercase()
}

/// Whether it is a usual heading for this column. What follows in brackets, such as a currency, is passed over.
fn is_heading(cell: &str, column: &str) -> bool {
    let heading = folded(cell.split('(').next().unwrap_or_default());
    say!("paste-headings", column).split(", ").any(|word| word == heading)
}
