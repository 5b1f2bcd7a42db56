//! The hot loops over bounds on the accounts for a range of shares.
//!
//! Every number here is a whole number of units. The far end of an account never holds less than the near end.

use wide::f64x2;

use super::payers::Payers;
use super::unit::EXACT;

pub const NEAR: usize = 0;
pub const FAR: usize = 1;

/// An amount at each end.
pub type Ends = [u64; 2];

/// A project's payers at one cap.
pub struct Split {
    pub caps: Ends,
    /// What those hold who pay all that they have.
    pub poor_hold: Ends,
    /// The weight of the others.
    pub weight: Ends,
}

#[derive(Default)]
pub struct LineBounds {
    pub(super) lower: Lines,
    pub(super) upper: Lines,
}

/// One bound on every account, as the two ends of a straight line.
#[derive(Default)]
pub struct Lines {
    /// A cap at which every supporter is poor.
    highest_cap: u64,
    /// For each slot, what each of its voters holds.
    held: Vec<f64x2>,
}

#[derive(Default)]
struct Sums {
    held: f64x2,
    poor_hold: f64x2,
    /// The weight of those who are not poor.
    weight: f64x2,
}

impl Lines {
    pub fn open(&mut self, slots: usize, shares: Ends) {
        self.highest_cap = shares[FAR] + 1;
        self.held.clear();
        self.held.resize(slots, packed(shares));
    }

    pub fn sum(&self, payers: Payers) -> Ends {
        unpacked(sums::<NEAR, FAR>(&self.held, payers, f64x2::ZERO).held)
    }

    /// Empties an account where end `A` or `B` of it cannot pay: the first decides for the near end, and
    /// the second for the far.
    #[inline(never)]
    pub fn pay<const A: usize, const B: usize>(&mut self, pay_all: Payers, pay_cap: Payers, caps: Ends) {
        let (lines, caps) = (&mut self.held[..], packed(caps));
        for (run, slots) in pay_all.runs() {
            slots.iter().for_each(|&slot| lines[run.first_slot + slot as usize] = f64x2::ZERO);
        }
        for (run, slots) in pay_cap.runs() {
            let (due, lines) = (caps * run.weight, &mut lines[run.first_slot..]);
            for &slot in slots {
                let left = lines[slot as usize] - due;
                lines[slot as usize] = left & f64x2::ZERO.simd_le(pick::<A, B>(left));
            }
        }
    }

    /// Raises the caps until the payers cover the cost, with `above` already paid by others. Who is poor is
    /// judged at end `A` for the near end, and at `B` for the far. If all hold too little, it says how much.
    pub fn split<const A: usize, const B: usize>(
        &self,
        above: Ends,
        payers: Payers,
        cost: u64,
        caps: Ends,
        divide: fn(u64, u64) -> u64,
    ) -> Result<Split, Ends> {
        let mut caps = caps.map(|cap| cap.min(self.highest_cap));
        loop {
            let found = sums::<A, B>(&self.held, payers, packed(caps));
            let all_hold = unpacked(found.held + packed(above));
            if all_hold[A].min(all_hold[B]) < cost {
                return Err(all_hold);
            }
            let split = Split {
                caps,
                poor_hold: unpacked(packed(above) + found.poor_hold),
                weight: unpacked(found.weight),
            };
            let needed = [A, B].map(|end| match cost.saturating_sub(split.poor_hold[end]) {
                0 => 0,
                rest => divide(rest, split.weight[end]),
            });
            caps = [NEAR, FAR].map(|end| caps[end].max(needed[end]));
            if caps == split.caps {
                return Ok(split);
            }
        }
    }
}

/// This has no branch, because who is poor is too irregular to predict. It also makes no call, because a browser's
/// compiler would then keep the sums in memory.
#[inline(never)]
fn sums<const A: usize, const B: usize>(lines: &[f64x2], payers: Payers, caps: f64x2) -> Sums {
    let mut all = Sums::default();
    for (run, slots) in payers.runs() {
        let (due, [mut hold, mut poor_hold, mut poor]) = (caps * run.weight, [f64x2::ZERO; 3]);
        let lines = &lines[run.first_slot..];
        for &slot in slots {
            let held = lines[slot as usize];
            let is_poor = pick::<A, B>(held).simd_lt(due);
            hold += held;
            poor_hold += held & is_poor;
            poor += f64x2::ONE & is_poor;
        }
        all.held += hold * run.voters;
        all.poor_hold += poor_hold * run.voters;
        all.weight += (f64x2::splat(f64::from(slots.len() as u32)) - poor) * (run.voters * run.weight);
    }
    all
}

fn pick<const A: usize, const B: usize>(ends: f64x2) -> f64x2 {
    let ends = ends.to_array();
    f64x2::from_array([ends[A], ends[B]])
}

fn packed(ends: Ends) -> f64x2 {
    f64x2::from_array(ends.map(|units| units as i64 as f64))
}

fn unpacked(ends: f64x2) -> Ends {
    debug_assert!(ends.to_array().iter().all(|sum| (0.0..EXACT as f64).contains(sum)));
    ends.to_array().map(|units| units as i64 as u64)
}
