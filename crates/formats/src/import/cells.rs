//! What a cell holds: a tick, a number, a rank, a time or a word.

use foldhash::HashSet;

use super::{Word, fold, ordinals};
use crate::number::read_number;
use crate::{read_plain_number, read_typed_tick};

use model::election::Decimal;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CellKind {
    Tick,
    Blank,
    /// Such as "n/a" or "No opinion".
    Missing,
    Number,
    /// Such as "2nd choice".
    Place(u64),
    Word,
}

pub fn cell_kind(text: &str) -> CellKind {
    if text.len() > 40 {
        return CellKind::Word;
    }
    // Qualtrics' code for a question that was seen and not answered.
    if text == "-99" {
        return CellKind::Missing;
    }
    // A number that is refused is still a number, and its refusal says why.
    if !read_number(text).is_err_and(|cause| cause.id == "number-unreadable") {
        return CellKind::Number;
    }
    let folded = fold(text);
    match ordinals::place(&folded) {
        Some(place) => CellKind::Place(place),
        None if Word::NoAnswer.has(&folded) => CellKind::Missing,
        None => read_typed_tick(&folded)
            .map_or(CellKind::Word, |is_tick| if is_tick { CellKind::Tick } else { CellKind::Blank }),
    }
}

pub fn is_number(text: &str) -> bool {
    !text.trim().is_empty() && cell_kind(text) == CellKind::Number
}

/// Whether it is no tick, number or rank.
pub fn is_word(text: &str) -> bool {
    cell_kind(text) == CellKind::Word
}

/// The number or tick in a cell, or else 0. It serves to tell rows apart, and is never counted.
pub fn value(cell: &str) -> Decimal {
    match cell.parse::<u32>() {
        Ok(whole) => whole.into(),
        _ if cell.is_empty() => Decimal::ZERO,
        _ if read_typed_tick(cell) == Ok(true) => Decimal::ONE,
        _ => read_plain_number(cell).unwrap_or_default(),
    }
}

/// The marks that some cells hold.
#[derive(Default)]
pub struct Scale {
    texts: HashSet<String>,
    /// The greatest number, if there are any.
    top: Option<Decimal>,
    has_fractions: bool,
}

impl Scale {
    pub fn of<'a>(cells: impl Iterator<Item = &'a str>) -> Self {
        let mut scale = Self::default();
        for cell in HashSet::from_iter(cells) {
            scale.texts.insert(fold(cell));
            if cell_kind(cell) == CellKind::Number {
                scale.top = scale.top.max(Some(value(cell)));
                scale.has_fractions |= !value(cell).is_whole();
            }
        }
        scale
    }

    /// Whether the cell is a number that no voter would give: over twice the greatest, or unlike ticks or whole numbers.
    pub fn rules_out(&self, cell: &str) -> bool {
        let top = self.top.filter(|&top| top > Decimal::ONE);
        let is_near =
            top.is_some_and(|top| value(cell) <= top * 2 && (self.has_fractions || value(cell).is_whole()));
        cell_kind(cell) == CellKind::Number && !self.fits(cell) && !is_near
    }

    /// Whether the cell could stand among them.
    pub fn fits(&self, cell: &str) -> bool {
        let is_in_range = || Some(value(cell)) <= self.top && (self.has_fractions || value(cell).is_whole());
        self.texts.contains(&fold(cell)) || (cell_kind(cell) == CellKind::Number && is_in_range())
    }
}

/// Such as "undervote" where a name could stand.
pub fn is_no_project(label: &str) -> bool {
    let folded = fold(label);
    Word::NoAnswer.has(&folded) || Word::NoProject.has(&folded)
}

/// A moment since 1995 as a spreadsheet counts it, where the cell has lost its format.
fn is_serial_time(text: &str) -> bool {
    text.split_once(['.', ',']).is_some_and(|(days, part)| {
        days.parse().is_ok_and(|days: u32| (35_000..60_000).contains(&days))
            && part.len() > 2
            && part.bytes().all(|byte| byte.is_ascii_digit())
    })
}

pub fn is_time(text: &str) -> bool {
    let has_clock =
        text.as_bytes().windows(4).any(|four| matches!(four, [b'0'..=b'9', b':', b'0'..=b'9', b'0'..=b'9']));
    let is_date =
        |mark| text.split(mark).count() == 3 && text.split(mark).all(|part| part.parse::<u16>().is_ok());
    text.starts_with(|c: char| c.is_ascii_digit())
        && (has_clock
            || is_serial_time(text)
            || is_date('-')
            || is_date('/')
            || (is_date('.') && read_number(text).is_err()))
}

pub fn is_email(text: &str) -> bool {
    !text.contains(' ')
        && text.split_once('@').is_some_and(|(name, host)| !name.is_empty() && host.contains('.'))
}
