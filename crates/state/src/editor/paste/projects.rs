//! Where the cells of a block go in the table of projects.

use std::collections::{HashMap, VecDeque};

use super::{Block, is_heading};
use crate::editor::{Cell, Line, Sheet};
use formats::read_typed_number;
use i18n::{Message, message};
use model::election::{Draft, ProjectIndex};

const ANY: ProjectIndex = ProjectIndex::new(0);
const COLUMNS: [(&str, Cell); 4] = [
    ("name", Cell::Name(ANY)),
    ("cost", Cell::Cost(ANY)),
    ("category", Cell::Category(ANY)),
    ("description", Cell::Description(ANY)),
];

/// Sets the block's targets, and gives the line for each row.
pub fn read(block: &mut Block, sheet: &Sheet, place: usize, left: usize) -> Result<Vec<usize>, Message> {
    let target = |cell: &String| COLUMNS.iter().find(|(column, _)| is_heading(cell, column)).map(|it| it.1);
    let named = Vec::from_iter(block.rows[0].iter().map(target));
    let has_number = block.rows[0].iter().any(|cell| read_typed_number(cell).is_ok());
    if block.rows.len() > 1 && !has_number && named.iter().any(Option::is_some) {
        block.take_header();
        for column in 0..block.width {
            // Under an unknown heading, a name or a cost is still taken from its usual place.
            let usual = Line::Project(0).cell(left + column, &sheet.draft, sheet.seats);
            let usual = usual.filter(|cell| matches!(cell, Cell::Name(_) | Cell::Cost(_)));
            let target = named.get(column).copied().flatten().or(usual.filter(|_| !named.contains(&usual)));
            block.targets.push(target.filter(|_| !block.targets.contains(&target)));
            block.note_left_out(column);
        }
    } else {
        let has_numbers = |block: &Block, column| !block.is_blank(column) && !block.holds_names(column);
        // Numbers before the names only number the rows.
        if left == 0 && block.width > 2 && has_numbers(block, 0) && block.holds_names(1) {
            block.targets.push(None);
            block.note_left_out(0);
        }
        block.place_in_turn(sheet, Line::Project(0), left)?;
        let goes_to = |cell| block.targets.iter().position(|target| *target == Some(cell));
        if goes_to(Cell::Cost(ANY)).is_some()
            && goes_to(Cell::Category(ANY)).is_some_and(|at| has_numbers(block, at))
        {
            return Err(message!("paste-two-costs"));
        }
    }
    let in_turn = || (place..).take(block.rows.len()).collect();
    let Some(places) = by_name(block, &sheet.draft, place) else { return Ok(in_turn()) };
    block.notes.push(message!("note-paste-by-name"));
    Ok(places)
}

/// Votes stay with their line, so a name that is there already must go to its own line. `None` if each is there.
fn by_name(block: &Block, draft: &Draft, first: usize) -> Option<Vec<usize>> {
    let column = block.targets.iter().position(|target| *target == Some(Cell::Name(ANY)))?;
    let names = || block.rows.iter().map(|cells| cells.get(column).map_or("", |name| name.trim()));
    let mut lines = HashMap::<_, VecDeque<_>>::new();
    for (at, project) in draft.projects.iter().enumerate().filter(|(_, project)| !project.name.is_empty()) {
        lines.entry(project.name.as_str()).or_default().push_back(at);
    }
    let is_moved = |(name, place): (&str, usize)| {
        lines.contains_key(name) && draft.projects.get(place).is_none_or(|there| there.name != name)
    };
    let mut new_lines = draft.projects.len()..;
    names().zip(first..).any(is_moved).then(|| {
        let line = |name| lines.get_mut(name).and_then(VecDeque::pop_front).or_else(|| new_lines.next());
        names().filter_map(line).collect()
    })
}
