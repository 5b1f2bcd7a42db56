//! Bounded overspending in whole numbers, for groups of supporters at once. See section 1 of the argument.

use dashu_int::UBig;
use dashu_ratio::RBig;

use super::lazy::Floors;
use super::{MARGIN, quotient};
use crate::rules::bounded_overspending::Bid;
use crate::{Funding, Race, priced};
use model::election::{Decimal, Election, ProjectIndex};
use model::ordering::Ordered;
use model::transcript::Ledger;

/// Far above the least that [`quotient`] gets right, so that a lesser one is lost in the roundings of any sum with this.
const LEAST_GOOD_QUOTIENT: f64 = 1e-100;

pub fn run(funding: &mut Funding) {
    let (Race { election, options, .. }, mut ledger) = (funding.race, funding.ledger());
    let price = |project, rate| priced(election, options, project, rate);
    // No rate is lower than that at which every supporter pays in full.
    let least_rate = |project| election.cost(project).exact() / election.total(project).exact();
    let mut floors = Floors::new(funding.race, |project| price(project, least_rate(project)));
    let mut bids = Vec::from_iter(election.project_indexes().map(|_| None));
    while let Some((best, _)) = floors.take_cheapest(
        |project| funding.can_fund(project),
        |project, _| {
            let bid = cheapest_bid(election, &ledger, project);
            bid.map(|bid| price(project, Bid::rate(bids[project].insert(bid)))).into()
        },
    ) {
        let bid = bids[best[0]].take().expect("the winner has just been priced");
        funding.buy(&mut ledger, &best, bid.round());
    }
}

/// Supporters who hold the same and give the same points.
#[derive(Clone, Copy)]
struct Group<'a> {
    units: &'a UBig,
    points: u128,
    voters: u32,
    /// What each holds for each point.
    roughly: f64,
}

/// `None` if no supporter has any money. It works in whole numbers, so that only the result is reduced.
pub fn cheapest_bid(election: &Election, ledger: &Ledger, project: ProjectIndex) -> Option<Bid> {
    let (groups, billion) = (poorest_first(election, ledger, project), Decimal::ONE.billionths());
    // Money is in billionths of the ledger's unit.
    let cost = ledger.balances.denominator() * election.cost(project).billionths();
    let mut weight: u128 = groups.iter().map(|group| group.points * u128::from(group.voters)).sum();
    let mut poor_units = UBig::ZERO;
    // A level is held as three numbers: its money, its points, and what it raises times those points.
    let mut best: Option<(UBig, u128, UBig)> = None;
    let is_beaten = beaten_levels(&groups, weight, election.cost(project));
    for (Group { units, points, voters, .. }, is_beaten) in groups.into_iter().zip(is_beaten) {
        if !is_beaten {
            let (held, poor_hold) = (units * billion, &poor_units * billion);
            let raised = &poor_hold * points + &held * weight;
            let is_enough = raised >= &cost * points;
            let level =
                if is_enough { (&cost - poor_hold, weight, &cost * weight) } else { (held, points, raised) };
            if best.as_ref().is_none_or(|best| is_cheaper(&level, best)) {
                best = Some(level);
            }
            if is_enough {
                break;
            }
        }
        poor_units += units * voters;
        weight -= points * u128::from(voters);
    }
    let (money, points, raised) = best?;
    Some(Bid {
        level: RBig::from_parts(money.into(), ledger.balances.denominator() * points),
        covered: RBig::from_parts(raised.into(), cost * points),
    })
}

/// For each group, whether the level at which it runs out certainly falls short of the cost, at a higher rate than another.
fn beaten_levels(groups: &[Group], mut weight: u128, cost: Decimal) -> Vec<bool> {
    // Each group adds a few roundings to a sum of positive terms.
    let (margin, mut poor_hold) = (1.0 + MARGIN * (groups.len() + 4) as f64, 0.0);
    let rates = Vec::from_iter(groups.iter().map(|&Group { points, voters, roughly, .. }| {
        let raised = poor_hold + roughly * weight as f64;
        poor_hold += roughly * points as f64 * f64::from(voters);
        weight -= points * u128::from(voters);
        (roughly > LEAST_GOOD_QUOTIENT && raised * margin < cost.approximate())
            .then(|| roughly / raised / raised)
    }));
    let least = rates.iter().flatten().copied().fold(f64::INFINITY, f64::min);
    rates.into_iter().map(|rate| rate.is_some_and(|rate| rate > least * margin)).collect()
}

/// The rate of a level is money × points ÷ raised², times a constant.
fn is_cheaper(one: &(UBig, u128, UBig), other: &(UBig, u128, UBig)) -> bool {
    &one.0 * one.1 * other.2.sqr() < &other.0 * other.1 * one.2.sqr()
}

/// The supporters who have money, by what they hold for each point.
fn poorest_first<'a>(election: &Election, ledger: &'a Ledger, project: ProjectIndex) -> Vec<Group<'a>> {
    let mut groups = Vec::new();
    for keen_alike in election.supporters(project).chunk_by(|one, other| one.level() == other.level()) {
        let points = election.points()[keen_alike[0].level()].billionths();
        let mut by_holding = foldhash::HashMap::default();
        for ballot in keen_alike.iter().map(|supporter| supporter.ballot()) {
            let (units, holding) = (ledger.balances.units(ballot), ledger.balances.holding_of(ballot));
            if !units.is_zero() {
                by_holding.entry(holding).or_insert((units, 0)).1 += election.voters_of(ballot);
            }
        }
        groups.extend(by_holding.into_values().map(|(units, voters)| Group {
            units,
            points,
            voters,
            roughly: quotient(units, ledger.balances.denominator()) / points as f64,
        }));
    }
    groups.into_iter().ordered_with(|one, other| {
        let (less, more) = (one.roughly.min(other.roughly), one.roughly.max(other.roughly));
        match less > LEAST_GOOD_QUOTIENT && more > less * (1.0 + MARGIN) {
            true => one.roughly.total_cmp(&other.roughly),
            false => (one.units * other.points).cmp(&(other.units * one.points)),
        }
    })
}
