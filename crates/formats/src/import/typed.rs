//! Typed ballots, a line each, with an optional count: `21: A, B`.

use std::collections::BTreeSet;

use super::headings::word;
use super::labels::{Label, scores};
use super::lists::{self, List};
use super::prelude::*;
use crate::amounts::read_voters;
use crate::number::currency_of;
use crate::sheet::is_decoration;

const LINES_SAMPLED: usize = 200;
const MOST_TITLE_LINES: usize = 3;

/// The lines that are not empty, with their numbers.
pub fn lines_of_text(text: &str) -> Vec<List<'_>> {
    let lines = text.split(if text.contains('\n') { '\n' } else { '\r' }).map(str::trim);
    let is_filled = |line: &str| !line.trim_matches([',', ';']).is_empty() && !is_decoration(line);
    (1..).zip(lines).filter(|(_, line)| is_filled(line)).collect()
}

/// Only a sheet of one column can hold typed lines.
pub fn lines_of_sheet<'a>(sheet: &'a Sheet) -> Option<Vec<List<'a>>> {
    let line = |row: SheetRow<'a>| Some((row.line, row.cells().next().filter(|_| row.cells().len() == 1)?.1));
    sheet.rows().into_iter().map(line).collect()
}

/// Splits `21: A, B`, `21x A, B` or Condorcet's `A > B * 21` into its count and list. A time such as `10:15 AM` has no count.
fn counted(line: &str) -> Option<(&str, &str)> {
    let is_whole = |count: &str| count.parse::<u64>().is_ok();
    if let Some((list, count)) = line.rsplit_once('*').filter(|(_, count)| is_whole(count.trim())) {
        return Some((count.trim(), list.trim()));
    }
    let times = line.split_once(' ').and_then(|(count, list)| Some((count.strip_suffix(['x', '×'])?, list)));
    let (count, list) = times.filter(|(count, _)| is_whole(count)).or(line.split_once(':'))?;
    let is_count =
        count.trim_start_matches('-').starts_with(|c: char| c.is_ascii_digit()) && is_number(count);
    let after_minutes = list.get(2..).unwrap_or_default();
    let is_clock = is_time(line)
        && list.starts_with(|c: char| c.is_ascii_digit())
        && after_minutes.starts_with([':', ' ']);
    (is_count && !is_clock).then(|| (count.trim(), list.trim()))
}

/// Splits `Ann: A, B`, `Ann - A, B` or `7. A, B` into who cast it and the list.
fn signed(line: &str) -> Option<(&str, &str)> {
    let number = line.split_once(' ').filter(|(number, _)| {
        number.strip_suffix(['.', ')']).is_some_and(|digits| digits.parse::<u32>().is_ok())
    });
    let name = || {
        let (sign, (name, list)) =
            [": ", " - ", " – "].into_iter().find_map(|sign| Some((sign, line.split_once(sign)?)))?;
        let is_plain = !name.contains([',', ';', '\t', '>', '=', '"'])
            && !list.contains(sign)
            && currency_of(list).is_none();
        is_plain.then_some((name, list))
    };
    number.or_else(name).filter(|_| counted(line).is_none())
}

/// Whether most lines start with a voter, each with another.
fn are_signed(lines: &[&str], roster: &Roster) -> bool {
    let voters = lines.iter().filter(|line| !roster.knows(line)).filter_map(|line| Some(signed(line)?.0));
    lines.len() > 2
        && 4 * BTreeSet::from_iter(voters.filter(|voter| !roster.knows(voter))).len() > 3 * lines.len()
}

fn is_comment(line: &str, roster: &Roster) -> bool {
    line.starts_with('#') && !is_mostly_known(line, roster)
}

fn has_signs(line: &str) -> bool {
    counted(line).is_some()
        || line.contains(" > ")
        || scores(line).is_some()
        || (line.contains('>') && !line.contains('<'))
}

fn names(line: &str) -> Vec<String> {
    let list = counted(line).map_or(line, |(_, list)| list);
    pieces(list).iter().map(|piece| fold(piece.text)).collect()
}

/// Whether the text is typed ballots, and not a table with a header.
pub fn is_typed(sheet: &Sheet, lines: &[List], Import { roster, hints, .. }: &Import) -> bool {
    if hints.header.is_some() || !hints.columns.is_empty() {
        return false;
    }
    let lines = lines.iter().map(|(_, line)| *line).filter(|line| !is_comment(line, roster));
    let lines = Vec::from_iter(lines.take(LINES_SAMPLED));
    let have_signs = || most(&lines, |line| has_signs(line));
    let rows = Vec::from_iter((0..LINES_SAMPLED).map_while(|at| sheet.row(at)));
    let has_header = rows.iter().take(MOST_TITLE_LINES + 2).any(|row| {
        let is_heading = |(_, cell): (usize, &str)| word(cell).is_some() && !roster.knows(cell);
        // Over lists of listed projects, a title is short and a header is as wide as they are.
        let is_unlisted = || row.cells().all(|(_, cell)| !is_mostly_known(cell, roster));
        let heads_lists = roster.is_listed && row.line == rows[0].line && row.cells().len() == sheet.width();
        row.cells().len() > 1
            && (row.cells().any(is_heading) || (heads_lists && is_unlisted() && !have_signs()))
    });
    // A number and a name at the start of every line, as in `12 Pool, Gym`, cannot be a header over rows.
    let starts_with_number = |line: &&str| {
        let (number, rest) = line.split_once(' ').unwrap_or_default();
        number.parse::<u32>().is_ok() && rest.starts_with(char::is_alphabetic)
    };
    if are_signed(&lines, roster) || (!has_header && lines.iter().all(starts_with_number)) {
        return true;
    }
    if most(&lines, |line| counted(line).is_some()) || has_header {
        return !has_header || lines.first().is_some_and(|line| counted(line).is_some());
    }
    // A table's rows may start with a gap, a time, or a voter whom no ballot names.

    let later = rows.iter().flat_map(|row| row.cells().skip(1));
    let later = BTreeSet::from_iter(later.flat_map(|(_, cell)| names(cell)));
    let voters = rows.iter().map(|row| row.cell(0)).filter(|first| {
        is_time(first) || !names(first).iter().any(|name| later.contains(name) || roster.knows(name))
    });
    let has_voters =
        rows.len() > 4 && 10 * BTreeSet::from_iter(voters).len() > 8 * rows.len() && !have_signs();
    let has_gaps = rows.iter().any(|row| row.cell(0).is_empty());
    let has_table_signs = lines.iter().any(|line| line.contains('\t') || line.matches('"').count() % 2 == 1);
    // A grid under numbered projects would also read as lists of those numbers.
    let width = |line: &str| line.matches([',', ';', '\t']).count();
    let is_marks = |line: &&str| width(line) == width(lines[0]) && !names(line).iter().any(|it| is_word(it));
    let is_grid = lines.len() > 1 && width(lines[0]) > 0 && lines[1..].iter().all(is_marks);
    if is_grid || (sheet.width() > 1 && (has_voters || has_gaps || has_table_signs)) {
        return false;
    }
    if roster.is_listed {
        // A first column of voters' names makes it a table.
        let starts_known = |line| is_mostly_known(line, roster) && labels(line, roster)[0].is_known;
        return most(&lines, |line| counted(line).is_some() || starts_known(line));
    }
    let titles = title_lines(&lines, roster);
    let recurs =
        |name: &String| is_word(name) && lines[titles + 1..].iter().any(|line| names(line).contains(name));
    have_signs() || lines.get(titles).is_some_and(|first| names(first).iter().any(recurs))
}

/// How many lines at the top are no ballots: they name nothing that the rest do, and do not look like them.
fn title_lines(lines: &[&str], roster: &Roster) -> usize {
    let have_signs = most(lines.iter().take(LINES_SAMPLED).skip(1), |line| has_signs(line));
    let is_title = |(at, line): &(usize, &&str)| {
        let later = || lines[at + 1..].iter().take(LINES_SAMPLED).flat_map(|line| names(line));
        let own = names(line);
        let is_named = own.iter().any(|name| roster.knows(name)) || later().any(|name| own.contains(&name));
        let is_prose = word(line).is_some() || line.ends_with([':', '?']);
        !has_signs(line) && !is_named && (roster.is_listed || have_signs || is_prose)
    };
    let top = &lines[..MOST_TITLE_LINES.min(lines.len().saturating_sub(1))];
    top.iter().enumerate().take_while(is_title).count()
}

pub fn read(lines: &[List], import: &mut Import) -> ReadBallots {
    import.preview.layout = Some(Layout::Typed);
    let (roster, hints) = (&import.roster, import.hints);
    let is_read = |&(line, text): &List| hints.counts_row(line).unwrap_or_else(|| !is_comment(text, roster));
    let lines = Vec::from_iter(lines.iter().copied().filter(is_read));
    let sample = Vec::from_iter(lines.iter().take(LINES_SAMPLED).map(|(_, line)| *line));
    let are_signed = are_signed(&sample, roster);
    let titles = match are_signed {
        true => sample.iter().take_while(|line| signed(line).is_none()).count(),
        false => title_lines(&sample, roster),
    };
    let titles = lines[..titles].iter().take_while(|(line, _)| hints.counts_row(*line).is_none()).count();
    if titles > 0 {
        import.note(message!("notice-title", line = lines[0].0.to_string(), count = titles));
    }
    let (mut ballots, mut lists) = (Vec::new(), Vec::new());
    for &(line, text) in &lines[titles..] {
        let (count, list) = counted(text).filter(|_| !import.roster.knows(text)).unwrap_or(("1", text));
        let count = if hints.assumes(Assumption::Numbering) { "1" } else { count };
        let (voter, list) = signed(text).filter(|_| are_signed).unwrap_or(("", list));
        ballots.push(RawBallot { person: fold(voter), ..RawBallot::new(line, read_voters(count, line)?) });
        lists.push(list);
    }
    lists::read(ballots, &lists, false, import)
}

/// Cuts lines that hold several ballots each, as CONSUL types paper ballots.
pub fn split_lines<'a>(lines: &[List<'a>], separator: &str) -> Vec<List<'a>> {
    let ballots =
        lines.iter().flat_map(|&(line, text)| text.split(separator).map(move |ballot| (line, ballot.trim())));
    ballots.filter(|(_, ballot)| !ballot.is_empty()).collect()
}

/// A sign that seems to stand between ballots, since a ballot names no project twice and has one kind of separator.
pub fn likely_separator(lines: &[List], roster: &Roster) -> Option<&'static str> {
    let holds_several = |sign: &str, line: &str| {
        let is_points = |label: &Label| line.contains('=') && is_number(label.text);
        let named = |part| Vec::from_iter(labels(part, roster).into_iter().filter(|it| !is_points(it)));
        let parts = Vec::from_iter(line.split(sign).map(named));
        let all = Vec::from_iter(parts.iter().flatten().map(|label| fold(label.text)));
        let is_list =
            |part: &Vec<Label>| part.len() > 1 && (lines.len() == 1 || part.iter().all(|it| it.is_known));
        parts.len() > 1 && (parts.iter().any(is_list) || 4 * BTreeSet::from_iter(&all).len() <= 3 * all.len())
    };
    [";", "|"]
        .into_iter()
        .find(|sign| most(lines.iter().take(LINES_SAMPLED), |(_, line)| holds_several(sign, line)))
}

/// The reply that says what stands between ballots on one line.
pub fn separating(sign: &str) -> Reply {
    Reply::new(message!("reply-separator", sign), "separator", sign)
}
