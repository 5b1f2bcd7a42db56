//! Whether what was read as the projects looks like projects. Names that a table or the file lists need no such check.

use foldhash::{HashMap, HashSet};

use super::ballots::times_named;
use super::{ask, assuming};
use crate::election::ProjectIndex;
use crate::formats::import::Import;
use crate::formats::import::ballots::{Marks, Notation, RawProfile};
use crate::formats::import::columns::Role;
use crate::formats::import::labels::is_number;
use crate::formats::import::ordinals::Numbered;
use crate::formats::import::table::BallotTable;
use crate::formats::import::words::{Word, words};
use crate::formats::{Assumption, Question, Refusal};
use crate::i18n::{excerpt, message};

/// A name with more words than this reads like a sentence.
const MOST_WORDS_USUAL: usize = 5;
/// These belong to some notation, and hardly ever to a name.
const SIGNS: [char; 11] = ['[', ']', '{', '}', '*', '=', '>', '<', '^', '≻', '\t'];

/// The projects that the reading itself has found, each with how many rows name it.
fn found<'a>(profile: &RawProfile, import: &'a Import) -> Vec<(ProjectIndex, &'a str, usize)> {
    let (catalogue, times) = (&import.catalogue, times_named(profile, import));
    let all =
        ProjectIndex::enumerate(&catalogue.entries).map(|(at, it)| (at, it.project.title(), times[at].0));
    all.filter(|&(at, ..)| !(catalogue.is_listed || catalogue.is_numbered || import.is_left_out(at)))
        .collect()
}

/// A letter has lines and commas too, but its parts are long or end sentences, and hardly any comes twice.
pub fn refuse_prose(profile: &RawProfile, import: &Import) -> Result<(), Refusal> {
    let names = found(profile, import);
    let is_sentence = |name: &str| {
        name.split(' ').count() > MOST_WORDS_USUAL || (name.contains(' ') && name.ends_with(['.', '!', '?']))
    };
    let marks: u64 = profile.ballots.iter().map(|it| it.marks.len() as u64 * u64::from(it.voters)).sum();
    let sentences = names.iter().filter(|(_, name, _)| is_sentence(name)).count();
    let is_prose = matches!(profile.notation, Notation::Lists | Notation::Columns)
        && 4 * marks <= 5 * names.len() as u64
        && 6 * sentences >= names.len().max(1)
        && import.preview.columns.iter().all(|column| !matches!(column.role, Role::Time | Role::Person));
    if is_prose { Err(message!("file-prose").into()) } else { Ok(()) }
}

pub fn check(profile: &RawProfile, table: Option<&BallotTable>, import: &Import) -> Result<(), Refusal> {
    let names = found(profile, import);
    let find = |test: &dyn Fn(&str) -> bool| names.iter().map(|(_, name, _)| *name).find(|name| test(name));
    let count = |test: &dyn Fn(&str) -> bool| names.iter().filter(|(_, name, _)| test(name)).count();
    let is_grid = table.is_some_and(|table| table.first_with(&[Role::Project]).is_some());
    let has_signs =
        |name: &str| name.contains(SIGNS) || name.matches('(').count() != name.matches(')').count();
    let is_in_series = |name: &str| {
        Numbered::of(name).is_some_and(|it| matches!(&it.rest[..], [word] if Word::Series.has(word)))
    };
    let once = names.iter().filter(|(.., times)| *times == 1).count();
    let has_counts = profile.ballots.iter().any(|ballot| ballot.voters > 1);
    let has_costs = import.catalogue.entries.iter().any(|entry| entry.cost.is_some());
    let named = |name: &str| excerpt(name, 60);

    let doubt = if import.hints.assumes(Assumption::Names) || names.is_empty() {
        return Ok(());
    } else if let Some(name) = find(&has_signs) {
        message!("doubt-signs", name = named(name))
    } else if let Some((number, name)) =
        find(&is_number).zip(find(&|name| !is_number(name))).filter(|_| !is_grid)
    {
        message!("doubt-numbers", number = named(number), name = named(name))
    } else if let Some(name) = find(&is_in_series).filter(|_| 2 * count(&is_in_series) > names.len()) {
        message!("doubt-series", name = named(name))
    } else if let Some([one, other]) = variants(&names, profile, is_grid).filter(|_| !has_costs) {
        message!("doubt-variants", one = named(one), other = named(other))
    } else if !is_grid
        && !has_counts
        && 2 * once > names.len()
        && (once > 3 || (once > 2 && profile.ballots.len() == once))
    {
        message!("doubt-once", count = once, all = names.len())
    } else if names.len() == 1 && import.hints.left_out.is_empty() && profile.ballots.len() > 1 {
        message!("doubt-lone", name = named(names[0].1))
    } else {
        return Ok(());
    };
    ask(doubt, [assuming(message!("reply-names"), Assumption::Names)])
        .map_err(|it| it.asking(Question::Names))
}

/// Two names that may be one project with a number beside it, as `Pool` and `5 Pool` or `Ann(1)` and `Ann(2)` are.
/// Or two that may be lists of the same projects, as `A B` and `B A` are.
fn variants<'a>(
    names: &[(ProjectIndex, &'a str, usize)],
    profile: &RawProfile,
    is_grid: bool,
) -> Option<[&'a str; 2]> {
    let is_count = |word: &String| word.trim_matches('x').parse::<u64>().is_ok();
    let mut groups = indexmap::IndexMap::<_, Vec<_>>::new();
    for &(at, name, _) in names {
        let mut rest = words(name);
        let has_number = rest.extract_if(.., |word| is_count(word)).count() > 0;
        // Capitals may be a list with nothing between its letters.
        if name.len() > 2 && name.bytes().all(|byte| byte.is_ascii_uppercase()) {
            rest = name.chars().map(String::from).collect();
            rest.sort_unstable();
        }
        groups.entry(rest).or_default().push((at, name, has_number));
    }
    let is_on_one_ballot = |group: &[(ProjectIndex, &str, bool)]| {
        let members = HashSet::from_iter(group.iter().map(|(at, ..)| *at));
        let marked = |marks: &Marks| {
            marks.iter().filter(|(at, value)| members.contains(at) && !value.is_zero()).count()
        };
        10 * profile.filled().take(1000).filter(|marks| marked(marks) > 1).count()
            > profile.ballots.len().min(1000)
    };
    let several = Vec::from_iter(
        groups.iter().filter(|(rest, group)| !rest.is_empty() && group.len() > 1).map(|(_, group)| group),
    );
    let is_suspect = |group: &&&Vec<_>| {
        several.len() > 1 || group.iter().any(|&(_, _, has_number): &(_, _, bool)| !has_number)
    };
    if let Some(group) = several
        .iter()
        .find(is_suspect)
        .filter(|_| !several.iter().take(100).any(|group| is_on_one_ballot(group)))
    {
        return Some([group[0].1, group[1].1]);
    }
    if is_grid || profile.filled().any(|marks| marks.len() > 1) {
        return None;
    }
    let mut holders = HashMap::<_, Vec<_>>::default();
    for &(_, name, _) in names {
        HashSet::from_iter(words(name))
            .into_iter()
            .for_each(|word| holders.entry(word).or_default().push(name));
    }
    let is_compound =
        |name: &&str| words(name).len() > 1 && words(name).iter().all(|word| holders[word].len() > 1);
    let compounds = Vec::from_iter(names.iter().map(|(_, name, _)| *name).filter(is_compound));
    let name = *compounds.first().filter(|_| 3 * compounds.len() >= names.len())?;
    holders[&words(name)[0]].iter().find(|other| **other != name).map(|other| [name, *other])
}
