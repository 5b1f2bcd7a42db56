//! From several files, or a zip of them, to one vote.

use std::borrow::Cow;

use super::archive::{self, NamedFile};
use super::{Hints, Notice, Opened, Question, Refusal, decidim, json, link, pb, text};
use i18n::{Message, excerpt, message};
use model::vote::{Join, Vote};

/// In characters. A path must not be cut before its file's name.
const LONGEST_NAME: usize = 4096;
/// Tables that only describe the other files.
const NOTES: [&str; 4] = ["metadata", "index", "manifest", "readme"];
const ELECTION_ENDINGS: [&str; 7] = ["pb", "csv", "tsv", "xlsx", "xls", "ods", "zip"];

pub type NamedBytes<'a> = (String, Cow<'a, [u8]>);

pub fn in_file(name: &str, cause: Message) -> Message {
    message!("pots-in-file", file = excerpt(name, LONGEST_NAME), cause)
}

/// Puts each zip's files in its place, and tells of those that it passes over.
pub fn unzipped<'a>(
    files: impl IntoIterator<Item = (&'a str, &'a [u8])>,
    notices: &mut Vec<Notice>,
) -> Result<Vec<NamedBytes<'a>>, Message> {
    let mut all = Vec::new();
    for (name, bytes) in files {
        if archive::is_archive(bytes) {
            let inside = elections_in(bytes, notices).map_err(|cause| in_file(name, cause))?;
            all.extend(inside.into_iter().map(|(path, bytes)| (format!("{name}/{path}"), bytes.into())));
        } else {
            all.push((name.to_owned(), bytes.into()));
        }
    }
    Ok(all)
}

/// A zip's files, without the notes and pictures beside them. A damaged pot stays, so that it is refused.
pub(crate) fn elections_in(zip: &[u8], notices: &mut Vec<Notice>) -> Result<Vec<NamedFile>, Message> {
    let is_election = |(name, bytes): &NamedFile| {
        let name = name.rsplit('/').next().unwrap_or_default().to_lowercase();
        let (stem, ending) = name.rsplit_once('.').unwrap_or_default();
        (ELECTION_ENDINGS.contains(&ending) && !NOTES.contains(&stem)) || is_own_or_pb(bytes)
    };
    let (elections, others): (Vec<_>, Vec<_>) = archive::read(zip)?.into_iter().partition(is_election);
    // Typed ballots have no ending of their own, and are no pot. They may stand alone, or beside their projects.
    if !elections.iter().any(|(name, bytes)| name.to_lowercase().ends_with(".pb") || is_own_or_pb(bytes)) {
        return archive::read(zip);
    }
    let passed_over = |(name, _): &NamedFile| message!("zip-passed-over", file = excerpt(name, 100)).into();
    notices.extend(others.iter().map(passed_over));
    Ok(elections)
}

fn is_own_or_pb(bytes: &[u8]) -> bool {
    let Ok(text) = text::decode(bytes, None, &mut Vec::new()) else { return false };
    let is_foreign = || json::read(&text).is_err_and(|refusal| refusal.message.id == "json-foreign");
    pb::is_pb(&text)
        || link::is_link(text.trim_start())
        || (json::is_json(text.trim_start()) && !is_foreign())
}

/// Reads a file, or the files in a zip.
pub fn read_one(bytes: &[u8], hints: &Hints) -> Result<Opened, Refusal> {
    if !archive::is_archive(bytes) {
        return super::read(bytes, hints);
    }
    let mut notices = Vec::new();
    let mut opened = match &elections_in(bytes, &mut notices)?[..] {
        [(name, bytes)] => super::read(bytes, hints).map_err(|refusal| of_file(name, refusal, 1)),
        files => read_pots(files, hints, &mut |_| {}),
    }?;
    opened.notices.extend(notices);
    Ok(opened)
}

/// Takes each file as a pot, and a saved vote as all its pots. `report` is told how much has been read, from 0 to 1.
pub fn read_pots(
    files: &[(String, impl AsRef<[u8]>)],
    hints: &Hints,
    report: &mut dyn FnMut(f64),
) -> Result<Opened, Refusal> {
    hints.check_for(files.len())?;
    read_pots_with(files, hints.join, report, &|bytes| super::read(bytes, hints))
}

/// As [`read_pots`], with `read` for each file.
pub fn read_pots_with(
    files: &[(String, impl AsRef<[u8]>)],
    join: Option<Join>,
    report: &mut dyn FnMut(f64),
    read: &dyn Fn(&[u8]) -> Result<Opened, Refusal>,
) -> Result<Opened, Refusal> {
    let (mut votes, mut notices) = (Vec::new(), Vec::new());
    for (at, (name, bytes)) in files.iter().enumerate() {
        report(at as f64 / files.len() as f64);
        let opened = read(bytes.as_ref()).map_err(|refusal| of_file(name, refusal, files.len()))?;
        notices
            .extend(opened.notices.into_iter().map(|it| Notice { message: in_file(name, it.message), ..it }));
        votes.push((excerpt(name, LONGEST_NAME), opened.vote));
    }
    let vote = match &votes[..] {
        [(_, saved)] if saved.is_divided() => saved.check().map(|()| saved.clone())?,
        _ => {
            let mut pots = Vec::from_iter(votes.into_iter().flat_map(|(name, vote)| vote.into_pots(&name)));
            decidim::make_one_town(&mut pots);
            Vote::of_files(pots, join)?
        }
    };
    Ok(Opened { vote, notices, reading: None, place: link::Place::default() })
}

/// Names the file. A budget or costs cannot be asked for beside other files, since they describe only one.
fn of_file(name: &str, refusal: Refusal, files: usize) -> Refusal {
    let question =
        refusal.question.filter(|asked| files == 1 || ![Question::Budget, Question::Costs].contains(asked));
    Refusal { question, ..refusal.within(|cause| in_file(name, cause)) }
}
