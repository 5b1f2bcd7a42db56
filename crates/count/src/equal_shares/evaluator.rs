//! The winners at a share or a range of shares, by the quickest means that proves them.

use dashu_ratio::RBig;

use super::quick::{AccountBounds, Prices, Quick, has_envelopes};
use super::{Instance, alike};
use model::election::{Decimal, ProjectIndex};

/// What the rounds fund, in order.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Allocation {
    pub winners: Vec<ProjectIndex>,
    pub spent: Decimal,
}

impl Allocation {
    pub(super) fn fund(&mut self, instance: &Instance, project: ProjectIndex) {
        self.winners.push(project);
        self.spent += instance.election.cost(project);
    }
}

pub struct Evaluator<'a> {
    pub instance: &'a Instance<'a>,
    prices: Option<Prices<'a>>,
    quick: Quick,
    bounds: AccountBounds,
}

impl<'a> Evaluator<'a> {
    pub fn new(instance: &'a Instance<'a>) -> Self {
        Self {
            instance,
            prices: Prices::new(instance),
            quick: Quick::default(),
            bounds: AccountBounds::default(),
        }
    }

    /// What the rounds spend, whether or not it fits.
    pub fn spending(&mut self, share: &RBig) -> Decimal {
        self.up_to(Decimal::from_billionths(u128::MAX), share).spent
    }

    /// The winners at one share. Like `from` and `throughout`, it stops as soon as the rounds overspend.
    pub fn at(&mut self, share: &RBig) -> Allocation {
        self.up_to(self.instance.election.budget(), share)
    }

    /// What happens at `low`, and for what part of the way to `high` the same is proven.
    pub fn from(&mut self, low: &RBig, high: &RBig) -> Option<(Allocation, f64)> {
        self.quick.trial(self.prices.as_ref()?, [low, high], self.instance.election.budget())
    }

    /// A few outcomes, among which is that of every share in the range.
    pub fn possible(&mut self, low: &RBig, high: &RBig) -> Option<Vec<Allocation>> {
        self.quick.possible(self.prices.as_ref()?, [low, high], self.instance.election.budget())
    }

    /// Whether [`Self::at_most`] can ever answer.
    pub fn has_envelopes(&self) -> bool {
        self.prices.is_some() && has_envelopes(self.instance)
    }

    /// All that some share of the range may fund, and the most that one may spend, if that is within the budget.
    pub fn at_most(&mut self, low: &RBig, high: &RBig) -> Option<Allocation> {
        self.bounds.envelope(self.prices.as_ref()?, [low, high])
    }

    /// What happens at every share of a range, if exact arithmetic can prove it the same. This is slow.
    pub fn throughout(&self, low: &RBig, high: &RBig) -> Option<Allocation> {
        alike::trial(self.instance, low, high, self.instance.election.budget())
    }

    fn up_to(&mut self, limit: Decimal, share: &RBig) -> Allocation {
        // The first gives up on some equalities that the second can settle.
        if let Some(allocation) = self.prices.as_ref().and_then(|prices| {
            let found = self.bounds.trial(prices, share, limit);
            found.or_else(|| Some(self.quick.trial(prices, [share; 2], limit)?.0))
        }) {
            return allocation;
        }
        let (mut allocation, mut rounds) = (Allocation::default(), self.instance.open(share));
        while allocation.spent <= limit
            && let Some(purchase) = rounds.next()
        {
            allocation.fund(self.instance, purchase.best[0]);
        }
        allocation
    }
}
