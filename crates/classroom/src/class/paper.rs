//! A paper ballot as the teacher types it: `7 ACF`, or `7 A5 C2` for points. The number may be left out.

use super::{BallotMarks, MOST_POINTS, Poll};
use formats::{letters, read_typed_count};
use i18n::{Message, excerpt, message};
use model::election::BallotKind;

const HIGHEST_NUMBER: u32 = 9999;

/// Gives the ballot's number, or 0, and its marks. A dash is a blank ballot.
pub fn read(poll: &Poll, typed: &str) -> Result<(u32, BallotMarks), Message> {
    let typed = typed.trim();
    let (digits, rest) = typed.split_at(typed.find(|c: char| !c.is_ascii_digit()).unwrap_or(typed.len()));
    let number = if digits.is_empty() { 0 } else { read_typed_count(digits, 1, HIGHEST_NUMBER)? };
    let signs: Vec<_> = rest.chars().filter(|c| !c.is_whitespace() && !",;:.>".contains(*c)).collect();
    let mut marks = vec![0; poll.ideas.len()];
    match signs[..] {
        [] => return Err(message!("paper-empty")),
        ['-'] => return Ok((number, marks)),
        _ => {}
    }
    let (mut signs, mut seen) =
        (signs.into_iter().filter(|&sign| sign != '=' || poll.kind != BallotKind::Score), Vec::new());
    while let Some(sign) = signs.next() {
        let letter = excerpt(&sign.to_uppercase().to_string(), 2);
        let unknown = || message!("paper-letter", letter = &letter, last = letters(poll.ideas.len() - 1));
        let idea = (0..poll.ideas.len()).find(|&idea| letters(idea) == letter).ok_or_else(unknown)?;
        if seen.contains(&idea) {
            return Err(message!("paper-letter-twice", letter));
        }
        seen.push(idea);
        marks[idea] = match poll.kind {
            BallotKind::Approval => 1,
            BallotKind::Ranked => seen.len() as u8,
            BallotKind::Score => {
                let points = signs
                    .next()
                    .and_then(|digit| digit.to_digit(10))
                    .filter(|&points| points <= MOST_POINTS.into());
                points.ok_or(message!("paper-points", letter, most = u32::from(MOST_POINTS)))? as u8
            }
        };
    }
    Ok((number, marks))
}
