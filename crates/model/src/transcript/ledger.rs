//! Every account of an election, replayed round by round from a transcript.

use dashu_int::UBig;
use dashu_ratio::RBig;

use super::{Balances, Payment, Round, RoundKind, SupportLevel};
use crate::election::{Election, ProjectIndex, Supporter};

pub struct Ledger<'a> {
    election: &'a Election,
    levels: Vec<SupportLevel>,
    pub balances: Balances,
}

impl<'a> Ledger<'a> {
    /// Opens the accounts. The `coming` rounds only choose the unit, and are not applied.
    pub fn new<'b>(
        election: &'a Election,
        share: &RBig,
        coming: impl IntoIterator<Item = &'b Round>,
    ) -> Self {
        let (points, coming) = (election.points(), coming.into_iter().map(|round| &round.kind));
        Self {
            election,
            levels: points
                .iter()
                .zip(1..)
                .map(|(&points, position)| SupportLevel { points, position })
                .collect(),
            balances: Balances::new(election.ballots().len(), share, points, coming),
        }
    }

    /// What the project's supporters hold together.
    pub fn held(&self, project: ProjectIndex) -> RBig {
        self.balances.amount(&self.sum(self.election.supporters(project), None))
    }

    /// The project's total offer under Sequentially Spent Score.
    pub fn offer(&mut self, project: ProjectIndex) -> RBig {
        let limit = self.balances.offer_limit();
        let by_level = self.election.supporters(project).chunk_by(|one, next| one.level() == next.level());
        let offers =
            by_level.map(|alike| self.sum(alike, Some(&limit(self.levels[alike[0].level()].points))));
        self.balances.amount(&offers.sum())
    }

    /// Moves the money of one round, and returns the payments that are above 0.
    pub fn apply(&mut self, project: ProjectIndex, round: &RoundKind) -> Vec<Payment> {
        if !round.phase().is_paid_from_accounts() {
            return Vec::new();
        }
        let supporters =
            self.election.supporters(project).iter().map(|supporter| (supporter.ballot(), supporter.level()));
        let mut payments = self.balances.pay(round, &self.levels, supporters);
        payments.retain(|payment| !payment.units.is_zero());
        payments
    }

    /// What these supporters hold together, counting no more than `limit` for each.
    fn sum(&self, supporters: &[Supporter], limit: Option<&UBig>) -> UBig {
        let mut sum = UBig::ZERO;
        for ballot in supporters.iter().map(|supporter| supporter.ballot()) {
            let held = self.balances.units(ballot);
            let each = limit.map_or(held, |limit| held.min(limit));
            match self.election.voters_of(ballot) {
                1 => sum += each,
                voters => sum += each * voters,
            }
        }
        sum
    }
}
