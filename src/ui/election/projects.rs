//! The list of projects.

use leptos::prelude::*;

use super::pages::Pages;
use super::{Editor, cell};
use crate::election::Keyword;
use crate::report::number;
use crate::session::{Cell, Edit};
use crate::stage::Stage;
use crate::ui::parts::{button, paragraph};
use crate::wording::{excerpt, say};

const PROJECTS_A_PAGE: usize = 20;

pub fn projects(editor: Editor) -> AnyView {
    let draft = editor.app.draft;
    let pages = Pages::new(PROJECTS_A_PAGE, move || draft.read().projects.len());
    let is_empty = Memo::new(move |_| pages.length.get() == 0);
    let add = move || {
        let at = pages.length.get_untracked();
        editor.newest.set_value(Some(Cell::Name(at)));
        editor.edit(Edit::AddProject);
        pages.turn_to(at);
    };
    view! {
        <section>
            <h2>{move || say!("projects-heading", of = editor.of())}</h2>
            {move || is_empty.get().then(|| paragraph("aside", say!("projects-empty", of = editor.of())))}
            <table class="projects" class:seats=editor.seats hidden=is_empty>
                <thead>
                    <tr>
                        <th scope="col" colspan="2">{say!("name-heading")}</th>
                        {move || (!editor.seats.get()).then(|| view! { <th scope="col" class="number">{say!("cost-heading")}</th> })}
                        <th scope="col" class="number">{move || say!("total-heading", kind = draft.read().kind.keyword())}</th>
                        <td colspan="2"></td>
                    </tr>
                </thead>
                <tbody><For each=move || pages.shown.get() key=|at| *at children=move |at| row(editor, at) /></tbody>
            </table>
            <div class="actions">
                {move || button("add", say!("add-project", of = editor.of()), add)}
                {pages.controls(move || editor.of())}
            </div>
        </section>
    }
    .into_any()
}

fn row(editor: Editor, at: usize) -> AnyView {
    let app = editor.app;
    let id = Memo::new(move |_| {
        app.draft.read().projects.get(at).map(|project| project.id.clone()).unwrap_or_default()
    });
    // Found by id, because the last count may be of the list before an edit.
    let result = Memo::new(move |_| {
        let (counted, id) = (app.counted.get()?, id.get());
        let project = counted.explanation.projects.iter().position(|project| project.id == id)?;
        let (stage, facts) = (Stage::new(&counted, false), &counted.explanation.projects[project]);
        let verdict = match stage.story.round_of(project) {
            Some(round) if stage.is_filled(round) => Some(("wins", say!("wins-leftover"))),
            Some(_) => Some(("wins", say!("wins"))),
            None if facts.is_withdrawn => Some(("aside", say!("status-withdrawn"))),
            None => (facts.cost > counted.explanation.budget).then(|| ("mistake", say!("over-budget"))),
        };
        Some((number(facts.total), verdict))
    });
    let remove = move || say!("remove-project", project = excerpt(&id.get(), 40), of = editor.of());
    view! {
        <tr>
            <th scope="row" class="id">{move || excerpt(&id.get(), 8)}</th>
            <td class="name">{cell::text(editor, Cell::Name(at))}</td>
            {move || (!editor.seats.get()).then(|| view! { <td class="cost">{cell::text(editor, Cell::Cost(at))}</td> })}
            <td class="number">{move || result.get().map(|(total, _)| total)}</td>
            <td class="result">{move || result.get()?.1.map(|(class, verdict)| view! { <span class=class>{verdict}</span> })}</td>
            <td>{cell::remove_button(editor, remove, Edit::RemoveProject(at))}</td>
        </tr>
    }
    .into_any()
}
