//! A column for each place, with a project's name in each cell: `Rank 1, Rank 2, …`.

use super::ordinals::{Numbered, points};
use super::prelude::*;

pub fn read(table: &BallotTable, import: &mut Import) -> ReadBallots {
    let (columns, label) = (table.with_role(Role::List), |&at: &usize| table.columns[at].label.as_str());
    let numbers = Option::<Vec<_>>::from_iter(columns.iter().map(|at| Numbered::of(label(at))));
    let bare = Option::<Vec<u64>>::from_iter(columns.iter().map(|at| label(at).parse().ok()));
    let (values, notation) = match (Option::from_iter(columns.iter().map(label).map(points)), bare, numbers) {
        (Some(points), ..) => (points, Notation::Points),
        // Headings such as 12, 10, 8 are what each place is worth.
        (_, Some(bare), _) if !bare.is_sorted() => (bare, Notation::Numbers),
        (.., Some(numbers)) if numbers.iter().all(Numbered::is_rank) => {
            (numbers.iter().map(|it| it.number).collect(), Notation::Ranks)
        }
        (.., Some(numbers)) => (numbers.iter().map(|it| it.number).collect(), Notation::Columns),
        _ => (Vec::from_iter(1..=columns.len() as u64), Notation::Columns),
    };
    let mut places = Vec::from_iter(values.into_iter().zip(columns.iter().copied()));
    places.sort_unstable();
    let whole_cells: HashSet<_> =
        table.body.iter().flat_map(|row| columns.iter().map(|&at| row.cell(at))).collect();
    let mut ballots = table.ballots()?;
    for (ballot, row) in ballots.iter_mut().zip(&table.body) {
        let cells = places.iter().map(|&(value, at)| (Decimal::whole(value), row.cell(at)));
        for (value, cell) in cells.filter(|(_, cell)| !cell.is_empty()) {
            // "Finch, Arlo" is one name, unless its parts are names too. Then they share the place.
            let parts = if import.roster.is_listed { labels(cell, &import.roster) } else { pieces(cell) };
            let is_tie = parts.iter().any(|part| part.is_known || whole_cells.contains(part.text));
            for name in if is_tie { Vec::from_iter(parts.iter().map(|part| part.text)) } else { vec![cell] } {
                ballot.mark(import.project_named(name, row.line)?, value);
            }
        }
    }
    Ok(RawProfile::new(ballots, notation))
}
