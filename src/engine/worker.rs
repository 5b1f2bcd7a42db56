//! The worker that the page counts with. In a release it holds only the counter at first, and fetches its other parts.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use js_sys::{Array, Date, Function, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::DedicatedWorkerGlobalScope;

use protocol::Header;
use protocol::parts::{self, Part, Serve};

mod workbooks;

/// More news than this would only keep the page busy.
const MILLISECONDS_BETWEEN_REPORTS: f64 = 80.0;

/// Runs when the module is loaded.
fn main() {
    console_error_panic_hook::set_once();
}

/// Gives a part's function once its code has come. Trunk's build, with the feature `web`, has every part at hand.
macro_rules! fetched {
    ($part:ident, $tell:ident) => {{
        type Loaded = Result<Serve, wasm_split_helpers::SplitLoaderError>;

        #[cfg(not(feature = "web"))]
        #[wasm_split_helpers::wasm_split($part, fallible)]
        fn $part() -> Loaded {
            Ok(with_english(parts::$part))
        }

        #[cfg(feature = "web")]
        async fn $part() -> Loaded {
            Ok(with_english(parts::$part))
        }

        static IS_HERE: AtomicBool = AtomicBool::new(false);
        let must_wait = !IS_HERE.load(Relaxed) && $tell("fetching");
        let serve = $part().await.ok();
        IS_HERE.store(serve.is_some(), Relaxed);
        let is_wanted = !must_wait || $tell(if serve.is_some() { "fetched" } else { "unfetched" });
        serve.filter(|_| is_wanted)
    }};
}

/// The counter puts nothing into words, but the other parts may.
fn with_english(serve: Serve) -> Serve {
    i18n::build_in(i18n::english!("/assets/locales", "input", "report", "pots"));
    serve
}

/// `None` if the part could not be fetched, or if a newer request has come meanwhile.
async fn server(part: Part, tell: &Function) -> Option<Serve> {
    let tell =
        |word: &str| tell.call1(&JsValue::NULL, &word.into()).is_ok_and(|is_latest| is_latest.is_truthy());
    match part {
        Part::Counter => Some(parts::counter),
        Part::Importer => fetched!(importer, tell),
        Part::Analyst => fetched!(analyst, tell),
        Part::Verifier => fetched!(verifier, tell),
        Part::Exporter => fetched!(exporter, tell),
        Part::Publisher => fetched!(publisher, tell),
        Part::Scanner => fetched!(scanner, tell),
    }
}

/// Answers one request from the page. `assets/web/worker.js` says what `tell` does.
#[wasm_bindgen]
pub async fn answer(number: u32, request: Vec<u8>, tell: Function) -> Result<(), JsError> {
    let mut last_report = Date::now();
    let mut report = |progress| {
        if Date::now() - last_report > MILLISECONDS_BETWEEN_REPORTS {
            last_report = Date::now();
            send(&Header { request: number, progress: Some(progress) }, &[]);
        }
    };
    let unknown = || JsError::new("The page sent a request that this worker does not know.");
    let answer = match parts::read_plainly(&request, &mut report) {
        Some(answer) => answer,
        None => {
            let Some(serve) = server(Part::of(&request).ok_or_else(unknown)?, &tell).await else {
                return Ok(());
            };
            serve(request, &mut report).ok_or_else(unknown)?
        }
    };
    send(&Header { request: number, progress: None }, &answer);
    Ok(())
}

#[wasm_bindgen]
pub fn rehearse() {
    protocol::rehearse();
}

fn send(header: &Header, answer: &[u8]) {
    let header = postcard::to_allocvec(header).expect("a header has a known length");
    let bytes = Uint8Array::from(&[&header, answer].concat()[..]);
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    scope.post_message_with_transfer(&bytes, &Array::of1(&bytes.buffer())).expect("bytes can be posted");
}
