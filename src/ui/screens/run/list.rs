//! The votes and the ballot boxes that this device keeps, and the way to a new vote.

use super::opening::{discard_old_class, move_old_class};
use super::organiser::Organiser;
use super::{Page, kept};
use crate::browser::records;
use crate::ui::prelude::*;
use crate::ui::screens::poll::title;
use polling::PollBook;
use polling::station::Station;

/// A form that nobody has touched is used again, and is not listed.
fn is_untouched(book: &PollBook) -> bool {
    book.form == PollBook::new(book.is_lesson()).form
}

async fn start(is_lesson: bool) -> String {
    let blank =
        kept::books().await.into_iter().find(|(_, book)| is_untouched(book) && book.is_lesson() == is_lesson);
    if let Some((id, _)) = blank {
        kept::delete(&id).await;
    }
    kept::add(&PollBook::new(is_lesson))
}

/// Its name, and how it stands.
async fn describe(id: &str) -> Option<(String, String)> {
    let unreadable = |cause: Message| (say!("run-untitled"), cause.to_string());
    if kept::is_station(id) {
        let describe =
            |it: Station| (title(&it.setup.invitation.poll), say!("station-holds", count = it.ballots()));
        return Some(kept::load(id).await?.map_or_else(unreadable, describe));
    }
    let book = match kept::load(id).await? {
        Ok(book) => Some(book).filter(|book| !is_untouched(book))?,
        Err(cause) => return Some(unreadable(cause)),
    };
    let name = Some(excerpt(book.form.title.trim(), 80))
        .filter(|name| !name.is_empty())
        .unwrap_or_else(|| say!("run-untitled"));
    Some((
        name,
        match book.agreement() {
            None => say!("run-setting-up"),
            Some(_) if book.is_closed() => say!("closed-count", count = book.voters()),
            Some(_) => say!("class-count", count = book.voters()),
        },
    ))
}

#[component]
pub fn VoteList() -> impl IntoView {
    let (store, listed, fault) = (use_store(), RwSignal::new(None), RwSignal::new(None));
    let refresh = move || {
        spawn_local(async move {
            fault.try_set(move_old_class().await.err());
            let mut all = Vec::new();
            for id in records::ids().await {
                all.extend(describe(&id).await.map(|about| (id, about)));
            }
            listed.try_set(Some(all));
        })
    };
    refresh();
    StoredValue::new_local(records::watch(refresh));
    let begin =
        move |is_lesson| spawn_local(async move { store.go(Page::Start.of(&start(is_lesson).await)) });
    let card = |(id, (name, state)): (String, (String, String))| {
        view! {
            <li class="card">
                <h3>
                    <a href=Page::Start.of(&id).hash()>{name}</a>
                </h3>
                <p class="aside">{state}</p>
            </li>
        }
    };
    let cards = move || match listed.get() {
        None => Fetching().into_any(),
        Some(all) if all.is_empty() => ().into_any(),
        Some(all) => view! {
            <h2>{say!("run-kept")}</h2>
            <ul class="cards gallery">{all.into_iter().map(card).collect_view()}</ul>
        }
        .into_any(),
    };
    let handed = use_overlays().run_files;
    view! {
        <h1>{say!("screen", screen = "run")}</h1>
        <p class="lead">{say!("run-about")}</p>
        <div class="actions">
            <Button
                class="primary"
                label=say!("run-start")
                is_destructive=true
                on_press=move || begin(false)
            />
            <Button label=say!("run-start-lesson") is_destructive=true on_press=move || begin(true) />
        </div>
        <OldClassFault fault />
        {cards}
        <Details summary=say!("run-secrecy-heading")>
            <p>{say!("run-secrecy")}</p>
        </Details>
        <Details summary=say!("run-have-file")>
            <div class="actions">
                <FileButton label=say!("run-open") multiple=true on_choose=move |files| handed.set(files) />
                <ScreenLink label=say!("run-have-ballots") to=Screen::Import />
            </div>
        </Details>
    }
}

/// `#/class`. A device that has held no lesson gets a new one.
#[component]
pub fn LatestLesson(path: Memo<String>) -> impl IntoView {
    let (found, fault) = (RwSignal::new(None), RwSignal::new(None));
    spawn_local(async move {
        fault.try_set(move_old_class().await.err());
        let latest = kept::books().await.into_iter().find(|(_, book)| book.is_lesson());
        found.try_set(Some(latest.map_or_else(|| kept::add(&PollBook::new(true)), |(id, _)| id)));
    });
    view! {
        <OldClassFault fault />
        {move || {
            found.get().map_or_else(|| Fetching().into_any(), |id| view! { <Organiser id path /> }.into_any())
        }}
    }
}

#[component]
fn OldClassFault(fault: RwSignal<Option<Message>>) -> impl IntoView {
    let discard = move || {
        discard_old_class();
        fault.set(None);
    };
    move || {
        fault.get().map(|cause| {
            view! {
                <Alert class="caution" text=cause.to_string() />
                <Details summary=say!("run-delete")>
                    <Button class="danger" label=say!("mine-delete-surely") on_press=discard />
                </Details>
            }
        })
    }
}
