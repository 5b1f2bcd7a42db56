//! Numbers as letters and digits that people can copy: Crockford's base 32, the lowest place first.

use dashu_base::DivRem;
use dashu_int::UBig;

/// No letter in it looks like a digit.
const SYMBOLS: &[u8; 32] = b"0123456789ABCDEFGHJKMNPQRSTVWXYZ";
pub const DASHES: &str = "-–—";

pub fn of_number(mut number: UBig, length: usize) -> Vec<u8> {
    let next = |_| {
        let (rest, symbol) = std::mem::take(&mut number).div_rem(32u8);
        number = rest;
        symbol
    };
    (0..length).map(next).collect()
}

pub fn to_number(symbols: &[u8]) -> UBig {
    symbols.iter().rev().fold(UBig::ZERO, |number, &symbol| number * 32u8 + symbol)
}

pub fn to_text(symbols: &[u8]) -> String {
    symbols.iter().map(|&symbol| char::from(SYMBOLS[usize::from(symbol)])).collect()
}

pub fn in_fours(symbols: &[u8]) -> String {
    Vec::from_iter(symbols.chunks(4).map(to_text)).join("-")
}

/// Skips spaces and dashes, and forgives O for 0 and I or L for 1. The error is a letter that is no symbol.
pub fn read(typed: &str) -> Result<Vec<u8>, char> {
    let symbol = |letter: char| {
        let meant = match letter.to_ascii_uppercase() {
            'O' => '0',
            'I' | 'L' => '1',
            other => other,
        };
        SYMBOLS.iter().position(|&symbol| char::from(symbol) == meant).map(|place| place as u8).ok_or(letter)
    };
    typed.chars().filter(|letter| !letter.is_whitespace() && !DASHES.contains(*letter)).map(symbol).collect()
}
