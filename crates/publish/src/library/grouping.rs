//! Decides which of a folder's files are one vote. The commands `publish` and `batch` both ask here.
//!
//! Files that name the same place and year share a key. Those with one key are then tried as the pots of a vote.

use std::collections::BTreeMap;

use super::slug;
use crate::prebuilt::read_published;
use formats::Refusal;
use i18n::Message;
use model::vote::{Join, KEYS_OF_A_VOTE, Objection, Pot, Vote, without_views};

/// In characters, to stay within what a file's name may have.
const LONGEST_KEY: usize = 100;

/// An election, or a whole vote as a zip or JSON. Fails for a file that the app would not count.
pub fn read(bytes: &[u8]) -> Result<Vote, Refusal> {
    let vote = read_published(bytes)?.vote;
    vote.check()?;
    Ok(vote)
}

/// Such as `poland-warszawa-2026`. A file that stands alone has none. Fails as [`read`] does.
pub fn key_of(bytes: &[u8]) -> Result<Option<String>, Refusal> {
    let vote = read(bytes)?;
    let parts = KEYS_OF_A_VOTE.map(|key| vote.draft().meta(key).unwrap_or_default().trim());
    let is_pot = !vote.is_divided() && !parts.contains(&"");
    let key = String::from_iter(slug(&parts).chars().take(LONGEST_KEY));
    Ok((is_pot && !key.is_empty()).then_some(key))
}

/// Gathers the files with one key, in the place of the first of them.
pub fn by_key<File>(files: impl Iterator<Item = (Option<String>, File)>) -> Vec<(Option<String>, Vec<File>)> {
    let (mut groups, mut places) = (Vec::new(), BTreeMap::new());
    for (key, file) in files {
        let place = key.clone().map_or(groups.len(), |key| *places.entry(key).or_insert(groups.len()));
        if place == groups.len() {
            groups.push((key, Vec::new()));
        }
        groups[place].1.push(file);
    }
    groups
}

/// The vote that files with one key make. A file that is not among its pots is another view of the same money.
/// If they make none, each file is a vote of its own. Nobody is there to ask who is who, so a doubt leaves that
/// unknown, and is given back.
pub fn vote_of(files: Vec<Pot>) -> Result<(Vote, Option<Message>), Objection> {
    let pots = without_views(files);
    match Vote::of_files(pots.clone(), None) {
        Err(Objection::WhoIsWho(doubt)) => Ok((Vote::of_files(pots, Some(Join::Unknown))?, Some(doubt))),
        made => Ok((made?, None)),
    }
}
