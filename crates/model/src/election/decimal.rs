//! Numbers as people write them: up to 18 digits before the decimal mark and 9 after.

use std::fmt;
use std::iter::Sum;
use std::ops::{Add, AddAssign, Mul};
use std::str::FromStr;

use dashu_ratio::RBig;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::Amount;
use i18n::{Message, excerpt, message};

const WHOLE_DIGITS: usize = 18;
const PLACES: usize = 9;

/// A number that is zero or more, held exactly in billionths.
///
/// The largest input is under 10²⁷ billionths, so a sum over all 10⁷ ballots still fits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(type = "string", rename = "Amount"))]
pub struct Decimal(u128);

impl Decimal {
    pub const ZERO: Self = Self(0);
    pub const ONE: Self = Self(1_000_000_000);

    pub const fn whole(number: u64) -> Self {
        Self(number as u128 * Self::ONE.0)
    }

    pub const fn from_billionths(billionths: u128) -> Self {
        Self(billionths)
    }

    pub const fn billionths(self) -> u128 {
        self.0
    }

    /// For showing only. Rounding the result to fewer places gives what rounding `exact` would.
    pub fn floor_of(exact: &RBig) -> Self {
        let billionths = exact.numerator() * Self::ONE.0 / exact.denominator();
        Self(u128::try_from(billionths).unwrap_or(u128::MAX))
    }

    /// For showing only.
    pub fn near(number: f64) -> Self {
        Self((number * 1e9).round() as u128)
    }

    pub fn exact(self) -> RBig {
        RBig::from_parts(self.0.into(), Self::ONE.0.into())
    }

    pub fn approximate(self) -> f64 {
        self.0 as f64 / 1e9
    }

    /// Whether it could have been written within the limit on digits.
    pub fn is_writable(self) -> bool {
        self.0 < 10u128.pow((WHOLE_DIGITS + PLACES) as u32)
    }

    /// Refuses a number that is past the limit on digits, as reading it would.
    pub fn check_writable(self) -> Result<Self, Message> {
        if self.is_writable() { Ok(self) } else { Err(too_large(&self.to_string())) }
    }

    pub fn is_zero(self) -> bool {
        self.0 == 0
    }

    pub fn is_whole(self) -> bool {
        self.0.is_multiple_of(Self::ONE.0)
    }

    pub fn to_whole(self) -> Option<u64> {
        u64::try_from(self.0 / Self::ONE.0).ok().filter(|_| self.is_whole())
    }

    /// For showing only: this as a part of `whole`, rounded down. A part of nothing is 0.
    pub fn part_of(self, whole: Self) -> Self {
        if whole.is_zero() { Self::ZERO } else { Self::floor_of(&(self.exact() / whole.exact())) }
    }

    pub fn saturating_sub(self, other: Self) -> Self {
        Self(self.0.saturating_sub(other.0))
    }

    /// Reads the digits on each side of the mark. `written` is the text to quote in a refusal.
    pub fn from_digits(whole: &str, fraction: &str, written: &str) -> Result<Self, Message> {
        let digits = || whole.bytes().chain(fraction.bytes());
        if digits().next().is_none() || !digits().all(|digit| digit.is_ascii_digit()) {
            return Err(message!("number-unreadable", text = excerpt(written, 40)));
        }
        let (whole, fraction) = (whole.trim_start_matches('0'), fraction.trim_end_matches('0'));
        if whole.len() > WHOLE_DIGITS {
            return Err(too_large(written));
        }
        if fraction.len() > PLACES {
            return Err(message!("number-too-fine", text = excerpt(written, 40), limit = PLACES));
        }
        let value =
            whole.bytes().chain(fraction.bytes()).fold(0, |sum, digit| sum * 10 + u128::from(digit - b'0'));
        Ok(Self(value * 10u128.pow((PLACES - fraction.len()) as u32)))
    }
}

fn too_large(written: &str) -> Message {
    message!("number-too-large", text = excerpt(written, 40), limit = WHOLE_DIGITS)
}

impl FromStr for Decimal {
    type Err = Message;

    /// Reads the plain form, such as `1200.5`. `formats::number` reads the others.
    fn from_str(text: &str) -> Result<Self, Message> {
        let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
        Self::from_digits(whole, fraction, text)
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}", self.0 / Self::ONE.0)?;
        match self.0 % Self::ONE.0 {
            0 => Ok(()),
            fraction => write!(out, ".{}", format!("{fraction:09}").trim_end_matches('0')),
        }
    }
}

impl From<u32> for Decimal {
    fn from(count: u32) -> Self {
        Self::whole(count.into())
    }
}

impl Add for Decimal {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl AddAssign for Decimal {
    fn add_assign(&mut self, other: Self) {
        self.0 += other.0;
    }
}

impl Mul<u32> for Decimal {
    type Output = Self;

    fn mul(self, times: u32) -> Self {
        Self(self.0 * u128::from(times))
    }
}

impl Sum for Decimal {
    fn sum<I: Iterator<Item = Self>>(numbers: I) -> Self {
        numbers.fold(Self::ZERO, Add::add)
    }
}

/// In JSON it is a fraction like every other amount; between the page and the worker, a plain integer.
impl Serialize for Decimal {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        if out.is_human_readable() { Amount(self.exact()).serialize(out) } else { self.0.serialize(out) }
    }
}

impl<'de> Deserialize<'de> for Decimal {
    fn deserialize<D: Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
        if !source.is_human_readable() {
            return u128::deserialize(source).map(Self);
        }
        let Amount(exact) = Amount::deserialize(source)?;
        Some(Self::floor_of(&exact)).filter(|decimal| decimal.exact() == exact).ok_or_else(|| {
            de::Error::custom(message!("number-too-fine", text = exact.to_string(), limit = PLACES))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_and_writes_exactly() {
        for text in ["0", "0.1", "1200.05", "999999999999999999.999999999"] {
            assert_eq!(text.parse::<Decimal>().unwrap().to_string(), text);
        }
        assert_eq!("007.500000000000".parse::<Decimal>().unwrap().to_string(), "7.5");
    }

    #[test]
    fn refuses_what_is_past_the_limits() {
        let refusal = |text: &str| text.parse::<Decimal>().unwrap_err().id;
        assert_eq!(refusal("1000000000000000000"), "number-too-large");
        assert_eq!(refusal("0.0000000001"), "number-too-fine");
        for text in ["", ".", "1.2.3", "NaN", "٣"] {
            assert_eq!(refusal(text), "number-unreadable");
        }
    }
}
