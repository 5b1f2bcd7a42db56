//! Ink that is in no box: a tick after a name, a circle round it, a line through it, or a word in the margin.

use crate::ink::Ink;
use crate::patches::{Patch, patches};
use crate::{Area, Layout, PIXELS_PER_MM, Picture};

const DARK: u8 = 195;
/// In millimetres. Printed letters are lower than this, and two printed lines that run together are denser.
const LOWEST_STROKE: f32 = 4.0;
const DENSEST_STROKE: f32 = 0.3;
const SHORTEST_STRIKE: f32 = 15.0;
const USUAL_LONGEST_WORD: f32 = 36.0;
const WIDEST_LETTERS: f32 = 2.3;
const THICKEST_PEN: f32 = 1.1;
const GAP: f32 = 1.5;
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

/// Whether the pen that made a mark has run through its line's words too. Blur can join a long word's letters,
/// so a faint line must also run on by itself through a gap between words.
pub fn is_struck_through(layout: Layout, line: usize, mark: &Ink, even: &Picture) -> bool {
    let (words, longest_word) =
        (layout.words(line), USUAL_LONGEST_WORD.max(layout.longest_word as f32 * WIDEST_LETTERS));
    let dark = (0.55 * mark.strongest).clamp(0.6 * mark.outline.max(0.0), 0.8 * mark.outline.max(0.0));
    has_line(words, dark, longest_word, even)
        || has_line(words, (0.4 * mark.strongest).max(0.1), f32::MAX, even)
}

/// A line of at least this darkness that is `long`, or is shorter and bridges a gap.
fn has_line(Area { left, top, width, height }: Area, darkness: f32, long: f32, even: &Picture) -> bool {
    let pixels =
        |from: f32, length: f32| (from * PIXELS_PER_MM) as usize..((from + length) * PIXELS_PER_MM) as usize;
    let rows = pixels(top + 1.5, height - 3.0);
    // For each row, the length of the longest dark path that ends there.
    let mut runs = vec![0.0f32; rows.len() + 2];
    // How long the ink has been as thin as a pen's, and how far back it last was so for the width of a gap.
    let (mut thin, mut since_gap) = (0.0, f32::MAX);
    pixels(left, width).any(|x| {
        let before = runs.clone();
        for (at, y) in rows.clone().enumerate() {
            let is_dark = f32::from(even.pixels[y * even.width + x]) < 255.0 * (1.0 - darkness);
            runs[at + 1] = if is_dark {
                1.0 / PIXELS_PER_MM + before[at].max(before[at + 1]).max(before[at + 2])
            } else {
                0.0
            };
        }
        let thickness = runs.iter().filter(|&&run| run > 0.0).count() as f32 / PIXELS_PER_MM;
        thin = if thickness > 0.0 && thickness <= THICKEST_PEN { thin + 1.0 / PIXELS_PER_MM } else { 0.0 };
        since_gap = if thin >= GAP { 0.0 } else { since_gap + 1.0 / PIXELS_PER_MM };
        runs.iter().any(|&run| run >= long || (run >= SHORTEST_STRIKE && run > since_gap))
    })
}
