//! Every account of an election, replayed round by round from a transcript.

use dashu_int::UBig;
use dashu_ratio::RBig;

use super::{Balances, Payment, Round, RoundKind, SupportLevel};
use crate::election::{BallotIndex, Election, ProjectIndex};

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
        self.sum_over_supporters(project, |ballot, _| self.balances.units(ballot))
    }

    /// Each project's total offer under Sequentially Spent Score.
    pub fn offers(&mut self, projects: &[ProjectIndex]) -> Vec<RBig> {
        let most = self.balances.offer_limits(&self.levels);
        let offer = |&project| {
            self.sum_over_supporters(project, |ballot, level| self.balances.units(ballot).min(&most[level]))
        };
        projects.iter().map(offer).collect()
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

    fn sum_over_supporters<'b>(
        &self,
        project: ProjectIndex,
        units: impl Fn(BallotIndex, usize) -> &'b UBig,
    ) -> RBig {
        let mut sum = UBig::ZERO;
        for supporter in self.election.supporters(project) {
            let each = units(supporter.ballot(), supporter.level());
            match self.election.voters_of(supporter.ballot()) {
                1 => sum += each,
                voters => sum += each * voters,
            }
        }
        self.balances.amount(&sum)
    }
}
