//! What can be drawn.

use super::moment::mix;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Colour {
    rgb: [u8; 3],
    pub opacity: f64,
}

impl Colour {
    pub const fn hex(rgb: u32) -> Self {
        Self { rgb: [(rgb >> 16) as u8, (rgb >> 8) as u8, rgb as u8], opacity: 1.0 }
    }

    pub fn rgb(self) -> [u8; 3] {
        self.rgb
    }

    pub(super) fn linear(self) -> [f64; 3] {
        self.rgb.map(|part| (f64::from(part) / 255.0).powf(2.2))
    }

    pub(super) fn luminance(self) -> f64 {
        let [red, green, blue] = self.linear();
        0.2126 * red + 0.7152 * green + 0.0722 * blue
    }

    /// Whether its contrast with white is about 4.5 or more.
    pub fn is_dark(self) -> bool {
        self.luminance() < 0.18
    }

    /// From 1 for the same colour to 21 for black on white.
    pub fn contrast(self, other: Self) -> f64 {
        let [one, other] = [self, other].map(|colour| colour.luminance() + 0.05);
        one.max(other) / one.min(other)
    }

    pub fn towards(self, other: Self, part: f64) -> Self {
        let rgb = [0, 1, 2].map(|at| mix(self.rgb[at].into(), other.rgb[at].into(), part).round() as u8);
        Self { rgb, opacity: mix(self.opacity, other.opacity, part) }
    }

    pub(crate) fn faded(self, opacity: f64) -> Self {
        Self { opacity: self.opacity * opacity, ..self }
    }

    /// `#rrggbb`, without the opacity.
    pub fn css_opaque(self) -> String {
        let [red, green, blue] = self.rgb;
        format!("#{red:02x}{green:02x}{blue:02x}")
    }

    pub fn css(self) -> String {
        format!("{}{:02x}", self.css_opaque(), (self.opacity * 255.0).round() as u8)
    }
}

/// In CSS pixels from the board's top left corner.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

impl Rect {
    pub fn right(self) -> f64 {
        self.x + self.width
    }

    pub fn bottom(self) -> f64 {
        self.y + self.height
    }

    pub(crate) fn centre(self) -> (f64, f64) {
        (self.x + self.width / 2.0, self.y + self.height / 2.0)
    }

    pub(crate) fn grown(self, by: f64) -> Self {
        Self { x: self.x - by, y: self.y - by, width: self.width + 2.0 * by, height: self.height + 2.0 * by }
    }

    pub(crate) fn towards(self, other: Self, part: f64) -> Self {
        Self {
            x: mix(self.x, other.x, part),
            y: mix(self.y, other.y, part),
            width: mix(self.width, other.width, part),
            height: mix(self.height, other.height, part),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Align {
    Left,
    Centre,
    Right,
}

/// One thing to draw. Later shapes cover earlier ones.
#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Fill {
        rect: Rect,
        colour: Colour,
        radius: f64,
    },
    /// Diagonal lines, for money that is not from an account.
    Stripes {
        rect: Rect,
        colour: Colour,
    },
    Outline {
        rect: Rect,
        colour: Colour,
        dashed: bool,
    },
    /// Reads upwards from `y`, centred on `x`.
    Upright {
        text: String,
        x: f64,
        y: f64,
        size: f64,
        colour: Colour,
    },
    /// Centred on `y`. A backing is a rounded plate behind the text.
    Text {
        text: String,
        x: f64,
        y: f64,
        size: f64,
        bold: bool,
        align: Align,
        colour: Colour,
        backing: Option<Colour>,
    },
}

impl Shape {
    pub fn fill(rect: Rect, colour: Colour) -> Self {
        Self::Fill { rect, colour, radius: 0.0 }
    }

    pub(crate) fn label(text: String, (x, y): (f64, f64), size: f64, colour: Colour) -> Self {
        Self::Text { text, x, y, size, bold: true, align: Align::Centre, colour, backing: None }
    }

    pub(crate) fn note(text: String, (x, y): (f64, f64), size: f64, align: Align, colour: Colour) -> Self {
        Self::Text { text, x, y, size, bold: false, align, colour, backing: None }
    }

    /// Where the backing of a text of this width goes.
    pub fn plate_behind((x, y): (f64, f64), width: f64, size: f64, align: Align) -> Rect {
        Rect {
            x: align.left_edge(x, width) - 0.35 * size,
            y: y - 0.65 * size,
            width: width + 0.7 * size,
            height: 1.25 * size,
        }
    }
}

impl Align {
    pub fn left_edge(self, x: f64, width: f64) -> f64 {
        match self {
            Self::Left => x,
            Self::Centre => x - width / 2.0,
            Self::Right => x - width,
        }
    }
}

/// An estimate from the letters, since no font can be measured without a browser.
pub fn width_in_ems(text: &str) -> f64 {
    let ems = |c: char| match c {
        '.' | ',' | ' ' | '\u{a0}' | '\u{202f}' | 'i' | 'l' | 'ł' | '’' => 0.32,
        '0'..='9' | 'a'..='z' | '$' => 0.58,
        '\0'..='\u{2e7f}' => 0.72,
        _ => 1.05,
    };
    text.chars().map(ems).sum()
}

pub fn first_that_fits(texts: impl IntoIterator<Item = String>, width: f64, size: f64) -> Option<String> {
    texts.into_iter().find(|text| width_in_ems(text) * size <= width)
}
