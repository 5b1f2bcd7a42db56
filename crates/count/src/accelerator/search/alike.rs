//! An exact proof that a range of shares has the same winners. See section 7 of the argument.

use dashu_ratio::RBig;

use crate::accelerator::rounds::{Instance, Quote, Rounds};
use crate::raise::Allocation;
use model::ordering::Ordered;

/// What happens at every share from `low` to `high`, until the rounds overspend.
pub fn trial(instance: &Instance, low: &RBig, high: &RBig) -> Option<Allocation> {
    let (mut near, mut far) = (Rounds::open(instance, low), Rounds::open(instance, high));
    let (mut allocation, mut is_linear) = (Allocation::default(), true);
    while allocation.spent <= instance.election.budget() {
        let (winner, at_near, at_far) = match (near.choose(), far.choose()) {
            (None, None) => break,
            (Some((one, at_near)), Some((other, at_far))) if one[0] == other[0] => (one[0], at_near, at_far),
            _ => return None,
        };
        is_linear &= empties_the_same(&at_near, &at_far);
        for rival in far.rivals(&at_near.price) {
            let Some(best) = far.quote_now(rival) else { continue };
            let by_tie = instance.race.ties.rank(rival).cmp(&instance.race.ties.rank(winner));
            let is_behind = best.price.compare(&at_near.price).then(by_tie).is_gt()
                || (is_linear && near.quote_now(rival).is_some_and(|worst| empties_the_same(&worst, &best)));
            if !is_behind {
                return None;
            }
        }
        near.fund(winner, &at_near);
        far.fund(winner, &at_far);
        allocation.fund(instance.election, winner);
    }
    Some(allocation)
}

fn empties_the_same(one: &Quote, other: &Quote) -> bool {
    let ballots = |quote: &Quote| quote.emptied.iter().copied().ordered_by_number(|ballot| ballot.get());
    one.price.position == other.price.position
        && one.emptied.len() == other.emptied.len()
        && ballots(one) == ballots(other)
}
