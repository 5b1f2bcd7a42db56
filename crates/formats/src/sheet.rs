//! A table's cells as text, whichever file they came from. Only filled cells take room.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::records::{CellRow, Records};
use super::{Notice, Tally};
use i18n::{Message, message};

/// A spreadsheet's own limit, which is more than there can be projects.
pub const MOST_COLUMNS: usize = 16_384;
/// No table within the size limit has more as plain text.
const MOST_CELLS: usize = 50_000_000;
const MOST_TEXT_MIB: usize = 500;
const SEPARATORS: [char; 4] = ['\t', ';', ',', '|'];
const ROWS_SAMPLED: usize = 200;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Sheet {
    pub name: String,
    text: String,
    /// Each filled cell's column, and its end in `text`.
    cells: Vec<(u32, u32)>,
    /// Each filled row's line, and its first cell.
    rows: Vec<(u32, u32)>,
    /// The lines that go on with a cell begun above them.
    inner_lines: Vec<u32>,
    /// The line and column of each cell that has its text from a merged cell above it, in reading order.
    merged_up: Vec<(u32, u32)>,
    width: usize,
}

/// A row that has at least one filled cell.
#[derive(Clone, Copy)]
pub struct SheetRow<'a> {
    pub line: usize,
    text: &'a str,
    start: u32,
    cells: &'a [(u32, u32)],
}

impl<'a> SheetRow<'a> {
    fn text_of(self, at: usize) -> &'a str {
        let start = at.checked_sub(1).map_or(self.start, |before| self.cells[before].1);
        &self.text[start as usize..self.cells[at].1 as usize]
    }

    pub(crate) fn cell(self, column: usize) -> &'a str {
        let found = self.cells.binary_search_by_key(&column, |(column, _)| *column as usize);
        found.map_or("", |at| self.text_of(at))
    }

    /// Its first filled cell.
    pub fn first(self) -> &'a str {
        self.text_of(0)
    }

    /// Each filled cell with its column.
    pub(crate) fn cells(self) -> impl ExactSizeIterator<Item = (usize, &'a str)> + Clone {
        (0..self.cells.len()).map(move |at| (self.cells[at].0 as usize, self.text_of(at)))
    }
}

impl Sheet {
    pub(crate) fn named(name: String) -> Self {
        Self { name, ..Self::default() }
    }

    /// Cells must come in reading order.
    pub(crate) fn push(&mut self, line: usize, column: usize, text: &str) -> Result<(), Message> {
        let text = text.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}'));
        if text.is_empty() {
            return Ok(());
        }
        if column >= MOST_COLUMNS {
            return Err(message!("table-too-wide", limit = MOST_COLUMNS));
        }
        let (line, column) = (u32::try_from(line).map_err(|_| message!("workbook-damaged"))?, column as u32);
        match self.rows.last().zip(self.cells.last()) {
            Some(((last_line, _), (last_column, _))) if (*last_line, *last_column) >= (line, column) => {
                return Err(message!("workbook-damaged"));
            }
            Some(((last_line, _), _)) if *last_line == line => {}
            _ => self.rows.push((line, self.cells.len() as u32)),
        }
        Self::check_room(self.cells.len() + 1, self.text.len() + text.len())?;
        self.text.push_str(text);
        self.cells.push((column, self.text.len() as u32));
        self.width = self.width.max(column as usize + 1);
        Ok(())
    }

    /// Repeats a merged cell in each row below it that holds anything. Each range is a column and its lines.
    pub fn with_merged(self, mut ranges: Vec<(usize, RangeInclusive<usize>)>) -> Result<Self, Message> {
        ranges.retain(|(_, lines)| lines.start() < lines.end());
        if ranges.is_empty() {
            return Ok(self);
        }
        ranges.sort_unstable_by_key(|(_, lines)| std::cmp::Reverse(*lines.start()));
        let (mut sheet, mut open) = (Self::named(self.name.clone()), BTreeMap::new());
        for row in self.rows() {
            open.retain(|_, &mut (end, _)| end >= row.line);
            let mut cells = BTreeMap::from_iter(row.cells());
            for (&column, &(_, text)) in &open {
                cells.insert(column, text);
                sheet.merged_up.push((row.line as u32, column as u32));
            }
            cells.into_iter().try_for_each(|(column, text)| sheet.push(row.line, column, text))?;
            while let Some((column, lines)) = ranges.pop_if(|(_, lines)| *lines.start() <= row.line) {
                if *lines.start() == row.line && !row.cell(column).is_empty() {
                    open.insert(column, (*lines.end(), row.cell(column)));
                }
            }
        }
        Ok(sheet)
    }

    pub(crate) fn is_merged_up(&self, line: usize, column: usize) -> bool {
        self.merged_up.binary_search(&(line as u32, column as u32)).is_ok()
    }

    /// How many cells are filled, and the bytes that they hold.
    pub fn size(&self) -> (usize, usize) {
        (self.cells.len(), self.text.len())
    }

    pub(crate) fn check_room(cells: usize, bytes: usize) -> Result<(), Message> {
        if cells > MOST_CELLS || bytes > MOST_TEXT_MIB << 20 {
            return Err(message!("table-too-large", cells = MOST_CELLS, limit = MOST_TEXT_MIB));
        }
        Ok(())
    }

    pub(crate) fn width(&self) -> usize {
        self.width
    }

    pub(crate) fn row(&self, at: usize) -> Option<SheetRow<'_>> {
        let &(line, first) = self.rows.get(at)?;
        let end = self.rows.get(at + 1).map_or(self.cells.len(), |(_, next)| *next as usize);
        let start = first.checked_sub(1).map_or(0, |before| self.cells[before as usize].1);
        let cells = &self.cells[first as usize..end];
        Some(SheetRow { line: line as usize, text: &self.text, start, cells })
    }

    pub(crate) fn rows(&self) -> Vec<SheetRow<'_>> {
        (0..self.rows.len()).filter_map(|at| self.row(at)).collect()
    }

    /// Reads CSV or TSV, with whichever separator gives the most regular table.
    pub(crate) fn from_text(text: &str, notices: &mut Vec<Notice>) -> Result<Self, Message> {
        // Excel's way to name the separator.
        let named = text.trim_start_matches('"').strip_prefix("sep=").and_then(|rest| rest.chars().next());
        let named = named.filter(|named| SEPARATORS.contains(named));
        let mut records = Records::of_table(text, named.unwrap_or_else(|| likeliest_separator(text)));
        if named.is_some() {
            records.next();
        }
        let (mut sheet, mut record, mut stray_quotes) =
            (Self::default(), CellRow::default(), Tally::default());
        while records.read_into(&mut record) {
            stray_quotes.add_if(record.has_stray_quote, record.line);
            let is_rule = record.cells.iter().all(|cell| cell.is_empty() || is_decoration(cell));
            for (column, cell) in record.cells.iter().enumerate().filter(|_| !is_rule) {
                sheet.push(record.line, column, cell)?;
            }
            sheet.inner_lines.extend((record.line + 1..records.line).map(|line| line as u32));
        }
        stray_quotes.report(notices, |count, line| message!("notice-stray-quote", count, line));
        Ok(sheet)
    }

    /// Whether a wholly empty row lies between two rows.
    pub(crate) fn has_gap(&self, above: SheetRow, below: SheetRow) -> bool {
        let inner_before = |line: usize| self.inner_lines.partition_point(|&inner| (inner as usize) < line);
        below.line - above.line > 1 + inner_before(below.line) - inner_before(above.line)
    }
}

/// A fence or a rule, as around a table that was copied from a chat or a Markdown page.
pub fn is_decoration(text: &str) -> bool {
    text.starts_with("```") || (text.contains("---") && text.bytes().all(|byte| b"-: ".contains(&byte)))
}

pub fn likeliest_separator(text: &str) -> char {
    let regularity = |&separator: &char| {
        let rows = Records::of_table(text, separator).take(ROWS_SAMPLED);
        let mut widths: Vec<_> = rows.filter(|row| !row.has_stray_quote).map(|row| row.cells.len()).collect();
        widths.retain(|&width| width > 1);
        widths.sort_unstable();
        (widths.len(), widths.chunk_by(|one, other| one == other).map(<[_]>::len).max())
    };
    // Of equals, the last is the greatest.
    SEPARATORS.into_iter().rev().max_by_key(regularity).filter(|best| regularity(best).0 > 0).unwrap_or('\t')
}

/// The cells that a spreadsheet puts on the clipboard, with the empty ones.
pub fn pasted_block(text: &str) -> Vec<Vec<String>> {
    block(text, '\t')
}

/// The same for a table that was pasted, or saved as CSV.
pub fn cells_of(text: &str) -> Vec<Vec<String>> {
    block(
        text,
        if text.lines().next().is_some_and(|first| first.contains('\t')) {
            '\t'
        } else {
            likeliest_separator(text)
        },
    )
}

fn block(text: &str, separator: char) -> Vec<Vec<String>> {
    let text = text.strip_suffix('\n').map_or(text, |text| text.strip_suffix('\r').unwrap_or(text));
    let (mut records, mut block, mut line) = (Records::of_table(text, separator), Vec::new(), 1);
    let empty_rows = |block: &mut Vec<_>, count| {
        let width = text.lines().next().map_or(0, |first| first.matches(separator).count()) + 1;
        block.extend(std::iter::repeat_n(vec![String::new(); width], count));
    };
    while let Some(record) = records.next() {
        empty_rows(&mut block, record.line - line);
        block.push(record.cells.into_iter().map(String::from).collect());
        line = records.line;
    }
    empty_rows(&mut block, records.line - line);
    block
}

/// A column's name in a spreadsheet: A, B, … Z, AA, AB, …
pub fn letters(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    if column < 26 { last.into() } else { format!("{}{last}", letters(column / 26 - 1)) }
}
