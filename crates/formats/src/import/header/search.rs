//! Finds a table's header: the row that is least like those below it.

use foldhash::{HashMap, HashSet};

use super::ROWS_SEARCHED_FOR_HEADER;
use crate::import::Import;
use crate::import::cells::{CellKind, cell_kind, is_email, is_time};
use crate::import::headings::{invites_a_vote, is_question, word};
use crate::import::labels::{is_mostly_known, pieces};
use crate::import::words::fold;
use crate::sheet::SheetRow;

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

fn likenesses(rows: &[SheetRow], import: &Import) -> Vec<Likeness> {
    let texts = |row: &SheetRow| Vec::from_iter(row.cells().map(|(at, cell)| (at, fold(cell))));
    let mut seen = HashSet::default();
    let mut rows_naming = HashMap::<_, usize>::default();
    // A header may come again further down, which makes no labels of its headings.
    let sample = rows.iter().take(10 * ROWS_SEARCHED_FOR_HEADER).enumerate();
    let is_new = |(at, row): &(usize, &SheetRow)| {
        seen.insert(texts(row)) || row.cells().len() == 1 || texts(&rows[at - 1]) == texts(row)
    };
    for (_, row) in sample.filter(is_new) {
        let labels = row.cells().flat_map(|(_, cell)| pieces(cell, |_| true));
        for label in HashSet::from_iter(labels.map(|label| fold(label.text))) {
            *rows_naming.entry(label).or_default() += 1;
        }
    }
    let class = |cell: &str| match () {
        _ if is_time(cell) || is_email(cell) => Class::Stamp,
        _ if cell_kind(cell) != CellKind::Word => Class::Mark,
        _ if is_mostly_known(cell, &import.roster) => Class::Label,
        _ if pieces(cell, |_| true).iter().any(|it| rows_naming.get(&fold(it.text)) > Some(&1)) => {
            Class::Label
        }
        _ => Class::Text,
    };
    let is_said = |(_, cell): &(usize, &str)| cell_kind(cell) != CellKind::Missing;
    let top = &rows[..rows.len().min(ROWS_SEARCHED_FOR_HEADER + ROWS_COMPARED)];
    let classes = Vec::from_iter(
        top.iter()
            .map(|row| HashMap::from_iter(row.cells().filter(is_said).map(|(at, cell)| (at, class(cell))))),
    );
    let likeness = |at: usize| {
        let mut likeness = Likeness::default();
        let others = at + 1..top.len().min(at + 1 + ROWS_COMPARED);
        for (column, cell) in top[at].cells().filter(is_said) {
            let below = Vec::from_iter(others.clone().filter_map(|other| classes[other].get(&column)));
            let is_mostly = |class| 2 * below.iter().filter(|&&&found| found == class).count() > below.len();
            let own = classes[at][&column];
            let is_common = || classes.iter().filter(|row| row.get(&column) == Some(&own)).count() > 2;
            let names_ids =
                cell.starts_with(|c: char| c.is_ascii_digit()) && is_mostly_known(cell, &import.roster);
            // Some tools write a project's own name for a tick.
            let is_own_tick = || {
                at == 0
                    && others.clone().all(|other| ["", cell].contains(&top[other].cell(column)))
                    && others.clone().any(|other| top[other].cell(column).is_empty())
            };
            match own {
                Class::Stamp if is_mostly(own) || is_common() => likeness.stamps += 1,
                Class::Mark if is_mostly(own) => likeness.marks += 1,
                Class::Label if is_mostly(own) && !is_own_tick() => likeness.labels += 1,
                // Projects' ids are numbers where they stand alone, and labels where they stand in lists.
                Class::Mark | Class::Label
                    if names_ids && (is_mostly(Class::Mark) || is_mostly(Class::Label)) =>
                {
                    likeness.labels += 1
                }
                Class::Text
                    if word(cell).is_none() && !is_question(cell) && (below.is_empty() || is_mostly(own)) => {
                }
                Class::Mark | Class::Label | Class::Stamp if below.is_empty() => {}
                _ => likeness.headings += 1,
            }
        }
        likeness
    };
    (0..rows.len().min(ROWS_SEARCHED_FOR_HEADER)).map(likeness).collect()
}

/// Gives its place, and whether it could as well be a ballot.
pub fn find(rows: &[SheetRow], import: &Import) -> (Option<usize>, bool) {
    let all = likenesses(rows, import);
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
    let is_like_ballots = all[at].marks > all[at].headings || (is_over_labels && !import.roster.is_listed);
    (Some(at), is_like_ballots && !rows[at].cells().any(is_known))
}
