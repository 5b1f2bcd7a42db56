//! Lays out a paper ballot, and reads its marks from a picture.
//!
//! Four printed rings give the page's perspective. The QR code is then read from where it must be, which also tells
//! which way up the page is. Last, each box is found by its own outline, and the ink in it is measured.

use serde::{Deserialize, Serialize};

mod corners;
mod ink;
mod label;
mod layout;
mod marks;
mod patches;
mod perspective;
mod picture;
mod strays;

#[cfg(test)]
mod tests;

pub use layout::{Area, Layout, WIDTH};
pub use marks::Mark;
pub use picture::Picture;

use patches::Patch;
use perspective::Perspective;

/// The resolution of a straightened page.
pub const PIXELS_PER_MM: f32 = 5.0;

/// One page of a ballot, as it was read.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Page {
    pub label: String,
    /// From 0.
    pub number: usize,
    /// For each of the page's lines, its boxes.
    pub lines: Vec<Vec<Mark>>,
    /// Straightened, so that a doubtful line can be shown.
    pub picture: Picture,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Reading {
    pub pages: Vec<Page>,
    /// Whether the picture also seems to show a page that could not be read.
    pub has_unread: bool,
}

pub fn read(layout: Layout, photo: &Picture) -> Reading {
    if photo.height() == 0 {
        return Reading::default();
    }
    let even = photo.evenly_lit(photo.width.max(photo.height()) / 70);
    // Blur makes the rings paler or runs them together, and so calls for another threshold.
    let readings =
        [150, 190, 110].into_iter().map(|dark| read_among(layout, photo, &even, corners::rings(&even, dark)));
    let mut best = Reading::default();
    for reading in readings {
        if reading.pages.len() > best.pages.len() {
            best = reading;
        }
        if !best.pages.is_empty() && !best.has_unread {
            break;
        }
    }
    best
}

fn read_among(layout: Layout, photo: &Picture, even: &Picture, mut rings: Vec<Patch>) -> Reading {
    let (mut pages, mut size) = (Vec::new(), f32::MAX);
    loop {
        let found = corners::frames(layout, &rings)
            .find_map(|(frame, view)| Some((frame, read_page(layout, photo, even, &view)?)));
        let Some((frame, page)) = found else { break };
        pages.push(page);
        size = frame.iter().map(Patch::size).fold(size, f32::min);
        rings.retain(|ring| !corners::encloses(&frame, ring));
    }
    Reading { pages, has_unread: rings.iter().filter(|ring| ring.size() > 0.7 * size).count() > 1 }
}

fn read_page(layout: Layout, photo: &Picture, even: &Picture, view: &Perspective) -> Option<Page> {
    let (label, number) = label::read(even, view).filter(|&(_, number)| number < layout.pages())?;
    let [width, height] = [WIDTH, layout.height()].map(|side| (side * PIXELS_PER_MM) as usize);
    let picture = Picture::from_fn(width, height, |x, y| {
        photo.at(view.apply([x as f32 / PIXELS_PER_MM, y as f32 / PIXELS_PER_MM])).round() as u8
    });
    let even = picture.evenly_lit((ink::WIDEST_MARK / 2.0 * PIXELS_PER_MM) as usize);
    let measure = |line: usize, centre| {
        let mut ink = ink::measure(&even, centre);
        // The printed numbers are no ink of the voter's.
        [(2, line), (3, line + 1)]
            .into_iter()
            .filter(|&(_, line)| layout.has_numbers_above(line))
            .for_each(|(side, _)| ink.around[side] = 0.0);
        ink
    };
    let line = |line| Vec::from_iter(layout.boxes(line).map(|centre| measure(line, centre)));
    let count = layout.lines_on(number).len();
    let inks = Vec::from_iter((0..count).map(line));
    let mut lines = marks::judge(&inks, layout.rows())?;
    // On a page that is bent by a whole line, every box would be taken for its neighbour.
    let ends = [(0, -1.0), (layout.rows() - 1, 1.0), (layout.rows(), -1.0), (count - 1, 1.0)]
        .into_iter()
        .filter(|&(line, _)| line < count);
    let mut beyond = ends.filter_map(|(line, way)| {
        layout.boxes(line).next().map(|[x, y]| [x, y + way * layout.line(line).height])
    });
    if beyond.any(|centre| ink::measure(&even, centre).is_bare_box()) {
        return None;
    }
    for (line, has_stray) in strays::find(layout, count, &even).into_iter().enumerate() {
        let is_struck = |(ink, mark): (_, &Mark)| {
            *mark == Mark::Marked && strays::is_struck_through(layout, line, ink, &even)
        };
        if has_stray || inks[line].iter().zip(&lines[line]).any(is_struck) {
            lines[line][0] = Mark::Doubtful;
        }
    }
    Some(Page { label, number, lines, picture })
}
