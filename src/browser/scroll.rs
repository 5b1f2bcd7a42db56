//! Brings each history entry back to where it was scrolled. The browser cannot, since a screen is built later.

use std::cell::Cell;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::{Interval, Timeout};
use gloo::utils::{document_element, window};
use web_sys::ScrollRestoration;

use super::history;

const KEY: &str = "scroll";
const MILLISECONDS_AT_REST: u32 = 150;
const MILLISECONDS_BETWEEN_TRIES: u32 = 30;
/// Long enough for a city to be counted again.
const MOST_TRIES: u32 = 400;

thread_local! {
    /// Set while the page is too short to be scrolled back.
    static RESTORING: Cell<Option<Interval>> = const { Cell::new(None) };
}

fn note_position() {
    match RESTORING.take() {
        Some(restoring) => RESTORING.set(Some(restoring)),
        None => history::set(KEY, window().scroll_y().unwrap_or_default().into()),
    }
}

pub fn watch() {
    let _ = window().history().and_then(|history| history.set_scroll_restoration(ScrollRestoration::Manual));
    let at_rest = Cell::new(None);
    EventListener::new(&window(), "scroll", move |_| {
        at_rest.set(Some(Timeout::new(MILLISECONDS_AT_REST, note_position)))
    })
    .forget();
    // The user has taken over, or may be about to follow a link.
    for name in ["wheel", "pointerdown", "keydown", "click"] {
        EventListener::new_with_options(
            &window(),
            name,
            EventListenerOptions::run_in_capture_phase(),
            move |_| {
                RESTORING.take();
                if name == "click" {
                    note_position();
                }
            },
        )
        .forget();
    }
    restore();
}

/// Scrolls to the present entry's place, once the page is long enough. A new entry has none.
pub fn restore() {
    let (place, mut tries) = (history::get(KEY).as_f64().filter(|&place| place > 0.0), 0);
    RESTORING.set(place.map(|place| {
        Interval::new(MILLISECONDS_BETWEEN_TRIES, move || {
            let page = document_element();
            let fits = f64::from(page.scroll_height() - page.client_height()) + 1.0 >= place;
            if fits {
                window().scroll_to_with_x_and_y(0.0, place);
            }
            tries += 1;
            if fits || tries == MOST_TRIES {
                RESTORING.take();
            }
        })
    }));
}
