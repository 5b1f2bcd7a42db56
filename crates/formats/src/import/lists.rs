//! Ballots that name their projects: `A, B` or `A > B = C` or `A=5, B=3`, typed or in a cell.

use foldhash::{HashMap, HashMapExt};

use super::ballots::{Marks, Notation, RawBallot, RawProfile};
use super::cells::Texts;
use super::labels::{Label, labels, scores};
use super::{Import, Layout, commas};
use crate::{Assumption, Refusal};
use i18n::{excerpt, message};
use model::election::{Decimal, ProjectIndex};

/// A list, and its line.
pub type List<'a> = (usize, &'a str);

/// How one file writes its lists.
struct Style {
    /// Where semicolons or `>` part the names, a comma is first taken to be within one.
    has_commas_only: bool,
    /// A form's labels may hold a `=` or `>` that means nothing.
    has_signs: bool,
}

impl Style {
    fn split<'a>(&self, (line, text): List<'a>, import: &Import) -> Result<Vec<Label<'a>>, Refusal> {
        let read =
            |commas: bool| {
                labels(text, &import.roster, |c| {
                    if c == ',' { commas } else { self.has_signs || !"=>".contains(c) }
                })
            };
        let known = |(labels, _): &(Vec<Label>, bool)| labels.iter().filter(|label| label.is_known).count();
        let mut found = read(self.has_commas_only);
        if !self.has_commas_only && import.roster.is_listed && known(&found) < found.0.len() {
            found = Some(read(true)).filter(|other| known(other) > known(&found)).unwrap_or(found);
        }
        match found {
            (_, true) => Err(Refusal::at(line, message!("list-ambiguous", text = excerpt(text, 60)))),
            (labels, false) => Ok(labels),
        }
    }
}

/// Gives each ballot the marks in its text. Those of a plain list are its places, in case it is a ranking.
/// `is_one_cell` tells whether a comma may as well be part of a name.
pub fn read(
    mut ballots: Vec<RawBallot>,
    texts: &[impl AsRef<str>],
    is_one_cell: bool,
    import: &mut Import,
) -> Result<RawProfile, Refusal> {
    let lists = Vec::from_iter(ballots.iter().zip(texts).map(|(ballot, text)| (ballot.line, text.as_ref())));
    let mut rival_name = None;
    let (marks, notation) = read_marks(&lists, is_one_cell.then_some(&mut rival_name), import)?;
    ballots.iter_mut().zip(marks).for_each(|(ballot, marks)| ballot.marks = marks);
    Ok(RawProfile { ballots, notation, rival_name })
}

fn read_marks(
    lists: &[List],
    rival_name: Option<&mut Option<String>>,
    import: &mut Import,
) -> Result<(Vec<Marks>, Notation), Refusal> {
    let is_typed = import.preview.layout == Some(Layout::Typed);
    let filled = || lists.iter().filter(|(_, text)| !text.is_empty());
    let has_between = |sign: char| {
        let parts = |text| labels(text, &import.roster, |_| true).0;
        filled()
            .any(|(_, text)| text.contains(sign) && parts(text).iter().any(|label| label.after == Some(sign)))
    };
    let has_signs = is_typed || import.roster.is_listed || filled().any(|(_, text)| text.contains(" > "));
    let has_order = has_signs && has_between('>');
    if !has_order && has_between('=') && filled().any(|(_, text)| scores(text).is_some()) {
        return read_scores(lists, import);
    }
    let is_ranked = has_order || (has_signs && has_between('='));
    let ends_in_semicolon = filled().any(|(_, text)| text.ends_with(';'));
    let style = Style { has_commas_only: !is_ranked && !ends_in_semicolon && !has_between(';'), has_signs };
    if style.has_commas_only && !import.roster.is_listed {
        let commas::Names { certain, possible } = commas::names(lists);
        let is_joined = import.hints.assumes(Assumption::JoinedNames);
        if let Some(rival_name) = rival_name.filter(|_| !is_joined) {
            *rival_name = possible.keys().find(|name| !certain.contains_key(*name)).cloned();
        }
        let names = if is_joined { possible } else { certain };
        for (name, line) in &names {
            import.project_named(name, *line)?;
            import.notices.push(message!("notice-name-with-comma", name = excerpt(name, 60)).into());
        }
    }

    let (mut all, mut seen): (Vec<Marks>, HashMap<_, usize>) = (Vec::new(), HashMap::new());
    for &(line, text) in lists {
        if let Some(&earlier) = seen.get(text) {
            all.push(all[earlier].clone());
            continue;
        }
        let (mut marks, mut place) = (Marks::new(), 0);
        for label in style.split((line, text), import)? {
            if is_ranked && place > 0 && !matches!(label.after, Some('>' | '=')) {
                return Err(Refusal::at(line, message!("list-mixed", text = excerpt(text, 60))));
            }
            place += u64::from(place == 0 || label.after != Some('='));
            marks.extend(
                import.project_named(label.text, line)?.map(|project| (project, Decimal::whole(place))),
            );
        }
        seen.insert(text, all.len());
        all.push(marks);
    }
    Ok((all, if is_ranked { Notation::Ranks } else { Notation::Lists }))
}

fn read_scores(lists: &[List], import: &mut Import) -> Result<(Vec<Marks>, Notation), Refusal> {
    let (mut texts, mut all) = (Texts::default(), Vec::new());
    for &(line, text) in lists {
        let mixed = || Refusal::at(line, message!("list-without-points", text = excerpt(text, 60)));
        let mut named = Vec::new();
        for (name, number) in if text.is_empty() { Vec::new() } else { scores(text).ok_or_else(mixed)? } {
            texts.add(number, line);
            named.extend(import.project_named(name, line)?.map(|project| (project, number)));
        }
        all.push(named);
    }
    let values = texts.settle(import)?;
    let marks = |named: Vec<(ProjectIndex, &str)>| {
        named.into_iter().map(|(project, number)| (project, values.of(number))).collect()
    };
    Ok((all.into_iter().map(marks).collect(), Notation::Points))
}
