//! Which rows count. Those that a column marks as invalid are never counted in silence.

use indexmap::IndexMap;

use super::Import;
use super::columns::{self, Role, SheetColumn};
use super::words::{Word, fold, words};
use crate::sheet::SheetRow;
use crate::{Question, Refusal, Reply, letters, read_typed_tick};
use i18n::{excerpt, message};

/// A column that sorts rows into more groups than this is not offered for choosing them.
pub const MOST_VALUES: usize = 12;

fn is_short(text: &str) -> bool {
    text.len() < 60 && words(text).len() <= 4
}

fn says_invalid(text: &str) -> bool {
    let is_negated = Word::Negation.is_in(text) && (Word::Valid.is_in(text) || Word::AmountOf.is_in(text));
    is_short(text) && (Word::Invalid.is_in(text) || is_negated)
}

fn says_valid(text: &str) -> bool {
    is_short(text) && Word::Valid.is_in(text) && !says_invalid(text)
}

/// Whether its heading or its cells are about ballots being valid.
pub fn is_status(column: &SheetColumn) -> bool {
    let is_about_validity = |text: &str| says_valid(text) || says_invalid(text);
    let is_headed = words(&column.heading).len() <= 3 && is_about_validity(&column.heading);
    (is_headed && column.cells.iter().all(|cell| read_typed_tick(cell).is_ok()))
        || column.is_mostly(is_about_validity)
}

fn marks_invalid(column: &SheetColumn, value: &str) -> bool {
    let is_ticked = read_typed_tick(value).ok();
    says_invalid(value)
        || (says_invalid(&column.heading) && is_ticked == Some(true))
        || (says_valid(&column.heading)
            && (is_ticked == Some(false) || (value.is_empty() && !column.cells.is_empty())))
        || (Word::Status.is_in(&column.heading) && Word::Suspect.is_in(value))
        // Qualtrics' numeric export writes 0 for a real answer.
        || (column.heading == "Response Type" && value.parse().is_ok_and(|code: u32| code > 0))
        || (!value.is_empty() && !says_valid(value) && column.is_mostly(says_valid))
}

/// Each different cell of a column, the empty one too, with the number of its rows and the line of the first.
fn values<'a>(body: &[SheetRow<'a>], column: usize) -> IndexMap<&'a str, (usize, usize)> {
    let mut values = IndexMap::new();
    body.iter().for_each(|row| values.entry(row.cell(column)).or_insert((0, row.line)).0 += 1);
    values
}

/// Keeps the rows that `--only` names, and asks about those that look invalid or of another contest.
pub fn keep_rows(
    columns: &[SheetColumn],
    body: &mut Vec<SheetRow>,
    import: &mut Import,
) -> Result<(), Refusal> {
    let mut wanted: IndexMap<usize, Vec<&str>> = IndexMap::new();
    for (name, value) in &import.hints.only {
        wanted
            .entry(columns::named(columns, name).map_err(|refusal| refusal.asking(Question::Rows))?)
            .or_default()
            .push(value);
    }
    for (&column, kept) in &wanted {
        let (heading, before, folded) = (
            excerpt(&columns[column].heading, 40),
            body.len(),
            Vec::from_iter(kept.iter().map(|value| fold(value))),
        );
        let known = quoted(values(body, column).into_keys());
        body.retain(|row| folded.contains(&fold(row.cell(column))));
        if body.is_empty() {
            let none = message!(
                "rows-none",
                heading = heading,
                wanted = quoted(kept.iter().copied()),
                known = known
            );
            return Err(Refusal::from(none).asking(Question::Rows));
        }
        if body.len() < before {
            let left_out = message!(
                "notice-rows-left-out",
                count = before - body.len(),
                heading = heading,
                wanted = quoted(kept.iter().copied())
            );
            import.notices.push(left_out.into());
        }
    }
    let has_items = columns.iter().any(|column| column.role() == Role::Item);
    for (at, column) in columns
        .iter()
        .enumerate()
        .filter(|(at, column)| column.role() == Role::Skip && !column.is_told && !wanted.contains_key(at))
    {
        let values = values(body, at);
        let (invalid, valid): (Vec<_>, Vec<_>) =
            values.iter().partition(|(value, _)| marks_invalid(column, value));
        let heading = excerpt(&column.heading, 40);
        let (cause, line) = match invalid.first() {
            Some((value, (_, line))) => {
                let count: usize = invalid.iter().map(|(_, (rows, _))| rows).sum();
                (
                    message!("rows-invalid", count = count, heading = heading, value = excerpt(value, 40)),
                    Some(*line),
                )
            }
            None if column.word == Some(Word::Contest)
                && values.len() > 1
                && !(has_items && import.roster.is_listed) =>
            {
                (
                    message!("rows-of-contests", heading = heading, known = quoted(values.keys().copied())),
                    None,
                )
            }
            None => continue,
        };
        let only = |label, values: &[(&&str, _)]| {
            let pair = |(value, _): &(&&str, _)| ("only".to_owned(), format!("@{}={value}", letters(at)));
            Reply { label, flags: values.iter().map(pair).collect() }
        };
        let mut replies = match (invalid.is_empty(), valid.is_empty()) {
            (true, _) => Vec::from_iter(
                valid
                    .chunks(1)
                    .take(MOST_VALUES)
                    .map(|one| only(message!("reply-value", value = excerpt(one[0].0, 40)), one)),
            ),
            (false, true) => Vec::new(),
            (false, false) => vec![only(message!("reply-valid-rows"), &valid)],
        };
        replies.push(only(message!("reply-all-rows"), &[valid, invalid].concat()));
        return Err(Refusal { message: cause, line, question: Some(Question::Rows), replies });
    }
    Ok(())
}

fn quoted<'a>(values: impl Iterator<Item = &'a str>) -> String {
    Vec::from_iter(values.take(8).map(|value| format!("“{}”", excerpt(value, 40)))).join(", ")
}
