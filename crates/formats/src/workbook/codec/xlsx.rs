//! Excel's workbooks.

use std::collections::BTreeMap;
use std::io::Cursor;

use calamine::{DataRef, Dimensions, Reader, SheetType, SheetVisible, Xlsx};
use rust_xlsxwriter::{Format, Workbook, Worksheet, XlsxError, cell_autofit_width};

use super::{DIGITS_KEPT, check_room, damaged, number_text};
use crate::sheet::Sheet;
use crate::table::{ExportTable, Value};
use i18n::{Message, message};

const MOST_CHARACTERS_A_CELL: usize = 32_000;
const WIDEST_COLUMN_PIXELS: u32 = 400;
/// A column is as wide as its widest cell in this many rows.
const ROWS_MEASURED: u32 = 1000;

/// It goes cell by cell, since a whole range would take room for every empty cell too.
pub fn read(bytes: &[u8]) -> Result<Vec<Sheet>, Message> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut sheets = Vec::new();
    for found in workbook.sheets_metadata().to_vec() {
        if (found.typ, found.visible) != (SheetType::WorkSheet, SheetVisible::Visible) {
            continue;
        }
        let merged = workbook.merge_cells_by_sheet_name(&found.name).map_err(damaged)?;
        let lines =
            |range: &Dimensions| range.start.0 as usize + 1..=(range.end.0 as usize).saturating_add(1);
        let merged = merged.iter().map(|range| (range.start.1 as usize, lines(range))).collect();
        let mut cells = workbook.worksheet_cells_reader(&found.name).map_err(damaged)?;
        let mut sheet = Sheet::named(found.name);
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            let (row, column) = cell.get_position();
            sheet.push((row as usize).saturating_add(1), column as usize, &text_of(cell.get_value()))?;
        }
        let sheet = sheet.with_merged(merged)?;
        check_room(&sheets, sheet.size())?;
        sheets.push(sheet);
    }
    Ok(sheets)
}

fn text_of(value: &DataRef) -> String {
    match value {
        DataRef::Empty => String::new(),
        DataRef::Int(number) => number.to_string(),
        DataRef::Float(number) => number_text(*number),
        DataRef::Bool(is_true) => is_true.to_string().to_uppercase(),
        DataRef::SharedString(text) => (*text).to_owned(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text.clone(),
        // Times are only ever dropped, so it is enough that this is known for one.
        DataRef::DateTime(_) => "0000-00-00 00:00".to_owned(),
        DataRef::Error(error) => error.to_string(),
    }
}

pub fn write(tables: &[ExportTable]) -> Result<Vec<u8>, Message> {
    build(tables)
        .map_err(|error| message!("workbook-unwritable", cause = error.to_string().trim_end_matches('.')))
}

/// Line breaks stay, and other control characters become spaces.
fn cell_text(text: &str) -> String {
    text.chars()
        .take(MOST_CHARACTERS_A_CELL)
        .map(|c| if c.is_control() && c != '\n' { ' ' } else { c })
        .collect()
}

/// A long sheet goes through a temporary file, since its cells would take gigabytes. A browser has no such file.
fn add_sheet(workbook: &mut Workbook, rows: usize) -> Result<&mut Worksheet, XlsxError> {
    match rows {
        #[cfg(not(target_arch = "wasm32"))]
        100_000.. => workbook.add_worksheet_with_low_memory(),
        _ => Ok(workbook.add_worksheet()),
    }
}

fn build(tables: &[ExportTable]) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    for table in tables {
        let sheet = add_sheet(&mut workbook, table.rows.len())?.set_name(&table.name)?;
        sheet.set_row_format(0, &Format::new().set_bold())?.set_freeze_panes(1, 0)?;
        let mut widths = BTreeMap::<u16, u32>::new();
        for (cells, row) in table.rows.iter().zip(0..) {
            let mut next = 0u16;
            for value in cells {
                let column = next;
                next = next.saturating_add(if let Value::Gap(cells) = value { *cells as u16 } else { 1 });
                let (text, is_number) = match value {
                    Value::Gap(_) => continue,
                    Value::Text(text) => (cell_text(text), false),
                    Value::Number(number) => (number.to_string(), true),
                };
                if row < ROWS_MEASURED {
                    let width = widths.entry(column).or_default();
                    *width = text.lines().map(cell_autofit_width).fold(*width, u32::max);
                }
                match is_number && text.replace('.', "").len() <= DIGITS_KEPT {
                    true => sheet.write_number(row, column, text.parse::<f64>().unwrap_or_default()),
                    false => sheet.write_string(row, column, text),
                }?;
            }
        }
        // The library's own fitting cannot see rows that have gone to a temporary file.
        for (column, width) in widths.into_iter().filter(|&(_, width)| width > 0) {
            sheet.set_column_autofit_width(column, width.min(WIDEST_COLUMN_PIXELS))?;
        }
    }
    workbook.save_to_buffer()
}
