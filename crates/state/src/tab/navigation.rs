//! From an address to a screen and an election, and back.

use super::naming::{ending, pairs, with_ending};
use super::opening::Reason;
use super::{Effect, Location, Source, Tab, Visit};
use crate::{Action, Origin, Route, Scope, Screen, Upload};
use formats::examples::{Example, Variation};
use formats::link::Place;
use i18n::say;
use model::vote::PotIndex;

impl Tab {
    fn route(&self) -> Option<Route> {
        Route::from_hash(&self.location.hash)
    }

    fn named_scope(&self) -> Option<Scope> {
        Route::with_scope(&self.location.hash)?.1
    }

    /// Turns to the part of a vote that the address calls for.
    pub(super) fn follow_scope(&mut self) {
        let scope = self.session.scope_for(self.screen, self.named_scope());
        if scope != self.session.scope {
            self.act(Action::Show(scope));
        }
        if let Some(pot) = self.own_pot().filter(|_| scope == Scope::Whole) {
            self.session.prefer(pot);
        }
    }

    /// The pot of the district that is shown, or one that the reader's ballot is in. A district's comes before the city's.
    fn own_pot(&self) -> Option<PotIndex> {
        let vote = Some(&self.session.document.vote).filter(|vote| vote.is_divided())?;
        let is_shown = |&pot: &PotIndex| vote.pots()[pot].district() == Some(self.detail.as_str());
        match self.screen {
            Screen::District => vote.in_reading_order().into_iter().find(is_shown),
            Screen::MyVote => {
                let pots = vote.ballots_by_pot(&self.ballot()).into_iter().map(|(pot, _)| pot);
                pots.min_by_key(|&pot| vote.pots()[pot].district().is_none())
            }
            _ => None,
        }
    }

    /// The scope in view, for the address of a screen that can show it.
    pub(super) fn scope_to_name(&self, screen: Screen) -> Scope {
        Some(self.session.scope).filter(|&scope| screen.can_show(scope)).unwrap_or_default()
    }

    /// A page load takes the election that its address names, or its history entry, or else the last one.
    pub(super) fn open_first_election(&mut self, last_open: Option<Route>) {
        let is_bare = self.location.hash.len() <= 2 && self.location.election.is_none();
        if let Some(home) = self.site.home.clone().filter(|_| is_bare) {
            self.replace_route(&Route::Published(home, Screen::Results, String::new()));
        }
        if self.route() == Some(Screen::Home.at(""))
            && (self.location.election.is_some() || self.site.is_embedded)
        {
            self.replace_route(&Screen::Count.at(""));
        }
        let last = std::mem::replace(&mut self.visits.wanted, self.visits.open);
        let screen = match self.route() {
            Some(Route::Page(screen, _)) => screen,
            None => Screen::Examples,
            Some(_) => return self.follow_location(),
        };
        self.screen = screen;
        let is_known = |id: &_| self.visits.get(*id).is_some();
        self.location.visit = self.location.visit.filter(is_known);
        let is_bare =
            self.location.visit.is_none() && self.location.election.is_none() && self.named_visit().is_none();
        match (self.location.visit, self.location.election.clone()) {
            (Some(visit), _) => self.return_to(visit, Reason::Return),
            _ if self.named_visit().is_some() => {}
            (None, Some(url)) => self.visit(Visit::to(Source::Url(url)), Reason::Address),
            // A phone or a station that is only there to vote should not fetch a city.
            _ if screen == Screen::Poll || (screen == Screen::Run && !is_known(&last)) => self.open_default(),
            _ if is_known(&last) => self.return_to(last, Reason::Resume),
            _ => {
                let source = match (last_open, &self.site.home) {
                    (Some(Route::Stored(id)), _) => Some(Source::Stored(id)),
                    (Some(Route::Example(example, _)), _) => Some(Source::Example(example)),
                    (Some(Route::Published(name, ..)), _) => Some(Source::Published(name)),
                    (None, Some(home)) => Some(Source::Published(home.clone())),
                    _ => None,
                };
                self.visit(Visit::to(source.unwrap_or_default()), Reason::Resume);
            }
        }
        self.follow_location();
        self.is_guessed = is_bare
            && screen.shows_the_open_election()
            && !self.detail.is_empty()
            && self.site.home.is_none();
    }

    /// Opens what the address's ending names, and tells whether it has one.
    fn follow_ending(&mut self) -> bool {
        match self.named_visit() {
            Some(Ok(named)) if self.shows_named(&named) => {}
            Some(Ok(named)) => {
                self.awaits_named = true;
                self.visit(named, Reason::Address);
            }
            Some(Err(cause)) => {
                self.awaits_named = true;
                self.visits.wanted = self.visits.open;
                self.act(Action::Refuse { upload: Upload::default(), refusal: cause.into() });
            }
            None => return false,
        }
        true
    }

    /// What a visitor with no election gets.
    pub(super) fn open_default(&mut self) {
        let source =
            if self.screen == Screen::Election { Source::Blank } else { Source::Example(Example::First) };
        self.visit(Visit::to(source), Reason::Address);
    }

    pub(super) fn go(&mut self, route: &Route) {
        self.go_in(route, Scope::Whole);
    }

    pub(super) fn go_in(&mut self, route: &Route, scope: Scope) {
        let drops_rules = matches!(route, Route::Published(..)) && !ending(&self.location.hash).is_empty();
        if drops_rules
            || (self.route().as_ref(), self.named_scope().unwrap_or_default()) != (Some(route), scope)
        {
            // The entry that is left must say what it showed.
            self.update_location();
            let location = Location { hash: route.hash_in(scope), visit: None, ..self.location.clone() };
            self.effects.push(Effect::PushLocation(location.clone()));
            self.arrive(location);
        }
    }

    pub(super) fn arrive(&mut self, location: Location) {
        if std::mem::take(&mut self.awaits_named) && self.session.refused.is_some() {
            self.act(Action::Dismiss);
        }
        (self.location, self.is_guessed) = (location, false);
        self.follow_location();
        self.effects.push(Effect::EnterScreen);
    }

    fn follow_location(&mut self) {
        let shown_before = self.location.visit.and_then(|id| Some((id, self.visits.get(id)?.source.clone())));
        match self.route() {
            Some(Route::Page(Screen::Home, _)) if let Some(home) = self.site.home.clone() => {
                self.replace_route(&Route::Published(home, Screen::Results, String::new()));
                return self.follow_location();
            }
            Some(Route::Page(screen, detail)) => {
                self.show(screen, detail);
                match shown_before {
                    Some((id, _)) => self.return_to(id, Reason::Return),
                    None => _ = self.follow_ending(),
                }
            }
            Some(Route::Published(name, screen, detail)) => {
                self.show(screen, detail);
                let source = Source::Published(name.clone());
                match shown_before {
                    Some((id, before)) if before == source => self.return_to(id, Reason::Return),
                    _ if self.follow_ending() || self.wants_unchanged(name) => {}
                    _ => self.visit(Visit::to(source), Reason::Address),
                }
            }
            Some(Route::Example(example, variation)) => {
                let rules = variation.map(Variation::settings);
                self.visit_on_stage(Visit { rules, ..Visit::to(Source::Example(example)) });
            }
            Some(Route::Stored(id)) => self.visit_on_stage(Visit::to(Source::Stored(id))),
            Some(Route::Link(link)) => {
                self.show(Screen::Count, String::new());
                self.visits.add(Visit::default());
                self.reason = Reason::Address;
                let origin = if self.site.is_embedded { Origin::EmbeddedLink } else { Origin::User };
                let upload = Upload::of_file((say!("link-name"), link.as_bytes().into()));
                self.act(Action::Open(Upload { origin, ..upload }));
            }
            None => self.redirect(Screen::Examples),
        }
        if !self.session.is_opening() {
            self.adopt_linked_ballot();
        }
    }

    fn show(&mut self, screen: Screen, detail: String) {
        // Typing that was not taken goes with its cell, and a failed download with its address.
        let has_left_download = self.can_retry_fetching() && !self.names_refused_election();
        if has_left_download || (screen != Screen::Election && !self.session.mistakes.is_empty()) {
            self.act(Action::Dismiss);
        }
        self.wanted_place =
            (screen == Screen::Count && !detail.is_empty()).then(|| Place::from_detail(&detail));
        (self.screen, self.detail) = (screen, detail);
    }

    pub(super) fn set_detail(&mut self, detail: String) {
        self.detail = detail;
        // The address of any other screen is rewritten with its election.
        if !self.screen.shows_the_open_election() {
            self.replace_route(&self.screen.at(&self.detail));
        }
    }

    pub(super) fn set_place(&mut self, place: Place) {
        if self.screen == Screen::Count && self.wanted_place.is_none() && !self.session.is_counting() {
            self.detail = place.to_detail();
        }
    }

    pub(super) fn move_stage(&mut self) {
        let place = self.wanted_place.take_if(|_| !self.session.is_counting());
        self.effects.extend(place.map(Effect::MoveStage));
    }

    /// The entry becomes the stage's. Otherwise Back would open the election afresh, without its edits.
    fn visit_on_stage(&mut self, visit: Visit) {
        if !self.site.is_embedded {
            self.replace_route(&Screen::Count.at(""));
        }
        self.show(Screen::Count, String::new());
        self.visit(visit, Reason::Address);
    }

    /// Whether this published election is open as it was published, with nothing on its way to replace it.
    fn wants_unchanged(&self, name: String) -> bool {
        !self.session.is_opening()
            && self.session.document.unchanged_origin() == Some(&Origin::Published(name))
    }

    /// Moves to a screen that suits the election that has just been opened.
    pub(super) fn show_opened(&mut self, reason: Reason) {
        let document = &self.session.document;
        let (is_complete, has_pots) = (self.session.lack().is_none(), document.vote.is_divided());
        let home = match is_complete {
            true if has_pots && !self.site.is_embedded => Screen::Results,
            true => Screen::Count,
            false => Screen::Election,
        };
        let is_chosen =
            reason == Reason::Chosen && !matches!(document.origin, Origin::Example(_) | Origin::Published(_));
        let is_link = matches!(self.route(), Some(Route::Link(_))) && !self.site.is_embedded;
        let names_only_the_stage = self.route() == Some(Screen::Count.at("")) && self.named_scope().is_none();
        let screen = match self.screen {
            _ if is_link => return self.follow_link_ending(home),
            _ if matches!(reason, Reason::Return | Reason::Created) => None,
            Screen::Count if self.session.is_own && !is_complete => Some(home),
            // The stage would show only one of its pots.
            Screen::Count if has_pots && reason == Reason::Address && names_only_the_stage => {
                return self.redirect(home);
            }
            _ if !is_chosen => None,
            _ if has_pots => Some(home),
            // The details of these addresses were about the election before.
            Screen::Project | Screen::District => Some(Screen::Results),
            Screen::MyVote | Screen::Worksheet => (!self.detail.is_empty()).then_some(self.screen),
            screen => (!screen.shows_the_open_election()).then_some(home),
        };
        if let Some(screen) = screen {
            self.go(&screen.at(""));
        }
        self.adopt_linked_ballot();
    }

    fn follow_link_ending(&mut self, home: Screen) {
        let hash = pairs(&self.location.hash).find(|pair| pair.0 == "at").map(|(_, at)| format!("#/{at}"));
        match hash.and_then(|hash| Some((Route::from_hash(&hash)?, hash))) {
            Some((Route::Page(screen, detail), hash)) if screen.section() == Screen::Results => {
                self.replace_location(Location { hash, ..self.location.clone() });
                self.show(screen, detail);
            }
            _ => self.redirect(home),
        }
    }

    /// Shows a screen, in place of the present entry of the history.
    fn redirect(&mut self, screen: Screen) {
        self.replace_route(&screen.at(""));
        self.show(screen, String::new());
    }

    pub(super) fn replace_route(&mut self, route: &Route) {
        self.replace_location(Location { hash: route.hash(), ..self.location.clone() });
    }

    fn replace_location(&mut self, location: Location) {
        if location != self.location {
            self.location = location.clone();
            self.effects.push(Effect::ReplaceLocation(location));
        }
    }

    fn is_named(&self, upload: &Upload) -> bool {
        match (&upload.origin, self.route()) {
            (Origin::Published(name), Some(Route::Published(named, ..))) => *name == named,
            (Origin::Url(url), Some(Route::Page(..))) => Some(url) == self.location.election.as_ref(),
            _ => false,
        }
    }

    fn names_refused_election(&self) -> bool {
        self.session
            .refused
            .as_ref()
            .is_some_and(|refused| self.awaits_named || self.is_named(&refused.upload))
    }

    /// Whether the address is of an election that could not be opened. The open one must not pass for it.
    pub fn lacks_named_election(&self) -> bool {
        self.reads_the_open_election() && self.names_refused_election()
    }

    fn reads_the_open_election(&self) -> bool {
        self.screen.shows_the_open_election() || (self.screen == Screen::Worksheet && self.detail.is_empty())
    }

    /// Makes the history entry say which election it shows. The address names it too, so that another
    /// person sees the same, or is told that it is only on this device.
    pub(super) fn update_location(&mut self) {
        let (route, session) = (self.route(), &self.session);
        let is_page = matches!(route, Some(Route::Page(..) | Route::Published(..)));
        let shows_election = is_page && self.reads_the_open_election();
        let mut location = self.location.clone();
        location.visit = (shows_election && !self.site.is_embedded).then_some(self.visits.wanted);

        // An address stays while its file is on its way, refused or in the preview, so a reload tries it again.
        let importing = session.importing.as_ref().map(|importing| &importing.upload);
        let is_held = self.names_refused_election() || importing.is_some_and(|upload| self.is_named(upload));
        if is_held {
            location.visit = None;
        } else if !session.is_opening() {
            let lasting = self.lasting_location(self.screen, self.detail.clone());
            location.election = lasting.as_ref().and_then(|lasting| lasting.election.clone());
            let own = || self.screen.at(&self.detail).hash_in(self.scope_to_name(self.screen));
            let hash = lasting.map_or_else(own, |lasting| lasting.hash);
            if shows_election {
                let is_same = Route::with_scope(&hash) == Route::with_scope(&location.hash);
                location.hash =
                    with_ending(if is_same { &location.hash } else { &hash }, &self.open_ending(self.screen));
            }
            self.awaits_named = false;
        }
        self.replace_location(location);
    }
}
