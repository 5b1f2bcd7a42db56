//! The question that several headings share, as in `Question [Project]` or `Question - Project`.

use super::header::Header;
use super::headings::{is_question, is_sentence};
use super::ordinals::Numbered;
use super::prelude::*;
use crate::number::currency_of;

/// A question, and the rest of a heading.
type Cut = (String, String);

/// `Question [Project]` or `Contest!!Project`.
fn bracketed(heading: &str) -> Option<Cut> {
    let in_brackets = || {
        let (inside, mut depth) = (heading.strip_suffix(']')?, 0);
        let start = inside.rfind(|c| {
            depth += i32::from(c == ']') - i32::from(c == '[');
            depth < 0
        })?;
        Some((&inside[..start], &inside[start + 1..]))
    };
    let (stem, label) = heading.split_once("!!").or_else(in_brackets)?;
    Some((stem.trim().to_owned(), label.trim().to_owned())).filter(|(_, label)| !label.is_empty())
}

/// Each way to read a heading as `Question - Project` or the like.
fn dashed(heading: &str) -> Vec<Cut> {
    let cuts = [" - ", " – ", " — ", ": ", "? ", "?/"].into_iter().flat_map(|sign| {
        let cut = move |(at, _): (usize, &str)| {
            (heading[..at + usize::from(sign.starts_with('?'))].trim(), heading[at + sign.len()..].trim())
        };
        heading.match_indices(sign).map(cut)
    });
    cuts.filter(|(_, label)| !label.is_empty() && !label.starts_with("- ") && currency_of(label).is_none())
        .map(|(stem, label)| (stem.to_owned(), label.to_owned()))
        .collect()
}

/// Skips what a form adds to another column's heading, such as a quiz's `Question [Score]`.
pub fn skip_annotations(columns: &mut [SheetColumn]) {
    let headings: HashSet<_> = columns.iter().map(|column| column.heading.clone()).collect();
    let annotates = |note: &str, other: &str| headings.contains(other) && Word::Annotation.has(&fold(note));
    for column in columns {
        let mut cuts = dashed(&column.heading).into_iter().chain(bracketed(&column.heading));
        if cuts.any(|(first, last)| annotates(&first, &last) || annotates(&last, &first)) {
            column.role = Some(Role::Skip);
        }
    }
}

/// Takes a cut if another heading has the same question, or if it leaves a listed project's name.
fn cut(columns: &mut [SheetColumn], roster: &Roster, cuts: impl Fn(&str) -> Vec<Cut>) {
    let knows = |label: &str| roster.knows(label);
    let is_open = |column: &&mut SheetColumn| {
        column.role.is_none_or(Role::holds_votes) && column.stem.is_none() && !knows(&column.heading)
    };
    let open =
        Vec::from_iter(columns.iter_mut().filter(is_open).map(|column| (cuts(&column.heading), column)));
    let times = counts(open.iter().flat_map(|(cuts, _)| cuts).map(|(stem, _)| stem.clone()));
    for (cuts, column) in open {
        let best = cuts
            .into_iter()
            .filter(|(stem, label)| times[stem] > 1 || (knows(label) && column.could_hold_marks()))
            .max_by_key(|(stem, label)| (knows(label), stem.ends_with('?'), std::cmp::Reverse(stem.len())));
        if let Some((stem, label)) = best {
            column.label = if knows(&label) { label } else { label.trim_end_matches([' ', '?']).to_owned() };
            column.stem = Some(stem);
        }
    }
}

pub fn find_bracketed(columns: &mut [SheetColumn], roster: &Roster) {
    cut(columns, roster, |heading| Vec::from_iter(bracketed(heading)));
}

/// Those that a title over the columns or a dash gives. They are looked for only among the columns that may be votes.
pub fn find_others(columns: &mut [SheetColumn], header: &Header, roster: &Roster) {
    for (column, band) in columns.iter_mut().zip(&header.bands) {
        let is_part =
            column.could_hold_marks() || column.labels.len() == 1 || Numbered::of(&column.heading).is_some();
        if column.role.is_none_or(Role::holds_votes) && column.stem.is_none() && is_part {
            column.stem = band.map(String::from);
        }
    }
    // Beside plain names, "Park - north" and "Park - south" are names too.
    let has_plain_names = columns.iter().any(|column| {
        let heading = &column.heading;
        column.role.is_none()
            && column.has_marks
            && column.stem.is_none()
            && dashed(heading).is_empty()
            && !(is_sentence(heading) || Word::AboutVoter.is_in(heading) || Word::Formality.is_in(heading))
    });
    cut(columns, roster, |heading| {
        let mut cuts = dashed(heading);
        cuts.retain(|(stem, label)| !has_plain_names || is_question(stem) || roster.knows(label));
        cuts
    });
}
