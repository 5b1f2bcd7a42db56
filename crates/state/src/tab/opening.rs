//! Getting an election from its source, and noting it once it is open.

use std::sync::Arc;

use percent_encoding::percent_decode_str;

use super::autosave::{Entry, Loaded};
use super::{Effect, FetchFailure, Source, Tab, Visit, VisitId};
use crate::session::{JobId, address_of_ballots};
use crate::{Action, Document, History, Origin, Scope, Screen, Upload};
use formats::Notice;
use i18n::{Message, excerpt, message};
use model::election::{ProjectIndex, Settings};
use model::vote::Vote;
use publish::library::file_of;
use publish::prebuilt::Outline;
use publish::website::path_in_address;

/// Why an election is opened. It decides which screen follows, and what happens if the election has gone.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Reason {
    /// The user chose a file, or asked for a new election.
    #[default]
    Chosen,
    /// An address names it.
    Address,
    /// It was the last one open, and the page has just been loaded.
    Resume,
    /// The history entry showed it before.
    Return,
    /// A screen made it, and says itself where to go.
    Created,
}

impl Tab {
    pub(super) fn visit(&mut self, visit: Visit, reason: Reason) {
        self.visits.add(visit);
        self.open_wanted(reason);
    }

    pub(super) fn return_to(&mut self, id: VisitId, reason: Reason) {
        if std::mem::replace(&mut self.visits.wanted, id) == id {
            return;
        }
        if self.visits.is_pending() {
            self.open_wanted(reason);
        } else {
            let events = self.session.stop_opening();
            self.react(events);
        }
    }

    pub(super) fn create(&mut self, document: Document, screen: Option<Screen>) {
        // The screen comes first, so that the entry that is left keeps the old election.
        if let Some(screen) = screen {
            self.go(&screen.at(""));
        }
        self.visits.add(Visit::default());
        self.reason = Reason::Created;
        self.open_document(document, true);
    }

    fn open_wanted(&mut self, reason: Reason) {
        self.reason = reason;
        let Some(visit) = self.visits.get(self.visits.wanted).cloned() else { return };
        // Storage lags behind an election that is still being written, or could not be.
        let unstored = self.autosave.unstored().find(|tracked| {
            let is_named = matches!(&visit.source, Source::Stored(id) if tracked.id() == Some(id));
            Some(tracked.key) == visit.generation || (is_named && tracked.failure.is_none())
        });
        if let Some(key) = unstored.map(|tracked| tracked.key) {
            return self.open_unstored(key);
        }
        if let Some(document) = visit.document {
            return self.open_document(document, false);
        }
        let settings = visit.rules;
        match visit.source {
            Source::Blank => {
                let mut document = Document::default();
                document.vote.settings = settings.unwrap_or_default();
                self.open_document(document, false);
            }
            Source::Example(example) => {
                self.act(Action::Open(Upload { settings, ..Upload::of_example(example, None) }))
            }
            Source::Published(name) if settings.is_none() && !self.site.stamp.is_empty() => {
                let job_id = self.start_fetching();
                self.effects.push(Effect::Download(job_id, path_in_address(&Outline::path(&file_of(&name)))));
            }
            Source::Published(name) => {
                self.fetch(address_of_ballots(&name), Origin::Published(name), settings)
            }
            Source::Url(url) => self.fetch(url.clone(), Origin::Url(url), settings),
            Source::Stored(id) => {
                let job_id = self.start_fetching();
                self.effects.push(Effect::Load { job_id, id });
            }
            Source::Unstored => self.open_loaded(None),
        }
    }

    /// Opens the wanted vote from its outline. If that is missing, stale or damaged, its ballots are counted here.
    pub(super) fn open_outline(&mut self, bytes: Option<&[u8]>) {
        let Some(Source::Published(name)) = self.visits.get(self.visits.wanted).map(|it| it.source.clone())
        else {
            return;
        };
        match bytes.and_then(|bytes| Outline::read(bytes, &file_of(&name), &self.site.stamp)) {
            Some(outline) => self.open_document(Document::of_outline(name, outline), false),
            None => self.fetch(address_of_ballots(&name), Origin::Published(name), None),
        }
    }

    /// It asks once as a screen is entered, so that a download which was cancelled or has failed stays so.
    pub(super) fn fetch_ballots_for_screen(&mut self) {
        let in_view = Some((self.session.generation, self.screen));
        if std::mem::replace(&mut self.last_in_view, in_view) != in_view
            && self.screen.needs_ballots()
            && !self.session.has_ballots()
        {
            self.act(Action::FetchBallots);
        }
    }

    pub(super) fn start_fetching(&mut self) -> JobId {
        self.effects.push(Effect::StopJob);
        self.session.start_fetching()
    }

    fn fetch(&mut self, url: String, origin: Origin, settings: Option<Settings>) {
        let file = url.split(['?', '#']).next().and_then(|path| path.rsplit('/').next()).unwrap_or_default();
        let name = percent_decode_str(file).decode_utf8().map_or_else(|_| file.to_owned(), String::from);
        let (job_id, upload) =
            (self.start_fetching(), Upload { name, origin, settings, ..Upload::default() });
        self.effects.push(Effect::Fetch { job_id, url, upload: Box::new(upload) });
    }

    pub(super) fn refuse_download(&mut self, upload: Upload, failure: FetchFailure) {
        let refusal = match (failure, &upload.origin) {
            (FetchFailure::TooLarge(refusal), _) => refusal,
            (FetchFailure::NoAnswer, Origin::Url(url)) => {
                message!("fetch-failed", address = excerpt(url, 100)).into()
            }
            (FetchFailure::Status(status), Origin::Url(url)) => {
                message!("fetch-refused", address = excerpt(url, 100), status = status.to_string()).into()
            }
            (FetchFailure::Status(404 | 410), _) => message!("published-missing").into(),
            (FetchFailure::NoAnswer | FetchFailure::Status(_), _) => message!("published-failed").into(),
        };
        self.act(Action::Refuse { upload, refusal });
    }

    /// The election that was refused, if it is a download that never came.
    fn failed_download(&self) -> Option<Visit> {
        let upload = &self.session.refused.as_ref().filter(|it| it.upload.bytes.is_empty())?.upload;
        let source = match upload.origin.clone() {
            Origin::Published(name) => Source::Published(name),
            Origin::Url(url) => Source::Url(url),
            Origin::User | Origin::Example(_) | Origin::EmbeddedLink => return None,
        };
        Some(Visit { rules: upload.settings.clone(), ..Visit::to(source) })
    }

    pub fn can_retry_fetching(&self) -> bool {
        self.failed_download().is_some()
    }

    pub(super) fn retry_fetching(&mut self) {
        self.failed_download().into_iter().for_each(|visit| self.visit(visit, Reason::Address));
    }

    pub(super) fn open_loaded(&mut self, found: Option<Result<Loaded, Message>>) {
        let cause = match found {
            Some(Ok(Loaded { record, entry, vote, history })) => {
                self.open_document(restored(vote, entry.clone(), history), true);
                self.track_document();
                self.note_stored(self.session.generation, record.id.clone());
                return self.autosave.adopt(record, entry);
            }
            Some(Err(cause)) => cause,
            // Nobody asked for it by name, so its loss needs no error.
            None if self.session.generation == 0 && self.reason != Reason::Address => {
                return self.open_default();
            }
            None => message!("stored-missing"),
        };
        self.act(Action::Refuse { upload: Upload::default(), refusal: cause.into() });
    }

    pub(super) fn open_unstored(&mut self, key: u32) {
        let Some(tracked) = self.autosave.get(key).cloned() else { return };
        let generation = self.session.generation + 1;
        self.autosave.rekey(key, generation);
        for visit in self.visits.all_mut().filter(|visit| visit.generation == Some(key)) {
            visit.generation = Some(generation);
        }
        let id = tracked.id().map(str::to_owned);
        self.open_document(restored(tracked.vote, tracked.entry, tracked.history), true);
        id.into_iter().for_each(|id| self.note_stored(generation, id));
    }

    fn open_document(&mut self, document: Document, is_own: bool) {
        let events = self.session.open(document, is_own);
        self.react(events);
    }

    pub(super) fn on_opened(&mut self) {
        self.awaits_named = false;
        let reason = if self.visits.is_pending() { self.reason } else { Reason::Chosen };
        if reason == Reason::Chosen {
            let visit = Visit::to(Source::of(&self.session.document, self.session.is_own));
            match self.visits.open_mut() {
                // It takes the place of the election on screen, so Back changes the screen but keeps it open.
                Some(open) if self.screen.shows_the_open_election() => *open = visit,
                _ => self.visits.add(visit),
            }
        }
        self.visits.open = self.visits.wanted;
        let (generation, vote) = (self.session.generation, &self.session.document.vote);
        let fits = |scope: Scope, project: &ProjectIndex| match scope {
            Scope::Pot(pot) => {
                vote.pots().get(pot.get()).is_some_and(|it| project.get() < it.draft.projects.len())
            }
            _ => project.get() < vote.projects().count(),
        };
        if let Some(visit) = self.visits.open_mut() {
            visit.generation = Some(generation);
            // Another tab or a new release of the site may have changed the election since.
            let scenarios_fit = visit.scenarios.iter().all(|(scope, tried)| {
                let mut changed = tried.costs.keys().chain(tried.supporters.keys()).chain(&tried.withdrawn);
                changed.all(|project| fits(*scope, project))
            });
            if !scenarios_fit || !visit.ballot.entries().all(|(project, _)| fits(Scope::Whole, &project)) {
                visit.forget_ballot_and_scenario();
            }
        }
        self.show_opened(reason);
    }
}

fn restored(vote: Vote, entry: Entry, history: Arc<History>) -> Document {
    let Entry { title, file_name, digest, notices, .. } = entry;
    let mut document = Document::new(vote, if file_name.is_empty() { title } else { file_name }, digest);
    (document.history, document.notices) = (history, notices.into_iter().map(Notice::from).collect());
    document
}
