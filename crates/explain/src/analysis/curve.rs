//! What the rounds spend at each share. It takes many counts, so it is worked out only on demand.

use std::collections::BTreeSet;

use dashu_ratio::RBig;
use serde::{Deserialize, Serialize};

use count::{Race, ShareGrid};
use model::election::{CountOptions, Decimal, Election};

/// The chart counts at about this many shares at most, and at fewer for a city.
const MOST_SHARES: u64 = 600;
const FEWEST_SHARES: u64 = 60;
const MOST_PREFERENCES_READ: u64 = 150_000_000;
/// It goes at least this many steps past the share used, to show what lies beyond.
const LEAST_STEPS_BEYOND: u128 = 30;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Curve {
    /// Each share, lowest first, with what the rounds spend at it.
    pub points: Vec<(Decimal, Decimal)>,
    /// Which point is the share used.
    pub used: usize,
    /// Whether every step in the range was counted.
    pub is_complete: bool,
}

impl Curve {
    /// Each point at which less is spent than at the point before.
    pub fn falls(&self) -> impl Iterator<Item = usize> {
        (1..self.points.len()).filter(|&at| self.points[at].1 < self.points[at - 1].1)
    }
}

/// `report` is given the progress, from 0 to 1.
pub fn curve(
    election: &Election,
    options: &CountOptions,
    share: &RBig,
    report: &mut dyn FnMut(f64),
) -> Curve {
    let race = Race::new(election, options);
    let grid = ShareGrid::new(election, options);
    let Some(mut trials) = count::trials(&race) else { return Curve::default() };
    let used = grid.index(share);
    let half_as_much_again = grid.index(&(&grid.base * RBig::from_parts(3.into(), 2u8.into())));
    let mut top = used + (used / 2).max(half_as_much_again).max(LEAST_STEPS_BEYOND);
    if !race.all_fit() {
        top = top.min(grid.index(&race.overspending_share()).max(used) + 1);
    }

    let shares = u128::from(
        (MOST_PREFERENCES_READ / election.profile_size().max(1) as u64).clamp(FEWEST_SHARES, MOST_SHARES),
    );
    let mut indexes: BTreeSet<u128> = (0..=shares).map(|part| top * part / shares).collect();
    indexes.extend([used, used + 1]);

    let mut points = Vec::new();
    for &index in &indexes {
        let share = grid.share(index);
        points.push((Decimal::floor_of(&share), trials.spending(&share)));
        report(points.len() as f64 / indexes.len() as f64);
    }
    Curve { points, used: indexes.range(..used).count(), is_complete: top <= shares }
}
