//! Choosing the share. Spending can fall as the share rises, so no share is passed over without a proof.

use std::cmp::Reverse;

use dashu_ratio::RBig;
use serde::{Deserialize, Serialize};

use super::equal_shares::{Market, Survey};
use super::ladder::{Ladder, Stretch, Walk};
use crate::election::{Amount, Decimal, Election, Raise};
use crate::transcript::{Raising, Stop, Trial};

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
    fn new(ladder: &Ladder, rung: u128, tried: u128, done: f64) -> Self {
        let (share, step) = (Decimal::floor_of(&ladder.share(rung)), Decimal::floor_of(&ladder.step));
        Self { shares_tried: tried.try_into().unwrap_or(u64::MAX), share, step, done }
    }
}

pub fn choose_share(market: &Market, report: &mut dyn FnMut(Progress)) -> (RBig, Option<Raising>) {
    let (election, options) = (market.election, market.options);
    if options.raise == Raise::None {
        return (election.base_share(), None);
    }
    let (ladder, mut survey) =
        (Ladder::new(election.base_share(), options.step(election)), Survey::new(market));
    let spent_at_base = survey.spending(&ladder.base);
    let top = overspending_share(election, &market.contenders).map(|ceiling| ladder.rung(&ceiling) + 1);
    let (rung, stopped) = match top {
        None => (0, Stop::AllFit),
        Some(top) if options.raise == Raise::Highest => descend(&mut survey, &ladder, top, report),
        Some(top) => climb(&mut survey, &ladder, top, spent_at_base, report),
    };
    let next = matches!(stopped, Stop::NextOverspends | Stop::AllHigherOverspend).then(|| {
        let share = ladder.share(rung + 1);
        Trial { spent: survey.spending(&share), share: Amount(share) }
    });
    (ladder.share(rung), Some(Raising { step: Amount(ladder.step), spent_at_base, stopped, next }))
}

/// Walks up until the outcome overspends, or under `exhaustive` until nothing else fits.
fn climb(
    survey: &mut Survey,
    ladder: &Ladder,
    top: u128,
    spent_at_base: Decimal,
    report: &mut dyn FnMut(Progress),
) -> (u128, Stop) {
    let Market { election, options, contenders, .. } = survey.market;
    let gap = election.budget().saturating_sub(spent_at_base).approximate().max(1e-9);
    for Stretch { rungs, trial } in Walk::new(survey, ladder, 0..top + 1) {
        if trial.spent > election.budget() {
            // The base share always fits: the accounts hold only the budget.
            return (rungs.start - 1, Stop::NextOverspends);
        }
        let left = election.budget().saturating_sub(trial.spent);
        let fitting =
            |projects: &[usize]| projects.iter().filter(|&&project| election.cost(project) <= left).count();
        if options.raise == Raise::Exhaustive && fitting(contenders) == fitting(&trial.winners) {
            return (rungs.start, Stop::NothingElseFits);
        }
        report(Progress::new(ladder, rungs.start, rungs.end, 1.0 - left.approximate() / gap));
    }
    unreachable!("the top rung overspends")
}

/// A walk only goes up, so this takes the top eighth of what is left, until some share in it fits.
fn descend(
    survey: &mut Survey,
    ladder: &Ladder,
    top: u128,
    report: &mut dyn FnMut(Progress),
) -> (u128, Stop) {
    let budget = survey.market.election.budget();
    let (mut walk, mut end, mut tried, mut highest) = (Walk::new(survey, ladder, 0..0), top, 0, None);
    while highest.is_none() && end > 0 {
        let start = end - end.div_ceil(8);
        walk.move_to(start..end);
        for Stretch { rungs, trial } in &mut walk {
            highest = (trial.spent <= budget).then_some(rungs.end - 1).or(highest);
            tried += rungs.end - rungs.start;
            report(Progress::new(ladder, rungs.start, tried, tried as f64 / top as f64));
        }
        end = start;
    }
    (highest.unwrap_or(0), Stop::AllHigherOverspend)
}

/// A share from which on every outcome overspends, or `None` if all contenders fit together.
///
/// Take contenders until they cost more than the budget. At this share each one's supporters hold the
/// budget plus its cost, so while no more than the budget is spent they can still buy it.
pub fn overspending_share(election: &Election, contenders: &[usize]) -> Option<RBig> {
    let mut by_support = contenders.to_vec();
    by_support.sort_by_key(|&project| Reverse(election.supporters(project)));
    let (mut cost, mut share) = (Decimal::ZERO, RBig::ZERO);
    for project in by_support {
        let needed = election.budget() + election.cost(project);
        share = share.max(needed.exact() / RBig::from(election.supporters(project)));
        cost += election.cost(project);
        if cost > election.budget() {
            return Some(share);
        }
    }
    None
}
