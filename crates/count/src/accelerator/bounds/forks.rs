//! Every outcome that a narrow range of shares can have. See section 5 of the argument.

use dashu_ratio::RBig;

use super::Prices;
use super::claims::{ClaimBound, PriceBound, RangeFloor};
use super::lines::{FAR, LineBounds, NEAR};
use super::range::Candidates;
use super::unit::Unit;
use crate::raise::Allocation;

/// With more orders than this, a narrower range is quicker.
const MOST_ORDERS: usize = 12;

/// The choice made at each fork of one order, and how many there were to choose from.
type Path = Vec<(usize, usize)>;

impl LineBounds {
    /// What the rounds may fund until they overspend. `None` if there are too many orders.
    pub fn possible(&mut self, prices: &Prices, shares: [&RBig; 2]) -> Option<Vec<Allocation>> {
        let unit = Unit::for_share(shares[FAR], prices.most_weight);
        let (mut found, mut path) = (Vec::new(), Path::new());
        while found.len() < MOST_ORDERS {
            self.upper.open(prices.slots(), [unit.of_share(shares[FAR]) + 1; 2]);
            self.lower.open(prices.slots(), [unit.of_share(shares[NEAR]); 2]);
            found.push(self.follow(Candidates::new(prices, unit), &mut path)?);
            while path.pop_if(|(chosen, choices)| *chosen + 1 == *choices).is_some() {}
            let Some((chosen, _)) = path.last_mut() else { return Some(found) };
            *chosen += 1;
        }
        None
    }

    /// Takes the path as far as it goes, and then the first choice at each new fork.
    fn follow(&mut self, mut candidates: Candidates, path: &mut Path) -> Option<Allocation> {
        let (prices, mut allocation, mut forks) = (candidates.prices, Allocation::default(), 0);
        while allocation.spent <= prices.instance.election.budget() {
            let mut close = candidates.possible_winners(self);
            let may_end = close.iter().all(|(_, ceiling)| ceiling.is_none());
            let (choices, mut chosen) = (close.len() + usize::from(may_end), 0);
            if choices > 1 {
                path.extend((forks == path.len()).then_some((0, choices)));
                (chosen, forks) = (path[forks].0, forks + 1);
            }
            if path.iter().map(|(_, choices)| choices - 1).sum::<usize>() >= MOST_ORDERS {
                return None;
            }
            if chosen == close.len() {
                break;
            }
            let (winner, ceiling) = close.swap_remove(chosen);
            candidates.close.extend(close.into_iter().map(|(rival, _)| rival));
            candidates.end_round(winner.project);
            allocation.fund(prices.instance.election, winner.project);
            let (_, pay_all, pay_cap) = prices.tier(winner.project, winner.bound?.level)?;
            self.upper.pay::<NEAR, FAR>(pay_all, pay_cap, winner.bound?.caps?);
            match ceiling {
                Some(ceiling) => self.lower.pay::<NEAR, NEAR>(pay_all, pay_cap, ceiling.caps?),
                None => {
                    self.lower.pay::<NEAR, NEAR>(prices.payers(winner.project), Default::default(), [0; 2])
                }
            }
        }
        Some(allocation)
    }
}

impl Candidates<'_> {
    /// Each project whose floor is under the lowest ceiling, with its own ceiling if the lower accounts can pay.
    fn possible_winners(&mut self, accounts: &LineBounds) -> Vec<(RangeFloor, Option<PriceBound>)> {
        let (mut close, mut lowest) = (Vec::new(), None::<ClaimBound>);
        while let Some(floor) = self.next_under(lowest, &accounts.upper) {
            // Both ends are alike here, so a project with no bound is unaffordable throughout.
            let Some(bound) = floor.bound else { continue };
            let ceiling = self.prices.ceiling(&accounts.lower, floor.project, &bound, self.unit);
            let worst =
                ceiling.map(|it| ClaimBound { level: it.level, price: it.prices[NEAR], ..floor.least });
            lowest = lowest.into_iter().chain(worst).min();
            close.push((floor, ceiling));
        }
        close
    }
}
