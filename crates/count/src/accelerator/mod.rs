//! Everything that exists only for speed. It gives the transcript that the plain rules give.
//!
//! `README.md` in this folder has the argument for that, and the words that these files use.

use dashu_ratio::RBig;

use crate::raise::{EveryShare, choose_share};
use crate::{Funding, Race, Trials, rules};
use model::election::{CountOptions, Election, Phase, ProjectIndex};
use model::transcript::RoundKind;

/// Orders a type by a closure, where the order cannot be derived.
macro_rules! ordered {
    ($type:ty, $compare:expr) => {
        impl Ord for $type {
            fn cmp(&self, other: &Self) -> std::cmp::Ordering {
                $compare(self, other)
            }
        }

        impl PartialOrd for $type {
            fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
                Some(self.cmp(other))
            }
        }

        impl PartialEq for $type {
            fn eq(&self, other: &Self) -> bool {
                self.cmp(other).is_eq()
            }
        }

        impl Eq for $type {}
    };
}

mod bounded_overspending;
mod bounds;
mod exact_shares;
mod lazy;
mod phragmen;
mod rounds;
mod search;

#[cfg(test)]
mod tests;

pub use bounded_overspending::cheapest_bid;
pub use rounds::{Price, Rounds};
use search::Evaluator;

/// A relative error that covers the few roundings in a conversion, a product and a quotient.
const MARGIN: f64 = 16.0 * f64::EPSILON;

/// As [`rules::run`]. A phase with no quicker version runs plainly.
pub fn run(phase: Phase, funding: &mut Funding) {
    match phase {
        Phase::EqualShares => rounds::run(funding),
        Phase::ExactShares => exact_shares::run(funding),
        Phase::BoundedOverspending => bounded_overspending::run(funding),
        Phase::Phragmen => phragmen::run(funding),
        plain => rules::run(plain, funding),
    }
}

/// A rule with no quicker search counts at every share.
pub fn trials<'a>(race: &'a Race<'a>) -> Box<dyn Trials + 'a> {
    match race.options.rule.phase() {
        Phase::EqualShares => Box::new(Evaluator::new(race)),
        Phase::ExactShares => Box::new(exact_shares::Search(race)),
        _ => Box::new(EveryShare(race)),
    }
}

/// The winners of equal shares, without the exact caps. `None` for another rule, or if a later step needs the rounds.
pub fn winners(
    election: &Election,
    options: &CountOptions,
    near: Option<&RBig>,
) -> Option<Vec<ProjectIndex>> {
    let reads_accounts = options.fill_in_effect().phases().iter().any(|phase| phase.is_paid_from_accounts());
    if options.rule.phase() != Phase::EqualShares || options.compare || reads_accounts {
        return None;
    }
    let race = Race::new(election, options);
    let mut evaluator = Evaluator::new(&race);
    evaluator.near = near;
    let share = match race.raises_the_share() {
        true => choose_share(&race, &mut evaluator, &mut |_| {}).0,
        false => election.base_share(),
    };
    let (bought, mut funding) = (evaluator.at(&share), Funding::start(&race, share));
    // Only the winners are read, so the kind of round does not matter.
    bought.winners.into_iter().for_each(|winner| funding.fund(&[winner], RoundKind::Free, RBig::ZERO));
    rules::fill(&mut funding, run);
    Some(funding.winners)
}
