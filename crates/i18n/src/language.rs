//! The languages of the page, and how each writes a number.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Language {
    #[default]
    English,
    Polish,
    German,
    Dutch,
    French,
}

impl Language {
    pub const ALL: [Self; 5] = [Self::English, Self::Polish, Self::German, Self::Dutch, Self::French];

    /// Also the name of its folder in `assets/locales`.
    pub fn code(self) -> &'static str {
        match self {
            Self::English => "en",
            Self::Polish => "pl",
            Self::German => "de",
            Self::Dutch => "nl",
            Self::French => "fr",
        }
    }

    /// Its catalogue's path in a build. Hosts know the ending `.txt`, and compress it.
    pub fn catalogue_file(self) -> String {
        format!("locales/{}.txt", self.code())
    }

    /// What its own speakers call it.
    pub fn name(self) -> &'static str {
        match self {
            Self::English => "English",
            Self::Polish => "Polski",
            Self::German => "Deutsch",
            Self::Dutch => "Nederlands",
            Self::French => "Français",
        }
    }

    /// Takes a tag such as `de-CH`.
    pub fn from_tag(tag: &str) -> Option<Self> {
        let code = tag.split(['-', '_']).next()?;
        Self::ALL.into_iter().find(|language| language.code().eq_ignore_ascii_case(code))
    }

    pub fn decimal_mark(self) -> char {
        if self == Self::English { '.' } else { ',' }
    }

    /// Rewrites a plain decimal, such as `1234.5`.
    pub fn number(self, plain: &str) -> String {
        let (whole, fraction) =
            plain.split_once('.').map_or((plain, None), |(whole, rest)| (whole, Some(rest)));
        let separator = match self {
            Self::English => Some(','),
            Self::German | Self::Dutch => Some('.'),
            Self::French => Some('\u{202f}'),
            Self::Polish => (whole.len() > 4).then_some('\u{a0}'),
        };
        let mut text = String::new();
        for (place, digit) in whole.chars().enumerate() {
            text.extend(separator.filter(|_| place > 0 && (whole.len() - place).is_multiple_of(3)));
            text.push(digit);
        }
        text.extend(fraction.map(|fraction| format!("{}{fraction}", self.decimal_mark())));
        text
    }

    /// Sets a currency's sign or code beside a number.
    pub fn money(self, number: &str, currency: &str) -> String {
        let is_sign = matches!(currency, "$" | "€" | "£");
        let is_code = currency.len() == 3 && currency.bytes().all(|letter| letter.is_ascii_uppercase());
        match self {
            _ if currency.is_empty() => number.to_owned(),
            Self::English if is_sign => format!("{currency}{number}"),
            Self::English | Self::Dutch if is_sign || is_code => format!("{currency}\u{a0}{number}"),
            _ => format!("{number}\u{a0}{currency}"),
        }
    }
}

#[test]
fn a_currency_s_code_stands_where_each_language_puts_it() {
    let written =
        Language::ALL.map(|it| it.money(&it.number("12345"), "CHF").replace(char::is_whitespace, " "));
    assert_eq!(written, ["CHF 12,345", "12 345 CHF", "12.345 CHF", "CHF 12.345", "12 345 CHF"]);
    assert_eq!(Language::English.money("5", "zł"), "5\u{a0}zł");
}
