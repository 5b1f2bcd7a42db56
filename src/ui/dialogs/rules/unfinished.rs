//! What was filled in but is not yet part of the rules. Closing the dialog adds it, or shows why it cannot.

use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};
use std::time::Duration;

use crate::ui::prelude::*;

#[derive(Clone)]
struct UnfinishedField {
    label: String,
    is_unfinished: Callback<(), bool>,
    finish: Callback<()>,
}

#[derive(Clone, Copy)]
pub struct Unfinished(StoredValue<Vec<UnfinishedField>>);

impl Unfinished {
    pub fn provide() -> Self {
        let (parts, store) = (Self(StoredValue::default()), use_store());
        provide_context(parts);
        // Escape, or a press beside the dialog.
        let close = move |event: &Event| {
            if event_target::<Element>(event).matches("dialog.rules") == Ok(true) && !parts.finish() {
                event.prevent_default();
                event.stop_propagation();
            }
        };
        let leave = move |event: &Event| {
            if parts.first().is_some() {
                event.prevent_default();
            }
        };
        // Back cannot be held up, so the next screen tells what it cost. An ordinary effect would run too late.
        let is_shown = use_overlays().shows_rules;
        let tell = ImmediateEffect::new(move || {
            if let Some(option) = (!is_shown.get()).then(|| untrack(|| parts.first())).flatten() {
                set_timeout(move || store.show_error(message!("rules-dropped", option)), Duration::ZERO);
            }
        });
        on_cleanup(move || drop(tell));
        let options = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
        StoredValue::new_local([
            EventListener::new_with_options(&window(), "cancel", options, close),
            EventListener::new_with_options(&window(), "click", options, close),
            EventListener::new_with_options(&window(), "beforeunload", options, leave),
        ]);
        parts
    }

    /// `finish` must add the part to the rules, or show its mistake.
    pub fn register(
        label: String,
        is_unfinished: impl Fn() -> bool + Send + Sync + 'static,
        finish: impl Fn() + Send + Sync + 'static,
    ) {
        let (is_unfinished, finish) =
            (Callback::new(move |()| is_unfinished()), Callback::new(move |()| finish()));
        expect_context::<Self>().0.write_value().push(UnfinishedField { label, is_unfinished, finish });
    }

    fn all(self) -> impl Iterator<Item = UnfinishedField> {
        let parts = self.0.try_get_value().unwrap_or_default();
        parts.into_iter().filter(|part| part.is_unfinished.try_run(()) == Some(true))
    }

    fn first(self) -> Option<String> {
        self.all().next().map(|part| part.label)
    }

    /// Tells whether the dialog may close.
    pub fn finish(self) -> bool {
        self.all().for_each(|part| part.finish.run(()));
        self.first().inspect(|_| request_animation_frame(|| _ = go_to_mistake())).is_none()
    }
}

fn go_to_mistake() -> Option<()> {
    let mistake = document().query_selector("dialog.rules fieldset:enabled .mistake:not(:empty)").ok()??;
    mistake.closest("details").ok()??.set_attribute("open", "").ok()?;
    let field = mistake.parent_element()?.query_selector("input, select").ok()??;
    mistake.scroll_into_view_with_bool(false);
    field.unchecked_into::<HtmlElement>().focus().ok()
}
