//! The winners at a share or a range of shares, by the quickest means that proves them.

use dashu_ratio::RBig;

use super::quick::{Prices, Quick};
use super::{Market, alike};
use crate::election::Decimal;

/// What the rounds fund, in order.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Trial {
    pub winners: Vec<usize>,
    pub spent: Decimal,
}

impl Trial {
    pub(super) fn fund(&mut self, market: &Market, project: usize) {
        self.winners.push(project);
        self.spent += market.election.cost(project);
    }
}

pub struct Survey<'a> {
    pub market: &'a Market<'a>,
    prices: Option<Prices<'a>>,
    quick: Quick,
}

impl<'a> Survey<'a> {
    pub fn new(market: &'a Market<'a>) -> Self {
        Self { market, prices: Prices::new(market), quick: Quick::default() }
    }

    /// What the rounds spend, whether or not it fits.
    pub fn spending(&mut self, share: &RBig) -> Decimal {
        self.up_to(Decimal::from_billionths(u128::MAX), share).spent
    }

    /// This and the two below end as soon as the rounds overspend.
    pub fn at(&mut self, share: &RBig) -> Trial {
        self.up_to(self.market.election.budget(), share)
    }

    /// What happens at `low`, and for what part of the way to `high` the same is proven.
    pub fn from(&mut self, low: &RBig, high: &RBig) -> Option<(Trial, f64)> {
        self.quick.trial(self.prices.as_ref()?, [low, high], self.market.election.budget())
    }

    /// What happens at every share of a range, if exact arithmetic can prove it the same. This is slow.
    pub fn throughout(&self, low: &RBig, high: &RBig) -> Option<Trial> {
        alike::trial(self.market, low, high, self.market.election.budget())
    }

    fn up_to(&mut self, limit: Decimal, share: &RBig) -> Trial {
        if let Some((trial, _)) =
            self.prices.as_ref().and_then(|prices| self.quick.trial(prices, [share; 2], limit))
        {
            return trial;
        }
        let (mut trial, mut rounds) = (Trial::default(), self.market.open(share));
        while trial.spent <= limit
            && let Some(purchase) = rounds.next()
        {
            trial.fund(self.market, purchase.best[0]);
        }
        trial
    }
}
