//! The projects that were found, with their totals, a place for each cost, and one ballot in words.

use super::PasteBox;
use super::field::Field;
use super::form::{ImportForm, set_pair, use_form};
use crate::ui::prelude::*;
use formats::import::{Layout, PreviewProject};
use formats::{Question, read_typed_amount, to_typed};
use state::Upload;

const PROJECTS_A_PAGE: usize = 40;

#[component]
pub fn FoundProjects() -> impl IntoView {
    let form = use_form();
    let pages = Pages::new(PROJECTS_A_PAGE, move || form.preview.read().projects.len());
    let shown = move || {
        let preview = form.preview.get();
        Vec::from_iter(pages.shown.get().filter_map(|at| Some((at, preview.projects.get(at)?.clone()))))
    };
    let (list, kind) =
        (form.given(|upload| excerpt(&upload.projects_name, 60)), form.found(|preview| preview.kind));
    let is_list = form.found(|preview| preview.layout == Some(Layout::Projects));
    let about = move || match list.get() {
        name if name.is_empty() => say!("preview-projects-about", of = form.of()),
        name => say!("preview-projects-from", name, of = form.of()),
    };
    let example = form.found(|preview| preview.example.as_ref().map(ToString::to_string));
    let is_asking_first =
        form.found(|preview| preview.refusal.as_ref().is_some_and(|it| it.question == Some(Question::Rows)));
    let on_choose = move |chosen: Vec<web_sys::File>| {
        let Some(file) = chosen.into_iter().next() else { return };
        spawn_local(async move {
            let name = file.name();
            match files::read(file).await {
                Ok(bytes) => form.amend(|upload| upload.set_projects((name, bytes))),
                Err(refusal) => form
                    .store
                    .dispatch(Action::Refuse { upload: Upload { name, ..Upload::default() }, refusal }),
            }
        });
    };
    view! {
        <section hidden=move || pages.length.get() == 0 && is_asking_first.get()>
            <h2>{move || say!("projects-heading", of = form.of())}</h2>
            <p class="aside" hidden=is_list>
                {about}
            </p>
            <table class="found" hidden=move || pages.length.get() == 0>
                <thead>
                    <tr>
                        <th scope="col">{say!("name-heading")}</th>
                        <th scope="col" class="number">
                            {move || say!("total-heading", kind = kind.get().unwrap_or_default().keyword())}
                        </th>
                        <Show when=move || !form.seats.get() fallback=|| view! { <td></td> }>
                            <th scope="col" class="number">
                                {say!("cost-heading")}
                            </th>
                        </Show>
                        <td></td>
                    </tr>
                </thead>
                <tbody>
                    <For
                        each=shown
                        key=move |(at, project)| (*at, project.id.clone(), list.get_untracked())
                        let((at, project))
                    >
                        <FoundProject at project />
                    </For>
                </tbody>
            </table>
            <p class="example" aria-live="polite">
                {example}
            </p>
            <div class="actions" hidden=is_list>
                <FileButton id="import-projects" label=say!("preview-add-projects") on_choose />
                <Details summary=say!("preview-paste")>
                    <PasteBox label=say!("preview-paste-projects") />
                </Details>
            </div>
            <div class="actions">
                <PageControls pages what=Signal::derive(move || form.of()) />
            </div>
        </section>
    }
}

#[component]
fn FoundProject(at: usize, project: PreviewProject) -> impl IntoView {
    let (form, id, title) = (use_form(), StoredValue::new(project.id), excerpt(&project.title, 100));
    let is_in = form.found(move |preview| preview.projects.get(at).is_some_and(|it| !it.is_left_out));
    let toggle = move |_| {
        let was_in = is_in.get_untracked();
        form.hint(|hints| {
            hints.left_out.retain(|other| *other != *id.read_value());
            hints.left_out.extend(was_in.then(|| id.get_value()));
        })
    };
    let name = title.clone();
    let toggle_label = move || say!("preview-take-out", project = &name, included = is_in.get());
    let is_unlisted =
        form.found(move |preview| preview.projects.get(at).is_some_and(|project| project.is_unlisted));
    let total =
        form.found(move |preview| preview.totals.get(at).filter(|_| is_in.get()).map(|&total| number(total)));
    let value = form.found(move |preview| {
        preview.projects.get(at).and_then(|project| project.cost).map(to_typed).unwrap_or_default()
    });
    let label = say!("preview-cost-of", project = &title);
    let apply = move |upload: &mut Upload, text: &str| {
        unless_blank(text, read_typed_amount)
            .map(|cost| set_pair(&mut upload.hints.costs, &id.read_value(), cost))
    };
    let has_cost = move || is_in.get() && !form.seats.get();
    view! {
        <tr class:left-out=move || !is_in.get()>
            <th scope="row">
                {title}
                {project.is_barred.then(|| view! { <span class="tag">{say!("preview-barred")}</span> })}
                {move || {
                    is_unlisted.get().then(|| view! { <span class="tag">{say!("preview-unlisted")}</span> })
                }}
            </th>
            <td class="number">{total}</td>
            <td class="cost" on:paste=move |event| paste_costs(form, at, &event)>
                <Show when=has_cost>
                    <Field label=label.clone() is_number=true value apply />
                </Show>
            </td>
            <td>
                <button
                    type="button"
                    class="quiet"
                    hidden=project.is_barred
                    aria-label=toggle_label.clone()
                    title=toggle_label
                    on:click=toggle
                >
                    {move || if is_in.get() { "×" } else { "↺" }}
                </button>
            </td>
        </tr>
    }
}

/// A column of costs fills the projects from here down. Names beside them make it a table of projects.
fn paste_costs(form: ImportForm, first: usize, event: &ClipboardEvent) {
    let text = pasted_text(event);
    if !text.trim().contains(['\n', '\t']) {
        return;
    }
    event.prevent_default();
    if text.trim().contains('\t') && text.trim().contains('\n') {
        form.amend(|upload| upload.set_projects((say!("pasted-name"), text.as_bytes().into())));
        return form.pasted.notify();
    }
    let preview = form.preview.get_untracked();
    match preview.pasted_costs(first, &text) {
        Ok(costs) => {
            form.hint(|hints| costs.into_iter().for_each(|(id, cost)| set_pair(&mut hints.costs, id, cost)));
            form.pasted.notify();
        }
        Err(cause) => form.store.show_error(cause),
    }
}
