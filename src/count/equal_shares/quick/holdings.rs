//! One set of accounts in machine integers, at each end of a range of shares. These are the hot loops.
//!
//! They have no branches, because who is poor is too irregular to predict. They have no overflow checks
//! either: no cap is over a share plus one, and the unit keeps that times any weight under 2⁶².
//! The far end of an account never holds less than the near end.

use std::array::from_fn;
use std::hint::select_unpredictable;

use crate::election::Election;

/// The voters of one ballot, as they support one project.
#[derive(Clone, Copy)]
pub struct Payer {
    ballot: u32,
    /// How many caps they are asked for together.
    weight: u32,
}

impl Payer {
    pub fn new(ballot: usize, weight: u32) -> Self {
        Self { ballot: ballot as u32, weight }
    }

    pub fn weight(self) -> u64 {
        self.weight.into()
    }
}

/// A project's payers at one cap.
pub struct Split<const ENDS: usize> {
    pub cap: u64,
    /// What those hold who pay all that they have.
    pub poor_hold: [u64; ENDS],
    /// The weight of the others.
    pub weight: u64,
}

#[derive(Default)]
pub struct Holdings<const ENDS: usize> {
    /// A cap at which every account is poor.
    highest_cap: u64,
    /// For each ballot, what its voters hold together.
    held: Vec<[u64; ENDS]>,
    /// Room for the payers who are nearly poor.
    nearly_poor: Vec<Payer>,
}

impl<const ENDS: usize> Holdings<ENDS> {
    pub fn open(&mut self, election: &Election, shares: [u64; ENDS]) {
        self.highest_cap = shares[ENDS - 1] + 1;
        self.nearly_poor.resize(election.ballots().len(), Payer::new(0, 0));
        self.held.clear();
        self.held.extend(
            election
                .voters_by_ballot()
                .iter()
                .map(|&voters| shares.map(|share| share.wrapping_mul(voters.into()))),
        );
    }

    pub fn sum(&self, payers: &[Payer]) -> [u64; ENDS] {
        payers.iter().fold([0; ENDS], |sum, payer| add_if(true, sum, self.held[payer.ballot as usize]))
    }

    /// For the rich. What is left, max(0, balance − due), is convex, so it lies under the line between its ends.
    pub fn pay_at_least(&mut self, pay_all: &[Payer], pay_cap: &[Payer], caps: [u64; ENDS]) {
        self.pay(pay_all, pay_cap, caps, |held, due| {
            from_fn(|end| select_unpredictable(held[end] > due[end], held[end].wrapping_sub(due[end]), 0))
        });
    }

    /// For the poor. What is left is at least 0 and at least balance − due. Each account keeps the line
    /// that is right at the first share.
    pub fn pay_at_most(&mut self, pay_all: &[Payer], pay_cap: &[Payer], caps: [u64; ENDS]) {
        self.pay(pay_all, pay_cap, caps, |held, due| {
            from_fn(|end| select_unpredictable(held[0] >= due[0], held[end].wrapping_sub(due[end]), 0))
        });
    }

    fn pay(
        &mut self,
        pay_all: &[Payer],
        pay_cap: &[Payer],
        caps: [u64; ENDS],
        left: impl Fn([u64; ENDS], [u64; ENDS]) -> [u64; ENDS],
    ) {
        let held = &mut self.held[..];
        pay_all.iter().for_each(|payer| held[payer.ballot as usize] = [0; ENDS]);
        for payer in pay_cap {
            let held = &mut held[payer.ballot as usize];
            *held = left(*held, caps.map(|cap| cap.wrapping_mul(payer.weight())));
        }
    }

    /// Raises `cap` until the payers cover the cost at one end, with `above` already paid by others.
    /// If all of them together hold too little, it gives what they hold.
    pub fn split(
        &mut self,
        end: usize,
        above: [u64; ENDS],
        payers: &[Payer],
        cost: u64,
        cap: u64,
        divide: fn(u64, u64) -> u64,
    ) -> Result<Split<ENDS>, [u64; ENDS]> {
        let (end, mut cap) = (end.min(ENDS - 1), cap.min(self.highest_cap));
        loop {
            // Up to this cap only the nearly poor can become so, and they are few.
            let horizon = (cap + cap / 4 + 1).min(self.highest_cap);
            let (mut split, mut listed, all_hold) = self.sort(end, above, payers, cap, horizon);
            if all_hold[end] < cost {
                return Err(all_hold);
            }
            while cap <= horizon {
                let rest = cost.saturating_sub(split.poor_hold[end]);
                let needed = if rest == 0 { 0 } else { divide(rest, split.weight) };
                if needed <= cap {
                    return Ok(split);
                }
                (cap, split.cap) = (needed, needed);
                listed = self.sort_again(end, &mut split, if cap <= horizon { listed } else { 0 });
            }
        }
    }

    /// Also gives how many are nearly poor, and what all hold together.
    #[inline(never)]
    fn sort(
        &mut self,
        end: usize,
        above: [u64; ENDS],
        payers: &[Payer],
        cap: u64,
        horizon: u64,
    ) -> (Split<ENDS>, usize, [u64; ENDS]) {
        let (holdings, list, end) = (&self.held[..], &mut self.nearly_poor[..], end.min(ENDS - 1));
        let (mut poor_hold, mut all_hold, mut weight, mut listed) = (above, above, 0u64, 0usize);
        for &payer in payers {
            let held = &holdings[payer.ballot as usize];
            let is_poor = held[end] < cap.wrapping_mul(payer.weight());
            all_hold = add_if(true, all_hold, *held);
            poor_hold = add_if(is_poor, poor_hold, *held);
            weight = weight.wrapping_add(select_unpredictable(is_poor, 0, payer.weight()));
            list[listed] = payer;
            listed = listed
                .wrapping_add(usize::from(!is_poor & (held[end] < horizon.wrapping_mul(payer.weight()))));
        }
        (Split { cap, poor_hold, weight }, listed, all_hold)
    }

    /// Moves those whom a higher cap makes poor off the list, and gives its new length.
    fn sort_again(&mut self, end: usize, split: &mut Split<ENDS>, listed: usize) -> usize {
        let (list, mut kept) = (&mut self.nearly_poor[..listed], 0usize);
        for at in 0..listed {
            let (payer, held) = (list[at], self.held[list[at].ballot as usize]);
            let is_poor = held[end] < split.cap.wrapping_mul(payer.weight());
            split.poor_hold = add_if(is_poor, split.poor_hold, held);
            split.weight = split.weight.wrapping_sub(select_unpredictable(is_poor, payer.weight(), 0));
            list[kept] = payer;
            kept = kept.wrapping_add(usize::from(!is_poor));
        }
        kept
    }
}

fn add_if<const ENDS: usize>(condition: bool, sum: [u64; ENDS], held: [u64; ENDS]) -> [u64; ENDS] {
    from_fn(|end| sum[end].wrapping_add(select_unpredictable(condition, held[end], 0)))
}
