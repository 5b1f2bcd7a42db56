//! Columns that were left out but hold what the vote's columns do, and columns that were kept but are unlike the rest.

use super::{TableCheck, ask};
use crate::import::headings::{is_only_about_voter, is_sentence};
use crate::import::prelude::*;
use crate::import::rankings::ranked_rows;
use crate::import::validity;

/// A column is odd if chance would fill all of it less often than this.
const LEAST_CHANCE: f64 = 0.01;

impl TableCheck<'_> {
    pub fn columns(&self) -> Option<Refusal> {
        let columns = &self.table.columns;
        let open = positions(columns, |column| !column.is_told && !column.cells.is_empty());
        if let Some(&at) = open.iter().find(|&&at| self.lists_projects_once(at)) {
            let doubt = message!("projects-down-the-side", first = excerpt(columns[at].cells[0], 40));
            return ask(doubt, (!self.grid.is_empty()).then(|| self.told(at, Role::Person)));
        }
        let is_left_out = |&at: &usize| !columns[at].role().holds_votes() && !self.is_other_question(at);
        open.into_iter().filter(is_left_out).find_map(|at| self.left_out(at)).or_else(|| self.odd_edge())
    }

    fn left_out(&self, at: usize) -> Option<Refusal> {
        let (column, heading) = self.name(at);
        let doubt = message!("doubt-left-out", column = &column, heading = &heading);
        if self.is_like_the_grid(at) {
            let could_count = self.table.columns[at].role() == Role::Voters || self.could_count_voters(at);
            let roles = [Role::Project, Role::Skip, Role::Voters];
            self.ask_for_role(at, doubt, &roles[..2 + usize::from(could_count)])
        } else if self.names_the_projects(at) {
            self.ask_for_role(at, doubt, &[Role::List, Role::Skip])
        } else {
            let doubt = message!("doubt-beside-votes", column, heading);
            self.ask_for_role(at, doubt, self.may_weigh_the_votes(at)?)
        }
    }

    fn odd_edge(&self) -> Option<Refusal> {
        let kept = || self.grid.iter().copied().filter(|&at| !self.table.columns[at].is_told);
        let at = [kept().next()?, kept().next_back()?].into_iter().find(|&edge| self.stands_out(edge))?;
        let (column, heading) = self.name(at);
        let roles =
            &[Role::Skip, Role::Project, Role::Voters][..2 + usize::from(self.could_count_voters(at))];
        self.ask_for_role(at, message!("column-odd", column, heading), roles)
    }

    /// A column's letter, and its heading or else its first cell.
    fn name(&self, at: usize) -> (String, String) {
        let SheetColumn { heading, cells, .. } = &self.table.columns[at];
        (letters(at), excerpt(cells.first().filter(|_| heading.is_empty()).unwrap_or(&&**heading), 40))
    }

    fn ask_for_role(&self, at: usize, doubt: Message, roles: &[Role]) -> Option<Refusal> {
        ask(doubt, roles.iter().map(|&role| self.told(at, role)))
    }

    /// A table with a row for each project, place or precinct holds totals, or has its voters across the top.
    fn lists_projects_once(&self, at: usize) -> bool {
        let (columns, column) = (&self.table.columns, &self.table.columns[at]);
        let has_places =
            at == 0 && column.cells.iter().all(|cell| matches!(cell_kind(cell), CellKind::Place(_)));
        let has_counts =
            || self.grid.iter().any(|&at| columns[at].is_mostly(|cell| value(cell) > Decimal::from(10)));
        let could_be_listed = !column.has_marks && (self.roster.is_listed || column.role() != Role::List);
        let is_corner = at == 0 && column.heading.is_empty() && !column.has_marks;
        let has_projects = column.word == Some(Word::Project)
            || (could_be_listed && column.cells.iter().all(|cell| self.roster.knows(cell)))
            || (is_corner && 2 * self.grid.len() > 3 * self.rows.len())
            || (at == 0 && is_only_about_voter(&column.heading) && has_counts());
        let is_voter = |other: &SheetColumn| {
            matches!(other.role(), Role::Person | Role::Time) || other.word == Some(Word::Voter)
        };
        let has_more =
            columns[at + 1..].iter().any(|other| other.has_marks || (at == 0 && !other.cells.is_empty()));
        column.cells.len() > 2
            && column.labels.values().all(|&times| times == 1)
            && column.has_single_labels(self.roster)
            && ((has_places && column.role() != Role::Project)
                || (has_projects && has_more && !columns.iter().any(is_voter)))
    }

    /// Whether it belongs to a question that a person passed over, or that the form sets apart from the vote.
    fn is_other_question(&self, at: usize) -> bool {
        let is_rival =
            self.table.division.questions.iter().any(|it| it.is_likely() && it.columns.contains(&at));
        (is_rival && self.hints.question.is_some())
            || validity::is_status(&self.table.columns[at])
            || self.table.header.import_ids.is_some()
    }

    /// Whether each row's cell is the sum of its other cells.
    fn is_sum(&self, at: usize) -> bool {
        let sum = |row: &SheetRow| {
            self.grid.iter().filter(|&&other| other != at).map(|&at| value(row.cell(at))).sum::<Decimal>()
        };
        self.table.columns[at].has_numbers && self.rows.iter().all(|row| value(row.cell(at)) == sum(row))
    }

    fn is_like_the_grid(&self, at: usize) -> bool {
        let (Some(&first), column) = (self.grid.first(), &self.table.columns[at]) else { return false };
        // A knapsack's columns each have an amount of their own.
        let fits = |cell: &&str| {
            self.scale.fits(cell) || (self.table.header.allocation.is_some() && column.has_numbers)
        };
        let (like, roster) = (&self.table.columns[first], self.roster);
        let names_voters =
            column.role() != Role::Skip && (at == 0 || column.distinct().len() == self.rows.len());
        let is_set_apart = column.stem != like.stem
            || (is_sentence(&column.heading)
                && !is_sentence(&like.heading)
                && !(first..self.grid[self.grid.len() - 1]).contains(&at));
        // Where each listed project has its column, another that is known or constant is no project.
        let is_explained = roster.is_listed
            && self.grid.len() >= roster.entries.len()
            && (column.word.is_some()
                || is_only_about_voter(&column.heading)
                || column.labels.values().eq([&self.rows.len()]));
        !(names_voters || is_set_apart || is_explained || self.is_sum(at))
            && 5 * how_many(&column.cells, fits) >= 4 * column.cells.len()
    }

    /// Whether it names the projects that the vote's lists do, and not just the same one as its row.
    fn names_the_projects(&self, at: usize) -> bool {
        let (column, find) = (&self.table.columns[at], |text| self.roster.find(text));
        let Some(list) = self.table.first_with(&[Role::List, Role::Item]) else { return false };
        // A voter's name or a count may stand before the first project.
        let is_named = |label: &str| {
            let ends = label.match_indices(' ').map(|(at, _)| &label[at + 1..]);
            ends.chain([label]).any(|end| self.roster.knows(end))
        };
        let named = column.labels.iter().filter(|(label, _)| is_named(label)).map(|(_, times)| times);
        // In a class that elects some of its own, the voters' names are the candidates' too.
        let names_voters =
            column.word.is_some() && column.role() != Role::Skip || column.role() == Role::Person;
        !(column.has_numbers || names_voters)
            && 2 * named.sum::<usize>() >= column.labels.values().sum::<usize>().max(1)
            && self.rows.iter().any(|row| find(row.cell(at)) != find(row.cell(list)))
    }

    /// Answers beside single votes may be their points, and numbers beside lists may say how many voted so.
    fn may_weigh_the_votes(&self, at: usize) -> Option<&'static [Role]> {
        let (table, profile, column) = (self.table, self.profile?, &self.table.columns[at]);
        let heading = &column.heading;
        if column.role() != Role::Skip || column.is_numbering() || Word::AboutVoter.is_in(heading) {
            return None;
        }
        if let (Some(item), Some(voter)) = (table.first_with(&[Role::Item]), table.voter_column()) {
            let differs = || table.differs_within(voter, at) && table.differs_within(item, at);
            let is_answer =
                column.has_recurring_labels() && !table.has(&[Role::Points, Role::Rank]) && differs();
            return is_answer.then_some(&[Role::Points, Role::Rank, Role::Skip]);
        }
        let is_brief = words(heading).len() <= 3 && column.stem.is_none() && !is_sentence(heading);
        let are_single = self.grid.is_empty() && profile.filled().all(|marks| marks.len() == 1);
        let is_known = !self.grid.is_empty() && column.word.is_some_and(|word| word != Word::Vote);
        let is_form = table.has(&[Role::Time]) && !are_single;
        if !is_brief || is_known || is_form || !self.could_count_voters(at) {
            return None;
        }
        let could_be_id = are_single && column.labels.len() < column.cells.len();
        Some(if could_be_id { &[Role::Voters, Role::Id, Role::Skip] } else { &[Role::Voters, Role::Skip] })
    }

    fn could_count_voters(&self, at: usize) -> bool {
        let column = &self.table.columns[at];
        let is_full = column.cells.len() >= self.rows.len() && !column.cells.contains(&"0");
        column.has_numbers
            && column.labels.len() > 1
            && column.cells.iter().all(|cell| cell.len() < 8)
            && !self.table.has(&[Role::Voters])
            && (self.grid.is_empty() || (is_full && !self.is_sum(at)))
    }

    /// Whether a column at the edge of a grid that nothing lists may hold something else, such as a precinct's number.
    fn stands_out(&self, edge: usize) -> bool {
        let (columns, rows, column) = (&self.table.columns, self.rows, &self.table.columns[edge]);
        let is_vouched_for =
            self.roster.is_listed || self.table.header.allocation.is_some() || column.stem.is_some();
        if is_vouched_for || self.grid.len() < 3 || rows.len() < 4 {
            return false;
        }
        let others = Vec::from_iter(self.grid.iter().copied().filter(|&at| at != edge));
        // Its neighbour may be another such column, and must not vouch for it.
        let far =
            Vec::from_iter(others.iter().copied().filter(|&at| others.len() < 4 || at.abs_diff(edge) > 1));
        let scale = Scale::of(far.iter().flat_map(|&at| columns[at].cells.iter().copied()));
        let is_vote = |cell: &str| cell == column.label || matches!(cell_kind(cell), CellKind::Place(_));
        let is_off_scale = column.cells.len() > 2
            && (column.has_numbers || far.iter().map(|&at| columns[at].cells.len()).sum::<usize>() > 2)
            && column.is_mostly(|cell| !scale.fits(cell) && !is_vote(cell));
        let spoils_rankings =
            4 * ranked_rows(rows, &others) > 3 * rows.len() && 2 * ranked_rows(rows, &self.grid) < rows.len();

        let filled = |at: usize| how_many(rows, |row| !value(row.cell(at)).is_zero());
        let fullest = far.iter().map(|&at| filled(at)).max().unwrap_or(0) as f64 / rows.len() as f64;
        let has_numbers =
            filled(edge) == rows.len() && rows.iter().any(|row| value(row.cell(edge)) > Decimal::ONE);
        let style = |at: usize| {
            (columns[at].heading.starts_with(char::is_lowercase), columns[at].heading.contains(' '))
        };
        let is_headed_apart = others.iter().all(|&at| style(at).0 != style(edge).0)
            || (fullest < 1.0 && Word::AboutVoter.is_in(&column.heading))
            || (fullest < 1.0 && others.len() > 3 && others.iter().all(|&at| style(at).1) && !style(edge).1);
        let is_too_full = fullest.powi(rows.len() as i32) < LEAST_CHANCE;
        is_off_scale
            || spoils_rankings
            || (has_numbers && (is_too_full || is_headed_apart || self.is_sum(edge)))
    }
}
