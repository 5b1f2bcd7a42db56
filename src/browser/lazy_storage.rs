//! Loading and saving, as a part of the app that is fetched on first use. A first visit does neither.

use std::pin::Pin;
use std::sync::atomic::AtomicBool;

use wasm_split_helpers::SplitLoaderError;

use super::{storage, yield_once};
use i18n::{Message, message};
use state::autosave::{Failure, Loaded, Revision, Write};

type Pending<Outcome> = Pin<Box<dyn Future<Output = Outcome>>>;
type Found = Option<Result<Loaded, Message>>;

struct Calls {
    load: fn(String) -> Pending<Found>,
    save: fn(Box<Write>) -> Pending<Result<Revision, Failure>>,
}

const CALLS: Calls = Calls {
    load: |id| Box::pin(async move { storage::load(&id).await }),
    save: |write| Box::pin(async move { storage::save(&write).await }),
};

#[cfg(feature = "split")]
#[wasm_split_helpers::wasm_split(storage, fallible)]
fn calls() -> Result<Calls, SplitLoaderError> {
    Ok(CALLS)
}

#[cfg(not(feature = "split"))]
async fn calls() -> Result<Calls, SplitLoaderError> {
    Ok(CALLS)
}

pub async fn load(id: String) -> Found {
    match calls().await {
        Ok(calls) => (calls.load)(id).await,
        Err(_) => Some(Err(message!("part-failed"))),
    }
}

pub async fn save(write: Box<Write>) -> Result<Revision, Failure> {
    static HAS_YIELDED: AtomicBool = AtomicBool::new(false);
    yield_once(&HAS_YIELDED).await;
    (calls().await.map_err(|_| Failure::Unfetched)?.save)(write).await
}
