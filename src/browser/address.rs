//! The address bar, the history, and what outlasts a reload.

use gloo::utils::window;
use js_sys::Object;
use wasm_bindgen::JsValue;
use web_sys::{Storage, UrlSearchParams};

use super::history;
use state::{Location, Memory, Route, VisitId, escaped};

const VISIT_KEY: &str = "visit";
/// The name under which the preview is handed over.
pub const PREVIEW: &str = "preview";
const VISITS_KEY: &str = "common-purse-visits";
/// Holds an address as a JSON string.
const LAST_OPEN_KEY: &str = "common-purse-open";

fn query() -> Option<UrlSearchParams> {
    UrlSearchParams::new_with_str(&window().location().search().ok()?).ok()
}

/// The value after `?name=`.
pub fn parameter(name: &str) -> Option<String> {
    query()?.get(name)
}

pub fn current() -> Location {
    Location {
        hash: window().location().hash().unwrap_or_default(),
        election: parameter("election").filter(|address| !address.is_empty()),
        visit: history::get(VISIT_KEY).as_f64().map(|id| VisitId(id as u32)),
    }
}

/// Adds an entry to the history. No event tells of it.
pub fn push(location: &Location) {
    history::push(&with_visit(Object::new(), location), &url(location));
}

pub fn replace(location: &Location) {
    history::replace(&with_visit(history::values(), location), Some(&url(location)));
}

fn with_visit(values: Object, location: &Location) -> Object {
    history::with(values, VISIT_KEY, &location.visit.map_or(JsValue::NULL, |id| id.0.into()))
}

fn url(location: &Location) -> String {
    format!("{}{}{}", site(), search_with("election", location.election.as_deref()), location.hash)
}

pub fn forget_parameter(name: &str) {
    let url = format!("{}{}{}", site(), search_with(name, None), current().hash);
    history::replace(&history::values(), Some(&url));
}

/// The address's `?…`, with one parameter set or taken out. It is rewritten only if that changes it.
fn search_with(name: &str, value: Option<&str>) -> String {
    let Some(query) = query().filter(|query| query.get(name).as_deref() != value) else {
        return window().location().search().unwrap_or_default();
    };
    match value {
        Some(value) => query.set(name, value),
        None => query.delete(name),
    }
    let search = String::from(query.to_string());
    if search.is_empty() { search } else { format!("?{search}") }
}

/// The site's own address, with no election and no screen.
pub fn site() -> String {
    let location = window().location();
    location.origin().unwrap_or_default() + &location.pathname().unwrap_or_default()
}

/// A whole address to hand to others. `parameters` are such as `embed` and `lang=pl`.
pub fn absolute(location: &Location, parameters: &[&str]) -> String {
    let election = location.election.as_ref().map(|url| format!("election={}", escaped(url)));
    let search = Vec::from_iter(parameters.iter().copied().chain(election.as_deref())).join("&");
    format!("{}{}{search}{}", site(), if search.is_empty() { "" } else { "?" }, location.hash)
}

/// Whether no other device can reach this site.
pub fn is_local() -> bool {
    matches!(window().location().hostname().unwrap_or_default().as_str(), "localhost" | "127.0.0.1" | "[::1]")
}

/// Some privacy settings forbid both kinds of storage.
fn tab_storage() -> Option<Storage> {
    window().session_storage().ok()?
}

fn lasting_storage() -> Option<Storage> {
    window().local_storage().ok()?
}

/// The address of the site's folder.
pub fn folder() -> String {
    site().trim_end_matches("index.html").to_owned()
}

/// Sites on one host share their storage, so a key names its site.
pub fn of_this_site(key: &str) -> String {
    format!("{key} {}", folder())
}

pub fn remember_visits(json: &str) {
    let _ = tab_storage().map(|storage| storage.set_item(&of_this_site(VISITS_KEY), json));
}

pub fn remember_last_open(route: &Route) {
    let json = serde_json::to_string(&route.hash()).unwrap_or_default();
    let _ = lasting_storage().map(|storage| storage.set_item(&of_this_site(LAST_OPEN_KEY), &json));
}

/// Holds a text from this page load to the tab's next one, and tells whether it could. `None` lets it go.
pub fn hand_over(name: &str, text: Option<&str>) -> bool {
    let key = of_this_site(&format!("common-purse-{name}"));
    let _ = tab_storage().map(|storage| storage.remove_item(&key));
    text.is_none_or(|text| tab_storage().is_some_and(|storage| storage.set_item(&key, text).is_ok()))
}

pub fn held(name: &str) -> Option<String> {
    tab_storage()?.get_item(&of_this_site(&format!("common-purse-{name}"))).ok()?
}

/// It may hold people's names, so it leaves storage as it is read.
pub fn take_over(name: &str) -> Option<String> {
    held(name).inspect(|_| _ = hand_over(name, None))
}

pub fn memory() -> Memory {
    let read = |storage: Option<Storage>, key: &str| storage?.get_item(key).ok()?;
    let route = |json: String| Route::from_hash(&serde_json::from_str::<String>(&json).ok()?);
    // The first release had one key for all sites, in both kinds of storage. What it names may be another site's
    // published election, and must not take the place of this site's own.
    let of_first_release = || {
        let route = read(tab_storage(), LAST_OPEN_KEY)
            .or_else(|| read(lasting_storage(), LAST_OPEN_KEY))
            .and_then(route);
        route.filter(|route| !matches!(route, Route::Published(..)) && super::built("home").is_empty())
    };
    Memory {
        visits: read(tab_storage(), &of_this_site(VISITS_KEY)),
        last_open: read(lasting_storage(), &of_this_site(LAST_OPEN_KEY))
            .and_then(route)
            .or_else(of_first_release),
        preview: take_over(PREVIEW),
    }
}
