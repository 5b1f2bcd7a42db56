//! An exact amount, without tying the API to a library of fractions.

use std::fmt;

use dashu_ratio::RBig;
use serde::Serialize;

use model::election::{self, Decimal};

/// An exact amount, zero or more. It displays as a whole number or a reduced fraction, such as `100/33`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(type = "string"))]
pub struct Amount(election::Amount);

impl Amount {
    pub(super) fn new(amount: &RBig) -> Self {
        Self(election::Amount(amount.clone()))
    }

    pub(super) fn of(amount: Decimal) -> Self {
        Self::new(&amount.exact())
    }

    pub(super) fn sum<'a>(amounts: impl Iterator<Item = &'a Self>) -> Self {
        Self::new(&amounts.fold(RBig::ZERO, |sum, amount| sum + &amount.0.0))
    }

    /// The nearest float.
    pub fn to_f64(&self) -> f64 {
        self.0.to_f64().value()
    }
}

impl fmt::Display for Amount {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.0.0.fmt(out)
    }
}
