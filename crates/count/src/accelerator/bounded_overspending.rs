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
    let mut poor_hold = UBig::ZERO;
    // A level is held as three numbers: its money, its points, and what it raises times those points.
    let mut best: Option<(UBig, u128, UBig)> = None;
    for Group { units, points, voters, .. } in groups {
        let held = units * billion;
        let raised = &poor_hold * points + &held * weight;
        let is_enough = raised >= &cost * points;
        let level = if is_enough {
            (&cost - &poor_hold, weight, &cost * weight)
        } else {
            (held.clone(), points, raised)
        };
        if best.as_ref().is_none_or(|best| is_cheaper(&level, best)) {
            best = Some(level);
        }
        if is_enough {
            break;
        }
        poor_hold += held * voters;
        weight -= points * u128::from(voters);
    }
    let (money, points, raised) = best?;
    Some(Bid {
        level: RBig::from_parts(money.into(), ledger.balances.denominator() * points),
        covered: RBig::from_parts(raised.into(), cost * points),
    })
}

/// The rate of a level is money × points ÷ raised², times a constant.
fn is_cheaper(one: &(UBig, u128, UBig), other: &(UBig, u128, UBig)) -> bool {
    let roughly = |(money, points, raised): &(UBig, u128, UBig)| quotient(money, raised) * *points as f64;
    let ratio = roughly(one) / roughly(other) * quotient(&other.2, &one.2);
    match is_clear(ratio) {
        true => ratio < 1.0,
        false => &one.0 * one.1 * other.2.sqr() < &other.0 * other.1 * one.2.sqr(),
    }
}

/// Whether a ratio of a few quotients is certainly not 1. A quotient is good only where it is not extreme.
fn is_clear(ratio: f64) -> bool {
    (1e-100..1e100).contains(&ratio) && (ratio - 1.0).abs() > 2.0 * MARGIN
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
    groups.into_iter().ordered_with(|one, other| match one.points == other.points {
        true => one.units.cmp(other.units),
        false if one.roughly.min(other.roughly) > 1e-200 && is_clear(one.roughly / other.roughly) => {
            one.roughly.total_cmp(&other.roughly)
        }
        false => (one.units * other.points).cmp(&(other.units * one.points)),
    })
}
