//! Finds the projects in a list such as `Trees, shrubs and flowers, Mural`, where a name may hold a separator.

use super::prelude::*;
use crate::number::is_beside_currency;

/// A name in a list.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Label<'a> {
    pub text: &'a str,
    /// The separator before it.
    pub after: Option<char>,
    pub is_known: bool,
    start: usize,
}

impl<'a> Label<'a> {
    /// `part` is a slice of `list`. An empty one is no label.
    fn within(list: &str, part: &'a str, after: Option<char>) -> Option<Self> {
        let text = part.trim();
        (!text.is_empty()).then(|| Self { text, after, is_known: false, start: offset_in(list, text) })
    }
}

/// Where a slice of a text starts.
pub fn offset_in(text: &str, part: &str) -> usize {
    part.as_ptr().addr() - text.as_ptr().addr()
}

/// Cuts at each separator, but not within brackets, as in `Pool ($1,400)`, or within a price.
pub fn pieces(text: &str) -> Vec<Label<'_>> {
    cut(text, |_| true)
}

/// Like [`pieces`], but only at the separators that `cuts` accepts.
pub fn cut(text: &str, cuts: impl Fn(char) -> bool) -> Vec<Label<'_>> {
    let is_array =
        (text.starts_with('[') && text.ends_with(']')) || (text.starts_with('{') && text.ends_with('}'));
    if is_array && text.matches(['[', '{']).count() == 1 {
        return items(text);
    }
    let is_balanced = text.matches('(').count() == text.matches(')').count();
    let (mut pieces, mut start, mut after, mut depth) = (Vec::new(), 0, None, 0);

    for (at, c) in text.char_indices() {
        match c {
            '(' if is_balanced => depth += 1,
            ')' if is_balanced => depth -= 1,
            ',' if is_within_amount(text, at) => {}
            ',' | ';' | '|' | '\n' | '>' | '=' if depth <= 0 && cuts(c) => {
                pieces.extend(Label::within(text, &text[start..at], after));
                (start, after) = (at + 1, Some(c));
            }
            _ => {}
        }
    }
    pieces.extend(Label::within(text, &text[start..], after));
    pieces
}

/// The names in a program's list, such as `["Pool", "Trees, shrubs"]`.
fn items(text: &str) -> Vec<Label<'_>> {
    let (mut items, mut rest) = (Vec::new(), &text[1..text.len() - 1]);
    loop {
        rest = rest.trim_start_matches([',', ' ']);
        let quoted = ['"', '\''].into_iter().find_map(|quote| rest.strip_prefix(quote)?.split_once(quote));
        let (name, after) = match quoted {
            Some(quoted) => quoted,
            None if rest.is_empty() => return items,
            None => rest.split_once(',').unwrap_or((rest, "")),
        };
        items.extend(Label::within(text, name, (!items.is_empty()).then_some(',')));
        rest = after;
    }
}

/// Whether the comma at this place is part of an amount with a currency, as in `£12,000` or `7,50 zł`.
fn is_within_amount(text: &str, comma: usize) -> bool {
    let is_digit = |c: char| c.is_ascii_digit();
    let is_part = |c: char| is_digit(c) || matches!(c, ',' | '.');
    let (before, after) = (&text[..comma], &text[comma + 1..]);
    before.ends_with(is_digit)
        && after.starts_with(|c| is_digit(c) || c == '-')
        && is_beside_currency(before.trim_end_matches(is_part), after.trim_start_matches(is_part))
}

/// The names in a list, with those that the roster knows kept whole.
pub fn labels<'a>(text: &'a str, roster: &Roster) -> Vec<Label<'a>> {
    joined(text, pieces(text), roster).0
}

/// Joins pieces into known names so that the fewest are left unknown. Also tells if that can be done in two ways.
pub fn joined<'a>(text: &'a str, pieces: Vec<Label<'a>>, roster: &Roster) -> (Vec<Label<'a>>, bool) {
    let known_name = |first: usize, last: usize| {
        let (start, end) = (pieces[first].start, pieces[last].start + pieces[last].text.len());
        // A name such as `<b>` ends in a separator.
        let ends = [end, end + usize::from(text[end..].starts_with(['>', '=']))];
        let starts = [start, start - usize::from(text[..start].ends_with(['>', '=']))];
        let wider = starts.into_iter().flat_map(|start| ends.map(|end| &text[start..end]));
        let wider = wider.filter(|span| span.len() > end - start);
        [&text[start..end]].into_iter().chain(wider).find(|span| roster.knows(span))
    };
    // For the pieces from each place on: the fewest unknown, the ways to get that, and the first label's end.
    let mut best = vec![(0, 1u8, 0, None); pieces.len() + 1];
    for first in (0..pieces.len()).rev() {
        best[first] = (best[first + 1].0 + 1, best[first + 1].1, first + 1, None);
        for last in first..pieces.len().min(first + roster.most_pieces) {
            let Some(name) = known_name(first, last) else { continue };
            let (unknown, ways, ..) = best[last + 1];
            if unknown <= best[first].0 {
                let earlier_ways = if unknown == best[first].0 { best[first].1 } else { 0 };
                best[first] = (unknown, ways.saturating_add(earlier_ways), last + 1, Some(name));
            }
        }
    }
    let (mut labels, mut at) = (Vec::new(), 0);
    while at < pieces.len() {
        let (.., next, name) = best[at];
        labels.push(Label { text: name.unwrap_or(pieces[at].text), is_known: name.is_some(), ..pieces[at] });
        at = next;
    }
    (labels, best[0].0 == 0 && best[0].1 > 1)
}

/// Whether most of a text is names of projects.
pub fn is_mostly_known(text: &str, roster: &Roster) -> bool {
    let labels = labels(text, roster);
    !labels.is_empty() && 2 * labels.iter().filter(|label| label.is_known).count() >= labels.len()
}

/// Reads `A=5, B=2.5` as names and numbers. `None` if the text has another form.
pub fn scores(text: &str) -> Option<Vec<(&str, &str)>> {
    let mut parts = text.trim_end_matches([',', ';', ' ']).split('=').peekable();
    let (mut scores, mut name) = (Vec::new(), parts.next()?);
    while let Some(part) = parts.next() {
        let (number, next) = match parts.peek() {
            Some(_) => part
                .split_once(';')
                .or_else(|| part.split_once(", ").filter(|(number, _)| is_number(number)))
                .or_else(|| part.split_once(','))?,
            None => (part, ""),
        };
        scores.push((name.trim(), number.trim()));
        name = next;
    }
    let are_scores = scores.iter().all(|(name, number)| !name.is_empty() && is_number(number));
    (are_scores && !scores.is_empty()).then_some(scores)
}
