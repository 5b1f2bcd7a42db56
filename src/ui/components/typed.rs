//! Checks that many typed fields share.

use crate::ui::prelude::*;

pub fn unless_blank<Value>(
    text: &str,
    read: impl Fn(&str) -> Result<Value, Message>,
) -> Result<Option<Value>, Message> {
    (!text.trim().is_empty()).then(|| read(text)).transpose()
}

pub fn above_zero(number: Decimal) -> Result<Decimal, Message> {
    if number.is_zero() { Err(message!("number-zero")) } else { Ok(number) }
}
