//! The QR code that says whose ballot a page belongs to, and which page it is.

use qrcode::{Color, EcLevel, QrCode, Version};

use crate::{Perspective, Picture};

/// The top left of the code, and the side of a module, in millimetres.
pub const CORNER: [f32; 2] = [137.0, 2.0];
pub const MODULE: f32 = 1.3;
const SIDE: usize = 21;
/// A bent page moves the code. It is looked for in steps of this many modules.
const STEP: f32 = 0.3;

/// The column and row of each dark module.
pub fn modules(label: &str, page: usize) -> impl Iterator<Item = (usize, usize)> + use<> {
    let code = QrCode::with_version(format!("{label}{page}"), Version::Normal(1), EcLevel::M);
    let colours = code.expect("a label fits the smallest code").into_colors().into_iter().enumerate();
    colours.filter(|(_, colour)| *colour == Color::Dark).map(|(at, _)| (at % SIDE, at / SIDE))
}

/// The label and the page.
pub fn read(even: &Picture, view: &Perspective) -> Option<(String, usize)> {
    let steps = [0.0, STEP, -STEP, 2.0 * STEP, -2.0 * STEP];
    let mut shifts = steps.into_iter().flat_map(|x| steps.map(|y| [x, y]));
    let mut label = shifts.find_map(|shift| decode(even, view, shift))?;
    let page = label.pop()?.to_digit(10)?;
    Some((label, page as usize))
}

fn decode(even: &Picture, view: &Perspective, shift: [f32; 2]) -> Option<String> {
    // With a border of one module.
    let seen = Picture::from_fn(SIDE + 2, SIDE + 2, |x, y| {
        let place = |axis: usize, at: usize| CORNER[axis] + (at as f32 - 0.5 + shift[axis]) * MODULE;
        even.at(view.apply([place(0, x), place(1, y)])) as u8
    });
    let (darkest, lightest) = (*seen.pixels.iter().min()?, *seen.pixels.iter().max()?);
    let middle = (f32::from(darkest) + f32::from(lightest)) / 2.0;
    let at = |x: usize, y: usize| f32::from(seen.pixels[y * seen.width + x]) - middle;
    // Blur lends each module some of its neighbours' shade, which is taken off again.
    let is_dark = |x: usize, y: usize| {
        at(x + 1, y + 1) < 0.1 * (at(x, y + 1) + at(x + 2, y + 1) + at(x + 1, y) + at(x + 1, y + 2))
    };
    rqrr::Grid::new(rqrr::SimpleGrid::from_func(SIDE, is_dark)).decode().ok().map(|(_, text)| text)
}
