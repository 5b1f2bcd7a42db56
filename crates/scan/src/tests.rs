//! Flat pages with marks that a person must look at. `tests/web/paper.test.js` has photographed ones.

use super::*;
use crate::layout::{HALF_BOX, OUTLINE, RING};

const LABEL: &str = "P10123456789ABCDEF";
const TICKS: Layout = Layout { lines: 6, boxes_per_line: 1, longest_word: 10 };
const SCALE: f32 = 4.0;
const MARGIN: f32 = 10.0;

/// Gives the darkness at a place, in millimetres from a box's centre.
type Pen = fn(f32, f32) -> f32;

fn ink(is_inked: bool, darkness: f32) -> f32 {
    if is_inked { darkness } else { 0.0 }
}

const CROSS: Pen = |x, y| ink((x.abs() - y.abs()).abs() < 0.35 && x.abs() < 2.3, 0.9);
const FILL: Pen = |x, y| ink(x.abs().max(y.abs()) < 3.2, 0.9);

fn page(layout: Layout, number: usize, pens: &[(usize, Pen)]) -> Picture {
    let boxes = Vec::from_iter((0..layout.lines_on(number).len()).flat_map(|line| layout.boxes(line)));
    let modules = std::collections::BTreeSet::from_iter(label::modules(LABEL, number));
    let darkness = |x: f32, y: f32| {
        let radii = layout.corners().map(|[left, top]| (x - left).hypot(y - top));
        let is_ring = radii.iter().any(|&radius| radius < RING[2] || (RING[1]..RING[0]).contains(&radius));
        let [across, down] = [x - label::CORNER[0], y - label::CORNER[1]].map(|mm| mm / label::MODULE);
        let is_module = across >= 0.0 && down >= 0.0 && modules.contains(&(across as usize, down as usize));
        let is_outline = boxes
            .iter()
            .any(|[left, top]| ((x - left).abs().max((y - top).abs()) - HALF_BOX).abs() < OUTLINE * 0.7);
        pens.iter().map(|&(at, pen)| pen(x - boxes[at][0], y - boxes[at][1])).fold(
            ink(is_ring || is_module || is_outline, 0.95),
            |under, own| if own < 0.0 { 0.0 } else { under.max(own) },
        )
    };
    let [width, height] = [WIDTH, layout.height()].map(|side| ((side + 2.0 * MARGIN) * SCALE) as usize);
    Picture::from_fn(width, height, |x, y| {
        (240.0 * (1.0 - darkness(x as f32 / SCALE - MARGIN, y as f32 / SCALE - MARGIN))) as u8
    })
}

/// A letter for each box: `x`, `.` or `?`.
fn letters(page: &Page) -> String {
    let letter = |mark: &Mark| match mark {
        Mark::Marked => 'x',
        Mark::Empty => '.',
        Mark::Doubtful => '?',
    };
    page.lines.iter().flatten().map(letter).collect()
}

#[test]
fn clear_marks_are_read_on_any_page_and_either_way_up() {
    let layout = Layout { lines: 21, boxes_per_line: 3, ..TICKS };
    let mut picture = page(layout, 1, &[(0, CROSS), (29, CROSS)]);
    for _ in 0..2 {
        let [found] = &read(layout, &picture).pages[..] else { panic!("one page") };
        assert_eq!(
            (found.label.as_str(), found.number, letters(found)),
            (LABEL, 1, format!("x{}x", ".".repeat(28)))
        );
        picture.pixels.reverse();
    }
    assert_eq!(letters(&read(TICKS, &page(TICKS, 0, &[(1, FILL), (2, FILL)])).pages[0]), ".xx...");
}

#[test]
fn what_is_not_a_clear_mark_is_doubtful() {
    let unclear: [(&str, Pen); 15] = [
        ("a dot", |x, y| ink(x.hypot(y) < 0.7, 0.9)),
        ("a circle round the box", |x, y| ink((x.hypot(y) - 4.4).abs() < 0.25, 0.9)),
        ("a cross beside the box", |x, y| CROSS(x + 5.5, y)),
        ("a cross that was scribbled out", FILL),
        ("a cross that was rubbed out", |x, y| CROSS(x, y) * 0.15),
        ("a thumb", |x, y| ink(x.abs() < 9.0 && y.abs() < 4.4, 1.0)),
        ("a cross that was struck through", |x, y| {
            CROSS(x, y).max(ink(y.abs() < 0.25 && x.abs() < 9.0, 0.9))
        }),
        ("a cross under a larger one", |x, y| CROSS(x / 2.0, y / 2.0)),
        ("a crease", |_, y| ink((y - 0.5).abs() < 0.3, 0.5)),
        ("the edge of a thumb's shadow", |x, y| ink(((x + 12.0) / 1.6).hypot(y) < 8.5, 0.5)),
        ("a cross in the margin", |x, y| CROSS(x + 6.5, y)),
        ("a cross after the name", |x, y| CROSS((x - 90.0) / 1.3, y / 1.3)),
        ("a circle round the name", |x, y| ink((((x - 40.0) / 7.0).hypot(y) - 3.5).abs() < 0.2, 0.9)),
        ("a cross whose name was struck out", |x, y| {
            CROSS(x, y).max(ink((y - x / 50.0).abs() < 0.25 && (12.0..40.0).contains(&x), 0.9))
        }),
        ("a glare", |x, y| ink(x.abs().max(y.abs()) < 4.0, -1.0)),
    ];
    for (what, pen) in unclear {
        let read = letters(&read(TICKS, &page(TICKS, 0, &[(0, CROSS), (5, pen)])).pages[0]);
        assert!(read.starts_with("x...") && read.ends_with('?'), "{what}: {read}");
    }
}

#[test]
fn a_streak_through_the_boxes_marks_none() {
    let streak: Pen = |x, y| ink(x.abs() < 0.3 && y > -5.0 && y < 50.0, 0.5);
    assert_eq!(letters(&read(TICKS, &page(TICKS, 0, &[(0, streak)])).pages[0]), "??????");
}

#[test]
fn a_long_word_that_blur_has_joined_is_no_strike() {
    let word: Pen = |x, y| ink((9.0..60.0).contains(&x) && y.abs() < 1.0, 0.9);
    let read = |layout| letters(&read(layout, &page(layout, 0, &[(0, CROSS), (0, word)])).pages[0]);
    assert_eq!([read(TICKS), read(Layout { longest_word: 29, ..TICKS })], ["?.....", "x....."]);
}

#[test]
fn a_bent_page_is_read_rightly_or_not_at_all() {
    let layout = Layout { lines: 16, ..TICKS };
    let flat = page(layout, 0, &[(2, CROSS), (10, CROSS)]);
    for bow in 0..=10 {
        let sag = |x: usize| bow as f32 * SCALE * (1.0 - (2.0 * x as f32 / flat.width as f32 - 1.0).powi(4));
        let bent = Picture::from_fn(flat.width, flat.height(), |x, y| {
            flat.at([x as f32, (y as f32 - sag(x)).max(0.0)]) as u8
        });
        let found = Vec::from_iter(read(layout, &bent).pages.iter().map(letters));
        let is_right = |found: &String| {
            found
                .chars()
                .zip("..x.......x.....".chars())
                .all(|(found, truth)| found == truth || (found == '?' && bow > 4))
        };
        assert!(found.iter().all(is_right) && (bow > 4 || found.len() == 1), "{bow} mm: {found:?}");
    }
}

#[test]
fn both_ballots_of_an_uncut_sheet_are_read_or_the_loss_is_told() {
    let [one, other] = [0, 3].map(|marked| page(TICKS, 0, &[(marked, CROSS)]));
    let mut both = Picture { width: one.width, pixels: [one.pixels, other.pixels].concat() };
    let Reading { pages, has_unread } = read(TICKS, &both);
    assert_eq!(
        (std::collections::BTreeSet::from_iter(pages.iter().map(letters)), has_unread),
        (["...x..".into(), "x.....".into()].into(), false)
    );
    both.pixels.truncate(both.pixels.len() * 9 / 10 / both.width * both.width);
    let Reading { pages, has_unread } = read(TICKS, &both);
    assert_eq!((pages.len(), has_unread), (1, true));
}

#[test]
fn a_picture_with_no_ballot_gives_nothing() {
    let noise =
        |width, height| Picture::from_fn(width, height, |x, y| (x * x * 31 + y * y * 17 + x * y) as u8);
    for picture in [Picture::default(), noise(1, 1), noise(3, 500), noise(400, 300)] {
        assert!(read(TICKS, &picture).pages.is_empty());
    }
}

#[test]
fn every_line_is_on_one_page_that_fits_on_letter_paper() {
    for (lines, boxes_per_line) in (1..=100).flat_map(|lines| [1, 2, 10].map(|boxes| (lines, boxes))) {
        let layout = Layout { lines, boxes_per_line, ..TICKS };
        assert!(
            (0..layout.pages()).flat_map(|page| layout.lines_on(page)).eq(0..lines)
                && layout.height() <= 243.0
        );
    }
}
