//! Joins the session to the worker and to storage.

use std::sync::Arc;

use leptos::prelude::*;

use crate::browser::worker::Worker;
use crate::browser::{address, prefers_reduced_motion};
use crate::election::Draft;
use crate::session::keeper::Keeper;
use crate::session::{Action, Activity, Counted, Job, Numbered, Reply, Route, Screen, Session};
use crate::stage::{Player, Stage};
use crate::wording::message;

/// Takes an errand's progress, and then its result.
type Callback = std::rc::Rc<dyn Fn(Reply)>;

#[derive(Clone, Copy)]
pub struct App {
    session: RwSignal<Session>,
    worker: StoredValue<Option<Worker>, LocalStorage>,
    /// A second worker, so that an export does not stop a count.
    errands: StoredValue<Option<Worker>, LocalStorage>,
    errand: StoredValue<Option<Numbered<Callback>>, LocalStorage>,
    pub keeper: RwSignal<Keeper>,
    pub is_saving: RwSignal<bool>,
    pub screen: RwSignal<Screen>,
    /// These two are compared by address, since either can be a whole city.
    pub draft: Memo<Arc<Draft>>,
    pub counted: Memo<Option<Arc<Counted>>>,
    /// Kept here, so that a visit to another screen does not lose the place.
    pub player: RwSignal<Player>,
    pub shows_set_aside: RwSignal<bool>,
    pub shows_maths: RwSignal<bool>,
    pub shows_rules: RwSignal<bool>,
    pub shows_sharing: RwSignal<bool>,
}

impl App {
    pub fn start() -> Self {
        let session = RwSignal::new(Session::default());
        let app = Self {
            session,
            worker: StoredValue::new_local(None),
            errands: StoredValue::new_local(None),
            errand: StoredValue::new_local(None),
            keeper: RwSignal::default(),
            is_saving: RwSignal::default(),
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
            shows_sharing: RwSignal::default(),
        };
        app.worker.set_value(Some(Worker::new(move |reply| {
            app.act(reply.map_or_else(
                || Action::Refuse { name: String::new(), refusal: message!("worker-failed").into() },
                Action::Hear,
            ));
        })));
        app.errands.set_value(Some(Worker::new(move |reply| app.hear_errand(reply))));
        app.open_first_election();
        app.listen_for_input();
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
        let is_new_file = self.peek(|session| session.activity == Some(Activity::Opening));
        let has_preview = matches!(action, Action::Hear(Numbered { body: Reply::Previewed { .. }, .. }));
        let job = self.session.write().act(action);
        if self.peek(|session| address_of(&session.counted) != address_of(&counted)) {
            self.tell(false);
        }
        if self.peek(|session| session.generation != generation) {
            self.show_opened(generation == 0);
        }
        if is_new_file && has_preview {
            address::go(Route::Screen(Screen::Import));
        }
        self.keep();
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
        let first_scene = self.peek(|session| session.first_scene);
        self.player.update(|player| {
            player.steps = prefers_reduced_motion();
            player.open(Stage::new(&counted, set_aside).last_scene());
            if first_scene > 0 && !set_aside {
                player.seek(first_scene as f64);
            }
        });
    }

    /// Takes the place of any errand before it.
    pub fn send_errand(self, job: Job, hear: impl Fn(Reply) + 'static) {
        let number = self.errand.read_value().as_ref().map_or(0, |errand| errand.number + 1);
        self.errand.set_value(Some(Numbered { number, body: std::rc::Rc::new(hear) }));
        if let Some(worker) = self.errands.get_value() {
            worker.replace_job(Some(Numbered { number, body: job }));
        }
    }

    fn hear_errand(self, reply: Option<Numbered<Reply>>) {
        let Some(Numbered { number, body: hear }) = self.errand.get_value() else { return };
        match reply {
            Some(reply) if reply.number != number => {}
            Some(reply) => hear(reply.body),
            None => hear(Reply::Refused(message!("worker-failed").into())),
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
}

fn address_of(counted: &Option<Arc<Counted>>) -> Option<*const Counted> {
    counted.as_ref().map(Arc::as_ptr)
}
