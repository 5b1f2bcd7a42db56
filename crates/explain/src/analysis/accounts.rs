//! Follows the money: what each column holds, and what each project's supporters hold.

use std::cmp::Reverse;
use std::rc::Rc;

use dashu_int::UBig;
use dashu_ratio::RBig;
use foldhash::fast::RandomState;
use indexmap::IndexSet;
use serde::{Deserialize, Serialize};

use super::balance_list::BalanceList;
use super::columns::{Column, ColumnLayout};
use super::sums::{Tally, Total, rounded_down};
use model::election::{BallotIndex, Decimal, Election, ProjectIndex};
use model::ordering::Ordered;
use model::transcript::{Ledger, Outcome, Payment, PaymentReason, RoundKind};

/// Up to this many distinct ballots, a city's table lists every balance. Beyond, it lists the columns' averages.
const MOST_BALLOTS_LISTED: usize = 5_000;
/// The tables' exact fractions may fill this many bytes. In a count of hundreds of rounds each has thousands of digits.
const MOST_BYTES_OF_FRACTIONS: usize = 8_000_000;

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
    #[serde(with = "model::election::flat::decimals")]
    pub by_column: Vec<Decimal>,
    pub payers: u32,
    /// Those who paid all that was asked: the cap, on ranked ballots.
    pub in_full: u32,
    /// The supporters who held less than their part of an even split. Others may run short of the final price.
    pub short_of_even: u32,
    /// Ranked ballots: those who paid all they had because they ranked the winner higher.
    pub keener: u32,
    /// Those whom this round left with nothing.
    pub emptied: u32,
}

/// Sums are whole numbers of the ledger's unit, so that following a city reduces no fraction but those shown.
pub struct AccountTotals<'a> {
    election: &'a Election,
    layout: &'a ColumnLayout,
    pub ledger: Ledger<'a>,
    /// The ledger's denominator when the sums were last brought up to date.
    denominator: UBig,
    by_project: Vec<Total>,
    /// For each project, whether its total is still kept up.
    is_followed: Vec<bool>,
    by_column: Vec<Total>,
    /// For each column, its place in `balances`, until its total changes.
    column_places: Vec<Option<usize>>,
    /// The balances that the tables' rows refer to.
    pub balances: BalanceList,
    /// The numerator and denominator of each balance that has its fraction, so that it is stored once for all rounds.
    exact_balances: IndexSet<(UBig, UBig), RandomState>,
    /// For each ballot, its place in `balances`, if the table lists ballots.
    listed: Option<Vec<usize>>,
}

impl<'a> AccountTotals<'a> {
    pub fn new(election: &'a Election, layout: &'a ColumnLayout, outcome: &Outcome) -> Self {
        let ledger = Ledger::new(election, outcome.starts_with(), &outcome.rounds);
        let (ballots, share) = (election.ballots().len(), ledger.balances.units(BallotIndex::new(0)));
        let total = |voters: u32| Total::new(share * voters);
        let mut accounts = Self {
            election,
            layout,
            denominator: ledger.balances.denominator().clone(),
            by_project: election.project_indexes().map(|it| total(election.supporter_count(it))).collect(),
            by_column: layout.columns.iter().map(|column| total(column.voters)).collect(),
            is_followed: vec![true; election.projects().len()],
            column_places: vec![None; layout.columns.len()],
            balances: BalanceList::default(),
            exact_balances: IndexSet::default(),
            listed: (layout.is_mixed && ballots <= MOST_BALLOTS_LISTED).then(|| vec![0; ballots]),
            ledger,
        };
        accounts.relist(election.ballot_indexes());
        accounts
    }

    pub fn apply(&mut self, project: ProjectIndex, round: &RoundKind) -> Payments {
        let (election, columns) = (self.election, &self.layout.columns);
        self.forget(project);
        let short_of_even = self.short_of_an_even_split(project, round);
        let payments = self.ledger.apply(project, round);
        let credit = self.ledger.balances.in_units(&round.credit().cloned().unwrap_or_default());
        if self.denominator != *self.ledger.balances.denominator() {
            let finer = self.ledger.balances.denominator() / &self.denominator;
            self.by_project.iter_mut().chain(&mut self.by_column).for_each(|total| total.units *= &finer);
            self.denominator *= finer;
        }
        for project in election.project_indexes().filter(|&it| !credit.is_zero() && self.is_followed[it]) {
            *self.by_project[project].units_mut() += &credit * election.supporter_count(project);
        }

        let mut summary = Payments { short_of_even, ..Payments::default() };
        for payment in &payments {
            let (voters, is_keener) =
                (election.voters_of(payment.ballot), payment.reason == PaymentReason::RankedHigher);
            let voters_if = |condition: bool| if condition { voters } else { 0 };
            summary.payers += voters;
            summary.keener += voters_if(is_keener);
            summary.in_full += voters_if(!is_keener && !payment.ran_out());
            summary.emptied += voters_if(self.ledger.balances.units(payment.ballot).is_zero());
        }
        for (at, (paid, column)) in self.charge(&payments).into_iter().zip(columns).enumerate() {
            summary.by_column.push(rounded_down(&paid, &self.denominator, column.voters));
            if !paid.is_zero() || !credit.is_zero() {
                let held = self.by_column[at].units_mut();
                *held += &credit * column.voters;
                *held -= paid;
                self.column_places[at] = None;
            }
        }
        if credit.is_zero() {
            self.relist(payments.iter().map(|payment| payment.ballot));
        } else {
            self.relist(election.ballot_indexes());
        }
        summary
    }

    /// 0 for a round that does not start from an even split.
    fn short_of_an_even_split(&self, project: ProjectIndex, round: &RoundKind) -> u32 {
        let (election, balances) = (self.election, &self.ledger.balances);
        if round.cap().is_none() || round.position().is_some() {
            return 0;
        }
        let per_point = election.cost(project).exact() / election.total(project).exact();
        let by_level = election.supporters(project).chunk_by(|one, next| one.level() == next.level());
        let short = by_level.flat_map(|alike| {
            let part = balances.least_units_for(&(&per_point * election.points()[alike[0].level()].exact()));
            alike.iter().filter(move |supporter| *balances.units(supporter.ballot()) < part)
        });
        short.map(|supporter| election.voters_of(supporter.ballot())).sum()
    }

    /// Saves the work on a project whose total will not be asked for again.
    pub fn forget(&mut self, project: ProjectIndex) {
        self.is_followed[project] = false;
    }

    /// Takes the payments from the projects' totals, and gives what each column paid.
    fn charge(&mut self, payments: &[Payment]) -> Vec<UBig> {
        let mut paid = vec![UBig::ZERO; self.by_column.len()];
        let (mut projects, mut columns) = (Tally::new(self.by_project.len()), Tally::new(paid.len()));
        // Those who pay alike share one number.
        let sorted = payments.iter().ordered_by_number(|payment| Rc::as_ptr(&payment.units).addr());
        for alike in sorted.chunk_by(|one, next| Rc::ptr_eq(&one.units, &next.units)) {
            for payment in alike {
                let ballot = &self.election.ballots()[payment.ballot];
                let followed = ballot.preferences.iter().filter(|it| self.is_followed[it.project()]);
                followed.for_each(|it| projects.add(it.project().get(), ballot.voters));
                self.layout.columns_of(payment.ballot).for_each(|(at, voters)| columns.add(at, voters));
            }
            projects.settle(&alike[0].units, |at, units| *self.by_project[at].units_mut() -= units);
            columns.settle(&alike[0].units, |at, units| paid[at] += units);
        }
        paid
    }

    /// What a project's supporters hold, rounded down. A cost has no finer places, so the two compare exactly.
    pub fn held(&self, project: ProjectIndex) -> Decimal {
        self.by_project[project].rounded(&self.denominator, 1)
    }

    /// It stays the same for as long as no account of the project's supporters changes.
    pub fn revision(&self, project: ProjectIndex) -> u64 {
        self.by_project[project].revision()
    }

    pub fn holds_nothing(&self, project: ProjectIndex) -> bool {
        self.by_project[project].units.is_zero()
    }

    /// What each supporter must gain before they hold the cost: rounded down, and exactly in the ledger's unit.
    pub fn credit_needed(&self, project: ProjectIndex) -> (Decimal, RBig) {
        let cost = self.election.cost(project).exact() * RBig::from(self.denominator.clone());
        let units = (cost - RBig::from(self.by_project[project].units.clone()))
            / RBig::from(self.election.supporter_count(project));
        let rounded =
            units.numerator() * Decimal::ONE.billionths() / (units.denominator() * &self.denominator);
        (Decimal::from_billionths(rounded.try_into().unwrap_or(u128::MAX)), units)
    }

    /// Lists the average of accounts that hold these units together.
    fn place_of(&mut self, units: &UBig, voters: u32) -> usize {
        let mut exact = None;
        if self.balances.bytes_of_fractions() < MOST_BYTES_OF_FRACTIONS {
            let (place, is_new) =
                self.exact_balances.insert_full((units.clone(), &self.denominator * voters));
            if !is_new {
                return place;
            }
            exact = Some(RBig::from_parts(units.clone().into(), &self.denominator * voters).to_string());
        }
        let exact = exact.as_deref().or(units.is_zero().then_some("0"));
        self.balances.push(rounded_down(units, &self.denominator, voters), exact)
    }

    fn relist(&mut self, ballots: impl Iterator<Item = BallotIndex>) {
        let Some(mut listed) = self.listed.take() else { return };
        ballots.for_each(|ballot| {
            listed[ballot] = self.place_of(&self.ledger.balances.units(ballot).clone(), 1)
        });
        self.listed = Some(listed);
    }

    /// What each column's voters hold on average.
    pub fn averages(&self) -> Vec<Decimal> {
        let columns = self.by_column.iter().zip(&self.layout.columns);
        columns.map(|(held, column)| held.rounded(&self.denominator, column.voters)).collect()
    }

    /// Whether the table's rows are the columns, in their order.
    pub fn lists_columns(&self) -> bool {
        self.listed.is_none()
    }

    pub fn table(&mut self) -> Vec<AccountRow> {
        let Some(listed) = &self.listed else {
            let columns = &self.layout.columns;
            let row = |(at, &Column { voters }): (usize, &Column)| {
                let balance = self.column_places[at]
                    .unwrap_or_else(|| self.place_of(&self.by_column[at].units.clone(), voters));
                self.column_places[at] = Some(balance);
                AccountRow { voters, balance }
            };
            return columns.iter().enumerate().map(row).collect();
        };
        let mut voters = vec![0; self.balances.rounded().len()];
        for (&balance, alike) in listed.iter().zip(self.election.voters_by_ballot()) {
            voters[balance] += alike;
        }
        let rows = voters.into_iter().enumerate().map(|(balance, voters)| AccountRow { voters, balance });
        let rows = rows.filter(|row| row.voters > 0);
        rows.ordered_by(|row| Reverse(self.balances.rounded()[row.balance]))
    }
}
