//! A closed vote as an election among my elections, where the stage and the other screens can show it.

use super::Book;
use crate::browser::storage;
use crate::ui::prelude::*;
use formats::examples::Example;
use formats::json;
use model::transcript::sha256;
use polling::PollBook;
use state::Upload;

/// Starts the digest of each election that was made from this vote. An edit takes the digest away.
fn mark(book: Book) -> String {
    format!("run {} ", book.id.read_value())
}

/// Opening it twice adds no copy.
pub fn open(store: Store, book: Book, screen: Screen) {
    if let Some(vote) = book.peek(PollBook::to_vote) {
        let digest = mark(book) + &sha256(json::write(&vote).as_bytes());
        store.dispatch(Input::Create { vote, digest, screen: Some(screen) });
    }
}

/// When a vote is opened again, its election no longer holds, and would show a result before the close.
pub fn discard_outdated(book: Book) {
    let (store, is_closed) = (use_store(), book.select(PollBook::is_closed));
    let discard = move |&is_closed: &bool, was_closed: Option<&bool>, _| {
        if is_closed || was_closed != Some(&true) {
            return;
        }
        let mark = mark(book);
        if store.peek(|session| !session.document.is_edited && session.document.digest.starts_with(&mark)) {
            store.dispatch(Action::Open(Upload::of_example(Example::First, None)));
        }
        spawn_local(async move {
            for (id, entry) in storage::list().await.unwrap_or_default() {
                if entry.digest.starts_with(&mark) {
                    _ = storage::delete(&id).await;
                }
            }
        });
    };
    Effect::watch(move || is_closed.get(), discard, true);
}
