//! Level bars in named groups. A name stands above its bars, so that a phone has room for it.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::colours::{INK, QUIET, colour};
use super::drawing::{Area, Drawn, PIXELS_A_LETTER, write};
use explain::narration::page::chart::Series;
use i18n::excerpt;

const NAME: i32 = 26;
const BAR: i32 = 17;

type Group = (String, Vec<(f64, String)>);

pub fn height(groups: &[Group]) -> u32 {
    groups.iter().map(|(_, bars)| NAME + BAR * bars.len() as i32).sum::<i32>() as u32 + 4
}

/// Solid, tinted or empty, so that colour is not the only cue.
pub fn bar(area: &Area, corners: [(i32, i32); 2], series: Series) -> Drawn {
    let (strength, edge) = match series {
        Series::Second => (0.3, colour(series)),
        Series::Third | Series::Faint => (0.0, colour(series)),
        Series::First => (1.0, colour(series)),
        Series::Yardstick => (1.0, QUIET.rgb()),
    };
    area.draw(&Rectangle::new(corners, colour(series).mix(strength).filled()))?;
    area.draw(&Rectangle::new(corners, edge))
}

pub fn draw(area: &Area, groups: &[Group], series: &[Series]) -> Drawn {
    let (width, all) = (area.dim_in_pixel().0, || groups.iter().flat_map(|(_, bars)| bars));
    let longest = all().map(|(value, _)| *value).fold(1e-9, f64::max);
    let letters = all().map(|(_, label)| label.chars().count() as u32).max().unwrap_or(0);
    let room = width.saturating_sub(12 + PIXELS_A_LETTER * letters);
    let mut y = 0;
    for (name, bars) in groups {
        write(area, &excerpt(name, (width / PIXELS_A_LETTER) as usize), (0, y + NAME - 10), HPos::Left, INK)?;
        y += NAME;
        for ((value, label), &series) in bars.iter().zip(series) {
            let end = 1 + (value / longest * f64::from(room)) as i32;
            bar(area, [(1, y), (end, y + BAR - 3)], series)?;
            write(area, label, (end + 6, y + BAR / 2), HPos::Left, QUIET)?;
            y += BAR;
        }
    }
    Ok(())
}
