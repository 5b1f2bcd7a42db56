//! The column that tells a table's voters apart.

use super::headings::is_question;
use super::ordinals::names_a_place;
use super::prelude::*;

/// Finds who voted where no heading says it.
pub fn find(columns: &mut [SheetColumn], rows: &[SheetRow], roster: &Roster) {
    // "Ballot" may head the ballots' numbers, which rise.
    if let [first, _, ..] = columns
        && first.word == Some(Word::Vote)
        && first.numbers().is_some_and(|it| it.is_sorted())
        && first.labels.len() > 3
    {
        (first.word, first.role) = (Some(Word::Voter), first.role.or(Some(Role::Id)));
    }
    // Beside voters who come again, a plain id only numbers the rows, and a name that recurs is a project's.
    let come_again = |it: &&SheetColumn| match it.role {
        Some(Role::Id) => (it.word == Some(Word::Voter) || it.is_told) && it.labels.len() < it.cells.len(),
        Some(Role::Person) => it.labels.len() > 2 && 4 * it.labels.len() < 3 * it.cells.len(),
        _ => false,
    };
    if let Some((role, count)) = columns.iter().find(come_again).map(|it| (it.role(), it.labels.len())) {
        for column in columns.iter_mut().filter(|column| !column.is_told) {
            let are_projects =
                role == Role::Id && column.has_recurring_labels() && column.labels.len() != count;
            match column.word {
                Some(Word::Id) if !column.has_recurring_labels() => {
                    column.role = column.role.and(Some(Role::Skip))
                }
                Some(Word::Name) if are_projects => column.role = None,
                _ => {}
            }
        }
    }
    let has = |role| columns.iter().any(|column| column.role == Some(role));
    let open = positions(columns, |column| {
        column.role.is_none()
            && column.stem.is_none()
            && !column.cells.is_empty()
            && !column.is_headed_as_list()
            && !names_a_place(&column.label)
            && !roster.knows(&column.label)
            && (column.has_marks || !column.names_listed_projects(roster))
    });

    // A person's name stands in one row, and in no other column.
    let has_names = |at: usize| {
        let column = &columns[at];
        10 * column.distinct().len() > 8 * column.cells.len()
            && 10 * column.cells.len() >= 8 * rows.len()
            && !(column.has_marks || column.has_recurring_labels() || Word::Voting.is_in(&column.heading))
            && column.is_mostly(|cell| cell.split(' ').count() <= 4)
            && how_many(&*columns, |other| column.shares_labels_with(other)) < 2
            && columns[at + 1..].iter().any(|later| later.role.is_none_or(Role::holds_votes))
    };
    let is_first =
        |at: usize| columns.len() > 1 && columns[..at].iter().all(|column| column.cells.is_empty());
    let is_id = |&at: &usize| is_first(at) && (columns[at].is_numbering() || has_names(at));
    let has_people =
        columns.iter().any(|column| column.role == Some(Role::Person) && column.labels.len() > 1);
    let lacks_voter = !has(Role::Id) && !has(Role::Person);
    let comes_again = |&&at: &&usize| lacks_voter && has_row_for_each_vote(columns, at, rows, roster);
    let may_lack_names = has(Role::Time) && !has_people && rows.len() > 4;
    if let Some(&at) = open.first().filter(|at| is_id(at)).or_else(|| open.iter().take(3).find(comes_again)) {
        columns[at].role = Some(Role::Id);
    } else if let Some(&at) = open.iter().find(|&&at| may_lack_names && has_names(at)) {
        columns[at].role = Some(Role::Person);
    }
}

/// Whether the column's values come again, each time with another project in one other column.
fn has_row_for_each_vote(columns: &[SheetColumn], voter: usize, rows: &[SheetRow], roster: &Roster) -> bool {
    let column = &columns[voter];
    let is_item = |(at, item): (usize, &SheetColumn)| {
        let names_project = match roster.is_listed {
            true => item.names_listed_projects(roster) && !roster.knows(&item.label),
            false => !item.could_hold_marks() && item.has_recurring_labels(),
        };
        let pairs = || HashSet::from_iter(rows.iter().map(|row| (row.cell(voter), row.cell(at))));
        (at > voter || item.is_headed_as_list())
            && matches!(item.role, None | Some(Role::Item))
            && names_project
            && item.has_single_labels(roster)
            && how_many(columns, |other| item.shares_labels_with(other)) < 2
            && 10 * pairs().len() >= 9 * rows.len()
    };
    // In a form, a few answers that come again are no sign of voters.
    let is_form = columns.iter().any(|other| other.role == Some(Role::Time));
    let most_voters = if is_form { 3 * column.cells.len() / 4 } else { column.cells.len() };
    !is_question(&column.heading)
        && !Word::AboutVoter.is_in(&column.heading)
        && column.has_single_labels(roster)
        && (2..most_voters).contains(&column.distinct().len())
        && columns.iter().enumerate().any(is_item)
}
