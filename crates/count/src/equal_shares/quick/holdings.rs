//! One set of accounts, at the near and the far end of a range of shares. These are the hot loops.
//!
//! Every number here is a whole number of units, and the unit keeps every sum and product under 2⁵³. So
//! floating point holds them exactly, and serves only because it can work on both ends at once.
//! The far end of an account never holds less than the near end.

use wide::f64x2;

use super::payers::Payers;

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
pub struct Holdings {
    /// A cap at which every account is poor.
    highest_cap: u64,
    /// For each seat, what each of its voters holds.
    held: Vec<f64x2>,
}

#[derive(Default)]
struct Sums {
    held: f64x2,
    poor_hold: f64x2,
    /// Of those who are not poor.
    weight: f64x2,
}

impl Holdings {
    pub fn open(&mut self, seats: usize, shares: Ends) {
        self.highest_cap = shares[FAR] + 1;
        self.held.clear();
        self.held.resize(seats, packed(shares));
    }

    pub fn sum(&self, payers: Payers) -> Ends {
        unpacked(sums::<NEAR, FAR>(&self.held, payers, f64x2::ZERO).held)
    }

    /// Empties an account where end `A` or `B` of it cannot pay: the first decides for the near end, and
    /// the second for the far.
    #[inline(never)]
    pub fn pay<const A: usize, const B: usize>(&mut self, pay_all: Payers, pay_cap: Payers, caps: Ends) {
        let (holdings, caps) = (&mut self.held[..], packed(caps));
        for (run, seats) in pay_all.runs() {
            seats.iter().for_each(|&seat| holdings[run.first_seat + seat as usize] = f64x2::ZERO);
        }
        for (run, seats) in pay_cap.runs() {
            let (due, holdings) = (caps * run.weight, &mut holdings[run.first_seat..]);
            for &seat in seats {
                let left = holdings[seat as usize] - due;
                holdings[seat as usize] = left & f64x2::ZERO.simd_le(pick::<A, B>(left));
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

/// It has no branch on who is poor, which is too irregular to predict, and no call, around which a
/// browser's compiler would keep the sums in memory.
#[inline(never)]
fn sums<const A: usize, const B: usize>(holdings: &[f64x2], payers: Payers, caps: f64x2) -> Sums {
    let mut all = Sums::default();
    for (run, seats) in payers.runs() {
        let (due, [mut hold, mut poor_hold, mut poor]) = (caps * run.weight, [f64x2::ZERO; 3]);
        let holdings = &holdings[run.first_seat..];
        for &seat in seats {
            let held = holdings[seat as usize];
            let is_poor = pick::<A, B>(held).simd_lt(due);
            hold += held;
            poor_hold += held & is_poor;
            poor += f64x2::ONE & is_poor;
        }
        all.held += hold * run.voters;
        all.poor_hold += poor_hold * run.voters;
        all.weight += (f64x2::splat(f64::from(seats.len() as u32)) - poor) * (run.voters * run.weight);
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
    ends.to_array().map(|units| units as i64 as u64)
}
