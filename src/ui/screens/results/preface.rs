//! What stands above a result: the town's own words, and that it is only one pot of a vote.

use crate::ui::prelude::*;
use state::Origin;

/// It speaks of the town's vote as published, and not of any change to it.
#[component]
pub fn TownParagraph() -> impl IntoView {
    let texts = browser::town()?.paragraphs();
    let is_published =
        use_store().peek(|session| matches!(session.document.unchanged_origin(), Some(Origin::Published(_))));
    (is_published && !texts.is_empty()).then(|| {
        view! {
            <div class="prose town-paragraph">
                <Paragraphs texts />
            </div>
        }
    })
}

/// One pot's figures say little about what a person got, since people vote in several.
#[component]
pub fn OnePotNote() -> impl IntoView {
    let store = use_store();
    let note = |pots: usize, whole: Route| {
        view! { <p class="aside">{say!("pot-one-of", pots)} " " <a href=whole.hash()>{say!("pot-see-all")}</a></p> }
    };
    if matches!(store.scope.get_untracked(), Scope::Pot(_)) {
        return Some(
            note(store.peek(|session| session.document.vote.pots().len()), Screen::Results.at("")).into_any(),
        );
    }
    let (name, fetched) = (store.peek(published_alone)?, use_library());
    let in_library = move || {
        let fetched = fetched.read();
        let whole = fetched.library()?.whole_of(&name)?;
        Some(note(
            whole.pots.len(),
            Route::Published(whole.name().to_owned(), Screen::Results, String::new()),
        ))
    };
    Some(in_library.into_any())
}

/// The name of a published file that might be a pot.
fn published_alone(session: &Session) -> Option<String> {
    let Origin::Published(name) = &session.document.origin else { return None };
    let might_be_pot =
        session.document.vote.pots().len() == 1 && session.document.vote.draft().meta("instance").is_some();
    (might_be_pot && *name != browser::built("home")).then(|| name.clone())
}
