//! The records of the votes that this device runs, in IndexedDB. Each key is a vote's id, a slash and a record's name.
//!
//! A change waits in memory until storage has taken it, and reads see it meanwhile. So a full disk loses nothing
//! while the tab is open.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::sync::Arc;

use gloo::events::EventListener;
use idb::builder::ObjectStoreBuilder;
use idb::{Database, Error, KeyRange, ObjectStore, Query, TransactionMode};
use leptos::prelude::*;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use web_sys::BroadcastChannel;

use super::storage::finish;
use polling::records::Records;
use state::autosave::Failure;

const DATABASE: &str = "common-purse-polls";
const RECORDS: &str = "records";

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Saving {
    #[default]
    Done,
    Underway,
    Failed(Failure),
}

thread_local! {
    static CONNECTION: RefCell<Option<Database>> = const { RefCell::new(None) };
    /// `None` stands for a record to remove.
    static WAITING: RefCell<BTreeMap<String, Option<Arc<str>>>> = const { RefCell::new(BTreeMap::new()) };
    static SAVING: ArcRwSignal<Saving> = ArcRwSignal::default();
    static WARNING: RefCell<Option<EventListener>> = const { RefCell::new(None) };
    static OTHER_TABS: Option<BroadcastChannel> = BroadcastChannel::new(DATABASE).ok();
}

pub fn saving() -> Saving {
    SAVING.with(|saving| saving.get())
}

/// Calls `reload` whenever another tab has stored something.
pub fn watch(reload: impl Fn() + 'static) -> Option<EventListener> {
    OTHER_TABS.with(|tabs| Some(EventListener::new(tabs.as_ref()?, "message", move |_| reload())))
}

async fn begin(mode: TransactionMode) -> Result<ObjectStore, Error> {
    let begin = |database: &Database| database.transaction(&[RECORDS], mode)?.object_store(RECORDS);
    if let Some(Ok(store)) = CONNECTION.with_borrow(|database| database.as_ref().map(begin)) {
        return Ok(store);
    }
    let mut database =
        Database::builder(DATABASE).add_object_store(ObjectStoreBuilder::new(RECORDS)).build().await?;
    database.forget_callbacks();
    let store = begin(&database);
    CONNECTION.set(Some(database));
    store
}

/// The records whose keys start with this, by the rest of their keys. Where storage is forbidden, only this tab's.
pub async fn read(start: &str) -> Records {
    let stored = async {
        let store = begin(TransactionMode::ReadOnly).await?;
        let range = || {
            KeyRange::bound(&start.into(), &format!("{start}~").into(), None, None)
                .map(|range| Some(Query::KeyRange(range)))
        };
        let (keys, texts) =
            (store.get_all_keys(range()?, None)?.await?, store.get_all(range()?, None)?.await?);
        let record = |(key, text): (&JsValue, JsValue)| {
            Some((key.as_string()?.strip_prefix(start)?.to_owned(), text.as_string()?.into()))
        };
        Ok::<Records, Error>(keys.iter().zip(texts).filter_map(record).collect())
    };
    let mut all = stored.await.unwrap_or_default();
    WAITING.with_borrow(|waiting| {
        for (name, text) in waiting.iter().filter_map(|(key, text)| Some((key.strip_prefix(start)?, text))) {
            match text {
                Some(text) => all.insert(name.to_owned(), text.clone()),
                None => all.remove(name),
            };
        }
    });
    all
}

/// The id of each vote, the latest first.
pub async fn ids() -> Vec<String> {
    let stored = async { begin(TransactionMode::ReadOnly).await?.get_all_keys(None, None)?.await };
    let stored = stored.await.unwrap_or_default();
    let mut keys = Vec::from_iter(stored.iter().filter_map(JsValue::as_string));
    WAITING.with_borrow(|waiting| {
        keys.retain(|key| !waiting.contains_key(key));
        keys.extend(waiting.iter().filter(|(_, text)| text.is_some()).map(|(key, _)| key.clone()));
    });
    let mut ids = Vec::from_iter(keys.iter().filter_map(|key| Some(key.split_once('/')?.0.to_owned())));
    ids.sort_unstable_by(|one, other| other.cmp(one));
    ids.dedup();
    ids
}

pub fn write(id: &str, changes: Vec<(String, Option<Arc<str>>)>) {
    if !changes.is_empty() {
        WAITING.with_borrow_mut(|waiting| {
            waiting.extend(changes.into_iter().map(|(name, text)| (format!("{id}/{name}"), text)))
        });
        SAVING.with(|saving| {
            saving.maybe_update(|saving| {
                *saving == Saving::Done && std::mem::replace(saving, Saving::Underway) == Saving::Done
            })
        });
        WARNING.set(Some(super::warn_on_leaving()));
        spawn_local(async { _ = store().await });
    }
}

/// Offers storage all that waits, and tells whether it took it.
pub async fn store() -> bool {
    let outcome = store_waiting().await;
    let is_done = WAITING.with_borrow(BTreeMap::is_empty);
    let now = outcome.map_or_else(Saving::Failed, |()| if is_done { Saving::Done } else { Saving::Underway });
    SAVING.with(|saving| saving.set(now));
    WARNING.with_borrow_mut(|warning| drop(warning.take_if(|_| is_done)));
    outcome.is_ok()
}

async fn store_waiting() -> Result<(), Failure> {
    let store = begin(TransactionMode::ReadWrite).await.map_err(|_| Failure::Forbidden)?;
    let offered = WAITING.with_borrow(Clone::clone);
    let write = async {
        for (key, text) in &offered {
            match text {
                Some(text) => store.put(&(**text).into(), Some(&key.into())).map(drop)?,
                None => store.delete(JsValue::from(key)).map(drop)?,
            }
        }
        store.get_key(JsValue::from(""))?.await.map(drop)
    };
    finish(&store, write.await).await.inspect_err(|_| CONNECTION.take().iter().for_each(Database::close))?;
    WAITING.with_borrow_mut(|waiting| waiting.retain(|key, text| offered.get(key) != Some(text)));
    OTHER_TABS.with(|tabs| tabs.iter().for_each(|tabs| _ = tabs.post_message(&JsValue::NULL)));
    super::persistence::request();
    Ok(())
}
