//! Where each voter stands within their crowd. A link holds only the seed, so the drawing must never change.

use super::{Layout, Spot};
use explain::analysis::Dice;

/// Each voter takes the emptiest of this many random spots, so that few dots hide each other.
const TRIES: usize = 8;

/// For each crowd, its voters as seen from its middle.
#[derive(Clone, Debug, PartialEq)]
pub struct People(pub Vec<Vec<Spot>>);

impl People {
    pub fn drawn(layout: Layout, seed: u32, voters: u32) -> Self {
        let crowds = layout.crowds();
        let mut sizes = Vec::from_iter(crowds.iter().map(|crowd| voters * crowd.percent / 100));
        sizes[0] += voters - sizes.iter().sum::<u32>();
        // Each crowd has its own dice, so that a town that grows keeps the voters that it had.
        let draw = |at: usize| scatter(Dice(u64::from(seed) << 8 | at as u64), sizes[at], crowds[at].radius);
        Self((0..crowds.len()).map(draw).collect())
    }
}

fn scatter(mut dice: Dice, voters: u32, radius: i32) -> Vec<Spot> {
    let mut coordinate = || dice.below(2 * radius as u32 + 1) as i32 - radius;
    let mut in_circle = std::iter::repeat_with(|| Spot { x: coordinate(), y: coordinate() })
        .filter(|spot| spot.is_within(radius, Spot::default()));
    let mut spots: Vec<Spot> = Vec::new();
    for _ in 0..voters {
        let room = |spot: &Spot| spots.iter().map(|other| spot.squared_distance(*other)).min();
        let emptiest = in_circle.by_ref().take(TRIES).max_by_key(room);
        spots.extend(emptiest);
    }
    spots
}
