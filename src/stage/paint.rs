//! What can be drawn, and in which colours.

use super::Stage;
use super::moment::mix;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Colour {
    rgb: [u8; 3],
    pub opacity: f64,
}

pub const GOLD: Colour = Colour::hex(0xf2c744);
pub const INK: Colour = Colour::hex(0x1f2937);
pub const QUIET: Colour = Colour::hex(0x586173);
pub const PAPER: Colour = Colour::hex(0xfaf9f5);
pub const WHITE: Colour = Colour::hex(0xffffff);
pub const IN_REACH: Colour = Colour::hex(0x8b94a3);
pub const OUT_OF_REACH: Colour = Colour::hex(0xd9d6cc);
pub const TRACK: Colour = Colour::hex(0xf0eee7);
pub const SHORTFALL: Colour = Colour::hex(0xb42318);

/// None is near gold, and white text is readable on each.
const WINNERS: [u32; 10] =
    [0x0072b2, 0x7048c4, 0xb8457f, 0x00805f, 0xc24e00, 0x2c3e8f, 0x0b7f94, 0x8c2f39, 0x5a7a12, 0x7a5a3c];

impl Stage<'_> {
    /// The colour of the winner of a round, counted from 0. A file's own is used if white can be read on it.
    pub fn colour(&self, round: usize) -> Colour {
        let own = self.count.projects[self.story.rounds[round].project].colour.map(Colour::hex);
        own.filter(|own| own.is_dark()).unwrap_or(Colour::hex(WINNERS[round % WINNERS.len()]))
    }
}

impl Colour {
    const fn hex(rgb: u32) -> Self {
        Self { rgb: [(rgb >> 16) as u8, (rgb >> 8) as u8, rgb as u8], opacity: 1.0 }
    }

    /// Whether its contrast with white is about 4.5 or more.
    fn is_dark(self) -> bool {
        let [red, green, blue] = self.rgb.map(|part| (f64::from(part) / 255.0).powf(2.2));
        0.2126 * red + 0.7152 * green + 0.0722 * blue < 0.18
    }

    pub fn towards(self, other: Self, part: f64) -> Self {
        let rgb = [0, 1, 2].map(|at| mix(self.rgb[at].into(), other.rgb[at].into(), part).round() as u8);
        Self { rgb, opacity: mix(self.opacity, other.opacity, part) }
    }

    /// Money that is already spent.
    pub fn pale(self) -> Self {
        self.towards(WHITE, 0.6)
    }

    pub fn faded(self, opacity: f64) -> Self {
        Self { opacity: self.opacity * opacity, ..self }
    }

    pub fn css(self) -> String {
        let [red, green, blue] = self.rgb;
        format!("#{red:02x}{green:02x}{blue:02x}{:02x}", (self.opacity * 255.0).round() as u8)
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

    pub fn centre(self) -> (f64, f64) {
        (self.x + self.width / 2.0, self.y + self.height / 2.0)
    }

    pub fn grown(self, by: f64) -> Self {
        Self { x: self.x - by, y: self.y - by, width: self.width + 2.0 * by, height: self.height + 2.0 * by }
    }

    pub fn towards(self, other: Self, part: f64) -> Self {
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
    Centre,
    Right,
}

/// One thing to draw. Later marks cover earlier ones.
#[derive(Clone, Debug, PartialEq)]
pub enum Mark {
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

impl Mark {
    pub fn fill(rect: Rect, colour: Colour) -> Self {
        Self::Fill { rect, colour, radius: 0.0 }
    }

    pub fn label(text: String, (x, y): (f64, f64), size: f64, colour: Colour) -> Self {
        Self::Text { text, x, y, size, bold: true, align: Align::Centre, colour, backing: None }
    }

    pub fn note(text: String, (x, y): (f64, f64), size: f64, align: Align, opacity: f64) -> Self {
        Self::Text { text, x, y, size, bold: false, align, colour: QUIET.faded(opacity), backing: None }
    }

    /// A label on a white plate, readable over any colour.
    pub fn plate(text: String, (x, y): (f64, f64), size: f64, colour: Colour) -> Self {
        let backing = Some(WHITE.faded(0.92 * colour.opacity));
        Self::Text { text, x, y, size, bold: true, align: Align::Centre, colour, backing }
    }
}

/// The first text that fits in a width, judged by its length, since nothing here can measure a font.
pub fn first_that_fits(texts: impl IntoIterator<Item = String>, width: f64, size: f64) -> Option<String> {
    let ems = |c: char| match c {
        '.' | ',' | ' ' | '\u{a0}' | 'i' | 'l' | 'ł' => 0.32,
        '0'..='9' | 'a'..='z' | '$' => 0.58,
        '\0'..='\u{2e7f}' => 0.72,
        _ => 1.05,
    };
    texts.into_iter().find(|text| text.chars().map(ems).sum::<f64>() * size <= width)
}
