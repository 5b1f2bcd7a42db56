//! My elections, in IndexedDB. `docs/saving.md` describes the records.

use std::cell::RefCell;

use idb::builder::ObjectStoreBuilder;
use idb::{Database, Error, ObjectStore, TransactionMode};
use js_sys::{Date, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};

use formats::packed::Part;
use i18n::{Message, message};
use state::autosave::{Entry, Failure, Loaded, Revision, Write};

const DATABASE: &str = "common-purse";
const ENTRIES: &str = "entries";
const PARTS: &str = "parts";
/// A part this large is stored before the next is packed, so that the page can answer in between.
const LARGE_PART_BYTES: u32 = 1 << 20;

thread_local! {
    static CONNECTION: RefCell<Option<Database>> = const { RefCell::new(None) };
}

fn failure(error: Error) -> Failure {
    // The connection may be what broke, as when the site's data is cleared.
    CONNECTION.take().iter().for_each(Database::close);
    match error {
        Error::DomException(error) if error.name() == "QuotaExceededError" => Failure::Full,
        _ => Failure::Forbidden,
    }
}

/// All its reads and writes happen as one, and no other tab's come between.
struct Transaction {
    entries: ObjectStore,
    parts: ObjectStore,
}

fn part_key(id: &str, part: Part) -> JsValue {
    format!("{id}/{}", part as u8).into()
}

fn history_key(id: &str) -> JsValue {
    format!("{id}/history").into()
}

/// An entry that cannot be read is still listed, so that it can be deleted.
fn entry_of(record: JsValue) -> Entry {
    record.as_string().and_then(|json| serde_json::from_str(&json).ok()).unwrap_or_default()
}

impl Transaction {
    async fn begin(mode: TransactionMode) -> Result<Self, Error> {
        let begin = |database: &Database| {
            let whole = database.transaction(&[ENTRIES, PARTS], mode)?;
            Ok(Self { entries: whole.object_store(ENTRIES)?, parts: whole.object_store(PARTS)? })
        };
        if let Some(Ok(transaction)) = CONNECTION.with_borrow(|database| database.as_ref().map(begin)) {
            return Ok(transaction);
        }
        // It names no version, so it opens a newer release's database too, and changes nothing in it.
        let stores = [ENTRIES, PARTS].map(ObjectStoreBuilder::new).into_iter();
        let mut database = stores
            .fold(Database::builder(DATABASE), |all, store| all.add_object_store(store))
            .build()
            .await?;
        // The connection closes itself for a newer release's upgrade. That must outlast this handle.
        database.forget_callbacks();
        let transaction = begin(&database);
        CONNECTION.set(Some(database));
        transaction
    }

    async fn entry(&self, id: &str) -> Result<Option<Entry>, Error> {
        Ok(self.entries.get(JsValue::from(id))?.await?.map(entry_of))
    }

    async fn bytes(&self, key: JsValue) -> Result<Vec<u8>, Error> {
        Ok(self
            .parts
            .get(key)?
            .await?
            .and_then(|bytes| bytes.dyn_ref().map(Uint8Array::to_vec))
            .unwrap_or_default())
    }

    async fn parts(&self, id: &str) -> Result<[Vec<u8>; 3], Error> {
        let mut parts = <[Vec<u8>; 3]>::default();
        for (bytes, part) in parts.iter_mut().zip(Part::ALL) {
            *bytes = self.bytes(part_key(id, part)).await?;
        }
        Ok(parts)
    }

    async fn list(&self) -> Result<Vec<(String, Entry)>, Error> {
        let ids = self.entries.get_all_keys(None, None)?.await?;
        let entries = self.entries.get_all(None, None)?.await?.into_iter().map(entry_of);
        Ok(ids.iter().zip(entries).filter_map(|(id, entry)| Some((id.as_string()?, entry))).collect())
    }

    async fn put(&self, Revision { id, revision }: &Revision, write: &Write) -> Result<(), Error> {
        for &part in &write.parts {
            let bytes = Uint8Array::from(&part.of(&write.vote)[..]);
            let is_large = bytes.length() > LARGE_PART_BYTES;
            if is_large {
                // Only a request keeps the transaction open across tasks.
                self.entry(id).await?;
            }
            let request = self.parts.put(&bytes, Some(&part_key(id, part)))?;
            if is_large {
                request.await?;
            }
        }
        let history = Uint8Array::from(&write.history.packed(&write.vote, *revision)[..]);
        self.parts.put(&history, Some(&history_key(id)))?;
        let entry = Entry { revision: *revision, changed: Date::now() as u64, ..write.entry.clone() };
        let json = serde_json::to_string(&entry).unwrap_or_default();
        self.entries.put(&json.into(), Some(&id.into()))?.await.map(drop)
    }

    async fn delete(&self, id: &str) -> Result<(), Error> {
        for key in Part::ALL.into_iter().map(|part| part_key(id, part)).chain([history_key(id)]) {
            self.parts.delete(key)?;
        }
        self.entries.delete(JsValue::from(id))?.await
    }
}

/// Waits until the changes are stored, or takes all of them back. They must have awaited their last request,
/// since the library stops listening to a transaction at the first request that fails.
pub(super) async fn finish(store: &ObjectStore, changes: Result<(), Error>) -> Result<(), Failure> {
    let whole = || store.transaction();
    let changes = changes.inspect_err(|_| drop(whole().abort()));
    if changes.is_ok() && whole().await.is_ok_and(|end| end.is_committed()) {
        return Ok(());
    }
    // Only the transaction tells that storage is full.
    Err(whole().error().map(Error::DomException).or(changes.err()).map_or(Failure::Forbidden, failure))
}

/// The latest first.
pub async fn list() -> Result<Vec<(String, Entry)>, Failure> {
    let transaction = Transaction::begin(TransactionMode::ReadOnly).await.map_err(failure)?;
    let mut entries = transaction.list().await.map_err(failure)?;
    entries.sort_by_key(|(_, entry)| std::cmp::Reverse(entry.changed));
    Ok(entries)
}

/// `None` if there is no such election, or no storage.
pub async fn load(id: &str) -> Option<Result<Loaded, Message>> {
    let transaction = Transaction::begin(TransactionMode::ReadOnly).await.ok()?;
    let entry = transaction.entry(id).await.ok()??;
    let Ok(parts) = transaction.parts(id).await else { return Some(Err(message!("saved-damaged"))) };
    Some(Loaded::unpack(id, entry, &parts, &transaction.bytes(history_key(id)).await.unwrap_or_default()))
}

pub async fn save(write: &Write) -> Result<Revision, Failure> {
    let transaction = Transaction::begin(TransactionMode::ReadWrite).await.map_err(failure)?;
    let record = match &write.record {
        Some(seen) => seen.after(transaction.entry(&seen.id).await.map_err(failure)?.as_ref())?,
        None => {
            for (id, entry) in transaction.list().await.map_err(failure)? {
                if write.has_source_of(&entry) && write.holds(&transaction.parts(&id).await.map_err(failure)?)
                {
                    return Ok(Revision { id, revision: entry.revision });
                }
            }
            Revision { id: format!("{:x}{:08x}", Date::now() as u64, super::random()), revision: 1 }
        }
    };
    finish(&transaction.entries, transaction.put(&record, write).await).await?;
    super::persistence::request();
    Ok(record)
}

pub async fn delete(id: &str) -> Result<(), Failure> {
    let transaction = Transaction::begin(TransactionMode::ReadWrite).await.map_err(failure)?;
    finish(&transaction.entries, transaction.delete(id).await).await
}
