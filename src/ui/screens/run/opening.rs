//! Files that are opened or dropped: a saved vote, a station, a ballot box, or pictures of paper ballots.

use web_sys::File;

use super::{Page, kept, station_screen};
use crate::browser::{local, records};
use crate::ui::prelude::*;
use polling::file::{self, Contents};
use polling::{PollBook, old_class, sealed};

/// What has been opened, and waits for the page of its vote.
#[derive(Clone, Copy)]
pub struct Arrivals {
    /// Each with its file's name.
    pub texts: RwSignal<Vec<(String, String)>>,
    pub photos: RwSignal<Vec<File>, LocalStorage>,
}

pub async fn read_text(file: File) -> Result<String, Message> {
    let bytes = files::read(file).await.map_err(|_| message!("file-gone"))?;
    Ok(encoding_rs::UTF_8.decode(&bytes).0.into_owned())
}

/// Opens whatever files are handed to "Run a vote". It gives the last that was refused.
pub fn take_files() -> RwSignal<Option<Message>> {
    let (store, handed, fault) = (use_store(), use_overlays().run_files, RwSignal::new(None));
    let arrivals = Arrivals { texts: RwSignal::default(), photos: RwSignal::new_local(Vec::new()) };
    provide_context(arrivals);
    Effect::watch(move || store.detail.track(), move |(), _, _| fault.set(None), false);
    Effect::new(move |_| {
        let all = Some(handed.get()).filter(|all| !all.is_empty())?;
        handed.set(Vec::new());
        fault.set(None);
        spawn_local(async move {
            for file in all {
                let name = excerpt(&file.name(), 80);
                if let Err(cause) = open(store, arrivals, file).await {
                    fault.try_set(Some(message!("intake-file", name, cause)));
                }
            }
        });
        Some(())
    });
    fault
}

async fn open(store: Store, arrivals: Arrivals, file: File) -> Result<(), Message> {
    let name = file.name();
    if !name.contains(RUN_FILE_ENDING) {
        let detail = store.detail.get_untracked();
        let id = detail.split('/').next().unwrap_or_default();
        let is_voting = |book: PollBook| book.agreement().is_some() && !book.is_closed();
        kept::load(id)
            .await
            .and_then(Result::ok)
            .is_some_and(is_voting)
            .then_some(())
            .ok_or(message!("paper-which-vote"))?;
        arrivals.photos.try_update(|photos| photos.push(file));
        store.go(Page::Paper.of(id));
        return Ok(());
    }
    let text = read_text(file).await?;
    match file::read(&text).transpose()? {
        Some(Contents::Book(book)) => store.go(Page::Start.of(&take_book(*book).await)),
        Some(Contents::Station(setup)) => store.go(Screen::Run.at(station_screen::set_up(setup).await)),
        None => {
            let is_for = |book: &PollBook| {
                book.agreement().is_some_and(|it| {
                    sealed::find(&it.poll, &text).iter().any(sealed::Found::is_of_this_poll)
                })
            };
            let (mut books, detail) = (kept::books().await, store.detail.get_untracked());
            // Of two copies of a vote, the one in view is meant.
            books.sort_by_key(|(id, _)| !detail.starts_with(id));
            let (id, book) =
                books.into_iter().find(|(_, book)| is_for(book)).ok_or(message!("box-no-vote"))?;
            if book.is_closed() {
                return Err(message!("run-closed"));
            }
            store.go(Page::Stations.of(&id));
            gloo_timers::future::TimeoutFuture::new(0).await;
            arrivals.texts.try_update(|texts| texts.push((name, text)));
        }
    }
    Ok(())
}

/// Joins a saved vote with this device's copy of it, or else adds it. Nothing here is overwritten.
async fn take_book(book: PollBook) -> String {
    for (id, own) in kept::books().await {
        if let Some(joined) = own.joined_with(&book) {
            kept::replace(&id, Some(&own), &joined);
            kept::reload();
            return id;
        }
    }
    kept::add(&book)
}

/// Moves a class vote of format 1 among the others. Its old texts go only once the new records are stored.
pub async fn move_old_class() -> Result<(), Message> {
    let texts = local::starting_with(old_class::NAME);
    let Some(book) = old_class::read(&texts).map_err(|cause| message!("class-unreadable", cause))? else {
        return Ok(());
    };
    // One id for one class, so that two tabs do not each add it.
    let id = old_class::id(&texts);
    if kept::load::<PollBook>(&id).await.is_none() {
        kept::replace(&id, None, &book);
    }
    if records::store().await {
        texts.keys().for_each(|name| _ = local::remove(name));
    }
    Ok(())
}
