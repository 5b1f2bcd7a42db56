//! One place to type or tick.

use super::{Editor, use_editor};
use crate::ui::prelude::*;
use state::{Cell, Edit, Line};

/// The id of a table's cell tells its line and column.
pub fn id(cell: Cell) -> String {
    match cell.position(false) {
        Some((Line::Project(at), column)) => format!("project-{at}-{column}"),
        Some((Line::Row(row), column)) => format!("row-{row}-{column}"),
        None => String::new(),
    }
}

/// The table's cell that an event happened in.
pub fn of_event(editor: Editor, event: &Event) -> Option<Cell> {
    let id = event_target::<Element>(event).id();
    let [table, place, column] = id.split('-').collect::<Vec<_>>()[..] else { return None };
    let line = if table == "row" { Line::Row } else { Line::Project }(place.parse().ok()?);
    line.cell(column.parse().ok()?, &editor.store.draft.read_untracked(), false)
}

/// A block from a spreadsheet fills the cells from here on.
pub fn paste(editor: Editor, event: &ClipboardEvent) {
    let text = pasted_text(event);
    let is_block = text.trim_end_matches(['\r', '\n']).contains(['\t', '\n']);
    let is_tick = event_target::<HtmlInputElement>(event).type_() == "checkbox";
    if let Some(cell) = of_event(editor, event).filter(|_| is_block || is_tick) {
        event.prevent_default();
        editor.edit(Edit::Paste(cell, text));
    }
}

fn name(editor: Editor, cell: Cell) -> Memo<String> {
    // Putting a name into words is slow, and an edit seldom changes one.
    let message = Memo::new(move |_| cell.name(&editor.store.draft.read(), editor.seats.get()));
    Memo::new(move |_| message.read().to_string())
}

fn take_focus(editor: Editor, cell: Cell, input: &HtmlInputElement) {
    if editor.to_focus.write_value().take_if(|wanted| *wanted == cell).is_some() {
        let _ = input.focus();
        input.select();
    }
}

#[component]
pub fn LabelledCell(cell: Cell) -> impl IntoView {
    view! {
        <label class="field">
            <span>{name(use_editor(), cell)}</span>
            <TextCell cell />
        </label>
    }
}

#[component]
pub fn TextCell(cell: Cell) -> impl IntoView {
    let (editor @ Editor { store, .. }, input) = (use_editor(), NodeRef::<html::Input>::new());
    let held = Memo::new(move |_| cell.text(&store.draft.read()));
    let state = store.select(move |session| (session.is_typing(cell), session.mistakes.contains_key(&cell)));
    Effect::new(move |was_shown: Option<bool>| {
        let (held, (is_typing, _)) = (held.get(), state.get());
        let Some(input) = input.get() else { return false };
        // What a person is typing, or typed wrongly, stays as they typed it.
        if (!is_typing || was_shown != Some(true)) && input.value() != held {
            input.set_value(&held);
            if document().active_element().as_ref() == Some(input.as_ref()) {
                input.select();
            }
        }
        take_focus(editor, cell, &input);
        true
    });
    let finish = move |input: HtmlInputElement| {
        if state.try_get_untracked() == Some((true, false)) {
            store.dispatch(Action::FinishTyping);
            input.set_value(&cell.text(&store.draft.read_untracked()));
        }
    };
    let press = move |event: KeyboardEvent| match event.key().as_str() {
        "Enter" if !event.is_composing() => finish(event_target(&event)),
        "Escape" if state.get_untracked().0 => {
            event.prevent_default();
            store.dispatch(Action::CancelTyping);
        }
        _ => {}
    };
    let is_number = cell.is_number();
    let hint = move || match cell {
        Cell::Title => Some(say!("hint-title")),
        Cell::Currency => Some(say!("hint-currency")),
        Cell::Cost(_) => Some(say!("cost-heading")),
        Cell::Name(at) => store.draft.read().projects.get(at.get()).map(|project| project.id.clone()),
        _ => None,
    };
    view! {
        <input
            type="text"
            id=Some(id(cell)).filter(|id| !id.is_empty())
            node_ref=input
            class:number=is_number
            inputmode=is_number.then_some("decimal")
            autocomplete="off"
            placeholder=hint
            aria-label=name(editor, cell)
            aria-invalid=move || state.get().1.then_some("true")
            on:input=move |event| editor.edit(Edit::Type(cell, event_target_value(&event)))
            on:keydown=press
            on:blur=move |event| finish(event_target(&event))
        />
    }
}

#[component]
pub fn TickCell(cell: Cell) -> impl IntoView {
    let editor = use_editor();
    let (input, is_ticked) = (
        NodeRef::<html::Input>::new(),
        Memo::new(move |_| !cell.text(&editor.store.draft.read()).is_empty()),
    );
    if editor.to_focus.get_value() == Some(cell) {
        Effect::new(move || _ = input.get().map(|input| take_focus(editor, cell, &input)));
    }
    let change = move |event| {
        editor.edit(Edit::Type(cell, if event_target_checked(&event) { "1" } else { "" }.to_owned()))
    };
    view! {
        <label class="tick">
            <input
                type="checkbox"
                id=id(cell)
                node_ref=input
                prop:checked=is_ticked
                aria-label=name(editor, cell)
                on:change=change
            />
        </label>
    }
}
