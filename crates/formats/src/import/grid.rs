//! A row for each voter and a column for each project, perhaps with a row of costs.

use super::headings::speaks_of_ranks;
use super::prelude::*;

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
        if let Some(first) = taken.insert(project, at).filter(|&it| table.columns[it].stem == column.stem) {
            let (name, first, second) = (excerpt(&label, 40), letters(first), letters(at));
            let twice = message!("project-column-twice", name, first, second);
            return Err(Refusal::at(line, twice).asking(Question::Columns));
        }
        if let Some(costs) = table.costs {
            import.roster.set_cost(project, costs.cell(at), costs.line)?;
        }
        projects[at] = Some(project).filter(|&project| !import.is_left_out(project));
    }
    Ok(projects)
}

pub fn read<'a>(table: &BallotTable<'a>, import: &mut Import) -> ReadBallots {
    let projects = projects(table, import)?;
    if let Some(row) = table.costs {
        let (line, listed) = (row.line.to_string(), import.roster.is_listed);
        import.note(message!("notice-cost-row", line, listed));
    }
    let has_costs_for_ticks = has_costs_for_ticks(table, &projects, import)?;
    let votes = |row: SheetRow<'a>| {
        let projects = &projects;
        row.cells().filter_map(move |(at, cell)| {
            // Some tools write the project's own name for a tick.
            let is_tick = (cell == table.columns[at].label && is_word(cell))
                || (has_costs_for_ticks && !value(cell).is_zero());
            Some((projects[at]?, if is_tick { "x" } else { cell }))
        })
    };
    let count = import.roster.entries.len();
    let is_full = || table.body.iter().all(|&row| votes(row).count() == count);
    let may_be_codes =
        count > 2 && import.hints.ballots.is_none() && (table.header.import_ids.is_some() || is_full());
    let cells = table.body.iter().flat_map(|&row| votes(row).map(move |(_, cell)| (row.line, cell)));
    let ((values, notation), mut ballots) = (Values::read(cells, may_be_codes, import)?, table.ballots()?);
    for (ballot, &row) in ballots.iter_mut().zip(&table.body) {
        ballot.marks = votes(row).map(|(project, cell)| (project, values.of(cell))).collect();
    }
    let are_grades =
        notation == Notation::Numbers && table.division.taken().any(|it| speaks_of_ranks(&it.title));
    Ok(RawProfile::new(ballots, if are_grades { Notation::Grades } else { notation }))
}

/// A knapsack vote writes a project's cost for a tick. Where no table has the costs, they are taken from there.
fn has_costs_for_ticks(
    table: &BallotTable,
    projects: &[Option<ProjectIndex>],
    import: &mut Import,
) -> Result<bool, Refusal> {
    let is_knapsack = table.header.allocation.is_some();
    let may_be_ticks = import.hints.ballots.is_none_or(|kind| kind == BallotKind::Approval);
    if !may_be_ticks || !(is_knapsack || import.roster.is_listed) {
        return Ok(false);
    }
    let mut costs = Vec::new();
    for (column, project) in projects.iter().enumerate().filter_map(|(at, project)| Some((at, (*project)?))) {
        let cells = table.body.iter().map(|row| (row.line, row.cell(column)));
        let mut given = cells.filter(|(_, cell)| !value(cell).is_zero());
        let Some((line, first)) = given.next() else { continue };
        let listed =
            import.roster.entries[project].cost.as_ref().and_then(|it| it.reading.with(import.roster.mark));
        if listed.into_iter().chain(given.map(|(_, cell)| value(cell))).any(|cost| cost != value(first)) {
            let ask = Question::Ballots.ask(message!("amounts-ambiguous"));
            return if is_knapsack && import.hints.ballots.is_none() { Err(ask) } else { Ok(false) };
        }
        costs.push((project, first, line));
    }
    if !is_knapsack && costs.iter().all(|(_, cost, _)| value(cost) <= Decimal::whole(MOST_POINTS_USUAL)) {
        return Ok(false);
    }
    costs.into_iter().try_for_each(|(project, cost, line)| import.roster.set_cost(project, cost, line))?;
    import.note(message!("notice-costs-for-ticks"));
    Ok(true)
}
