//! Everything that exists only for speed. It gives the transcript that the plain rules give.
//!
//! `README.md` in this folder has the argument for that, and the words that these files use.

use dashu_base::BitTest;
use dashu_int::UBig;
use dashu_ratio::RBig;

use crate::raise::{EveryShare, stopping_index};
use crate::{Funding, Race, ShareGrid, Trials, rules};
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
mod spent_score;
mod twins;

#[cfg(test)]
mod tests;

pub use bounded_overspending::cheapest_bid;
pub use rounds::{Price, Rounds};
use search::Evaluator;
pub use twins::Twins;

/// A relative error that covers the few roundings in a conversion, a product and a quotient.
const MARGIN: f64 = 16.0 * f64::EPSILON;

/// The quotient, to within 2 epsilons if it lies between 2⁻⁸⁰⁰ and 2⁸⁰⁰. Each number is cut to its first 64 bits,
/// so that long ones cannot overflow.
fn quotient(above: &UBig, below: &UBig) -> f64 {
    let split = |number: &UBig| {
        let shift = number.bit_len().saturating_sub(64);
        ((number >> shift).to_f64().value(), shift as i64)
    };
    let ((above, above_shift), (below, below_shift)) = (split(above), split(below));
    // Only a ranked cap can be under 2⁻⁹⁰⁰. It then comes out too high, by far less than the balances' error.
    let exponent = (above_shift - below_shift).clamp(-900, 900);
    above / below * f64::from_bits(((1023 + exponent) as u64) << 52)
}

/// As [`rules::run`]. A phase with no quicker version runs plainly.
pub fn run(phase: Phase, funding: &mut Funding) {
    match phase {
        Phase::EqualShares => rounds::run(funding),
        Phase::ExactShares => exact_shares::run(funding),
        Phase::BoundedOverspending => bounded_overspending::run(funding),
        Phase::Phragmen => phragmen::run(funding),
        Phase::SpentScore => spent_score::run(funding),
        plain => rules::run(plain, funding),
    }
}

/// A rule with no quicker search counts at every share.
pub fn trials<'a>(race: &'a Race<'a>) -> Box<dyn Trials + 'a> {
    match race.options.rule.phase() {
        Phase::EqualShares => Box::new(Evaluator::new(race)),
        Phase::ExactShares => Box::new(exact_shares::Search::new(race, None)),
        _ => Box::new(EveryShare(race)),
    }
}

/// The winners of a rule that raises the share, with no work that only the transcript needs. `None` for another rule,
/// or if a later step needs the rounds.
pub fn winners(
    election: &Election,
    options: &CountOptions,
    near: Option<&RBig>,
) -> Option<Vec<ProjectIndex>> {
    let reads_accounts = options.fill_in_effect().phases().iter().any(|phase| phase.is_paid_from_accounts());
    if !options.rule.takes_raise() || options.compare || reads_accounts {
        return None;
    }
    let race = Race::new(election, options);
    let share = |trials: &mut dyn Trials| match race.raises_the_share() {
        true => {
            let grid = ShareGrid::new(election, options);
            grid.share(stopping_index(&race, &grid, trials, &mut |_| {}).0)
        }
        false => election.base_share(),
    };
    let bought = match options.rule.phase() {
        Phase::EqualShares => {
            let mut evaluator = Evaluator::new(&race);
            evaluator.near = near;
            let share = share(&mut evaluator);
            evaluator.at(&share)
        }
        Phase::ExactShares => {
            let mut search = exact_shares::Search::new(&race, near);
            let share = share(&mut search);
            search.up_to(election.budget(), &share).0
        }
        _ => return None,
    };
    // Only the winners are read, so neither the share nor the kind of round matters.
    let mut funding = Funding::start(&race, RBig::ZERO);
    bought.winners.into_iter().for_each(|winner| funding.fund(&[winner], RoundKind::Free, RBig::ZERO));
    rules::fill(&mut funding, run);
    Some(funding.winners)
}
