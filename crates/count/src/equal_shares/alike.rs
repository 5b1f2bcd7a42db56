//! An exact proof that a range of shares has the same winners. It reaches where [`super::quick`] cannot:
//! ties and near ties that last while both prices move.
//!
//! Count at both ends. The same winners there prove nothing yet; each rival must also be kept behind in
//! between, in one of two ways.
//!
//! - Prices only fall as the share rises. So it is enough that the rival at the high end is behind the
//!   winner at the low end.
//! - Suppose each round so far empties the same accounts at both ends. Whether an account is emptied is a
//!   linear inequality in the share, so it holds in between, and all caps and balances are linear. If the
//!   rival would also empty the same accounts at both ends, its price is linear too. A line that is behind
//!   another at both ends is behind it all the way.

use std::cmp::Reverse;

use dashu_ratio::RBig;

use super::exact::Quote;
use super::{Allocation, Instance};
use model::election::Decimal;

/// What happens at every share from `low` to `high`, until more than `limit` is spent.
pub fn trial(instance: &Instance, low: &RBig, high: &RBig, limit: Decimal) -> Option<Allocation> {
    let (mut poor, mut rich) = (instance.open(low), instance.open(high));
    let (mut allocation, mut is_linear) = (Allocation::default(), true);
    while allocation.spent <= limit {
        let (winner, at_low, at_high) = match (poor.choose(), rich.choose()) {
            (None, None) => break,
            (Some((one, at_low)), Some((other, at_high))) if one[0] == other[0] => (one[0], at_low, at_high),
            _ => return None,
        };
        is_linear &= empties_the_same(&at_low, &at_high);
        let close = rich
            .queue
            .iter()
            .filter(|Reverse(floor)| !floor.is_above(&at_low.price) && rich.room.allows(floor.project));
        for rival in Vec::from_iter(close.map(|Reverse(floor)| floor.project)) {
            let Some(best) = rich.quote_now(rival) else { continue };
            let by_tie = instance.race.ties.rank(rival).cmp(&instance.race.ties.rank(winner));
            let is_behind = best.price.compare(&at_low.price).then(by_tie).is_gt()
                || (is_linear && poor.quote_now(rival).is_some_and(|worst| empties_the_same(&worst, &best)));
            if !is_behind {
                return None;
            }
        }
        poor.fund(winner, &at_low);
        rich.fund(winner, &at_high);
        allocation.fund(instance, winner);
    }
    Some(allocation)
}

fn empties_the_same(one: &Quote, other: &Quote) -> bool {
    let ballots = |quote: &Quote| {
        let mut ballots = quote.emptied.clone();
        ballots.sort_unstable();
        ballots
    };
    one.price.position == other.price.position
        && one.emptied.len() == other.emptied.len()
        && ballots(one) == ballots(other)
}
