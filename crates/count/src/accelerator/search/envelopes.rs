//! When and how far to try passing over shares by a bound on what they fund.

use std::ops::Range;

use dashu_ratio::RBig;

use super::backoff::Backoff;
use crate::ShareGrid;

/// The first envelope covers the share divided by this.
const ENVELOPES_IN_A_SHARE: u32 = 64;
/// A narrower envelope is slower than counting each of its shares.
const LEAST_WIDTH: u128 = 3;
/// After envelopes that failed, up to this many other stretches come before the next is tried.
const LONGEST_PAUSE: u32 = 32;

pub struct Envelopes {
    width: u128,
    backoff: Backoff,
    /// The width of the last stretch that was found another way. No envelope is tried before there is one.
    pub rival_width: Option<u128>,
}

impl Envelopes {
    pub fn new(grid: &ShareGrid) -> Self {
        let width = grid.index(&(&grid.base + &grid.base / RBig::from(ENVELOPES_IN_A_SHARE)));
        Self { width, backoff: Backoff::up_to(LONGEST_PAUSE), rival_width: None }
    }

    /// How many of the next shares can be passed over. `goes_on` tells whether the search is proven to go on at every
    /// share from one to another.
    pub fn pass(
        &mut self,
        grid: &ShareGrid,
        left: &Range<u128>,
        mut goes_on: impl FnMut(&RBig, &RBig) -> bool,
    ) -> Option<u128> {
        let least = (2 * self.rival_width?).max(LEAST_WIDTH);
        if self.backoff.waits() {
            return None;
        }
        loop {
            let ends = grid.ends(left, self.width.max(least));
            let (indexes, low, high) = Some(ends).filter(|(indexes, ..)| *indexes >= least)?;
            if goes_on(&low, &high) {
                self.width = indexes + indexes.div_ceil(8);
                self.backoff.succeed();
                return Some(indexes);
            }
            self.width = indexes / 2;
            if indexes == least {
                self.backoff.fail();
                return None;
            }
        }
    }
}
