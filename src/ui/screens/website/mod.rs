//! "Download as a website": a town's own site for the open vote.

use serde_bytes::ByteBuf;
use std::collections::BTreeSet;

use crate::ui::prelude::*;
use explain::analysis::Provenance;
use publish::website::columns::{self, Column};
use publish::website::{APP_FILES, TownSite};

mod form;

use form::{Preview, TownForm, use_town};

#[component]
pub fn WebsiteScreen() -> impl IntoView {
    let (store, workers, town) = (use_store(), use_workers(), use_town());
    let (chosen, notes) = (RwSignal::new(BTreeSet::new()), RwSignal::new(Vec::new()));
    let lack = store.select(|session| session.lack());
    let is_opening = store.select(|session| session.is_opening());
    let is_enabled = Signal::derive(move || !is_opening.get() && *notes.read() != [say!("export-working")]);
    let download = move || {
        let (town, vote) = (town.get_untracked(), store.peek(|session| session.document.vote.clone()));
        let lack = lack.get_untracked().map(|cause| message!("nothing-to-count", cause));
        if let Some(cause) = lack.or(town.check().err()) {
            return notes.set(vec![cause.to_string()]);
        }
        notes.set(vec![say!("export-working")]);
        let (name, personal_columns) =
            (ExportFormat::named(&town.name, "-website.zip"), chosen.get_untracked());
        spawn_local(async move {
            match app_files().await {
                _ if notes.is_disposed() => {}
                Some(app) => {
                    let site = TownSite { town, vote, personal_columns, build: browser::built("build"), app };
                    workers.download(&site, name, notes);
                }
                None => notes.set(vec![say!("part-failed")]),
            }
        });
    };
    let leading = store.select(|session| session.provenance().map(Provenance::leading_kind));
    let opens_on = move || {
        leading.get().map(|kind| match kind {
            OutcomeKind::Official => say!("website-opens-official"),
            OutcomeKind::Simulated => say!("website-opens-simulated"),
            OutcomeKind::Own => say!("website-opens-own"),
        })
    };
    view! {
        <Subject />
        <div class="sheet prose website">
            <h1>{say!("website-heading")}</h1>
            <p>{say!("website-about")} " " {opens_on}</p>
            <TownForm town />
            <Preview town />
            <PersonalColumns chosen />
            <div class="actions finish">
                <Command label=say!("website-download") is_enabled on_press=download />
                <div role="status">{move || view! { <Paragraphs texts=notes.get() /> }}</div>
            </div>
            <h2>{say!("website-next")}</h2>
            <ol class="points">
                {say!("website-readme")
                    .lines()
                    .map(|step| view! { <li>{step.to_owned()}</li> })
                    .collect_view()}
            </ol>
        </div>
    }
}

#[component]
fn PersonalColumns(chosen: RwSignal<BTreeSet<Column>>) -> impl IntoView {
    let store = use_store();
    let (generation, columns) = (store.select(|session| session.generation), RwSignal::new(BTreeSet::new()));
    // A choice about one vote's people says nothing of another's.
    Effect::new(move || {
        follow(generation);
        chosen.set(BTreeSet::new());
        columns.set(store.peek(|session| columns::personal(&session.document.vote)));
    });
    let checkbox = move |column: Column| {
        let label = match &column {
            Column::OfVoters(heading) => say!("website-column-voters", heading = excerpt(heading, 40)),
            Column::OfProjects(heading) => say!("website-column-projects", heading = excerpt(heading, 40)),
        };
        let column = StoredValue::new(column);
        let is_on = Signal::derive(move || chosen.read().contains(&column.read_value()));
        let on_change = move |is_on| {
            let (column, mut chosen) = (column.get_value(), chosen.write());
            _ = if is_on { chosen.insert(column) } else { chosen.remove(&column) };
        };
        view! { <Checkbox label is_on on_change /> }
    };
    view! {
        <h2>{say!("website-public")}</h2>
        <p>
            {say!("website-public-ballots")} " "
            {move || (!columns.read().is_empty()).then(|| say!("website-public-columns"))}
        </p>
        <div>{move || columns.get().into_iter().map(checkbox).collect_view()}</div>
    }
}

/// This very build, so that the zip runs just as this page does.
async fn app_files() -> Option<Vec<(String, ByteBuf)>> {
    let paths: Vec<String> =
        serde_json::from_slice(&files::fetch(&browser::asset(APP_FILES)).await.ok()?).ok()?;
    let mut app = Vec::new();
    for path in paths {
        let path = path.strip_prefix("build/").map_or_else(|| path.clone(), browser::asset);
        let bytes = files::fetch(&path).await.ok()?;
        app.push((path, ByteBuf::from(bytes.to_vec())));
    }
    Some(app)
}
