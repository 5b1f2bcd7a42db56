//! Rows that were skipped but could be ballots, rows that were counted but look like none, and rows that were joined.

use foldhash::HashSet;

use super::ask;
use super::columns::told;
use crate::import::Import;
use crate::import::cells::{CellKind, Scale, cell_kind, is_time};
use crate::import::columns::{CELLS_SAMPLED, Role};
use crate::import::table::BallotTable;
use crate::import::words::{Word, fold};
use crate::sheet::SheetRow;
use crate::{Refusal, Reply, letters};
use i18n::{Message, excerpt, message};

/// Totals and costs stand within so many rows of a table's ends.
const ROWS_AT_AN_END: usize = 3;

pub fn ask_about_line(line: usize, doubt: Message) -> Result<(), Refusal> {
    let replies = [
        Reply::new(message!("reply-ballot"), "rows", format!("{line}=ballot")),
        Reply::new(message!("reply-no-ballot"), "rows", format!("{line}=skip")),
    ];
    ask(Refusal::at(line, doubt), replies)
}

/// Whether at least half of a row's votes could stand on a ballot.
fn holds_ballot<'a>(table: &BallotTable<'a>, row: SheetRow<'a>, scale: &Scale) -> bool {
    let is_list = |at: usize| matches!(table.columns[at].role(), Role::List | Role::Item);
    let fits =
        |&(at, cell): &(usize, &str)| scale.fits(cell) || (is_list(at) && cell_kind(cell) == CellKind::Word);
    let votes = table.votes(row);
    let fitting = votes.clone().filter(fits).count();
    fitting > 0
        && 2 * fitting >= votes.clone().count()
        && !votes.clone().any(|(_, cell)| scale.rules_out(cell))
}

/// The header, or a row above it, may be a ballot.
pub fn check_header(table: &BallotTable, import: &Import) -> Result<(), Refusal> {
    let scale = table.scale(table.body.iter().copied());
    let is_ballot = |row: &SheetRow| {
        let is_fit = |(_, cell): &(usize, &str)| scale.fits(cell);
        let fitting = table.votes(*row).filter(is_fit).count();
        fitting == table.votes(*row).count()
            && fitting >= if table.first_with(&[Role::Project]).is_some() { 2 } else { 1 }
    };
    let header = table.header.row.filter(|&row| table.header.is_doubtful && holds_ballot(table, row, &scale));
    let Some(row) = table.header.titles.iter().copied().find(is_ballot).or(header) else { return Ok(()) };
    if import.hints.header.is_some() {
        return Ok(());
    }
    let replies = [
        Reply::new(message!("reply-ballot"), "header", "0"),
        Reply::new(message!("reply-no-ballot"), "header", table.header.line().to_string()),
    ];
    ask(Refusal::at(row.line, message!("doubt-header")), replies)
}

pub fn check_skipped<'a>(table: &BallotTable<'a>) -> Result<(), Refusal> {
    let (scale, last_line) =
        (table.scale(table.body.iter().copied()), table.body.last().map_or(0, |row| row.line));
    let is_blank_ballot = |row: SheetRow<'a>| table.votes(row).next().is_none() && row.line < last_line;
    let Some(row) =
        table.skipped.iter().find(|&&row| is_blank_ballot(row) || holds_ballot(table, row, &scale))
    else {
        return Ok(());
    };
    let label = row.cells().next().map_or("", |(_, label)| label);
    ask_about_line(row.line, message!("doubt-skipped-row", label = excerpt(label, 40)))
}

/// A row at either end of a grid may hold costs, averages or the like, under a word that is not known.
pub fn check_ends<'a>(table: &BallotTable<'a>, import: &Import) -> Result<(), Refusal> {
    if table.first_with(&[Role::Project]).is_none() || table.body.len() <= 2 * ROWS_AT_AN_END {
        return Ok(());
    }
    let (first, rest) = table.body.split_at(1);
    let (middle, last) = rest.split_at(rest.len() - ROWS_AT_AN_END);
    let scale = table.scale(middle.iter().copied().step_by(middle.len().div_ceil(CELLS_SAMPLED)));
    // The ballots end at a row of totals, or at an empty row near the end.
    let gaps = table.body[table.body.len() - ROWS_AT_AN_END - 1..].windows(2);
    let gap = gaps.filter(|pair| table.sheet.has_gap(pair[0], pair[1])).map(|pair| pair[0].line).next();
    let is_odd = |row: &&SheetRow<'a>| {
        let is_unlike =
            |cell: &str| scale.rules_out(cell) || (cell_kind(cell) == CellKind::Word && !scale.fits(cell));
        let (votes, unlike) =
            (table.votes(**row).count(), table.votes(**row).filter(|(_, cell)| is_unlike(cell)).count());
        let is_set_apart =
            gap.is_some_and(|gap| row.line > gap) && !row.cell(0).contains(|c: char| c.is_ascii_digit());
        let is_odd = (unlike > 1 && 2 * unlike >= votes) || (is_set_apart && (unlike > 0 || votes < 2));
        is_odd && import.hints.counts_row(row.line).is_none()
    };
    let odd = first.iter().chain(last).find(is_odd);
    odd.map_or(Ok(()), |row| ask_about_line(row.line, message!("doubt-odd-row")))
}

/// Rows of single votes may be one voter's, or each a ballot of its own.
pub fn check_joins(table: &BallotTable, import: &Import) -> Result<(), Refusal> {
    let lists = [Role::Item, Role::List].map(|role| table.with_role(role)).concat();
    let ([item], Some(voter)) = (&lists[..], table.voter_column()) else { return Ok(()) };
    let (column, time) = (&table.columns[*item], table.first_with(&[Role::Time]));
    let is_joined = column.role() == Role::Item;
    if column.is_told || !(is_joined || column.has_single_labels(import)) {
        return Ok(());
    }
    let apart = || Reply { label: message!("reply-own-ballots"), ..told(table, *item, Role::List) };
    let replies = || [told(table, *item, Role::Item), apart()];
    // A CSV file keeps only the first of the cells that were merged.
    let lacks_voter = |row: &&SheetRow| row.cell(voter).is_empty() && !row.cell(*item).is_empty();
    let may_be_merged = is_joined
        || (time.is_none() && (table.columns[voter].role() == Role::Id || column.is_headed_as_list()));
    if let Some(row) = table.body.iter().skip(1).find(lacks_voter).filter(|_| may_be_merged) {
        return ask(Refusal::at(row.line, message!("voter-left-blank", column = letters(*item))), replies());
    }
    if !is_joined || table.first_with(&[Role::Points, Role::Rank]).is_some() {
        return Ok(());
    }
    let (mut voters, mut votes) = (HashSet::default(), HashSet::default());
    let rows = || table.body.iter().take(10 * CELLS_SAMPLED);
    let repeats = rows().filter(|row| !votes.insert((row.cell(voter), row.cell(*item)))).count();
    let has_times =
        time.is_some_and(|at| table.columns[at].is_mostly(is_time) && table.differs_within(voter, at));
    let is_in_runs = table.body.chunk_by(|one, next| one.cell(voter) == next.cell(voter)).count()
        == HashSet::from_iter(table.body.iter().map(|row| row.cell(voter))).len();
    let are_namesakes =
        table.has_few_repeats(voter) && !(is_in_runs && table.columns[voter].role() == Role::Id);
    // Pupils' numbers may start again in each class, and an unknown heading may be a group's.
    let is_groups = |at: usize| {
        Word::AboutVoter.is_in(&table.columns[at].heading)
            && table.differs_within(voter, at)
            && table.differs_within(*item, at)
    };
    let are_groups =
        (0..table.columns.len()).any(is_groups) || (repeats > 0 && table.columns[voter].word.is_none());
    match table.body.iter().find(|row| !voters.insert(fold(row.cell(voter)))) {
        Some(row) if has_times || are_namesakes || are_groups || 10 * repeats > rows().count() => {
            ask(Refusal::at(row.line, message!("doubt-joined-rows", column = letters(*item))), replies())
        }
        _ => Ok(()),
    }
}
