//! A row for each voter and a column for each project, perhaps with a row of costs.

use foldhash::{HashMap, HashMapExt};

use super::Import;
use super::ballots::{Notation, RawProfile};
use super::cells::{CellKind, Texts, cell_kind, value};
use super::columns::Role;
use super::headings::speaks_of_ranks;
use super::table::BallotTable;
use crate::sheet::SheetRow;
use crate::{Question, Refusal, letters};
use i18n::{excerpt, message};
use model::election::{BallotKind, Decimal, ProjectIndex};

/// Points up to this may equal a cost by chance.
const MOST_POINTS_USUAL: u64 = 10;

/// Each column's project. One that a person left out stays in the roster, but its cells are not read.
fn projects(table: &BallotTable, import: &mut Import) -> Result<Vec<Option<ProjectIndex>>, Refusal> {
    let (line, columns) = (table.header.line(), table.with_role(Role::Project));
    let (mut first_with, mut has_twins) = (HashMap::new(), false);
    for &at in &columns {
        // Each branch of a form may ask about the same project, but no voter answers twice about one.
        let first = *first_with.entry(&table.columns[at].label).or_insert(at);
        has_twins |= first != at
            && table.body.iter().any(|row| !row.cell(first).is_empty() && !row.cell(at).is_empty());
    }
    let (mut projects, mut taken) = (vec![None; table.columns.len()], HashMap::new());
    for at in columns {
        let column = &table.columns[at];
        let label = match &column.stem {
            Some(stem) if has_twins => format!("{stem} {}", column.label),
            _ if column.label.is_empty() => letters(at),
            _ => column.label.clone(),
        };
        let Some(project) = import.project_headed(&label, line)? else { continue };
        if let Some(first) =
            taken.insert(project, at).filter(|&first| table.columns[first].stem == column.stem)
        {
            let name = excerpt(&label, 40);
            let twice =
                message!("project-column-twice", name = name, first = letters(first), second = letters(at));
            return Err(Refusal::at(line, twice).asking(Question::Columns));
        }
        if let Some(costs) = table.costs {
            import.roster.set_cost(project, costs.cell(at), costs.line)?;
        }
        projects[at] = Some(project).filter(|&project| !import.is_left_out(project));
    }
    Ok(projects)
}

pub fn read<'a>(table: &BallotTable<'a>, import: &mut Import) -> Result<RawProfile, Refusal> {
    let projects = projects(table, import)?;
    if let Some(row) = table.costs {
        let listed = import.roster.is_listed;
        import.notices.push(message!("notice-cost-row", line = row.line.to_string(), listed = listed).into());
    }
    let has_costs_for_ticks = has_costs_for_ticks(table, &projects, import)?;
    let votes = |row: SheetRow<'a>| {
        let projects = &projects;
        row.cells().filter_map(move |(at, cell)| {
            // Some tools write the project's own name for a tick.
            let is_tick = (cell == table.columns[at].label && cell_kind(cell) == CellKind::Word)
                || (has_costs_for_ticks && !value(cell).is_zero());
            Some((projects[at]?, if is_tick { "x" } else { cell }))
        })
    };
    let mut texts = Texts::default();
    for &row in &table.body {
        votes(row).for_each(|(_, cell)| texts.add(cell, row.line));
    }
    let is_full = table.body.iter().all(|&row| votes(row).count() == import.roster.entries.len());
    if (table.header.import_ids.is_some() || is_full)
        && import.roster.entries.len() > 2
        && import.hints.ballots.is_none()
    {
        texts.doubt_codes();
    }
    let (values, mut ballots) = (texts.settle(import)?, table.ballots()?);
    for (ballot, &row) in ballots.iter_mut().zip(&table.body) {
        ballot.marks = votes(row).map(|(project, cell)| (project, values.of(cell))).collect();
    }
    let mut stems = table.division.taken().map(|question| &question.title);
    let is_upside_down = values.notation == Notation::Numbers && stems.any(|stem| speaks_of_ranks(stem));
    Ok(RawProfile::new(ballots, if is_upside_down { Notation::Grades } else { values.notation }))
}

/// A knapsack vote writes a project's cost for a tick. Where no table has the costs, they are taken from there.
fn has_costs_for_ticks(
    table: &BallotTable,
    projects: &[Option<ProjectIndex>],
    import: &mut Import,
) -> Result<bool, Refusal> {
    let is_knapsack = table.header.allocation.is_some();
    if import.hints.ballots.is_some_and(|kind| kind != BallotKind::Approval)
        || !(is_knapsack || import.roster.is_listed)
    {
        return Ok(false);
    }
    let mut costs = Vec::new();
    for (column, project) in projects.iter().enumerate().filter_map(|(at, project)| Some((at, (*project)?))) {
        let cells = table.body.iter().map(|row| (row.line, row.cell(column)));
        let mut given = cells.filter(|(_, cell)| !value(cell).is_zero());
        let Some((line, first)) = given.next() else { continue };
        let listed = import.roster.entries[project].cost.as_ref();
        if listed
            .and_then(|cost| cost.reading.with(import.roster.mark))
            .is_some_and(|cost| cost != value(first))
            || given.any(|(_, cell)| value(cell) != value(first))
        {
            let ask = Refusal::from(message!("amounts-ambiguous")).asking(Question::Ballots);
            return if is_knapsack && import.hints.ballots.is_none() { Err(ask) } else { Ok(false) };
        }
        costs.push((project, first, line));
    }
    if !is_knapsack && costs.iter().all(|(_, cost, _)| value(cost) <= Decimal::whole(MOST_POINTS_USUAL)) {
        return Ok(false);
    }
    costs.into_iter().try_for_each(|(project, cost, line)| import.roster.set_cost(project, cost, line))?;
    import.notices.push(message!("notice-costs-for-ticks").into());
    Ok(true)
}
