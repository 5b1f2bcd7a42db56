//! Rows that were skipped but could be ballots, rows that were counted but look like none, and rows that were joined.

use super::{TableCheck, ask, ask_about_line};
use crate::import::prelude::*;

/// Totals and costs stand within so many rows of a table's ends.
const ROWS_AT_AN_END: usize = 3;

impl<'a> TableCheck<'a> {
    /// Whether at least half of a row's votes could stand on a ballot.
    fn holds_ballot(&self, row: SheetRow<'a>) -> bool {
        let is_list = |at: usize| matches!(self.table.columns[at].role(), Role::List | Role::Item);
        let votes = || self.table.votes(row);
        let fitting = how_many(votes(), |(at, cell)| self.scale.fits(cell) || (is_list(at) && is_word(cell)));
        fitting > 0 && 2 * fitting >= votes().count() && !votes().any(|(_, cell)| self.scale.rules_out(cell))
    }

    /// The header, or a row above it, may be a ballot.
    pub fn header(&self) -> Option<Refusal> {
        let (table, header) = (self.table, &self.table.header);
        let is_ballot = |&row: &SheetRow<'a>| {
            table.votes(row).count() > usize::from(table.has(&[Role::Project]))
                && table.votes(row).all(|(_, cell)| self.scale.fits(cell))
        };
        let own = header.row.filter(|&row| header.is_doubtful && self.holds_ballot(row));
        let row = header.titles.iter().copied().find(is_ballot).or(own)?;
        let replies = [
            Reply::new(message!("reply-ballot"), "header", "0"),
            Reply::new(message!("reply-no-ballot"), "header", header.line().to_string()),
        ];
        ask(Refusal::at(row.line, message!("doubt-header")), replies).filter(|_| self.hints.header.is_none())
    }

    pub fn skipped(&self) -> Option<Refusal> {
        let last_line = self.table.body.last().map_or(0, |row| row.line);
        let is_blank_ballot =
            |row: SheetRow<'a>| self.table.votes(row).next().is_none() && row.line < last_line;
        let row = self.table.skipped.iter().find(|&&row| is_blank_ballot(row) || self.holds_ballot(row))?;
        ask_about_line(row.line, message!("doubt-skipped-row", label = excerpt(row.first(), 40)))
    }

    /// A row at either end of a grid may hold costs, averages or the like, under a word that is not known.
    pub fn ends(&self) -> Option<Refusal> {
        let table =
            Some(self.table).filter(|it| it.has(&[Role::Project]) && it.body.len() > 2 * ROWS_AT_AN_END)?;
        let (middle, last) = table.body[1..].split_at(table.body.len() - 1 - ROWS_AT_AN_END);
        let scale = table.scale(middle.iter().copied().step_by(middle.len().div_ceil(CELLS_SAMPLED)));
        // The ballots end at a row of totals, or at an empty row near the end.
        let gap = table.body[middle.len()..].windows(2).find(|pair| table.sheet.has_gap(pair[0], pair[1]));
        let is_unlike =
            |(_, cell): (usize, &str)| scale.rules_out(cell) || (is_word(cell) && !scale.fits(cell));
        let is_odd = |&&row: &&SheetRow<'a>| {
            let (votes, unlike) = (table.votes(row).count(), how_many(table.votes(row), is_unlike));
            let is_set_apart = gap.is_some_and(|gap| row.line > gap[0].line)
                && !row.cell(0).contains(|c: char| c.is_ascii_digit());
            let is_odd = (unlike > 1 && 2 * unlike >= votes) || (is_set_apart && (unlike > 0 || votes < 2));
            is_odd && self.hints.counts_row(row.line).is_none()
        };
        ask_about_line(table.body[..1].iter().chain(last).find(is_odd)?.line, message!("doubt-odd-row"))
    }

    /// Rows of single votes may be one voter's, or each a ballot of its own.
    pub fn joins(&self) -> Option<Refusal> {
        let table = self.table;
        let lists = [Role::Item, Role::List].map(|role| table.with_role(role)).concat();
        let (&[item], Some(voter)) = (&lists[..], table.voter_column()) else { return None };
        let (column, time) = (&table.columns[item], table.first_with(&[Role::Time]));
        let is_joined = column.role() == Role::Item;
        if column.is_told || !(is_joined || column.has_single_labels(self.roster)) {
            return None;
        }
        let apart = || Reply { label: message!("reply-own-ballots"), ..self.told(item, Role::List) };
        let replies = || [self.told(item, Role::Item), apart()];
        // A CSV file keeps only the first of the cells that were merged.
        let lacks_voter = |row: &&SheetRow| row.cell(voter).is_empty() && !row.cell(item).is_empty();
        let may_be_merged = is_joined
            || (time.is_none() && (table.columns[voter].role() == Role::Id || column.is_headed_as_list()));
        if let Some(row) = table.body.iter().skip(1).find(lacks_voter).filter(|_| may_be_merged) {
            return ask(
                Refusal::at(row.line, message!("voter-left-blank", column = letters(item))),
                replies(),
            );
        }
        if !is_joined || table.has(&[Role::Points, Role::Rank]) {
            return None;
        }
        let (mut voters, mut votes) = (HashSet::default(), HashSet::default());
        let rows = || table.body.iter().take(10 * CELLS_SAMPLED);
        let repeats = rows().filter(|row| !votes.insert((row.cell(voter), row.cell(item)))).count();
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
                && table.differs_within(item, at)
        };
        let are_groups =
            (0..table.columns.len()).any(is_groups) || (repeats > 0 && table.columns[voter].word.is_none());
        let row = table.body.iter().find(|row| !voters.insert(fold(row.cell(voter))))?;
        let doubt = Refusal::at(row.line, message!("doubt-joined-rows", column = letters(item)));
        ask(doubt, replies())
            .filter(|_| has_times || are_namesakes || are_groups || 10 * repeats > rows().count())
    }
}
