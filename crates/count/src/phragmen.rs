//! Phragmén's rule, which also serves as a fill: all accounts grow at one rate until some project's supporters hold its cost.
//!
//! Source: Brill, Freeman, Janson and Lackner, “Phragmén's Voting Methods and Justified Representation”
//! (arXiv:2102.12305), for committees. Here projects have costs, and in a fill accounts start with what they still hold.

use dashu_base::Gcd;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::funding::Funding;
use super::lazy::Floors;
use model::election::{Amount, CountOptions, Election, ProjectIndex};
use model::transcript::{Ledger, Outcome, RoundKind};

pub fn count(election: &Election, options: &CountOptions) -> Outcome {
    let mut funding = Funding::start(election, options, election.base_share());
    run(&mut funding);
    funding.finish(None)
}

pub fn run(funding: &mut Funding) {
    let mut clock = Clock::new(funding.election, funding.ledger());
    let opening = |project| (project, clock.ready_at(project));
    let (mut floors, mut now) =
        (Floors::new(funding.contenders_that_fit().into_iter().map(opening)), RBig::ZERO);
    // Spending only ever delays the other projects, so an old time is a floor.
    while let Some((best, time)) = floors
        .take_cheapest(&funding.ties, |project, _| funding.can_fund(project).then(|| clock.ready_at(project)))
    {
        clock.empty(best[0], &time);
        funding.fund(&best, RoundKind::Phragmen { credit: Amount(&time - now) }, None);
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
    /// When each round was, over the denominator.
    times: Vec<IBig>,
    denominator: UBig,
}

impl<'a> Clock<'a> {
    fn new(election: &'a Election, opening: Ledger<'a>) -> Self {
        let denominator = opening.balances.denominator().clone();
        Self {
            election,
            opening,
            emptied: vec![None; election.ballots().len()],
            times: Vec::new(),
            denominator,
        }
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
        let lost: IBig = self
            .times
            .iter()
            .zip(emptied_in)
            .filter(|(_, voters)| *voters > 0)
            .map(|(time, voters)| time * voters)
            .sum();
        let missing = lost - IBig::from(kept * (&self.denominator / self.opening.balances.denominator()));
        let cost = self.election.cost(project).exact();
        let above = missing * cost.denominator() + cost.numerator() * &self.denominator;
        RBig::from_parts(
            above,
            &self.denominator * cost.denominator() * self.election.supporter_count(project),
        )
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
