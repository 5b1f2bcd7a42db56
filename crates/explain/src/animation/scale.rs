//! Turns money into height in the plot of accounts.

use super::moment::{RAISE, SEARCH, mix};
use super::{BoardLayout, Moment, Rect};
use crate::analysis::Story;

#[derive(Clone, Copy)]
pub struct MoneyScale {
    floor: f64,
    per_unit: f64,
    /// What each account has been given so far: its share, and any credits.
    pub given: f64,
}

impl MoneyScale {
    pub fn new(story: &Story, layout: &BoardLayout, moment: Moment) -> Self {
        let credited = |rounds: usize| {
            story.rounds.iter().take(rounds).map(|round| round.credit().approximate()).sum::<f64>()
        };
        let share = story.share.approximate();
        let given = match moment.scene {
            0 => mix(story.base_share.approximate(), share, moment.eased(RAISE)),
            scene => share + mix(credited(scene - 1), credited(scene), moment.eased(SEARCH)),
        };
        // A share under a billionth is shown as 0, and must not be divided by.
        let most = (share + credited(usize::MAX)).max(1e-9);
        Self { floor: layout.plot.bottom(), per_unit: layout.plot.height / most, given }
    }

    pub fn y(self, amount: f64) -> f64 {
        self.floor - amount * self.per_unit
    }

    /// The part of a column between two amounts.
    pub fn slab(self, (x, width): (f64, f64), low: f64, high: f64) -> Rect {
        Rect { x, width, y: self.y(high), height: (high - low).max(0.0) * self.per_unit }
    }
}
