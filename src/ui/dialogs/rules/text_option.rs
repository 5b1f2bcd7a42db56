//! An option that is typed.

use super::unfinished::Unfinished;
use crate::ui::prelude::*;

/// The rules as typed so far, and the result before the first key. The change of winners is told against that.
#[derive(Clone, Copy, Default)]
pub struct LastTyped(pub StoredValue<Option<(Settings, Arc<Counted>)>>);

/// Each key is taken at once, and a slip puts back what the option held. The slip is shown only once the text is
/// entered, since "0.0" on the way to "0.01" is no mistake.
#[component]
pub fn TextOption(
    label: String,
    value: Memo<String>,
    #[prop(optional)] hint: String,
    on_input: impl Fn(&str) -> Result<(), Message> + 'static,
) -> impl IntoView {
    let (store, input, LastTyped(last_typed)) =
        (use_store(), NodeRef::<html::Input>::new(), expect_context());
    let (before, slip, mistake) = (StoredValue::new(None), StoredValue::new(None), RwSignal::new(None));
    Effect::new(move || {
        if let (Some(input), value, true) = (input.get(), value.get(), before.read_value().is_none()) {
            input.set_value(&value);
            slip.set_value(None);
            mistake.set(None);
        }
    });
    let (on_input, name) = (Box::new(on_input) as Box<dyn Fn(&str) -> Result<(), Message>>, label.clone());
    let typed = move |event| {
        let now = || (value.get_untracked(), store.counted.get_untracked());
        let (held, counted) = before.write_value().get_or_insert_with(now).clone();
        let cause = on_input(&event_target_value(&event)).err();
        if cause.is_some() && *value.read_untracked() != held {
            let _ = on_input(&held);
        }
        slip.set_value(cause.map(|cause| say!("in-cell", cell = &name, cause)));
        mistake.set(None);
        last_typed.set_value(Some(store.peek(|session| session.document.vote.settings.clone())).zip(counted));
    };
    let enter = move || {
        before.try_set_value(None);
        mistake.try_set(slip.try_get_value().flatten());
    };
    let applies = move || input.get_untracked().is_some_and(|input| input.matches(":enabled") == Ok(true));
    Unfinished::register(label.clone(), move || slip.read_value().is_some() && applies(), enter);
    let is_invalid = move || mistake.get().map(|_| "true");
    view! {
        <div>
            <label class="field">
                <span>{label}</span>
                <input
                    type="text"
                    autocomplete="off"
                    node_ref=input
                    placeholder=hint
                    aria-invalid=is_invalid
                    on:input=typed
                    on:change=move |_| enter()
                    on:blur=move |_| enter()
                />
            </label>
            {move || mistake.get().map(|text| view! { <Alert class="mistake" text /> })}
        </div>
    }
}
