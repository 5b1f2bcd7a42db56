//! Lines the voters up in columns, with like histories side by side.

use serde::{Deserialize, Serialize};

use crate::election::{Decimal, Election};
use crate::transcript::{Ledger, Outcome};

/// Up to this many distinct ballots each get a column of their own.
const MOST_BALLOT_COLUMNS: usize = 200;
/// Beyond that, the voters are cut into this many columns of nearly equal size.
const MIXED_COLUMNS: u64 = 160;
/// With this few columns, sorting by the winners supported keeps each band in the fewest pieces.
const FEW_COLUMNS: usize = 12;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Column {
    pub voters: u32,
}

/// One column's support for one project.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Support {
    pub column: usize,
    pub voters: u32,
    /// The keenest level among them.
    pub level: usize,
}

pub struct Lineup {
    pub columns: Vec<Column>,
    /// Whether a column holds voters with different ballots.
    pub is_mixed: bool,
    /// For each ballot, the columns that it stands in and with how many voters.
    pub places: Vec<Vec<(usize, u32)>>,
}

impl Lineup {
    pub fn new(election: &Election, outcome: &Outcome, winners: &[usize]) -> Self {
        let order = order_of_ballots(election, outcome, winners);
        let is_mixed = order.len() > MOST_BALLOT_COLUMNS;
        let mut lineup = Self { columns: Vec::new(), is_mixed, places: vec![Vec::new(); order.len()] };
        let (mut placed, mut room) = (0, 0);
        for ballot in order {
            let mut waiting = election.ballots()[ballot].voters;
            while waiting > 0 {
                if room == 0 {
                    let end =
                        u64::from(election.voters()) * (lineup.columns.len() as u64 + 1) / MIXED_COLUMNS;
                    room = if is_mixed { end as u32 - placed } else { waiting };
                    lineup.columns.push(Column { voters: room });
                }
                let voters = waiting.min(room);
                lineup.places[ballot].push((lineup.columns.len() - 1, voters));
                (waiting, room, placed) = (waiting - voters, room - voters, placed + voters);
            }
        }
        lineup
    }

    /// From left to right.
    pub fn support(&self, election: &Election, project: usize) -> Vec<Support> {
        let mut by_column: Vec<Option<Support>> = vec![None; self.columns.len()];
        for backer in election.backers(project) {
            for &(column, voters) in &self.places[backer.ballot()] {
                by_column[column]
                    .get_or_insert(Support { column, voters: 0, level: backer.level() })
                    .voters += voters;
            }
        }
        by_column.into_iter().flatten().collect()
    }
}

/// In a city, voters are sorted by the round of their largest payment. Each winner then drains one
/// block of accounts, where sorting by the first payment would scatter it across the whole row.
fn order_of_ballots(election: &Election, outcome: &Outcome, winners: &[usize]) -> Vec<usize> {
    let ballots = election.ballots().len();
    let mut largest = vec![(Decimal::ZERO, usize::MAX); ballots];
    let mut history = vec![Vec::new(); ballots];
    let mut ledger = Ledger::new(election, &outcome.share);
    for (at, (&project, round)) in winners.iter().zip(&outcome.rounds).enumerate() {
        election
            .backers(project)
            .iter()
            .for_each(|backer| history[backer.ballot()].push((at, backer.level())));
        if ballots > FEW_COLUMNS {
            for payment in ledger.apply(project, round) {
                let paid = ledger.rounded_down(&payment.units);
                if paid > largest[payment.ballot].0 {
                    largest[payment.ballot] = (paid, at);
                }
            }
        }
    }
    // The end of a history sorts last, so that those who paid more stand further left.
    history.iter_mut().for_each(|history| history.push((usize::MAX, 0)));
    let mut order: Vec<_> = (0..ballots).collect();
    order.sort_by_key(|&ballot| (largest[ballot].1, &history[ballot]));
    order
}
