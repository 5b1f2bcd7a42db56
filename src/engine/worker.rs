//! The worker's side of its talk with the page.

use js_sys::{Array, Date, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::DedicatedWorkerGlobalScope;

use protocol::{Header, serve};

/// More news than this would only keep the page busy.
const MILLISECONDS_BETWEEN_REPORTS: f64 = 80.0;

/// Answers one request from the Common Purse page. No part of the API.
/// @internal
#[wasm_bindgen(js_name = _work)]
pub fn work(number: u32, request: Vec<u8>) -> Result<(), JsError> {
    let mut last_report = Date::now();
    let answer = serve(request, &mut |progress| {
        if Date::now() - last_report > MILLISECONDS_BETWEEN_REPORTS {
            last_report = Date::now();
            send(&Header { request: number, progress: Some(progress) }, &[]);
        }
    });
    let answer =
        answer.ok_or_else(|| JsError::new("The page sent a request that this engine does not know."))?;
    send(&Header { request: number, progress: None }, &answer);
    Ok(())
}

fn send(header: &Header, answer: &[u8]) {
    let header = postcard::to_allocvec(header).expect("a header has a known length");
    let bytes = Uint8Array::from(&[&header, answer].concat()[..]);
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    scope.post_message_with_transfer(&bytes, &Array::of1(&bytes.buffer())).expect("bytes can be posted");
}
