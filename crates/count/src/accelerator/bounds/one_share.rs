//! The winners at a single share. See section 3 of the argument.
//!
//! Where the winners change at nearly every step, as in a whole city, a range proves little, and this is several times
//! as quick. A floor is raised only until a rival's is lower.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;

use dashu_ratio::RBig;

use super::Prices;
use super::balances::{BalanceBounds, UnitBalances, pay, split};
use super::claims::{ClaimBound, RangeFloor};
use super::unit::Unit;
use crate::Race;
use crate::raise::Allocation;
use model::election::{Decimal, MOST_PROJECTS, ProjectIndex};

const _: () = assert!(MOST_PROJECTS < 1 << 16, "a key has 16 bits for a project, and for its rank");

/// A floor under a project's claim.
#[derive(Clone, Copy)]
struct Floor {
    claim: ClaimBound,
    project: ProjectIndex,
    cap: u64,
    /// The round in which it could be raised no further.
    settled_in: Option<usize>,
}

/// A claim and its project as one number, which sorts as the claim does and is quicker to move about a heap.
fn key(claim: ClaimBound, project: ProjectIndex) -> u128 {
    debug_assert!(claim.price.is_sign_positive(), "only then does a price sort as its bits do");
    let (level, price) = (claim.level as u128, u128::from(claim.price.to_bits()));
    level << 96 | price << 32 | (claim.tie_rank as u128) << 16 | project.get() as u128
}

impl BalanceBounds {
    /// What the rounds fund until more than `limit` is spent. `None` if the bounds are too close to decide.
    pub fn trial(&mut self, prices: &Prices, share: &RBig, limit: Decimal) -> Option<Allocation> {
        let (race, unit) = (prices.instance.race, Unit::for_share(share, prices.most_weight));
        let units = unit.of_share(share);
        self.upper.open(prices.slots(), units + 1);
        self.lower.open(prices.slots(), units);
        let mut floors = vec![None; prices.instance.election.projects().len()];
        let mut queue = BinaryHeap::from_iter(race.twins.firsts.iter().map(|&project| {
            let RangeFloor { least: claim, least_cap: cap, .. } = prices.opening(project, unit);
            floors[project] = Some(Floor { claim, project, cap, settled_in: None });
            Reverse(key(claim, project))
        }));
        let (mut allocation, mut room) = (Allocation::default(), race.room.clone());
        while allocation.spent <= limit {
            let round = allocation.winners.len();
            let mut lowest_under = |claim: Option<ClaimBound>, upper: &UnitBalances| loop {
                let mut top = queue.peek_mut()?;
                let known = floors[usize::from(top.0 as u16)];
                let old = known.filter(|floor| claim.is_none_or(|claim| floor.claim < claim))?;
                if old.settled_in == Some(round) {
                    PeekMut::pop(top);
                    return Some(old);
                }
                let new = match room.allows(old.project) {
                    true => raised(prices, upper, old, unit, units + 2, round),
                    false => for_next_twin(race, old),
                };
                match new {
                    Some(floor) => {
                        floors[floor.project] = Some(floor);
                        top.0 = key(floor.claim, floor.project);
                    }
                    None => _ = PeekMut::pop(top),
                }
            };
            let Some(won @ Floor { claim, project, cap, .. }) = lowest_under(None, &self.upper) else {
                break;
            };
            let (cost, (_, pay_all, pay_cap)) =
                (unit.of_cost(prices.instance.cost(project)), prices.tier(project, claim.level)?);
            let (poor_hold, weight) = split(&self.lower, pay_all, pay_cap, cap);
            let ceiling =
                cost.most.saturating_sub(poor_hold).div_ceil(Some(weight).filter(|&it| it > 0)?).max(cap);
            let price = match poor_hold {
                0 => prices.even_price(project, weight, 1.0),
                _ => prices.price(project, ceiling as i64, cost.least, 1.0),
            };
            // The ceiling holds only if all those who were taken to pay it can.
            if lowest_under(Some(ClaimBound { price, ..claim }), &self.upper).is_some()
                || ceiling > units
                || pay(&mut self.lower, pay_all, pay_cap, ceiling) < weight
            {
                return None;
            }
            pay(&mut self.upper, pay_all, pay_cap, cap);
            if let Some(twin) = for_next_twin(race, won) {
                floors[twin.project] = Some(twin);
                queue.push(Reverse(key(twin.claim, twin.project)));
            }
            room.fund(project);
            allocation.fund(prices.instance.election, project);
        }
        Some(allocation)
    }
}

/// The same floor, for the twin that comes next in a tie.
fn for_next_twin(race: &Race, floor: Floor) -> Option<Floor> {
    let project = race.twins.next(floor.project)?;
    Some(Floor { project, claim: ClaimBound { tie_rank: race.ties.rank(project), ..floor.claim }, ..floor })
}

/// Moves a floor one step nearer to the project's price in the upper accounts. `None` if it is unaffordable.
/// Everyone is poor at `highest_cap`.
fn raised(
    prices: &Prices,
    upper: &UnitBalances,
    old: Floor,
    unit: Unit,
    highest_cap: u64,
    round: usize,
) -> Option<Floor> {
    let (project, cost) = (old.project, unit.of_cost(prices.instance.cost(old.project)));
    let (level, pay_all, pay_cap) = prices.tier(project, old.claim.level)?;
    let next_level = Floor { claim: ClaimBound { level: level + 1, price: 0.0, ..old.claim }, cap: 0, ..old };
    // A cap that would be enough is never more than an account holds.
    if old.cap >= highest_cap {
        return Some(next_level);
    }
    let (poor_hold, weight) = split(upper, pay_all, pay_cap, old.cap);
    let (cap, price) = match (cost.least.saturating_sub(poor_hold), weight) {
        (0, _) => (0, 0.0),
        (_, 0) => return Some(next_level),
        (rest, _) if poor_hold == 0 => (rest / weight, prices.even_price(project, weight, -1.0)),
        (rest, _) => (rest / weight, prices.price(project, (rest / weight) as i64, cost.most, -1.0)),
    };
    Some(Floor {
        claim: ClaimBound { level, price: price.max(old.claim.price), ..old.claim },
        project,
        cap: cap.max(old.cap),
        settled_in: (cap <= old.cap).then_some(round),
    })
}
