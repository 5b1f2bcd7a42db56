//! Says so when a change could not be stored as it was meant to be.

use crate::ui::prelude::*;
use protocol::Export;
use state::autosave::Failure;

pub fn failure_text(failure: Failure) -> String {
    match failure {
        Failure::Conflict => say!("stored-overtaken"),
        Failure::Full => say!("storage-full"),
        Failure::Forbidden => say!("storage-forbidden"),
        Failure::Unfetched => say!("storage-unfetched"),
    }
}

#[component]
pub fn UnsavedBanner() -> impl IntoView {
    let (store, workers) = (use_store(), use_workers());
    let latest =
        store.select_tab(|tab| tab.autosave.unstored().last().map(|tracked| (tracked.failure, tracked.key)));
    // Each edit tries again, and the banner must not blink while it does.
    let failed = Memo::new(move |before: Option<&Option<(Failure, u32)>>| {
        let (failure, key) = latest.get()?;
        failure.map(|failure| (failure, key)).or(*before?)
    });
    let (dismissed, notes) = (RwSignal::new(None), RwSignal::new(Vec::new()));
    move || {
        let (failure, key) = failed.get().filter(|&(_, key)| dismissed.get() != Some(key))?;
        let download = move || {
            if let Some(tracked) = store.peek_tab(|tab| tab.autosave.get(key).cloned()) {
                let name = ExportFormat::Json.file_name(&tracked.entry.title);
                workers.download(&Export::whole(tracked.vote), name, notes);
            }
        };
        let make_room = (failure == Failure::Full)
            .then(|| view! { <ScreenLink class="button" label=say!("storage-make-room") to=Screen::Mine /> });
        Some(view! {
            <div class="banner warning">
                <p role="status">
                    {failure_text(failure)} " " {say!("storage-meanwhile")} " "
                    {move || notes.get().join(" ")}
                </p>
                <div class="actions">
                    <Button class="primary" label=say!("storage-download") on_press=download />
                    {make_room}
                    <Button label=say!("dismiss") on_press=move || dismissed.set(Some(key)) />
                </div>
            </div>
        })
    }
}

/// Another tab changed the election, so this tab's version became a second one.
#[component]
pub fn ForkBanner() -> impl IntoView {
    let (forked, dismissed) = (use_store().select_tab(|tab| tab.autosave.forked), RwSignal::new(None));
    view! {
        <Show when=move || forked.get().is_some() && forked.get() != dismissed.get()>
            <div class="banner">
                <p role="status">{say!("storage-forked")}</p>
                <div class="actions">
                    <ScreenLink class="button" label=say!("storage-see-both") to=Screen::Mine />
                    <Button label=say!("dismiss") on_press=move || dismissed.set(forked.get_untracked()) />
                </div>
            </div>
        </Show>
    }
}
