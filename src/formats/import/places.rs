//! A column for each place, with a project's name in each cell: `Rank 1, Rank 2, …`.

use foldhash::HashSet;

use super::Import;
use super::ballots::{Notation, RawProfile};
use super::columns::Role;
use super::labels::{labels, pieces};
use super::ordinals::{Numbered, points};
use super::table::BallotTable;
use crate::election::Decimal;
use crate::formats::Refusal;

pub fn read(table: &BallotTable, import: &mut Import) -> Result<RawProfile, Refusal> {
    let (mut columns, label) = (table.with_role(Role::List), |&at: &usize| table.columns[at].label.as_str());
    let are_ranks = columns.iter().all(|at| Numbered::of(label(at)).is_some_and(|it| it.is_rank()));
    if columns.iter().all(|at| Numbered::of(label(at)).is_some()) {
        columns.sort_by_key(|at| Numbered::of(label(at)).map(|heading| heading.number));
    }
    let (values, notation) = match Option::<Vec<_>>::from_iter(columns.iter().map(label).map(points)) {
        Some(points) => (points, Notation::Points),
        None => (
            (1..=columns.len() as u64).collect(),
            if are_ranks { Notation::Ranks } else { Notation::Columns },
        ),
    };
    let whole_cells: HashSet<_> =
        table.body.iter().flat_map(|row| columns.iter().map(|&at| row.cell(at))).collect();
    let mut ballots = table.ballots()?;
    for (ballot, row) in ballots.iter_mut().zip(&table.body) {
        for (cell, &value) in
            columns.iter().map(|&at| row.cell(at)).zip(&values).filter(|(cell, _)| !cell.is_empty())
        {
            // "Finch, Arlo" is one name, unless its parts are names too. Then they share the place.
            let parts = match import.catalogue.is_listed {
                true => labels(cell, &import.catalogue, |_| true).0,
                false => pieces(cell, |_| true),
            };
            let is_tie = parts.iter().any(|part| part.is_known || whole_cells.contains(part.text));
            for name in if is_tie { Vec::from_iter(parts.iter().map(|part| part.text)) } else { vec![cell] } {
                ballot.marks.extend(
                    import.project_named(name, row.line)?.map(|project| (project, Decimal::whole(value))),
                );
            }
        }
    }
    Ok(RawProfile::new(ballots, notation))
}
