//! Finds the rings at the corners of each page in a picture.

use crate::layout::RING;
use crate::patches::{Patch, patches};
use crate::{Layout, Perspective, Picture};

/// In pixels. A page with smaller rings is too coarse for a faint mark to show.
const SMALLEST_RING: f32 = 17.0;
/// Enough for two pages, each with the three squares of its QR code.
const MOST_RINGS: usize = 18;

/// The patches that have a dot at their centre, the largest first.
pub fn rings(even: &Picture, dark: u8) -> Vec<Patch> {
    let patches = patches(even, dark);
    let has_dot = |ring: &&Patch| {
        let is_dot = |dot: &Patch| {
            (0..2).all(|axis| (dot.centre[axis] - ring.centre[axis]).abs() < 0.12 * ring.extent[axis])
                && (0.04..0.5).contains(&(dot.area / ring.area))
        };
        ring.size() >= SMALLEST_RING && (0.25..0.7).contains(&ring.density()) && patches.iter().any(is_dot)
    };
    let mut rings = Vec::from_iter(patches.iter().filter(has_dot).copied());
    rings.sort_unstable_by(|one, other| other.area.total_cmp(&one.area));
    rings.truncate(MOST_RINGS);
    rings
}

/// Each way to take four rings for a page's corners, in which every ring is as large as it then should be.
pub fn frames(layout: Layout, rings: &[Patch]) -> impl Iterator<Item = ([Patch; 4], Perspective)> {
    let fours = (0..rings.len()).flat_map(move |a| {
        (0..a).flat_map(move |b| {
            (0..b).flat_map(move |c| (0..c).map(move |d| [a, b, c, d].map(|at| rings[at])))
        })
    });
    let turned = fours
        .map(clockwise)
        .flat_map(|four| (0..4).map(move |turn| [0, 1, 2, 3].map(|at| four[(at + turn) % 4])));
    turned.filter_map(move |frame| {
        let view = Perspective::new(layout.corners(), frame.map(|ring| ring.centre));
        let fits = |(ring, [x, y]): (&Patch, [f32; 2])| {
            let [across, down] = [[x + RING[0], y], [x, y + RING[0]]].map(|edge| view.apply(edge));
            let extent =
                |axis: usize| 2.0 * (across[axis] - ring.centre[axis]).hypot(down[axis] - ring.centre[axis]);
            (0..2).all(|axis| (0.7..1.4).contains(&(ring.extent[axis] / extent(axis))))
        };
        frame.iter().zip(layout.corners()).all(fits).then_some((frame, view))
    })
}

fn clockwise(mut four: [Patch; 4]) -> [Patch; 4] {
    let [x, y] = [0, 1].map(|axis| four.iter().map(|ring| ring.centre[axis]).sum::<f32>() / 4.0);
    let angle = |ring: &Patch| (ring.centre[1] - y).atan2(ring.centre[0] - x);
    four.sort_unstable_by(|one, other| angle(one).total_cmp(&angle(other)));
    four
}

/// Whether a ring is one of a page's corners, or lies on that page.
pub fn encloses(frame: &[Patch; 4], ring: &Patch) -> bool {
    (0..4).all(|at| {
        let ([x, y], [next_x, next_y]) = (frame[at].centre, frame[(at + 1) % 4].centre);
        let inwards = (next_x - x) * (ring.centre[1] - y) - (next_y - y) * (ring.centre[0] - x);
        inwards / (next_x - x).hypot(next_y - y) > -ring.size() / 2.0
    })
}
