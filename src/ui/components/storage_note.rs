//! Says how long this browser keeps things, wherever people rely on it.

use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::browser::persistence;
use i18n::say;

#[component]
pub fn StorageNote() -> impl IntoView {
    let is_granted = RwSignal::new(false);
    spawn_local(async move { _ = is_granted.try_set(persistence::is_granted().await) });
    view! { <p class="aside storage-note">{move || say!("storage-lasts", granted = is_granted.get())}</p> }
}
