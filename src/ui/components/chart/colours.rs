//! The charts' colours. A chart is drawn in the light theme's, since a saved file has no style sheet.

use plotters::style::RGBColor;

use explain::animation::{Colour, Theme};
use explain::narration::page::chart::Series;

/// A colour of `style/colours.css`.
#[derive(Clone, Copy)]
pub struct NamedColour {
    name: &'static str,
    light: Colour,
}

pub const PAPER: NamedColour = NamedColour::new("white");
pub const INK: NamedColour = NamedColour::new("ink");
pub const QUIET: NamedColour = NamedColour::new("quiet");
pub const GRID: NamedColour = NamedColour::new("line");
/// Spending that is over the budget.
pub const OVER: NamedColour = NamedColour::new("bad");
const ACCENT: NamedColour = NamedColour::new("accent");
const ORANGE: NamedColour = NamedColour::new("orange");
const GREY: NamedColour = NamedColour::new("grey");
const GOLD: NamedColour = NamedColour::new("gold");

impl NamedColour {
    const fn new(name: &'static str) -> Self {
        Self { name, light: Theme::Light.colour(name) }
    }

    pub fn rgb(self) -> RGBColor {
        let [red, green, blue] = self.light.rgb();
        RGBColor(red, green, blue)
    }
}

pub fn colour(series: Series) -> RGBColor {
    match series {
        Series::First => ACCENT.rgb(),
        Series::Second => ORANGE.rgb(),
        Series::Third | Series::Faint => GREY.rgb(),
        Series::Yardstick => GOLD.rgb(),
    }
}

/// Puts CSS variables in place of a chart's colours, so that it follows the page's theme and prints light.
/// Plotters can write only numbers. It escapes the quotes in text, so only attributes match.
pub fn themed(svg: String) -> String {
    [INK, QUIET, GRID, OVER, ACCENT, ORANGE].into_iter().fold(svg, |svg, NamedColour { name, light }| {
        svg.replace(&format!("=\"{}\"", light.css_opaque().to_uppercase()), &format!("=\"var(--{name})\""))
    })
}
