//! Measures the ink in and round one box. Darkness runs from 0 for bare paper to 1 for black.

use crate::layout::HALF_BOX;
use crate::{PIXELS_PER_MM, Picture};

/// In millimetres. Anything dark that is wider both ways is taken for a shadow.
pub const WIDEST_MARK: f32 = 11.0;

// These are in pixels from a box's centre.
const OUTLINE: i32 = (HALF_BOX * PIXELS_PER_MM + 0.5) as i32;
const INSIDE: i32 = OUTLINE - 4;
/// Halfway to the next box.
const AROUND: i32 = OUTLINE + 8;
/// How far a bent page may have moved the box.
const MOST_SHIFT: i32 = 18;

#[derive(Clone, Copy, Debug)]
pub struct Ink {
    /// The darkness of the palest side of the printed outline. A finger or a glare makes it low.
    pub outline: f32,
    /// That of the darkest tenth of the inside.
    pub strongest: f32,
    /// That of the palest quarter of the inside, which only a fill makes dark.
    pub palest: f32,
    /// The mean darkness of the inside.
    pub amount: f32,
    /// How far the mark reaches across and down, in millimetres.
    pub reach: [f32; 2],
    /// How many of the box's corners have ink well beyond them.
    pub corners_passed: usize,
    /// How far the box is from where the layout has it, in millimetres.
    pub shift: [f32; 2],
    /// The darkness of the paper round the box, where a narrow shadow or a stain covers a part of it.
    pub smudge: f32,
    /// How far along each side there is ink just outside the box, from 0 to 1: left, right, above and below.
    pub around: [f32; 4],
}

/// The place that is `out` from the centre towards a side, and `along` that side.
fn on_side(side: usize, out: i32, along: i32) -> [i32; 2] {
    [[-out, along], [out, along], [along, -out], [along, out]][side]
}

fn quantile(mut values: Vec<f32>, part: f32) -> f32 {
    let at = (part * (values.len() - 1) as f32) as usize;
    *values.select_nth_unstable_by(at, f32::total_cmp).1
}

/// `centre` is where the layout has the box, in millimetres.
pub fn measure(even: &Picture, centre: [f32; 2]) -> Ink {
    let darkness_at = |[left, top]: [i32; 2], [x, y]: [i32; 2]| {
        let pixel = even.pixels.get(((top + y) * even.width as i32 + left + x) as usize);
        1.0 - f32::from(pixel.copied().unwrap_or(0)) / 255.0
    };
    // The outline is darker than what lies just outside it, even where the box is filled.
    let fit = |centre: [i32; 2]| -> f32 {
        let of_side = |side| {
            let step = |along| {
                darkness_at(centre, on_side(side, OUTLINE, along))
                    - darkness_at(centre, on_side(side, OUTLINE + 4, along))
            };
            (-OUTLINE..=OUTLINE).step_by(4).map(step).sum::<f32>()
        };
        (0..4).map(of_side).sum()
    };
    let [left, top] = centre.map(|mm| (mm * PIXELS_PER_MM).round() as i32);
    let shifts = || -MOST_SHIFT..=MOST_SHIFT;
    let places = shifts().flat_map(|x| shifts().map(move |y| [left + x, top + y]));
    let best = places.map(|place| (fit(place), place)).max_by(|one, other| one.0.total_cmp(&other.0));
    let centre = best.map_or([left, top], |(_, place)| place);

    let darkness = |place| darkness_at(centre, place);
    let row = |side, out| Vec::from_iter((-INSIDE..=INSIDE).map(|along| darkness(on_side(side, out, along))));
    let paper = quantile((0..4).flat_map(|side| row(side, AROUND)).collect(), 0.4);
    let smudge = (0..4).map(|side| quantile(row(side, AROUND), 0.5)).fold(0.0, f32::max) - paper;
    let sides = [0, 1, 2, 3]
        .map(|side| (-1..=1).map(|off| quantile(row(side, OUTLINE + off), 0.3)).fold(0.0, f32::max) - paper);
    let outline = sides.into_iter().fold(1.0, f32::min);

    // Blur spreads the outline as far inwards as outwards, so its spread outside is taken off the inside.
    // Opposite sides blur alike, and the paler of the two has less of the voter's ink.
    let spread = [0, 2].map(|side| {
        let at =
            |away| quantile(row(side, OUTLINE + away), 0.4).min(quantile(row(side + 1, OUTLINE + away), 0.4));
        Vec::from_iter((0..=AROUND - OUTLINE).map(|away| (at(away) - paper).clamp(0.0, outline.max(0.0))))
    });
    let spread_at =
        |axis: usize, at: i32| spread[axis].get(at.abs().abs_diff(OUTLINE) as usize).copied().unwrap_or(0.0);
    let own = |[x, y]: [i32; 2]| darkness([x, y]) - paper - spread_at(0, x) - spread_at(1, y);
    let smoothed =
        |[x, y]: [i32; 2]| (0..9).map(|at| own([x + at % 3 - 1, y + at / 3 - 1])).sum::<f32>() / 9.0;

    let inside = Vec::from_iter((1 - INSIDE..INSIDE).flat_map(|x| (1 - INSIDE..INSIDE).map(move |y| [x, y])));
    let shades = Vec::from_iter(inside.iter().map(|&place| smoothed(place)));
    let peak = quantile(shades.clone(), 0.98);
    let inked =
        || inside.iter().zip(&shades).filter(|(_, shade)| **shade > peak / 2.0).map(|(place, _)| place);
    let reach = |axis: usize| {
        let places = || inked().map(|place| place[axis]);
        (places().max().unwrap_or(0) - places().min().unwrap_or(0)) as f32
    };
    let strongest = quantile(shades.clone(), 0.92);
    // A faint streak through the box is as faint outside it.
    let is_ink = |place| smoothed(place) > if strongest > 0.09 { (0.6 * strongest).min(0.12) } else { 0.12 };
    let around = [0, 1, 2, 3].map(|side| {
        let has_ink = |&along: &i32| (OUTLINE + 5..=AROUND + 2).any(|out| is_ink(on_side(side, out, along)));
        (-INSIDE..=INSIDE).filter(has_ink).count() as f32 / (2 * INSIDE + 1) as f32
    });
    let is_passed =
        |[x, y]: &[i32; 2]| (-3..=3).any(|off| is_ink([x * (OUTLINE + 5 + off), y * (OUTLINE + 5 - off)]));
    Ink {
        outline,
        strongest,
        palest: quantile(shades.clone(), 0.25),
        amount: shades.iter().sum::<f32>() / shades.len() as f32,
        reach: [0, 1].map(|axis| reach(axis) / PIXELS_PER_MM),
        corners_passed: [[-1, -1], [-1, 1], [1, -1], [1, 1]].into_iter().filter(is_passed).count(),
        shift: [centre[0] - left, centre[1] - top].map(|pixels| pixels as f32 / PIXELS_PER_MM),
        smudge,
        around,
    }
}
