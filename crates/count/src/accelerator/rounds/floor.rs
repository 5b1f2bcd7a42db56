//! Floors under a project's price, proven in floating point.

use super::accounts::Accounts;
use super::instance::{Instance, Tier};
use super::price::Price;
use crate::accelerator::MARGIN;
use model::election::ProjectIndex;

/// The project is unaffordable at any lower level, and at this level its cap is no less than `cap`.
#[derive(Clone, Copy)]
pub struct Floor {
    pub project: ProjectIndex,
    pub level: usize,
    pub cap: f64,
    price: f64,
    /// How many rounds had been paid when it was worked out, if it has looked at the accounts at all.
    round: Option<usize>,
}

/// The voters of one ballot, taken together.
#[derive(Clone, Copy)]
pub struct ApproximatePayer {
    holds: f64,
    weight: f64,
}

impl Floor {
    fn new(instance: &Instance, project: ProjectIndex, level: usize, cap: f64, round: Option<usize>) -> Self {
        Self { project, level, cap, price: cap / instance.divisor(project) as f64 * (1.0 - MARGIN), round }
    }

    /// The floor if every supporter could pay in full. On ranked ballots it is 0, as the level is not yet known.
    pub fn opening(instance: &Instance, project: ProjectIndex) -> Self {
        let weight = instance.election.total(project).billionths() / instance.points_per_weight.billionths();
        let cap = if instance.ranked { 0.0 } else { instance.cost(project) as f64 / weight as f64 };
        Self::new(instance, project, 0, cap * (1.0 - MARGIN), None)
    }

    pub fn is_current(&self, accounts: &Accounts) -> bool {
        self.round == Some(accounts.rounds())
    }

    /// True only if the project is certainly dearer than `price`.
    pub fn is_above(&self, price: &Price) -> bool {
        let ceiling = price.approximate_cap / price.divisor as f64 * (1.0 + MARGIN);
        (self.level, self.price) > (price.level(), ceiling)
    }

    /// A floor for the accounts as they are now, or `None` if the project is certainly unaffordable.
    pub fn refreshed(&self, accounts: &mut Accounts) -> Option<Self> {
        let (election, mut level, mut held_above, mut added) =
            (accounts.instance.election, self.level, 0.0, 0);
        loop {
            let tier = accounts.instance.tier(self.project, level)?;
            for ballot in tier.pay_all[added..].iter().map(|supporter| supporter.ballot()) {
                held_above += accounts.approximate[ballot] * f64::from(election.voters_of(ballot));
            }
            let known = if tier.level == self.level { self.cap } else { 0.0 };
            if let Some(cap) = least_cap(accounts, self.project, tier, held_above, known) {
                let round = Some(accounts.rounds());
                return Some(Self::new(&accounts.instance, self.project, tier.level, cap, round));
            }
            (level, added) = (tier.level + 1, tier.pay_all.len());
        }
    }
}

/// Raises `cap` for as long as that makes more supporters poor.
fn least_cap(
    accounts: &mut Accounts,
    project: ProjectIndex,
    tier: Tier,
    mut poor_hold: f64,
    mut cap: f64,
) -> Option<f64> {
    let instance = &accounts.instance;
    // A sum of n positive terms, each rounded a few times, is off by less than n + 16 epsilons of itself.
    let slack = (tier.pay_all.len() + tier.pay_cap.len()) as f64 * f64::EPSILON + MARGIN;
    let drift = accounts.error() * f64::from(instance.election.supporter_count(project));
    let cost = instance.cost(project) as f64 * (1.0 - MARGIN);

    let others = &mut accounts.scratch;
    others.clear();
    others.extend(tier.pay_cap.iter().map(|supporter| {
        let voters = f64::from(instance.election.voters_of(supporter.ballot()));
        let weight = voters * instance.approximate_weights[supporter.level()];
        ApproximatePayer { holds: voters * accounts.approximate[supporter.ballot()], weight }
    }));
    loop {
        let (mut weight, mut kept) = (0.0, 0);
        for at in 0..others.len() {
            let payer = others[at];
            // This has no branch, because who is poor is too irregular to predict.
            let is_poor = payer.holds < cap * payer.weight;
            poor_hold += if is_poor { payer.holds } else { 0.0 };
            weight += if is_poor { 0.0 } else { payer.weight };
            others[kept] = payer;
            kept += usize::from(!is_poor);
        }
        others.truncate(kept);
        let rest = cost - (poor_hold + drift) * (1.0 + slack);
        if others.is_empty() {
            return (rest <= 0.0).then_some(cap);
        }
        let next = rest / weight * (1.0 - slack);
        if next <= cap {
            return Some(cap);
        }
        cap = next;
    }
}

ordered!(Floor, |one: &Self, other: &Self| one
    .level
    .cmp(&other.level)
    .then(one.price.total_cmp(&other.price)));
