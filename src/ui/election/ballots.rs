//! The grid of ballots. One row can stand for many voters.

use leptos::prelude::*;

use super::pages::Pages;
use super::{Editor, cell};
use crate::election::{BallotKind, Keyword};
use crate::session::{Cell, Edit};
use crate::ui::parts::button;
use crate::wording::{excerpt, say};

const ROWS_A_PAGE: usize = 15;
const COLUMNS_A_PAGE: usize = 12;

pub fn ballots(editor: Editor) -> AnyView {
    let draft = editor.app.draft;
    let rows = Pages::new(ROWS_A_PAGE, move || draft.read().rows.len());
    let columns = Pages::new(COLUMNS_A_PAGE, move || draft.read().projects.len());
    let kind = Memo::new(move |_| draft.read().kind);
    let add = move || {
        let row = rows.length.get_untracked();
        editor.newest.set_value(Some(Cell::Voters(row)));
        editor.edit(Edit::AddRow);
        rows.turn_to(row);
    };
    let heading = move |at: usize| {
        let name = move || {
            draft
                .read()
                .projects
                .get(at)
                .map(|project| if project.name.is_empty() { &project.id } else { &project.name }.clone())
        };
        view! { <th scope="col" title=name>{move || name().map(|name| excerpt(&name, 22))}</th> }
    };
    view! {
        <section>
            <h2>{say!("ballots-heading")}</h2>
            <p class="aside">{move || say!("ballots-how", kind = kind.get().keyword())}</p>
            <div class="actions">{columns.controls(move || editor.of())}</div>
            <div class="scrolls" hidden=move || rows.length.get() == 0>
                <table class="ballots">
                    <thead>
                        <tr>
                            <th scope="col" class="voters">{say!("accounts-voters")}</th>
                            <For each=move || columns.shown.get() key=|at| *at children=heading />
                            <td></td>
                        </tr>
                    </thead>
                    <tbody><For each=move || rows.shown.get() key=|row| *row children=move |row| ballot(editor, row, columns, kind) /></tbody>
                </table>
            </div>
            <div class="actions">{button("add", say!("add-ballot"), add)} {rows.controls(|| "rows")}</div>
        </section>
    }
    .into_any()
}

fn ballot(editor: Editor, row: usize, columns: Pages, kind: Memo<BallotKind>) -> AnyView {
    let choice = move |project: usize| {
        let cell = Cell::Choice { row, project };
        view! { <td>{move || if kind.get() == BallotKind::Approval { cell::tick(editor, cell) } else { cell::text(editor, cell) }}</td> }
    };
    view! {
        <tr>
            <td class="voters">{cell::text(editor, Cell::Voters(row))}</td>
            <For each=move || columns.shown.get() key=|project| *project children=choice />
            <td class="end">{cell::remove_button(editor, move || say!("remove-row", row = row + 1), Edit::RemoveRow(row))}</td>
        </tr>
    }
    .into_any()
}
