//! Follows the money: what each column holds, and what each project's supporters hold.

use std::collections::HashMap;

use dashu_int::UBig;
use dashu_ratio::RBig;
use indexmap::IndexSet;
use serde::{Deserialize, Serialize};

use super::columns::Lineup;
use crate::election::{Decimal, Election};
use crate::transcript::{Ledger, Round};

/// Up to this many distinct ballots, a city's table lists every balance. Beyond, it lists the columns' averages.
const MOST_BALLOTS_LISTED: usize = 5_000;

/// A row of the table of accounts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct AccountRow {
    pub voters: u32,
    /// Where to find it in the story's list of balances.
    pub balance: usize,
}

/// Who paid in one round.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Payments {
    /// For each column, what its voters paid on average.
    pub by_column: Vec<Decimal>,
    pub payers: u32,
    /// Those who paid all that was asked: the cap, on ranked ballots.
    pub in_full: u32,
    /// Ranked ballots: those who paid all they had because they ranked the winner higher.
    pub keener: u32,
    /// Those whom this round left with nothing.
    pub emptied: u32,
}

pub struct Accounts<'a> {
    election: &'a Election,
    lineup: &'a Lineup,
    pub ledger: Ledger<'a>,
    /// For each project, what its supporters hold.
    pub held: Vec<RBig>,
    averages: Vec<RBig>,
    /// Each distinct balance, stored once for all rounds.
    balances: IndexSet<RBig>,
    /// For each ballot, its place in `balances`, if the table lists ballots.
    listed: Option<Vec<usize>>,
}

impl<'a> Accounts<'a> {
    pub fn new(election: &'a Election, lineup: &'a Lineup, share: &RBig) -> Self {
        let ballots = election.ballots().len();
        Self {
            election,
            lineup,
            ledger: Ledger::new(election, share),
            held: (0..election.projects().len())
                .map(|project| share * RBig::from(election.supporters(project)))
                .collect(),
            averages: vec![share.clone(); lineup.columns.len()],
            balances: IndexSet::from([share.clone()]),
            listed: (lineup.is_mixed && ballots <= MOST_BALLOTS_LISTED).then(|| vec![0; ballots]),
        }
    }

    pub fn apply(&mut self, project: usize, round: &Round) -> Payments {
        let (election, columns) = (self.election, &self.lineup.columns);
        let mut by_column = vec![UBig::ZERO; columns.len()];
        let mut by_project = vec![UBig::ZERO; self.held.len()];
        let mut summary = Payments::default();
        let payments = self.ledger.apply(project, round);
        for payment in &payments {
            let ballot = &election.ballots()[payment.ballot];
            let together = &payment.units * ballot.voters;
            ballot.marks.iter().for_each(|mark| by_project[mark.project()] += &together);
            for &(column, voters) in &self.lineup.places[payment.ballot] {
                by_column[column] += &payment.units * voters;
            }
            let is_keener = round.position.is_some_and(|position| payment.level + 1 < position);
            let voters_if = |condition: bool| if condition { ballot.voters } else { 0 };
            summary.payers += ballot.voters;
            summary.keener += voters_if(is_keener);
            summary.in_full += voters_if(!is_keener && !payment.ran_out);
            summary.emptied += voters_if(self.ledger.units(payment.ballot).is_zero());
        }

        let credit = round.credit.clone().unwrap_or_default().0;
        for (at, units) in by_project.into_iter().enumerate() {
            self.held[at] += &credit * RBig::from(election.supporters(at)) - self.ledger.amount(units);
        }
        for ((average, units), column) in self.averages.iter_mut().zip(by_column).zip(columns) {
            let paid = self.ledger.amount(units) / RBig::from(column.voters);
            summary.by_column.push(Decimal::floor_of(&paid));
            *average += &credit - paid;
        }
        if credit.is_zero() {
            self.relist(payments.iter().map(|payment| payment.ballot));
        } else {
            self.relist(0..election.ballots().len());
        }
        summary
    }

    fn relist(&mut self, ballots: impl Iterator<Item = usize>) {
        let Some(listed) = &mut self.listed else { return };
        let mut reduced = HashMap::new();
        for ballot in ballots {
            let units = self.ledger.units(ballot);
            listed[ballot] = *reduced
                .entry(units)
                .or_insert_with(|| self.balances.insert_full(self.ledger.amount(units.clone())).0);
        }
    }

    pub fn by_column(&self) -> Vec<Decimal> {
        self.averages.iter().map(Decimal::floor_of).collect()
    }

    /// Whether the table's rows are the columns, in their order.
    pub fn lists_columns(&self) -> bool {
        self.listed.is_none()
    }

    pub fn table(&mut self) -> Vec<AccountRow> {
        let Some(listed) = &self.listed else {
            let rows = self.lineup.columns.iter().zip(&self.averages);
            let row = |(column, average): (&super::Column, &RBig)| AccountRow {
                voters: column.voters,
                balance: self.balances.insert_full(average.clone()).0,
            };
            return rows.map(row).collect();
        };
        let mut voters = vec![0; self.balances.len()];
        listed
            .iter()
            .zip(self.election.ballots())
            .for_each(|(&balance, ballot)| voters[balance] += ballot.voters);
        let rows = voters.into_iter().enumerate().filter(|&(_, voters)| voters > 0);
        let mut rows: Vec<_> = rows.map(|(balance, voters)| AccountRow { voters, balance }).collect();
        rows.sort_by_cached_key(|row| std::cmp::Reverse(Decimal::floor_of(&self.balances[row.balance])));
        rows
    }

    /// Each balance rounded down, and as an exact fraction.
    pub fn into_balances(self) -> Vec<(Decimal, String)> {
        self.balances.iter().map(|balance| (Decimal::floor_of(balance), balance.to_string())).collect()
    }
}
