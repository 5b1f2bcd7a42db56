//! Finds a table's header: the row that is least like those below it.

use super::ROWS_SEARCHED_FOR_HEADER;
use crate::import::cells::is_email;
use crate::import::headings::{invites_a_vote, is_question, word};
use crate::import::prelude::*;

/// A row is held against this many rows below it.
const ROWS_COMPARED: usize = 20;

/// What a cell is, as far as can be told without its heading.
#[derive(Clone, Copy, PartialEq)]
enum Class {
    /// A time or an e-mail address.
    Stamp,
    Mark,
    /// It names something that other rows name too, or that the table of projects lists.
    Label,
    Text,
}

/// How a row's cells compare with those below them.
#[derive(Default)]
struct Likeness {
    /// Cells unlike their columns, and known headings.
    headings: usize,
    marks: usize,
    labels: usize,
    stamps: usize,
}

impl Likeness {
    fn fits(&self) -> usize {
        self.marks + self.labels + self.stamps
    }
}

fn likenesses(rows: &[SheetRow], roster: &Roster) -> Vec<Likeness> {
    let texts = |row: &SheetRow| Vec::from_iter(row.cells().map(|(at, cell)| (at, fold(cell))));
    let mut seen = HashSet::default();

    // A header may come again further down, which makes no labels of its headings.
    let sample = rows.iter().take(10 * ROWS_SEARCHED_FOR_HEADER).enumerate();
    let is_new = |(at, row): &(usize, &SheetRow)| {
        seen.insert(texts(row)) || row.cells().len() == 1 || texts(&rows[at - 1]) == texts(row)
    };
    let rows_naming = counts(sample.filter(is_new).flat_map(|(_, row)| {
        HashSet::from_iter(row.cells().flat_map(|(_, cell)| pieces(cell)).map(|label| fold(label.text)))
    }));
    let class = |cell: &str| match () {
        _ if is_time(cell) || is_email(cell) => Class::Stamp,
        _ if !is_word(cell) => Class::Mark,
        _ if is_mostly_known(cell, roster) => Class::Label,
        _ if pieces(cell).iter().any(|it| rows_naming.get(&fold(it.text)) > Some(&1)) => Class::Label,
        _ => Class::Text,
    };
    let is_said = |(_, cell): &(usize, &str)| cell_kind(cell) != CellKind::Missing;
    let top = &rows[..rows.len().min(ROWS_SEARCHED_FOR_HEADER + ROWS_COMPARED)];
    let classed = |row: &SheetRow| row.cells().filter(is_said).map(|(at, cell)| (at, class(cell))).collect();
    let classes: Vec<HashMap<_, _>> = top.iter().map(classed).collect();
    let likeness = |at: usize| {
        let mut likeness = Likeness::default();
        let others = at + 1..top.len().min(at + 1 + ROWS_COMPARED);
        for (column, cell) in top[at].cells().filter(is_said) {
            let below = Vec::from_iter(others.clone().filter_map(|other| classes[other].get(&column)));
            let is_mostly = |class| most(&below, |&&found| found == class);
            let own = classes[at][&column];
            let is_common = || how_many(&classes, |row| row.get(&column) == Some(&own)) > 2;
            // Projects' ids are numbers where they stand alone, and labels where they stand in lists.
            let is_among_ids = || {
                cell.starts_with(|c: char| c.is_ascii_digit())
                    && is_mostly_known(cell, roster)
                    && (is_mostly(Class::Mark) || is_mostly(Class::Label))
            };
            let is_known_heading = || word(cell).is_some() || is_question(cell);
            // Some tools write a project's own name for a tick.
            let under = || others.clone().map(|other| top[other].cell(column));
            let is_own_tick =
                || at == 0 && under().all(|it| ["", cell].contains(&it)) && under().any(str::is_empty);
            match own {
                Class::Stamp if is_mostly(own) || is_common() => likeness.stamps += 1,
                Class::Mark if is_mostly(own) => likeness.marks += 1,
                Class::Label if is_mostly(own) && !is_own_tick() => likeness.labels += 1,
                Class::Mark | Class::Label if is_among_ids() => likeness.labels += 1,
                Class::Text if !is_known_heading() && (below.is_empty() || is_mostly(own)) => {}
                Class::Mark | Class::Label | Class::Stamp if below.is_empty() => {}
                _ => likeness.headings += 1,
            }
        }
        likeness
    };
    (0..rows.len().min(ROWS_SEARCHED_FOR_HEADER)).map(likeness).collect()
}

/// Gives its place, and whether it could as well be a ballot.
pub fn find(rows: &[SheetRow], roster: &Roster) -> (Option<usize>, bool) {
    let all = likenesses(rows, roster);
    let fullest = rows.iter().take(all.len()).map(|row| row.cells().len()).max().unwrap_or(0);
    let could_head = |&at: &usize| {
        let is_first = all[..at].iter().all(|above| above.fits() == 0);
        rows[at].cells().len() >= fullest.min(2)
            && all[at].stamps == 0
            && all[at].headings > all[at].labels
            && (is_first || (all[at].headings > 1 && all[at].fits() == 0))
    };
    let Some(mut at) = (0..all.len()).filter(could_head).rev().max_by_key(|&at| all[at].headings) else {
        // Projects may be headed by their numbers.
        let first = (0..all.len()).find(|&at| rows[at].cells().len() + 1 >= fullest);
        let first = first.filter(|&at| all[at].labels + all[at].stamps == 0);
        return (first, first.is_some_and(|at| all[at].marks > 0));
    };
    // A second row of headings stands over marks, or fills the gaps of the first and has no voter.
    let goes_on = |at: usize| {
        let Some([own, next]) = all.get(at + 1..at + 3) else { return false };
        let mut ballots = rows[at + 2..].iter().take(ROWS_COMPARED);
        let lacks_voter = rows[at + 1].cell(0).is_empty() && ballots.all(|row| !row.cell(0).is_empty());
        let fills_gaps = rows[at + 1].cells().any(|(column, _)| rows[at].cell(column).is_empty());
        own.marks + own.stamps == 0
            && ((own.headings > 1 && own.labels == 0 && next.marks > 1) || (lacks_voter && fills_gaps))
    };
    while goes_on(at) {
        at += 1;
    }
    let is_known =
        |(_, cell): (usize, &str)| word(cell).is_some() || invites_a_vote(cell) || is_question(cell);
    let is_over_labels = all.get(at + 1).is_some_and(|below| below.labels == rows[at + 1].cells().len());
    let is_like_ballots = all[at].marks > all[at].headings || (is_over_labels && !roster.is_listed);
    (Some(at), is_like_ballots && !rows[at].cells().any(is_known))
}
