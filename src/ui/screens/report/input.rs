//! The file that was counted, so that anyone can repeat the count.

use crate::ui::prelude::*;
use explain::narration::page::report;
use protocol::{Checksum, Export};

#[component]
pub fn CountInput() -> impl IntoView {
    let source = use_store().peek(|session| {
        // No file holds one pot of a vote, or its merged pots, as an election.
        let (file, digest) = session.document.source().filter(|_| session.scope == Scope::Whole)?;
        Some((file.to_owned(), digest.to_owned()))
    });
    match source {
        Some((file, digest)) => view! { <FileFacts file digest /> }.into_any(),
        None => view! { <ExportedInput /> }.into_any(),
    }
}

/// No file holds the election as it now stands, so the report offers one.
#[component]
fn ExportedInput() -> impl IntoView {
    let (store, workers, notes) = (use_store(), use_workers(), RwSignal::new(Vec::new()));
    let vote = StoredValue::new(store.peek(Session::in_view));
    let file = StoredValue::new(ExportFormat::Json.file_name(&store.title()));
    let query = use_query(move || Some(Checksum(vote.get_value())));
    let save = move || workers.download(&Export::whole(vote.get_value()), file.get_value(), notes);
    view! {
        <p>{say!("record-exported")}</p>
        <div class="actions">
            <Button label=say!("record-save-input") on_press=save />
            {move || view! { <Paragraphs class="aside" texts=notes.get() /> }}
        </div>
        <Answered query label=say!("export-working") let:digest>
            <FileFacts file=file.get_value() digest />
        </Answered>
    }
}

#[component]
fn FileFacts(file: String, digest: String) -> impl IntoView {
    let command = report::command(&file, &use_store().peek(Session::in_view));
    let facts =
        [(say!("record-file"), file), (say!("record-digest"), digest), (say!("record-command"), command)];
    let fact = |(name, value): (String, String)| {
        view! {
            <dt>{name}</dt>
            <dd>
                <code>{value}</code>
            </dd>
        }
    };
    view! { <dl class="input">{facts.map(fact)}</dl> }
}
