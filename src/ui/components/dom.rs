//! Small helpers for the DOM: events, the focus, sizes, pastes and ARIA values.

use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};

use crate::browser::size::{Size, Watch, measure};
use crate::ui::prelude::*;

pub fn aria_bool(is_set: bool) -> &'static str {
    if is_set { "true" } else { "false" }
}

/// Listens to the window until the component that called it is gone.
pub fn on_window<Kind: ev::EventDescriptor<EventType: JsCast> + 'static>(
    kind: Kind,
    handler: impl Fn(Kind::EventType) + 'static,
) {
    let listener = window_event_listener(kind, handler);
    on_cleanup(move || listener.remove());
}

/// Whether the event happened in an element that the selector matches.
pub fn is_within(event: &Event, selector: &str) -> bool {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    target.is_some_and(|target| target.closest(selector).is_ok_and(|found| found.is_some()))
}

pub fn pasted_text(event: &ClipboardEvent) -> String {
    event.clipboard_data().and_then(|pasted| pasted.get_data("text/plain").ok()).unwrap_or_default()
}

pub fn focus(selector: &str) {
    if let Ok(Some(element)) = document().query_selector(selector) {
        let _ = element.unchecked_into::<HtmlElement>().focus();
    }
}

/// The focus alone would bring only the middle of a long part into view.
pub fn focus_at_top(selector: &str) {
    focus(selector);
    if let Ok(Some(element)) = document().query_selector(selector) {
        element.scroll_into_view_with_bool(true);
    }
}

pub fn focus_main() {
    focus("main");
    window().scroll_to_with_x_and_y(0.0, 0.0);
}

/// For a press that puts something else under the pointer. The rest of a double click must not press that.
pub fn ignore_second_click() {
    let options = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
    let listener = EventListener::once_with_options(&window(), "click", options, |event| {
        if event.unchecked_ref::<MouseEvent>().detail() > 1 {
            event.prevent_default();
            event.stop_immediate_propagation();
            ignore_second_click();
        }
    });
    listener.forget();
    // Nor must it select the text that has come there.
    let selection = EventListener::once_with_options(&window(), "mousedown", options, |event| {
        if event.unchecked_ref::<MouseEvent>().detail() > 1 {
            event.prevent_default();
        }
    });
    selection.forget();
}

/// `None` until the element is on the page.
/// Measuring `at_once` saves a blank frame, but lays the page out within the task that built it.
pub fn use_size(element: NodeRef<html::Div>, at_once: bool) -> Memo<Option<Size>> {
    let (size, watch) = (RwSignal::new(None), StoredValue::new_local(None));
    Effect::new(move || {
        let resized =
            move |measured: Size| _ = size.try_set(Some(measured).filter(|measured| measured.width > 0.0));
        let Some(element) = element.get() else { return };
        if at_once {
            resized(measure(&element));
        }
        watch.set_value(Watch::new(&element, resized));
    });
    Memo::new(move |_| size.get())
}
