//! What the cells of a grid mean: ticks, numbers, ranks, or words that need points.

use foldhash::HashSet;
use indexmap::IndexMap;

use super::Import;
use super::ballots::Notation;
use super::ordinals;
use super::words::{Word, fold};
use crate::amounts::{WrittenAmount, decimal_mark};
use crate::number::read_number;
use crate::{DecimalMark, Question, Refusal, read_typed_tick};
use i18n::{excerpt, message};
use model::election::Decimal;

/// More different words than this are no scale of answers.
const MOST_ANSWERS: usize = 30;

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

/// The number or tick in a cell, or else 0. It serves to tell rows apart, and is never counted.
pub fn value(cell: &str) -> Decimal {
    match cell.parse::<u32>() {
        Ok(whole) => whole.into(),
        _ if cell.is_empty() => Decimal::ZERO,
        _ if read_typed_tick(cell) == Ok(true) => Decimal::ONE,
        _ => read_number(cell)
            .ok()
            .and_then(|number| number.with(Some(DecimalMark::Point)))
            .unwrap_or_default(),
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

/// Each different text in the cells, with the line where it first stands.
#[derive(Default)]
pub struct Texts<'a> {
    lines: IndexMap<&'a str, usize, foldhash::fast::RandomState>,
    /// Whether its numbers are codes for answers, which need points as words do.
    are_codes: bool,
}

/// The value of each text.
pub struct Values<'a> {
    texts: Texts<'a>,
    values: Vec<Decimal>,
    pub notation: Notation,
}

impl Values<'_> {
    pub fn of(&self, text: &str) -> Decimal {
        self.texts.lines.get_index_of(text).map_or(Decimal::ZERO, |at| self.values[at])
    }
}

impl<'a> Texts<'a> {
    pub fn add(&mut self, text: &'a str, line: usize) {
        self.lines.entry(text).or_insert(line);
    }

    /// A numeric export may write 1 for yes and 2 for no.
    pub fn doubt_codes(&mut self) {
        self.are_codes = self.lines.len() == 2 && ["1", "2"].iter().all(|code| self.lines.contains_key(code));
    }

    pub fn settle(self, import: &mut Import) -> Result<Values<'a>, Refusal> {
        let answers: Vec<_> =
            import.hints.answers.iter().map(|(word, points)| (fold(word), *points)).collect();
        let answer = |text: &str| Some(answers.iter().rfind(|(word, _)| *word == fold(text))?.1);
        // On paper a cross is a vote. Beside check marks it is a no.
        let has_checks = self.lines.keys().any(|text| text.starts_with(['✓', '✔', '✅', '☑']));
        // An x beside them could be either, unless something else says no.
        let has_noes = self.lines.keys().any(|text| cell_kind(text) == CellKind::Blank);
        let is_doubtful =
            |text: &str| (has_checks && !has_noes && ["x", "X", "×"].contains(&text)) || self.are_codes;
        let kind = |text: &&str| match answer(text) {
            Some(_) => CellKind::Word,
            None if import.hints.ignores(text) => CellKind::Missing,
            None if has_checks && ["✗", "✘", "✖"].contains(&text.trim_end_matches('\u{fe0f}')) => {
                CellKind::Blank
            }
            None if is_doubtful(text) => CellKind::Word,
            None => cell_kind(text),
        };
        let marks: Vec<_> = self.lines.keys().map(kind).collect();
        let mut values = vec![Decimal::ZERO; marks.len()];

        let mut numbers = Vec::new();
        for (at, (text, &line)) in
            self.lines.iter().enumerate().filter(|(at, _)| marks[*at] == CellKind::Number)
        {
            numbers.push((at, WrittenAmount::read(text, line, |cause| message!("in-vote", cause = cause))?));
        }
        let decimal =
            decimal_mark(numbers.iter().map(|(_, number)| number), import.hints.decimal, import.notices);
        for (at, number) in &numbers {
            values[*at] = number.value(decimal)?;
        }

        let has_numbers = values.iter().any(|&value| !value.is_zero() && value != Decimal::ONE);
        let (has_places, has_words) =
            (marks.iter().any(|mark| matches!(mark, CellKind::Place(_))), marks.contains(&CellKind::Word));
        // Beside "Maybe" or a 3, it is not known what "Yes" is worth.
        let is_answer = |mark| {
            mark == CellKind::Word || (mark == CellKind::Tick && (has_words || has_numbers || has_places))
        };
        let (mut words, mut unknown) = (IndexMap::new(), Vec::new());
        for (at, (&text, &line)) in self.lines.iter().enumerate() {
            match marks[at] {
                mark if is_answer(mark) => {
                    let points = answer(text);
                    values[at] = points.unwrap_or_default();
                    if words.insert(fold(text), (text.to_owned(), points)).is_none() && points.is_none() {
                        unknown.push((mark != CellKind::Word, line, text));
                    }
                }
                CellKind::Missing => import
                    .notices
                    .push(message!("notice-missing", text = text, line = line.to_string()).into()),
                CellKind::Tick => values[at] = Decimal::ONE,
                CellKind::Place(place) => values[at] = Decimal::whole(place),
                CellKind::Blank if has_words => {
                    _ = words.insert(fold(text), (text.to_owned(), Some(Decimal::ZERO)))
                }
                _ => {}
            }
        }
        import.preview.answers = words.into_values().take(MOST_ANSWERS).collect();
        unknown.sort_unstable();
        if let Some(&(_, line, _)) = unknown.first() {
            let listed: Vec<_> =
                unknown.iter().take(8).map(|(.., text)| format!("“{}”", excerpt(text, 40))).collect();
            let cause = message!("answers-needed", count = unknown.len(), words = listed.join(", "));
            return Err(Refusal::at(line, cause).asking(Question::Answers));
        }
        // A sign for a gap leaves it open whether the numbers are ranks.
        let has_worded_points =
            marks.iter().zip(&values).any(|(&mark, value)| is_answer(mark) && !value.is_zero());
        let notation = match values.iter().all(|&value| value.is_zero() || value == Decimal::ONE) {
            _ if has_places => Notation::Ranks,
            true => Notation::Ticks,
            false if has_worded_points => Notation::Points,
            false => Notation::Numbers,
        };
        Ok(Values { texts: self, values, notation })
    }
}
