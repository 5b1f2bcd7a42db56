//! What is known of a project's claim to the next round, over a range of shares.

use super::lines::{Ends, FAR, NEAR};
use crate::accelerator::MARGIN;
use model::election::ProjectIndex;

/// A floor or a ceiling on a project's claim. These compare as the rules compare claims, so the lesser is the better.
#[derive(Clone, Copy)]
pub struct ClaimBound {
    pub level: usize,
    pub price: f64,
    pub tie_rank: usize,
}

/// A floor or a ceiling on how a project is paid for, at each end of the range.
#[derive(Clone, Copy)]
pub struct PriceBound {
    pub level: usize,
    /// `None` for a floor that sinks under 0 at the far end.
    pub caps: Option<Ends>,
    pub prices: [f64; 2],
}

/// What the upper accounts prove about one project.
#[derive(Clone, Copy)]
pub struct RangeFloor {
    pub project: ProjectIndex,
    /// The claim is no better than this anywhere in the range, now or in a later round.
    pub least: ClaimBound,
    /// The cap that goes with `least`.
    pub least_cap: u64,
    /// The round for which the rest was worked out.
    pub round: Option<usize>,
    /// `None` if the project is unaffordable at the near end.
    pub bound: Option<PriceBound>,
    /// How far `bound` holds. Beyond, the project may be affordable, or be so at a lower level.
    pub until: f64,
}

impl RangeFloor {
    /// The floor under the claim at the near end of the range.
    pub fn first_claim(&self) -> Option<ClaimBound> {
        self.bound.map(|bound| ClaimBound { level: bound.level, price: bound.prices[NEAR], ..self.least })
    }

    /// For what part of the range this rival, which is behind at the near end, stays so.
    pub fn stays_behind(&self, winner: &PriceBound, winners_tie_rank: usize) -> f64 {
        let Some(bound) = self.bound.filter(|bound| bound.level == winner.level) else { return self.until };
        if (bound.prices[FAR], self.least.tie_rank) > (winner.prices[FAR], winners_tie_rank) {
            return self.until;
        }
        // An even price is rounded to the nearest, so each gap is narrowed before the two are used.
        let gap = |end: usize| {
            bound.prices[end] - winner.prices[end] - MARGIN * (bound.prices[end].abs() + winner.prices[end])
        };
        self.until.min(part_above_zero(gap(NEAR), -gap(FAR)))
    }
}

/// A line falls from `above` to minus `below`. This is a little less than the part of it that is above 0.
pub fn part_above_zero(above: f64, below: f64) -> f64 {
    if above > 0.0 { above / (above + below) * (1.0 - MARGIN) } else { 0.0 }
}

ordered!(ClaimBound, |one: &Self, other: &Self| {
    let by_price = one.level.cmp(&other.level).then(one.price.total_cmp(&other.price));
    by_price.then(one.tie_rank.cmp(&other.tie_rank))
});
ordered!(RangeFloor, |one: &Self, other: &Self| one.least.cmp(&other.least));
