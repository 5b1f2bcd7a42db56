//! The result beside the editor, and any typing that was not taken.

use super::use_editor;
use crate::ui::prelude::*;
use explain::narration;
use state::{Cell, Edit};

const MOST_WINNERS_LISTED: usize = 10;

#[component]
pub fn Summary() -> impl IntoView {
    let store = use_store();
    let is_counting = store.select(Session::is_counting);
    let change =
        store.select(|session| session.change.clone().filter(|change| *change != Default::default()));
    let result = move || match store.counted.get() {
        Some(counted) => view! { <Winners counted /> }.into_any(),
        None => (!is_counting.get()).then(NoResult).into_any(),
    };
    view! {
        <aside class="summary" class:busy=is_counting>
            <Mistakes />
            <Notes />
            <div class="outcome" aria-live="polite">
                {result}
                {move || change.get().map(|change| view! { <WinnerChange change /> })}
            </div>
            <Show when=move || is_counting.get()>
                <Progress />
            </Show>
            <div class="actions">
                <ScreenLink class="button primary" label=say!("watch-count") to=Screen::Count />
                <RulesButton />
            </div>
        </aside>
    }
}

/// What the last edit did that cannot be seen.
#[component]
fn Notes() -> impl IntoView {
    let editor = use_editor();
    let notes = editor.store.select(|session| session.notes.clone());
    let offer = move |other: Edit| {
        let on_press = move || {
            editor.store.dispatch(Action::Undo);
            editor.edit(other.clone());
        };
        view! { <Button label=say!("paste-otherwise") on_press /> }
    };
    let banner = move || {
        let notes = Some(notes.get()).filter(|notes| !notes.is_empty())?;
        let is_guess =
            notes.iter().any(|note| matches!(&*note.id, "note-paste-numbered" | "note-paste-voters"));
        Some(view! {
            <div class="banner warning">
                <p>{Vec::from_iter(notes.iter().map(ToString::to_string)).join(" ")}</p>
                {editor.other_paste.get().filter(|_| is_guess).map(offer)}
            </div>
        })
    };
    view! { <div role="status">{banner}</div> }
}

#[component]
fn Mistakes() -> impl IntoView {
    let store = use_store();
    let mistakes = store.select(|session| {
        let name = |cell: Cell| cell.name(session.draft(), session.document.vote.seats).to_string();
        Vec::from_iter(
            session.mistakes.iter().map(|(&cell, cause)| say!("in-cell", cell = name(cell), cause)),
        )
    });
    move || {
        let texts = Some(mistakes.get()).filter(|texts| !texts.is_empty())?;
        Some(view! {
            <div class="banner refusal">
                <div role="alert">
                    <Paragraphs texts />
                    <p class="aside">{say!("mistake-kept")}</p>
                </div>
                <Button label=say!("mistake-revert") on_press=move || store.dispatch(Action::CancelTyping) />
            </div>
        })
    }
}

#[component]
fn Winners(counted: Arc<Counted>) -> impl IntoView {
    let Counted { explanation, labels, .. } = &*counted;
    let outcome = &explanation.outcomes[0];
    let listed = outcome.winners.iter().take(MOST_WINNERS_LISTED);
    let listed = listed.map(|&winner| view! { <li>{excerpt(&labels[winner], 60)}</li> }).collect_view();
    let more = outcome.winners.len().saturating_sub(MOST_WINNERS_LISTED);
    view! {
        <SimulationNote />
        <p class="lead">{narration::outcome::headline(counted.narrator())}</p>
        <ol>
            {listed} {(more > 0).then(|| view! { <li class="more">{say!("and-more", count = more)}</li> })}
        </ol>
    }
}
