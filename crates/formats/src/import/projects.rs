//! A table of projects: a name and a cost for each, and perhaps an id, a category and a description.

use super::Import;
use super::cells::{CellKind, cell_kind};
use super::header::ROWS_SEARCHED_FOR_HEADER;
use super::headings::word;
use super::roster::priced;
use super::words::{Word, fold};
use crate::amounts::{WrittenAmount, decimal_mark};
use crate::sheet::{Sheet, SheetRow};
use crate::{Refusal, Tally, letters, read_typed_tick};
use i18n::{excerpt, message};
use model::election::{Decimal, Project};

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

fn is_number(text: &str) -> bool {
    !text.is_empty() && cell_kind(text) == CellKind::Number
}

/// A row with a word such as "Cost" over amounts. In a table of ballots, a voter or a project may have that name.
fn priced_header(rows: &[SheetRow]) -> Option<usize> {
    let is_header = |&at: &usize| {
        let Some(cost) = find(rows[at], Word::Cost).or(find(rows[at], Word::Budget)) else { return false };
        let below = &rows[at + 1..rows.len().min(at + ROWS_SEARCHED_FOR_HEADER)];
        let costs = Vec::from_iter(below.iter().map(|row| row.cell(cost)).filter(|cell| !cell.is_empty()));
        let is_mark = |cell: &str| cell_kind(cell) != CellKind::Word && cell.len() < 3;
        let is_in_grid = costs.iter().all(|cell| is_mark(cell))
            && 2 * below
                .iter()
                .filter(|row| row.cells().filter(|(_, cell)| is_mark(cell)).count() > 2)
                .count()
                > below.len();
        rows[at].cells().len() > 1
            && rows[..at].iter().all(|above| above.cells().len() < rows[at].cells().len().max(3))
            && !rows[at].cells().any(|(_, cell)| is_number(cell))
            && 2 * costs
                .iter()
                .filter(|cell| {
                    cell.contains(|c: char| c.is_ascii_digit())
                        && !matches!(cell_kind(cell), CellKind::Place(_))
                })
                .count()
                >= costs.len()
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
    let with_prices =
        || rows.split_first().and_then(|(&header, body)| column_with_prices(header, body)).map(|_| 0);
    // A form has its time first, and a platform's list of projects has it last.
    priced_header(&rows).or_else(with_prices).is_some_and(|header| {
        find(rows[header], Word::Voter).is_none()
            && find(rows[header], Word::Time).is_none_or(|column| column > 2)
    })
}

fn columns_under(header: SheetRow) -> Option<Columns> {
    let (id, cost) = (find(header, Word::Id), find(header, Word::Cost).or(find(header, Word::Budget)));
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
        let is_word = |(_, cell): (usize, &str)| !is_number(cell);
        row.cells().len() == sheet.width()
            && row.cells().all(is_word)
            && find(row, Word::Name).or(find(row, Word::Project)).is_some()
    };
    let header =
        priced_header(&rows).or_else(|| rows.iter().take(ROWS_SEARCHED_FOR_HEADER).position(names_projects));
    let headed = header.and_then(|header| Some((header + 1, columns_under(rows[header])?)));
    let (first, mut columns) =
        headed.or_else(|| plain_columns(&rows)).ok_or_else(|| message!("projects-unrecognised"))?;
    let with_prices = header
        .filter(|_| columns.cost.is_none())
        .and_then(|header| column_with_prices(rows[header], &rows[first..]));
    columns.cost = columns.cost.or(with_prices);
    if columns.cost.is_none() {
        columns.cost =
            plain_columns(&rows).and_then(|(_, plain)| plain.cost).filter(|&cost| Some(cost) != columns.id);
    }
    if let Some(top) = rows.first().filter(|_| first > 1) {
        import.notices.push(message!("notice-title", line = top.line.to_string(), count = first - 1).into());
    }
    for (column, heading) in header.into_iter().flat_map(|header| rows[header].cells()) {
        let used = [columns.id, Some(columns.name), columns.cost];
        let is_read = word(heading) == Some(Word::Name) || Word::Admitted.has(&fold(heading));
        if !is_read && !used.contains(&Some(column)) && columns.kept.iter().all(|(kept, _)| *kept != column) {
            import.notices.push(
                message!("notice-column-skipped", column = letters(column), heading = excerpt(heading, 40))
                    .into(),
            );
        }
    }

    let headed = |test: &dyn Fn(&str) -> bool| {
        let headings = header.into_iter().flat_map(|header| rows[header].cells());
        Vec::from_iter(headings.filter(|(_, heading)| test(heading)).map(|(column, _)| column))
    };
    // Decidim has a title for each language, and fills in only some.
    let names = [vec![columns.name], headed(&|heading| word(heading) == Some(Word::Name))].concat();
    // In CONSUL, "Selected" admits a project to the ballot. It is no result.
    let admitted = headed(&|heading| with_prices.is_some() && Word::Admitted.has(&fold(heading)));
    columns.kept.retain(|(column, _)| !admitted.contains(column));
    let [mut unpriced, mut barred] = <[Tally; 2]>::default();
    for (at, row) in rows.iter().enumerate() {
        let name =
            names.iter().map(|&column| row.cell(column)).find(|name| !name.is_empty()).unwrap_or_default();
        let cost = columns.cost.map_or("", |column| row.cell(column));
        let cost = if with_prices.is_some() { priced(cost).map_or("", |(_, cost)| cost) } else { cost };
        let (line, id) = (row.line, columns.id.map_or(name, |column| row.cell(column)));
        let label = row.cells().next().filter(|_| row.cells().len() == 2).and_then(|(_, label)| word(label));
        let amount = row.cells().last().map_or("", |(_, amount)| amount);
        match label {
            Some(Word::Budget) if is_number(amount) => {
                import.roster.budget =
                    Some(WrittenAmount::read(amount, line, |cause| message!("in-budget", cause = cause))?);
            }
            _ if at < first => {}
            Some(Word::Total) => import
                .notices
                .push(message!("notice-total-row", count = 1u32, line = line.to_string()).into()),
            _ if with_prices.is_some() && cost.is_empty() => unpriced.add_if(true, line),
            _ if id.is_empty() => return Err(Refusal::at(line, message!("project-without-name"))),
            _ => {
                // An unquoted comma in a name, or in an amount, moves the cost to another column.
                if let Some((width, _)) = row.cells().last().filter(|_| header.is_some()) {
                    let headed = rows[first - 1].cells().last().map_or(0, |(column, _)| column);
                    if width > headed {
                        return Err(Refusal::at(
                            line,
                            message!("row-too-long", cells = width + 1, columns = headed + 1),
                        ));
                    }
                }
                let kept = columns
                    .kept
                    .iter()
                    .map(|(column, heading)| (heading.clone(), row.cell(*column).to_owned()));
                let project = Project::new(id.to_owned(), name.to_owned(), Decimal::ZERO, kept.collect());
                let place = import.roster.add(project, line)?;
                import.roster.set_cost(place, cost, line)?;
                let is_barred = admitted.iter().any(|&column| read_typed_tick(row.cell(column)) == Ok(false));
                import.roster.entries[place].is_barred = is_barred;
                barred.add_if(is_barred, line);
            }
        }
    }
    unpriced.report(import.notices, |count, line| message!("notice-unpriced", count = count, line = line));
    barred.report(import.notices, |count, line| message!("notice-barred", count = count, line = line));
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
    let amounts = needed
        .filter_map(|entry| entry.cost.as_ref())
        .chain(roster.budget.iter().filter(|_| hints.budget.is_none()));
    if hints.seats.is_some() {
        return Ok(());
    }
    let mark = decimal_mark(amounts.clone(), hints.decimal, import.notices);
    let settled = amounts.clone().try_for_each(|amount| amount.value(mark).map(drop));
    roster.mark = mark;
    settled
}
