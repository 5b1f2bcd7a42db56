//! Bringing in a vote: a place to drop or paste it, and then the preview of what was understood.

use crate::ui::prelude::*;

mod basics;
mod field;
mod form;
mod preview;
mod projects;
mod questions;
mod reading;
mod vote;

use preview::PreviewPage;

/// The name under which typed ballots are handed over to the next page load.
const TYPED: &str = "typed";

#[component]
pub fn ImportScreen() -> impl IntoView {
    // The preview is built anew for each file, but not for each correction.
    let file =
        use_store().select(|session| session.importing.as_ref().map(|it| it.upload.bytes.as_ptr().addr()));
    move || match file.get() {
        Some(_) => PreviewPage().into_any(),
        None => StartPage().into_any(),
    }
}

#[component]
fn StartPage() -> impl IntoView {
    let store = use_store();
    let is_reading = store.select(Session::is_opening);
    let on_choose = move |files| store.open_files(files);
    view! {
        <div class="sheet import">
            <h1>{say!("import-heading")}</h1>
            <p class="lead">{say!("import-about")}</p>
            <div class="cards">
                <section class="card drop">
                    <h2>{say!("import-drop")}</h2>
                    <FileButton id="import-file" label=say!("import-choose") multiple=true on_choose />
                    <Show when=move || is_reading.get()>
                        <Progress />
                    </Show>
                </section>
                <section class="card">
                    <PasteBox label=say!("import-paste") outlives_reload=true />
                </section>
            </div>
            <p class="actions">
                {say!("import-or-type")}
                <Button label=say!("new-election") on_press=move || store.dispatch(Action::New) />
            </p>
            <section>
                <h2>{say!("import-kinds-heading")}</h2>
                <BulletList items=say!("import-kinds").lines().map(String::from).collect() />
            </section>
        </div>
    }
}

#[component]
fn PasteBox(label: String, #[prop(optional)] outlives_reload: bool) -> impl IntoView {
    let (store, text) = (use_store(), NodeRef::<html::Textarea>::new());
    let earlier = outlives_reload.then(|| address::take_over(TYPED)).flatten().unwrap_or_default();
    if outlives_reload {
        on_window(ev::pagehide, move |_| {
            let typed = text.get_untracked().map(|text| text.value()).filter(|typed| !typed.is_empty());
            address::hand_over(TYPED, typed.as_deref());
        });
    }
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        store.open_text(&text.get_untracked().map(|text| text.value()).unwrap_or_default());
    };
    view! {
        <form class="paste" on:submit=submit>
            <label class="field">
                <span>{label}</span>
                <textarea rows="5" spellcheck="false" node_ref=text prop:value=earlier></textarea>
            </label>
            <button>{say!("import-read")}</button>
        </form>
    }
}
