//! Choosing the share. Spending can fall as the share rises, so no share is passed over without a proof.

use std::cell::RefCell;

use dashu_ratio::RBig;
use serde::{Deserialize, Serialize};

use super::Race;
use super::equal_shares::{Allocation, Evaluator};
use super::grid::{ShareGrid, Stretch, Walk};
use model::election::{Amount, Decimal, Raise};
use model::transcript::{Raising, Stop, Trial};

/// A search near a known share starts at least this many steps under it.
const GUESSED_STEPS_BACK: u128 = 8;

/// How far the search for a share has come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Progress {
    pub shares_tried: u64,
    pub share: Decimal,
    pub step: Decimal,
    /// A rough measure from 0 to 1.
    pub done: f64,
}

impl Progress {
    fn new(grid: &ShareGrid, index: u128, tried: u128, done: f64) -> Self {
        let (share, step) = (Decimal::floor_of(&grid.share(index)), Decimal::floor_of(&grid.step));
        Self { shares_tried: tried.try_into().unwrap_or(u64::MAX), share, step, done }
    }
}

/// `spending` gives what the rounds spend at a share. `search` gives the chosen share's index in the grid, and is told
/// what the base share spends.
pub fn choose_share(
    race: &Race,
    spending: &mut dyn FnMut(&RBig) -> Decimal,
    search: impl FnOnce(&ShareGrid, Decimal) -> (u128, Stop),
) -> (RBig, Option<Raising>) {
    let (election, options) = (race.election, race.options);
    if options.raise == Raise::None {
        return (election.base_share(), None);
    }
    let grid = ShareGrid::new(election.base_share(), options.step(election));
    let spent_at_base = spending(&grid.base);
    let (index, stopped) = if race.all_fit() { (0, Stop::AllFit) } else { search(&grid, spent_at_base) };
    let next = matches!(stopped, Stop::NextOverspends | Stop::AllHigherOverspend).then(|| {
        let share = grid.share(index + 1);
        Trial { spent: spending(&share), share: Amount(share) }
    });
    (grid.share(index), Some(Raising { step: Amount(grid.step), spent_at_base, stopped, next }))
}

/// With `near`, it skips the shares that are well under that one and do not look like the end.
pub fn choose_equal_share(
    evaluator: &mut Evaluator,
    near: Option<&RBig>,
    report: &mut dyn FnMut(Progress),
) -> (RBig, Option<Raising>) {
    let (race, evaluator) = (&evaluator.instance.race, RefCell::new(evaluator));
    choose_share(race, &mut |share| evaluator.borrow_mut().spending(share), |grid, spent_at_base| {
        let (evaluator, top) = (&mut **evaluator.borrow_mut(), grid.index(&race.overspending_share()) + 1);
        if race.options.raise == Raise::Highest {
            return descend(evaluator, grid, top, report);
        }
        let verdict = |allocation: &Allocation| reason_to_stop(race, allocation);
        let (mut start, mut back) = (near.map_or(0, |share| grid.index(share).min(top)), GUESSED_STEPS_BACK);
        while start > 0 {
            (start, back) = (start.saturating_sub(back), 2 * back);
            if verdict(&evaluator.at(&grid.share(start))).is_none() {
                break;
            }
        }
        let are_alike = |one: &Allocation, other: &Allocation| verdict(one) == verdict(other);
        let goes_on = |allocation: &Allocation| verdict(allocation).is_none();
        let walk = Walk::new(evaluator, grid, start..top + 1, &are_alike).passing(&goes_on);
        climb(race, grid, walk, spent_at_base, report)
    })
}

/// Goes up until the outcome overspends or leaves no contender, or under `exhaustive` until nothing else fits.
pub fn climb(
    race: &Race,
    grid: &ShareGrid,
    stretches: impl Iterator<Item = Stretch>,
    spent_at_base: Decimal,
    report: &mut dyn FnMut(Progress),
) -> (u128, Stop) {
    let election = race.election;
    let gap = election.budget().saturating_sub(spent_at_base).approximate().max(1e-9);
    for Stretch { indexes, allocation } in stretches {
        match reason_to_stop(race, &allocation) {
            // The base share always fits: the accounts hold only the budget.
            Some(Stop::NextOverspends) => return (indexes.start - 1, Stop::NextOverspends),
            Some(stop) => return (indexes.start, stop),
            None => {
                let left = election.budget().saturating_sub(allocation.spent);
                report(Progress::new(grid, indexes.start, indexes.end, 1.0 - left.approximate() / gap))
            }
        }
    }
    unreachable!("the highest share overspends, or leaves no contender")
}

fn reason_to_stop(race: &Race, allocation: &Allocation) -> Option<Stop> {
    let election = race.election;
    if allocation.spent > election.budget() {
        return Some(Stop::NextOverspends);
    }
    let left = election.budget().saturating_sub(allocation.spent);
    let cheapest = race.left_by(&allocation.winners).map(|project| election.cost(project)).min();
    match race.options.raise {
        Raise::Exhaustive => cheapest.is_none_or(|cost| cost > left).then_some(Stop::NothingElseFits),
        _ => cheapest.is_none().then_some(Stop::NoContenderLeft),
    }
}

/// Finds the highest share that fits. A walk only goes up, so this walks the top eighth of the untried
/// shares, and repeats until one of them fits.
fn descend(
    evaluator: &mut Evaluator,
    grid: &ShareGrid,
    top: u128,
    report: &mut dyn FnMut(Progress),
) -> (u128, Stop) {
    let budget = evaluator.instance.election.budget();
    let are_alike = |one: &Allocation, other: &Allocation| (one.spent > budget) == (other.spent > budget);
    let (mut walk, mut end, mut tried, mut highest) =
        (Walk::new(evaluator, grid, 0..0, &are_alike), top, 0, None);
    while highest.is_none() && end > 0 {
        let start = end - end.div_ceil(8);
        walk.move_to(start..end);
        for Stretch { indexes, allocation } in &mut walk {
            highest = (allocation.spent <= budget).then_some(indexes.end - 1).or(highest);
            tried += indexes.end - indexes.start;
            report(Progress::new(grid, indexes.start, tried, tried as f64 / top as f64));
        }
        end = start;
    }
    (highest.unwrap_or(0), Stop::AllHigherOverspend)
}
