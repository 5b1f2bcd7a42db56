//! The winners at one share, with a proof in whole numbers of how far up they stay the same.
//!
//! Every true balance, at every share of a range, lies between two straight lines: the rich accounts
//! above it and the poor accounts below. [`holdings`] keeps the lines' ends. The rich give each project's
//! price a floor, and the poor give a ceiling; both are lines too. A project wins a round at every share
//! until its ceiling meets a rival's floor. If they meet already at the first share, there is no answer,
//! and the exact count decides. So no tolerance decides anything.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use dashu_ratio::RBig;

use super::Allocation;
use model::election::{Decimal, ProjectIndex, Room};

mod accounts;
mod claims;
mod envelope;
mod forks;
mod holdings;
mod one_share;
mod payers;
mod prices;
mod seating;
mod unit;

pub use accounts::AccountBounds;
use claims::{Claim, PriceBound, RangeFloor};
pub use envelope::has_envelopes;
use holdings::{FAR, Holdings, NEAR};
pub use prices::Prices;
use unit::Unit;

#[derive(Default)]
pub struct Quick {
    rich: Holdings,
    poor: Holdings,
}

impl Quick {
    /// What the rounds fund until more than `limit` is spent, and the part of the range for which that holds.
    pub fn trial(
        &mut self,
        prices: &Prices,
        shares: [&RBig; 2],
        limit: Decimal,
    ) -> Option<(Allocation, f64)> {
        let (instance, unit) = (prices.instance, Unit::for_share(shares[FAR], prices.most_weight));
        let units = shares.map(|share| unit.of_share(share));
        self.rich.open(prices.seats(), units.map(|share| share + 1));
        self.poor.open(prices.seats(), units);
        let mut candidates = Candidates::new(prices, unit);
        let mut allocation = Allocation::default();
        while let Some((project, floor, ceiling)) = candidates.decide(self)? {
            allocation.fund(instance, project);
            if allocation.spent > limit {
                break;
            }
            let (_, pay_all, pay_cap) = prices.tier(project, floor.level)?;
            // What is left, max(0, balance − due), is convex, so it lies under the line between its ends.
            self.rich.pay::<NEAR, FAR>(pay_all, pay_cap, floor.caps?);
            // It also lies over both 0 and balance − due. The poor keep the one that is right at the near end.
            self.poor.pay::<NEAR, NEAR>(pay_all, pay_cap, ceiling.caps?);
        }
        Some((allocation, candidates.reach))
    }
}

/// The projects that are still in the running.
struct Candidates<'a> {
    prices: &'a Prices<'a>,
    unit: Unit,
    /// It follows from the winners, so it is the same throughout the range.
    room: Room<'a>,
    /// Accounts only shrink, so an old floor stays a floor, and most need not be worked out again.
    floors: BinaryHeap<Reverse<RangeFloor>>,
    /// Those that might win this round, with floors for the accounts as they are now.
    close: Vec<RangeFloor>,
    round: usize,
    /// The part of the range that is still proven, from 0 to 1.
    reach: f64,
}

type Winner = (ProjectIndex, PriceBound, PriceBound);

impl<'a> Candidates<'a> {
    fn new(prices: &'a Prices<'a>, unit: Unit) -> Self {
        let race = &prices.instance.race;
        let floors = race.contenders.iter().map(|&project| Reverse(prices.opening(project, unit))).collect();
        Self { prices, unit, room: race.room.clone(), floors, close: Vec::new(), round: 0, reach: 1.0 }
    }

    fn end_round(&mut self, winner: ProjectIndex) {
        self.floors.extend(self.close.drain(..).map(Reverse));
        self.round += 1;
        self.room.fund(winner);
    }

    /// The next winner with its floor and ceiling, if there is one. The outer `None` means that the
    /// bounds are too close to decide.
    fn decide(&mut self, accounts: &Quick) -> Option<Option<Winner>> {
        let mut best: Option<(Claim, usize)> = None;
        while let Some(floor) = self.next_under(best.map(|(claim, _)| claim), &accounts.rich) {
            best = best.into_iter().chain(floor.first_claim().map(|claim| (claim, self.close.len()))).min();
            self.close.push(floor);
        }
        let Some((_, at)) = best else {
            self.reach = self.close.iter().fold(self.reach, |reach, floor| reach.min(floor.until));
            return Some(None);
        };
        let winner = self.close.swap_remove(at);
        let floor = winner.bound?;
        let ceiling = self.prices.ceiling(&accounts.poor, winner.project, &floor, self.unit)?;
        let worst = Claim { level: ceiling.level, price: ceiling.prices[NEAR], ..winner.least };
        while let Some(floor) = self.next_under(Some(worst), &accounts.rich) {
            self.close.push(floor);
        }

        self.reach = self.reach.min(winner.until);
        for rival in &self.close {
            if rival.first_claim().is_some_and(|claim| claim < worst) {
                return None;
            }
            if rival.least < worst {
                self.reach = self.reach.min(rival.stays_behind(&ceiling, worst.tie_rank));
            }
        }
        self.end_round(winner.project);
        Some(Some((winner.project, floor, ceiling)))
    }

    /// Takes out a project that may beat `claim` somewhere in the range, bringing old floors up to date.
    fn next_under(&mut self, claim: Option<Claim>, rich: &Holdings) -> Option<RangeFloor> {
        loop {
            self.floors.peek().filter(|Reverse(floor)| claim.is_none_or(|claim| floor.least < claim))?;
            let Reverse(floor) = self.floors.pop()?;
            if !self.room.allows(floor.project) {
                continue;
            }
            if floor.round == Some(self.round) {
                return Some(floor);
            }
            let fresh = self.prices.floor(rich, &floor, self.unit, self.reach);
            self.floors.extend(fresh.map(|fresh| Reverse(RangeFloor { round: Some(self.round), ..fresh })));
        }
    }
}
