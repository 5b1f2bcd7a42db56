//! My elections, in IndexedDB. `docs/saving.md` describes the records.

use std::cell::RefCell;

use gloo::events::EventListener;
use js_sys::{Array, Date, Math, Promise, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{DomException, IdbDatabase, IdbObjectStore, IdbRequest, IdbTransaction, IdbTransactionMode};

use formats::packed::Part;
use i18n::{Message, message};
use state::autosave::{Entry, Failure, Loaded, Revision, Write};

const DATABASE: &str = "common-purse";
const ENTRIES: &str = "entries";
const PARTS: &str = "parts";
/// A part this large is stored before the next is packed, so that the page can answer in between.
const LARGE_PART_BYTES: u32 = 1 << 20;

thread_local! {
    static CONNECTION: RefCell<Option<IdbDatabase>> = const { RefCell::new(None) };
}

fn failure(error: JsValue) -> Failure {
    // The connection may be what broke, as when the site's data is cleared.
    if let Some(database) = CONNECTION.take() {
        database.close();
    }
    let is_full = error.dyn_ref::<DomException>().is_some_and(|error| error.name() == "QuotaExceededError");
    if is_full { Failure::Full } else { Failure::Forbidden }
}

async fn answer(request: IdbRequest) -> Result<JsValue, JsValue> {
    let settled = Promise::new(&mut |settle, _| {
        request.set_onsuccess(Some(&settle));
        request.set_onerror(Some(&settle));
    });
    JsFuture::from(settled).await?;
    request.error()?.map_or_else(|| request.result(), |error| Err(error.into()))
}

/// It names no version, so it opens a newer release's database too, and changes nothing in it.
async fn database() -> Result<IdbDatabase, JsValue> {
    if let Some(database) = CONNECTION.with_borrow(Clone::clone) {
        return Ok(database);
    }
    let request = gloo::utils::window().indexed_db()?.ok_or(JsValue::NULL)?.open(DATABASE)?;
    let opening = request.clone();
    let _first_use = EventListener::new(&request, "upgradeneeded", move |_| {
        if let Ok(database) = opening.result().map(IdbDatabase::unchecked_from_js) {
            let _ = [ENTRIES, PARTS].map(|store| database.create_object_store(store));
        }
    });
    let database = IdbDatabase::unchecked_from_js(answer(request.into()).await?);
    // An open connection would block a newer release's upgrade in another tab.
    EventListener::new(&database, "versionchange", |_| CONNECTION.take().iter().for_each(IdbDatabase::close))
        .forget();
    CONNECTION.set(Some(database.clone()));
    Ok(database)
}

/// All its reads and writes happen as one, and no other tab's come between.
struct Transaction {
    whole: IdbTransaction,
    entries: IdbObjectStore,
    parts: IdbObjectStore,
}

fn part_key(id: &str, part: Part) -> JsValue {
    format!("{id}/{}", part as u8).into()
}

fn history_key(id: &str) -> JsValue {
    format!("{id}/history").into()
}

/// An entry that cannot be read is still listed, so that it can be deleted.
fn entry_of(record: &JsValue) -> Option<Entry> {
    (!record.is_undefined())
        .then(|| record.as_string().and_then(|json| serde_json::from_str(&json).ok()).unwrap_or_default())
}

impl Transaction {
    async fn begin(mode: IdbTransactionMode) -> Result<Self, JsValue> {
        let stores = Array::of2(&ENTRIES.into(), &PARTS.into());
        let whole = database().await?.transaction_with_str_sequence_and_mode(&stores, mode)?;
        Ok(Self { entries: whole.object_store(ENTRIES)?, parts: whole.object_store(PARTS)?, whole })
    }

    async fn entry(&self, id: &str) -> Result<Option<Entry>, JsValue> {
        Ok(entry_of(&answer(self.entries.get(&id.into())?).await?))
    }

    async fn bytes(&self, key: &JsValue) -> Result<Vec<u8>, JsValue> {
        Ok(answer(self.parts.get(key)?).await?.dyn_ref().map(Uint8Array::to_vec).unwrap_or_default())
    }

    async fn parts(&self, id: &str) -> Result<[Vec<u8>; 3], JsValue> {
        let mut parts = <[Vec<u8>; 3]>::default();
        for (bytes, part) in parts.iter_mut().zip(Part::ALL) {
            *bytes = self.bytes(&part_key(id, part)).await?;
        }
        Ok(parts)
    }

    async fn put_parts(&self, id: &str, write: &Write) -> Result<(), JsValue> {
        for &part in &write.parts {
            let bytes = Uint8Array::from(&part.of(&write.vote)[..]);
            let is_large = bytes.length() > LARGE_PART_BYTES;
            if is_large {
                // Only a request keeps the transaction open across tasks.
                answer(self.entries.get(&id.into())?).await?;
            }
            let request = self.parts.put_with_key(&bytes, &part_key(id, part))?;
            if is_large {
                answer(request).await?;
            }
        }
        Ok(())
    }

    async fn list(&self) -> Result<Vec<(String, Entry)>, JsValue> {
        let ids = Array::from(&answer(self.entries.get_all_keys()?).await?);
        let records = Array::from(&answer(self.entries.get_all()?).await?);
        Ok(ids
            .iter()
            .zip(records.iter())
            .filter_map(|(id, record)| id.as_string().zip(entry_of(&record)))
            .collect())
    }

    /// Waits until the changes are stored, or takes all of them back.
    async fn finish(self, changes: Result<(), JsValue>) -> Result<(), JsValue> {
        changes.inspect_err(|_| drop(self.whole.abort()))?;
        let ended = Promise::new(&mut |complete, abort| {
            self.whole.set_oncomplete(Some(&complete));
            self.whole.set_onabort(Some(&abort));
        });
        JsFuture::from(ended).await.map(drop).map_err(|_| self.whole.error().into())
    }
}

/// The latest first.
pub async fn list() -> Result<Vec<(String, Entry)>, Failure> {
    let mut entries = Transaction::begin(IdbTransactionMode::Readonly)
        .await
        .map_err(failure)?
        .list()
        .await
        .map_err(failure)?;
    entries.sort_by_key(|(_, entry)| std::cmp::Reverse(entry.changed));
    Ok(entries)
}

/// `None` if there is no such election, or no storage.
pub async fn load(id: &str) -> Option<Result<Loaded, Message>> {
    let transaction = Transaction::begin(IdbTransactionMode::Readonly).await.ok()?;
    let entry = transaction.entry(id).await.ok()??;
    let Ok(parts) = transaction.parts(id).await else { return Some(Err(message!("saved-damaged"))) };
    Some(Loaded::unpack(id, entry, &parts, &transaction.bytes(&history_key(id)).await.unwrap_or_default()))
}

pub async fn save(write: &Write) -> Result<Revision, Failure> {
    let transaction = Transaction::begin(IdbTransactionMode::Readwrite).await.map_err(failure)?;
    let record = match &write.record {
        Some(seen) => seen.after(transaction.entry(&seen.id).await.map_err(failure)?.as_ref())?,
        None => {
            for (id, entry) in transaction.list().await.map_err(failure)? {
                if write.has_source_of(&entry) && write.holds(&transaction.parts(&id).await.map_err(failure)?)
                {
                    return Ok(Revision { id, revision: entry.revision });
                }
            }
            Revision {
                id: format!("{:x}{:08x}", Date::now() as u64, (Math::random() * f64::from(u32::MAX)) as u32),
                revision: 1,
            }
        }
    };
    let entry = Entry { revision: record.revision, changed: Date::now() as u64, ..write.entry.clone() };
    let json = serde_json::to_string(&entry).unwrap_or_default();
    let history = Uint8Array::from(&write.history.packed(&write.vote, record.revision)[..]);
    let changes = transaction.put_parts(&record.id, write).await;
    let changes =
        changes.and_then(|()| transaction.parts.put_with_key(&history, &history_key(&record.id)).map(drop));
    let changes = changes
        .and_then(|()| transaction.entries.put_with_key(&json.into(), &record.id.as_str().into()).map(drop));
    transaction.finish(changes).await.map_err(failure)?;
    super::persistence::request();
    Ok(record)
}

pub async fn delete(id: &str) -> Result<(), Failure> {
    let transaction = Transaction::begin(IdbTransactionMode::Readwrite).await.map_err(failure)?;
    let mut keys = Part::ALL.into_iter().map(|part| part_key(id, part)).chain([history_key(id)]);
    let parts = keys.try_for_each(|key| transaction.parts.delete(&key).map(drop));
    let changes = parts.and_then(|()| transaction.entries.delete(&id.into()).map(drop));
    transaction.finish(changes).await.map_err(failure)
}
