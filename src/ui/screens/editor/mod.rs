//! The editor. Every edit recounts.

use crate::ui::prelude::*;
use state::{Cell, Edit};

mod ballots;
mod cell;
mod current_ballot;
mod cursor;
mod fields;
mod grid;
mod keys;
mod one_ballot;
mod projects;
mod summary;

use ballots::Ballots;
use fields::{Basics, MoreFields};
use projects::Projects;
use summary::Summary;

const MANY_ROWS: usize = 10_000;

/// What the editor's parts all need to know.
#[derive(Clone, Copy)]
struct Editor {
    store: Store,
    seats: Memo<bool>,
    /// The cell that should take the focus when it appears.
    to_focus: StoredValue<Option<Cell>>,
    /// The last paste, read the other way.
    other_paste: RwSignal<Option<Edit>>,
}

fn use_editor() -> Editor {
    expect_context()
}

impl Editor {
    fn edit(self, edit: Edit) {
        self.other_paste.set(match &edit {
            Edit::Paste(corner, text) => Some(Edit::PasteOtherwise(*corner, text.clone())),
            Edit::PasteOtherwise(corner, text) => Some(Edit::Paste(*corner, text.clone())),
            _ => None,
        });
        self.store.dispatch(Action::Edit(edit));
    }

    fn of(self) -> &'static str {
        purpose(self.seats.get())
    }

    /// Tells whether the cell is on the page already.
    fn focus(self, cell: Cell) -> bool {
        let input =
            document().get_element_by_id(&cell::id(cell)).map(JsCast::unchecked_into::<HtmlInputElement>);
        self.to_focus.set_value(input.is_none().then_some(cell));
        input.map(|input| (input.focus(), input.select())).is_some()
    }
}

#[component]
pub fn EditorScreen() -> impl IntoView {
    let store = use_store();
    let seats = store.select(|session| session.document.vote.seats);
    let (to_focus, other_paste) = Default::default();
    provide_context(Editor { store, seats, to_focus, other_paste });
    listen_for_undo(store);
    let generation = store.select(|session| (session.generation, session.scope));
    let sections = move || {
        follow(generation);
        let is_large = store.draft.read_untracked().rows.len() >= MANY_ROWS;
        view! {
            <Basics />
            <Projects />
            <Deferred is_large>
                <Ballots />
            </Deferred>
            <MoreFields />
        }
    };
    let is_begun =
        Memo::new(move |_| store.draft.with(|draft| !draft.projects.is_empty() || !draft.rows.is_empty()));
    let (can_undo, undo) = (store.select(Session::can_undo), move || store.dispatch(Action::Undo));
    let (can_redo, redo) = (store.select(Session::can_redo), move || store.dispatch(Action::Redo));
    view! {
        <div class="sheet editor">
            <div class="title-line">
                <h1>{say!("editor-heading")}</h1>
                <SaveStatus />
                <div class="actions">
                    <Command label=say!("undo") is_enabled=can_undo on_press=undo />
                    <Command label=say!("redo") is_enabled=can_redo on_press=redo />
                    <ShareButton />
                    <Button label=say!("new-election") on_press=move || store.dispatch(Action::New) />
                </div>
            </div>
            <div class="sections">
                <PotPicker />
                <p class="offer" hidden=is_begun>
                    {say!("editor-import")}
                    " "
                    <ScreenLink label=say!("import-link") to=Screen::Import />
                </p>
                {sections}
                <Notices />
            </div>
            <Summary />
        </div>
    }
}

/// A few words on whether the open election is safe.
#[component]
fn SaveStatus() -> impl IntoView {
    let state = use_store().select_tab(|tab| {
        tab.autosave.open().map(|open| match open.failure {
            Some(_) => "failed",
            None if open.is_stored() && !tab.autosave.is_writing() => "saved",
            None => "saving",
        })
    });
    view! {
        <span class="aside" data-saving=state>
            {move || state.get().map(|state| say!("saving-state", state))}
        </span>
    }
}

fn listen_for_undo(store: Store) {
    on_window(ev::keydown, move |event: KeyboardEvent| {
        let is_elsewhere = is_within(&event, "dialog, [type=search]");
        let has_mistake = store.peek(|session| !session.mistakes.is_empty());
        let action = match event.key().to_lowercase().as_str() {
            _ if is_elsewhere || event.alt_key() || !(event.ctrl_key() || event.meta_key()) => return,
            "z" if event.shift_key() => Action::Redo,
            "z" if has_mistake => Action::CancelTyping,
            "z" => Action::Undo,
            "y" => Action::Redo,
            _ => return,
        };
        event.prevent_default();
        store.dispatch(action);
    });
}
