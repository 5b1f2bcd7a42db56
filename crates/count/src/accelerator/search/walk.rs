//! A walk up the shares, in stretches that the search need not tell apart.

use std::ops::Range;

use dashu_ratio::RBig;

use super::Evaluator;
use super::backoff::Backoff;
use super::envelopes::Envelopes;
use crate::raise::{Allocation, ShareGrid, Stretch};

/// An exact proof is as slow as many quick ones, so it is first tried after this many stretches with the
/// same winners.
const FIRST_PATIENCE: u32 = 16;
/// To be worth its time, an exact proof must cover at least this many quick strides.
const LEAP: u128 = 16;
/// A range must prove this many shares to be quicker than counting each.
const LEAST_USEFUL_RANGE: u128 = 3;
/// A range that proves less than this part of a step shows that the winners change many times within each.
const HOPELESS_RANGE: f64 = 0.02;
/// After ranges that proved too little, up to this many shares are counted singly before the next is tried.
const MOST_SINGLES: u32 = 64;
/// The first hop over a change of winners covers the share divided by this.
const HOPS_IN_A_SHARE: u32 = 10_000_000;
/// Fewer shares than this are counted one by one.
const LEAST_HOP: u128 = 4;

/// Goes up a range of shares in stretches. The stride grows while whole strides are proven to have the same
/// winners, so a long range needs few counts.
pub struct Walk<'a, 'b> {
    evaluator: &'b mut Evaluator<'a>,
    grid: &'b ShareGrid,
    left: Range<u128>,
    stride: u128,
    /// The stride of exact proofs, for as long as they succeed.
    leap: Option<u128>,
    last: Allocation,
    /// How many stretches in a row have had the last one's winners.
    streak: u32,
    patience: u32,
    /// Whether the search would decide the same at two outcomes.
    are_alike: &'b dyn Fn(&Allocation, &Allocation) -> bool,
    /// How many shares to hop over where the winners change. It is 0 unless the step is very fine.
    hop: u128,
    is_at_a_change: bool,
    /// While this waits, shares are counted singly.
    ranges: Backoff,
    envelopes: Option<(Envelopes, GoesOn<'b>)>,
}

/// Whether the search goes on at an outcome. If so, it must also go on at any that funds and spends less.
type GoesOn<'b> = &'b dyn Fn(&Allocation) -> bool;

impl<'a, 'b> Walk<'a, 'b> {
    pub fn new(
        evaluator: &'b mut Evaluator<'a>,
        grid: &'b ShareGrid,
        indexes: Range<u128>,
        are_alike: &'b dyn Fn(&Allocation, &Allocation) -> bool,
    ) -> Self {
        let (last, patience) = (Allocation::default(), FIRST_PATIENCE);
        let hop = grid.index(&(&grid.base + &grid.base / RBig::from(HOPS_IN_A_SHARE)));
        Self {
            evaluator,
            grid,
            left: indexes,
            stride: 1,
            leap: None,
            last,
            streak: 0,
            patience,
            are_alike,
            hop,
            is_at_a_change: false,
            ranges: Backoff::up_to(MOST_SINGLES),
            envelopes: None,
        }
    }

    /// Lets the walk pass over shares of which it knows only that the search `goes_on` there.
    pub fn passing(self, goes_on: GoesOn<'b>) -> Self {
        Self {
            envelopes: self.evaluator.has_envelopes().then(|| (Envelopes::new(self.grid), goes_on)),
            ..self
        }
    }

    /// Continues with another range, keeping the stride.
    pub fn move_to(&mut self, indexes: Range<u128>) {
        self.left = indexes;
    }

    fn ends(&self, stride: u128) -> (u128, RBig, RBig) {
        self.grid.ends(&self.left, stride)
    }

    /// Passes over shares by a bound on their spending, and gives how many. Their stretch repeats the last winners.
    fn try_envelope(&mut self) -> Option<u128> {
        let (envelopes, goes_on) = self.envelopes.as_mut().filter(|(_, goes_on)| goes_on(&self.last))?;
        envelopes.pass(self.grid, &self.left, |low, high| {
            self.evaluator.at_most(low, high).is_some_and(|most| goes_on(&most))
        })
    }

    /// Covers a range by exact counts at its ends.
    fn try_leap(&mut self) -> Option<(u128, Allocation)> {
        let least = LEAP * self.stride;
        if self.leap.is_none() && self.streak >= self.patience {
            // Each failed exact proof doubles the wait for the next, so failures never take most of the time.
            (self.leap, self.streak, self.patience) = (Some(least), 0, self.patience.saturating_mul(2));
        }
        let first_try = self.leap.take()?;
        let mut leap = first_try;
        loop {
            let (indexes, low, high) = Some(self.ends(leap)).filter(|(indexes, ..)| *indexes >= least)?;
            if let Some(allocation) = self.evaluator.throughout(&low, &high) {
                self.leap = Some(if leap == first_try { 2 * indexes } else { indexes });
                self.patience = if indexes > LEAP * least { FIRST_PATIENCE } else { self.patience };
                return Some((indexes, allocation));
            }
            leap = indexes / 2;
        }
    }

    /// Crosses a change of winners by following every order.
    fn try_hop(&mut self) -> Option<(u128, Allocation)> {
        if !std::mem::take(&mut self.is_at_a_change) {
            return None;
        }
        let (indexes, low, high) = Some(self.ends(self.hop)).filter(|(indexes, ..)| *indexes >= LEAST_HOP)?;
        let agree = |all: &Vec<Allocation>| all.iter().all(|it| (self.are_alike)(it, &all[0]));
        let possible = self.evaluator.possible(&low, &high).filter(agree);
        self.hop = match possible.as_ref().map(Vec::len) {
            Some(1) => 2 * indexes,
            Some(2) => indexes + indexes / 8,
            Some(_) => indexes - indexes / 4,
            None => indexes / 4,
        }
        .max(LEAST_HOP);
        Some((indexes, possible?.pop()?))
    }

    /// Covers as much of a stride as the bounds prove, or else one share.
    fn stride_on(&mut self) -> (u128, Allocation) {
        if self.ranges.waits() {
            return (1, self.evaluator.at(&self.grid.share(self.left.start)));
        }
        let (asked, low, high) = self.ends(self.stride);
        let found = if asked > 1 { self.evaluator.from(&low, &high) } else { None };
        self.is_at_a_change = asked > 1 && found.as_ref().is_none_or(|(_, part)| *part < 1.0);
        if let Some(hopped) = found.is_none().then(|| self.try_hop()).flatten() {
            return hopped;
        }
        let (allocation, part) = found.unwrap_or_else(|| (self.evaluator.at(&low), 0.0));
        let indexes = if part == 1.0 { asked } else { (1 + (part * (asked - 1) as f64) as u128).min(asked) };
        if indexes < asked || indexes >= LEAST_USEFUL_RANGE {
            match indexes >= LEAST_USEFUL_RANGE || self.hop >= LEAST_HOP {
                true => self.ranges.succeed(),
                false if part > 0.0 && part * ((asked - 1) as f64) < HOPELESS_RANGE => {
                    self.ranges.fail_badly()
                }
                false => self.ranges.fail(),
            }
        }
        self.stride =
            if indexes == asked { self.stride.max(3 * indexes) } else { (self.stride / 2).max(2 * indexes) };
        (indexes, allocation)
    }
}

impl Iterator for Walk<'_, '_> {
    type Item = Stretch;

    fn next(&mut self) -> Option<Stretch> {
        if self.left.is_empty() {
            return None;
        }
        let (width, allocation) = match self.try_envelope() {
            Some(width) => (width, self.last.clone()),
            None => {
                let (width, allocation) =
                    self.try_leap().or_else(|| self.try_hop()).unwrap_or_else(|| self.stride_on());
                self.envelopes.iter_mut().for_each(|(envelopes, _)| envelopes.rival_width = Some(width));
                self.streak = if allocation == self.last { self.streak.saturating_add(1) } else { 0 };
                self.last.clone_from(&allocation);
                (width, allocation)
            }
        };
        self.left.start += width;
        Some(Stretch { indexes: self.left.start - width..self.left.start, allocation })
    }
}
