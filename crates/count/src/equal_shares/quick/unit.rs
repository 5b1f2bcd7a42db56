//! The unit in which a quick trial holds money.

use dashu_base::{BitTest, UnsignedAbs};
use dashu_ratio::RBig;

use model::election::Decimal;

/// A billionth times a power of two: the finest in which the share times any weight stays under 2⁵².
#[derive(Clone, Copy)]
pub struct Unit {
    finer: usize,
    coarser: usize,
}

/// A cost in units, rounded each way.
#[derive(Clone, Copy)]
pub struct Cost {
    pub least: u64,
    pub most: u64,
}

impl Unit {
    pub fn for_share(share: &RBig, most_weight: u64) -> Self {
        let bits = (Decimal::floor_of(share).billionths() + 1).bit_len() + most_weight.bit_len();
        Self { finer: 52usize.saturating_sub(bits), coarser: bits.saturating_sub(52) }
    }

    /// Rounded down.
    pub fn of_share(self, share: &RBig) -> u64 {
        let units = ((share.numerator().unsigned_abs() * Decimal::ONE.billionths()) << self.finer)
            / share.denominator();
        u64::try_from(units >> self.coarser).expect("the unit was chosen for this share or a higher one")
    }

    /// Rounded up.
    pub fn amount_over(self, units: u64) -> Decimal {
        Decimal::from_billionths((u128::from(units) << self.coarser).div_ceil(1 << self.finer))
    }

    /// The result fits in 64 bits, because no contender costs more than all the shares together.
    pub fn of_cost(self, billionths: u128) -> Cost {
        let least = ((billionths << self.finer) >> self.coarser) as u64;
        Cost { least, most: least + u64::from(billionths.trailing_zeros() < self.coarser as u32) }
    }
}
