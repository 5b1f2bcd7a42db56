//! A row for each vote: a voter, a project, and perhaps points or a rank.

use super::headings::speaks_of_ranks;
use super::prelude::*;

impl BallotTable<'_> {
    pub fn voter_column(&self) -> Option<usize> {
        self.first_with(&[Role::Id, Role::Person])
    }

    /// Whether rows that agree in the column `key` can differ in `column`.
    pub fn differs_within(&self, key: usize, column: usize) -> bool {
        let mut first = HashMap::new();
        let mut rows = self.body.iter().take(10 * CELLS_SAMPLED);
        rows.any(|row| *first.entry(row.cell(key)).or_insert(row.cell(column)) != row.cell(column))
    }

    /// Whether so few voters come again that they may be namesakes, or have voted twice.
    pub fn has_few_repeats(&self, voter: usize) -> bool {
        4 * self.columns[voter].distinct().len() > 3 * self.columns[voter].cells.len()
    }
}

/// Turns a table's one list into such rows if its voters come again, and finds the column of points or ranks.
pub fn recognise(table: &mut BallotTable, roster: &Roster) {
    if let ([item], Some(voter)) = (&table.with_role(Role::List)[..], table.voter_column()) {
        let (column, voters) = (&table.columns[*item], &table.columns[voter]);

        let (mut seen, names) = (HashSet::default(), table.with_role(voters.role()));
        let mut rows = table.body.iter().filter(|row| !row.cell(voter).is_empty());
        let mut comes_again =
            || rows.any(|row| !seen.insert(Vec::from_iter(names.iter().map(|&at| row.cell(at)))));
        // In a form, the same person twice is a second ballot.
        let is_form =
            table.has(&[Role::Time]) && voters.role() == Role::Person && table.has_few_repeats(voter);
        // "Finch, Arlo" is one name if no cell starts with "Arlo".
        let firsts = HashSet::from_iter(column.cells.iter().filter_map(|cell| cell.split([',', ';']).next()));
        let is_one_name =
            |cell: &&str| cell.split([',', ';']).skip(1).all(|part| !firsts.contains(part.trim()));
        let names_one = column.has_single_labels(roster)
            || (!roster.is_listed
                && column.word == Some(Word::Project)
                && column.cells.iter().all(is_one_name));
        let is_headed = table.has(&[Role::Points, Role::Rank]) && column.word == Some(Word::Project);
        if !column.is_told && names_one && (is_headed || (!is_form && comes_again())) {
            table.columns[*item].role = Some(Role::Item);
        }
    }
    let value = table.first_with(&[Role::Item]).and_then(|item| value_column(table, item));
    for (at, column) in table.columns.iter_mut().enumerate().filter(|(_, column)| !column.is_told) {
        match column.role {
            None | Some(Role::Voters) if Some(at) == value => column.role = Some(Role::Points),
            Some(Role::Points | Role::Rank) if Some(at) != value => column.role = Some(Role::Skip),
            _ => {}
        }
    }
}

/// One that is headed so, or else marks that differ among one voter's rows, right after the project.
fn value_column(table: &BallotTable, item: usize) -> Option<usize> {
    let is_value = |&at: &usize| {
        let column = &table.columns[at];
        let differs = table.voter_column().is_none_or(|voter| table.differs_within(voter, at));
        column.has_marks
            && (column.role.is_none() || (column.role() == Role::Voters && !column.is_told && differs))
            && (column.word == Some(Word::Vote) || (at > item && differs && table.differs_within(item, at)))
    };
    table.first_with(&[Role::Points, Role::Rank]).or_else(|| (0..table.columns.len()).find(is_value))
}

pub fn read(table: &BallotTable, import: &mut Import) -> ReadBallots {
    let (item, value) = (table.with_role(Role::Item)[0], table.first_with(&[Role::Points, Role::Rank]));
    let cells = table.body.iter().filter_map(|row| Some((row.line, row.cell(value?))));
    let (values, notation) = Values::read(cells.filter(|(_, cell)| !cell.is_empty()), false, import)?;
    let mut ballots: IndexMap<String, RawBallot> = IndexMap::new();
    let (mut voter, mut carried) = (String::new(), Tally::default());
    for (row, mut ballot) in table.body.iter().zip(table.ballots()?) {
        let person = std::mem::take(&mut ballot.person);
        match if ballot.id.is_empty() { person } else { fold(&ballot.id) } {
            named if !named.is_empty() => voter = named,
            _ if !voter.is_empty() => carried.add(row.line),
            _ => return Err(Refusal::at(row.line, message!("vote-without-voter")).asking(Question::Columns)),
        }
        let ballot = ballots.entry(voter.clone()).or_insert(RawBallot { goes_on: false, ..ballot });
        let points = value.map_or(Decimal::ONE, |column| values.of(row.cell(column)));
        match row.cell(item) {
            "" if value.is_some() && !points.is_zero() => {
                return Err(Refusal::at(row.line, message!("vote-without-project")));
            }
            "" => {}
            label => ballot.mark(import.project_named(label, row.line)?, points),
        }
    }
    carried.report(import.notices, |count, line| message!("notice-voter-above", count, line));
    let says_points = |it: &SheetColumn| Word::PointNoun.is_in(&it.heading) || it.word == Some(Word::Points);
    let notation = match (value.map(|column| &table.columns[column]), notation) {
        (Some(column), _) if column.role() == Role::Rank => Notation::Ranks,
        (Some(column), Notation::Numbers) if speaks_of_ranks(&column.heading) => Notation::Grades,
        (Some(column), Notation::Numbers) if says_points(column) => Notation::Points,
        _ => notation,
    };
    Ok(RawProfile::new(ballots.into_values().collect(), notation))
}
