//! The winners at one share, with a proof of how far up they stay the same. See section 4 of the argument.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use dashu_ratio::RBig;

use super::Prices;
use super::claims::{ClaimBound, PriceBound, RangeFloor};
use super::lines::{FAR, LineBounds, Lines, NEAR};
use super::unit::Unit;
use crate::raise::Allocation;
use model::election::{Decimal, ProjectIndex, Room};

impl LineBounds {
    /// What the rounds fund until more than `limit` is spent, and the part of the range for which that holds.
    pub fn trial(
        &mut self,
        prices: &Prices,
        shares: [&RBig; 2],
        limit: Decimal,
    ) -> Option<(Allocation, f64)> {
        let (instance, unit) = (&prices.instance, Unit::for_share(shares[FAR], prices.most_weight));
        let units = shares.map(|share| unit.of_share(share));
        self.upper.open(prices.slots(), units.map(|share| share + 1));
        self.lower.open(prices.slots(), units);
        let mut candidates = Candidates::new(prices, unit);
        let mut allocation = Allocation::default();
        while let Some((project, floor, ceiling)) = candidates.decide(self)? {
            allocation.fund(instance.election, project);
            if allocation.spent > limit {
                break;
            }
            let (_, pay_all, pay_cap) = prices.tier(project, floor.level)?;
            self.upper.pay::<NEAR, FAR>(pay_all, pay_cap, floor.caps?);
            self.lower.pay::<NEAR, NEAR>(pay_all, pay_cap, ceiling.caps?);
        }
        Some((allocation, candidates.reach))
    }
}

/// The projects that are still in the running.
pub struct Candidates<'a> {
    pub prices: &'a Prices<'a>,
    pub unit: Unit,
    /// The room follows from the winners, so it is the same throughout the range.
    room: Room<'a>,
    floors: BinaryHeap<Reverse<RangeFloor>>,
    /// The projects that might win this round, with floors for the accounts as they are now.
    pub close: Vec<RangeFloor>,
    round: usize,
    /// The part of the range that is still proven, from 0 to 1.
    reach: f64,
}

type Winner = (ProjectIndex, PriceBound, PriceBound);

impl<'a> Candidates<'a> {
    pub fn new(prices: &'a Prices<'a>, unit: Unit) -> Self {
        let race = prices.instance.race;
        let floors = race.contenders.iter().map(|&project| Reverse(prices.opening(project, unit))).collect();
        Self { prices, unit, room: race.room.clone(), floors, close: Vec::new(), round: 0, reach: 1.0 }
    }

    pub fn end_round(&mut self, winner: ProjectIndex) {
        self.floors.extend(self.close.drain(..).map(Reverse));
        self.round += 1;
        self.room.fund(winner);
    }

    /// The next winner with its floor and ceiling, if there is one. The outer `None` means that the
    /// bounds are too close to decide.
    fn decide(&mut self, accounts: &LineBounds) -> Option<Option<Winner>> {
        let mut best: Option<(ClaimBound, usize)> = None;
        while let Some(floor) = self.next_under(best.map(|(claim, _)| claim), &accounts.upper) {
            best = best.into_iter().chain(floor.first_claim().map(|claim| (claim, self.close.len()))).min();
            self.close.push(floor);
        }
        let Some((_, at)) = best else {
            self.reach = self.close.iter().fold(self.reach, |reach, floor| reach.min(floor.until));
            return Some(None);
        };
        let winner = self.close.swap_remove(at);
        let floor = winner.bound?;
        let ceiling = self.prices.ceiling(&accounts.lower, winner.project, &floor, self.unit)?;
        debug_assert!(floor.prices[NEAR] <= ceiling.prices[NEAR], "a floor is above its ceiling");
        let worst = ClaimBound { level: ceiling.level, price: ceiling.prices[NEAR], ..winner.least };
        while let Some(floor) = self.next_under(Some(worst), &accounts.upper) {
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
    pub fn next_under(&mut self, claim: Option<ClaimBound>, upper: &Lines) -> Option<RangeFloor> {
        loop {
            self.floors.peek().filter(|Reverse(floor)| claim.is_none_or(|claim| floor.least < claim))?;
            let Reverse(floor) = self.floors.pop()?;
            if !self.room.allows(floor.project) {
                continue;
            }
            if floor.round == Some(self.round) {
                return Some(floor);
            }
            let fresh = self.prices.floor(upper, &floor, self.unit, self.reach);
            self.floors.extend(fresh.map(|fresh| Reverse(RangeFloor { round: Some(self.round), ..fresh })));
        }
    }
}
