//! A project's exact price, in whole numbers.

use std::cmp::Ordering;

use dashu_int::UBig;
use dashu_ratio::RBig;

use super::accounts::Accounts;
use super::floor::Floor;
use super::instance::Tier;
use crate::accelerator::{MARGIN, quotient};
use model::election::{BallotIndex, Decimal, ProjectIndex, Supporter};

/// The cap is `rest ÷ (weight × denominator)`, in billionths for each unit of weight.
#[derive(Clone)]
pub struct Price {
    /// On ranked ballots, the least position at which the project is affordable.
    pub position: Option<usize>,
    /// The cost that is left for those who can pay the full cap.
    pub(super) rest: UBig,
    /// Their weight together.
    pub(super) weight: u128,
    denominator: UBig,
    points_per_weight: Decimal,
    pub(super) divisor: u128,
    /// The cap, to within 2 epsilons.
    pub(super) approximate_cap: f64,
}

impl Price {
    /// The most that a supporter pays for each point.
    pub(super) fn cap(&self) -> RBig {
        let below = &self.denominator * self.weight * self.points_per_weight.billionths();
        RBig::from_parts(self.rest.clone().into(), below)
    }

    /// The cap, and the cost divided by it, for showing. This reduces no fraction.
    pub fn rounded_down(&self, cost: Decimal) -> (Decimal, Decimal) {
        let below = &self.denominator * self.weight * self.points_per_weight.billionths();
        let decimal = |billionths: UBig| Decimal::from_billionths(billionths.try_into().unwrap_or(u128::MAX));
        (
            decimal(&self.rest * Decimal::ONE.billionths() / &below),
            decimal(below * cost.billionths() / &self.rest),
        )
    }

    /// The lesser price is the better.
    pub fn compare(&self, other: &Self) -> Ordering {
        let [own, others] = [self, other].map(|price| price.approximate_cap / price.divisor as f64);
        // Multiplying a city's fractions is slow. An approximate cap is good only where it is not tiny.
        if own.min(others) > 1e-200 && (own - others).abs() > MARGIN * (own + others) {
            return self.position.cmp(&other.position).then(own.total_cmp(&others));
        }
        let is_one_round = self.denominator == other.denominator;
        let cross = |one: &Self, other: &Self| {
            let product = &one.rest * other.weight * other.divisor;
            if is_one_round { product } else { product * &other.denominator }
        };
        self.position.cmp(&other.position).then_with(|| cross(self, other).cmp(&cross(other, self)))
    }

    pub(super) fn level(&self) -> usize {
        self.position.map_or(0, |position| position - 1)
    }
}

/// A price, and how it would be paid.
pub struct Quote<'a> {
    pub price: Price,
    pub(super) tier: Tier<'a>,
    /// The ballots that would pay all that they hold.
    pub emptied: Vec<BallotIndex>,
}

/// The project's price now, or `None` if its supporters cannot pay for it.
pub fn quote<'a>(accounts: &Accounts<'a>, floor: &Floor) -> Option<Quote<'a>> {
    let mut level = floor.level;
    loop {
        let tier = accounts.instance.tier(floor.project, level)?;
        let least_cap = if tier.level == floor.level { floor.cap } else { 0.0 };
        if let Some(quote) = quote_in_tier(accounts, floor.project, tier, least_cap) {
            return Some(quote);
        }
        level = tier.level + 1;
    }
}

/// Shares out the cost, takes out whoever cannot pay their part, and shares out again.
/// The cap only rises on the way, so whoever was too poor stays so.
fn quote_in_tier<'a>(
    accounts: &Accounts<'a>,
    project: ProjectIndex,
    tier: Tier<'a>,
    least_cap: f64,
) -> Option<Quote<'a>> {
    let instance = &accounts.instance;
    let voters = |ballot: BallotIndex| instance.election.voters_of(ballot);
    let is_open = |supporter: &&Supporter| !accounts.is_emptied(supporter.ballot());
    let mut emptied: Vec<_> =
        tier.pay_all.iter().filter(is_open).map(|supporter| supporter.ballot()).collect();
    let (mut paying, mut open) = (tier.pay_cap.to_vec(), 0);
    for supporter in tier.pay_cap {
        paying[open] = *supporter;
        open += usize::from(is_open(&supporter));
    }
    paying.truncate(open);
    move_out(&mut paying, &mut emptied, |supporter| is_short(accounts, supporter, least_cap) == Some(true));

    let mut rest = &accounts.denominator * instance.cost(project);
    let mut counted = 0;
    while !paying.is_empty() {
        // The poor pay less than their part, and no lower tier was enough, so the rest stays above 0.
        rest -= accounts.sum(emptied[counted..].iter().map(|&ballot| (ballot, voters(ballot))));
        counted = emptied.len();
        let weight_of = |alike: &[Supporter]| {
            let count: u32 = alike.iter().map(|supporter| voters(supporter.ballot())).sum();
            u128::from(count) * instance.weights[alike[0].level()]
        };
        let weight = paying.chunk_by(|one, next| one.level() == next.level()).map(weight_of).sum();
        let approximate_cap = quotient(&rest, &(&accounts.denominator * weight));

        move_out(&mut paying, &mut emptied, |supporter| {
            is_short(accounts, supporter, approximate_cap).unwrap_or_else(|| {
                accounts.sum([(supporter.ballot(), 1)].into_iter()) * weight
                    < &rest * instance.weights[supporter.level()]
            })
        });
        if emptied.len() == counted {
            let price = Price {
                position: instance.ranked.then_some(tier.level + 1),
                rest,
                weight,
                denominator: accounts.denominator.clone(),
                points_per_weight: instance.points_per_weight,
                divisor: instance.divisor(project),
                approximate_cap,
            };
            return Some(Quote { price, tier, emptied });
        }
    }
    None
}

/// It has no branch on who is poor, which the processor could not foresee.
fn move_out(
    paying: &mut Vec<Supporter>,
    emptied: &mut Vec<BallotIndex>,
    is_poor: impl Fn(Supporter) -> bool,
) {
    let (before, mut kept) = (emptied.len(), 0);
    emptied.resize(before + paying.len(), BallotIndex::new(0));
    for at in 0..paying.len() {
        let supporter = paying[at];
        (paying[kept], emptied[before + at - kept]) = (supporter, supporter.ballot());
        kept += usize::from(!is_poor(supporter));
    }
    emptied.truncate(before + paying.len() - kept);
    paying.truncate(kept);
}

/// Whether the supporter holds less than their part at this cap, or `None` if it is too close to tell.
fn is_short(accounts: &Accounts, supporter: Supporter, cap: f64) -> Option<bool> {
    let due = cap * accounts.instance.approximate_weights[supporter.level()];
    let gap = accounts.approximate[supporter.ballot()] - due;
    (gap.abs() > accounts.error() + due * MARGIN).then_some(gap < 0.0)
}
