//! Exact amounts in the forms that the page needs.
//!
//! A city's amounts have thousands of digits. The worker rounds them and writes them out, so that the
//! page's thread does not have to.

use serde::{Deserialize, Serialize};

use model::election::{Amount, Decimal, PackedAmount};

/// A round's cap, factor or credit: shown on the stage, and calculated with in receipts.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ExactFigure {
    /// Rounded down.
    pub rounded: Decimal,
    /// A whole number or a reduced fraction.
    pub text: String,
    packed: PackedAmount,
}

impl ExactFigure {
    pub(super) fn new(amount: &Amount) -> Self {
        Self {
            rounded: Decimal::floor_of(amount),
            text: amount.to_string(),
            packed: PackedAmount::new(amount),
        }
    }

    /// This reduces a fraction, which is too slow to do for every round in every frame.
    pub(crate) fn exact(&self) -> Amount {
        self.packed.unpack()
    }
}
