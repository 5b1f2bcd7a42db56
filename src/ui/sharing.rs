//! The dialog that gives a link, and files to keep.

use leptos::html::Input;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::Clipboard;

use super::App;
use super::parts::{self, button, flag, paragraph, paragraphs};
use crate::browser::{address, files};
use crate::election::Keyword;
use crate::formats::Refusal;
use crate::session::{Export, Job, Reply, Screen};
use crate::wording::say;

/// Leaves in `notes` whatever there is to say of it.
pub fn download(app: App, job: Job, name: String, notes: RwSignal<Vec<String>>) {
    notes.set(vec![say!("export-working")]);
    app.send_errand(job, move |reply| match reply {
        Reply::Exported(bytes, notices) => {
            files::save(&name, &bytes);
            notes.try_set(notices.iter().map(ToString::to_string).collect());
        }
        Reply::Refused(refusal) => _ = notes.try_set(vec![refusal.cause()]),
        _ => {}
    });
}

pub fn open_button(app: App, class: &'static str) -> AnyView {
    button(class, say!("share-button"), move || app.shows_sharing.set(true))
}

pub fn dialog(app: App) -> AnyView {
    parts::dialog("sharing", say!("share-heading"), app.shows_sharing, move || contents(app))
}

fn contents(app: App) -> AnyView {
    let (made, notes) = (RwSignal::new(None), RwSignal::new(Vec::new()));
    let is_on_stage = app.screen.get_untracked() == Screen::Count;
    let scene = if is_on_stage { app.player.read_untracked().destination().scene } else { 0 };
    if let Some(job) = app.peek(|session| session.export(Export::Link, scene)) {
        app.send_errand(job, move |reply| match reply {
            Reply::Exported(bytes, _) => {
                _ = made.try_set(Some(Ok(address::site() + &String::from_utf8_lossy(&bytes))))
            }
            Reply::Refused(refusal) => _ = made.try_set(Some(Err(refusal))),
            _ => {}
        });
    }
    let has_result = app.select(|session| session.counted.is_some() && !session.is_counting());
    let file = move |export: Export| {
        // A second errand would take the place of the link's.
        let is_ready = move || made.read().is_some() && (has_result.get() || !export.needs_result());
        let save = move |_| {
            let (job, name) =
                app.peek(|session| (session.export(export, 0), export.file_name(session.document.title())));
            job.filter(|_| untrack(is_ready))
                .into_iter()
                .for_each(|job| download(app, job, name.clone(), notes));
        };
        view! {
            <li>
                <button type="button" aria-disabled=move || flag(!is_ready()) on:click=save>{say!("export-name", export = export.keyword())}</button>
                <span class="aside">{say!("export-about", export = export.keyword())}</span>
            </li>
        }
    };
    let transcript = move |_| {
        app.counted
            .get_untracked()
            .into_iter()
            .for_each(|counted| files::save("transcript.json", counted.transcript.as_bytes()))
    };
    view! {
        <div class="body">
            <h2>{say!("share-heading")}</h2>
            <h3>{say!("share-link")}</h3>
            {move || link(made.get(), scene)}
            <h3>{say!("share-election")}</h3>
            <ul class="exports">{[Export::Json, Export::Pb].map(file)}</ul>
            <h3>{say!("share-result")}</h3>
            <ul class="exports">
                {[Export::Workbook, Export::Results, Export::Rounds].map(file)}
                <li>
                    <button type="button" aria-disabled=move || flag(!has_result.get()) on:click=transcript>{say!("export-transcript")}</button>
                    <span class="aside">{say!("export-transcript-about")}</span>
                </li>
            </ul>
        </div>
        <footer>
            <div class="notes" role="status">{move || paragraphs("", notes.get())}</div>
            {button("primary", say!("rules-done"), move || app.shows_sharing.set(false))}
        </footer>
    }
    .into_any()
}

fn link(made: Option<Result<String, Refusal>>, scene: usize) -> AnyView {
    let link = match made {
        None => return paragraph("aside link-room", say!("share-link-making")),
        Some(Err(refusal)) => {
            return paragraph("link-room", say!("share-link-none", cause = refusal.cause()));
        }
        Some(Ok(link)) => link,
    };
    let (field, note) = (NodeRef::<Input>::new(), RwSignal::new(say!("share-link-about", scene = scene)));
    let copy = move || {
        let Some(field) = field.get_untracked() else { return };
        field.select();
        // A site without HTTPS has no clipboard.
        let clipboard = Some(window().navigator().clipboard())
            .filter(|clipboard| clipboard.is_instance_of::<Clipboard>());
        let copied = clipboard.map(|clipboard| JsFuture::from(clipboard.write_text(&field.value())));
        spawn_local(async move {
            let is_copied = if let Some(copied) = copied { copied.await.is_ok() } else { false };
            note.try_set(if is_copied { say!("share-link-copied") } else { say!("share-link-selected") });
        });
    };
    view! {
        <div class="link-room">
            <div class="link-line">
                <input type="text" readonly node_ref=field value=link aria-label=say!("share-link") />
                {button("primary", say!("share-link-copy"), copy)}
            </div>
            <p class="aside" aria-live="polite">{note}</p>
        </div>
    }
    .into_any()
}
