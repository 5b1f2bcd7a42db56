//! The shares that may be tried, and a walk along them in stretches that have the same winners.

use std::ops::Range;

use dashu_int::IBig;
use dashu_ratio::RBig;

use super::equal_shares::{Survey, Trial};

/// An exact proof costs many quick ones. It is first tried after this many stretches with no change.
const FIRST_PATIENCE: u32 = 16;
/// It aims at this many quick strides at once.
const LEAP: u128 = 16;

/// Rung 0 is the base share, and the rest are the step's multiples above it.
pub struct Ladder {
    pub base: RBig,
    pub step: RBig,
    multiples_below: IBig,
}

impl Ladder {
    pub fn new(base: RBig, step: RBig) -> Self {
        Self { multiples_below: (&base / &step).floor(), base, step }
    }

    pub fn share(&self, rung: u128) -> RBig {
        if rung == 0 { self.base.clone() } else { RBig::from(&self.multiples_below + rung) * &self.step }
    }

    /// The highest rung at or under a share. The limits on numbers keep it under 10²⁸.
    pub fn rung(&self, share: &RBig) -> u128 {
        ((share / &self.step).floor() - &self.multiples_below).try_into().unwrap_or(0)
    }
}

/// Neighbouring rungs that all have one outcome.
pub struct Stretch {
    pub rungs: Range<u128>,
    pub trial: Trial,
}

/// Covers every rung of a range from the bottom up, with strides that grow while they are proven.
pub struct Walk<'a, 'b> {
    survey: &'b mut Survey<'a>,
    ladder: &'b Ladder,
    left: Range<u128>,
    stride: u128,
    /// The stride of exact proofs, while they are paying off.
    leap: Option<u128>,
    last: Trial,
    /// How many stretches in a row have had the last one's winners.
    streak: u32,
    patience: u32,
}

impl<'a, 'b> Walk<'a, 'b> {
    pub fn new(survey: &'b mut Survey<'a>, ladder: &'b Ladder, rungs: Range<u128>) -> Self {
        let (last, patience) = (Trial::default(), FIRST_PATIENCE);
        Self { survey, ladder, left: rungs, stride: 1, leap: None, last, streak: 0, patience }
    }

    /// Goes on to other rungs, at the pace that it has found.
    pub fn move_to(&mut self, rungs: Range<u128>) {
        self.left = rungs;
    }

    /// The number of rungs in a stride, and its first and last shares.
    fn ends(&self, stride: u128) -> (u128, RBig, RBig) {
        let Range { start, end } = self.left;
        // The base share is not a whole step under the next.
        let rungs = if start == 0 { 1 } else { stride.min(end - start) };
        (rungs, self.ladder.share(start), self.ladder.share(start + rungs - 1))
    }

    fn try_leap(&mut self) -> Option<(u128, Trial)> {
        let least = LEAP * self.stride;
        if self.leap.is_none() && self.streak >= self.patience {
            // Each try that comes to nothing doubles the wait, so they never take most of the time.
            (self.leap, self.streak, self.patience) = (Some(least), 0, self.patience.saturating_mul(2));
        }
        let first_try = self.leap.take()?;
        let mut leap = first_try;
        loop {
            let (rungs, low, high) = Some(self.ends(leap)).filter(|(rungs, ..)| *rungs >= least)?;
            if let Some(trial) = self.survey.throughout(&low, &high) {
                self.leap = Some(if leap == first_try { 2 * rungs } else { rungs });
                self.patience = if rungs > LEAP * least { FIRST_PATIENCE } else { self.patience };
                return Some((rungs, trial));
            }
            leap = rungs / 2;
        }
    }

    fn stride_on(&mut self) -> (u128, Trial) {
        let (asked, low, high) = self.ends(self.stride);
        let found = if asked > 1 { self.survey.from(&low, &high) } else { None };
        let (trial, part) = found.unwrap_or_else(|| (self.survey.at(&low), 0.0));
        let rungs = if part == 1.0 { asked } else { (1 + (part * (asked - 1) as f64) as u128).min(asked) };
        self.stride =
            if rungs == asked { self.stride.max(3 * rungs) } else { (self.stride / 2).max(2 * rungs) };
        (rungs, trial)
    }
}

impl Iterator for Walk<'_, '_> {
    type Item = Stretch;

    fn next(&mut self) -> Option<Stretch> {
        if self.left.is_empty() {
            return None;
        }
        let (rungs, trial) = self.try_leap().unwrap_or_else(|| self.stride_on());
        let rungs = self.left.start..self.left.start + rungs;
        self.left.start = rungs.end;
        self.streak = if trial == self.last { self.streak.saturating_add(1) } else { 0 };
        self.last.clone_from(&trial);
        Some(Stretch { rungs, trial })
    }
}
