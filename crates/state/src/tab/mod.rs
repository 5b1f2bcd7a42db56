//! One browser tab: the session, the address, and what must be stored.
//!
//! What is on screen follows from the history entry and from storage. After each input the tab rewrites the
//! entry to say what is open, and starts any write that is due.

use super::route::ballot_from_detail;
use super::session::Event;
use super::{Action, Document, Origin, Route, Screen, Session, Upload, ballot_to_detail};
use explain::analysis::Scenario;
use formats::link::Place;
use i18n::message;
use model::election::Choices;

pub mod autosave;
mod effect;
mod naming;
mod navigation;
mod opening;
mod visits;

#[cfg(test)]
mod tests;

use autosave::{Autosave, Entry};
pub use effect::{Effect, FetchFailure, Input, Location, Memory, Site};
use opening::Reason;
pub use visits::VisitId;
use visits::{Source, Visit, Visits};

#[derive(Debug, Default)]
pub struct Tab {
    pub session: Session,
    pub autosave: Autosave,
    pub site: Site,
    pub screen: Screen,
    /// The part of the address after the screen.
    pub detail: String,
    /// Whether the page was opened at a round, a project or a receipt, by an address that names no election.
    pub is_guessed: bool,
    /// Whether the entry's ending was followed, and the election that it names has not come.
    awaits_named: bool,
    /// The place on the stage that the address names, until its count is there.
    wanted_place: Option<Place>,
    location: Location,
    visits: Visits,
    /// Why the wanted election is being opened.
    reason: Reason,
    /// The text of the last [`Effect::RememberVisits`].
    remembered: String,
    /// The file that was in the preview before a reload. It waits until the first election is open.
    earlier_preview: Option<Upload>,
    /// The election and the screen that were last looked at for a need of ballots.
    last_in_view: Option<(u32, Screen)>,
    /// What the input in hand has led to so far.
    effects: Vec<Effect>,
}

impl Tab {
    pub fn start(site: Site, location: Location, memory: Memory) -> (Self, Vec<Effect>) {
        let visits =
            memory.visits.filter(|_| !site.is_embedded).and_then(|json| serde_json::from_str(&json).ok());
        let mut tab = Self { site, location, visits: visits.unwrap_or_default(), ..Self::default() };
        tab.earlier_preview = memory.preview.as_deref().and_then(Upload::unpacked);
        tab.open_first_election(memory.last_open);
        let effects = tab.finish();
        (tab, effects)
    }

    pub fn handle(&mut self, input: Input) -> Vec<Effect> {
        if input.finishes_typing() {
            self.act(Action::FinishTyping);
        }
        match input {
            Input::Action(Action::Downloaded(job_id, bytes)) if self.session.is_opening() => {
                if self.session.awaits(job_id) {
                    self.open_outline(bytes.ok().as_deref());
                }
            }
            Input::Action(action) => {
                if matches!(action, Action::Open(_) | Action::OpenFiles { .. } | Action::New) {
                    self.visits.wanted = self.visits.open;
                }
                self.act(action);
            }
            Input::Arrive(location) if location == self.location => {}
            Input::Arrive(location) => self.arrive(location),
            Input::Go(route) => self.go(&route),
            Input::GoTo(screen, scope) => self.go_in(&screen.at(""), scope),
            Input::Create { vote, digest, screen } => {
                self.create(Document::new(vote, String::new(), digest), screen)
            }
            Input::OpenUnstored(key) => {
                self.visits.wanted = self.visits.open;
                self.open_unstored(key);
            }
            Input::ChooseFiles => {
                self.visits.wanted = self.visits.open;
                let job_id = self.start_fetching();
                self.effects.push(Effect::ReadChosenFiles(job_id));
            }
            Input::SetDetail(detail) => self.set_detail(detail),
            Input::SetPlace(place) => self.set_place(place),
            Input::SetBallot(ballot) => self.set_ballot(ballot),
            Input::SetScenario(scenario) => {
                let scope = self.session.scope.ungrouped();
                if let Some(visit) = self.visits.open_mut() {
                    visit.scenarios.retain(|(other, _)| *other != scope);
                    visit.scenarios.push((scope, scenario));
                }
            }
            Input::RetryFetching => self.retry_fetching(),
            Input::RetrySaving => self.autosave.retry(),
            Input::FilesRead(job_id, _) | Input::Fetched(job_id, ..) | Input::Loaded(job_id, _)
                if !self.session.awaits(job_id) => {}
            Input::FilesRead(_, Ok(files)) => {
                self.act(Action::OpenFiles { files, joins: self.screen == Screen::Import })
            }
            Input::FilesRead(_, Err((name, refusal))) => {
                self.act(Action::Refuse { upload: Upload { name, ..Upload::default() }, refusal })
            }
            Input::Fetched(_, upload, Ok(bytes)) => self.act(Action::Open(Upload { bytes, ..upload })),
            Input::Fetched(_, upload, Err(failure)) => self.refuse_download(upload, failure),
            Input::Loaded(_, found) => self.open_loaded(found),
            Input::Saved(outcome) => {
                let written = self.autosave.finish_write(outcome);
                if let Some((key, id)) = written.and_then(|it| Some((it.key, it.id()?.to_owned()))) {
                    self.note_stored(key, id);
                }
            }
        }
        self.finish()
    }

    /// Whether closing the tab now would lose something.
    pub fn has_unsaved_changes(&self) -> bool {
        self.autosave.is_writing() || self.autosave.unstored().next().is_some()
    }

    /// The file in the preview with all that was said of it, for the next page load.
    pub fn preview_to_keep(&self) -> Option<String> {
        self.session.previewed().or(self.earlier_preview.as_ref()).map(Upload::packed)
    }

    /// The ballot whose receipt is shown: that of a link to a receipt, or else the user's own.
    pub fn ballot(&self) -> Choices {
        let own = || self.visits.get(self.visits.open).map(|visit| visit.ballot.clone());
        self.linked_ballot().flatten().or_else(own).unwrap_or_default()
    }

    /// The changes that "What if" is trying.
    pub fn scenario(&self) -> Scenario {
        let mut tried = self.visits.get(self.visits.open).into_iter().flat_map(|visit| &visit.scenarios);
        tried.find(|it| it.0 == self.session.scope.ungrouped()).map(|it| it.1.clone()).unwrap_or_default()
    }

    /// The address at which anyone sees this screen of the open election, if there is one.
    pub fn lasting_location(&self, screen: Screen, detail: String) -> Option<Location> {
        let Session { document, is_own, .. } = &self.session;
        let (route, election) = match Some(&document.origin).filter(|_| !document.is_edited && !is_own)? {
            Origin::Published(name) => (Route::Published(name.clone(), screen, detail), None),
            Origin::Url(url) => (Route::Page(screen, detail), Some(url.clone())),
            Origin::Example(_) => (Route::Page(screen, detail), None),
            Origin::User | Origin::EmbeddedLink => return None,
        };
        let hash = naming::with_ending(&route.hash_in(self.scope_to_name(screen)), &self.open_ending(screen));
        Some(Location { hash, election, visit: None })
    }

    /// What follows a link that holds the open election, so that it opens on this screen and not on the stage.
    pub fn link_ending(&self) -> String {
        if self.screen.section() != Screen::Results || matches!(self.screen, Screen::WhatIf | Screen::Website)
        {
            return String::new();
        }
        let address = self.screen.at(&self.detail).hash_in(self.scope_to_name(self.screen));
        format!("?at={}", address["#/".len()..].replace('%', "%25"))
    }

    /// The address of the user's receipt, if others can fetch the election.
    pub fn receipt_location(&self) -> Option<Location> {
        self.lasting_location(Screen::MyVote, ballot_to_detail(&self.ballot()))
    }

    fn act(&mut self, action: Action) {
        let events = self.session.act(action);
        self.react(events);
    }

    fn react(&mut self, events: Vec<Event>) {
        let (jobs, news): (Vec<_>, Vec<_>) = events.into_iter().partition(|event| {
            matches!(event, Event::Start(_) | Event::Stop | Event::Recall(..) | Event::Download(..))
        });
        // Reacting to news may start another job, which must come after these.
        for event in jobs.into_iter().chain(news) {
            match event {
                Event::Start(job) => self.effects.push(Effect::StartJob(job)),
                Event::Stop => self.effects.push(Effect::StopJob),
                Event::StartCheck(job) => self.effects.push(Effect::StartCheck(job)),
                Event::StopCheck(job_id) => self.effects.push(Effect::StopCheck(job_id)),
                Event::Recall(job_id, answer) => self.effects.push(Effect::Recall(job_id, answer)),
                Event::Download(job_id, address) => self.effects.push(Effect::Download(job_id, address)),
                Event::Opened => self.on_opened(),
                Event::Previewed => {
                    self.visits.wanted = self.visits.open;
                    self.go(&Screen::Import.at(""));
                }
                Event::Edited => self.on_edited(),
                Event::Counted => self.effects.push(Effect::ResetStage(self.session.first_place)),
            }
        }
    }

    fn on_edited(&mut self) {
        let Some(visit) = self.visits.open_mut() else { return };
        visit.forget_ballot_and_scenario();
        // A stored election may have been opened more than once.
        if let source @ Source::Stored(_) = visit.source.clone() {
            let others = self.visits.all_mut().filter(|other| other.source == source);
            others.for_each(Visit::forget_ballot_and_scenario);
        }
    }

    /// `None` if the address has no ballot, and `Some(None)` if its ballot does not fit the election.
    fn linked_ballot(&self) -> Option<Option<Choices>> {
        let is_linked = self.screen == Screen::MyVote && !self.detail.is_empty();
        is_linked.then(|| ballot_from_detail(&self.detail, self.session.document.vote.projects().count()))
    }

    /// A link's ballot goes with the user to other screens, unless they have entered their own.
    fn adopt_linked_ballot(&mut self) {
        match (self.linked_ballot(), self.visits.open_mut()) {
            (Some(Some(linked)), Some(visit)) if visit.ballot == Choices::default() => visit.ballot = linked,
            (Some(None), _) => self.act(Action::ShowError(message!("link-damaged"))),
            _ => {}
        }
    }

    fn set_ballot(&mut self, ballot: Choices) {
        if let Some(visit) = self.visits.open_mut() {
            visit.ballot = ballot;
        }
        if self.linked_ballot().is_some() {
            self.detail.clear();
            self.replace_route(&Screen::MyVote.at(""));
        }
    }

    /// Brings storage and the history entry in line with the session, and hands over the effects.
    fn finish(&mut self) -> Vec<Effect> {
        if !self.session.is_opening() {
            // If the first election never came, the user goes on with the empty one.
            let Session { refused, importing, generation, .. } = &self.session;
            if self.visits.open_mut().is_none() && refused.is_none() && importing.is_none() {
                self.visits.add(Visit { generation: Some(*generation), ..Visit::to(Source::Blank) });
                self.visits.open = self.visits.wanted;
            }
            // Any other that was wanted has been refused or cancelled.
            self.visits.wanted = self.visits.open;
            self.follow_scope();
            self.fetch_ballots_for_screen();
            if let Some(upload) = self.earlier_preview.take() {
                self.act(Action::RestorePreview(upload));
            }
        }
        self.move_stage();
        self.track_document();
        self.effects.extend(self.autosave.start_write().map(Box::new).map(Effect::Save));
        self.update_location();
        self.remember_visits();
        // Starting a job ends the one before it, and with it the worker.
        let last_job = self.effects.iter().rposition(|effect| matches!(effect, Effect::StartJob(_)));
        let mut places = 0..;
        self.effects.retain(|effect| places.next() == last_job || !matches!(effect, Effect::StartJob(_)));
        std::mem::take(&mut self.effects)
    }

    fn track_document(&mut self) {
        let Session { generation, is_own, document, .. } = &self.session;
        let to_store = is_own.then(|| {
            let vote = document.vote.clone();
            let digest = if document.is_edited { String::new() } else { document.digest.clone() };
            let file_name = document.file_name.clone();
            let notices = document.notices.iter().filter(|_| !document.is_edited);
            let notices = notices.map(|notice| notice.message.clone()).collect();
            let entry = Entry { digest, file_name, notices, ..Entry::of(&vote, document.title().to_owned()) };
            (vote, entry)
        });
        self.autosave.track(*generation, to_store, document.history.clone());
        if let Some(visit) = self.visits.open_mut() {
            visit.rules = document.own_rules().filter(|_| !is_own).cloned();
            visit.document = (!is_own && matches!(visit.source, Source::Url(_))).then(|| document.clone());
        }
    }

    /// The election with this key in the autosave now has this id in storage.
    fn note_stored(&mut self, key: u32, id: String) {
        for visit in self.visits.all_mut().filter(|visit| visit.generation == Some(key)) {
            visit.source = Source::Stored(id.clone());
        }
        if key == self.session.generation {
            self.effects.push(Effect::RememberLastOpen(Route::Stored(id)));
        }
    }

    fn remember_visits(&mut self) {
        let json = serde_json::to_string(&self.visits).unwrap_or_default();
        if !self.site.is_embedded && json != self.remembered {
            self.remembered.clone_from(&json);
            self.effects.push(Effect::RememberVisits(json));
        }
    }
}
