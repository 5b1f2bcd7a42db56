//! A part of a screen that is worked out only once it is opened.

use crate::ui::prelude::*;

#[component]
pub fn Fold(
    name: &'static str,
    summary: String,
    #[prop(optional)] starts_open: bool,
    children: ChildrenFn,
) -> impl IntoView {
    let is_open = use_entry_flag(name);
    is_open.update(|is_open| *is_open |= starts_open);
    let is_wanted = Memo::new(move |was: Option<&bool>| is_open.get() || was == Some(&true));
    let toggle = move |event| is_open.set(event_target::<Element>(&event).has_attribute("open"));
    view! {
        <details class="fold" id=name open=is_open.get_untracked() on:toggle=toggle>
            <summary>
                <h2>{summary}</h2>
            </summary>
            <div class="prose">{move || is_wanted.get().then(|| children())}</div>
        </details>
    }
}
