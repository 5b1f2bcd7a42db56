//! A ballot as a short code, which a phone shows and the teacher takes in. It is for a vote without tickets.
//!
//! Its symbols are, in order: four random ones, so that two like ballots differ; the marks; three
//! that come from the vote; and two that check all the others.

use crate::symbols::{self, DASHES};
use crate::{BallotMarks, Poll, random};
use i18n::{Message, message};

const RANDOM: usize = 4;
const OF_POLL: usize = 3;
const CHECKING: usize = 2;
/// A prime that two symbols can hold. No one wrong symbol, and no swap of neighbours, keeps the remainder.
const MODULUS: u32 = 1021;

fn length_of_marks(poll: &Poll) -> usize {
    poll.bits_of_marks().div_ceil(5)
}

fn remainder(symbols: &[u8]) -> u32 {
    symbols.iter().fold(0, |rest, &symbol| (32 * rest + u32::from(symbol)) % MODULUS)
}

/// Shifting the marks by the random symbols keeps like ballots from looking alike. A second shift undoes it.
fn shifted(marks: &[u8], random: &[u8]) -> Vec<u8> {
    marks.iter().zip(random.iter().cycle()).map(|(symbol, shift)| symbol ^ shift).collect()
}

pub fn write(poll: &Poll, marks: &BallotMarks) -> String {
    let mut code = Vec::from(random::<RANDOM>().map(|byte| byte % 32));
    code.extend(shifted(&symbols::of_number(poll.pack(marks), length_of_marks(poll)), &code));
    code.extend(&poll.fingerprint()[..OF_POLL]);
    let check = (MODULUS - remainder(&[&code[..], &[0; CHECKING]].concat())) % MODULUS;
    code.extend([(check / 32) as u8, (check % 32) as u8]);
    symbols::in_fours(&code)
}

/// Gives the marks, and the code as the phone wrote it.
pub fn read(poll: &Poll, typed: &str) -> Result<(BallotMarks, String), Message> {
    let code = symbols::read(typed).map_err(|_| message!("code-slip"))?;
    let length = RANDOM + length_of_marks(poll) + OF_POLL + CHECKING;
    let is_some_code = code.len() > RANDOM + OF_POLL + CHECKING && remainder(&code) == 0;
    match code.len() == length {
        false if !is_some_code => return Err(message!("code-length", found = code.len(), length)),
        true if !is_some_code => return Err(message!("code-slip")),
        true if code[..length - CHECKING].ends_with(&poll.fingerprint()[..OF_POLL]) => {}
        _ => return Err(message!("code-other-vote")),
    }
    let packed = symbols::to_number(&shifted(&code[RANDOM..length - OF_POLL - CHECKING], &code[..RANDOM]));
    Ok((poll.unpack(packed).ok_or(message!("code-slip"))?, symbols::in_fours(&code)))
}

/// The codes in a pasted text, each with its line. They may have names beside them, and spaces within and between them.
/// What looks like a code with a slip is given too, and so is a line with none, so that each can be refused.
pub fn find(poll: &Poll, text: &str) -> Vec<(usize, String)> {
    let length = RANDOM + length_of_marks(poll) + OF_POLL + CHECKING;
    let size =
        |words: &[&str]| words.iter().flat_map(|word| word.chars()).filter(|c| c.is_alphanumeric()).count();
    let mut codes = Vec::new();
    for (number, line) in (1..).zip(text.lines().map(str::trim)).filter(|(_, line)| !line.is_empty()) {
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
            codes.extend(taken.map(|count| (number, rest[..count].join(" "))));
            rest = &rest[taken.unwrap_or(1)..];
        }
        codes.extend((codes.len() == found_before).then(|| (number, line.to_owned())));
    }
    codes
}
