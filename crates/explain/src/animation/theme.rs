//! Reads the colours of `style/colours.css`, so that pictures and the page have one definition of each.

use super::Colour;

const STYLE: &[u8] = include_bytes!("../../../../style/colours.css");

#[derive(Clone, Copy)]
pub enum Theme {
    Light,
    Dark,
}

impl Theme {
    /// The value of `--name`.
    ///
    /// # Panics
    /// If the style file has no such colour. In a constant, that is an error at compile time.
    pub const fn colour(self, name: &str) -> Colour {
        let (mut rest, mut found) = (STYLE, None);
        while let [_, after @ ..] = rest {
            if let Some(rgb) = declared_value(rest, name.as_bytes())
                && (found.is_none() || matches!(self, Self::Dark))
            {
                found = Some(rgb);
            }
            rest = after;
        }
        Colour::hex(found.expect("style/colours.css defines this colour"))
    }
}

/// The number in `--name: #rrggbb;`, if the text starts with that.
const fn declared_value(text: &[u8], mut name: &[u8]) -> Option<u32> {
    let [b'-', b'-', after_dashes @ ..] = text else { return None };
    let mut text = after_dashes;
    while let ([wanted, name_rest @ ..], [found, text_rest @ ..]) = (name, text) {
        if *wanted != *found {
            return None;
        }
        (name, text) = (name_rest, text_rest);
    }
    let [b':', b' ', b'#', value @ ..] = text else { return None };
    let Some((digits, [b';', ..])) = value.split_at_checked(6) else { return None };
    let Ok(digits) = str::from_utf8(digits) else { return None };
    if let Ok(rgb) = u32::from_str_radix(digits, 16) { Some(rgb) } else { None }
}

#[test]
fn a_colour_is_found_by_its_whole_name_in_each_theme() {
    let found = |name| [Theme::Light, Theme::Dark].map(|theme| theme.colour(name).css_opaque());
    assert_eq!(found("gold"), ["#f2c744", "#e3b93c"]);
    assert_eq!(found("winner-1"), ["#0072b2", "#56b4e9"]);
    assert_eq!(found("grey"), ["#7b8392", "#7b8392"]);
}
