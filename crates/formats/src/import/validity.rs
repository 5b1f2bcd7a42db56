//! Which rows count. Those that a column marks as invalid are never counted in silence.

use super::columns;
use super::prelude::*;
use crate::read_typed_tick;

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
pub fn keep_rows(table: &mut BallotTable, import: &mut Import) -> Result<(), Refusal> {
    // A table of projects tells which single votes belong to the contest.
    let has_one_contest = import.roster.is_listed && table.has(&[Role::Item]);
    let BallotTable { columns, body, .. } = table;
    let mut wanted: IndexMap<usize, Vec<&str>> = IndexMap::new();
    for (name, value) in &import.hints.only {
        let column = columns::named(columns, name).map_err(|refusal| refusal.asking(Question::Rows))?;
        wanted.entry(column).or_default().push(value);
    }
    for (&column, kept) in &wanted {
        let (heading, wanted) = (excerpt(&columns[column].heading, 40), some_of(kept.iter().copied()));
        let (known, kept) =
            (some_of(values(body, column).into_keys()), Vec::from_iter(kept.iter().map(|it| fold(it))));
        let count = body.extract_if(.., |row| !kept.contains(&fold(row.cell(column)))).count();
        if body.is_empty() {
            let none = message!("rows-none", heading, wanted, known);
            return Err(Question::Rows.ask(none));
        } else if count > 0 {
            import.note(message!("notice-rows-left-out", count, heading, wanted));
        }
    }

    let open = positions(columns, |column| column.role() == Role::Skip && !column.is_told);
    let mut open = open.into_iter().filter(|at| !wanted.contains_key(at));
    open.find_map(|at| doubt(&columns[at], at, body, has_one_contest)).map_or(Ok(()), Err)
}

/// Asks which rows count, if the column marks some as invalid or tells several contests apart.
fn doubt(column: &SheetColumn, at: usize, body: &[SheetRow], has_one_contest: bool) -> Option<Refusal> {
    let (values, heading) = (values(body, at), excerpt(&column.heading, 40));
    let (invalid, valid): (Vec<&str>, Vec<_>) = values.keys().partition(|value| marks_invalid(column, value));
    let only = |label, values: &[&str]| {
        let flag = |value| ("only".to_owned(), format!("@{}={value}", letters(at)));
        Reply { label, flags: values.iter().map(flag).collect() }
    };
    let (cause, mut replies) = if let Some(first) = invalid.first() {
        let count: usize = invalid.iter().map(|value| values[value].0).sum();
        let cause = message!("rows-invalid", count, heading, value = excerpt(first, 40));
        let reply = (!valid.is_empty()).then(|| only(message!("reply-valid-rows"), &valid));
        (Refusal::at(values[first].1, cause), Vec::from_iter(reply))
    } else if column.word == Some(Word::Contest) && valid.len() > 1 && !has_one_contest {
        let cause = message!("rows-of-contests", heading, known = some_of(valid.iter().copied()));
        let reply = |&value| only(message!("reply-value", value = excerpt(value, 40)), &[value]);
        (cause.into(), valid.iter().take(MOST_VALUES).map(reply).collect())
    } else {
        return None;
    };
    replies.push(only(message!("reply-all-rows"), &[valid, invalid].concat()));
    Some(Refusal { replies, ..cause.asking(Question::Rows) })
}

fn some_of<'a>(values: impl Iterator<Item = &'a str>) -> String {
    quoted(values.take(8))
}
