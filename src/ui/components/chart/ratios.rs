//! A row of marks for each name, against a line at 100%.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::colours::{GRID, INK, QUIET};
use super::dots::dot;
use super::drawing::{Area, Drawn, PIXELS_A_LETTER, write};
use explain::narration::page::chart::Series;
use i18n::{excerpt, grouped, say};

const ROW: i32 = 22;
const AXIS: i32 = 22;
/// In pixels, between two labels of the axis.
const LEAST_STEP: f64 = 52.0;

type Row = (String, Vec<f64>);

pub fn height(rows: &[Row]) -> u32 {
    (AXIS + ROW * rows.len() as i32 + 4) as u32
}

pub fn draw(area: &Area, rows: &[Row], series: &[Series]) -> Drawn {
    let (width, bottom) = (area.dim_in_pixel().0, height(rows) as i32 - 4);
    let longest = rows.iter().map(|(name, _)| name.chars().count() as u32).max().unwrap_or(0);
    let letters = longest.min(width * 2 / 5 / PIXELS_A_LETTER);
    let (left, right) = (f64::from(14 + letters * PIXELS_A_LETTER), f64::from(width) - 20.0);
    let values = || rows.iter().flat_map(|(_, values)| values.iter().copied());
    let (least, most) = (values().fold(0.9, f64::min), values().fold(1.1, f64::max));
    let least = (least * 4.0).floor() / 4.0;
    let scale = (right - left).max(1.0) / (most - least);
    let x = |value: f64| (left + (value - least) * scale) as i32;

    let step = (0..40)
        .map(|doubled| 0.25 * 2f64.powi(doubled))
        .find(|step| step * scale >= LEAST_STEP)
        .unwrap_or(most);
    let ticks = (0..)
        .map(|at| f64::from(at) * step)
        .skip_while(|&tick| tick < least)
        .take_while(|&tick| tick <= most);
    for tick in ticks.filter(|tick| (tick - 1.0).abs() * scale >= 0.8 * LEAST_STEP).chain([1.0]) {
        let (line, words) = if tick == 1.0 { (INK, INK) } else { (GRID, QUIET) };
        area.draw(&PathElement::new([(x(tick), AXIS - 4), (x(tick), bottom)], line.rgb()))?;
        let label = say!("percent", number = grouped((100.0 * tick) as u64));
        write(area, &label, (x(tick), 9), HPos::Center, words)?;
    }
    for ((name, values), row) in rows.iter().zip(0..) {
        let y = AXIS + ROW * row + ROW / 2;
        write(area, &excerpt(name, letters as usize), (0, y), HPos::Left, INK)?;
        area.draw(&PathElement::new([(left as i32, y), (right as i32, y)], GRID.rgb()))?;
        for (&value, &series) in values.iter().zip(series) {
            dot(area, (x(value), y), series)?;
        }
    }
    Ok(())
}
