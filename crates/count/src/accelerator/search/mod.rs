//! The search for a share under equal shares, which finds the winners by the quickest means that proves them.

use dashu_ratio::RBig;

use super::bounds::{BalanceBounds, LineBounds, Prices};
use super::rounds::{Instance, Rounds};
use crate::raise::{Allocation, NO_LIMIT, Stretch, climb, reason_to_stop};
use crate::{Progress, Race, ShareGrid, Trials};
use model::election::{Decimal, Raise};
use model::transcript::Stop;

mod alike;
mod backoff;
pub mod envelopes;
pub mod walk;

use walk::Walk;

/// A search near a known share starts at least this many steps under it.
const GUESSED_STEPS_BACK: u128 = 8;

/// Where a search starts. With `near`, that is a share a little under it at which the search `goes_on`.
pub fn first_index(
    grid: &ShareGrid,
    near: Option<&RBig>,
    top: u128,
    mut goes_on: impl FnMut(&RBig) -> bool,
) -> u128 {
    let (mut start, mut back) = (near.map_or(0, |share| grid.index(share).min(top)), GUESSED_STEPS_BACK);
    while start > 0 {
        (start, back) = (start.saturating_sub(back), 2 * back);
        if goes_on(&grid.share(start)) {
            break;
        }
    }
    start
}

pub struct Evaluator<'a> {
    /// If set, the search skips the shares that are well under this one and do not look like its end.
    pub near: Option<&'a RBig>,
    instance: Instance<'a>,
    /// `None` if the points are too finely divided for bounds in machine numbers.
    prices: Option<Prices<'a>>,
    lines: LineBounds,
    balances: BalanceBounds,
}

impl<'a> Evaluator<'a> {
    pub fn new(race: &'a Race<'a>) -> Self {
        let instance = Instance::new(race);
        let prices = Prices::new(instance.clone());
        Self {
            near: None,
            instance,
            prices,
            lines: LineBounds::default(),
            balances: BalanceBounds::default(),
        }
    }

    /// The winners at one share. Like the methods below, it stops as soon as the rounds overspend.
    pub fn at(&mut self, share: &RBig) -> Allocation {
        self.up_to(self.instance.election.budget(), share)
    }

    /// What happens at `low`, and for what part of the way to `high` the same is proven.
    pub fn from(&mut self, low: &RBig, high: &RBig) -> Option<(Allocation, f64)> {
        self.lines.trial(self.prices.as_ref()?, [low, high], self.instance.election.budget())
    }

    /// A few outcomes, among which is that of every share in the range.
    pub fn possible(&mut self, low: &RBig, high: &RBig) -> Option<Vec<Allocation>> {
        self.lines.possible(self.prices.as_ref()?, [low, high])
    }

    /// Whether [`Self::at_most`] can ever answer. The price alone must decide a round, and no ranking or clause.
    fn has_envelopes(&self) -> bool {
        self.prices.is_some()
            && !self.instance.ranked
            && !self.instance.race.options.regulation.can_shut_out()
    }

    /// All that some share of the range may fund, and the most that one may spend, if that is within the budget.
    pub fn at_most(&mut self, low: &RBig, high: &RBig) -> Option<Allocation> {
        let prices = self.prices.as_ref().filter(|_| self.has_envelopes())?;
        self.balances.envelope(prices, [low, high])
    }

    /// What happens at every share of a range, if exact arithmetic can prove it the same. This is slow.
    pub fn throughout(&self, low: &RBig, high: &RBig) -> Option<Allocation> {
        alike::trial(&self.instance, low, high)
    }

    fn up_to(&mut self, limit: Decimal, share: &RBig) -> Allocation {
        // The bounds for one share give up on some equalities that those for a range can settle.
        let proven = self.prices.as_ref().and_then(|prices| {
            let found = self.balances.trial(prices, share, limit);
            found.or_else(|| Some(self.lines.trial(prices, [share; 2], limit)?.0))
        });
        proven.unwrap_or_else(|| {
            let winners = Rounds::open(&self.instance, share).map(|(best, _)| best[0]);
            Allocation::up_to(limit, self.instance.election, winners)
        })
    }

    /// Finds the highest share under `top` that fits. A walk only goes up, so this walks the top eighth of the untried
    /// shares, and repeats until one of them fits.
    fn descend(&mut self, grid: &ShareGrid, top: u128, report: &mut dyn FnMut(Progress)) -> u128 {
        let budget = self.instance.election.budget();
        let are_alike = |one: &Allocation, other: &Allocation| (one.spent > budget) == (other.spent > budget);
        let (mut walk, mut end, mut tried, mut highest) =
            (Walk::new(self, grid, 0..0, &are_alike), top, 0, None);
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
        highest.unwrap_or(0)
    }
}

impl Trials for Evaluator<'_> {
    fn spending(&mut self, share: &RBig) -> Decimal {
        self.up_to(NO_LIMIT, share).spent
    }

    fn search(&mut self, grid: &ShareGrid, report: &mut dyn FnMut(Progress)) -> (u128, Stop) {
        let race = self.instance.race;
        let top = grid.index(&race.overspending_share()) + 1;
        if race.options.raise == Raise::Highest {
            return (self.descend(grid, top, report), Stop::AllHigherOverspend);
        }
        let verdict = |allocation: &Allocation| reason_to_stop(race, allocation);
        let start = first_index(grid, self.near, top, |share| verdict(&self.at(share)).is_none());
        let are_alike = |one: &Allocation, other: &Allocation| verdict(one) == verdict(other);
        let goes_on = |allocation: &Allocation| verdict(allocation).is_none();
        climb(race, grid, Walk::new(self, grid, start..top + 1, &are_alike).passing(&goes_on), report)
    }
}
