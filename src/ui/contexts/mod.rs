//! What outlives a screen, a context for each concern.
//!
//! Take a context in a component's body. An event handler or a future has no way to find one.

use leptos::prelude::*;

mod effects;
mod overlays;
mod playback;
pub mod preferences;
mod slow_answers;
mod store;
mod workers;

pub use overlays::Overlays;
pub use playback::{Playback, WatchedAccount};
pub use preferences::Preferences;
pub use store::{RUN_FILE_ENDING, Store};
pub use workers::Workers;

pub fn provide_all() {
    provide_context(Preferences::new());
    provide_context(Overlays::new());
    provide_context(Workers::new());
    provide_context(Playback::default());
    provide_context(Store::start(use_workers(), use_playback(), use_overlays()));
}

pub fn use_store() -> Store {
    expect_context()
}

pub fn use_workers() -> Workers {
    expect_context()
}

pub fn use_playback() -> Playback {
    expect_context()
}

pub fn use_overlays() -> Overlays {
    expect_context()
}

pub fn use_preferences() -> Preferences {
    expect_context()
}
