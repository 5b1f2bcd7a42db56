//! What the app needs from the browser.

use std::sync::atomic::{AtomicBool, Ordering};

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{body, window};
use gloo_timers::future::TimeoutFuture;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;

use publish::website::Town;

pub mod address;
pub mod camera;
pub mod files;
pub mod history;
pub mod lazy_storage;
pub mod local;
pub mod persistence;
pub mod pictures;
pub mod pool;
pub mod queue;
pub mod records;
pub mod scroll;
pub mod size;
pub mod storage;
pub mod worker;

pub fn prefers_reduced_motion() -> bool {
    let query = window().match_media("(prefers-reduced-motion: reduce)");
    query.ok().flatten().is_some_and(|query| query.matches())
}

/// What the build wrote on the page's body, as `data-NAME`.
pub fn built(name: &str) -> String {
    body().get_attribute(&format!("data-{name}")).unwrap_or_default()
}

/// How many votes are published with the site.
pub fn published_votes() -> usize {
    built("elections").parse().unwrap_or_default()
}

/// Whose site this is, if it is a town's own.
pub fn town() -> Option<Town> {
    serde_json::from_str(&built("town")).ok()
}

/// Each build has a folder of its own, so that its files never meet another build's.
pub fn asset(name: &str) -> String {
    format!("{}/{name}", built("build"))
}

/// Waits for a new task the first time, when a part of the app has still to be fetched. Starting those downloads
/// takes time, and the task that wants a part has often been a long one already.
pub async fn yield_once(has_yielded: &'static AtomicBool) {
    if !has_yielded.swap(true, Ordering::Relaxed) {
        TimeoutFuture::new(0).await;
    }
}

pub fn random() -> u32 {
    (js_sys::Math::random() * 2f64.powi(32)) as u32
}

/// Tells whether it worked. A site without HTTPS has no clipboard.
pub async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    clipboard.is_instance_of::<web_sys::Clipboard>()
        && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}

pub fn print() {
    let _ = window().print();
}

/// The browser asks before it leaves the page, until this is dropped.
pub fn warn_on_leaving() -> EventListener {
    EventListener::new_with_options(
        &window(),
        "beforeunload",
        EventListenerOptions::enable_prevent_default(),
        |event| event.prevent_default(),
    )
}

/// Whether the site is stored, and so would open again without a network.
pub fn works_offline() -> bool {
    let workers = js_sys::Reflect::get(&window().navigator(), &"serviceWorker".into());
    workers
        .and_then(|workers| js_sys::Reflect::get(&workers, &"controller".into()))
        .is_ok_and(|worker| worker.is_truthy())
}

/// Opens the device's share sheet with a text. `None` where there is none.
pub fn share_sheet() -> Option<impl Fn(&str)> {
    let navigator = window().navigator();
    js_sys::Reflect::has(&navigator, &"share".into()).ok()?.then_some(move |text: &str| {
        let data = web_sys::ShareData::new();
        data.set_text(text);
        let shared = JsFuture::from(navigator.share_with_data(&data));
        // It fails when the person closes the sheet.
        wasm_bindgen_futures::spawn_local(async { _ = shared.await });
    })
}
