//! A table of projects: a name and a cost for each, and perhaps an id, a category and a description.

use super::header::ROWS_SEARCHED_FOR_HEADER;
use super::headings::word;
use super::prelude::*;
use super::roster::priced;
use crate::amounts::{WrittenAmount, decimal_mark};
use crate::read_typed_tick;

/// Pabulib's columns that say nothing about a person.
const KEPT_COLUMNS: [&str; 6] = ["district", "neighborhood", "latitude", "longitude", "selected", "colour"];

struct Columns {
    id: Option<usize>,
    name: usize,
    cost: Option<usize>,
    kept: Vec<(usize, String)>,
}

fn find(header: SheetRow, wanted: Word) -> Option<usize> {
    header.cells().find(|(_, heading)| word(heading) == Some(wanted)).map(|(column, _)| column)
}

fn cost_column(header: SheetRow) -> Option<usize> {
    find(header, Word::Cost).or(find(header, Word::Budget))
}

/// A row with a word such as "Cost" over amounts. In a table of ballots, a voter or a project may have that name.
fn priced_header(rows: &[SheetRow]) -> Option<usize> {
    let is_header = |&at: &usize| {
        let Some(cost) = cost_column(rows[at]) else { return false };
        let below = &rows[at + 1..rows.len().min(at + ROWS_SEARCHED_FOR_HEADER)];
        let costs = Vec::from_iter(below.iter().map(|row| row.cell(cost)).filter(|cell| !cell.is_empty()));
        let is_mark = |cell: &str| !is_word(cell) && cell.len() < 3;
        let has_marks = |row: &SheetRow| how_many(row.cells(), |(_, cell)| is_mark(cell)) > 2;
        let is_in_grid = costs.iter().all(|cell| is_mark(cell)) && most(below, has_marks);
        let is_amount = |cell: &&str| {
            cell.contains(|c: char| c.is_ascii_digit()) && !matches!(cell_kind(cell), CellKind::Place(_))
        };
        rows[at].cells().len() > 1
            && rows[..at].iter().all(|above| above.cells().len() < rows[at].cells().len().max(3))
            && !rows[at].cells().any(|(_, cell)| is_number(cell))
            && 2 * how_many(&costs, is_amount) >= costs.len()
            && !is_in_grid
    };
    (0..rows.len().min(ROWS_SEARCHED_FOR_HEADER)).find(is_header)
}

/// CONSUL has no column of costs. It writes `Feasible (€1,500)`.
fn column_with_prices(header: SheetRow, body: &[SheetRow]) -> Option<usize> {
    let is_priced = |column| {
        let verdicts = Vec::from_iter(body.iter().filter_map(|row| Some(priced(row.cell(column))?.0)));
        !verdicts.is_empty() && verdicts.iter().all(|verdict| *verdict == verdicts[0])
    };
    find(header, Word::Id).and(find(header, Word::Name))?;
    header.cells().map(|(column, _)| column).find(|&column| is_priced(column))
}

/// Whether it lists projects, and not ballots.
pub fn is_list(sheet: &Sheet) -> bool {
    let rows = Vec::from_iter((0..10 * ROWS_SEARCHED_FOR_HEADER).map_while(|at| sheet.row(at)));
    let with_prices = || column_with_prices(*rows.first()?, &rows[1..]).and(Some(0));
    let Some(header) = priced_header(&rows).or_else(with_prices).map(|at| rows[at]) else { return false };
    // A form has its time first, and a platform's list of projects has it last.
    find(header, Word::Voter).is_none() && find(header, Word::Time).is_none_or(|column| column > 2)
}

fn columns_under(header: SheetRow) -> Option<Columns> {
    let (id, cost) = (find(header, Word::Id), cost_column(header));
    let unknown = || header.cells().find(|(_, heading)| word(heading).is_none()).map(|(column, _)| column);
    let (name, project) = (find(header, Word::Name), find(header, Word::Project));
    let kept = header.cells().filter_map(|(column, heading)| match word(heading) {
        Some(Word::Category) => Some((column, "category".to_owned())),
        Some(Word::Description) => Some((column, "description".to_owned())),
        _ => Some((column, fold(heading))).filter(|(_, heading)| KEPT_COLUMNS.contains(&heading.as_str())),
    });
    let id = id.or(project.filter(|_| name.is_some()));
    Some(Columns { id, name: name.or(project).or_else(unknown).or(id)?, cost, kept: kept.collect() })
}

/// With no heading that we know, the table must be plain: names, and at most one column of numbers.
fn plain_columns(rows: &[SheetRow]) -> Option<(usize, Columns)> {
    let (numbers, texts): (Vec<_>, Vec<_>) = rows.last()?.cells().partition(|(_, cell)| is_number(cell));
    let (name, cost) = match numbers[..] {
        [] => (texts.first()?.0, None),
        [(cost, _)] => (texts.first()?.0, Some(cost)),
        _ => return None,
    };
    let is_body =
        |row: &SheetRow| cost.map_or(word(row.cell(name)).is_none(), |cost| is_number(row.cell(cost)));
    Some((rows.iter().position(is_body)?, Columns { id: None, name, cost, kept: Vec::new() }))
}

pub fn read(sheet: &Sheet, import: &mut Import) -> Result<(), Refusal> {
    let rows = sheet.rows();
    let names_projects = |&row: &SheetRow| {
        row.cells().len() == sheet.width()
            && !row.cells().any(|(_, cell)| is_number(cell))
            && find(row, Word::Name).or(find(row, Word::Project)).is_some()
    };
    let header =
        priced_header(&rows).or_else(|| rows.iter().take(ROWS_SEARCHED_FOR_HEADER).position(names_projects));
    let headed = header.and_then(|header| Some((header + 1, columns_under(rows[header])?)));
    let (first, mut columns) =
        headed.or_else(|| plain_columns(&rows)).ok_or_else(|| message!("projects-unrecognised"))?;
    let header = header.map(|at| rows[at]);
    let with_prices =
        header.filter(|_| columns.cost.is_none()).and_then(|it| column_with_prices(it, &rows[first..]));
    let plain_cost = || plain_columns(&rows)?.1.cost.filter(|&cost| Some(cost) != columns.id);
    columns.cost = columns.cost.or(with_prices).or_else(plain_cost);
    if first > 1 {
        import.note(message!("notice-title", line = rows[0].line.to_string(), count = first - 1));
    }
    let (mut names, mut admitted) = (vec![columns.name], Vec::new());
    for (column, heading) in header.into_iter().flat_map(SheetRow::cells) {
        let is_used = [columns.id, Some(columns.name), columns.cost].contains(&Some(column));
        if word(heading) == Some(Word::Name) {
            // Decidim has a title for each language, and fills in only some.
            names.push(column);
        } else if Word::Admitted.has(&fold(heading)) {
            // In CONSUL, "Selected" admits a project to the ballot. It is no result.
            admitted.extend(with_prices.and(Some(column)));
        } else if !is_used && columns.kept.iter().all(|(kept, _)| *kept != column) {
            let (column, heading) = (letters(column), excerpt(heading, 40));
            import.note(message!("notice-column-skipped", column, heading));
        }
    }
    columns.kept.retain(|(column, _)| !admitted.contains(column));
    let width = |row: SheetRow| row.cells().last().map_or(0, |(column, _)| column + 1);
    let [mut unpriced, mut barred] = <[Tally; 2]>::default();
    for (at, &row) in rows.iter().enumerate() {
        let name = names.iter().map(|&at| row.cell(at)).find(|name| !name.is_empty()).unwrap_or_default();
        let cost = columns.cost.map_or("", |column| row.cell(column));
        let cost = if with_prices.is_some() { priced(cost).map_or("", |(_, cost)| cost) } else { cost };
        let (line, id) = (row.line, columns.id.map_or(name, |column| row.cell(column)));
        let label = row.cells().next().filter(|_| row.cells().len() == 2).and_then(|(_, label)| word(label));
        let amount = row.cells().last().map_or("", |(_, amount)| amount);
        match label {
            Some(Word::Budget) if is_number(amount) => {
                import.roster.budget =
                    Some(WrittenAmount::read(amount, line, |cause| message!("in-budget", cause))?);
            }
            _ if at < first => {}
            Some(Word::Total) => {
                import.note(message!("notice-total-row", count = 1u32, line = line.to_string()))
            }
            _ if with_prices.is_some() && cost.is_empty() => unpriced.add(line),
            _ if id.is_empty() => return Err(Refusal::at(line, message!("project-without-name"))),
            // An unquoted comma in a name, or in an amount, moves the cost to another column.
            _ if header.is_some() && width(row) > width(rows[first - 1]) => {
                let too_long = message!("row-too-long", cells = width(row), columns = width(rows[first - 1]));
                return Err(Refusal::at(line, too_long));
            }
            _ => {
                let kept =
                    columns.kept.iter().map(|(at, heading)| (heading.clone(), row.cell(*at).to_owned()));
                let place = import.roster.add(id, name, kept.collect(), line)?;
                import.roster.set_cost(place, cost, line)?;
                let is_barred = admitted.iter().any(|&column| read_typed_tick(row.cell(column)) == Ok(false));
                import.roster.entries[place].is_barred = is_barred;
                barred.add_if(is_barred, line);
            }
        }
    }
    unpriced.report(import.notices, |count, line| message!("notice-unpriced", count, line));
    barred.report(import.notices, |count, line| message!("notice-barred", count, line));
    if import.roster.entries.is_empty() {
        return Err(message!("projects-missing").into());
    }
    import.roster.is_listed = true;
    settle_costs(import)
}

/// Finds what the costs' `1,200` means, or asks.
pub fn settle_costs(import: &mut Import) -> Result<(), Refusal> {
    let (roster, hints) = (&mut import.roster, import.hints);
    let needed = roster.entries.iter().filter(|entry| entry.typed_cost(hints).is_none());
    let budget = roster.budget.iter().filter(|_| hints.budget.is_none());
    let amounts = needed.filter_map(|entry| entry.cost.as_ref()).chain(budget);
    if hints.seats.is_some() {
        return Ok(());
    }
    roster.mark = decimal_mark(amounts.clone(), hints.decimal, import.notices);
    amounts.map(|amount| amount.value(roster.mark)).try_for_each(|value| value.map(drop))
}
