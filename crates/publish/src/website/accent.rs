//! A town's colour, in shades that text can be read in.

use explain::animation::{Colour, DARK, LIGHT, Palette};

/// WCAG asks for 4.5. Text also stands on tinted panels, which take some of this away.
const CONTRAST_ON_PAPER: f64 = 6.6;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Accent(Colour);

impl Accent {
    /// Takes `#rrggbb`.
    pub fn parse(text: &str) -> Option<Self> {
        let digits = text.strip_prefix('#').filter(|digits| digits.len() == 6 && !digits.starts_with('+'))?;
        Some(Self(Colour::hex(u32::from_str_radix(digits, 16).ok()?)))
    }

    /// The nearest shade that stands out from the paper.
    pub fn readable_on(self, palette: &Palette) -> Colour {
        let far = Colour::hex(if palette.paper.is_dark() { 0xff_ff_ff } else { 0 });
        let mut shades = (0..=50).map(|step| self.0.towards(far, f64::from(step) / 50.0));
        shades.find(|shade| shade.contrast(palette.paper) >= CONTRAST_ON_PAPER).unwrap_or(far)
    }

    /// The custom properties that take the place of ours.
    pub fn properties(self, palette: &Palette) -> String {
        let accent = self.readable_on(palette);
        let wash = accent.towards(palette.plate, 0.88);
        format!("--town:{};--accent:{};--accent-wash:{}", self.0.css(), accent.css(), wash.css())
    }

    pub fn style_sheet(self) -> String {
        let [light, dark] = [&LIGHT, &DARK].map(|palette| self.properties(palette));
        format!("html:root{{{light}}}@media screen{{html:root[data-theme=dark]{{{dark}}}}}")
    }
}
