//! The open election, with where it came from and what can be undone.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::history::{History, Snapshot, Timeline};
use super::{Prebuilt, Upload};
use crate::editor::{Edit, Entered, Sheet};
use formats::examples::Example;
use formats::{Notice, Opened};
use model::election::{Draft, Settings};
use model::vote::{Pot, PotIndex, Vote};

/// Where an election came from. All but the user's own can be had again, and are stored only once edited.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Origin {
    #[default]
    User,
    Example(Example),
    /// By its name among the elections of this site.
    Published(String),
    /// The address in `?election=`.
    Url(String),
    /// The link that an embedded stage shows.
    EmbeddedLink,
}

#[derive(Clone, Debug, Default)]
pub struct Document {
    pub vote: Vote,
    pub notices: Vec<Notice>,
    pub origin: Origin,
    pub file_name: String,
    /// The SHA-256 of the file that it was read from, if it is known.
    pub digest: String,
    pub is_edited: bool,
    pub history: Arc<History>,
    /// It is there while the vote lacks its ballots.
    pub prebuilt: Option<Prebuilt>,
    /// The rules that its file came with.
    file_settings: Settings,
    /// Each pot's draft before its first edit.
    unedited: BTreeMap<PotIndex, Arc<Draft>>,
}

impl Document {
    pub fn new(vote: Vote, file_name: String, digest: String) -> Self {
        Self { file_settings: vote.settings.clone(), vote, file_name, digest, ..Self::default() }
    }

    pub fn opened(Opened { mut vote, notices, .. }: Opened, upload: Upload, digest: String) -> Self {
        upload.title.inspect(|title| vote.set_title(title));
        if let Some(currency) = upload.currency {
            vote.draft_mut().currency = currency;
        }
        if let Origin::Example(example) = upload.origin {
            example.translate(vote.draft_mut());
        }
        let mut document = Self { notices, origin: upload.origin, ..Self::new(vote, upload.name, digest) };
        document.vote.settings = upload.settings.unwrap_or_else(|| document.file_settings.clone());
        document
    }

    /// Takes over what was typed in the preview under the other purpose.
    pub(super) fn keep(&mut self, entered: Entered) {
        if entered != Entered::default() {
            self.timeline_mut(PotIndex::default()).entered = entered;
        }
    }

    /// The example that it is, until it is edited.
    pub fn example(&self) -> Option<Example> {
        match self.origin {
            Origin::Example(example) if !self.is_edited => Some(example),
            _ => None,
        }
    }

    /// Its origin, while anyone who opens that gets just this election and these rules.
    pub fn unchanged_origin(&self) -> Option<&Origin> {
        (!self.is_edited && self.own_rules().is_none()).then_some(&self.origin)
    }

    /// The chosen rules, if they count otherwise than its file's.
    pub fn own_rules(&self) -> Option<&Settings> {
        let chosen = &self.vote.settings;
        let differ = match self.vote.pots() {
            [Pot { draft, .. }] => chosen.options_for(draft) != self.file_settings.options_for(draft),
            // Each pot has defaults of its own, so any choice may change some pot's count.
            _ => *chosen != self.file_settings,
        };
        differ.then_some(chosen)
    }

    /// The name and SHA-256 of the file that holds exactly this election, if there is one.
    pub fn source(&self) -> Option<(&str, &str)> {
        let is_file = self.file_name.contains('.') && self.digest.len() == 64;
        (is_file && !self.is_edited).then_some((&self.file_name, &self.digest))
    }

    /// Empty if it has neither a title nor a file.
    pub fn title(&self) -> &str {
        if self.vote.title().trim().is_empty() { &self.file_name } else { self.vote.title() }
    }

    fn snapshot(&self, pot: PotIndex) -> Snapshot {
        let entered = self.history.0.get(&pot).map(|timeline| timeline.entered.clone()).unwrap_or_default();
        let draft = self.vote.pots()[pot].draft.clone();
        Snapshot { draft, seats: self.vote.seats, is_edited: self.is_edited, entered }
    }

    fn timeline_mut(&mut self, pot: PotIndex) -> &mut Timeline {
        Arc::make_mut(&mut self.history).0.entry(pot).or_default()
    }

    /// A pot, ready for an edit.
    pub fn sheet(&self, pot: PotIndex) -> Sheet {
        let Snapshot { draft, seats, entered, .. } = self.snapshot(pot);
        let rules = [self.vote.settings_of(pot), self.vote.pots()[pot].settings.clone()];
        let named_ids = rules.iter().flat_map(|rules| rules.regulation.exclusive.concat()).collect();
        Sheet::new(&draft, seats, &entered, named_ids)
    }

    /// Takes what an edit made, as one step to undo.
    pub(super) fn change(&mut self, pot: PotIndex, edit: &Edit, mut draft: Draft, entered: Entered) {
        let before = self.snapshot(pot);
        draft.mark_changes_from(self.unedited.entry(pot).or_insert(before.draft.clone()));
        self.timeline_mut(pot).entered = entered;
        self.timeline_mut(pot).record(before);
        if let Edit::Seats(seats) = *edit {
            self.vote.seats = seats;
        }
        (self.vote.pots_mut()[pot].draft, self.is_edited) = (Arc::new(draft), true);
    }

    /// Undoes or redoes one pot's nearest edit, if it has one. The rules and the other pots stay as they are.
    pub(super) fn step(&mut self, pot: PotIndex, is_back: bool) -> bool {
        let present = self.snapshot(pot);
        let Some(state) = self.timeline_mut(pot).step(is_back, present) else { return false };
        let Snapshot { draft, seats, is_edited, entered } = state;
        self.timeline_mut(pot).entered = entered;
        // Undo may go back further than this page load has seen.
        if !draft.is_changed_copy() {
            self.unedited.insert(pot, draft.clone());
        }
        (self.vote.seats, self.is_edited) = (seats, is_edited || self.vote.pots().len() > 1);
        self.vote.pots_mut()[pot].draft = draft;
        true
    }
}
