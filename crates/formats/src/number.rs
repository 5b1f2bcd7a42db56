//! Numbers as people and spreadsheets write them: `1200.50`, `1 200,50`, `$1,200`, `1.2E+3`.

use i18n::{Message, excerpt, language, message};
use model::election::{Decimal, keywords};

keywords!(DecimalMark { Point = "point", Comma = "comma" });

const SIGNS: [&str; 15] =
    ["$", "€", "£", "¥", "₹", "zł", "Ft", "Kč", "kr", "PLN", "EUR", "USD", "CHF", "HUF", "GBP"];
const GROUP_SPACES: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

/// What a text can mean.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reading {
    /// One thing, which may show the mark that its writer uses.
    Clear(Decimal, Option<DecimalMark>),
    /// `1,200` and `1.200` mean one thing with each decimal mark.
    Either { point: Decimal, comma: Decimal },
}

impl Reading {
    pub fn with(self, mark: Option<DecimalMark>) -> Option<Decimal> {
        match (self, mark) {
            (Self::Clear(value, _), _)
            | (Self::Either { point: value, .. }, Some(DecimalMark::Point))
            | (Self::Either { comma: value, .. }, Some(DecimalMark::Comma)) => Some(value),
            (Self::Either { .. }, None) => None,
        }
    }
}

/// A typed number is read in the typist's language: in English, `1,200` is twelve hundred.
fn as_typed(reading: Reading) -> Decimal {
    match reading {
        Reading::Either { comma, .. } if language().decimal_mark() == ',' => comma,
        Reading::Clear(value, _) | Reading::Either { point: value, .. } => value,
    }
}

/// What to put in a field so that it reads back as this number.
pub fn to_typed(number: Decimal) -> String {
    number.to_string().replace('.', &language().decimal_mark().to_string())
}

/// For files, flags and stored settings, which must read the same in every language: `1,200` is twelve hundred.
pub(super) fn read_plain_number(text: &str) -> Result<Decimal, Message> {
    read_number(text).map(|(Reading::Clear(value, _) | Reading::Either { point: value, .. })| value)
}

pub fn read_typed_number(text: &str) -> Result<Decimal, Message> {
    read_number(text).map(as_typed)
}

/// A typed budget or cost. Many people write a thousand the other way, so `1.000` is never read as 1.
pub fn read_typed_amount(text: &str) -> Result<Decimal, Message> {
    match read_number(text)? {
        reading @ Reading::Either { point, comma } if as_typed(reading) < point.max(comma) => Err(message!(
            "number-ambiguous",
            text = excerpt(text, 40),
            point = to_typed(point),
            comma = to_typed(comma)
        )),
        reading => Ok(as_typed(reading)),
    }
}

/// A typed whole number within a range. Either mark can only group its digits.
pub fn read_typed_count(text: &str, least: u32, most: u32) -> Result<u32, Message> {
    if text.trim().is_empty() {
        return Err(message!("number-missing"));
    }
    let number = read_number(text).ok().map(|reading| match reading {
        Reading::Clear(value, _) => value,
        Reading::Either { point, comma } => point.max(comma),
    });
    let count = number.and_then(|number| u32::try_from(number.to_whole()?).ok());
    count
        .filter(|count| (least..=most).contains(count))
        .ok_or_else(|| message!("number-not-whole", text = excerpt(text, 40), least, most))
}

/// The sign or code that an amount is written with.
pub fn currency_of(amount: &str) -> Option<&'static str> {
    let amount = amount.trim();
    let sign = SIGNS.into_iter().find(|sign| amount.starts_with(sign) || amount.ends_with(sign));
    sign.filter(|_| read_number(amount).is_ok())
}

/// Whether the text before a number ends in a currency, or the text after it starts with one.
pub fn is_beside_currency(before: &str, after: &str) -> bool {
    let (before, after) = (before.trim_end(), after.trim_start_matches([' ', '\u{a0}', '-']));
    let is_whole_word = |rest: Option<char>| rest.is_none_or(|c| !c.is_alphanumeric());
    SIGNS.iter().any(|sign| {
        before.strip_suffix(sign).is_some_and(|rest| is_whole_word(rest.chars().next_back()))
            || after.strip_prefix(sign).is_some_and(|rest| is_whole_word(rest.chars().next()))
    })
}

pub fn read_number(written: &str) -> Result<Reading, Message> {
    let mut text = written.trim();
    if text.is_empty() {
        return Err(message!("number-missing"));
    }
    if text.bytes().all(|byte| byte.is_ascii_digit()) {
        return Decimal::from_digits(text, "", written).map(|value| Reading::Clear(value, None));
    }
    if let Some(bare) =
        SIGNS.iter().find_map(|sign| text.strip_prefix(sign).or_else(|| text.strip_suffix(sign)))
    {
        text = bare.trim();
    }
    if text.starts_with(['-', '−']) && text.contains(|c: char| c.is_ascii_digit()) {
        return Err(message!("number-negative", text = excerpt(written, 40)));
    }
    let text = text.strip_prefix('+').unwrap_or(text);
    // A dash stands for no cents: `400,-`.
    let undashed = text.trim_end_matches(['-', '–', '—']);
    let text = if undashed.ends_with([',', '.']) { undashed } else { text };
    match (read_with(text, '.', ',', written), read_with(text, ',', '.', written)) {
        (Ok(point), Ok(comma)) if point == comma => Ok(Reading::Clear(point, None)),
        (Ok(point), Ok(comma)) => Ok(Reading::Either { point, comma }),
        (Ok(value), Err(_)) => Ok(Reading::Clear(value, Some(DecimalMark::Point))),
        (Err(_), Ok(value)) => Ok(Reading::Clear(value, Some(DecimalMark::Comma))),
        (Err(point), Err(comma)) => Err(if point.id == "number-unreadable" { comma } else { point }),
    }
}

fn read_with(text: &str, mark: char, group: char, written: &str) -> Result<Decimal, Message> {
    let unreadable = || message!("number-unreadable", text = excerpt(written, 40));
    let (digits, exponent) = match text.split_once(['e', 'E']) {
        Some((digits, exponent)) => (digits, exponent.parse::<i8>().map_err(|_| unreadable())?),
        None => (text, 0),
    };
    let (whole, fraction) = digits.split_once(mark).unwrap_or((digits, ""));
    let groups: Vec<_> = whole.split(|c| c == group || GROUP_SPACES.contains(&c)).collect();
    let grouped_well = exponent == 0
        && (1..=3).contains(&groups[0].len())
        && !groups[0].starts_with('0')
        && groups[1..].iter().all(|group| group.len() == 3);
    let whole = groups.concat();
    if (groups.len() > 1 && !grouped_well)
        || whole.len() + fraction.len() == 0
        || !(whole.is_ascii() && fraction.is_ascii())
    {
        return Err(unreadable());
    }
    let zeros = "0".repeat(exponent.unsigned_abs().into());
    let padded = format!("{zeros}{whole}{fraction}{zeros}");
    let (whole, fraction) =
        padded.split_at((zeros.len() + whole.len()).saturating_add_signed(exponent.into()));
    Decimal::from_digits(whole, fraction, written)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn clear(text: &str) -> String {
        read_number(text).unwrap().with(None).unwrap().to_string()
    }

    #[test]
    fn reads_what_can_mean_only_one_thing() {
        for text in
            ["1200.5", "1200,50", "1 200,5 zł", "$1,200.50", "1.200,5", "1'200.50", "1.2005E+3", "120050e-2"]
        {
            assert_eq!(clear(text), "1200.5", "{text}");
        }
        assert_eq!(clear("0,125"), "0.125");
        assert_eq!(clear("1,200,000"), "1200000");
        assert_eq!(clear("1234.567"), "1234.567");
    }

    #[test]
    fn leaves_open_what_can_mean_two() {
        let reading = read_number("1,200").unwrap();
        assert_eq!(reading.with(None), None);
        assert_eq!(reading.with(Some(DecimalMark::Point)), Some(Decimal::whole(1200)));
        assert_eq!(reading.with(Some(DecimalMark::Comma)).unwrap().to_string(), "1.2");
    }

    #[test]
    fn names_why_a_text_is_no_number() {
        for (text, cause) in [
            ("", "number-missing"),
            ("-150", "number-negative"),
            ("ten", "number-unreadable"),
            ("e5", "number-unreadable"),
            ("1 2", "number-unreadable"),
            ("1,2,3", "number-unreadable"),
            ("ż1e1", "number-unreadable"),
            ("1e99", "number-too-large"),
            ("0,0000000001", "number-too-fine"),
        ] {
            assert_eq!(read_number(text).unwrap_err().id, cause, "{text}");
        }
    }
}
