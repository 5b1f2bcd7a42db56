//! The editor's section of ballots, with its search.

use super::current_ballot::CurrentBallot;
use super::cursor::{Cursor, TableSection};
use super::grid::BallotGrid;
use super::one_ballot::OneBallot;
use super::use_editor;
use crate::ui::prelude::*;
use model::election::Limits;
use state::{Edit, Line, find_rows};

/// In pixels. A narrower window shows one ballot at a time, unless its list would be endless.
const NARROWEST_GRID: i32 = 600;
const MOST_LISTED: usize = 400;
const FEWEST_ROWS_SEARCHED: usize = 12;

#[component]
pub fn Ballots() -> impl IntoView {
    let editor = use_editor();
    let draft = editor.store.draft;
    let projects = Memo::new(move |_| draft.read().projects.len());
    let cursor = Cursor::new(editor, Line::Row(0), Signal::derive(move || projects.get() + 1));
    let (kind, is_empty) =
        (Memo::new(move |_| draft.read().kind), Memo::new(move |_| draft.read().rows.is_empty()));
    let is_narrow = || gloo::utils::document_element().client_width() < NARROWEST_GRID;
    let has_little_room = RwSignal::new(is_narrow());
    on_window(ev::resize, move |_| has_little_room.set(is_narrow()));
    let shows_one = Memo::new(move |_| has_little_room.get() && projects.get() <= MOST_LISTED);
    let add = move || match shows_one.get_untracked() {
        true if kind.get_untracked() == BallotKind::Ranked => _ = cursor.append(Edit::AddRow),
        true => cursor.go(cursor.append(Edit::AddRow), 1),
        false => cursor.add(Edit::AddRow),
    };
    view! {
        <TableSection cursor>
            <h2>{say!("ballots-heading")}</h2>
            <p class="aside" hidden=shows_one>
                {move || say!("ballots-how", kind = kind.get().keyword())}
            </p>
            <Search cursor />
            <Show
                when=move || !shows_one.get()
                fallback=move || {
                    view! { <OneBallot cursor kind projects add=Callback::new(move |()| add()) /> }
                }
            >
                <div hidden=is_empty>
                    <BallotGrid cursor kind projects />
                </div>
            </Show>
            <div class="actions">
                <Button class="add" label=say!("add-ballot") on_press=add />
            </div>
            <CurrentBallot cursor kind />
        </TableSection>
    }
}

#[component]
fn Search(cursor: Cursor) -> impl IntoView {
    let draft = cursor.editor.store.draft;
    let (query, only_breaches) = (RwSignal::new(String::new()), RwSignal::new(false));
    let rows = Memo::new(move |_| draft.read().rows.len());
    let breaches = Memo::new(move |_| {
        let draft = draft.get();
        let limits = Limits::of(&draft);
        draft.rows.iter().filter(|row| limits.breach(&row.choices).is_some()).count()
    });
    // A row that is being edited stays in view, even once it no longer fits the search.
    Effect::new(move |before: Option<usize>| {
        let (count, is_searching) = (rows.get(), !query.read().trim().is_empty() || only_breaches.get());
        if before.is_some_and(|before| before < count)
            && cursor.found.read_untracked().is_none()
            && is_searching
        {
            query.set(String::new());
            only_breaches.set(false);
        } else {
            cursor.found.set(
                is_searching
                    .then(|| find_rows(&draft.read_untracked(), &query.read(), only_breaches.get()).into()),
            );
        }
        count
    });
    let tally = move || {
        let draft = draft.read();
        let found = cursor.found.get().map(|found| {
            found.iter().filter_map(|&row| draft.rows.get(row)).map(|row| u64::from(row.voters)).sum()
        });
        say!("ballots-tally", rows = cursor.count.get(), voters = found.unwrap_or_else(|| draft.voters()))
    };
    let offer = move || {
        let label = say!("ballots-breaches", count = breaches.get());
        (breaches.get() > 0 || only_breaches.get_untracked())
            .then(|| view! { <Checkbox label is_on=only_breaches on_change=move |is_on| only_breaches.set(is_on) /> })
    };
    view! {
        <div class="actions search" hidden=move || rows.get() == 0>
            <input
                type="search"
                prop:value=query
                hidden=move || { rows.get() < FEWEST_ROWS_SEARCHED && query.read().is_empty() }
                aria-label=say!("ballots-search")
                placeholder=move || say!("ballots-search-hint", of = cursor.editor.of())
                on:input=move |event| query.set(event_target_value(&event))
            />
            <span class="aside" aria-live="polite">
                {tally}
            </span>
            <span class="breaches">{offer}</span>
        </div>
    }
}
