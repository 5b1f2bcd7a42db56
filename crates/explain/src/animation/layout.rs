//! Where things go on a board of a given size.

use super::shapes::width_in_ems;
use super::{Rect, overspending};
use crate::analysis::Column;
use crate::narration::Narrator;
use crate::narration::page::key::{Key, Plot, key};
use model::election::BallotKind;

/// A board narrower than this many ems puts each band under its row's words.
const NARROW_EMS: f64 = 46.0;
const NARROW_SIDEWAYS_EMS: f64 = 36.0;
const LOW_EMS: f64 = 19.0;
const FEWEST_ROWS: usize = 3;
/// A row can be pressed, and WCAG 2.2 wants that to be at least this many pixels high.
const LEAST_TARGET: f64 = 24.0;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct BoardLayout {
    pub width: f64,
    /// At least the height on offer, and more where that is too little.
    pub height: f64,
    /// The size of the page's text.
    pub em: f64,
    pub is_narrow: bool,
    pub is_low: bool,
    pub most_rows: usize,
    pub rows_top: f64,
    pub row_height: f64,
    /// On a narrow board, how much of a row its words take.
    words_height: f64,
    /// The accounts. The bands share its left and right edges.
    pub plot: Rect,
    /// Each column's left edge and width.
    pub columns: Vec<(f64, f64)>,
    pub gap: f64,
}

impl BoardLayout {
    pub fn new(narrator: Narrator, width: f64, height: f64, em: f64) -> Self {
        Self::arranged(narrator, width, height, em, width < NARROW_EMS * em)
    }

    /// For a phone on its side, where even a small board has more width to spare than height.
    pub fn sideways(narrator: Narrator, width: f64, height: f64, em: f64) -> Self {
        Self::arranged(narrator, width, height, em, width < NARROW_SIDEWAYS_EMS * em)
    }

    fn arranged(narrator: Narrator, width: f64, height: f64, em: f64, is_narrow: bool) -> Self {
        let projects = narrator.count.projects.len();
        // A phone on its side has room only for the accounts and the few rows that decide the round.
        let is_low = !is_narrow && height < LOW_EMS * em;
        let left = match is_narrow {
            true => 0.0,
            false if narrator.names.has_long() => (26.0 * em).min(0.46 * width),
            false => (18.5 * em).min(0.36 * width),
        };
        let right = match is_narrow {
            true if overspending::happens_in(narrator.story) => 4.6 * em,
            true => 0.0,
            false if narrator.story.rule.uses_positions(narrator.count.kind) => 14.5 * em,
            false => (0.21 * width).clamp(10.5 * em, 12.0 * em),
        };

        let above_plot = match (is_narrow, is_low) {
            (true, _) => 0.8 + 1.05 * key_lines(narrator, width / em),
            (false, true) => 0.6,
            (false, false) => 1.3,
        } * em;
        let (above_rows, below_plot) =
            (if is_low { 1.1 } else { 1.5 } * em, if width < 30.0 * em { 2.0 } else { 2.4 } * em);
        let spare = height - above_rows - above_plot - below_plot;
        // A long name has a line to itself, and a band with ranks or points must be high enough to show them.
        let words_height = if narrator.names.has_long() { 2.05 } else { 1.08 } * em;
        let has_levels = narrator.count.kind != BallotKind::Approval && !narrator.story.is_mixed;
        let (least_row, most_row) = match is_narrow {
            true => (words_height + if has_levels { 1.1 } else { 0.57 } * em, words_height + 1.15 * em),
            false => (1.35 * em, 2.4 * em),
        };
        let (least_row, least_plot) =
            (least_row.floor().max(LEAST_TARGET), if is_low { 4.0 } else { 6.5 } * em);
        let most_rows = projects.min(match (is_narrow, projects) {
            (true, 10..) => 6,
            (false, 13..) => 9,
            _ => 12,
        });
        // A narrow board scrolls. On a wide one the accounts come last, so the rows give way to them.
        let fitting = (((spare - least_plot) / least_row) as usize).max(FEWEST_ROWS);
        let most_rows = if is_narrow { most_rows } else { most_rows.min(fitting) };
        let for_rows = (0.56 * spare).min(spare - least_plot);
        let row_height = (for_rows / most_rows as f64).min(most_row).floor().max(least_row);
        let rows_height = row_height * most_rows as f64;
        let plot_height = (spare - rows_height).clamp(least_plot, 20.0 * em);
        let (all_rows, all_plot) = (above_rows + rows_height, above_plot + plot_height + below_plot);
        // A phone may not show the whole board. With the accounts first, only the last losers are cut off.
        let (rows_top, plot_top) =
            if is_narrow { (all_plot + above_rows, above_plot) } else { (above_rows, all_rows + above_plot) };
        let plot = Rect { x: left, y: plot_top, width: width - left - right, height: plot_height };

        let gap = match narrator.story.columns.len() {
            // The districts' names take the place of the columns' labels.
            _ if !narrator.story.groups.is_empty() => 0.0,
            ..=12 => {
                if is_narrow {
                    4.0
                } else {
                    0.5 * em
                }
            }
            13..=40 if !is_narrow => (plot.width / 300.0).clamp(1.0, 3.0).floor(),
            _ => 0.0,
        };
        let columns = columns(narrator, plot, gap);
        Self {
            width,
            height: all_rows + all_plot,
            em,
            is_narrow,
            is_low,
            most_rows,
            rows_top,
            row_height,
            words_height,
            plot,
            columns,
            gap,
        }
    }

    /// The size of small text on the canvas.
    pub(crate) fn small(&self) -> f64 {
        if self.width < 30.0 * self.em { 0.7 * self.em } else { 0.8 * self.em }
    }

    /// The strip in which a row's bands lie. `place` counts rows from the top.
    pub(crate) fn band(&self, place: f64) -> Rect {
        let top = self.rows_top + place * self.row_height;
        let (y, height) = match self.is_narrow {
            true => (top + self.words_height, self.row_height - self.words_height - 0.18 * self.em),
            false => (top + 0.16 * self.row_height, 0.68 * self.row_height),
        };
        Rect { y, height, ..self.plot }
    }

    pub fn column_at(&self, x: f64) -> usize {
        self.columns.partition_point(|(left, _)| *left - self.gap / 2.0 <= x).saturating_sub(1)
    }
}

/// How many lines the key takes above a narrow plot that is this many ems wide.
fn key_lines(narrator: Narrator, width: f64) -> f64 {
    let plots =
        if narrator.story.rule.has_accounts() { [Plot::Accounts, Plot::Result] } else { [Plot::Purse; 2] };
    plots.into_iter().map(|plot| lines_of(key(narrator, plot), width)).fold(1.0, f64::max)
}

fn lines_of(Key { title, colours, numbers }: Key, width: f64) -> f64 {
    let swatches = colours.into_iter().map(|(_, words)| width_in_ems(&words) + 1.3);
    let texts = [1.1 * width_in_ems(&title)]
        .into_iter()
        .chain(swatches)
        .chain(numbers.map(|text| width_in_ems(&text)));
    let (mut lines, mut used) = (1.0, 0.0);
    for needed in texts.map(|ems| 0.68 * ems + 0.4) {
        (lines, used) =
            if used + needed > width + 0.4 { (lines + 1.0, needed) } else { (lines, used + needed) };
    }
    lines
}

/// Widths follow the number of voters, so that equal areas are equal money.
pub fn columns(narrator: Narrator, plot: Rect, gap: f64) -> Vec<(f64, f64)> {
    let columns = &narrator.story.columns;
    let per_voter = (plot.width - gap * (columns.len() - 1) as f64) / f64::from(narrator.count.voters);
    let mut next = plot.x;
    let place = |column: &Column| {
        let (left, width) = (next, per_voter * f64::from(column.voters));
        next += width + gap;
        (left, width)
    };
    columns.iter().map(place).collect()
}
