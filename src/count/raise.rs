//! Choosing the share. Spending can fall as the share rises, so every share is tried in turn.

use std::cmp::Reverse;

use dashu_int::IBig;
use dashu_ratio::RBig;
use serde::{Deserialize, Serialize};

use super::equal_shares::Market;
use crate::election::{Amount, Decimal, Election, Raise};
use crate::transcript::{Raising, Stop, Trial};

/// How far the search for a share has come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Progress {
    pub shares_tried: u64,
    pub share: Decimal,
    /// A rough measure from 0 to 1.
    pub done: f64,
}

/// The shares that may be tried: rung 0 is the base share, and the rest are the step's multiples above it.
pub struct Ladder {
    base: RBig,
    step: RBig,
    multiples_below: IBig,
}

impl Ladder {
    pub fn new(base: RBig, step: RBig) -> Self {
        Self { multiples_below: (&base / &step).floor(), base, step }
    }

    pub fn share(&self, rung: &IBig) -> RBig {
        if rung.is_zero() { self.base.clone() } else { RBig::from(&self.multiples_below + rung) * &self.step }
    }

    /// The highest rung at or under a share, which is at least the base share.
    pub fn rung(&self, share: &RBig) -> IBig {
        (share / &self.step).floor() - &self.multiples_below
    }
}

pub fn choose_share(market: &Market, report: &mut dyn FnMut(Progress)) -> (RBig, Option<Raising>) {
    let (election, options) = (market.election, market.options);
    if options.raise == Raise::None {
        return (election.base_share(), None);
    }
    let ladder = Ladder::new(election.base_share(), options.step(election));
    let (rung, stopped) = match overspending_share(election, &market.contenders) {
        None => (IBig::ZERO, Stop::AllFit),
        Some(ceiling) if options.raise == Raise::Highest => descend(market, &ladder, &ceiling, report),
        Some(_) => climb(market, &ladder, report),
    };
    let next = matches!(stopped, Stop::NextOverspends | Stop::AllHigherOverspend).then(|| {
        let share = ladder.share(&(&rung + 1));
        Trial { spent: market.spending(&share), share: Amount(share) }
    });
    let (step, spent_at_base) = (Amount(ladder.step.clone()), market.spending(&ladder.base));
    (ladder.share(&rung), Some(Raising { step, spent_at_base, stopped, next }))
}

fn climb(market: &Market, ladder: &Ladder, report: &mut dyn FnMut(Progress)) -> (IBig, Stop) {
    let election = market.election;
    let mut shares_tried = 0u64;
    let mut spent_at_base = None;
    loop {
        let share = ladder.share(&shares_tried.into());
        // The base share always fits: the accounts hold only the budget.
        let Some((funded, spent)) = market.outcome_if_it_fits(&share) else {
            return (IBig::from(shares_tried) - 1, Stop::NextOverspends);
        };
        let fits = |&project: &usize| !funded[project] && spent + election.cost(project) <= election.budget();
        if market.options.raise == Raise::Exhaustive && !market.contenders.iter().any(fits) {
            return (shares_tried.into(), Stop::NothingElseFits);
        }
        shares_tried += 1;
        let start = *spent_at_base.get_or_insert(spent);
        let gap = election.budget().saturating_sub(start).approximate().max(f64::MIN_POSITIVE);
        let done = spent.saturating_sub(start).approximate() / gap;
        report(Progress { shares_tried, share: Decimal::floor_of(&share), done });
    }
}

/// From the top, the first share that fits is the highest.
fn descend(
    market: &Market,
    ladder: &Ladder,
    ceiling: &RBig,
    report: &mut dyn FnMut(Progress),
) -> (IBig, Stop) {
    let top = ladder.rung(ceiling);
    let mut shares_tried = 0u64;
    loop {
        let rung = &top - shares_tried;
        let share = ladder.share(&rung);
        if market.outcome_if_it_fits(&share).is_some() {
            return (rung, Stop::AllHigherOverspend);
        }
        shares_tried += 1;
        let done = shares_tried as f64 / top.to_f64().value();
        report(Progress { shares_tried, share: Decimal::floor_of(&share), done });
    }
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
