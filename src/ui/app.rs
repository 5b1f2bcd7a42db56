//! Joins the session to the browser: the address bar, files and the worker.

use std::sync::Arc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::window;
use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::browser::worker::Worker;
use crate::browser::{address, files, prefers_reduced_motion};
use crate::election::Draft;
use crate::formats::Refusal;
use crate::session::{Action, Activity, Counted, Example, Route, Screen, Session, Upload};
use crate::stage::{Player, Stage};
use crate::wording::message;

#[derive(Clone, Copy)]
pub struct App {
    session: RwSignal<Session>,
    worker: StoredValue<Option<Worker>, LocalStorage>,
    pub screen: RwSignal<Screen>,
    /// These two are compared by address, since either can be a whole city.
    pub draft: Memo<Arc<Draft>>,
    pub counted: Memo<Option<Arc<Counted>>>,
    /// Kept here, so that a visit to another screen does not lose the place.
    pub player: RwSignal<Player>,
    pub shows_set_aside: RwSignal<bool>,
    pub shows_maths: RwSignal<bool>,
    pub shows_rules: RwSignal<bool>,
}

impl App {
    pub fn start() -> Self {
        let session = RwSignal::new(Session::default());
        let app = Self {
            session,
            worker: StoredValue::new_local(None),
            screen: RwSignal::default(),
            draft: Memo::new_with_compare(
                move |_| session.read().document.draft.clone(),
                |old, new| old.map(Arc::as_ptr) != new.map(Arc::as_ptr),
            ),
            counted: Memo::new_with_compare(
                move |_| session.read().counted.clone(),
                |old, new| old.map(address_of) != new.map(address_of),
            ),
            player: RwSignal::default(),
            shows_set_aside: RwSignal::default(),
            shows_maths: RwSignal::default(),
            shows_rules: RwSignal::default(),
        };
        app.worker.set_value(Some(Worker::new(move |reply| {
            app.act(reply.map_or_else(
                || Action::Refuse { name: String::new(), refusal: message!("worker-failed").into() },
                Action::Hear,
            ));
        })));
        app.open_first_election();
        app.listen();
        app.warm_up_later();
        app
    }

    /// A part of the session that wakes its readers only when it changes.
    pub fn select<Part>(self, part: impl Fn(&Session) -> Part + Send + Sync + 'static) -> Memo<Part>
    where
        Part: PartialEq + Send + Sync + 'static,
    {
        Memo::new(move |_| part(&self.session.read()))
    }

    /// For event handlers, which must not subscribe.
    pub fn peek<Part>(self, part: impl FnOnce(&Session) -> Part) -> Part {
        part(&self.session.read_untracked())
    }

    pub fn act(self, action: Action) {
        let (awaited, counted, generation) =
            self.peek(|session| (session.awaited, session.counted.clone(), session.generation));
        let job = self.session.write().act(action);
        if self.peek(|session| address_of(&session.counted) != address_of(&counted)) {
            self.tell(false);
        }
        if self.peek(|session| session.generation != generation) {
            self.remember_election(generation == 0);
        }
        if self.peek(|session| session.awaited != awaited)
            && let Some(worker) = self.worker.get_value()
        {
            worker.replace_job(job);
        }
    }

    /// Puts a story on the stage from its start: that of the result, or of the count that was set aside.
    pub fn tell(self, set_aside: bool) {
        let Some(counted) = self.peek(|session| session.counted.clone()) else { return };
        if self.shows_set_aside.get_untracked() != set_aside {
            self.shows_set_aside.set(set_aside);
        }
        self.player.update(|player| {
            player.steps = prefers_reduced_motion();
            player.open(Stage::new(&counted, set_aside).last_scene());
        });
    }

    pub fn open_file(self, file: web_sys::File) {
        self.receive(file.name(), files::read(file));
    }

    pub fn open_address(self, address: String) {
        let name =
            address.split(['?', '#']).next().and_then(|path| path.rsplit('/').next()).unwrap_or_default();
        let name = js_sys::decode_uri_component(name).map_or_else(|_| name.to_owned(), String::from);
        self.receive(name, async move { files::fetch(&address).await });
    }

    fn receive(self, name: String, bytes: impl Future<Output = Result<Arc<[u8]>, Refusal>> + 'static) {
        self.act(Action::Expect);
        if self.screen.get_untracked() == Screen::Examples {
            address::go(Route::Screen(Screen::Count));
        }
        let awaited = self.peek(|session| session.awaited);
        spawn_local(async move {
            let bytes = bytes.await;
            if self.peek(|session| (session.awaited, session.activity) == (awaited, Some(Activity::Fetching)))
            {
                self.act(match bytes {
                    Ok(bytes) => Action::Open(Upload { name, bytes, ..Upload::default() }),
                    Err(refusal) => Action::Refuse { name, refusal },
                });
            }
        });
    }

    fn open_first_election(self) {
        let route = address::route();
        match (route, address::election(), address::remembered_example()) {
            (Some(Route::Example(..)), ..) => address::forget_election(),
            (_, Some(election), _) => self.open_address(election),
            (_, _, Some(Route::Example(example, variation))) => {
                self.act(Action::Open(Upload::of_example(example, variation)))
            }
            (Some(Route::Screen(Screen::Election)), ..) => self.act(Action::New),
            _ => self.act(Action::Open(Upload::of_example(Example::First, None))),
        }
        self.follow_address();
    }

    fn follow_address(self) {
        let screen = match address::route() {
            Some(Route::Screen(screen)) => screen,
            Some(Route::Example(example, variation)) => {
                self.act(Action::Open(Upload::of_example(example, variation)));
                // Otherwise the browser's Back would open the example again, over whatever was typed since.
                address::replace(Route::Screen(Screen::Count));
                Screen::Count
            }
            None => {
                address::replace(Route::Screen(Screen::Examples));
                Screen::Examples
            }
        };
        // Typing that was not taken goes with its cell.
        if screen != Screen::Election && self.peek(|session| !session.mistakes.is_empty()) {
            self.act(Action::Dismiss);
        }
        self.screen.set(screen);
        self.shows_rules.set(false);
        window().scroll_to_with_x_and_y(0.0, 0.0);
    }

    fn remember_election(self, is_first: bool) {
        let example = self.peek(|session| session.document.example);
        address::remember_example(example.map(|example| Route::Example(example, None)));
        if !is_first {
            address::forget_election();
        }
    }

    /// Example 1 plays without the engine. It is fetched once the visitor turns to anything else.
    fn warm_up_later(self) {
        let is_under_way = Memo::new(move |_| self.screen.get() != Screen::Count || self.shows_rules.get());
        Effect::new(move || {
            if is_under_way.get()
                && let Some(worker) = self.worker.get_value()
            {
                worker.warm_up();
            }
        });
    }

    fn listen(self) {
        EventListener::new(&window(), "hashchange", move |_| self.follow_address()).forget();
        let options = EventListenerOptions::enable_prevent_default();
        EventListener::new_with_options(&window(), "beforeunload", options, move |event| {
            if self.peek(Session::holds_typing) {
                event.prevent_default();
            }
        })
        .forget();
    }
}

fn address_of(counted: &Option<Arc<Counted>>) -> Option<*const Counted> {
    counted.as_ref().map(Arc::as_ptr)
}
