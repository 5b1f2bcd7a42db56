//! Ink that is in no box: a tick after a name, a circle round it, or a word in the margin.

use crate::patches::{Patch, patches};
use crate::{Area, Layout, PIXELS_PER_MM, Picture};

const DARK: u8 = 195;
/// In millimetres. Printed letters are lower than this, and two printed lines that run together are denser.
const LOWEST_STROKE: f32 = 4.0;
const DENSEST_STROKE: f32 = 0.3;
/// Nothing is printed to either side of a line's only box, so a smaller mark shows there.
const SMALLEST_BESIDE_BOX: f32 = 2.0;

/// Whether each of a page's lines has such ink.
pub fn find(layout: Layout, lines: usize, even: &Picture) -> Vec<bool> {
    let patches = patches(even, DARK);
    let has_stray = |line: usize| {
        let (Area { left, top, height, .. }, words) = (layout.line(line), layout.words(line));
        patches.iter().any(|patch: &Patch| {
            let ([x, y], [across, down]) =
                (patch.centre.map(|at| at / PIXELS_PER_MM), patch.extent.map(|side| side / PIXELS_PER_MM));
            let is_beside = |[centre, _]: [f32; 2]| {
                (left - 1.0..words.left - 1.0).contains(&x) && (x - centre).abs() > 3.8
            };
            let is_stroke = down >= LOWEST_STROKE && patch.density() < DENSEST_STROKE;
            (top..top + height).contains(&y)
                && match (words.left..words.left + words.width + 1.0).contains(&x) {
                    true => is_stroke,
                    false => {
                        layout.boxes_per_line == 1
                            && across.min(down) >= SMALLEST_BESIDE_BOX
                            && down < height
                            && layout.boxes(line).any(is_beside)
                    }
                }
        })
    };
    (0..lines).map(has_stray).collect()
}
