//! The editor's table of projects.

use super::cell::TextCell;
use super::cursor::{Cursor, LineCommands, TableSection};
use super::use_editor;
use crate::ui::prelude::*;
use explain::analysis::timeline::is_fill;
use state::{Cell, Edit, Line};

const PROJECTS_A_PAGE: usize = 20;
/// A longer id is a name, and the row's number stands in for it.
const LONGEST_ID_SHOWN: usize = 8;

#[component]
pub fn Projects() -> impl IntoView {
    let editor = use_editor();
    let (draft, shows_more) = (editor.store.draft, RwSignal::new(false));
    let columns =
        Signal::derive(move || 2 - usize::from(editor.seats.get()) + 2 * usize::from(shows_more.get()));
    let cursor = Cursor::new(editor, Line::Project(0), columns);
    let pages = Pages::new(PROJECTS_A_PAGE, move || cursor.count.get());
    Effect::new(move || _ = cursor.wanted.get().map(|(at, _)| pages.turn_to(at)));
    let is_empty = Memo::new(move |_| cursor.count.get() == 0);
    let current = move || Some(excerpt(draft.read().projects.get(cursor.place()?)?.title(), 40));
    let on_change = move |is_on| shows_more.set(is_on);
    let has_no_current = move || cursor.place().is_none();
    view! {
        <TableSection cursor>
            <div class="heading-line">
                <h2>{move || say!("projects-heading", of = editor.of())}</h2>
                <div hidden=is_empty>
                    <Checkbox label=say!("projects-more") is_on=shows_more on_change />
                </div>
            </div>
            <Show when=move || is_empty.get()>
                <p class="aside">{move || say!("projects-empty", of = editor.of())}</p>
            </Show>
            <div class="scrolls" hidden=is_empty>
                <table class="projects" class:more=shows_more>
                    <thead>
                        <tr>
                            <th scope="col" colspan="2">
                                {say!("name-heading")}
                            </th>
                            <Show when=move || !editor.seats.get()>
                                <th scope="col" class="number">
                                    {say!("cost-heading")}
                                </th>
                            </Show>
                            <Show when=move || shows_more.get()>
                                <th scope="col">{say!("category-heading")}</th>
                                <th scope="col">{say!("description-heading")}</th>
                            </Show>
                            <th scope="col" class="number">
                                {move || say!("total-heading", kind = draft.read().kind.keyword())}
                            </th>
                            <td></td>
                        </tr>
                    </thead>
                    <tbody>
                        <For each=move || pages.shown.get() key=|at| *at let:at>
                            <ProjectRow cursor project=ProjectIndex::new(at) shows_more />
                        </For>
                    </tbody>
                </table>
            </div>
            <div class="actions">
                <button type="button" class="add" on:click=move |_| cursor.add(Edit::AddProject)>
                    {move || say!("add-project", of = editor.of())}
                </button>
                <PageControls pages what=Signal::derive(move || editor.of()) />
            </div>
            <div class="current" role="group" aria-label=say!("line-project") hidden=has_no_current>
                <p>
                    <strong>{current}</strong>
                </p>
                <LineCommands cursor />
            </div>
        </TableSection>
    }
}

#[component]
fn ProjectRow(cursor: Cursor, project: ProjectIndex, shows_more: RwSignal<bool>) -> impl IntoView {
    let (editor, store, at) = (cursor.editor, cursor.editor.store, project.get());
    let id =
        Memo::new(move |_| store.draft.read().projects.get(at).map(|it| it.id.clone()).unwrap_or_default());
    let has_named_ids = Memo::new(move |_| {
        store.draft.read().projects.iter().take(PROJECTS_A_PAGE).any(|it| it.id == it.name)
    });
    let result = Memo::new(move |_| result_of(&*store.counted.get()?, &id.read()));
    let short_id = move || {
        let is_short = id.read().chars().count() <= LONGEST_ID_SHOWN && !has_named_ids.get();
        if is_short { id.get() } else { (at + 1).to_string() }
    };
    view! {
        <tr class:here=move || cursor.current.get().is_some_and(|(place, _)| place == at)>
            <th scope="row" class="id">
                {short_id}
            </th>
            <td class="name">
                <TextCell cell=Cell::Name(project) />
            </td>
            <Show when=move || !editor.seats.get()>
                <td class="cost">
                    <TextCell cell=Cell::Cost(project) />
                </td>
            </Show>
            <Show when=move || shows_more.get()>
                <td class="text">
                    <TextCell cell=Cell::Category(project) />
                </td>
                <td class="text">
                    <TextCell cell=Cell::Description(project) />
                </td>
            </Show>
            <td class="number">{move || result.get().map(|(total, _)| total)}</td>
            <td class="result">
                {move || result.get()?.1.map(|(class, verdict)| view! { <span class=class>{verdict}</span> })}
            </td>
        </tr>
    }
}

/// A project's total, and any verdict with its class. It goes by id, because the count may be of the list
/// before an edit.
fn result_of(counted: &Counted, id: &str) -> Option<(String, Option<(&'static str, String)>)> {
    let count = &counted.explanation;
    let (project, facts) = ProjectIndex::enumerate(&count.projects).find(|(_, facts)| facts.id == id)?;
    let verdict = match count.story.round_of(project) {
        Some(_) if counted.overview.provenance.count_kind() == OutcomeKind::Simulated => {
            Some(("aside", say!("would-fate", wins = true)))
        }
        Some(round) if is_fill(&count.story, round) => Some(("wins", say!("wins-leftover"))),
        Some(_) => Some(("wins", say!("wins"))),
        None if facts.is_withdrawn => Some(("aside", say!("status-withdrawn"))),
        None => (facts.cost > count.budget).then(|| ("mistake", say!("over-budget"))),
    };
    Some((number(facts.total), verdict))
}
