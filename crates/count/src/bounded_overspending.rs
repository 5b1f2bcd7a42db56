//! Equal shares with bounded overspending: supporters who are short may still buy, at a worse price.
//!
//! Source: Papasotiropoulos, Pishbin, Skibski, Skowron and Wąs, “Method of Equal Shares with Bounded Overspending”
//! (arXiv:2409.15005). The rounding of the cap is this project's own; `docs/rules.md` defines it.

use dashu_int::UBig;
use dashu_ratio::RBig;

use super::funding::Funding;
use super::lazy::Floors;
use super::spent_score::bounded;
use model::election::{Amount, CountOptions, Decimal, Election, ProjectIndex};
use model::transcript::{Ledger, Outcome, RoundKind};

pub fn count(election: &Election, options: &CountOptions) -> Outcome {
    let mut funding = Funding::start(election, options, election.base_share());
    let mut ledger = funding.ledger();
    // A price is the least of t ÷ α² over every level t, and α only falls as the accounts do.
    let at_best = |project| {
        (
            project,
            priced(
                election,
                options,
                project,
                election.cost(project).exact() / election.total(project).exact(),
            ),
        )
    };
    let mut floors = Floors::new(election.contenders(options).into_iter().map(at_best));
    loop {
        let price_now = |project, _: &RBig| {
            let bid = funding.can_fund(project).then(|| Bid::of(election, &ledger, project))??;
            Some(priced(election, options, project, bid.rate()))
        };
        let Some((best, _)) = floors.take_cheapest(&funding.ties, price_now) else {
            return funding.finish(None);
        };
        let Bid { level, covered } =
            Bid::of(election, &ledger, best[0]).expect("the winner has just been priced");
        let cap = if covered < RBig::ONE { bounded(level / covered) } else { level };
        let round = RoundKind::BoundedOverspending { cap: Amount(cap) };
        let payments = ledger.apply(best[0], &round);
        let paid =
            payments.into_iter().map(|payment| &*payment.units * election.voters_of(payment.ballot)).sum();
        let rest = election.cost(best[0]).exact() - ledger.balances.amount(&paid);
        funding.fund(&best, round, Some(Amount(rest)).filter(|rest| !rest.is_zero()));
    }
}

/// What decides between projects. Less is better.
pub fn priced(election: &Election, options: &CountOptions, project: ProjectIndex, rate: RBig) -> RBig {
    if options.values_points(election.kind()) { rate } else { rate / election.cost(project).exact() }
}

/// The cheapest way for a project's supporters to buy it.
pub struct Bid {
    /// The level t, for each point.
    level: RBig,
    /// The part α of the cost that they cover at that level.
    covered: RBig,
}

/// Supporters who hold the same and give the same points.
struct Group<'a> {
    units: &'a UBig,
    points: u128,
    voters: u32,
}

impl Bid {
    /// t ÷ α²: the price for each point, with the surcharge for what is not covered.
    pub fn rate(&self) -> RBig {
        &self.level / self.covered.sqr()
    }

    /// `None` if no supporter has any money. It works in whole numbers, so that only the result is reduced.
    pub fn of(election: &Election, ledger: &Ledger, project: ProjectIndex) -> Option<Self> {
        let (groups, billion) = (poorest_first(election, ledger, project), Decimal::ONE.billionths());
        // In billionths of the ledger's unit.
        let cost = ledger.balances.denominator() * election.cost(project).billionths();
        let mut weight: u128 = groups.iter().map(|group| group.points * u128::from(group.voters)).sum();
        let mut poor_hold = UBig::ZERO;
        // A level as money over points, and what it raises times those points.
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
        Some(Self {
            level: RBig::from_parts(money.into(), ledger.balances.denominator() * points),
            covered: RBig::from_parts(raised.into(), cost * points),
        })
    }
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
