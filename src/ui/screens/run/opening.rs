//! Files that are opened or dropped: a saved vote, a station, a ballot box, or pictures of paper ballots.

use gloo_timers::future::TimeoutFuture;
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
    /// The id of the vote that is on the screen.
    in_view: StoredValue<String>,
    /// What there is to say of the last file, and whether that is a refusal.
    pub note: RwSignal<Option<(Message, bool)>>,
}

pub fn note_in_view(id: String) {
    let in_view = expect_context::<Arrivals>().in_view;
    in_view.set_value(id);
    on_cleanup(move || _ = in_view.try_update_value(String::clear));
}

pub async fn read_text(file: File) -> Result<String, Message> {
    let bytes = files::read(file).await.map_err(|_| message!("file-gone"))?;
    Ok(encoding_rs::UTF_8.decode(&bytes).0.into_owned())
}

/// Opens whatever files are handed to "Run a vote".
pub fn take_files() -> Arrivals {
    let (store, overlays) = (use_store(), use_overlays());
    let arrivals =
        Arrivals { texts: RwSignal::default(), in_view: StoredValue::default(), note: RwSignal::default() };
    provide_context(arrivals);
    Effect::watch(move || store.detail.track(), move |(), _, _| arrivals.note.set(None), false);
    Effect::new(move |_| {
        let all = Some(overlays.run_files.get()).filter(|all| !all.is_empty())?;
        overlays.run_files.set(Vec::new());
        arrivals.note.set(None);
        let (own, photos): (Vec<_>, Vec<_>) = all.into_iter().partition(|file| !files::is_scan(file));
        spawn_local(async move {
            let mut faults = Vec::new();
            if let Some(name) = photos.first().map(File::name) {
                faults.extend(
                    queue_photos(store, overlays, arrivals, photos).await.err().map(|cause| (name, cause)),
                );
            }
            let mut elections = Vec::new();
            for file in own {
                match open(store, arrivals, file.clone()).await {
                    Ok(true) => {}
                    Ok(false) => elections.push(file),
                    Err(cause) => faults.push((file.name(), cause)),
                }
            }
            store.open_elections(elections);
            if let Some((name, cause)) = faults.pop() {
                tell(arrivals, message!("intake-file", name = excerpt(&name, 80), cause), true).await;
            }
        });
        Some(())
    });
    arrivals
}

/// It waits for the page that the file has led to, since a new address clears the note.
async fn tell(arrivals: Arrivals, note: Message, is_refusal: bool) {
    TimeoutFuture::new(0).await;
    arrivals.note.try_set(Some((note, is_refusal)));
}

async fn queue_photos(
    store: Store,
    overlays: Overlays,
    arrivals: Arrivals,
    photos: Vec<File>,
) -> Result<(), Message> {
    let id = arrivals.in_view.try_get_value().unwrap_or_default();
    let is_voting = |book: &PollBook| book.agreement().is_some() && !book.is_closed();
    kept::load(&id).await.and_then(Result::ok).filter(is_voting).ok_or(message!("paper-which-vote"))?;
    store.go(Page::Paper.of(&id));
    overlays.run_photos.write().extend(photos.into_iter().map(|photo| (id.clone(), photo)));
    Ok(())
}

/// Whether the file is for "Run a vote". Saved mail and chat may have any name, so its content decides.
async fn open(store: Store, arrivals: Arrivals, file: File) -> Result<bool, Message> {
    let name = file.name();
    let is_own = name.contains(RUN_FILE_ENDING);
    let text = match read_text(file).await {
        Err(_) if !is_own => return Ok(false),
        text => text?,
    };
    match file::read(&text).transpose()? {
        Some(Contents::Book(book)) => {
            let (id, note) = take_book(*book).await;
            store.go(Page::Start.of(&id));
            if let Some(note) = note {
                tell(arrivals, note, false).await;
            }
        }
        Some(Contents::Station(setup)) => store.go(Screen::Run.at(station_screen::set_up(setup).await)),
        None => {
            let is_for = |book: &PollBook| {
                book.agreement().is_some_and(|it| {
                    sealed::find(&it.poll, &text).iter().any(sealed::Found::is_of_this_poll)
                })
            };
            let (mut books, in_view) = (kept::books().await, arrivals.in_view.try_get_value());
            let has_ballots = |book: &PollBook| {
                book.clone().take_text(&text).is_ok_and(|intake| intake.new.len() + intake.known > 0)
            };
            books.retain(|(id, book)| {
                is_for(book) || (Some(id) == in_view.as_ref() && !is_own && has_ballots(book))
            });
            if books.is_empty() && !is_own {
                return Ok(false);
            }
            // Of two copies of a vote, the one in view is meant.
            let at = books
                .iter()
                .position(|(id, _)| Some(id) == in_view.as_ref())
                .or((books.len() == 1).then_some(0));
            let at = at.ok_or(if books.is_empty() {
                message!("box-no-vote")
            } else {
                message!("box-which-copy")
            })?;
            let (id, book) = books.swap_remove(at);
            if book.is_closed() {
                return Err(message!("run-closed"));
            }
            store.go(if is_own { Page::Stations } else { Page::Home }.of(&id));
            TimeoutFuture::new(0).await;
            arrivals.texts.try_update(|texts| texts.push((name, text)));
        }
    }
    Ok(true)
}

/// Joins a saved vote with this device's copy of it, or else adds it. Nothing here is overwritten.
async fn take_book(book: PollBook) -> (String, Option<Message>) {
    let books = kept::books().await;
    for (id, own) in &books {
        if let Some(joined) = own.joined_with(&book) {
            kept::replace(id, Some(own), &joined);
            kept::reload();
            return (id.clone(), Some(message!("run-joined", is_changed = !joined.has_ballots_of(own))));
        }
    }
    (
        kept::add(&book),
        books.iter().any(|(_, own)| own.is_copy_of(&book)).then(|| message!("run-second-copy")),
    )
}

pub fn discard_old_class() {
    local::starting_with(old_class::NAME).keys().for_each(|name| _ = local::remove(name));
}

/// Moves a class vote of format 1 among the others. Its old texts go only once the new records are stored.
pub async fn move_old_class() -> Result<(), Message> {
    let texts = local::starting_with(old_class::NAME);
    let Some(book) = old_class::read(&texts).map_err(|cause| message!("class-unreadable", cause))? else {
        return Ok(());
    };
    // Two tabs that do this at the same moment make two votes. Under one id they would double its ballots.
    let start = old_class::id_start(&texts);
    if !records::ids().await.iter().any(|id| id.starts_with(&start)) {
        kept::replace(&format!("{start}{:x}", browser::random()), None, &book);
    }
    if records::store().await {
        discard_old_class();
    }
    Ok(())
}
