//! The election and its result as files.

use crate::ui::prelude::*;

#[component]
pub fn Download(format: ExportFormat, has_result: Memo<bool>, notes: RwSignal<Vec<String>>) -> impl IntoView {
    let (store, workers) = (use_store(), use_workers());
    let is_enabled = Signal::derive(move || has_result.get() || !format.needs_result());
    let on_press = move || {
        if let Some(export) = store.peek(|session| session.export(format, Default::default())) {
            let title = store.peek(|session| match session.provenance().filter(|_| format.needs_result()) {
                Some(provenance) => simulation::marked(provenance.count_kind(), session.title()),
                None => session.document.title().to_owned(),
            });
            workers.download(&export, export.file_name(&title), notes);
        }
    };
    view! {
        <li>
            <Command label=say!("export-name", export = format.keyword()) is_enabled on_press />
            <span class="aside">{say!("export-about", export = format.keyword())}</span>
        </li>
    }
}

/// The page holds the transcript as text already, so it needs no worker.
#[component]
pub fn TranscriptDownload(has_result: Memo<bool>) -> impl IntoView {
    let store = use_store();
    let on_press = move || {
        if let Some(transcript) = store.peek(Session::transcript) {
            files::save("transcript.json", transcript.as_bytes());
        }
    };
    view! {
        <li>
            <Command label=say!("export-transcript") is_enabled=has_result on_press />
            <span class="aside">{say!("export-transcript-about")}</span>
        </li>
    }
}
