//! Exact shares, and its search for a share. See section 8 of the argument.

use dashu_ratio::RBig;

use super::bounds::payers::PayerList;
use super::bounds::slots::ballots_by_slot;
use super::rounds::Instance;
use super::search::envelopes::Envelopes;
use super::search::first_index;
use crate::exact_shares::each_pays;
use crate::raise::{Allocation, NO_LIMIT, Stretch, climb, reason_to_stop};
use crate::{Funding, Progress, Race, ShareGrid, Trials};
use model::election::{Amount, BallotIndex, Decimal, ProjectIndex};
use model::transcript::{RoundKind, Stop};

mod envelope;
mod rounds;

use rounds::{Bought, Rounds};

pub fn run(funding: &mut Funding) {
    let (search, share) = (Search::new(funding.race, None), funding.share.clone());
    for (best, payers) in Rounds::new(&search, &share) {
        let cap = Amount(each_pays(search.race.election, best[0], payers));
        funding.fund(&best, RoundKind::ExactShares { cap }, RBig::ZERO);
    }
}

/// The price is `amount` ÷ `payers`, where the amount is the cost under `points`, and 1 under `cost`.
#[derive(Clone, Copy)]
struct Price {
    amount: u128,
    payers: u32,
}

ordered!(Price, |one: &Self, other: &Self| {
    (one.amount * u128::from(other.payers)).cmp(&(other.amount * u128::from(one.payers)))
});

pub struct Search<'a> {
    race: &'a Race<'a>,
    /// If set, the search skips the shares that are well under this one and do not look like its end.
    near: Option<&'a RBig>,
    /// The ballot in each slot, and how many voters cast it.
    ballots: Vec<BallotIndex>,
    voters: Vec<u32>,
    supporters: Vec<PayerList>,
}

impl<'a> Search<'a> {
    pub fn new(race: &'a Race<'a>, near: Option<&'a RBig>) -> Self {
        let ballots = ballots_by_slot(race.election);
        let (supporters, voters) = PayerList::of_projects(&Instance::new(race), &ballots);
        Self { race, near, ballots, voters, supporters }
    }

    /// The price if every supporter could pay.
    fn opening(&self, project: ProjectIndex) -> Price {
        let Race { election, options, .. } = self.race;
        let amount =
            if options.values_points(election.kind()) { election.cost(project).billionths() } else { 1 };
        Price { amount, payers: election.supporter_count(project) }
    }

    /// What the rounds fund until more than `limit` is spent, and each winner's number of payers.
    pub fn up_to(&self, limit: Decimal, share: &RBig) -> (Allocation, Bought) {
        let mut rounds = Rounds::new(self, share);
        let winners = rounds.by_ref().map(|(best, _)| best[0]);
        (Allocation::up_to(limit, self.race.election, winners), rounds.into_bought())
    }
}

impl Trials for Search<'_> {
    fn spending(&mut self, share: &RBig) -> Decimal {
        self.up_to(NO_LIMIT, share).0.spent
    }

    /// Goes up the shares in envelopes, and else in stretches that have the same winners with as many payers.
    fn search(&mut self, grid: &ShareGrid, report: &mut dyn FnMut(Progress)) -> (u128, Stop) {
        let (race, budget) = (self.race, self.race.election.budget());
        let goes_on = |allocation: &Allocation| reason_to_stop(race, allocation).is_none();
        // With twice the budget, any one supporter can pay for a contender until the rounds overspend.
        let (top, at) =
            (grid.index(&(budget * 2).exact()) + 1, |index| self.up_to(budget, &grid.share(index)));
        let mut left =
            first_index(grid, self.near, top, |share| goes_on(&self.up_to(budget, share).0))..top + 1;
        let (mut envelopes, mut last, mut ahead) = (Envelopes::new(grid), Allocation::default(), None);
        let stretches = std::iter::from_fn(|| {
            let (start, known) = (left.clone().next()?, ahead.take());
            let is_passed =
                |low: &RBig, high: &RBig| self.envelope(low, high).is_some_and(|most| goes_on(&most));
            if let Some(width) = envelopes.pass(grid, &left, is_passed) {
                left.start += width;
                return Some(Stretch { indexes: start..left.start, allocation: last.clone() });
            }
            let found = known.map_or_else(|| at(start), |(_, found)| found);
            // The stride doubles until a share differs, and then the gap to that share is halved.
            let (mut end, mut stride) = (start, 1);
            while end < top && ahead.as_ref().is_none_or(|(differs, _)| *differs > end + 1) {
                let index =
                    ahead.as_ref().map_or(top.min(end + stride), |(differs, _)| end.midpoint(*differs));
                match at(index) {
                    same if same == found => (end, stride) = (index, 2 * stride),
                    other => ahead = Some((index, other)),
                }
            }
            (left.start, last, envelopes.rival_width) = (end + 1, found.0, Some(end + 1 - start));
            Some(Stretch { indexes: start..left.start, allocation: last.clone() })
        });
        climb(race, grid, stretches, report)
    }
}
