//! The open election, with where it came from and what can be undone.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::Upload;
use super::history::{History, Snapshot};
use crate::Scope;
use crate::editor::{Edit, Entered, Sheet};
use formats::examples::Example;
use formats::{Notice, Opened, Saved};
use model::election::{Draft, Settings};
use model::pots::{Pot, PotList};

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
    /// For a vote with pots, its outline.
    pub draft: Arc<Draft>,
    pub pots: Option<Arc<PotList>>,
    pub settings: Settings,
    /// See [`Saved::seats`].
    pub seats: bool,
    pub notices: Vec<Notice>,
    pub origin: Origin,
    pub file_name: String,
    /// The SHA-256 of the file that it was read from, if it is known.
    pub digest: String,
    pub is_edited: bool,
    pub history: Arc<History>,
    /// The rules that its file came with.
    file_settings: Settings,
    /// The draft, or each pot's, before its first edit.
    unedited: BTreeMap<Scope, Arc<Draft>>,
}

impl Document {
    pub fn new(Saved { draft, settings, seats, pots }: Saved, file_name: String, digest: String) -> Self {
        Self {
            draft,
            pots,
            file_settings: settings.clone(),
            settings,
            seats,
            file_name,
            digest,
            ..Self::default()
        }
    }

    pub fn opened(Opened { mut saved, notices, .. }: Opened, upload: Upload, digest: String) -> Self {
        if upload.title.is_some() || upload.currency.is_some() {
            let draft = Arc::make_mut(&mut saved.draft);
            draft.title = upload.title.unwrap_or(std::mem::take(&mut draft.title));
            draft.currency = upload.currency.unwrap_or(std::mem::take(&mut draft.currency));
        }
        if let Origin::Example(example) = upload.origin {
            example.translate(Arc::make_mut(&mut saved.draft));
        }
        let settings = upload.settings.unwrap_or_else(|| saved.settings.clone());
        Self { notices, settings, origin: upload.origin, ..Self::new(saved, upload.name, digest) }
    }

    /// Takes over what was typed in the preview under the other purpose.
    pub(super) fn keep(&mut self, entered: Entered) {
        if entered != Entered::default() && self.pots.is_none() {
            Arc::make_mut(&mut self.history).0.entry(Scope::default()).or_default().entered = entered;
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
        // Each pot has defaults of its own, so any choice may change some pot's count.
        if self.pots.is_some() {
            return Some(&self.settings).filter(|&chosen| *chosen != self.file_settings);
        }
        let [chosen, filed] = [&self.settings, &self.file_settings].map(|each| each.options_for(&self.draft));
        (chosen != filed).then_some(&self.settings)
    }

    /// The name and SHA-256 of the file that holds exactly this election, if there is one.
    pub fn source(&self) -> Option<(&str, &str)> {
        let is_file = self.file_name.contains('.') && self.digest.len() == 64;
        (is_file && !self.is_edited).then_some((&self.file_name, &self.digest))
    }

    pub fn saved(&self) -> Saved {
        Saved {
            draft: self.draft.clone(),
            settings: self.settings.clone(),
            seats: self.seats,
            pots: self.pots.clone(),
        }
    }

    /// Empty if it has neither a title nor a file.
    pub fn title(&self) -> &str {
        if self.draft.title.trim().is_empty() { &self.file_name } else { &self.draft.title }
    }

    pub fn pot(&self, scope: Scope) -> Option<&Pot> {
        if let Scope::Pot(at) = scope { self.pots.as_ref()?.pots.get(at) } else { None }
    }

    /// That of the election, or of the pot in `scope`.
    pub(super) fn draft_in(&self, scope: Scope) -> &Arc<Draft> {
        self.pot(scope).map_or(&self.draft, |pot| &pot.draft)
    }

    pub(super) fn snapshot(&self, scope: Scope) -> Snapshot {
        let entered = self.history.0.get(&scope).map(|timeline| timeline.entered.clone()).unwrap_or_default();
        Snapshot {
            draft: self.draft_in(scope).clone(),
            seats: self.seats,
            is_edited: self.is_edited,
            entered,
        }
    }

    /// The election or the pot in `scope`, ready for an edit.
    pub fn sheet(&self, scope: Scope) -> Sheet {
        let Snapshot { draft, seats, entered, .. } = self.snapshot(scope);
        let rules = [&self.settings].into_iter().chain(self.pot(scope).map(|pot| &pot.settings));
        let named = rules.flat_map(|rules| rules.regulation.exclusive.concat());
        Sheet::new(&draft, seats, &entered, named.collect())
    }

    /// Takes what an edit made, as one step to undo.
    pub(super) fn change(&mut self, scope: Scope, edit: &Edit, mut draft: Draft, entered: Entered) {
        let before = self.snapshot(scope);
        let timeline = Arc::make_mut(&mut self.history).0.entry(scope).or_default();
        timeline.entered = entered;
        draft.mark_changes_from(self.unedited.entry(scope).or_insert(before.draft.clone()));
        timeline.steps.record(before);
        if let Edit::Seats(seats) = *edit {
            self.seats = seats;
        }
        self.set_draft(scope, Arc::new(draft));
        self.is_edited = true;
    }

    /// Goes back to an earlier state of the election or of one pot. The rules and the other pots stay as they are.
    pub(super) fn restore(&mut self, scope: Scope, Snapshot { draft, seats, is_edited, entered }: Snapshot) {
        Arc::make_mut(&mut self.history).0.entry(scope).or_default().entered = entered;
        // Undo may go back further than this page load has seen.
        if !draft.is_changed_copy() {
            self.unedited.insert(scope, draft.clone());
        }
        (self.seats, self.is_edited) = (seats, is_edited || self.pots.is_some());
        self.set_draft(scope, draft);
    }

    fn set_draft(&mut self, scope: Scope, draft: Arc<Draft>) {
        let (Scope::Pot(at), Some(pots)) = (scope, &mut self.pots) else { return self.draft = draft };
        Arc::make_mut(pots).pots[at].draft = draft;
        self.draft = Arc::new(Draft { title: self.draft.title.clone(), ..pots.outline() });
    }
}
