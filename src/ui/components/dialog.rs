//! A modal dialog.

use crate::ui::prelude::*;

/// Its contents are made anew each time that it opens.
#[component]
pub fn Dialog(
    class: &'static str,
    label: String,
    is_shown: RwSignal<bool>,
    children: ChildrenFn,
) -> impl IntoView {
    let (element, is_open) = (NodeRef::<html::Dialog>::new(), Memo::new(move |_| is_shown.get()));
    Effect::new(move || {
        let (Some(dialog), is_open) = (element.get(), is_open.get()) else { return };
        if is_open {
            // The contents must be there first, or the focus has nowhere to go.
            request_animation_frame(move || _ = dialog.show_modal());
        } else {
            dialog.close();
        }
    });
    let press = move |event: MouseEvent| {
        let is_on_backdrop = event.target() == event.current_target();
        if is_on_backdrop {
            is_shown.set(false);
        }
    };
    let close = move |_| is_shown.set(false);
    view! {
        <dialog class=class node_ref=element aria-label=label on:close=close on:click=press>
            {move || is_open.get().then(|| children())}
        </dialog>
    }
}
