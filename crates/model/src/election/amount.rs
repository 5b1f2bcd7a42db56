//! Exact fractions, as the transcript writes them.

use std::ops::Deref;

use dashu_base::UnsignedAbs;
use dashu_int::UBig;
use dashu_ratio::RBig;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use i18n::{excerpt, message};

/// An exact amount, zero or more. As text it is a whole number or a reduced fraction, such as `100/33`.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(type = "string"))]
pub struct Amount(pub RBig);

impl Deref for Amount {
    type Target = RBig;

    fn deref(&self) -> &RBig {
        &self.0
    }
}

/// An amount as the bytes of its numerator and denominator, which is how it goes from a worker to the page.
///
/// A city's amounts have thousands of digits. Reading this does no arithmetic, so the page pays only for
/// the amounts that it unpacks.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PackedAmount {
    #[serde(with = "serde_bytes")]
    numerator: Box<[u8]>,
    #[serde(with = "serde_bytes")]
    denominator: Box<[u8]>,
}

impl PackedAmount {
    pub fn new(amount: &RBig) -> Self {
        Self {
            numerator: amount.numerator().unsigned_abs().to_le_bytes(),
            denominator: amount.denominator().to_le_bytes(),
        }
    }

    pub fn unpack(&self) -> Amount {
        let [numerator, denominator] =
            [&self.numerator, &self.denominator].map(|bytes| UBig::from_le_bytes(bytes));
        Amount(RBig::from_parts(numerator.into(), denominator))
    }
}

impl Serialize for Amount {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        if out.is_human_readable() {
            out.collect_str(&self.0)
        } else {
            PackedAmount::new(self).serialize(out)
        }
    }
}

impl<'de> Deserialize<'de> for Amount {
    fn deserialize<D: Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
        if !source.is_human_readable() {
            return PackedAmount::deserialize(source).map(|packed| packed.unpack());
        }
        let text = String::deserialize(source)?;
        let whole =
            |digits: &str| digits.parse::<UBig>().ok().filter(|_| digits.bytes().all(|b| b.is_ascii_digit()));
        let (above, below) = text.split_once('/').unwrap_or((&text, "1"));
        match (whole(above), whole(below)) {
            (Some(above), Some(below)) if !below.is_zero() => Ok(Self(RBig::from_parts(above.into(), below))),
            _ => Err(de::Error::custom(message!("amount-unreadable", text = excerpt(&text, 40)))),
        }
    }
}
