//! What all plots are drawn with: text, axes and the grid.

use plotters::coord::Shift;
use plotters::coord::types::RangedCoordf64;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::colours::{GRID, NamedColour, QUIET};

pub const PIXELS_A_LETTER: u32 = 7;

pub type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;
pub type Drawn = Result<(), DrawingAreaErrorKind<std::io::Error>>;

/// Turns a pixel of the whole picture into one of this area.
pub fn within(area: &Area, (x, y): (i32, i32)) -> (i32, i32) {
    (x - area.get_base_pixel().0, y - area.get_base_pixel().1)
}

pub fn text(colour: RGBColor) -> TextStyle<'static> {
    ("sans-serif", 16).into_font().color(&colour)
}

/// Writes a line whose middle is at the place's height, and which starts, ends or is centred there.
pub fn write(area: &Area, words: &str, place: (i32, i32), side: HPos, colour: NamedColour) -> Drawn {
    area.draw(&Text::new(words, place, text(colour.rgb()).pos(Pos::new(side, VPos::Center))))
}

pub type Grid<'a, 'b> = ChartContext<'a, SVGBackend<'b>, Cartesian2d<RangedCoordf64, RangedCoordf64>>;

/// An axis: its range, the most labels that it takes, and what each says.
pub type Scale<'a> = (std::ops::Range<f64>, usize, &'a dyn Fn(&f64) -> String);

/// Level grid lines, and both axes' labels.
pub fn grid<'a, 'b>(
    area: &'a Area<'b>,
    name: &str,
    across: Scale,
    up: Scale,
) -> Result<Grid<'a, 'b>, DrawingAreaErrorKind<std::io::Error>> {
    let letters = up.2(&up.0.end.ceil()).chars().count().max(4) as u32;
    let mut chart = ChartBuilder::on(area)
        .margin_top(18)
        .margin_right(14)
        .x_label_area_size(46)
        .y_label_area_size(14 + PIXELS_A_LETTER * letters)
        .build_cartesian_2d(across.0, up.0)?;
    chart
        .configure_mesh()
        .disable_x_mesh()
        .max_light_lines(0)
        .bold_line_style(GRID.rgb())
        .axis_style(GRID.rgb())
        .label_style(text(QUIET.rgb()))
        .x_labels(across.1)
        .y_labels(up.1)
        .x_label_formatter(across.2)
        .y_label_formatter(up.2)
        .x_desc(name)
        .draw()?;
    Ok(chart)
}

/// Labels only the whole numbers of an axis.
pub fn if_whole(place: &f64, label: impl Fn(u64) -> String) -> String {
    if (place - place.round()).abs() < 0.01 { label(place.round() as u64) } else { String::new() }
}
