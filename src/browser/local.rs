//! Small texts that this browser keeps. Some privacy settings forbid that, so each call can fail.

use gloo::utils::window;

fn key(name: &str) -> String {
    format!("common-purse-{name}")
}

pub fn get(name: &str) -> Option<String> {
    window().local_storage().ok()??.get_item(&key(name)).ok()?
}

/// Tells whether it is stored.
pub fn set(name: &str, text: &str) -> bool {
    window().local_storage().ok().flatten().is_some_and(|storage| storage.set_item(&key(name), text).is_ok())
}
