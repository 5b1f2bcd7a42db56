//! Where everything stands on a ballot, in millimetres. Printed ballots rely on these figures, so a change to any
//! of them needs a new format of the label.

use std::fmt::Write;
use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::label;

/// It fits on A4 and on Letter.
pub const WIDTH: f32 = 180.0;
/// The radii of a corner's ring, of the hole in it, and of the dot in that.
pub(crate) const RING: [f32; 3] = [5.0, 3.3, 1.6];
/// From a box's centre to the middle of its outline.
pub(crate) const HALF_BOX: f32 = 2.8;
pub(crate) const OUTLINE: f32 = 0.4;
const INSET: f32 = 6.0;
const HEAD: f32 = 33.0;
const FOOT: f32 = 14.0;
const LINE: f32 = 9.0;
const BOX_PITCH: f32 = 9.5;
const MOST_ROWS: usize = 20;
/// With more lines than this, single boxes stand in two columns.
const MOST_IN_ONE_COLUMN: usize = 7;
/// Where a line has several boxes, their numbers are repeated above each block of lines.
const BLOCK: usize = 5;
const NUMBERS: f32 = 4.0;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Layout {
    /// On all the pages together.
    pub lines: usize,
    pub boxes_per_line: usize,
    /// The letters of the longest printed word, which blur can join into a line.
    pub longest_word: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    pub left: f32,
    pub top: f32,
    pub width: f32,
    pub height: f32,
}

impl Layout {
    pub const MOST_BOXES_PER_LINE: usize = 10;
    /// The room for a title and instructions.
    pub const HEADING: Area = Area { left: 15.0, top: 1.0, width: 117.0, height: HEAD - 2.0 };

    fn columns(self) -> usize {
        if self.boxes_per_line == 1 && self.lines > MOST_IN_ONE_COLUMN { 2 } else { 1 }
    }

    pub fn pages(self) -> usize {
        self.lines.div_ceil(MOST_ROWS * self.columns())
    }

    pub(crate) fn rows(self) -> usize {
        self.lines.div_ceil(self.pages() * self.columns())
    }

    pub fn lines_on(self, page: usize) -> Range<usize> {
        let per_page = self.rows() * self.columns();
        page * per_page..self.lines.min((page + 1) * per_page)
    }

    fn top_of_row(self, row: usize) -> f32 {
        let blocks = if self.boxes_per_line > 1 { row / BLOCK + 1 } else { 0 };
        HEAD + row as f32 * LINE + blocks as f32 * NUMBERS
    }

    pub(crate) fn has_numbers_above(self, line: usize) -> bool {
        self.boxes_per_line > 1 && line.is_multiple_of(BLOCK)
    }

    /// Every page of a ballot is as high.
    pub fn height(self) -> f32 {
        self.top_of_row(self.rows() - 1) + LINE + FOOT
    }

    /// A whole line, by its place on its page.
    pub fn line(self, line: usize) -> Area {
        let width = (WIDTH - 4.0) / self.columns() as f32;
        let (column, row) = (line / self.rows(), line % self.rows());
        Area { left: 2.0 + column as f32 * width, top: self.top_of_row(row), width, height: LINE }
    }

    /// The part of a line in which words keep clear of its boxes.
    pub fn words(self, line: usize) -> Area {
        let whole = self.line(line);
        match self.boxes_per_line {
            1 => Area { left: whole.left + 16.0, width: whole.width - 20.0, ..whole },
            boxes => Area { width: whole.width - 8.0 - boxes as f32 * BOX_PITCH, ..whole },
        }
    }

    /// The centres of a line's boxes.
    pub fn boxes(self, line: usize) -> impl Iterator<Item = [f32; 2]> {
        let Area { left, top, width, .. } = self.line(line);
        let first =
            if self.boxes_per_line == 1 { 8.0 } else { width + 1.5 - self.boxes_per_line as f32 * BOX_PITCH };
        (0..self.boxes_per_line).map(move |at| [left + first + at as f32 * BOX_PITCH, top + LINE / 2.0])
    }

    /// The centres of the rings, clockwise from the top left.
    pub(crate) fn corners(self) -> [[f32; 2]; 4] {
        let (right, bottom) = (WIDTH - INSET, self.height() - INSET);
        [[INSET, INSET], [right, INSET], [right, bottom], [INSET, bottom]]
    }

    /// All of a page but its words. `label` has at most 19 capitals and digits.
    pub fn svg(self, label: &str, page: usize) -> String {
        let height = self.height();
        let mut svg = format!(
            r#"<svg viewBox="0 0 {WIDTH} {height}" width="{WIDTH}mm" height="{height}mm" aria-hidden="true">"#
        );
        let mut add = |part: std::fmt::Arguments| svg.write_fmt(part).expect("a string takes any text");
        for [x, y] in self.corners() {
            for (radius, fill) in RING.into_iter().zip(["black", "white", "black"]) {
                add(format_args!(r#"<circle cx="{x}" cy="{y}" r="{radius}" fill="{fill}"/>"#));
            }
        }
        let ([left, top], module) = (label::CORNER, label::MODULE);
        let modules =
            String::from_iter(label::modules(label, page).map(|(x, y)| format!("M{x} {y}h1v1h-1z")));
        add(format_args!(r#"<path transform="translate({left} {top}) scale({module})" d="{modules}"/>"#));
        if self.columns() == 2 {
            // Without it, a box of the second column could be taken for that of the line to its left.
            let (x, length) = (self.line(self.rows()).left - 1.5, height - HEAD - FOOT);
            add(format_args!(r#"<path d="M{x} {HEAD}v{length}" stroke="black" stroke-width="{OUTLINE}"/>"#));
        }
        for line in 0..self.lines_on(page).len() {
            for (at, [x, y]) in self.boxes(line).enumerate() {
                let (left, top, side) = (x - HALF_BOX, y - HALF_BOX, 2.0 * HALF_BOX);
                add(format_args!(
                    r#"<rect x="{left}" y="{top}" width="{side}" height="{side}" fill="none" stroke="black" stroke-width="{OUTLINE}"/>"#
                ));
                if self.has_numbers_above(line) {
                    let (y, number) = (y - LINE / 2.0 - 1.1, at + 1);
                    add(format_args!(
                        r#"<text x="{x}" y="{y}" font-size="3.4" text-anchor="middle">{number}</text>"#
                    ));
                }
            }
        }
        svg + "</svg>"
    }
}
