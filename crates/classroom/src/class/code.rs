//! A ballot as a short code, which a phone shows and the teacher takes in.
//!
//! Its symbols are, in order: four random ones, so that two like ballots differ; the marks; three
//! that come from the vote; and two that check all the others.

use dashu_base::DivRem;
use dashu_int::UBig;
use sha2::{Digest, Sha256};

use super::{BallotMarks, Poll};
use i18n::{Message, excerpt, message};

/// Crockford's base 32, which has no letter that looks like a digit.
const SYMBOLS: &[u8; 32] = b"0123456789ABCDEFGHJKMNPQRSTVWXYZ";
const DASHES: &str = "-–—";
const RANDOM: usize = 4;
const OF_POLL: usize = 3;
const CHECKING: usize = 2;
/// A prime that two symbols can hold. No one wrong symbol, and no swap of neighbours, keeps the remainder.
const MODULUS: u32 = 1021;

fn symbols(mut number: UBig, length: usize) -> Vec<u8> {
    let next = |_| {
        let (rest, symbol) = std::mem::take(&mut number).div_rem(32u8);
        number = rest;
        symbol
    };
    (0..length).map(next).collect()
}

fn length_of_marks(poll: &Poll) -> usize {
    let ballots = UBig::from(poll.highest_mark() + 1).pow(poll.ideas.len());
    (1..).find(|&length| UBig::from(32u8).pow(length) >= ballots).unwrap_or(1)
}

fn of_vote(poll: &Poll) -> Vec<u8> {
    let digest = Sha256::digest(postcard::to_allocvec(poll).unwrap_or_default());
    digest[..OF_POLL].iter().map(|byte| byte % 32).collect()
}

fn remainder(symbols: &[u8]) -> u32 {
    symbols.iter().fold(0, |rest, &symbol| (32 * rest + u32::from(symbol)) % MODULUS)
}

fn written(symbols: &[u8]) -> String {
    let group = |group: &[u8]| {
        group.iter().map(|&symbol| char::from(SYMBOLS[usize::from(symbol)])).collect::<String>()
    };
    symbols.chunks(4).map(group).collect::<Vec<_>>().join("-")
}

pub fn write(poll: &Poll, marks: &BallotMarks, random: u32) -> String {
    let number =
        marks.iter().rev().fold(UBig::ZERO, |number, &mark| number * (poll.highest_mark() + 1) + mark);
    let mut code = symbols(random.into(), RANDOM);
    // Shifting the marks by the random symbols keeps like ballots from looking alike on the projector.
    let shifted = symbols(number, length_of_marks(poll))
        .into_iter()
        .enumerate()
        .map(|(at, symbol)| symbol ^ code[at % RANDOM]);
    code.extend(shifted.collect::<Vec<_>>());
    code.extend(of_vote(poll));
    let check = (MODULUS - remainder(&[&code[..], &[0; CHECKING]].concat())) % MODULUS;
    code.extend([(check / 32) as u8, (check % 32) as u8]);
    written(&code)
}

/// Gives the marks, and the code as the phone wrote it.
pub fn read(poll: &Poll, typed: &str) -> Result<(BallotMarks, String), Message> {
    let symbol = |letter: char| {
        let meant = match letter.to_ascii_uppercase() {
            'O' => '0',
            'I' | 'L' => '1',
            other => other,
        };
        let place = SYMBOLS.iter().position(|&symbol| char::from(symbol) == meant);
        place
            .map(|place| place as u8)
            .ok_or_else(|| message!("code-letter", letter = excerpt(&letter.to_string(), 1)))
    };
    let letters = typed.chars().filter(|letter| !letter.is_whitespace() && !DASHES.contains(*letter));
    let code: Vec<u8> = letters.map(symbol).collect::<Result<_, _>>()?;
    let length = RANDOM + length_of_marks(poll) + OF_POLL + CHECKING;
    let is_some_code = code.len() > RANDOM + OF_POLL + CHECKING && remainder(&code) == 0;
    match code.len() == length {
        false if !is_some_code => return Err(message!("code-length", found = code.len(), length)),
        true if !is_some_code => return Err(message!("code-slip")),
        true if code[..length - CHECKING].ends_with(&of_vote(poll)) => {}
        _ => return Err(message!("code-other-vote")),
    }
    let shifted = code[RANDOM..length - OF_POLL - CHECKING].iter().enumerate().rev();
    let mut number =
        shifted.fold(UBig::ZERO, |number, (at, symbol)| number * 32u8 + (symbol ^ code[at % RANDOM]));
    let mut marks = BallotMarks::new();
    for _ in &poll.ideas {
        let (rest, mark) = number.div_rem(poll.highest_mark() + 1);
        number = rest;
        marks.push(mark);
    }
    if number.is_zero() { Ok((marks, written(&code))) } else { Err(message!("code-slip")) }
}

/// The codes in a pasted text, which may have names beside them, and spaces within and between them.
/// What looks like a code with a slip is given too, and so is a line with none, so that each can be refused.
pub fn find(poll: &Poll, text: &str) -> Vec<String> {
    let length = RANDOM + length_of_marks(poll) + OF_POLL + CHECKING;
    let size =
        |words: &[&str]| words.iter().flat_map(|word| word.chars()).filter(|c| c.is_alphanumeric()).count();
    let mut codes = Vec::new();
    for line in text.split(['\n', '\r']).map(str::trim).filter(|line| !line.is_empty()) {
        let words = line.split(|c: char| !c.is_alphanumeric() && !DASHES.contains(c));
        let (words, found_before) = (Vec::from_iter(words.filter(|word| size(&[word]) > 0)), codes.len());
        let mut rest = &words[..];
        while let Some(&first) = rest.first() {
            let fitting = (1..=rest.len().min(length)).find(|&count| size(&rest[..count]) == length);
            let count = fitting.filter(|&count| read(poll, &rest[..count].concat()).is_ok());
            let has_digit = |words: &[&str]| words.concat().contains(|c: char| c.is_ascii_digit());
            let in_fours = fitting.filter(|&count| {
                rest[..count - 1].iter().all(|word| word.len() == 4) && has_digit(&rest[..count])
            });
            let taken =
                count.or(in_fours).or((first.matches(|c| DASHES.contains(c)).count() > 1).then_some(1));
            codes.extend(taken.map(|count| rest[..count].join(" ")));
            rest = &rest[taken.unwrap_or(1)..];
        }
        codes.extend((codes.len() == found_before).then(|| line.to_owned()));
    }
    codes
}
