//! The winners at a single share. Where the winners change at nearly every step, as in a whole city, a range proves
//! little, and this is several times as quick.
//!
//! The bounds are those of a range with one end. A floor is raised only until a rival's is lower.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;

use dashu_ratio::RBig;

use super::accounts::{AccountBounds, Accounts, pay, split};
use super::claims::{Claim, RangeFloor};
use super::unit::Unit;
use super::{Allocation, Prices};
use model::election::{Decimal, MOST_PROJECTS, ProjectIndex};

const _: () = assert!(MOST_PROJECTS < 1 << 16, "a key has 16 bits for a project");

/// A floor under a project's claim.
#[derive(Clone, Copy)]
struct Floor {
    claim: Claim,
    project: ProjectIndex,
    cap: u64,
    /// The round in which it could be raised no further.
    settled_in: Option<usize>,
}

/// A claim and its project as one number, which sorts as the claim does and is quicker to move about a heap.
fn key(claim: Claim, project: ProjectIndex) -> u128 {
    // Levels, ranks and projects are fewer than 2¹⁶, and a price is never negative.
    let (level, price) = (claim.level as u128, u128::from(claim.price.to_bits()));
    level << 96 | price << 32 | (claim.tie_rank as u128) << 16 | project.get() as u128
}

impl AccountBounds {
    /// What the rounds fund until more than `limit` is spent. `None` if the bounds are too close to decide.
    pub fn trial(&mut self, prices: &Prices, share: &RBig, limit: Decimal) -> Option<Allocation> {
        let (race, unit) = (&prices.instance.race, Unit::for_share(share, prices.most_weight));
        let units = unit.of_share(share);
        self.rich.open(prices.seats(), units + 1);
        self.poor.open(prices.seats(), units);
        let mut floors = vec![None; prices.instance.election.projects().len()];
        let mut queue = BinaryHeap::from_iter(race.contenders.iter().map(|&project| {
            let RangeFloor { least: claim, least_cap: cap, .. } = prices.opening(project, unit);
            floors[project] = Some(Floor { claim, project, cap, settled_in: None });
            Reverse(key(claim, project))
        }));
        let (mut allocation, mut room) = (Allocation::default(), race.room.clone());
        while allocation.spent <= limit {
            let round = allocation.winners.len();
            let mut lowest_under = |claim: Option<Claim>, rich: &Accounts| loop {
                let mut top = queue.peek_mut()?;
                let slot = &mut floors[usize::from(top.0 as u16)];
                let old = slot.filter(|floor| claim.is_none_or(|claim| floor.claim < claim))?;
                if old.settled_in == Some(round) {
                    PeekMut::pop(top);
                    return Some(old);
                }
                *slot = room
                    .allows(old.project)
                    .then(|| raised(prices, rich, old, unit, units + 2, round))
                    .flatten();
                match *slot {
                    Some(floor) => top.0 = key(floor.claim, floor.project),
                    None => _ = PeekMut::pop(top),
                }
            };
            let Some(Floor { claim, project, cap, .. }) = lowest_under(None, &self.rich) else { break };
            let (cost, (_, pay_all, pay_cap)) =
                (unit.of_cost(prices.instance.cost(project)), prices.tier(project, claim.level)?);
            let (poor_hold, weight) = split(&self.poor, pay_all, pay_cap, cap);
            let ceiling =
                cost.most.saturating_sub(poor_hold).div_ceil(Some(weight).filter(|&it| it > 0)?).max(cap);
            let price = match poor_hold {
                0 => prices.even_price(project, weight, 1.0),
                _ => prices.price(project, ceiling as i64, cost.least, 1.0),
            };
            // The ceiling holds only if all those who were taken to pay it can.
            if lowest_under(Some(Claim { price, ..claim }), &self.rich).is_some()
                || ceiling > units
                || pay(&mut self.poor, pay_all, pay_cap, ceiling) < weight
            {
                return None;
            }
            pay(&mut self.rich, pay_all, pay_cap, cap);
            room.fund(project);
            allocation.fund(prices.instance, project);
        }
        Some(allocation)
    }
}

/// One step nearer to the project's price in the rich accounts. `None` if it is unaffordable.
/// Everyone is poor at `highest_cap`.
fn raised(
    prices: &Prices,
    rich: &Accounts,
    old: Floor,
    unit: Unit,
    highest_cap: u64,
    round: usize,
) -> Option<Floor> {
    let (project, cost) = (old.project, unit.of_cost(prices.instance.cost(old.project)));
    let (level, pay_all, pay_cap) = prices.tier(project, old.claim.level)?;
    let next_level = Floor { claim: Claim { level: level + 1, price: 0.0, ..old.claim }, cap: 0, ..old };
    // A cap that would be enough is never more than an account holds.
    if old.cap >= highest_cap {
        return Some(next_level);
    }
    let (poor_hold, weight) = split(rich, pay_all, pay_cap, old.cap);
    let (cap, price) = match (cost.least.saturating_sub(poor_hold), weight) {
        (0, _) => (0, 0.0),
        (_, 0) => return Some(next_level),
        (rest, _) if poor_hold == 0 => (rest / weight, prices.even_price(project, weight, -1.0)),
        (rest, _) => (rest / weight, prices.price(project, (rest / weight) as i64, cost.most, -1.0)),
    };
    Some(Floor {
        claim: Claim { level, price: price.max(old.claim.price), ..old.claim },
        project,
        cap: cap.max(old.cap),
        settled_in: (cap <= old.cap).then_some(round),
    })
}
