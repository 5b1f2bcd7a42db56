//! The most that any share of a range can fund, without knowing the winners. See section 6 of the argument.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;

use dashu_ratio::RBig;

use super::Prices;
use super::balances::{BalanceBounds, UnitBalances, charge, pay, sums};
use super::payers::Payers;
use super::unit::{Cost, Unit};
use crate::accelerator::MARGIN;
use crate::raise::Allocation;
use model::election::ProjectIndex;

// These three trade time against a tighter bound. No value of theirs makes it false.
/// A project is taken to be in reach once its floor rises by less than this factor.
const NEAR_ENOUGH: f64 = 1.0 + 1e-5;
/// The parts of the price by which the lower accounts pay ahead of the sweep, at first and at most.
const FIRST_LEAD: f64 = 1e-6;
const MOST_LEAD: f64 = 0.5;

/// The bound only rises, so a sweep may give up as soon as it is over the budget. It looks this often.
const TURNS_BETWEEN_CHECKS: u32 = 512;

/// A project that may be funded.
#[derive(Clone, Copy)]
struct InReach {
    /// No share funds it at a lower cap.
    least_cap: u64,
    /// The cap that the lower accounts have paid for it. It covers any price up to its place in the queue.
    paid: u64,
    /// How far ahead of the sweep that payment goes. It doubles at each turn, or two projects could raise each other's price in tiny steps.
    lead: f64,
    /// Whether the lower accounts cannot pay for it at any price.
    is_beyond_the_lower: bool,
}

/// One project's figures. A cap is a price times the divisor.
struct Contender<'a> {
    payers: Payers<'a>,
    cost: Cost,
    divisor: f64,
    /// No account holds this much.
    highest_cap: u64,
}

impl BalanceBounds {
    /// Every project that a share in the range may fund, with the most that one may spend. `None` if that is over the
    /// budget. The price alone must decide each round.
    pub fn envelope(&mut self, prices: &Prices, shares: [&RBig; 2]) -> Option<Allocation> {
        let instance = &prices.instance;
        let unit = Unit::for_share(shares[1], prices.most_weight);
        let (first, last) = (unit.of_share(shares[0]), unit.of_share(shares[1]) + 1);
        self.upper.open(prices.slots(), last);
        self.lower.open(prices.slots(), first);
        let contender = |project| Contender {
            payers: prices.payers(project),
            cost: unit.of_cost(instance.cost(project)),
            divisor: prices.divisors[project],
            highest_cap: last + 1,
        };
        // Nobody pays more than their lower account did, nor more than the share.
        let most_paid = |lower: &UnitBalances| {
            let (first, last) = (first as f64, last as f64);
            let each = lower.held.iter().map(|left| if first - left < last { first - left } else { last });
            let paid = each.zip(&prices.voters).map(|(paid, &voters)| paid * f64::from(voters));
            unit.amount_over(paid.sum::<f64>() as u64)
        };
        let (budget, mut turns) = (instance.election.budget(), 0);
        // Floats that are not negative sort as their bits do, and one number is quickest to compare.
        let entry = |price: f64, project: ProjectIndex| {
            Reverse(u128::from(price.to_bits()) << 32 | project.get() as u128)
        };
        let opening = |&project: &ProjectIndex| {
            let least_cap = prices.opening(project, unit).least_cap;
            (least_cap <= last).then(|| entry(contender(project).price_under(least_cap), project))
        };
        let mut queue = BinaryHeap::from_iter(instance.race.contenders.iter().filter_map(opening));
        let (mut most, mut in_reach) =
            (Allocation::default(), vec![None; instance.election.projects().len()]);
        while let Some(mut next) = queue.peek_mut() {
            turns += 1;
            if turns % TURNS_BETWEEN_CHECKS == 0 && most.spent > budget && most_paid(&self.lower) > budget {
                return None;
            }
            let (price, project) =
                (f64::from_bits((next.0 >> 32) as u64), ProjectIndex::new(next.0 as u32 as usize));
            let contender = contender(project);
            let again_at = match &mut in_reach[project] {
                Some(state) => self.advance(&contender, state, price),
                unreached => self.floor(&contender, price).and_then(|least_cap| {
                    if contender.price_under(least_cap) > price * NEAR_ENOUGH {
                        return Some(contender.price_under(least_cap));
                    }
                    most.fund(instance.election, project);
                    let state = InReach { least_cap, paid: 0, lead: FIRST_LEAD, is_beyond_the_lower: false };
                    self.advance(&contender, unreached.insert(state), price)
                }),
            };
            match again_at {
                Some(price) => *next = entry(price, project),
                None => _ = PeekMut::pop(next),
            }
        }
        most.spent = most.spent.min(most_paid(&self.lower));
        (most.spent <= budget).then_some(most)
    }

    /// A floor under the cap, for a project that is not funded under this price. `None` if it never is.
    fn floor(&self, contender: &Contender, price: f64) -> Option<u64> {
        let cap = contender.cap_under(price);
        let (poor_hold, weight) = sums::<false>(&self.upper, contender.payers, cap, 0);
        match contender.cost.least.saturating_sub(poor_hold) {
            0 => Some(cap),
            // A cap that would be enough is never more than an account holds.
            rest => Some(rest.checked_div(weight)?.max(cap)).filter(|&cap| cap < contender.highest_cap),
        }
    }

    /// Settles a project that is in reach, or has the lower accounts pay for it up to a higher price, which it gives.
    ///
    /// All others have been paid for up to `price`. So if the lower accounts can pay under it, every share has funded the
    /// project by now.
    fn advance(&mut self, contender: &Contender, state: &mut InReach, price: f64) -> Option<f64> {
        let (cap, mut wanted) = (contender.cap_under(price), f64::INFINITY);
        if !state.is_beyond_the_lower {
            let (poor_hold, weight) = sums::<true>(&self.lower, contender.payers, cap, state.paid);
            let rest = contender.cost.most.saturating_sub(poor_hold);
            if rest <= weight * cap && state.paid > 0 {
                pay(&mut self.upper, Payers::default(), contender.payers, state.least_cap);
                return None;
            }
            state.is_beyond_the_lower = weight == 0 && rest > 0;
            wanted = (rest.div_ceil(weight.max(1)) + 1) as f64 / contender.divisor;
        }
        if state.is_beyond_the_lower {
            let upper_hold = || sums::<false>(&self.upper, contender.payers, contender.highest_cap, 0).0;
            if state.paid > 0 && (cap == contender.highest_cap || upper_hold() < contender.cost.least) {
                return None;
            }
            wanted = f64::INFINITY;
        }
        // The extra unit moves a price of 0.
        let furthest = price * (1.0 + MOST_LEAD) + 1.0 / contender.divisor;
        let next = (wanted.max(price) * (1.0 + state.lead)).min(furthest);
        let paid = contender.cap_over(next);
        charge(&mut self.lower, contender.payers, paid - state.paid);
        (state.paid, state.lead) = (paid, 2.0 * state.lead);
        Some(next)
    }
}

impl Contender<'_> {
    fn price_under(&self, cap: u64) -> f64 {
        cap as f64 / self.divisor * (1.0 - MARGIN)
    }

    fn cap_under(&self, price: f64) -> u64 {
        ((price * self.divisor * (1.0 - MARGIN)) as u64).min(self.highest_cap)
    }

    fn cap_over(&self, price: f64) -> u64 {
        ((price * self.divisor * (1.0 + MARGIN)) as u64).saturating_add(1).min(self.highest_cap)
    }
}
