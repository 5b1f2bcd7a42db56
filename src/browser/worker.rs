//! The page's side of its talk with a worker. A running task is cancelled by ending the worker.

use std::cell::{Cell, LazyCell, RefCell};
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{Event, MessageEvent, WorkerOptions, WorkerType};

use count::Progress;
use formats::Refusal;
use i18n::message;
use protocol::{Header, Request, Update, worker_failure};

const MILLISECONDS_TO_FINISH: u32 = 60;
/// A message this large is copied in a task of its own, and decoded in another, so that none holds the page up.
const LARGE_MESSAGE_BYTES: usize = 100_000;

thread_local! {
    /// Encoded requests that the build has answered already, each with its answer.
    static PREBUILT: LazyCell<Vec<(Vec<u8>, Vec<u8>)>> = const {
        LazyCell::new(|| {
            postcard::from_bytes(&hex::decode(super::built("first-jobs")).unwrap_or_default()).unwrap_or_default()
        })
    };
}

enum News<'a> {
    Progress(Progress),
    Answer(&'a [u8]),
    Failure(Refusal),
}

/// Decodes the news, and gives the call that passes it on.
type Listener = Rc<dyn Fn(News) -> Box<dyn FnOnce()>>;

/// A request with its listener. It hides the answer's type, so that one worker can take any.
pub struct Task {
    bytes: Vec<u8>,
    needs_workbooks: bool,
    listener: Listener,
}

impl Task {
    pub fn new<Answer: 'static>(
        request: Request<Answer>,
        on_update: impl Fn(Update<Answer>) + 'static,
    ) -> Self {
        let (Request { bytes, needs_workbooks, decode }, on_update) = (request, Rc::new(on_update));
        let listener = move |news: News| -> Box<dyn FnOnce()> {
            let update = match news {
                News::Progress(progress) => Update::Progress(progress),
                News::Answer(answer) => Update::Done(decode(answer)),
                News::Failure(refusal) => Update::Done(Err(refusal)),
            };
            let on_update = on_update.clone();
            Box::new(move || on_update(update))
        };
        Self { bytes, needs_workbooks, listener: Rc::new(listener) }
    }
}

/// Does one task at a time. Its thread starts with the first task that needs it.
#[derive(Clone, Default)]
pub struct Worker(Rc<Inner>);

#[derive(Default)]
struct Inner {
    thread: RefCell<Option<Thread>>,
    /// Rises with each start and each cancel. News under an older number is dropped.
    number: Cell<u32>,
    has_task: Cell<bool>,
    listener: RefCell<Option<Listener>>,
    /// The task that the thread gets once it is idle.
    waiting: RefCell<Option<Task>>,
}

struct Thread {
    worker: web_sys::Worker,
    state: State,
    /// The number of the task that it was last given.
    number: u32,
    _listeners: [EventListener; 2],
}

enum State {
    Loading,
    /// Its task waits for a part. It can take another task instead, and the download then goes on.
    Fetching,
    Idle,
    Busy,
    /// Its task is no longer wanted. Most tasks end sooner than a new thread would start, so it gets a moment.
    Cancelled {
        _deadline: Timeout,
    },
}

impl Worker {
    /// Fetches the engine now, so that a later task need not wait for it or for the network.
    pub fn warm_up(&self) {
        let mut thread = self.0.thread.borrow_mut();
        if thread.is_none() {
            *thread = self.spawn();
        }
    }

    /// Gives up any task in hand, and starts this one.
    pub fn start(&self, task: Task) {
        self.cancel();
        self.0.has_task.set(true);
        self.0.listener.replace(Some(task.listener.clone()));
        let known = PREBUILT.with(|prebuilt| {
            let (_, answer) = prebuilt.iter().find(|(request, _)| *request == task.bytes)?;
            Some((task.listener)(News::Answer(answer)))
        });
        if let Some(deliver) = known {
            return self.deliver_soon(deliver);
        }
        let (worker, is_large) = (self.clone(), task.bytes.len() >= LARGE_MESSAGE_BYTES);
        self.0.waiting.replace(Some(task));
        match is_large {
            true => _ = Timeout::new(0, move || worker.post_waiting()).forget(),
            false => self.post_waiting(),
        }
    }

    /// Whether it has a task whose end is still to be told.
    pub fn has_task(&self) -> bool {
        self.0.has_task.get()
    }

    pub fn cancel(&self) {
        self.0.has_task.set(false);
        self.0.number.update(|number| number + 1);
        drop((self.0.listener.take(), self.0.waiting.take()));
        self.stop_if_busy();
    }

    fn stop_if_busy(&self) {
        if let Some(thread) = self.0.thread.borrow_mut().as_mut().filter(|it| matches!(it.state, State::Busy))
        {
            let worker = self.clone();
            let _deadline = Timeout::new(MILLISECONDS_TO_FINISH, move || worker.restart());
            thread.state = State::Cancelled { _deadline };
        }
    }

    fn post_waiting(&self) {
        if self.0.waiting.borrow().is_none() {
            return;
        }
        self.warm_up();
        let is_posted = match self.0.thread.borrow_mut().as_mut() {
            Some(thread) if matches!(thread.state, State::Idle | State::Fetching) => {
                self.0.waiting.take().is_some_and(|task| thread.post(self.0.number.get(), &task))
            }
            Some(_) => return,
            None => false,
        };
        if !is_posted {
            self.fail();
        }
    }

    fn restart(&self) {
        drop(self.0.thread.take());
        self.post_waiting();
    }

    fn spawn(&self) -> Option<Thread> {
        let options = WorkerOptions::new();
        options.set_type(WorkerType::Module);
        let worker = web_sys::Worker::new_with_options(&super::asset("worker.js"), &options).ok()?;
        let (on_message, on_error) = (self.clone(), self.clone());
        let listeners = [
            EventListener::new(&worker, "message", move |event| on_message.receive(event)),
            EventListener::new(&worker, "error", move |_| on_error.fail()),
        ];
        Some(Thread { worker, state: State::Loading, number: 0, _listeners: listeners })
    }

    fn receive(&self, event: &Event) {
        let data = event.unchecked_ref::<MessageEvent>().data();
        if let Some(word) = data.as_string() {
            return self.hear(&word);
        }
        let bytes = data.unchecked_into::<Uint8Array>().to_vec();
        let Ok((Header { request, progress }, answer)) = postcard::take_from_bytes(&bytes) else {
            return self.fail();
        };
        let listener = self.0.listener.borrow().clone().filter(|_| request == self.0.number.get());
        if progress.is_none() {
            self.on_idle();
        }
        let Some(listener) = listener else { return };
        if let Some(progress) = progress {
            return listener(News::Progress(progress))();
        }
        self.0.listener.take();
        if answer.len() < LARGE_MESSAGE_BYTES {
            return self.unless_cancelled(listener(News::Answer(answer)))();
        }
        let (worker, start) = (self.clone(), bytes.len() - answer.len());
        let decode = move || {
            if worker.0.number.get() == request {
                Timeout::new(0, worker.unless_cancelled(listener(News::Answer(&bytes[start..])))).forget();
            }
        };
        Timeout::new(0, decode).forget();
    }

    /// A thread says when it is `ready`, when its task is `fetching` a part, and whether that was then `fetched`.
    fn hear(&self, word: &str) {
        let is_wanted = self.0.thread.borrow().as_ref().is_some_and(|it| it.number == self.0.number.get());
        match word {
            "fetching" => {
                self.set_state(State::Fetching);
                self.post_waiting();
            }
            "fetched" => {
                self.set_state(State::Busy);
                if !is_wanted {
                    self.stop_if_busy();
                }
            }
            "unfetched" if is_wanted => {
                self.refuse(message!("part-failed").into());
                self.on_idle();
            }
            _ => self.on_idle(),
        }
    }

    fn set_state(&self, state: State) {
        if let Some(thread) = self.0.thread.borrow_mut().as_mut() {
            thread.state = state;
        }
    }

    fn on_idle(&self) {
        self.set_state(State::Idle);
        self.post_waiting();
    }

    /// The thread could not be loaded, or broke down.
    fn fail(&self) {
        let thread = self.0.thread.take();
        match thread.as_ref().map(|thread| &thread.state) {
            Some(State::Cancelled { .. }) => self.post_waiting(),
            Some(State::Loading) => self.refuse(message!("part-failed").into()),
            _ => self.refuse(worker_failure()),
        }
    }

    fn refuse(&self, refusal: Refusal) {
        self.0.waiting.take();
        if let Some(listener) = self.0.listener.take() {
            self.deliver_soon(listener(News::Failure(refusal)));
        }
    }

    /// The caller of [`Self::start`] must be done before it hears back.
    fn deliver_soon(&self, deliver: Box<dyn FnOnce()>) {
        self.0.listener.take();
        let deliver = self.unless_cancelled(deliver);
        spawn_local(async move { deliver() });
    }

    fn unless_cancelled(&self, deliver: Box<dyn FnOnce()>) -> impl FnOnce() + 'static {
        let (worker, number) = (self.clone(), self.0.number.get());
        move || {
            if worker.0.number.get() == number {
                worker.0.has_task.set(false);
                deliver();
            }
        }
    }
}

impl Thread {
    /// Tells whether the thread has the task now.
    fn post(&mut self, number: u32, task: &Task) -> bool {
        let bytes = Uint8Array::from(&task.bytes[..]);
        let message = Array::of3(&number.into(), &bytes, &task.needs_workbooks.into());
        (self.state, self.number) = (State::Busy, number);
        self.worker.post_message_with_transfer(&message, &Array::of1(&bytes.buffer())).is_ok()
    }
}

impl Drop for Thread {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}
