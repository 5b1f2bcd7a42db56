//! Phragmén's rule with a clock in place of the balances. See section 1 of the argument.

use dashu_base::Gcd;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::lazy::{Floors, Look};
use crate::Funding;
use model::election::{Amount, Election, ProjectIndex};
use model::transcript::{Ledger, RoundKind};

pub fn run(funding: &mut Funding) {
    let mut clock = Clock::new(funding.race.election, funding.ledger());
    let (mut floors, mut now) = (Floors::new(funding.race, |project| clock.ready_at(project)), RBig::ZERO);
    while let Some((best, time)) = floors.take_cheapest(
        |project| funding.can_fund(project),
        |project, _| Look::Exactly(clock.ready_at(project)),
    ) {
        clock.empty(best[0], &time);
        funding.fund(&best, RoundKind::Phragmen { credit: Amount(&time - now) }, RBig::ZERO);
        now = time;
    }
}

/// The time is what each account has been credited so far. An account that was emptied holds the time since,
/// so no balance need be kept.
struct Clock<'a> {
    election: &'a Election,
    /// The accounts at time 0.
    opening: Ledger<'a>,
    /// For each ballot, the place in `times` of when it was last emptied.
    emptied: Vec<Option<usize>>,
    /// The time of each round, as a numerator over `denominator`.
    times: Vec<IBig>,
    denominator: UBig,
}

impl<'a> Clock<'a> {
    fn new(election: &'a Election, opening: Ledger<'a>) -> Self {
        let denominator = opening.balances.denominator().clone();
        let emptied = vec![None; election.ballots().len()];
        Self { election, opening, emptied, times: Vec::new(), denominator }
    }

    /// When the project's supporters will hold its cost.
    fn ready_at(&self, project: ProjectIndex) -> RBig {
        let (mut kept, mut emptied_in) = (UBig::ZERO, vec![0u32; self.times.len()]);
        for supporter in self.election.supporters(project) {
            let (ballot, voters) = (supporter.ballot(), self.election.voters_of(supporter.ballot()));
            match self.emptied[ballot] {
                Some(round) => emptied_in[round] += voters,
                None => kept += self.opening.balances.units(ballot) * voters,
            }
        }
        let rounds = self.times.iter().zip(emptied_in).filter(|(_, voters)| *voters > 0);
        let lost: IBig = rounds.map(|(time, voters)| time * voters).sum();
        let missing = lost - IBig::from(kept * (&self.denominator / self.opening.balances.denominator()));
        let cost = self.election.cost(project).exact();
        let above = missing * cost.denominator() + cost.numerator() * &self.denominator;
        let below = &self.denominator * cost.denominator() * self.election.supporter_count(project);
        RBig::from_parts(above, below)
    }

    fn empty(&mut self, project: ProjectIndex, time: &RBig) {
        let finer = time.denominator() / time.denominator().gcd(&self.denominator);
        self.times.iter_mut().for_each(|earlier| *earlier *= &finer);
        self.denominator *= finer;
        for supporter in self.election.supporters(project) {
            self.emptied[supporter.ballot()] = Some(self.times.len());
        }
        self.times.push(time.numerator() * (&self.denominator / time.denominator()));
    }
}
