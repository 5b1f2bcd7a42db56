//! The rows under a header that are no ballots: totals, costs, remarks and the header again.

use super::headings::{labels_no_ballot, word};
use super::prelude::*;
use crate::number::currency_of;

/// With fewer ballots than this, a row may equal the sums of the others by chance.
const LEAST_BALLOTS_TOTALLED: usize = 4;

/// Whether a row's first cell, where a voter would stand, says "Total", "Cost" or the like.
pub fn is_labelled(row: SheetRow) -> bool {
    let label = row.first();
    label.starts_with(char::is_alphabetic) && (labels_no_ballot(label) || word(label) == Some(Word::Cost))
}

impl<'a> BallotTable<'a> {
    pub fn votes(&self, row: SheetRow<'a>) -> impl Iterator<Item = (usize, &'a str)> + Clone {
        row.cells().filter(|(at, _)| self.columns[*at].role().holds_votes())
    }

    /// The first cell of a row, unless that is a vote.
    fn label(&self, row: SheetRow<'a>) -> Option<&'a str> {
        row.cells().next().filter(|(at, _)| !self.columns[*at].role().holds_votes()).map(|(_, label)| label)
    }

    /// What these rows hold in the vote's columns.
    pub fn scale(&self, rows: impl Iterator<Item = SheetRow<'a>>) -> Scale {
        Scale::of(rows.take(CELLS_SAMPLED).flat_map(|row| self.votes(row)).map(|(_, cell)| cell))
    }

    /// A row with no vote, and with words in place of a time, or a dash or a note in place of a voter.
    fn is_remark(&self, row: SheetRow) -> bool {
        let is_note = |cell: &str| {
            let is_phrase = cell.split(' ').count() > 3
                && cell.rsplit(' ').next().is_some_and(|last| !last.starts_with(char::is_uppercase));
            is_phrase || (cell.contains(' ') && (Word::AboutVoter.is_in(cell) || cell.contains(':')))
        };
        let is_misplaced = |(at, cell): (usize, &str)| match self.columns[at].role() {
            Role::Time => {
                cell.starts_with(char::is_alphabetic) && self.columns[at].is_mostly(is_time) && !is_time(cell)
            }
            Role::Id | Role::Person => is_note(cell) && !self.columns[at].is_mostly(is_note),
            _ => false,
        };
        let is_dash = |(_, cell): (usize, &str)| cell.len() < 4 && fold(cell) == "-";
        self.label(row).is_some() && row.cells().all(|cell| is_dash(cell) || is_misplaced(cell))
    }

    /// Whether a grid's first row has currency signs, or has no voter and the largest numbers.
    fn starts_with_costs(&self) -> bool {
        let Some((&first, rest)) = self.body.split_first() else { return false };
        let rest = &rest[..rest.len().min(CELLS_SAMPLED)];
        let has_signs = |row: SheetRow<'a>| self.votes(row).any(|(_, cell)| currency_of(cell).is_some());
        let is_largest = |at: usize| rest.iter().all(|row| value(row.cell(at)) < value(first.cell(at)));
        let has_voter = |row: &SheetRow<'a>| self.label(*row).is_some();
        let lacks_voter = !has_voter(&first) && !rest.is_empty() && rest.iter().all(has_voter);
        (has_signs(first) && !rest.iter().any(|&row| has_signs(row)))
            || (lacks_voter && self.with_role(Role::Project).into_iter().all(is_largest))
    }

    /// The lines of a grid's rows that add up all the ballots above them, or those since the last such row.
    fn lines_of_sums(&self) -> Vec<usize> {
        let columns = self.with_role(Role::Project);
        let nothing = (vec![Decimal::ZERO; columns.len()], 0);
        let (mut found, mut known) = (Vec::new(), HashMap::new());
        let (mut sums, mut top) = ([nothing.clone(), nothing.clone()], Decimal::ONE);
        for &row in self.body.iter().filter(|_| !columns.is_empty()) {
            let cells = columns.iter().map(|&at| row.cell(at));
            let own = Vec::from_iter(cells.map(|cell| *known.entry(cell).or_insert_with(|| value(cell))));
            let least = if is_labelled(row) { 2 } else { LEAST_BALLOTS_TOTALLED };
            // A ballot may equal such a sum by chance. A row with a voter must hold more than any ballot above.
            let has_voter = !is_labelled(row) && self.label(row).is_some();
            let most = own.iter().copied().max().unwrap_or(Decimal::ZERO);
            let could_be_sums = most > if has_voter { top } else { Decimal::ONE };
            // A column that is no project may have no total.
            let adds_up = |sum: &[Decimal]| {
                let differing = || (0..own.len()).filter(|&at| sum[at] != own[at]);
                differing().all(|at| row.cell(columns[at]).is_empty()) && 3 * differing().count() < own.len()
            };
            if could_be_sums && sums.iter().any(|(sum, ballots)| *ballots >= least && adds_up(sum)) {
                found.push(row.line);
                sums[1] = nothing.clone();
            } else if !is_labelled(row) && own.iter().any(|value| !value.is_zero()) {
                top = top.max(most);
                for (sum, ballots) in &mut sums {
                    sum.iter_mut().zip(&own).for_each(|(sum, value)| *sum += *value);
                    *ballots += 1;
                }
            }
        }
        found
    }

    /// Takes them out of the body, and keeps those for the check that might be ballots after all.
    pub fn skip_rows(&mut self, import: &mut Import) {
        let [mut gaps, mut headers, mut remarks, mut totals] = <[Tally; 4]>::default();
        for pair in self.body.windows(2) {
            gaps.add_if(self.sheet.has_gap(pair[0], pair[1]), pair[1].line - 1);
        }
        let is_grid = self.has(&[Role::Project]);
        if is_grid && self.starts_with_costs() && import.hints.counts_row(self.body[0].line) != Some(true) {
            self.costs = Some(self.body.remove(0));
        }
        let (sums, mut body) = (self.lines_of_sums(), std::mem::take(&mut self.body));
        let mut is_below_sums = false;
        body.retain(|&row| {
            let counts = import.hints.counts_row(row.line);
            let label = self.label(row).filter(|_| is_labelled(row));
            let is_sums = sums.binary_search(&row.line).is_ok();
            if counts == Some(true) {
                return true;
            } else if self.header.comes_again(row) {
                headers.add(row.line);
            } else if is_sums || label.is_some() {
                if is_grid && self.costs.is_none() && label.and_then(word) == Some(Word::Cost) {
                    self.costs = Some(row);
                } else {
                    totals.add(row.line);
                }
                is_below_sums |= is_sums && label.is_some();
                self.skipped.extend(Some(row).filter(|_| !is_below_sums && counts.is_none()));
            } else if counts == Some(false) {
                return false;
            } else if self.is_remark(row) {
                remarks.add(row.line);
            } else {
                is_below_sums = false;
                return true;
            }
            false
        });
        self.body = body;
        self.header.allocation.into_iter().for_each(|row| totals.add(row.line));
        let notices = &mut *import.notices;
        totals.report(notices, |count, line| message!("notice-total-row", count, line));
        gaps.report(notices, |count, line| message!("notice-empty-rows", count, line));
        remarks.report(notices, |count, line| message!("notice-remark", count, line));
        headers.report(notices, |count, line| message!("notice-header-again", count, line));
    }
}
