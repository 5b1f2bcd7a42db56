//! What a screen must still know when Back or a reload returns to it, such as a search.

use crate::browser::history;
use crate::ui::prelude::*;

/// A text that stays with the history entry. It is for choices about the view, never for private input.
pub fn use_entry_text(name: &'static str) -> RwSignal<String> {
    let text = RwSignal::new(history::get(name).as_string().unwrap_or_default());
    Effect::watch(move || text.get(), move |text, _, _| history::set(name, text.into()), false);
    text
}

/// As [`use_entry_text`], for something that is open or shut. Back needs it to find its place on the page again.
pub fn use_entry_flag(name: &'static str) -> RwSignal<bool> {
    let flag = RwSignal::new(history::get(name).is_truthy());
    Effect::watch(move || flag.get(), move |&flag, _, _| history::set(name, flag.into()), false);
    flag
}

/// A text that this tab keeps through a reload or a change of language, until it is emptied.
pub fn use_tab_text(name: String) -> RwSignal<String> {
    let text = RwSignal::new(address::held(&name).unwrap_or_default());
    // At once, since the screen may be gone before an effect would run.
    let keep = ImmediateEffect::new(move || {
        _ = address::hand_over(&name, Some(text.read().as_str()).filter(|text| !text.is_empty()))
    });
    on_cleanup(move || drop(keep));
    text
}
