//! Ballots that name their projects: `A, B` or `A > B = C` or `A=5, B=3`, typed or in a cell.

use super::commas;
use super::labels::{Label, cut, joined, scores};
use super::prelude::*;

/// A list, and its line.
pub type List<'a> = (usize, &'a str);

/// Gives each ballot the marks in its text. Those of a plain list are its places, in case it is a ranking.
/// `is_one_cell` tells whether a comma may as well be part of a name.
pub fn read(
    mut ballots: Vec<RawBallot>,
    texts: &[impl AsRef<str>],
    is_one_cell: bool,
    import: &mut Import,
) -> ReadBallots {
    let lists = Vec::from_iter(ballots.iter().zip(texts).map(|(ballot, text)| (ballot.line, text.as_ref())));
    let is_typed = import.preview.layout == Some(Layout::Typed);
    let filled = || lists.iter().filter(|(_, text)| !text.is_empty());
    let has_between = |sign: char| {
        let parts = |text| labels(text, &import.roster).iter().any(|label| label.after == Some(sign));
        filled().any(|(_, text)| text.contains(sign) && parts(text))
    };
    // A form's labels may hold a `=` or `>` that means nothing.
    let has_signs = is_typed || import.roster.is_listed || filled().any(|(_, text)| text.contains(" > "));
    let has_order = has_signs && has_between('>');
    if !has_order && has_between('=') && filled().any(|(_, text)| scores(text).is_some()) {
        return read_scores(ballots, &lists, import);
    }
    let is_ranked = has_order || (has_signs && has_between('='));
    let ends_in_semicolon = filled().any(|(_, text)| text.ends_with(';'));
    // Where semicolons or `>` part the names, a comma is first taken to be within one.
    let has_commas_only = !is_ranked && !ends_in_semicolon && !has_between(';');
    let mut rival_name = None;
    if has_commas_only && !import.roster.is_listed {
        let commas::Names { certain, possible } = commas::names(&lists);
        let is_joined = import.hints.assumes(Assumption::JoinedNames);
        rival_name =
            possible.keys().find(|name| is_one_cell && !is_joined && !certain.contains_key(*name)).cloned();
        for (name, line) in if is_joined { possible } else { certain } {
            import.project_named(&name, line)?;
            import.note(message!("notice-name-with-comma", name = excerpt(&name, 60)));
        }
    }

    let mut first_with = HashMap::new();
    for (at, &(line, text)) in lists.iter().enumerate() {
        let first = *first_with.entry(text).or_insert(at);
        if first < at {
            ballots[at].marks = ballots[first].marks.clone();
            continue;
        }
        let ambiguous = || Refusal::at(line, message!("list-ambiguous", text = excerpt(text, 60)));
        let mut place = 0;
        for label in split(text, has_commas_only, has_signs, &import.roster).ok_or_else(ambiguous)? {
            if is_ranked && place > 0 && !matches!(label.after, Some('>' | '=')) {
                return Err(Refusal::at(line, message!("list-mixed", text = excerpt(text, 60))));
            }
            place += u64::from(place == 0 || label.after != Some('='));
            ballots[at].mark(import.project_named(label.text, line)?, Decimal::whole(place));
        }
    }
    let notation = if is_ranked { Notation::Ranks } else { Notation::Lists };
    Ok(RawProfile { ballots, notation, rival_name })
}

/// `None` if the list can be read in two ways.
fn split<'a>(text: &'a str, at_commas: bool, at_signs: bool, roster: &Roster) -> Option<Vec<Label<'a>>> {
    let read = |at_commas: bool| {
        joined(text, cut(text, |c| if c == ',' { at_commas } else { at_signs || !"=>".contains(c) }), roster)
    };
    let known = |(labels, _): &(Vec<Label>, bool)| how_many(labels, |label| label.is_known);
    let mut found = read(at_commas);
    if !at_commas && roster.is_listed && known(&found) < found.0.len() {
        found = Some(read(true)).filter(|other| known(other) > known(&found)).unwrap_or(found);
    }
    (!found.1).then_some(found.0)
}

fn read_scores(mut ballots: Vec<RawBallot>, lists: &[List], import: &mut Import) -> ReadBallots {
    let mut given = Vec::new();
    for (at, &(line, text)) in lists.iter().enumerate().filter(|(_, (_, text))| !text.is_empty()) {
        let mixed = || Refusal::at(line, message!("list-without-points", text = excerpt(text, 60)));
        for (name, number) in scores(text).ok_or_else(mixed)? {
            given.push((at, import.project_named(name, line)?, number));
        }
    }
    let (values, _) =
        Values::read(given.iter().map(|&(at, _, number)| (lists[at].0, number)), false, import)?;
    given.into_iter().for_each(|(at, project, number)| ballots[at].mark(project, values.of(number)));
    Ok(RawProfile::new(ballots, Notation::Points))
}
