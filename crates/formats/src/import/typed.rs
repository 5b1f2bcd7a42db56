//! Typed ballots, a line each, with an optional count: `21: A, B`.

use std::collections::BTreeSet;

use super::ballots::{RawBallot, RawProfile};
use super::cells::{CellKind, cell_kind, is_time};
use super::headings::word;
use super::labels::{Label, is_mostly_known, is_number, labels, pieces, scores};
use super::lists::{self, List};
use super::words::fold;
use super::{Import, Layout};
use crate::number::currency_of;
use crate::sheet::{Sheet, is_decoration};
use crate::{Assumption, Refusal, read_typed_count};
use i18n::message;
use model::election::MOST_BALLOTS;

const LINES_SAMPLED: usize = 200;
const MOST_TITLE_LINES: usize = 3;

/// The lines that are not empty, with their numbers.
pub fn lines_of_text(text: &str) -> Vec<List<'_>> {
    let lines = text.split(if text.contains('\n') { '\n' } else { '\r' }).map(str::trim);
    (1..)
        .zip(lines)
        .filter(|(_, line)| !line.trim_matches([',', ';']).is_empty() && !is_decoration(line))
        .collect()
}

/// Only a sheet of one column can hold typed lines.
pub fn lines_of_sheet(sheet: &Sheet) -> Option<Vec<List<'_>>> {
    sheet
        .rows()
        .into_iter()
        .map(|row| row.cells().next().filter(|_| row.cells().len() == 1).map(|(_, text)| (row.line, text)))
        .collect()
}

/// Splits `21: A, B`, `21x A, B` or Condorcet's `A > B * 21` into its count and list. A time such as `10:15 AM` has no count.
pub fn counted(line: &str) -> Option<(&str, &str)> {
    if let Some((list, count)) =
        line.rsplit_once('*').filter(|(_, count)| count.trim().parse::<u64>().is_ok())
    {
        return Some((count.trim(), list.trim()));
    }
    let times = line.split_once(' ').and_then(|(count, list)| Some((count.strip_suffix(['x', '×'])?, list)));
    let (count, list) = times.filter(|(count, _)| count.parse::<u64>().is_ok()).or(line.split_once(':'))?;
    let is_count = count.trim_start_matches('-').starts_with(|c: char| c.is_ascii_digit())
        && cell_kind(count) == CellKind::Number;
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
fn are_signed(lines: &[&str], import: &Import) -> bool {
    let voters =
        lines.iter().filter(|line| !import.roster.knows(line)).filter_map(|line| Some(signed(line)?.0));
    lines.len() > 2
        && 4 * BTreeSet::from_iter(voters.filter(|voter| !import.roster.knows(voter))).len() > 3 * lines.len()
}

fn is_comment(line: &str, import: &Import) -> bool {
    line.starts_with('#') && !is_mostly_known(line, &import.roster)
}

fn has_signs(line: &str) -> bool {
    counted(line).is_some()
        || line.contains(" > ")
        || scores(line).is_some()
        || (line.contains('>') && !line.contains('<'))
}

fn names(line: &str) -> Vec<String> {
    let list = counted(line).map_or(line, |(_, list)| list);
    pieces(list, |_| true).iter().map(|piece| fold(piece.text)).collect()
}

/// Whether the text is typed ballots, and not a table with a header.
pub fn is_typed(sheet: &Sheet, lines: &[List], import: &Import) -> bool {
    let lines: Vec<_> = lines
        .iter()
        .map(|(_, line)| *line)
        .filter(|line| !is_comment(line, import))
        .take(LINES_SAMPLED)
        .collect();
    let most = |test: &dyn Fn(&str) -> bool| 2 * lines.iter().filter(|line| test(line)).count() > lines.len();
    let first_line = sheet.row(0).map_or(0, |row| row.line);
    let has_header = (0..MOST_TITLE_LINES + 2).map_while(|at| sheet.row(at)).any(|row| {
        let is_heading = |(_, cell): (usize, &str)| word(cell).is_some() && !import.roster.knows(cell);
        // Over lists of listed projects, a title is short and a header is as wide as they are.
        let is_unlisted = || row.cells().all(|(_, cell)| !is_mostly_known(cell, &import.roster));
        let heads_lists =
            import.roster.is_listed && row.line == first_line && row.cells().len() == sheet.width();
        row.cells().len() > 1
            && (row.cells().any(is_heading) || (heads_lists && is_unlisted() && !most(&has_signs)))
    });
    if import.hints.header.is_some() || !import.hints.columns.is_empty() {
        return false;
    }
    // A number and a name at the start of every line, as in `12 Pool, Gym`, cannot be a header over rows.
    let starts_with_number = |line: &&str| {
        let parts = line.split_once(' ');
        parts.is_some_and(|(number, rest)| {
            number.parse::<u32>().is_ok() && rest.starts_with(char::is_alphabetic)
        })
    };
    if are_signed(&lines, import) || (!has_header && lines.iter().all(starts_with_number)) {
        return true;
    }
    if most(&|line| counted(line).is_some()) || has_header {
        return !has_header || lines.first().is_some_and(|line| counted(line).is_some());
    }
    // A table's rows may start with a gap, a time, or a voter whom no ballot names.
    let rows = Vec::from_iter((0..LINES_SAMPLED).map_while(|at| sheet.row(at)));
    let later = BTreeSet::from_iter(
        rows.iter().flat_map(|row| row.cells().skip(1)).flat_map(|(_, cell)| names(cell)),
    );
    let voters = rows.iter().map(|row| row.cell(0)).filter(|first| {
        is_time(first) || !names(first).iter().any(|name| later.contains(name) || import.roster.knows(name))
    });
    let has_voters =
        rows.len() > 4 && 10 * BTreeSet::from_iter(voters).len() > 8 * rows.len() && !most(&has_signs);
    if sheet.width() > 1 && (has_voters || rows.iter().any(|row| row.cell(0).is_empty())) {
        return false;
    }
    // A grid under numbered projects would also read as lists of those numbers.
    let width = |line: &str| line.matches([',', ';', '\t']).count();
    let is_marks = |line: &str| names(line).iter().all(|name| cell_kind(name) != CellKind::Word);
    if lines.iter().skip(1).all(|line| width(line) == width(lines[0]) && width(line) > 0 && is_marks(line))
        && lines.len() > 1
    {
        return false;
    }
    if lines.iter().any(|line| line.contains('\t') || line.matches('"').count() % 2 == 1) && sheet.width() > 1
    {
        return false;
    }
    if import.roster.is_listed {
        // A first column of voters' names makes it a table.
        let starts_known = |line: &str| {
            is_mostly_known(line, &import.roster) && labels(line, &import.roster, |_| true).0[0].is_known
        };
        return most(&|line| counted(line).is_some() || starts_known(line));
    }
    let titles = title_lines(&lines, import);
    let recurs = |name: &String| {
        cell_kind(name) == CellKind::Word && lines[titles + 1..].iter().any(|line| names(line).contains(name))
    };
    most(&has_signs) || lines.get(titles).is_some_and(|first| names(first).iter().any(recurs))
}

/// How many lines at the top are no ballots: they name nothing that the rest do, and do not look like them.
fn title_lines(lines: &[&str], import: &Import) -> usize {
    let rest = &lines[lines.len().min(1)..lines.len().min(LINES_SAMPLED)];
    let have_signs = 2 * rest.iter().filter(|line| has_signs(line)).count() > rest.len();
    let is_title = |(at, line): &(usize, &&str)| {
        let later = || lines[at + 1..].iter().take(LINES_SAMPLED).flat_map(|line| names(line));
        let own = names(line);
        let is_named =
            own.iter().any(|name| import.roster.knows(name)) || later().any(|name| own.contains(&name));
        let is_prose = word(line).is_some() || line.ends_with([':', '?']);
        !has_signs(line) && !is_named && (import.roster.is_listed || have_signs || is_prose)
    };
    lines
        .iter()
        .enumerate()
        .take(MOST_TITLE_LINES.min(lines.len().saturating_sub(1)))
        .take_while(is_title)
        .count()
}

pub fn read(lines: &[List], import: &mut Import) -> Result<RawProfile, Refusal> {
    import.preview.layout = Some(Layout::Typed);
    let is_read =
        |&(line, text): &List| import.hints.counts_row(line).unwrap_or_else(|| !is_comment(text, import));
    let lines = Vec::from_iter(lines.iter().copied().filter(is_read));
    let sample = Vec::from_iter(lines.iter().take(LINES_SAMPLED).map(|(_, line)| *line));
    let are_signed = are_signed(&sample, import);
    let titles = match are_signed {
        true => sample.iter().take_while(|line| signed(line).is_none()).count(),
        false => title_lines(&sample, import),
    };
    let titles =
        lines[..titles].iter().take_while(|(line, _)| import.hints.counts_row(*line).is_none()).count();
    if titles > 0 {
        import.notices.push(message!("notice-title", line = lines[0].0.to_string(), count = titles).into());
    }
    let (mut ballots, mut lists) = (Vec::new(), Vec::new());
    for &(line, text) in &lines[titles..] {
        let (count, list) = counted(text).filter(|_| !import.roster.knows(text)).unwrap_or(("1", text));
        let count = if import.hints.assumes(Assumption::Numbering) { "1" } else { count };
        let (voter, list) = signed(text).filter(|_| are_signed).unwrap_or(("", list));
        ballots.push(RawBallot { person: fold(voter), ..RawBallot::new(line, voters(count, line)?) });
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
pub fn likely_separator(lines: &[List], import: &Import) -> Option<char> {
    let holds_several = |sign: char, line: &str| {
        let is_points = |label: &Label| line.contains('=') && is_number(label.text);
        let named = |part| {
            Vec::from_iter(
                labels(part, &import.roster, |_| true).0.into_iter().filter(|label| !is_points(label)),
            )
        };
        let parts = Vec::from_iter(line.split(sign).map(named));
        let all = Vec::from_iter(parts.iter().flatten().map(|label| fold(label.text)));
        let has_lists = parts
            .iter()
            .any(|part| part.len() > 1 && (lines.len() == 1 || part.iter().all(|label| label.is_known)));
        parts.len() > 1 && (has_lists || 4 * BTreeSet::from_iter(&all).len() <= 3 * all.len())
    };
    let sample = &lines[..lines.len().min(LINES_SAMPLED)];
    [';', '|']
        .into_iter()
        .find(|&sign| 2 * sample.iter().filter(|(_, line)| holds_several(sign, line)).count() > sample.len())
}

pub fn voters(count: &str, line: usize) -> Result<u32, Refusal> {
    let refuse = |cause: i18n::Message| Refusal::at(line, message!("in-voters", cause = cause));
    read_typed_count(count, 0, MOST_BALLOTS as u32).map_err(refuse)
}
