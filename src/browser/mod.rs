//! What the app needs from the browser.

pub mod address;
pub mod files;
pub mod size;
pub mod storage;
pub mod worker;

pub fn prefers_reduced_motion() -> bool {
    let query = gloo::utils::window().match_media("(prefers-reduced-motion: reduce)");
    query.ok().flatten().is_some_and(|query| query.matches())
}
