//! "Where did my money go?": a ballot, and its receipt.

use std::sync::Arc;

use leptos::prelude::*;

use crate::browser;
use crate::ui::components::{
    BallotBreach, BallotForm, BallotLimits, Button, Details, OneLineForm, SetAsideSwitch, Subject,
    WithResult, WithVote, focus_at_top,
};
use crate::ui::contexts::{use_playback, use_store};
use explain::narration::Counted;
use i18n::{Message, excerpt, message, say};
use model::election::voter::NICKNAME;
use model::election::{Choices, Keyword};
use model::pots::Vote;
use state::{Input, Session};

mod pot_ballots;
mod receipt;
mod vote_receipt;

use pot_ballots::PotBallots;
use receipt::ReceiptCard;
use vote_receipt::VoteReceiptCard;

/// What was typed to look a voter up, and their ballot.
type Found = RwSignal<Option<(String, Choices)>>;

#[component]
pub fn MyVoteScreen() -> impl IntoView {
    let (is_whole, playback) = (use_store().select(Session::shows_whole_vote), use_playback());
    let of_vote = |vote| {
        let receipt = ViewFn::from(move || view! { <VoteReceiptCard vote=Clone::clone(&vote) /> });
        view! {
            <Subject />
            <MyVote of="money" receipt />
        }
    };
    let of_election = move |counted: Arc<Counted>| {
        let (of, switch) =
            (counted.units.of(), view! { <SetAsideSwitch counted=counted.clone() /> }.into_any());
        let receipt = ViewFn::from(move || {
            let set_aside = playback.shows_set_aside.get();
            view! { <ReceiptCard counted=counted.clone() set_aside /> }
        });
        view! {
            <Subject />
            <MyVote of receipt switch />
        }
    };
    move || match is_whole.get() {
        true => view! { <WithVote children=of_vote /> }.into_any(),
        false => view! { <WithResult children=of_election /> }.into_any(),
    }
}

#[component]
fn MyVote(of: &'static str, receipt: ViewFn, #[prop(optional)] switch: Option<AnyView>) -> impl IntoView {
    let store = use_store();
    let is_class = store.draft.read_untracked().voter_list.column(NICKNAME).is_some();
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
    let by_nickname = is_class.then(|| view! { <BallotLookup label=say!("my-vote-class-id") found /> });
    // A town that left its ids out has other numbers in their place, and a real id might find a stranger.
    // So has a link, which lists no voters at all.
    let lists_voters =
        store.peek(|session| session.document.pots.is_some() || !session.draft().voter_list.rows.is_empty());
    let by_id =
        (!is_class && lists_voters && browser::town().is_none_or(|town| town.has_voter_ids)).then(|| {
            view! {
                <Details summary=say!("my-vote-by-id")>
                    <BallotLookup label=say!("my-vote-id") found />
                </Details>
            }
        });
    let ballot = match store.peek(|session| session.document.pots.clone()) {
        Some(list) => view! { <PotBallots list /> }.into_any(),
        None => OneBallot().into_any(),
    };
    let receipt = move || match has_receipt.get() {
        true => receipt.run(),
        false => view! { <p class="placeholder">{say!("my-vote-waiting")}</p> }.into_any(),
    };
    view! {
        <div class="sheet my-vote" class:linked=is_linked>
            <div class="asking">
                <h1>{say!("my-vote-heading", of = of)}</h1>
                {by_nickname}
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
                {move || {
                    whose
                        .get()
                        .map(|id| {
                            view! {
                                <p class="whose">{say!("my-vote-whose", id = excerpt(id.trim(), 40))}</p>
                            }
                        })
                }}
                {receipt}
            </div>
        </div>
    }
}

#[component]
fn OneBallot() -> impl IntoView {
    let store = use_store();
    let draft = store.draft.get_untracked();
    let on_change = Callback::new(move |choices| store.dispatch(Input::SetBallot(choices)));
    view! {
        <p>
            <strong>{say!("ballot-how", kind = draft.kind.keyword())}</strong>
            " "
            {say!("my-vote-private")}
        </p>
        <BallotLimits draft=draft.clone() />
        <BallotForm draft=draft.clone() choices=store.ballot on_change allows_ties=true />
        <BallotBreach draft choices=store.ballot />
    }
}

/// Fills in the ballot of the voter with a typed id or nickname.
#[component]
fn BallotLookup(label: String, found: Found) -> impl IntoView {
    let store = use_store();
    let on_submit = move |id: &str| {
        let ballot = store.peek(|session| ballot_of(session, id));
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

fn ballot_of(session: &Session, id: &str) -> Result<Choices, Message> {
    let Some(list) = &session.document.pots else {
        let draft = session.draft();
        return Ok(draft.rows[draft.row_of_voter(id)?].choices.clone());
    };
    let vote = Vote::of(list)?;
    let person = vote.person(id)?;
    vote.ballots_of(person).ok_or_else(|| message!("voter-twice", id = person.id(), count = 2usize))
}

fn focus_receipt() {
    focus_at_top(".receipt");
}
