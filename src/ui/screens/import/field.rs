//! A place to type in the preview.

use super::form::use_form;
use crate::ui::prelude::*;
use state::Upload;

type Apply = dyn Fn(&mut Upload, &str) -> Result<(), Message>;

#[component]
pub fn LabelledField(
    label: String,
    #[prop(optional)] is_number: bool,
    value: Memo<String>,
    apply: impl Fn(&mut Upload, &str) -> Result<(), Message> + 'static,
) -> impl IntoView {
    view! {
        <label class="field">
            <span>{label.clone()}</span>
            <Field label is_number value apply />
        </label>
    }
}

#[component]
pub fn Field(
    label: String,
    is_number: bool,
    value: Memo<String>,
    /// Puts the typed text into the upload, or says why it cannot.
    apply: impl Fn(&mut Upload, &str) -> Result<(), Message> + 'static,
) -> impl IntoView {
    let (form, apply) = (use_form(), Box::new(apply) as Box<Apply>);
    let (input, key) = (NodeRef::<html::Input>::new(), StoredValue::new(label.clone()));
    let is_refused = Memo::new(move |_| form.mistakes.read().contains_key(&*key.read_value()));
    // What a person typed stays as they typed it.
    let is_typed = StoredValue::new(false);
    Effect::new(move || {
        if let (Some(input), value, false) = (input.get(), value.get(), is_typed.get_value()) {
            input.set_value(&value);
        }
    });
    Effect::watch(
        move || form.pasted.track(),
        move |_, _, _| {
            if let Some(input) = input.get_untracked()
                && let Ok(Some(_)) = input.closest(".found")
            {
                is_typed.set_value(false);
                input.set_value(&value.get_untracked());
                form.mistakes.write().remove(&*key.read_value());
            }
        },
        false,
    );
    let gone = label.clone();
    on_cleanup(move || _ = form.mistakes.try_update(|mistakes| mistakes.remove(&gone)));
    let typed = move |event| {
        is_typed.set_value(true);
        form.amend(|upload| match apply(upload, &event_target_value(&event)) {
            Ok(()) => _ = form.mistakes.write().remove(&*key.read_value()),
            Err(cause) => {
                // The keys before the slip made no value.
                let _ = apply(upload, "");
                form.mistakes.write().insert(key.get_value(), cause.to_string());
            }
        });
    };
    view! {
        <input
            type="text"
            node_ref=input
            class:number=is_number
            inputmode=is_number.then_some("decimal")
            autocomplete="off"
            aria-label=label
            aria-invalid=move || is_refused.get().then_some("true")
            on:input=typed
            on:keydown=focus_next
        />
    }
}

/// Enter goes to the next place to type, as in a spreadsheet, and from the last to the button that counts.
fn focus_next(event: KeyboardEvent) {
    let Ok(stops) = document()
        .query_selector_all(".preview :is(.basics, tbody) input[type=text], .preview footer .primary")
    else {
        return;
    };
    let stops: Vec<_> =
        (0..stops.length()).filter_map(|at| stops.get(at)?.dyn_into::<HtmlElement>().ok()).collect();
    let here = stops.iter().position(|stop| *stop == event_target::<HtmlElement>(&event));
    if let Some(next) = here.and_then(|here| stops.get(here + 1)).filter(|_| event.key() == "Enter") {
        event.prevent_default();
        let _ = next.focus();
    }
}
