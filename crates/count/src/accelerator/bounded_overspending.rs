//! Bounded overspending in whole numbers, for groups of supporters at once. See section 1 of the argument.

use dashu_int::UBig;
use dashu_ratio::RBig;

use super::lazy::Floors;
use crate::rules::bounded_overspending::Bid;
use crate::{Funding, Race, priced};
use model::election::{Decimal, Election, ProjectIndex};
use model::transcript::Ledger;

pub fn run(funding: &mut Funding) {
    let (Race { election, options, contenders, ties, .. }, mut ledger) = (funding.race, funding.ledger());
    // No rate is lower than that at which every supporter pays in full.
    let least_rate = |project| election.cost(project).exact() / election.total(project).exact();
    let mut floors =
        Floors::new(contenders.iter().map(|&it| (it, priced(election, options, it, least_rate(it)))));
    while let Some((best, _)) = floors.take_cheapest(ties, |project, _| {
        let bid = funding.can_fund(project).then(|| cheapest_bid(election, &ledger, project))??;
        Some(priced(election, options, project, bid.rate()))
    }) {
        let bid = cheapest_bid(election, &ledger, best[0]).expect("the winner has just been priced");
        funding.buy(&mut ledger, &best, bid.round());
    }
}

/// Supporters who hold the same and give the same points.
struct Group<'a> {
    units: &'a UBig,
    points: u128,
    voters: u32,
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
    for Group { units, points, voters } in groups {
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
    &one.0 * one.1 * other.2.sqr() < &other.0 * other.1 * one.2.sqr()
}

/// The supporters who have money, by what they hold for each point.
fn poorest_first<'a>(election: &Election, ledger: &'a Ledger, project: ProjectIndex) -> Vec<Group<'a>> {
    let mut groups = Vec::new();
    for keen_alike in election.supporters(project).chunk_by(|one, other| one.level() == other.level()) {
        let points = election.points()[keen_alike[0].level()].billionths();
        let mut by_balance = foldhash::HashMap::<&UBig, u32>::default();
        for ballot in keen_alike.iter().map(|supporter| supporter.ballot()) {
            *by_balance.entry(ledger.balances.units(ballot)).or_default() += election.voters_of(ballot);
        }
        let with_money = by_balance.into_iter().filter(|(units, _)| !units.is_zero());
        groups.extend(with_money.map(|(units, voters)| Group { units, points, voters }));
    }
    groups.sort_unstable_by(|one, other| match one.points == other.points {
        true => one.units.cmp(other.units),
        false => (one.units * other.points).cmp(&(other.units * one.points)),
    });
    groups
}
