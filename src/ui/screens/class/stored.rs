//! The class vote as this browser stores it.

use gloo::events::{EventListener, EventListenerOptions};
use std::cell::RefCell;
use std::collections::BTreeMap;

use crate::browser::{local, persistence, random};
use crate::ui::prelude::*;
use classroom::class::storage::{self, Texts};
use classroom::class::{CastBallot, Class};
use formats::json;
use model::transcript::sha256;

thread_local! {
    /// The changes that storage would not take. They are offered to it again with each further one.
    static UNSTORED: RefCell<BTreeMap<String, Option<String>>> = const { RefCell::new(BTreeMap::new()) };
    /// While there are any, the browser asks before it leaves the page.
    static WARNING: RefCell<Option<EventListener>> = const { RefCell::new(None) };
}

fn texts() -> Texts {
    let mut texts = local::starting_with(storage::NAME);
    for (name, text) in UNSTORED.with_borrow(Clone::clone) {
        match text {
            Some(text) => texts.insert(name, text),
            None => texts.remove(&name),
        };
    }
    texts
}

fn write(changes: Vec<(String, Option<String>)>) {
    let is_all_stored = UNSTORED.with_borrow_mut(|unstored| {
        unstored.extend(changes);
        unstored.retain(|name, text| {
            !text.as_ref().map_or_else(|| local::remove(name), |text| local::set(name, text))
        });
        unstored.is_empty()
    });
    let options = EventListenerOptions::enable_prevent_default();
    WARNING.set((!is_all_stored).then(|| {
        EventListener::new_with_options(&window(), "beforeunload", options, |event| event.prevent_default())
    }));
}

#[derive(Clone, Copy, Default)]
pub struct StoredClass {
    pub class: RwSignal<Class>,
    /// Why what is stored cannot be read. It is then left alone.
    pub fault: RwSignal<Option<Message>>,
    /// The ballots that were taken out since the screen opened, and can be put back.
    pub removed: RwSignal<Vec<CastBallot>>,
}

pub fn use_class() -> StoredClass {
    expect_context()
}

impl StoredClass {
    pub fn load(self) {
        self.fault.set(storage::read(&texts()).map(|class| self.class.set(class)).err());
    }

    /// Starts from what is stored, since another tab may have added ballots, and stores the change at once.
    pub fn change<Done>(self, change: impl FnOnce(&mut Class) -> Done) -> Done {
        let texts = texts();
        let mut class = storage::read(&texts).unwrap_or_default();
        let done = change(&mut class);
        write(storage::changes(&texts, &class, random()));
        persistence::request();
        self.load();
        done
    }

    pub fn remove_ballot(self, number: u32) {
        ignore_second_click();
        let removed = self.change(|class| class.remove(number));
        self.removed.write().extend(removed);
    }

    pub fn put_back(self, cast: &CastBallot) -> Result<(), Message> {
        ignore_second_click();
        self.change(|class| class.add(cast.clone(), random()))?;
        self.removed.write().retain(|other| other != cast);
        Ok(())
    }

    pub fn has_ballots(self) -> bool {
        !self.class.read().ballots.is_empty()
    }

    pub fn is_unsaved(self) -> bool {
        self.class.with(|_| UNSTORED.with_borrow(|unstored| !unstored.is_empty()))
    }

    /// The digest of the election that its ballots make.
    pub fn digest(self) -> String {
        let election = self.class.read_untracked().to_election().as_ref().map(json::write);
        format!("class {}", sha256(election.unwrap_or_default().as_bytes()))
    }

    /// Opens the ballots as an election, which puts it among my elections. Opening it twice adds no copy.
    pub fn open_election(self, store: Store) {
        let class = self.class.get_untracked();
        if let Some(vote) = class.to_election().filter(|_| !class.ballots.is_empty()) {
            store.dispatch(Input::Create { vote, digest: self.digest(), screen: None });
        }
    }
}
