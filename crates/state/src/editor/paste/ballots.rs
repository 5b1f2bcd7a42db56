//! Where the cells of a block go in the grid of ballots. Beside its votes it may have names, row numbers, or
//! numbers of voters.

use itertools::Itertools;

use super::{Block, folded, is_heading, is_word};
use crate::editor::edit::add_projects;
use crate::editor::{Cell, Line, Sheet};
use formats::{read_typed_count, read_typed_number};
use i18n::{Message, message};
use model::election::{Decimal, Draft, ProjectIndex};

/// Fewer rows than this often count 1 and 2 voters by chance.
const LEAST_ROWS_NUMBERED: usize = 3;

/// Sets the block's targets, and gives the line for each row.
pub fn read(
    block: &mut Block,
    sheet: &mut Sheet,
    place: usize,
    left: usize,
    otherwise: bool,
) -> Result<Vec<usize>, Message> {
    if names_projects(&block.rows[0], &sheet.draft) {
        block.take_header();
        place_by_heading(block, &sheet.draft, place)?;
    } else if brings_projects(block, &sheet.draft) {
        block.take_header();
        add_named_projects(block, sheet, place)?;
    } else {
        place_by_width(block, sheet, left)?;
    }
    let others = (0..block.width).filter(|&column| block.is_left_out(column)).collect_vec();
    let numbers = || others.iter().copied().filter(|&column| !block.holds_names(column));
    let numbers =
        numbers().find(|&column| is_heading(block.heading(column), "voters")).or(numbers().next_back());
    others.iter().filter(|&&column| Some(column) != numbers).for_each(|&column| block.note_left_out(column));
    if let Some(column) = numbers {
        read_numbers(block, column, place, otherwise);
    }
    if !others.is_empty() && !block.targets.contains(&Some(Cell::Voters(0))) {
        // A row with a name or a number is one voter, whatever the row that it lands on held.
        let landed_on = sheet.ballots_mut().iter_mut().skip(place).take(block.rows.len());
        landed_on.for_each(|ballot| ballot.voters = 1);
    }
    if ends_in_totals(block) {
        block.notes.push(message!("note-paste-totals", row = place + block.rows.len()));
    }
    Ok((place..).take(block.rows.len()).collect())
}

fn choice(project: usize) -> Option<Cell> {
    Some(Cell::Choice { row: 0, project: ProjectIndex::new(project) })
}

/// The projects with this name, and then the one with this id.
fn projects_called<'a>(heading: &str, draft: &'a Draft) -> impl Iterator<Item = usize> + use<'a> {
    let (heading, count) = (folded(heading), draft.projects.len());
    let labels = draft.projects.iter().map(|it| it.title()).chain(draft.projects.iter().map(|it| &*it.id));
    labels.enumerate().filter(move |(_, label)| folded(label) == heading).map(move |(at, _)| at % count)
}

/// A voter may have a candidate's name, and a mark may look like an id, so one match is not enough.
fn names_projects(row: &[String], draft: &Draft) -> bool {
    let is_project = |cell: &String| projects_called(cell, draft).next().is_some();
    let is_named = |cell: &String| is_word(cell) && is_project(cell);
    let [first, rest @ ..] = row else { return false };
    let has_mark = row.iter().any(|cell| !cell.trim().is_empty() && !is_word(cell) && !is_project(cell));
    let starts_header = is_heading(first, "name") || is_heading(first, "voters");
    !has_mark
        && (rest.iter().any(|cell| is_named(cell) || (starts_header && is_project(cell)))
            || (is_named(first) && rest.iter().all(|cell| is_word(cell))))
}

fn place_by_heading(block: &mut Block, draft: &Draft, place: usize) -> Result<(), Message> {
    for column in 0..block.width {
        let mut targets = projects_called(block.heading(column), draft).map(choice);
        let target = targets.find(|target| !block.targets.contains(target));
        block.targets.push(target.flatten());
    }
    let has_all = block.targets.iter().flatten().count() == draft.projects.len();
    let leading = block.targets.iter().take_while(|target| target.is_none()).count();
    // Any other column may hold the votes for a project whose name is mistyped.
    let holds_no_votes = |column: usize| {
        let has_numbers = || whole_numbers(block, column).is_some();
        is_beside_votes(block, column, place) || (column < leading && has_all && has_numbers())
    };
    let is_unknown = |&at: &usize| block.is_left_out(at) && !holds_no_votes(at);
    match (0..block.width).find(is_unknown) {
        Some(column) => Err(message!("paste-unknown-column", first = block.first_cell(column))),
        None => Ok(()),
    }
}

/// While no project has a name or a vote, a first row of words names them.
fn brings_projects(block: &Block, draft: &Draft) -> bool {
    let filled = Vec::from_iter(block.rows[0].iter().filter(|cell| !cell.trim().is_empty()));
    draft.projects.iter().all(|project| project.name.is_empty())
        && draft.longest_ballot() == 0
        && block.rows.len() > 1
        && filled.len() > 1
        && filled.iter().all(|cell| is_word(cell))
}

fn add_named_projects(block: &mut Block, sheet: &mut Sheet, place: usize) -> Result<(), Message> {
    for column in 0..block.width {
        let (name, at) = (block.heading(column), block.targets.iter().flatten().count());
        if is_beside_votes(block, column, place) || (name.is_empty() && block.is_blank(column)) {
            block.targets.push(None);
            continue;
        }
        add_projects(sheet, usize::from(at == sheet.draft.projects.len()))?;
        name.clone_into(&mut sheet.draft.projects[at].name);
        block.targets.push(choice(at));
    }
    Ok(())
}

/// Whether a column under a header is plainly about the voters.
fn is_beside_votes(block: &Block, column: usize, place: usize) -> bool {
    let heading = block.heading(column);
    block.holds_names(column)
        || is_heading(heading, "voters")
        || (column == 0 && (heading.is_empty() || is_numbered(block, column, place)))
}

/// A new ballot has the focus on its number of voters, so only the block's width tells whether it has those.
fn place_by_width(block: &mut Block, sheet: &Sheet, left: usize) -> Result<(), Message> {
    let (width, projects) = (block.width, sheet.draft.projects.len());
    let room = projects.saturating_sub(left.saturating_sub(1));
    let spare = if room == 0 { 0 } else { width.saturating_sub(room) };
    let (leading, left) = if (0..spare).any(|column| block.holds_names(column)) {
        (spare, left.max(1))
    } else if left > 0 || width < 2 {
        (0, left)
    } else if width > projects {
        (1, 1)
    } else if width == projects {
        block.notes.push(message!("note-paste-votes", count = block.rows.len()));
        (0, 1)
    } else {
        return Err(message!("paste-unclear", cells = width, projects));
    };
    block.targets.resize(leading, None);
    block.place_in_turn(sheet, Line::Row(0), left)
}

/// Nothing can tell for sure whether numbers count voters, so the note says which way they were read.
fn read_numbers(block: &mut Block, column: usize, place: usize, otherwise: bool) {
    let are_voters = match block.heading(column) {
        // A row with a name is one person's, so its number is a class or the like.
        "" => {
            !is_numbered(block, column, place)
                && !(0..block.width).any(|at| block.targets[at].is_none() && block.holds_names(at))
        }
        heading => is_heading(heading, "voters"),
    };
    let (first, numbers) = (block.first_cell(column), whole_numbers(block, column).unwrap_or_default());
    if are_voters == otherwise {
        return block.notes.push(message!("note-paste-numbered", first));
    }
    block.targets[column] = Some(Cell::Voters(0));
    if numbers.iter().any(|&voters| voters != 1) {
        block.notes.push(message!("note-paste-voters", first, voters = numbers.iter().sum::<u64>()));
    }
}

/// `None` unless every row has one.
fn whole_numbers(block: &Block, column: usize) -> Option<Vec<u64>> {
    let number = |cells: &Vec<String>| read_typed_count(cells.get(column)?, 0, u32::MAX).ok().map(u64::from);
    block.rows.iter().map(number).collect()
}

/// Whether the numbers rise one by one, but for a few missing ballots, or go on from the grid's own.
fn is_numbered(block: &Block, column: usize, place: usize) -> bool {
    let numbers = whole_numbers(block, column).unwrap_or_default();
    let (Some(&first), Some(&last), count) = (numbers.first(), numbers.last(), numbers.len()) else {
        return false;
    };
    numbers.is_sorted_by(|one, next| one < next)
        && last - first < (count + count / 4) as u64
        && (count >= LEAST_ROWS_NUMBERED || (place >= LEAST_ROWS_NUMBERED && first == place as u64 + 1))
}

/// It may also be a voter's, so the row is kept.
fn ends_in_totals(block: &Block) -> bool {
    let Some((last, others @ [_, _, ..])) = block.rows.split_last() else { return false };
    let number = |cells: &Vec<String>, column: usize| {
        cells.get(column).and_then(|cell| read_typed_number(cell).ok()).unwrap_or_default()
    };
    let votes = || (0..block.width).filter(|&at| matches!(block.targets[at], Some(Cell::Choice { .. })));
    votes().filter(|&column| number(last, column) > Decimal::ONE).count() > 1
        && votes().all(|column| number(last, column) == others.iter().map(|row| number(row, column)).sum())
}
