//! Floors under a project's price from the upper accounts, and ceilings over it from the lower accounts.

use std::array::from_fn;

use dashu_base::Gcd;

use super::claims::{ClaimBound, PriceBound, RangeFloor, part_above_zero};
use super::lines::{Ends, FAR, Lines, NEAR, Split};
use super::payers::{PayerList, Payers};
use super::slots::ballots_by_slot;
use super::unit::Unit;
use crate::accelerator::MARGIN;
use crate::accelerator::rounds::Instance;
use model::election::ProjectIndex;

/// Two different fractions a/b and c/d stay different as floats if a·d and c·b are under this.
const EXACT_IN_FLOAT: u128 = 1 << 50;

/// The data that the bounds need at every share, prepared once.
pub struct Prices<'a> {
    pub instance: Instance<'a>,
    /// An upper bound on the weight of any project's supporters.
    pub most_weight: u64,
    /// How many voters each slot stands for.
    pub voters: Vec<u32>,
    /// For each project, what its price is multiplied by to give its cap.
    pub divisors: Vec<f64>,
    payers: Vec<PayerList>,
    /// For each project, its supporters' weights together.
    whole_weights: Vec<u64>,
    /// For each project, its cost ÷ its divisor, on one scale. Its price is this times cap ÷ cost.
    numerators: Vec<f64>,
    /// How far an even price may be off. It is 0 where one rounding keeps their order and their ties.
    even_margin: f64,
}

/// The first level at which some accounts can pay.
struct Reached {
    level: usize,
    split: Split,
}

impl<'a> Prices<'a> {
    /// `None` where points are so finely divided that their weights outgrow 31 bits.
    pub fn new(instance: Instance<'a>) -> Option<Self> {
        let election = instance.election;
        let heaviest = instance.weights.iter().max().unwrap_or(&1);
        let most_weight = i32::try_from(heaviest * u128::from(election.voters())).ok()? as u64;
        let (projects, (payers, voters)) =
            (election.project_indexes(), PayerList::of_projects(&instance, &ballots_by_slot(election)));

        let per_divisor = |project| instance.cost(project) / instance.divisor(project).max(1);
        let of_contenders = || instance.race.contenders.iter().map(|&project| per_divisor(project));
        let common = of_contenders().reduce(Gcd::gcd).unwrap_or(1);
        let largest = of_contenders().max().unwrap_or(1) / common;
        Some(Self {
            most_weight,
            voters,
            divisors: projects.clone().map(|project| instance.divisor(project) as f64).collect(),
            whole_weights: payers.iter().map(|payers| payers.all().weight()).collect(),
            payers,
            numerators: projects.map(|project| (per_divisor(project) / common) as f64).collect(),
            even_margin: if largest * u128::from(most_weight) < EXACT_IN_FLOAT { 0.0 } else { MARGIN },
            instance,
        })
    }

    pub fn slots(&self) -> usize {
        self.voters.len()
    }

    pub fn payers(&self, project: ProjectIndex) -> Payers<'_> {
        self.payers[project].all()
    }

    /// The level of [`Instance::tier`], with those who pay all and those who pay the cap.
    pub fn tier(&self, project: ProjectIndex, level: usize) -> Option<(usize, Payers<'_>, Payers<'_>)> {
        match self.instance.ranked {
            true => self.payers(project).split_at(level),
            false => (level == 0).then(|| (0, Payers::default(), self.payers(project))),
        }
    }

    /// The floor if every supporter could pay in full. On ranked ballots it is 0, as the level is not yet known.
    pub fn opening(&self, project: ProjectIndex, unit: Unit) -> RangeFloor {
        let (instance, weight) = (&self.instance, self.whole_weights[project]);
        let (least_cap, price) = match instance.ranked {
            true => (0, 0.0),
            false => {
                (unit.of_cost(instance.cost(project)).least / weight, self.even_price(project, weight, -1.0))
            }
        };
        let least = ClaimBound { level: 0, price, tie_rank: instance.race.ties.rank(project) };
        RangeFloor { project, least, least_cap, round: None, bound: None, until: 1.0 }
    }

    /// A new floor, or `None` if the project is unaffordable in all of the range's first `reach`.
    pub fn floor(&self, upper: &Lines, old: &RangeFloor, unit: Unit, reach: f64) -> Option<RangeFloor> {
        let (project, cost) = (old.project, unit.of_cost(self.instance.cost(old.project)));
        let bound_of = |Reached { level, split }: Reached| {
            let weight = split.weight[NEAR];
            let caps = split
                .poor_hold
                .map(|held| (cost.least as i64 - held as i64).div_euclid(weight.max(1) as i64));
            let price = |end: usize| match split.poor_hold[FAR] {
                0 if weight > 0 => self.even_price(project, weight, -1.0),
                _ if caps[end] < 0 => self.price(project, caps[end], cost.least, 1.0),
                _ => self.price(project, caps[end], cost.most, -1.0),
            };
            PriceBound {
                level,
                prices: from_fn(price),
                caps: (caps[FAR] >= 0).then(|| caps.map(|cap| cap as u64)),
            }
        };
        let known = old.bound.and_then(|bound| Some((bound.level, bound.caps?[NEAR])));
        let (reached, short) =
            self.search::<NEAR>(upper, old, known.unwrap_or((old.least.level, old.least_cap)), cost.least);
        let until = match short.filter(|held| held[FAR] >= cost.least) {
            Some(held) => part_above_zero((cost.least - held[NEAR]) as f64, (held[FAR] - cost.least) as f64),
            None => 1.0,
        };
        let bound = reached.map(bound_of);
        // The far end of the upper accounts is their highest, so a floor from there holds everywhere.
        let far = match until < reach {
            true => bound_of(self.search::<FAR>(upper, old, (old.least.level, old.least_cap), cost.least).0?),
            false => bound?,
        };
        let least = ClaimBound { level: far.level, price: far.prices[FAR], ..old.least };
        let (least, least_cap) = if least > old.least {
            (least, far.caps.map_or(0, |caps| caps[FAR]))
        } else {
            (old.least, old.least_cap)
        };
        Some(RangeFloor { project, least, least_cap, round: None, bound, until })
    }

    /// Tries each level in turn at one end. Also gives what was held at the last level that fell short.
    fn search<const END: usize>(
        &self,
        upper: &Lines,
        old: &RangeFloor,
        (known_level, known_cap): (usize, u64),
        cost: u64,
    ) -> (Option<Reached>, Option<Ends>) {
        let (mut from_level, mut short) = (old.least.level, None);
        while let Some((level, pay_all, pay_cap)) = self.tier(old.project, from_level) {
            let above = short.unwrap_or_else(|| upper.sum(pay_all));
            let cap = if level == known_level { known_cap } else { 0 };
            match upper.split::<END, END>(above, pay_cap, cost, [cap; 2], u64::div_euclid) {
                Ok(split) => return (Some(Reached { level, split }), short),
                Err(held) => (from_level, short) = (level + 1, Some(held)),
            }
        }
        (None, short)
    }

    /// A ceiling at the floor's level, or `None` if the lower accounts cannot pay there.
    pub fn ceiling(
        &self,
        lower: &Lines,
        project: ProjectIndex,
        floor: &PriceBound,
        unit: Unit,
    ) -> Option<PriceBound> {
        let (cost, (level, pay_all, pay_cap)) =
            (unit.of_cost(self.instance.cost(project)), self.tier(project, floor.level)?);
        let split = lower
            .split::<NEAR, FAR>(lower.sum(pay_all), pay_cap, cost.most, floor.caps?, u64::div_ceil)
            .ok()?;
        let [near, far] = [NEAR, FAR].map(|end| match split.poor_hold[end] {
            0 => self.even_price(project, split.weight[end], 1.0),
            _ => self.price(project, split.caps[end] as i64, cost.least, 1.0),
        });
        // The far end holds no less, so what is enough at the near end is enough there.
        let (caps, prices) = (split.caps.map(|cap| cap.min(split.caps[NEAR])), [near, far.min(near)]);
        Some(PriceBound { level, caps: Some(caps), prices })
    }

    /// The price where supporters of this weight pay in full, and the rest hold nothing. Ties are common here, so it
    /// is kept exact where it can be.
    pub fn even_price(&self, project: ProjectIndex, weight: u64, direction: f64) -> f64 {
        self.numerators[project] / weight as f64 * (1.0 + direction * self.even_margin)
    }

    /// The price at a cap. `direction` moves it away from 0 (1) or towards 0 (−1), past the error of its five roundings.
    pub fn price(&self, project: ProjectIndex, cap: i64, cost: u64, direction: f64) -> f64 {
        self.numerators[project] * cap as f64 / cost as f64 * (1.0 + direction * MARGIN)
    }
}
