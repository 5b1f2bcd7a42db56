//! What still has to be stored. An election stays here until it is, so that none is lost while the tab is open.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::History;
use formats::packed::{self, Part, VERSION, version_of};
use i18n::Message;
use model::vote::Vote;

/// A line in the list of my elections. It is stored as JSON, and every later version must keep `format`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Entry {
    pub format: u32,
    /// Rises with each change. A tab writes only over the revision that it last saw.
    pub revision: u32,
    pub title: String,
    pub voters: u64,
    pub projects: usize,
    pub seats: bool,
    /// 0 unless it is a vote with pots. Its `voters` are then the ballots of all pots.
    #[serde(skip_serializing_if = "is_zero")]
    pub pots: usize,
    /// In milliseconds since 1970.
    pub changed: u64,
    /// The SHA-256 of the file or link, until the election is changed. Opening that again adds no second copy.
    pub digest: String,
    pub file_name: String,
    /// What there was to say of its file, until the election is edited.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub notices: Vec<Message>,
    /// Whether it split off from an election that another tab had changed.
    pub is_fork: bool,
}

impl Entry {
    pub fn of(vote: &Vote, title: String) -> Self {
        Self {
            format: version_of(vote),
            title,
            voters: vote.pots().iter().map(|pot| pot.draft.voters()).sum(),
            projects: vote.projects().count(),
            seats: vote.seats,
            pots: if vote.is_divided() { vote.pots().len() } else { 0 },
            ..Self::default()
        }
    }
}

fn is_zero(count: &usize) -> bool {
    *count == 0
}

/// A stored election, as this tab last saw it.
#[derive(Clone, Debug, PartialEq)]
pub struct Revision {
    pub id: String,
    pub revision: u32,
}

impl Revision {
    /// What a write makes of it, given the entry that storage now has.
    pub fn after(&self, stored: Option<&Entry>) -> Result<Self, Failure> {
        let is_as_seen =
            stored.is_some_and(|entry| entry.revision == self.revision && entry.format <= VERSION);
        let next = Self { id: self.id.clone(), revision: self.revision.wrapping_add(1) };
        is_as_seen.then_some(next).ok_or(Failure::Conflict)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    /// Another tab has changed or deleted it.
    Conflict,
    Full,
    Forbidden,
    /// The part of the app that saves could not be fetched.
    Unfetched,
}

/// A stored election, as it is read back.
#[derive(Clone, Debug)]
pub struct Loaded {
    pub record: Revision,
    pub entry: Entry,
    pub vote: Vote,
    pub history: Arc<History>,
}

impl Loaded {
    pub fn unpack(id: &str, entry: Entry, parts: &[Vec<u8>; 3], history: &[u8]) -> Result<Self, Message> {
        let vote = packed::unpack(entry.format, parts.each_ref().map(Vec::as_slice))?;
        let history = Arc::new(History::unpacked(history, &vote, entry.revision));
        Ok(Self { record: Revision { id: id.to_owned(), revision: entry.revision }, entry, vote, history })
    }
}

/// One change to storage.
#[derive(Clone, Debug)]
pub struct Write {
    /// `None` for a new election.
    pub record: Option<Revision>,
    pub entry: Entry,
    pub vote: Vote,
    pub parts: Vec<Part>,
    pub history: Arc<History>,
}

impl Write {
    pub fn whole(record: Option<Revision>, entry: Entry, vote: Vote) -> Self {
        Self { record, entry, vote, parts: Part::ALL.into(), history: Arc::default() }
    }

    /// Whether these stored parts hold just what it would write.
    pub fn holds(&self, parts: &[Vec<u8>; 3]) -> bool {
        Part::ALL.iter().zip(parts).all(|(part, stored)| part.of(&self.vote) == *stored)
    }

    /// Whether both came from one file or link. If it also [`holds`](Self::holds) the same, it is a copy.
    pub fn has_source_of(&self, other: &Entry) -> bool {
        let Entry { digest, format, .. } = &self.entry;
        !digest.is_empty() && (&other.digest, &other.format) == (digest, format)
    }
}

#[derive(Clone, Debug)]
pub struct Tracked {
    /// The session's generation when it was open.
    pub key: u32,
    pub entry: Entry,
    pub vote: Vote,
    pub history: Arc<History>,
    stored: Option<(Revision, Vote)>,
    /// Why its latest state is not stored. The next change tries again.
    pub failure: Option<Failure>,
}

#[derive(Clone, Debug, Default)]
pub struct Autosave {
    tracked: Vec<Tracked>,
    open: u32,
    /// The write that is under way: its election's key, and what it holds.
    writing: Option<(u32, Vote)>,
    /// The key of the last election that had to split off.
    pub forked: Option<u32>,
}

impl Tracked {
    pub fn is_stored(&self) -> bool {
        self.stored.as_ref().is_some_and(|(_, stored)| stored.is_same(&self.vote))
    }

    pub fn id(&self) -> Option<&str> {
        self.stored.as_ref().map(|(record, _)| record.id.as_str())
    }
}

impl Autosave {
    pub fn get(&self, key: u32) -> Option<&Tracked> {
        self.tracked.iter().find(|tracked| tracked.key == key)
    }

    pub fn open(&self) -> Option<&Tracked> {
        self.get(self.open)
    }

    pub fn unstored(&self) -> impl Iterator<Item = &Tracked> {
        self.tracked.iter().filter(|tracked| !tracked.is_stored())
    }

    /// Tells which election is open and, if it is to be stored, how it stands and what can be undone in it.
    pub fn track(&mut self, key: u32, now: Option<(Vote, Entry)>, history: Arc<History>) {
        self.open = key;
        let writing = self.writing.as_ref().map(|(key, _)| *key);
        self.tracked.retain(|it| it.key == key || !it.is_stored() || Some(it.key) == writing);
        let Some(tracked) = self.get_mut(key) else {
            let new = |(vote, entry)| Tracked { key, entry, vote, history, stored: None, failure: None };
            return self.tracked.extend(now.map(new));
        };
        tracked.history = history;
        if let Some((vote, entry)) = now.filter(|(vote, _)| !vote.is_same(&tracked.vote)) {
            let entry = Entry { digest: String::new(), is_fork: tracked.entry.is_fork, ..entry };
            (tracked.vote, tracked.entry, tracked.failure) = (vote, entry, None);
        }
    }

    fn get_mut(&mut self, key: u32) -> Option<&mut Tracked> {
        self.tracked.iter_mut().find(|tracked| tracked.key == key)
    }

    /// The open election has just come from this record.
    pub fn adopt(&mut self, record: Revision, entry: Entry) {
        if let Some(tracked) = self.get_mut(self.open) {
            (tracked.stored, tracked.entry) = (Some((record, tracked.vote.clone())), entry);
        }
    }

    /// An election that was waiting here is open again, under a new key.
    pub fn rekey(&mut self, old: u32, new: u32) {
        let keys = self.tracked.iter_mut().map(|tracked| &mut tracked.key);
        let keys = keys.chain(self.writing.as_mut().map(|(key, _)| key));
        keys.filter(|key| **key == old).for_each(|key| *key = new);
    }

    /// Room has been made.
    pub fn retry(&mut self) {
        self.tracked.iter_mut().for_each(|tracked| tracked.failure = None);
    }

    pub fn is_writing(&self) -> bool {
        self.writing.is_some()
    }

    /// The next write, unless one is under way. Its outcome must go to [`Self::finish_write`].
    pub fn start_write(&mut self) -> Option<Write> {
        let tracked =
            self.unstored().find(|tracked| tracked.failure.is_none()).filter(|_| !self.is_writing())?;
        let record = tracked.stored.as_ref().map(|(record, _)| record.clone());
        let mut write = Write::whole(record, tracked.entry.clone(), tracked.vote.clone());
        write.history = tracked.history.clone();
        if let Some((_, stored)) = &tracked.stored {
            write.parts.retain(|part| part.may_differ(stored, &tracked.vote));
        }
        self.writing = Some((tracked.key, write.vote.clone()));
        Some(write)
    }

    /// Gives the election that the write was for.
    pub fn finish_write(&mut self, outcome: Result<Revision, Failure>) -> Option<&Tracked> {
        let (key, vote) = self.writing.take()?;
        let tracked = self.tracked.iter_mut().find(|tracked| tracked.key == key)?;
        match outcome {
            Ok(record) => tracked.stored = Some((record, vote)),
            Err(Failure::Conflict) => {
                (tracked.stored, tracked.entry.is_fork, self.forked) = (None, true, Some(key))
            }
            Err(failure) => tracked.failure = Some(failure),
        }
        Some(tracked)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use model::election::Draft;

    fn retitle(autosave: &mut Autosave, title: &str) {
        let before = autosave.open().map(|open| Draft::clone(open.vote.draft())).unwrap_or_default();
        let vote = Vote::from(Draft { title: title.into(), ..before });
        autosave.track(1, Some((vote.clone(), Entry::of(&vote, title.into()))), Arc::default());
    }

    fn finish(autosave: &mut Autosave, outcome: Result<&str, Failure>) -> Write {
        let write = autosave.start_write().unwrap();
        autosave.finish_write(outcome.map(|id| Revision { id: id.into(), revision: 1 }));
        write
    }

    #[test]
    fn only_the_parts_that_changed_are_written() {
        let mut autosave = Autosave::default();
        retitle(&mut autosave, "One");
        assert_eq!(finish(&mut autosave, Ok("a")).parts, Part::ALL);
        let Tracked { vote, entry, history, .. } = autosave.open().unwrap().clone();
        autosave.track(1, Some((vote, entry)), history);
        assert!(autosave.start_write().is_none());
        retitle(&mut autosave, "Two");
        assert_eq!(finish(&mut autosave, Ok("a")).parts, [Part::Head]);
    }

    #[test]
    fn an_edit_during_a_write_is_written_even_after_another_election_opens() {
        let mut autosave = Autosave::default();
        retitle(&mut autosave, "One");
        autosave.start_write().unwrap();
        retitle(&mut autosave, "Two");
        autosave.track(2, None, Arc::default());
        autosave.finish_write(Ok(Revision { id: "a".into(), revision: 1 }));
        let write = finish(&mut autosave, Ok("a"));
        assert_eq!((write.entry.title.as_str(), write.record.unwrap().id.as_str()), ("Two", "a"));
        assert_eq!(autosave.unstored().count(), 0);
    }

    #[test]
    fn an_overtaken_election_is_written_whole_as_a_new_one() {
        let mut autosave = Autosave::default();
        retitle(&mut autosave, "One");
        autosave.adopt(Revision { id: "a".into(), revision: 4 }, Entry::default());
        retitle(&mut autosave, "Mine");
        finish(&mut autosave, Err(Failure::Conflict));
        let write = finish(&mut autosave, Ok("b"));
        assert_eq!((write.record, write.parts.len()), (None, 3));
        assert_eq!((write.entry.is_fork, autosave.forked), (true, Some(1)));
    }

    #[test]
    fn what_cannot_be_stored_is_held_and_tried_again_only_when_there_is_hope() {
        let mut autosave = Autosave::default();
        retitle(&mut autosave, "One");
        finish(&mut autosave, Err(Failure::Full));
        autosave.track(2, None, Arc::default());
        assert!(autosave.start_write().is_none() && autosave.unstored().count() == 1);
        autosave.retry();
        assert_eq!(finish(&mut autosave, Ok("a")).entry.title, "One");
    }
}
