//! The hot loops over bounds on the accounts at a single share. Every number here is a whole number of units.

use wide::{f64x2, i64x2};

use super::payers::{BLOCK, Payers, Run};
use super::unit::EXACT;

#[derive(Default)]
pub struct BalanceBounds {
    pub(super) lower: UnitBalances,
    pub(super) upper: UnitBalances,
}

/// One bound on every account.
#[derive(Default)]
pub struct UnitBalances {
    /// What each voter of each slot holds. Zeros fill it up to a whole number of blocks.
    pub held: Vec<f64>,
}

impl UnitBalances {
    pub fn open(&mut self, slots: usize, units: u64) {
        if self.held.len() < slots {
            self.held = vec![0.0; slots.next_multiple_of(BLOCK)];
        }
        self.held[..slots].fill(units as f64);
    }

    fn block(&self, run: &Run) -> &[f64; BLOCK] {
        &self.held.as_chunks().0[run.first_slot / BLOCK]
    }

    fn block_mut(&mut self, run: &Run) -> &mut [f64; BLOCK] {
        &mut self.held.as_chunks_mut().0[run.first_slot / BLOCK]
    }
}

/// What those hold who would pay all that they have, and the weight of the others.
pub fn split(accounts: &UnitBalances, pay_all: Payers, pay_cap: Payers, cap: u64) -> (u64, u64) {
    let ((above, _), (poor_hold, weight)) =
        (sums::<false>(accounts, pay_all, u64::MAX, 0), sums::<false>(accounts, pay_cap, cap, 0));
    (above + poor_hold, weight)
}

/// What those hold who cannot pay the cap, and the weight of the others. With `REFUNDS`, each is first given back a
/// cap that they were [charged](charge).
#[inline(never)]
pub fn sums<const REFUNDS: bool>(
    accounts: &UnitBalances,
    payers: Payers,
    cap: u64,
    refund: u64,
) -> (u64, u64) {
    let (mut all_poor_hold, mut weight) = (0.0, 0.0);
    for (run, slots) in payers.runs() {
        let (due, (fours, rest)) = (f64x2::splat(cap as f64 * run.weight), slots.as_chunks::<4>());
        let (refund, accounts) = (f64x2::splat(refund as f64 * run.weight), accounts.block(run));
        // There are two sets of sums, so that no addition waits for the one before.
        let (mut poor_hold, mut poor) = ([f64x2::ZERO; 2], i64x2::splat(0));
        let mut add = |set: usize, held: [f64; 2]| {
            let mut held = f64x2::from_array(held);
            if REFUNDS {
                held += refund;
                held &= f64x2::ZERO.simd_lt(held);
            }
            let is_poor = held.simd_lt(due);
            poor_hold[set] += held & is_poor;
            // A mask that is set is −1.
            poor -= bytemuck::cast::<_, i64x2>(is_poor);
        };
        for &[first, second, third, fourth] in fours {
            add(0, [accounts[first as usize], accounts[second as usize]]);
            add(1, [accounts[third as usize], accounts[fourth as usize]]);
        }
        rest.iter().for_each(|&slot| add(0, [accounts[slot as usize], f64::INFINITY]));
        all_poor_hold += (poor_hold[0] + poor_hold[1]).reduce_add() * run.voters;
        weight += (f64::from(slots.len() as u32) - poor.to_array().iter().sum::<i64>() as f64)
            * run.voters
            * run.weight;
    }
    debug_assert!(all_poor_hold < EXACT as f64);
    (all_poor_hold as u64, weight as u64)
}

/// Takes a round's payments, and gives the weight of those who paid the cap in full.
#[inline(never)]
pub fn pay(accounts: &mut UnitBalances, pay_all: Payers, pay_cap: Payers, cap: u64) -> u64 {
    for (run, slots) in pay_all.runs() {
        slots.iter().for_each(|&slot| accounts.block_mut(run)[slot as usize] = 0.0);
    }
    let mut weight = 0.0;
    for (run, slots) in pay_cap.runs() {
        let (due, mut in_full) = (f64x2::splat(cap as f64 * run.weight), f64x2::ZERO);
        let mut charge = |held: [f64; 2]| {
            let left = f64x2::from_array(held) - due;
            let can_pay = f64x2::ZERO.simd_le(left);
            in_full += f64x2::ONE & can_pay;
            (left & can_pay).to_array()
        };
        let ((pairs, rest), accounts) = (slots.as_chunks::<2>(), accounts.block_mut(run));
        for &[first, second] in pairs {
            let (first, second) = (first as usize, second as usize);
            [accounts[first], accounts[second]] = charge([accounts[first], accounts[second]]);
        }
        rest.iter().for_each(|&slot| [accounts[slot as usize], _] = charge([accounts[slot as usize], -1.0]));
        weight += in_full.reduce_add() * run.voters * run.weight;
    }
    weight as u64
}

/// Takes the cap from each payer, even if that leaves less than nothing.
#[inline(never)]
pub fn charge(accounts: &mut UnitBalances, payers: Payers, cap: u64) {
    for (run, slots) in payers.runs() {
        let (due, accounts) = (cap as f64 * run.weight, accounts.block_mut(run));
        slots.iter().for_each(|&slot| accounts[slot as usize] -= due);
    }
}
