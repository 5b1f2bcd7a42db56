//! One place to type or tick.

use leptos::html::Input;
use leptos::prelude::*;
use web_sys::HtmlInputElement;

use super::Editor;
use crate::session::{Cell, Edit};
use crate::wording::say;

fn name(editor: Editor, cell: Cell) -> Memo<String> {
    Memo::new(move |_| cell.name(&editor.app.draft.read(), editor.seats.get()).to_string())
}

pub fn labelled(editor: Editor, cell: Cell) -> AnyView {
    view! { <label class="field"><span>{name(editor, cell)}</span>{text(editor, cell)}</label> }.into_any()
}

pub fn text(editor: Editor, cell: Cell) -> AnyView {
    let (app, input) = (editor.app, NodeRef::<Input>::new());
    let held = Memo::new(move |_| cell.text(&app.draft.read()));
    let is_refused = app.select(move |session| session.mistakes.contains_key(&cell));
    // What a person is typing, or typed wrongly, stays as they typed it.
    let show_held = move |input: &HtmlInputElement| {
        if is_refused.try_get_untracked() == Some(false)
            && let Some(held) = held.try_get_untracked()
        {
            input.set_value(&held);
        }
    };
    Effect::new(move || {
        let _ = (held.read(), is_refused.get());
        let Some(input) = input.get() else { return };
        if document().active_element().as_ref() != Some(input.as_ref()) {
            show_held(&input);
        }
        if editor.newest.write_value().take_if(|newest| *newest == cell).is_some() {
            let _ = input.focus();
            input.select();
        }
    });
    let is_number = !matches!(cell, Cell::Title | Cell::Currency | Cell::Name(_));
    let hint = move || match cell {
        Cell::Title => Some(say!("hint-title")),
        Cell::Currency => Some(say!("hint-currency")),
        Cell::Name(at) => app.draft.read().projects.get(at).map(|project| project.id.clone()),
        _ => None,
    };
    view! {
        <input
            type="text"
            node_ref=input
            class:number=is_number
            inputmode=is_number.then_some("decimal")
            autocomplete="off"
            placeholder=hint
            aria-label=name(editor, cell)
            aria-invalid=move || is_refused.get().then_some("true")
            on:input=move |event| editor.edit(Edit::Type(cell, event_target_value(&event)))
            on:blur=move |event| show_held(&event_target(&event))
        />
    }
    .into_any()
}

pub fn tick(editor: Editor, cell: Cell) -> AnyView {
    let is_ticked = Memo::new(move |_| !cell.text(&editor.app.draft.read()).is_empty());
    let change = move |event| {
        editor.edit(Edit::Type(cell, if event_target_checked(&event) { "1" } else { "" }.to_owned()))
    };
    view! { <label class="tick"><input type="checkbox" prop:checked=is_ticked aria-label=name(editor, cell) on:change=change /></label> }.into_any()
}

pub fn remove_button(
    editor: Editor,
    label: impl Fn() -> String + Copy + Send + 'static,
    edit: Edit,
) -> AnyView {
    view! { <button type="button" class="remove" aria-label=label title=label on:click=move |_| editor.edit(edit.clone())>"×"</button> }.into_any()
}
