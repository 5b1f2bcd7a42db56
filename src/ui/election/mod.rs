//! The editor. Every edit recounts.

use leptos::prelude::*;

use super::parts::{button, dropdown, flag, keyword_dropdown};
use super::{App, alerts};
use crate::session::{Action, Cell, Edit};
use crate::wording::say;

mod ballots;
mod cell;
mod pages;
mod projects;
mod summary;

/// What the editor's parts all need to know.
#[derive(Clone, Copy)]
struct Editor {
    app: App,
    seats: Memo<bool>,
    /// The cell that should take the focus when it appears.
    newest: StoredValue<Option<Cell>>,
}

impl Editor {
    fn edit(self, edit: Edit) {
        self.app.act(Action::Edit(edit));
    }

    fn of(self) -> &'static str {
        if self.seats.get() { "seats" } else { "money" }
    }
}

pub fn screen(app: App) -> AnyView {
    let editor =
        Editor { app, seats: app.select(|session| session.document.seats), newest: StoredValue::new(None) };
    let (generation, can_undo) =
        (app.select(|session| session.generation), app.select(|session| session.can_undo()));
    let sections = move || {
        generation.track();
        [basics(editor), projects::projects(editor), ballots::ballots(editor)]
    };
    view! {
        <div class="sheet editor">
            <div class="title-line">
                <h1>{say!("editor-heading")}</h1>
                <button type="button" aria-disabled=move || flag(!can_undo.get()) on:click=move |_| app.act(Action::Undo)>{say!("undo")}</button>
                {button("", say!("new-election"), move || app.act(Action::New))}
            </div>
            <div class="sections">{sections} {alerts::notices(app)}</div>
            {summary::summary(editor)}
        </div>
    }
    .into_any()
}

fn basics(editor: Editor) -> AnyView {
    let kind = Memo::new(move |_| editor.app.draft.read().kind);
    let purposes = ["money", "seats"].map(|of| (of.to_owned(), say!("purpose", of = of))).into();
    let purpose = Signal::derive(move || editor.of().to_owned());
    view! {
        <section class="basics">
            {cell::labelled(editor, Cell::Title)}
            {dropdown(say!("purpose-label"), purposes, purpose, move |of| editor.edit(Edit::Seats(of == "seats")))}
            {cell::labelled(editor, Cell::Budget)}
            {move || (!editor.seats.get()).then(|| cell::labelled(editor, Cell::Currency))}
            {keyword_dropdown(say!("kind-label"), |kind| say!("kind-name", kind = kind), kind, move |kind| editor.edit(Edit::Kind(kind)))}
        </section>
    }
    .into_any()
}
