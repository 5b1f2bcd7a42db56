//! Writes SVG. Text goes through [`escaped`], so that a user's text cannot become markup.

use std::fmt::Write;

use super::shapes::width_in_ems;
use super::{Align, Colour, Palette, Rect, Shape};

pub const FONT: &str =
    "-apple-system, BlinkMacSystemFont, 'Segoe UI', Roboto, 'Helvetica Neue', Arial, sans-serif";
pub const STRIPE_SPACING: f64 = 7.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TextStyle {
    pub size: f64,
    pub colour: Colour,
    pub is_bold: bool,
    pub align: Align,
}

impl TextStyle {
    pub fn new(size: f64, colour: Colour) -> Self {
        Self { size, colour, is_bold: false, align: Align::Left }
    }

    pub fn bold(self) -> Self {
        Self { is_bold: true, ..self }
    }

    pub(crate) fn right(self) -> Self {
        Self { align: Align::Right, ..self }
    }

    pub fn width_of(self, text: &str) -> f64 {
        width_in_ems(text) * self.size * if self.is_bold { 1.02 } else { 0.94 }
    }

    /// Cuts a text short to fit a width.
    pub(crate) fn fitted(self, text: &str, width: f64) -> String {
        let shorter = (1..=text.chars().count().min(200)).rev().map(|most| i18n::excerpt(text, most));
        shorter.into_iter().find(|short| self.width_of(short) <= width).unwrap_or_default()
    }
}

pub fn wrapped(text: &str, width: f64, style: TextStyle) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ').filter(|word| !word.is_empty()) {
        match lines.last_mut() {
            Some(line) if style.width_of(line) + style.width_of(word) + 0.3 * style.size <= width => {
                *line += &format!(" {word}")
            }
            _ => lines.push(style.fitted(word, width)),
        }
    }
    lines
}

/// Also drops the characters that XML forbids.
pub fn escaped(text: &str) -> String {
    let allowed = text.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), " ");
    allowed.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

#[derive(Clone, Debug, PartialEq)]
pub struct Svg {
    pub width: f64,
    pub height: f64,
    paper: Colour,
    pub elements: Vec<String>,
    /// The colour of the last element, if it is a path that more rectangles can join.
    open_path: Option<Colour>,
}

/// The opacity gets an attribute of its own, because slide programs do not read `#rrggbbaa`.
fn paint(property: &str, colour: Colour) -> String {
    let opacity = (colour.opacity < 0.995).then(|| format!(r#" {property}-opacity="{:.2}""#, colour.opacity));
    format!(r#"{property}="{}"{}"#, colour.css_opaque(), opacity.unwrap_or_default())
}

fn edges(Rect { x, y, width, height }: Rect) -> String {
    format!(r#"x="{x:.1}" y="{y:.1}" width="{:.1}" height="{:.1}""#, width.max(0.0), height.max(0.0))
}

impl Svg {
    pub fn new(width: f64, height: f64, palette: &Palette) -> Self {
        Self { width, height, paper: palette.paper, elements: Vec::new(), open_path: None }
    }

    fn push(&mut self, element: String) {
        self.elements.push(element);
        self.open_path = None;
    }

    pub fn fill(&mut self, rect: Rect, colour: Colour, radius: f64) {
        if radius > 0.0 {
            return self.push(format!(
                r#"<rect {} rx="{radius:.1}" {}/>"#,
                edges(rect),
                paint("fill", colour)
            ));
        }
        // Edges on whole pixels leave no seams between neighbouring columns.
        let [left, top, right, bottom] = [rect.x, rect.y, rect.right(), rect.bottom()].map(f64::round);
        if left == right || top == bottom || colour.opacity == 0.0 {
            return;
        }
        let outline = format!("M{left} {top}H{right}V{bottom}H{left}z");
        match self.elements.last_mut().filter(|_| self.open_path == Some(colour)) {
            Some(path) => path.insert_str(path.len() - r#""/>"#.len(), &outline),
            None => self.push(format!(r#"<path {} d="{outline}"/>"#, paint("fill", colour))),
        }
        self.open_path = Some(colour);
    }

    /// Centred on `y`.
    pub fn text(&mut self, text: &str, (x, y): (f64, f64), style: TextStyle) {
        self.turned_text(text, (x, y), style, false);
    }

    fn turned_text(&mut self, text: &str, (x, y): (f64, f64), style: TextStyle, is_upright: bool) {
        let mut more = String::from(match style.align {
            Align::Left => "",
            Align::Centre => r#" text-anchor="middle""#,
            Align::Right => r#" text-anchor="end""#,
        });
        more += if style.is_bold { r#" font-weight="600""# } else { "" };
        more.extend(is_upright.then(|| format!(r#" transform="rotate(-90 {x:.1} {y:.1})""#)));
        let (baseline, fill) = (y + 0.35 * style.size, paint("fill", style.colour));
        if !text.is_empty() && style.colour.opacity > 0.0 {
            self.push(format!(
                r#"<text x="{x:.1}" y="{baseline:.1}" font-size="{:.1}" {fill}{more}>{}</text>"#,
                style.size,
                escaped(text)
            ));
        }
    }

    pub fn outline(&mut self, rect: Rect, colour: Colour, dashed: bool) {
        let dashes = if dashed { r#" stroke-dasharray="6 4""# } else { "" };
        let shape = match rect.height == 0.0 {
            true => format!(r#"path d="M{:.1} {:.1}H{:.1}""#, rect.x, rect.y, rect.right()),
            false => format!(r#"rect {} rx="3""#, edges(rect)),
        };
        self.push(format!(r#"<{shape} fill="none" stroke-width="2" {}{dashes}/>"#, paint("stroke", colour)));
    }

    fn stripes(&mut self, rect: Rect, colour: Colour) {
        let mut path = String::new();
        let first = ((rect.x + rect.y) / STRIPE_SPACING).ceil() as i32;
        for line in first..=((rect.right() + rect.bottom()) / STRIPE_SPACING).floor() as i32 {
            let reach = f64::from(line) * STRIPE_SPACING;
            let (from, to) = ((reach - rect.bottom()).max(rect.x), (reach - rect.y).min(rect.right()));
            let _ = write!(path, "M{from:.1} {:.1}L{to:.1} {:.1}", reach - from, reach - to);
        }
        self.push(format!(r#"<path d="{path}" stroke-width="1.5" {}/>"#, paint("stroke", colour)));
    }

    /// Draws a shape of the board, whose top left corner is at `(left, top)`.
    pub(crate) fn shape(&mut self, shape: &Shape, (left, top): (f64, f64)) {
        let moved = |rect: Rect| Rect { x: rect.x + left, y: rect.y + top, ..rect };
        match *shape {
            Shape::Fill { rect, colour, radius } => self.fill(moved(rect), colour, radius),
            Shape::Stripes { rect, colour } => self.stripes(moved(rect), colour),
            Shape::Outline { rect, colour, dashed } => self.outline(moved(rect), colour, dashed),
            Shape::Upright { ref text, x, y, size, colour } => {
                self.turned_text(text, (x + left, y + top), TextStyle::new(size, colour).bold(), true)
            }
            Shape::Text { ref text, x, y, size, bold, align, colour, backing } => {
                let style = TextStyle { size, colour, is_bold: bold, align };
                if let Some(backing) = backing {
                    self.fill(
                        moved(Shape::plate_behind((x, y), style.width_of(text), size, align)),
                        backing,
                        0.4 * size,
                    );
                }
                self.text(text, (x + left, y + top), style);
            }
        }
    }

    /// The whole file, with `title` for those who cannot see it.
    pub fn to_file(&self, title: &str) -> String {
        let Self { width, height, .. } = self;
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="{FONT}" role="img"><title>{}</title><rect width="{width}" height="{height}" {}/>{}</svg>"#,
            escaped(title),
            paint("fill", self.paper),
            self.elements.concat()
        )
    }
}
