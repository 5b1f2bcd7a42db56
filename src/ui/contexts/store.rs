//! The tab's state, as views read it and change it.

use super::effects::Runner;
use crate::ui::prelude::*;
use explain::analysis::Scenario;
use state::{Site, Tab};

/// That of a saved vote, a station's file and a ballot box.
pub const RUN_FILE_ENDING: &str = ".purse";

#[derive(Clone, Copy)]
pub struct Store {
    tab: RwSignal<Tab>,
    runner: Runner,
    pub screen: Memo<Screen>,
    /// The part of the address after the screen.
    pub detail: Memo<String>,
    pub scope: Memo<Scope>,
    /// These two are compared by pointer, since either can be a whole city.
    pub draft: Memo<Arc<Draft>>,
    pub counted: Memo<Option<Arc<Counted>>>,
    pub ballot: Memo<Choices>,
    pub scenario: Memo<Scenario>,
}

impl Store {
    pub(super) fn start(workers: Workers, playback: Playback, overlays: Overlays) -> Self {
        let site = Site {
            home: Some(browser::built("home")).filter(|home| !home.is_empty()),
            stamp: browser::built("stamp"),
            is_embedded: address::parameter("embed").is_some(),
        };
        let (tab, effects) = Tab::start(site, address::current(), address::memory());
        let (tab, runner) = (RwSignal::new(tab), Runner::new(workers, playback, overlays));
        let store = Self {
            tab,
            runner,
            screen: Memo::new(move |_| tab.read().screen),
            detail: Memo::new(move |_| tab.read().detail.clone()),
            scope: Memo::new(move |_| tab.read().session.scope),
            draft: Memo::new_with_compare(
                move |_| tab.read().session.draft().clone(),
                |old, new| old.map(Arc::as_ptr) != new.map(Arc::as_ptr),
            ),
            counted: by_pointer(tab, Session::counted),
            ballot: held_while_counting(tab, Tab::ballot),
            scenario: held_while_counting(tab, Tab::scenario),
        };
        effects.into_iter().for_each(|effect| runner.run(store, effect));
        store
    }

    /// The one way to change the state.
    pub fn dispatch(self, input: impl Into<Input>) {
        self.handle(input.into());
    }

    fn handle(self, input: Input) {
        let effects = self.tab.write().handle(input);
        effects.into_iter().for_each(|effect| self.runner.run(self, effect));
    }

    /// A part of the session that wakes its readers only when it changes.
    pub fn select<Part>(self, part: impl Fn(&Session) -> Part + Send + Sync + 'static) -> Memo<Part>
    where
        Part: PartialEq + Send + Sync + 'static,
    {
        self.select_tab(move |tab| part(&tab.session))
    }

    /// As [`Self::select`], for a part that is too large to compare.
    pub fn select_shared<Part: Send + Sync + 'static>(
        self,
        part: fn(&Session) -> Option<&Arc<Part>>,
    ) -> Memo<Option<Arc<Part>>> {
        by_pointer(self.tab, part)
    }

    pub fn select_tab<Part>(self, part: impl Fn(&Tab) -> Part + Send + Sync + 'static) -> Memo<Part>
    where
        Part: PartialEq + Send + Sync + 'static,
    {
        Memo::new(move |_| part(&self.tab.read()))
    }

    /// For event handlers, which must not subscribe.
    pub fn peek<Part>(self, part: impl FnOnce(&Session) -> Part) -> Part {
        part(&self.tab.read_untracked().session)
    }

    pub fn peek_tab<Part>(self, part: impl FnOnce(&Tab) -> Part) -> Part {
        part(&self.tab.read_untracked())
    }

    /// The address of a screen. It stays with the merged count while that is in view.
    pub fn link_to(self, screen: Screen) -> String {
        let scope = self.scope.get();
        let kept = [scope, scope.ungrouped()].into_iter().find(|&it| it.is_merged() && screen.can_show(it));
        screen.at("").hash_in(kept.unwrap_or_default())
    }

    pub fn change_rules(self, change: impl FnOnce(&mut Settings)) {
        let mut settings = self.peek(|session| session.document.vote.settings.clone());
        change(&mut settings);
        self.dispatch(Action::SetRules(settings));
    }

    /// Keeps the reader's place, though the screen is built anew from this device's count.
    pub fn fetch_ballots(self) {
        self.dispatch(Action::FetchBallots);
        browser::scroll::restore();
    }

    pub fn go(self, route: Route) {
        self.dispatch(Input::Go(route));
    }

    pub fn show_error(self, cause: Message) {
        self.dispatch(Action::ShowError(cause));
    }

    /// Whether "Run a vote" is on the screen. It takes what is pasted there, and any pictures.
    pub fn is_running_a_vote(self) -> bool {
        matches!(self.screen.get_untracked(), Screen::Run | Screen::Class) || self.is_locked()
    }

    fn is_locked(self) -> bool {
        self.runner.overlays.lock.read_untracked().is_some()
    }

    pub fn open_files(self, files: Vec<web_sys::File>) {
        let is_running = self.is_running_a_vote();
        if self.is_locked() {
            return;
        } else if is_running || files.iter().any(|file| file.name().contains(RUN_FILE_ENDING)) {
            self.runner.overlays.run_files.set(files);
            return if !is_running {
                self.go(Screen::Run.at(""))
            };
        }
        self.open_elections(files);
    }

    pub fn open_elections(self, files: Vec<web_sys::File>) {
        if !files.is_empty() {
            self.runner.chosen_files.set_value(files);
            self.dispatch(Input::ChooseFiles);
        }
    }

    pub fn open_text(self, text: &str) {
        let joins = self.screen.get_untracked() == Screen::Import;
        let files = vec![(say!("pasted-name"), text.as_bytes().into())];
        self.dispatch(Action::OpenFiles { files, joins });
    }

    /// The open election's title as it is now, short enough for a heading.
    pub fn title(self) -> String {
        self.peek(Self::title_of)
    }

    pub fn title_of(session: &Session) -> String {
        let title = excerpt(&session.title(), 120);
        if title.is_empty() { say!("untitled") } else { title }
    }
}

fn by_pointer<Part: Send + Sync + 'static>(
    tab: RwSignal<Tab>,
    part: fn(&Session) -> Option<&Arc<Part>>,
) -> Memo<Option<Arc<Part>>> {
    Memo::new_with_compare(
        move |_| part(&tab.read().session).cloned(),
        |old, new| old.map(pointer_to) != new.map(pointer_to),
    )
}

fn pointer_to<Part>(part: &Option<Arc<Part>>) -> Option<*const Part> {
    part.as_ref().map(Arc::as_ptr)
}

/// A screen that is about to go must not meet the next election's projects.
fn held_while_counting<Part>(tab: RwSignal<Tab>, part: fn(&Tab) -> Part) -> Memo<Part>
where
    Part: Clone + Default + PartialEq + Send + Sync + 'static,
{
    Memo::new(move |before: Option<&Part>| {
        let tab = tab.read();
        if tab.session.is_counting() { before.cloned().unwrap_or_default() } else { part(&tab) }
    })
}
