//! Choosing the share: the rule's rounds are counted again from the start at higher and higher shares.
//!
//! A higher share can spend less, so the search goes through the shares in order and cannot bisect them.

use std::ops::Range;

use dashu_ratio::RBig;
use serde::{Deserialize, Serialize};

use crate::{Funding, Race, rules};
use model::election::{Amount, CountOptions, Decimal, Election, ProjectIndex, Raise};
use model::transcript::{Raising, Stop, Trial};

/// The shares that raising may try. Index 0 is the base share. The rest are the step's multiples above it, or under
/// `add1` the base share plus those multiples.
pub struct ShareGrid {
    pub base: RBig,
    step: RBig,
    /// Where the steps are counted from. It is less than one step under the base share, or that share itself.
    origin: RBig,
}

impl ShareGrid {
    pub fn new(election: &Election, options: &CountOptions) -> Self {
        Self::from_base(election.base_share(), options.step(election), options.raise)
    }

    pub(crate) fn from_base(base: RBig, step: RBig, raise: Raise) -> Self {
        let origin = match raise {
            Raise::Add1 => base.clone(),
            _ => RBig::from((&base / &step).floor()) * &step,
        };
        Self { base, step, origin }
    }

    pub fn share(&self, index: u128) -> RBig {
        if index == 0 { self.base.clone() } else { &self.origin + RBig::from(index) * &self.step }
    }

    /// The index of the highest share that is at most this one. The limits on numbers keep it under 10²⁸.
    pub fn index(&self, share: &RBig) -> u128 {
        ((share - &self.origin) / &self.step).floor().try_into().unwrap_or(0)
    }

    /// How many of the shares that are left a stride covers, and the first and last of them.
    pub(crate) fn ends(&self, left: &Range<u128>, stride: u128) -> (u128, RBig, RBig) {
        // The base share is not a whole step under the next.
        let indexes = if left.start == 0 { 1 } else { stride.min(left.end - left.start) };
        (indexes, self.share(left.start), self.share(left.start + indexes - 1))
    }
}

/// What a rule's own rounds fund at one share, in order.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Allocation {
    pub winners: Vec<ProjectIndex>,
    pub spent: Decimal,
}

impl Allocation {
    /// Takes the winners up to the first that brings the spending over `limit`.
    pub fn up_to(
        limit: Decimal,
        election: &Election,
        mut winners: impl Iterator<Item = ProjectIndex>,
    ) -> Self {
        let mut allocation = Self::default();
        while allocation.spent <= limit
            && let Some(winner) = winners.next()
        {
            allocation.fund(election, winner);
        }
        allocation
    }

    pub fn fund(&mut self, election: &Election, project: ProjectIndex) {
        self.winners.push(project);
        self.spent += election.cost(project);
    }
}

/// A limit that no spending reaches.
pub const NO_LIMIT: Decimal = Decimal::from_billionths(u128::MAX);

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
    pub(crate) fn new(grid: &ShareGrid, index: u128, tried: u128, done: f64) -> Self {
        let (share, step) = (Decimal::floor_of(&grid.share(index)), Decimal::floor_of(&grid.step));
        Self { shares_tried: tried.try_into().unwrap_or(u64::MAX), share, step, done }
    }
}

/// A way to count a rule's own rounds at many shares.
pub trait Trials {
    /// What the rounds spend at a share, whether or not that fits.
    fn spending(&mut self, share: &RBig) -> Decimal;

    /// The index of the share to use, and why it is no higher.
    fn search(&mut self, grid: &ShareGrid, report: &mut dyn FnMut(Progress)) -> (u128, Stop);
}

pub fn choose_share(
    race: &Race,
    trials: &mut dyn Trials,
    report: &mut dyn FnMut(Progress),
) -> (RBig, Option<Raising>) {
    let grid = ShareGrid::new(race.election, race.options);
    let spent_at_base = trials.spending(&grid.base);
    let (index, stopped) = stopping_index(race, &grid, trials, report);
    let next = matches!(stopped, Stop::NextOverspends | Stop::AllHigherOverspend).then(|| {
        let share = grid.share(index + 1);
        Trial { spent: trials.spending(&share), share: Amount(share) }
    });
    (grid.share(index), Some(Raising { step: Amount(grid.step), spent_at_base, stopped, next }))
}

/// Where on the grid the share stops rising, and why.
pub(crate) fn stopping_index(
    race: &Race,
    grid: &ShareGrid,
    trials: &mut dyn Trials,
    report: &mut dyn FnMut(Progress),
) -> (u128, Stop) {
    if race.all_fit() { (0, Stop::AllFit) } else { trials.search(grid, report) }
}

/// The plain search, which counts at each share in turn.
pub struct EveryShare<'a>(pub &'a Race<'a>);

impl EveryShare<'_> {
    pub fn up_to(&self, limit: Decimal, share: RBig) -> Allocation {
        let (race, mut funding) = (self.0, Funding::start(self.0, share));
        rules::run(race.options.rule.phase(), &mut funding);
        Allocation::up_to(limit, race.election, funding.winners.into_iter().skip(race.free.len()))
    }
}

impl Trials for EveryShare<'_> {
    fn spending(&mut self, share: &RBig) -> Decimal {
        self.up_to(NO_LIMIT, share.clone()).spent
    }

    fn search(&mut self, grid: &ShareGrid, report: &mut dyn FnMut(Progress)) -> (u128, Stop) {
        let (race, budget) = (self.0, self.0.election.budget());
        let at = |index| self.up_to(budget, grid.share(index));
        if race.options.raise == Raise::Highest {
            let highest =
                (0..=grid.index(&race.overspending_share())).rfind(|&index| at(index).spent <= budget);
            return (highest.unwrap_or(0), Stop::AllHigherOverspend);
        }
        climb(
            race,
            grid,
            (0..).map(|index| Stretch { indexes: index..index + 1, allocation: at(index) }),
            report,
        )
    }
}

/// One share with its winners, or several neighbouring shares at which the search would decide the same.
pub struct Stretch {
    pub indexes: Range<u128>,
    pub allocation: Allocation,
}

/// Goes up the shares until there is a reason to stop.
pub fn climb(
    race: &Race,
    grid: &ShareGrid,
    stretches: impl Iterator<Item = Stretch>,
    report: &mut dyn FnMut(Progress),
) -> (u128, Stop) {
    let mut left_at_first = None;
    for Stretch { indexes, allocation } in stretches {
        match reason_to_stop(race, &allocation) {
            // The base share always fits, because its accounts hold only the budget.
            Some(Stop::NextOverspends) => return (indexes.start - 1, Stop::NextOverspends),
            Some(stop) => return (indexes.start, stop),
            None => {
                let left = race.election.budget().saturating_sub(allocation.spent).approximate();
                let done = 1.0 - left / *left_at_first.get_or_insert(left.max(1e-9));
                report(Progress::new(grid, indexes.start, indexes.end, done));
            }
        }
    }
    unreachable!("the highest share overspends, or leaves no contender")
}

/// The search stops at an outcome that overspends or leaves no contender. Under `exhaustive`, it also stops once no
/// contender fits in the money left.
pub fn reason_to_stop(race: &Race, allocation: &Allocation) -> Option<Stop> {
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
