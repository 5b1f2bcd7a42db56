//! Finds the rings at the corners of each page in a picture.

use crate::layout::RING;
use crate::{Layout, Perspective, Picture};

/// In pixels. A page with smaller rings is too coarse for a faint mark to show.
const SMALLEST_RING: f32 = 17.0;
/// Enough for two pages, each with the three squares of its QR code.
const MOST_RINGS: usize = 18;

/// A patch of dark pixels that touch.
#[derive(Clone, Copy)]
pub struct Ring {
    centre: [f32; 2],
    /// The width and height of the box round it.
    extent: [f32; 2],
    area: f32,
}

impl Ring {
    pub fn size(&self) -> f32 {
        (self.extent[0] * self.extent[1]).sqrt()
    }
}

/// The patches that have a dot at their centre, the largest first.
pub fn rings(even: &Picture, dark: u8) -> Vec<Ring> {
    let patches = patches(even, dark);
    let has_dot = |ring: &&Ring| {
        let is_dot = |dot: &Ring| {
            (0..2).all(|axis| (dot.centre[axis] - ring.centre[axis]).abs() < 0.12 * ring.extent[axis])
                && (0.04..0.5).contains(&(dot.area / ring.area))
        };
        ring.size() >= SMALLEST_RING
            && (0.25..0.7).contains(&(ring.area / ring.size().powi(2)))
            && patches.iter().any(is_dot)
    };
    let mut rings = Vec::from_iter(patches.iter().filter(has_dot).copied());
    rings.sort_unstable_by(|one, other| other.area.total_cmp(&one.area));
    rings.truncate(MOST_RINGS);
    rings
}

fn patches(even: &Picture, dark: u8) -> Vec<Ring> {
    let (width, height) = (even.width, even.height());
    let mut is_open = Vec::from_iter(even.pixels.iter().map(|&pixel| pixel < dark));
    let (mut patches, mut waiting) = (Vec::new(), Vec::new());
    for start in 0..is_open.len() {
        if !std::mem::take(&mut is_open[start]) {
            continue;
        }
        let (mut least, mut most, mut sum, mut area) = ([usize::MAX; 2], [0; 2], [0.0; 2], 0.0);
        waiting.push([start % width, start / width]);
        while let Some(place @ [x, y]) = waiting.pop() {
            area += 1.0;
            for (axis, at) in place.into_iter().enumerate() {
                (least[axis], most[axis]) = (least[axis].min(at), most[axis].max(at));
                sum[axis] += at as f64;
            }
            for next @ [x, y] in [[x.wrapping_sub(1), y], [x + 1, y], [x, y.wrapping_sub(1)], [x, y + 1]] {
                if x < width && y < height && std::mem::take(&mut is_open[y * width + x]) {
                    waiting.push(next);
                }
            }
        }
        if area > 8.0 {
            let extent = [0, 1].map(|axis| (most[axis] - least[axis] + 1) as f32);
            patches.push(Ring { centre: sum.map(|sum| (sum / area) as f32), extent, area: area as f32 });
        }
    }
    patches
}

/// Each way to take four rings for a page's corners, in which every ring is as large as it then should be.
pub fn frames(layout: Layout, rings: &[Ring]) -> impl Iterator<Item = ([Ring; 4], Perspective)> {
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
        let fits = |(ring, [x, y]): (&Ring, [f32; 2])| {
            let [across, down] = [[x + RING[0], y], [x, y + RING[0]]].map(|edge| view.apply(edge));
            let extent =
                |axis: usize| 2.0 * (across[axis] - ring.centre[axis]).hypot(down[axis] - ring.centre[axis]);
            (0..2).all(|axis| (0.8..1.25).contains(&(ring.extent[axis] / extent(axis))))
        };
        frame.iter().zip(layout.corners()).all(fits).then_some((frame, view))
    })
}

fn clockwise(mut four: [Ring; 4]) -> [Ring; 4] {
    let [x, y] = [0, 1].map(|axis| four.iter().map(|ring| ring.centre[axis]).sum::<f32>() / 4.0);
    let angle = |ring: &Ring| (ring.centre[1] - y).atan2(ring.centre[0] - x);
    four.sort_unstable_by(|one, other| angle(one).total_cmp(&angle(other)));
    four
}

/// Whether a ring is one of a page's corners, or lies on that page.
pub fn encloses(frame: &[Ring; 4], ring: &Ring) -> bool {
    (0..4).all(|at| {
        let ([x, y], [next_x, next_y]) = (frame[at].centre, frame[(at + 1) % 4].centre);
        let inwards = (next_x - x) * (ring.centre[1] - y) - (next_y - y) * (ring.centre[0] - x);
        inwards / (next_x - x).hypot(next_y - y) > -ring.size() / 2.0
    })
}
