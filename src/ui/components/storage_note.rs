//! Says how long this browser keeps things, wherever people rely on it.

use crate::browser::persistence;
use crate::ui::prelude::*;

#[component]
pub fn StorageNote() -> impl IntoView {
    let is_granted = RwSignal::new(false);
    spawn_local(async move { _ = is_granted.try_set(persistence::is_granted().await) });
    view! { <p class="aside storage-note">{move || say!("storage-lasts", granted = is_granted.get())}</p> }
}
