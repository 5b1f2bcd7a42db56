//! The list of my elections.

use crate::ui::frame::failure_text;
use crate::ui::prelude::*;
use formats::packed::{VERSION, check_version};
use state::autosave::Entry;

mod library;

use library::{Library, title};

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Listed,
    Renaming,
    Deleting,
}

#[component]
pub fn MineScreen() -> impl IntoView {
    let (store, library) = (use_store(), Library::new());
    let is_writing = store.select_tab(|tab| tab.autosave.is_writing());
    Effect::new(move || {
        if !is_writing.get() {
            library.refresh();
        }
    });
    // Another tab may have changed the list.
    on_window(ev::focus, move |_| library.refresh());
    let failed = store.select_tab(|tab| {
        let failed = tab.autosave.unstored().filter(|tracked| tracked.failure.is_some());
        Vec::from_iter(failed.map(|tracked| (tracked.key, tracked.entry.clone())))
    });
    let row = move |(key, entry)| view! { <UnstoredElection library key entry /> };
    let unstored = move || failed.get().into_iter().map(row).collect_view();
    let stored = move || {
        let nothing = |text: String| view! { <li class="none">{text}</li> }.into_any();
        Some(match library.stored.get()? {
            Ok(list) if list.is_empty() && failed.read().is_empty() => nothing(say!("mine-none")),
            Ok(list) => list
                .into_iter()
                .map(|(id, entry)| view! { <StoredElection library id entry /> })
                .collect_view()
                .into_any(),
            Err(failure) => nothing(failure_text(failure)),
        })
    };
    view! {
        <div class="sheet mine">
            <div class="title-line">
                <h1>{say!("screen", screen = "mine")}</h1>
                <ScreenLink class="button" label=say!("import-link") to=Screen::Import />
                <Button label=say!("new-election") on_press=move || store.dispatch(Action::New) />
            </div>
            <p class="aside">{say!("mine-about")}</p>
            <StorageNote />
            <div class="mistake" role="status">
                {move || view! { <Paragraphs texts=library.notes.get() /> }}
            </div>
            <ul class="shelf">{unstored} {stored}</ul>
        </div>
    }
}

fn facts(entry: &Entry) -> String {
    if entry.pots > 0 {
        return say!("mine-vote-facts", pots = entry.pots, ballots = entry.voters, projects = entry.projects);
    }
    say!("facts-size", voters = entry.voters, projects = entry.projects, of = purpose(entry.seats))
}

/// An election that only this tab holds.
#[component]
fn UnstoredElection(library: Library, key: u32, entry: Entry) -> impl IntoView {
    let store = use_store();
    let open = move || store.dispatch(Input::OpenUnstored(key));
    let download = move || {
        if let Some(tracked) = store.peek_tab(|tab| tab.autosave.get(key).cloned()) {
            library.download(tracked.vote, &tracked.entry);
        }
    };
    view! {
        <li>
            <div>
                <h2>
                    <Button class="quiet" label=title(&entry) on_press=open />
                </h2>
                <p class="aside">
                    {facts(&entry)} " · " <span class="mistake">{say!("mine-unstored")}</span>
                </p>
            </div>
            <div class="actions">
                <Button label=say!("mine-download") on_press=download />
            </div>
        </li>
    }
}

#[component]
fn StoredElection(library: Library, id: String, entry: Entry) -> impl IntoView {
    let (mode, id, old_title) = (RwSignal::new(Mode::Listed), StoredValue::new(id), entry.title.clone());
    let fault = check_version(entry.format, VERSION).err();
    let is_readable = fault.is_none();
    let download = move || library.download_stored(id.get_value());
    let delete = move || library.delete(id.get_value());
    let actions = move || match mode.get() {
        Mode::Listed => view! {
            <Show when=move || is_readable>
                <Button label=say!("mine-rename") on_press=move || mode.set(Mode::Renaming) />
                <Button label=say!("mine-copy") on_press=move || library.copy(id.get_value()) />
                <Button label=say!("mine-download") on_press=download />
            </Show>
            <Button label=say!("mine-delete") on_press=move || mode.set(Mode::Deleting) />
        }
        .into_any(),
        Mode::Renaming => {
            let on_rename = move |title| library.rename(id.get_value(), title);
            view! { <RenameForm title=old_title.clone() mode on_rename /> }.into_any()
        }
        Mode::Deleting => view! {
            <p>{say!("mine-delete-ask")}</p>
            <Button class="danger" label=say!("mine-delete-surely") on_press=delete />
            <Button label=say!("cancel") on_press=move || mode.set(Mode::Listed) />
        }
        .into_any(),
    };
    let when = js_sys::Date::new(&(entry.changed as f64).into());
    let style = js_sys::JSON::parse(r#"{"dateStyle":"medium","timeStyle":"short"}"#).unwrap_or_default();
    let about = fault.map_or_else(
        || format!("{} · {}", facts(&entry), when.to_locale_string(language().code(), &style)),
        |fault| fault.to_string(),
    );
    view! {
        <li>
            <div>
                <h2>
                    <a href=is_readable.then(|| Route::Stored(id.get_value()).hash())>{title(&entry)}</a>
                    <Show when=move || library.open_id.get() == Some(id.get_value())>
                        <span class="tag">{say!("mine-open")}</span>
                    </Show>
                </h2>
                <p class="aside">{about}</p>
            </div>
            <div class="actions">{actions}</div>
        </li>
    }
}

#[component]
fn RenameForm(title: String, mode: RwSignal<Mode>, on_rename: impl Fn(String) + 'static) -> impl IntoView {
    let field = NodeRef::<html::Input>::new();
    Effect::new(move || _ = field.get().map(|field| (field.focus(), field.select())));
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        on_rename(field.get_untracked().map(|field| field.value()).unwrap_or_default());
        mode.set(Mode::Listed);
    };
    view! {
        <form class="actions" on:submit=submit>
            <input type="text" node_ref=field prop:value=title aria-label=say!("cell-title") />
            <button class="primary">{say!("mine-rename")}</button>
            <Button label=say!("cancel") on_press=move || mode.set(Mode::Listed) />
        </form>
    }
}
