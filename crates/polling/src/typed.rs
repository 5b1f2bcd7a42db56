//! A paper ballot as the organiser types it: `7 ACF`, or `7 A5 C2` for points.

use crate::{BallotMarks, MOST_POINTS, MOST_TICKETS, Poll};
use formats::{letters, read_typed_count};
use i18n::{Message, excerpt, message};
use model::election::BallotKind;

/// Gives the ballot's number, or 0, and its marks. A dash is a blank ballot.
pub fn read(poll: &Poll, typed: &str) -> Result<(u32, BallotMarks), Message> {
    let typed = typed.trim();
    let (digits, rest) = typed.split_at(typed.find(|c: char| !c.is_ascii_digit()).unwrap_or(typed.len()));
    let number = if digits.is_empty() { 0 } else { read_typed_count(digits, 1, MOST_TICKETS)? };
    let mut marks = vec![0; poll.ideas.len()];
    let is_filler =
        |c: char| c.is_whitespace() || ",;:.>".contains(c) || (c == '=' && poll.kind == BallotKind::Score);
    let (mut rest, mut seen) = (rest.trim_matches(is_filler), Vec::new());
    match rest {
        "" => return Err(message!("paper-empty")),
        "-" => return Ok((number, marks)),
        _ => {}
    }
    while let Some(first) = rest.chars().next() {
        // Past Z an idea has two letters, so the ideas must be typed apart.
        let run = rest.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(rest.len());
        let (sign, after) = rest.split_at(first.len_utf8().max(if poll.ideas.len() > 26 { run } else { 0 }));
        rest = after.trim_start_matches(is_filler);
        let letter = excerpt(&sign.to_uppercase(), 3);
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
                let points = rest
                    .get(..1)
                    .and_then(|digit| digit.parse().ok())
                    .filter(|&points| points <= MOST_POINTS);
                let points = points.ok_or(message!("paper-points", letter, most = u32::from(MOST_POINTS)))?;
                rest = rest[1..].trim_start_matches(is_filler);
                points
            }
        };
    }
    Ok((number, marks))
}
