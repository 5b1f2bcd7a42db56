//! The part of workbooks that needs the large libraries.

use std::io::{self, Read};

use super::Task;
use crate::MOST_UNPACKED_MIB;
use crate::amounts::unmistakable;
use crate::archive::{self, Archive};
use crate::packed::encoded;
use crate::sheet::Sheet;
use i18n::{Message, message};

mod ods;
mod xlsx;

/// Spreadsheets keep this many digits of a number. The rest is noise from binary fractions.
const DIGITS_KEPT: usize = 15;

pub fn work(task: &[u8]) -> Vec<u8> {
    match postcard::from_bytes(task) {
        Ok(Task::Read(bytes)) => encoded(&read(bytes)),
        Ok(Task::Write(tables)) => encoded(&xlsx::write(&tables)),
        Err(_) => Vec::new(),
    }
}

fn damaged<Cause>(_: Cause) -> Message {
    message!("workbook-damaged")
}

fn read(bytes: &[u8]) -> Result<Vec<Sheet>, Message> {
    let mut archive = archive::open(bytes).map_err(damaged)?;
    check_unpacked_size(&mut archive)?;
    if archive.index_for_name("content.xml").is_some() {
        ods::read(&mut archive)
    } else if archive.index_for_name("[Content_Types].xml").is_some() {
        xlsx::read(bytes)
    } else {
        Err(message!("file-packed"))
    }
}

/// An archive can lie about its sizes, so each part is also unpacked, to nowhere.
fn check_unpacked_size(archive: &mut Archive) -> Result<(), Message> {
    let mut room = MOST_UNPACKED_MIB << 20;
    for at in 0..archive.len() {
        let part = archive.by_index(at).map_err(damaged)?;
        let size = match part.size() {
            stated if stated > room => stated,
            _ => io::copy(&mut part.take(room + 1), &mut io::sink()).map_err(damaged)?,
        };
        room = room.checked_sub(size).ok_or(message!("workbook-too-large", limit = MOST_UNPACKED_MIB))?;
    }
    Ok(())
}

/// The limits hold for all sheets together. `more` is the cells and bytes that are about to be added.
fn check_room(sheets: &[Sheet], more: (usize, usize)) -> Result<(), Message> {
    let (cells, bytes) = sheets
        .iter()
        .map(Sheet::size)
        .fold(more, |sum, size| (sum.0.saturating_add(size.0), sum.1.saturating_add(size.1)));
    Sheet::check_room(cells, bytes)
}

fn number_text(number: f64) -> String {
    let rounded: f64 = format!("{number:.*e}", DIGITS_KEPT - 1).parse().unwrap_or(number);
    unmistakable(if number.fract() == 0.0 { number } else { rounded }.to_string())
}
