//! What the marks on ballots are worth: ticks, numbers, ranks, or words that need points.

use super::prelude::*;
use crate::amounts::{WrittenAmount, decimal_mark};

/// More different words than this are no scale of answers.
const MOST_ANSWERS: usize = 30;

/// Each different text in the cells, with what it stands for.
pub struct Values<'a>(IndexMap<&'a str, Mark, foldhash::fast::RandomState>);

struct Mark {
    /// Where it first stands.
    line: usize,
    kind: CellKind,
    value: Decimal,
}

impl<'a> Values<'a> {
    /// Takes the cells with their lines. `may_be_codes` tells that a numeric export could have 1 for yes and 2 for no.
    pub fn read(
        cells: impl Iterator<Item = (usize, &'a str)>,
        may_be_codes: bool,
        import: &mut Import,
    ) -> Result<(Self, Notation), Refusal> {
        let (hints, mut marks) = (import.hints, IndexMap::default());
        for (line, text) in cells {
            marks.entry(text).or_insert_with(|| Mark { line, kind: cell_kind(text), value: Decimal::ZERO });
        }
        let are_codes =
            may_be_codes && marks.len() == 2 && marks.keys().all(|text| ["1", "2"].contains(text));
        // On paper a cross is a vote. Beside check marks it is a no.
        let has_checks = marks.keys().any(|text| text.starts_with(['✓', '✔', '✅', '☑']));
        let is_cross = |text: &str| ["✗", "✘", "✖"].contains(&text.trim_end_matches('\u{fe0f}'));
        // An x beside them could be either, unless something else says no.
        let doubts_x = has_checks && marks.values().all(|mark| mark.kind != CellKind::Blank);
        let mut numbers = Vec::new();
        for (&text, mark) in &mut marks {
            mark.kind = match mark.kind {
                _ if hints.points_for(text).is_some() => CellKind::Word,
                _ if hints.ignores(text) => CellKind::Missing,
                _ if has_checks && is_cross(text) => CellKind::Blank,
                _ if are_codes || (doubts_x && ["x", "X", "×"].contains(&text)) => CellKind::Word,
                kind => kind,
            };
            if mark.kind == CellKind::Number {
                let number = WrittenAmount::read(text, mark.line, |cause| message!("in-vote", cause))?;
                numbers.push((mark, number));
            }
        }
        let decimal = decimal_mark(numbers.iter().map(|(_, number)| number), hints.decimal, import.notices);
        for (mark, number) in numbers {
            mark.value = number.value(decimal)?;
        }

        let is_no_tick = |mark: &Mark| !mark.value.is_zero() && mark.value != Decimal::ONE;
        let has_places = marks.values().any(|mark| matches!(mark.kind, CellKind::Place(_)));
        let has_words = marks.values().any(|mark| mark.kind == CellKind::Word);
        // Beside "Maybe" or a 3, it is not known what "Yes" is worth.
        let are_ticks_words = has_words || has_places || marks.values().any(is_no_tick);
        let is_answer = |kind| kind == CellKind::Word || (kind == CellKind::Tick && are_ticks_words);
        let (mut words, mut unknown) = (IndexMap::new(), Vec::new());
        for (&text, Mark { line, kind, value }) in &mut marks {
            let mut list = |points| words.insert(fold(text), (text.to_owned(), points)).is_none();
            match *kind {
                kind if is_answer(kind) => {
                    let points = hints.points_for(text);
                    *value = points.unwrap_or_default();
                    if list(points) && points.is_none() {
                        unknown.push((kind != CellKind::Word, *line, text));
                    }
                }
                CellKind::Missing => import.note(message!("notice-missing", text, line = line.to_string())),
                CellKind::Tick => *value = Decimal::ONE,
                CellKind::Place(place) => *value = Decimal::whole(place),
                CellKind::Blank if has_words => _ = list(Some(Decimal::ZERO)),
                _ => {}
            }
        }
        import.preview.answers = words.into_values().take(MOST_ANSWERS).collect();
        unknown.sort_unstable();
        if let Some(&(_, line, _)) = unknown.first() {
            let words = quoted(unknown.iter().take(8).map(|&(.., text)| text));
            let cause = message!("answers-needed", count = unknown.len(), words);
            return Err(Refusal::at(line, cause).asking(Question::Answers));
        }
        // A sign for a gap leaves it open whether the numbers are ranks.
        let has_worded_points = marks.values().any(|mark| is_answer(mark.kind) && !mark.value.is_zero());
        let notation = match marks.values().any(is_no_tick) {
            _ if has_places => Notation::Ranks,
            false => Notation::Ticks,
            true if has_worded_points => Notation::Points,
            true => Notation::Numbers,
        };
        Ok((Self(marks), notation))
    }

    pub fn of(&self, text: &str) -> Decimal {
        self.0.get(text).map_or(Decimal::ZERO, |mark| mark.value)
    }
}
