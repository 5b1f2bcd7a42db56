//! The ways in which an election comes in: the address bar, files, a drop and a paste.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::window;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DragEvent, Element, Event};

use super::App;
use crate::browser::{address, files};
use crate::session::{Action, Activity, Example, Route, Screen, Upload};
use crate::wording::say;

impl App {
    pub fn open_files(self, chosen: Vec<web_sys::File>) {
        if chosen.is_empty() {
            return;
        }
        let joins = self.screen.get_untracked() == Screen::Import;
        self.expect(
            async move {
                let mut files = Vec::new();
                for file in chosen {
                    let name = file.name();
                    match files::read(file).await {
                        Ok(bytes) => files.push((name, bytes)),
                        Err(refusal) => return Action::Refuse { name, refusal },
                    }
                }
                Action::Take { files, joins }
            },
            || {},
        );
    }

    pub fn open_text(self, text: &str) {
        let joins = self.screen.get_untracked() == Screen::Import;
        self.act(Action::Take { files: vec![(say!("pasted-name"), text.as_bytes().into())], joins });
    }

    pub fn open_address(self, address: String) {
        let name =
            address.split(['?', '#']).next().and_then(|path| path.rsplit('/').next()).unwrap_or_default();
        let name = js_sys::decode_uri_component(name).map_or_else(|_| name.to_owned(), String::from);
        self.expect(
            async move {
                match files::fetch(&address).await {
                    Ok(bytes) => Action::Open(Upload { is_hosted: true, ..Upload::of_file((name, bytes)) }),
                    Err(refusal) => Action::Refuse { name, refusal },
                }
            },
            || {},
        );
    }

    /// Waits for input, and acts on it unless the visitor has moved on.
    pub fn expect(self, arrival: impl Future<Output = Action> + 'static, then: impl FnOnce() + 'static) {
        self.act(Action::Expect);
        let awaited = self.peek(|session| session.awaited);
        spawn_local(async move {
            let action = arrival.await;
            if self.peek(|session| (session.awaited, session.activity) == (awaited, Some(Activity::Fetching)))
            {
                self.act(action);
                then();
            }
        });
    }

    pub(super) fn open_first_election(self) {
        let route = address::route();
        let fallback = match route {
            Some(Route::Screen(Screen::Election)) => Action::New,
            _ => Action::Open(Upload::of_example(Example::First, None)),
        };
        match (route, address::election(), address::remembered()) {
            (Some(Route::Example(..) | Route::Link(_) | Route::Stored(_)), ..) => address::forget_election(),
            (_, Some(election), _) => self.open_address(election),
            (_, _, Some(Route::Example(example, variation))) => {
                self.act(Action::Open(Upload::of_example(example, variation)))
            }
            (_, _, Some(Route::Stored(id))) => self.open_stored(id, Some(fallback)),
            _ => self.act(fallback),
        }
        self.follow_address();
    }

    fn follow_address(self) {
        let screen = match address::route() {
            Some(Route::Screen(screen)) => screen,
            Some(Route::Example(example, variation)) => {
                self.act(Action::Open(Upload::of_example(example, variation)));
                // Otherwise the browser's Back would open the example again, in place of whatever is open by then.
                address::replace(Route::Screen(Screen::Count));
                Screen::Count
            }
            Some(Route::Stored(id)) => {
                self.open_stored(id, None);
                address::replace(Route::Screen(Screen::Count));
                Screen::Count
            }
            Some(Route::Link(link)) => {
                self.act(Action::Open(Upload::of_file((say!("link-name"), link.as_bytes().into()))));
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
        self.shows_sharing.set(false);
        window().scroll_to_with_x_and_y(0.0, 0.0);
    }

    /// Brings the address and the screen in line with an election that has just been opened.
    pub(super) fn show_opened(self, is_first: bool) {
        let (example, is_own, is_complete) = self.peek(|session| {
            (session.document.example, session.is_own, session.document.draft.complete_budget().is_ok())
        });
        address::remember(
            &example.map_or(Route::Screen(Screen::Election), |example| Route::Example(example, None)),
        );
        if !is_first {
            address::forget_election();
        }
        let home = Route::Screen(if is_complete { Screen::Count } else { Screen::Election });
        match address::route() {
            Some(Route::Link(_)) => {
                address::replace(home);
                self.follow_address();
            }
            Some(Route::Screen(Screen::Import)) if address::election().is_some() => address::go(home),
            Some(Route::Screen(Screen::Examples | Screen::Mine | Screen::Import))
                if !is_first && example.is_none() =>
            {
                address::go(home)
            }
            Some(Route::Screen(Screen::Count)) if is_own && !is_complete => address::go(home),
            _ => {}
        }
    }

    pub(super) fn listen_for_input(self) {
        let listen = |name: &'static str, hear: Box<dyn Fn(&Event)>| {
            EventListener::new_with_options(
                &window(),
                name,
                EventListenerOptions::enable_prevent_default(),
                hear,
            )
            .forget();
        };
        let carries_files = |event: &Event| {
            let carried = event.unchecked_ref::<DragEvent>().data_transfer();
            carried.filter(|carried| carried.types().includes(&"Files".into(), 0))
        };
        listen("hashchange", Box::new(move |_| self.follow_address()));
        listen(
            "beforeunload",
            Box::new(move |event| {
                if self.keeper.read_untracked().unstored().next().is_some() {
                    event.prevent_default();
                }
            }),
        );
        listen(
            "dragover",
            Box::new(move |event| carries_files(event).iter().for_each(|_| event.prevent_default())),
        );
        listen(
            "drop",
            Box::new(move |event| {
                if let Some(carried) = carries_files(event) {
                    event.prevent_default();
                    self.open_files(files::listed(carried.files()));
                }
            }),
        );
        listen(
            "paste",
            Box::new(move |event| {
                let field = event.target().and_then(|target| {
                    target.dyn_into::<Element>().ok()?.closest("input, textarea, dialog").ok()?
                });
                let Some(carried) =
                    event.unchecked_ref::<ClipboardEvent>().clipboard_data().filter(|_| field.is_none())
                else {
                    return;
                };
                // A spreadsheet also offers a picture of its cells.
                match carried.get_data("text/plain").unwrap_or_default() {
                    text if text.trim().contains(['\n', '#']) => self.open_text(&text),
                    _ => self.open_files(files::listed(carried.files())),
                }
            }),
        );
    }
}
