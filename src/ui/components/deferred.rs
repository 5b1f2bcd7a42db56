//! Builds a large part of a screen in a task of its own, so that the rest shows first.

use std::time::Duration;

use crate::ui::prelude::*;

/// A list of more projects than this is large.
pub const MANY_PROJECTS: usize = 300;

/// A small part is built at once.
#[component]
pub fn Deferred(
    is_large: bool,
    /// How many frames the rest needs to be drawn.
    #[prop(optional)]
    after_frames: u8,
    children: ChildrenFn,
) -> impl IntoView {
    let is_due = RwSignal::new(!is_large);
    if is_large {
        set_later(is_due, after_frames);
    }
    move || is_due.get().then(|| children())
}

fn set_later(is_due: RwSignal<bool>, frames: u8) {
    match frames {
        0 => set_timeout(move || _ = is_due.try_set(true), Duration::ZERO),
        _ => request_animation_frame(move || set_later(is_due, frames - 1)),
    }
}
