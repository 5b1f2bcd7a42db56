//! The unit in which the bounds hold money.

use dashu_base::{BitTest, UnsignedAbs};
use dashu_ratio::RBig;

use model::election::Decimal;

/// Floating point holds every whole number under this exactly.
pub const EXACT: u64 = 1 << 53;

/// A billionth times a power of two. It is the finest in which the share times any weight stays under 2⁵².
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
        let unit = Self { finer: 52usize.saturating_sub(bits), coarser: bits.saturating_sub(52) };
        // An upper account starts with one unit more than the share, and no cap that can be paid is higher.
        assert!((unit.of_share(share) + 2) * most_weight < EXACT, "the accounts' sums must stay under 2⁵³");
        unit
    }

    /// The share in units, rounded down.
    pub fn of_share(self, share: &RBig) -> u64 {
        let units = ((share.numerator().unsigned_abs() * Decimal::ONE.billionths()) << self.finer)
            / share.denominator();
        u64::try_from(units >> self.coarser).expect("the unit was chosen for this share or a higher one")
    }

    /// The amount that these units make, rounded up.
    pub fn amount_over(self, units: u64) -> Decimal {
        Decimal::from_billionths((u128::from(units) << self.coarser).div_ceil(1 << self.finer))
    }

    pub fn of_cost(self, billionths: u128) -> Cost {
        let least = u64::try_from((billionths << self.finer) >> self.coarser)
            .expect("no contender costs more than all the shares together");
        Cost { least, most: least + u64::from(billionths.trailing_zeros() < self.coarser as u32) }
    }
}
