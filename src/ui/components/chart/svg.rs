//! Puts a chart's title, legend and plot together as SVG.

use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::colours::{INK, PAPER, QUIET};
use super::drawing::{Area, Drawn, PIXELS_A_LETTER, write};
use super::{bars, counts, dots, ratios};
use explain::animation::LIGHT;
use explain::animation::svg::{TextStyle as Lettering, wrapped};
use explain::narration::page::chart::{Chart, Plot, Series};
use i18n::excerpt;

const PLOT_HEIGHT: u32 = 290;
const LINE_HEIGHT: u32 = 22;
const CREDIT_HEIGHT: u32 = 18;
/// In pixels, as plotters writes the charts' small text.
const CREDIT_SIZE: f64 = 13.0;

/// A file stands alone, so it has a background, its title, and the lines of its `credit`.
pub fn render(chart: &Chart, width: u32, credit: Option<&[String]>) -> String {
    let (is_file, measure) = (credit.is_some(), Lettering::new(CREDIT_SIZE, LIGHT.quiet));
    let credit = credit.into_iter().flatten().flat_map(|line| wrapped(line, width.into(), measure));
    let credit = Vec::from_iter(credit);
    let (mut x, mut y) =
        (0, if is_file { LINE_HEIGHT + 10 + CREDIT_HEIGHT * credit.len() as u32 } else { 0 });
    let place = |(name, _): &(String, Series)| {
        let length = 34 + PIXELS_A_LETTER * name.chars().count() as u32;
        if x > 0 && x + length > width {
            (x, y) = (0, y + LINE_HEIGHT);
        }
        x += length;
        ((x - length) as i32 + 8, (y + LINE_HEIGHT / 2) as i32)
    };
    let legend: Vec<_> = chart.legend.iter().map(place).collect();
    let top = y + if legend.is_empty() { 0 } else { LINE_HEIGHT + 4 };
    let height = match &chart.plot {
        Plot::Bars(groups) => bars::height(groups),
        Plot::Ratios(rows) => ratios::height(rows),
        Plot::Places(_) => (width * 5 / 4).clamp(PLOT_HEIGHT, 480),
        Plot::Map(_) => (width * 3 / 4).clamp(PLOT_HEIGHT, 460),
        Plot::Histogram(..) | Plot::Lines(..) | Plot::Dots(..) | Plot::Spending(..) => PLOT_HEIGHT,
    };
    let (mut svg, margin) = (String::new(), if is_file { 16 } else { 0 });
    let draw = |whole: Area| -> Drawn {
        let area = whole.margin(margin, margin, margin, margin);
        if is_file {
            whole.fill(&PAPER.rgb())?;
            let large =
                ("sans-serif", 20).into_font().color(&INK.rgb()).pos(Pos::new(HPos::Left, VPos::Center));
            area.draw(&Text::new(excerpt(&chart.title, 90), (0, 10), large))?;
            for (line, row) in credit.iter().zip(0..) {
                let place = (0, (LINE_HEIGHT + 10 + CREDIT_HEIGHT * row) as i32);
                write(&area, line, place, HPos::Left, QUIET)?;
            }
        }
        let is_of_bars = matches!(chart.plot, Plot::Bars(_) | Plot::Histogram(..));
        for ((name, series), &(x, y)) in chart.legend.iter().zip(&legend) {
            if is_of_bars {
                bars::bar(&area, [(x - 6, y - 6), (x + 6, y + 6)], *series)
            } else {
                dots::dot(&area, (x, y), *series)
            }?;
            write(&area, &excerpt(name, 70), (x + 12, y), HPos::Left, INK)?;
        }
        let (area, series) =
            (area.margin(top, 0, 0, 0), Vec::from_iter(chart.legend.iter().map(|(_, series)| *series)));
        match &chart.plot {
            Plot::Bars(groups) => bars::draw(&area, groups, &series),
            Plot::Histogram(voters, axis) => counts::histogram(&area, voters, &series, axis),
            Plot::Spending(curve, budget, units) => counts::spending(&area, curve, *budget, units),
            Plot::Lines(lines, axis) => dots::lines(&area, lines, &series, axis),
            Plot::Dots(all, axes) => dots::scatter(&area, all, axes),
            Plot::Map(all) => dots::map(&area, all, &[]),
            Plot::Places(places) => {
                let (all, labels): (Vec<_>, Vec<_>) = places.iter().cloned().unzip();
                dots::map(&area, &all, &labels)
            }
            Plot::Ratios(rows) => ratios::draw(&area, rows, &series),
        }
    };
    let size = (width + 2 * margin, top + height + 2 * margin);
    let drawn = draw(SVGBackend::with_string(&mut svg, size).into_drawing_area());
    drawn.map(|()| svg).unwrap_or_default()
}
