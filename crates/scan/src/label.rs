//! The QR code that says whose ballot a page belongs to, and which page it is.

use qrcode::bits::Bits;
use qrcode::{Color, EcLevel, QrCode, Version};

use crate::{Perspective, Picture};

/// The top left of the code, and the side of a module, in millimetres.
pub const CORNER: [f32; 2] = [137.0, 2.0];
pub const MODULE: f32 = 1.3;
const SIDE: usize = 21;
/// The centres of the code's three squares, in modules.
const SQUARES: [[f32; 2]; 3] = [[3.5, 3.5], [17.5, 3.5], [3.5, 17.5]];
/// A bent page moves them. Each is looked for in steps of a quarter of a module, up to this many.
const MOST_STEPS: i32 = 11;

/// The column and row of each dark module.
pub fn modules(label: &str, page: usize) -> impl Iterator<Item = (usize, usize)> + use<> {
    // Left to choose, the library may cut runs of digits into segments that together are too long.
    let mut bits = Bits::new(Version::Normal(1));
    let code = (bits.push_alphanumeric_data(format!("{label}{page}").as_bytes()))
        .and_then(|()| bits.push_terminator(EcLevel::M))
        .and_then(|()| QrCode::with_bits(bits, EcLevel::M));
    let colours = code.expect("a label fits the smallest code").into_colors().into_iter().enumerate();
    colours.filter(|(_, colour)| *colour == Color::Dark).map(|(at, _)| (at % SIDE, at / SIDE))
}

/// The label and the page.
pub fn read(even: &Picture, view: &Perspective) -> Option<(String, usize)> {
    let shade = |[x, y]: [f32; 2]| even.at(view.apply([CORNER[0] + x * MODULE, CORNER[1] + y * MODULE]));
    let [first, right, below] = SQUARES.map(|square| find_square(&shade, square));
    let mut label = [[0.0, 0.0], [0.3, 0.0], [-0.3, 0.0], [0.0, 0.3], [0.0, -0.3]].into_iter().find_map(
        |[across, down]| {
            decode(|x, y| {
                let [u, v] =
                    [x + across, y + down].map(|at| (at - SQUARES[0][0]) / (SQUARES[1][0] - SQUARES[0][0]));
                shade([0, 1].map(|axis| {
                    first[axis] + u * (right[axis] - first[axis]) + v * (below[axis] - first[axis])
                }))
            })
        },
    )?;
    let page = label.pop()?.to_digit(10)?;
    Some((label, page as usize))
}

/// A square is dark to one module from its centre, light at two, dark at three and light at four.
fn find_square(shade: &impl Fn([f32; 2]) -> f32, [left, top]: [f32; 2]) -> [f32; 2] {
    let fit = |[x, y]: [f32; 2]| {
        let ways = [
            [1.0, 0.0],
            [0.0, 1.0],
            [-1.0, 0.0],
            [0.0, -1.0],
            [1.0, 1.0],
            [1.0, -1.0],
            [-1.0, 1.0],
            [-1.0, -1.0],
        ];
        let of_way = |[across, down]: [f32; 2]| {
            [-1.0, 1.0, -1.0, 1.0]
                .into_iter()
                .zip([1.0, 2.0, 3.0, 4.0])
                .map(move |(sign, out)| sign * shade([x + out * across, y + out * down]))
        };
        ways.into_iter().flat_map(of_way).sum::<f32>()
    };
    let steps = || (-MOST_STEPS..=MOST_STEPS).map(|step| step as f32 / 4.0);
    let places = steps().flat_map(|x| steps().map(move |y| [left + x, top + y]));
    places
        .map(|place| (fit(place), place))
        .max_by(|one, other| one.0.total_cmp(&other.0))
        .map_or([left, top], |(_, place)| place)
}

/// `shade` gives the brightness at a place, in modules.
fn decode(shade: impl Fn(f32, f32) -> f32) -> Option<String> {
    // With a border of one module.
    let seen = Picture::from_fn(SIDE + 2, SIDE + 2, |x, y| shade(x as f32 - 0.5, y as f32 - 0.5) as u8);
    let (darkest, lightest) = (*seen.pixels.iter().min()?, *seen.pixels.iter().max()?);
    let middle = (f32::from(darkest) + f32::from(lightest)) / 2.0;
    let at = |x: usize, y: usize| f32::from(seen.pixels[y * seen.width + x]) - middle;
    // Blur lends each module some of its neighbours' shade, which is taken off again.
    let is_dark = |x: usize, y: usize| {
        at(x + 1, y + 1) < 0.1 * (at(x, y + 1) + at(x + 2, y + 1) + at(x + 1, y) + at(x + 1, y + 2))
    };
    rqrr::Grid::new(rqrr::SimpleGrid::from_func(SIDE, is_dark)).decode().ok().map(|(_, text)| text)
}

#[test]
fn a_label_fits_wherever_its_digits_stand() {
    for digits in (0..1_u32 << 19).step_by(257) {
        let label = String::from_iter((0..19).map(|at| if digits >> at & 1 == 1 { '7' } else { 'K' }));
        let dark = Vec::from_iter(modules(&label, 1));
        let shade = |x: f32, y: f32| {
            if x > 0.0 && y > 0.0 && dark.contains(&(x as usize, y as usize)) { 0.0 } else { 255.0 }
        };
        assert_eq!(decode(shade), Some(label + "1"));
    }
}
