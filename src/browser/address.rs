//! The address bar, and what a reload remembers.

use gloo::storage::{SessionStorage, Storage};
use gloo::utils::window;
use wasm_bindgen::JsValue;
use web_sys::UrlSearchParams;

use crate::session::Route;

const EXAMPLE_KEY: &str = "common-purse-example";

pub fn route() -> Option<Route> {
    Route::from_hash(&window().location().hash().unwrap_or_default())
}

/// The `?election=` of the address.
pub fn election() -> Option<String> {
    let query = UrlSearchParams::new_with_str(&window().location().search().ok()?).ok()?;
    query.get("election").filter(|address| !address.is_empty())
}

pub fn go(route: Route) {
    let _ = window().location().set_hash(&route.hash());
}

/// Changes the address without a step in the history.
pub fn replace(route: Route) {
    rewrite(&route.hash());
}

/// Once another election is open, the address must not name the first.
pub fn forget_election() {
    let location = window().location();
    if election().is_some() {
        rewrite(&(location.pathname().unwrap_or_default() + &location.hash().unwrap_or_default()));
    }
}

fn rewrite(address: &str) {
    let _ =
        window().history().map(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(address)));
}

/// Some privacy settings forbid storage, and gloo panics then.
fn has_storage() -> bool {
    matches!(window().session_storage(), Ok(Some(_)))
}

/// Keeps the open example for a reload of this tab.
pub fn remember_example(example: Option<Route>) {
    if has_storage() {
        let _ = SessionStorage::set(EXAMPLE_KEY, example.map(Route::hash));
    }
}

pub fn remembered_example() -> Option<Route> {
    Route::from_hash(&has_storage().then(|| SessionStorage::get::<String>(EXAMPLE_KEY).ok())??)
}
