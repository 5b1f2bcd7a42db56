//! One person's receipt for all the pots that they voted in.

use leptos::prelude::*;

use super::receipt::{CopyLinkButton, save_picture};
use crate::browser;
use crate::ui::components::article::ArticleBlocks;
use crate::ui::components::{Button, Details, WholeVote};
use crate::ui::contexts::use_store;
use explain::narration::vote::receipt::{PotReceipt, VoteReceipt};
use i18n::say;
use state::{Scope, Screen};

#[component]
pub fn VoteReceiptCard(vote: WholeVote) -> impl IntoView {
    let (store, notes, vote) = (use_store(), RwSignal::new(Vec::new()), StoredValue::new(vote));
    let receipt =
        move || vote.with_value(|vote| VoteReceipt::new(&vote.list, &vote.counted, &store.ballot.get()));
    let counted = move |pot: usize| vote.read_value().counted.pots[pot].clone();
    let save = move || {
        save_picture(store, vote.read_value().counted.narrator(0), &untrack(receipt).article(), notes)
    };
    let text = move || {
        let VoteReceipt { lead, pots, ending } = receipt();
        let of_pot = |PotReceipt { pot, choices, account_heading, account }| {
            let scope = Scope::Pot(pot);
            let choices = view! { <ArticleBlocks counted=counted(pot) scope blocks=choices level=3 /> };
            let account = view! {
                <Details summary=account_heading>
                    <ArticleBlocks counted=counted(pot) scope blocks=account level=3 />
                    <a href=Screen::Count.at("").hash_in(scope)>{say!("vote-receipt-watch")}</a>
                </Details>
            };
            (choices, account)
        };
        let (choices, accounts): (Vec<_>, Vec<_>) = pots.into_iter().map(of_pot).unzip();
        view! {
            <div>
                <p class="aside printed">{store.title()}</p>
                <h2>{say!("receipt-title")}</h2>
                <ArticleBlocks counted=counted(0) blocks=lead level=3 />
                {choices}
                <ArticleBlocks counted=counted(0) blocks=ending level=3 />
                <div class="accounts">{accounts}</div>
            </div>
        }
    };
    view! {
        <article class="card receipt prose" tabindex="-1">
            {text}
            <div class="actions">
                <a class="button" href=Screen::MyVote.at("").hash_in(Scope::Merged)>
                    {say!("vote-receipt-merged")}
                </a>
                <Button label=say!("print") on_press=browser::print />
                <Button label=say!("my-vote-image") on_press=save />
                <CopyLinkButton notes />
            </div>
            <p class="aside" role="status">
                {move || notes.get().join(" ")}
            </p>
        </article>
    }
}
