//! "Where did my money go?": a ballot, and its receipt.

use crate::ui::prelude::*;

mod ballots;
mod receipt;
mod rounds;

use ballots::Ballots;
use receipt::ReceiptCard;
use rounds::with_rounds;

/// What was typed to look a voter up, and their ballot.
type Found = RwSignal<Option<(String, Choices)>>;

#[component]
pub fn MyVoteScreen() -> impl IntoView {
    view! {
        <WithVoteResult let:result>
            <Subject />
            <MyVote result />
        </WithVoteResult>
    }
}

#[component]
fn MyVote(result: VoteResult) -> impl IntoView {
    let (store, playback, overview) = (use_store(), use_playback(), result.counted.overview());
    let vote = store.peek(|session| session.document.vote.clone());
    let switch = result.counted.sole().cloned().map(|counted| view! { <SetAsideSwitch counted /> });
    // A group's voters share this device. No number may find a ballot, and nobody may meet the last one's ticks.
    let is_from_poll = !vote.is_divided() && vote.draft().is_from_poll();
    if is_from_poll && store.detail.read_untracked().is_empty() {
        spawn_local(async move { store.dispatch(Input::SetBallot(Choices::default())) });
    }
    // A blank ballot gets a receipt only if it was looked up.
    let found = Found::default();
    let whose = Memo::new(move |_| {
        found.get().filter(|(_, ballot)| *ballot == *store.ballot.read()).map(|(id, _)| id)
    });
    // A link's receipt comes first on a phone. It stays there, so that the ballot does not jump at the first tick.
    let is_linked =
        Memo::new(move |was: Option<&bool>| !store.detail.read().is_empty() || was == Some(&true));
    let chosen = Memo::new(move |_| store.ballot.read().entries().len());
    let has_receipt = Memo::new(move |_| chosen.get() > 0 || whose.read().is_some());
    let clear = move || {
        store.dispatch(Input::SetBallot(Choices::default()));
        found.set(None);
    };
    // A town that left its ids out has other numbers in their place, and a real id might find a stranger.
    // So has a link, which lists no voters at all.
    let lists_voters =
        vote.is_divided() || !store.peek(Session::has_ballots) || !vote.draft().voter_list.rows.is_empty();
    let is_looking = use_entry_flag("by-id");
    let toggle = move |event| is_looking.set(event_target::<Element>(&event).has_attribute("open"));
    let by_id = (!is_from_poll && lists_voters && browser::town().is_none_or(|town| town.has_voter_ids))
        .then(|| {
            view! {
                <details open=is_looking.get_untracked() on:toggle=toggle>
                    <summary>{say!("my-vote-by-id")}</summary>
                    <WithBallots>
                        <BallotLookup label=say!("my-vote-id") found />
                    </WithBallots>
                </details>
            }
        });
    let (of, ballot) = (overview.units.of(), view! { <Ballots vote result=result.clone() /> });
    let owner =
        |id: String| view! { <p class="whose">{say!("my-vote-whose", id = excerpt(id.trim(), 40))}</p> };
    let receipt = move || match has_receipt.get() {
        true => {
            let set_aside = playback.shows_set_aside.get();
            let card = move |result| view! { <ReceiptCard result set_aside /> }.into_any();
            with_rounds(result.clone(), card).into_any()
        }
        false => view! { <p class="placeholder">{say!("my-vote-waiting")}</p> }.into_any(),
    };
    view! {
        <div class="sheet my-vote" class:linked=is_linked>
            <div class="asking">
                <h1>{say!("my-vote-heading", of)}</h1>
                {ballot}
                {by_id}
                <div class="tally" hidden=move || !has_receipt.get()>
                    <span aria-live="polite">{move || say!("my-vote-chosen", count = chosen.get())}</span>
                    <Button class="quiet" label=say!("ballot-clear") on_press=clear />
                    <Button class="primary to-receipt" label=say!("my-vote-see") on_press=focus_receipt />
                </div>
            </div>
            <div>
                <Show when=move || !store.detail.read().is_empty()>
                    <p class="aside from-link">{say!("my-vote-linked")}</p>
                </Show>
                {switch}
                {move || whose.get().map(owner)}
                {receipt}
            </div>
        </div>
    }
}

/// Fills in the ballot of the voter with a typed id.
#[component]
fn BallotLookup(label: String, found: Found) -> impl IntoView {
    let store = use_store();
    let on_submit = move |id: &str| {
        let ballot = store.peek(|session| session.document.vote.ballot_of(id));
        // After a slip, the receipt of whoever came before must not pass for this voter's.
        if ballot.is_ok() || found.read_untracked().is_some() {
            store.dispatch(Input::SetBallot(ballot.clone().unwrap_or_default()));
        }
        found.set(ballot.clone().ok().map(|ballot| (id.to_owned(), ballot)));
        ballot?;
        request_animation_frame(focus_receipt);
        Ok(())
    };
    view! { <OneLineForm label verb=say!("my-vote-find") on_submit /> }
}

fn focus_receipt() {
    focus_at_top(".receipt");
}
