//! What the window tells the app: a new address, a drop, a paste, and that it is about to close.

use gloo::events::{EventListener, EventListenerOptions};
use web_sys::{DataTransfer, DragEvent};

use crate::browser::scroll;
use crate::ui::prelude::*;
use state::Tab;

pub fn listen_to_window() {
    let (store, workers) = (use_store(), use_workers());
    scroll::watch();
    // Back between two entries with one address gives only the first of these. The tab ignores a repeat.
    for name in ["popstate", "hashchange"] {
        listen(name, move |_| store.dispatch(Input::Arrive(address::current())));
    }
    listen("beforeunload", move |event| {
        // Only a trial: the user may yet stay.
        let fits = keep_preview(store);
        address::hand_over(address::PREVIEW, None);
        if !fits || store.peek_tab(Tab::has_unsaved_changes) {
            event.prevent_default();
        }
    });
    listen("pagehide", move |_| _ = keep_preview(store));
    listen("pageshow", |_| _ = address::hand_over(address::PREVIEW, None));
    // The counter is fetched and compiled while the visitor is still choosing a file.
    for name in ["pointerover", "focusin"] {
        listen(name, move |event| {
            if is_within(event, ".open-file, [for=open-file], .type-election") {
                workers.warm_up();
            }
        });
    }
    listen("stored", move |_| workers.warm_up());
    listen("dragover", move |event| {
        if dragged_files(event).is_some() {
            workers.warm_up();
            event.prevent_default();
        }
    });
    listen("drop", move |event| {
        if let Some(dragged) = dragged_files(event) {
            event.prevent_default();
            store.open_files(files::listed(dragged.files()));
        }
    });
    listen("paste", move |event| paste(store, event));
}

fn keep_preview(store: Store) -> bool {
    address::hand_over(address::PREVIEW, store.peek_tab(Tab::preview_to_keep).as_deref())
}

fn listen(name: &'static str, handler: impl Fn(&Event) + 'static) {
    EventListener::new_with_options(&window(), name, EventListenerOptions::enable_prevent_default(), handler)
        .forget();
}

fn dragged_files(event: &Event) -> Option<DataTransfer> {
    let dragged = event.unchecked_ref::<DragEvent>().data_transfer();
    dragged.filter(|dragged| dragged.types().includes(&"Files".into(), 0))
}

/// A browser joins pasted lines with spaces, and "600 500" reads as one number. So they get a sign between them that
/// no number has, and the field says what is wrong. A table's cells spread a block themselves.
fn keep_numbers_apart(field: &Element, event: &Event) {
    let is_lone_number =
        field.matches("input[inputmode]:not(.editor :is(table, .grid) *, .found *)") == Ok(true);
    let text = pasted_text(event.unchecked_ref());
    let cells = Vec::from_iter(text.split(['\n', '\r', '\t']).filter(|cell| !cell.trim().is_empty()));
    if is_lone_number && cells.len() > 1 {
        event.prevent_default();
        field.unchecked_ref::<HtmlInputElement>().set_value(&cells.join("; "));
        if let Ok(typed) = document().create_event("Event") {
            typed.init_event_with_bubbles("input", true);
            let _ = field.dispatch_event(&typed);
        }
    }
}

fn paste(store: Store, event: &Event) {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    target.iter().for_each(|target| keep_numbers_apart(target, event));
    let pasted = event.unchecked_ref::<ClipboardEvent>().clipboard_data();
    let Some(pasted) = pasted.filter(|_| !is_within(event, "input, textarea, dialog")) else { return };
    // A spreadsheet also offers a picture of its cells.
    match pasted.get_data("text/plain").unwrap_or_default() {
        text if text.trim().contains(['\n', '#']) && !store.is_running_a_vote() => store.open_text(&text),
        _ => store.open_files(files::listed(pasted.files())),
    }
}
