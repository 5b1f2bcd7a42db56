//! Where a voter finds their receipt. It always opens empty, and keeps nothing of the last voter.

use super::handing_in::{keep_code, kept_code};
use super::{SecretLine, title, use_countdown};
use crate::ui::prelude::*;
use crate::ui::screens::stage::{InsetStage, player_for};
use explain::narration::{self, Article, Block, CountedVote};
use polling::{MOST_POINTS, Receipts, choices_of};
use protocol::CountVote;

/// A receipt that nobody touches for this long is put away.
const SECONDS_SHOWN: u32 = 90;

#[component]
pub fn ReceiptDesk(receipts: Receipts) -> impl IntoView {
    let (vote, heading) = (receipts.to_vote(), title(&receipts.poll));
    let (draft, receipts) = (StoredValue::new(vote.draft().clone()), StoredValue::new(receipts));
    let (query, shown) = (use_query(move || Some(CountVote::of(&vote))), RwSignal::new(None::<Choices>));
    let hide_later = use_countdown(SECONDS_SHOWN, move || _ = shown.try_set(None));
    on_window(ev::pointerdown, move |_| hide_later());
    on_window(ev::keydown, move |_| hide_later());
    on_window(ev::scroll, move |_| hide_later());
    on_window(ev::pagehide, move |_| shown.set(None));
    let turn_to = move |choices: Option<Choices>| {
        ignore_second_click();
        shown.set(choices);
        hide_later();
        focus_main();
    };
    let on_found = Callback::new(move |choices| turn_to(Some(choices)));
    let page = move || match shown.get() {
        None => view! { <FindBallot receipts draft=draft.get_value() on_found /> }.into_any(),
        Some(choices) => {
            let alike = draft.read_value().voters_with(&choices);
            let account = move |counted: Arc<CountedVote>| view! { <Account counted=counted.pots[0].clone() choices=choices.clone() alike /> };
            view! {
                <div>
                    <Button label=say!("own-hide") on_press=move || turn_to(None) />
                </div>
                <Answered query label=say!("progress-counting") children=account />
            }
            .into_any()
        }
    };
    view! {
        <h1>{heading}</h1>
        {page}
    }
}

#[component]
fn FindBallot(
    receipts: StoredValue<Receipts>,
    draft: Arc<Draft>,
    on_found: Callback<Choices>,
) -> impl IntoView {
    let find = move |typed: &str| {
        receipts.with_value(|receipts| receipts.find(typed)).map(|marks| on_found.run(choices_of(&marks)))
    };
    let (kept, mistake) = (RwSignal::new(kept_code(&receipts.read_value().poll)), RwSignal::new(None));
    let forget = move || {
        keep_code(None);
        kept.set(None);
    };
    let own = move |code: String| {
        view! {
            <div class="actions">
                <Button
                    class="primary"
                    label=say!("my-vote-see")
                    on_press=move || _ = mistake.try_set(find(&code).err())
                />
                <Button class="quiet" label=say!("own-forget") on_press=forget />
            </div>
        }
    };
    let recalled = RwSignal::new(Choices::default());
    let wipe_later = use_countdown(SECONDS_SHOWN, move || _ = recalled.try_set(Choices::default()));
    let on_change = Callback::new(move |choices| {
        recalled.set(choices);
        wipe_later();
    });
    let how = say!("ballot-how", kind = draft.kind.keyword());
    view! {
        <h2>{say!("reveal-receipts")}</h2>
        {move || kept.get().map(own)}
        {move || {
            mistake.get().map(|cause: Message| view! { <Alert class="caution" text=cause.to_string() /> })
        }}
        <SecretLine label=say!("own-ticket") verb=say!("my-vote-find") on_submit=find />
        <Details summary=say!("own-recall")>
            <div class="prose">
                <p>{how}</p>
                <BallotForm draft choices=recalled on_change most_points=MOST_POINTS />
                <Button label=say!("own-for-these") on_press=move || on_found.run(recalled.get_untracked()) />
            </div>
        </Details>
    }
}

/// `alike` is how many voters cast this ballot.
#[component]
fn Account(counted: Arc<Counted>, choices: Choices, alike: u32) -> impl IntoView {
    let narrator = counted.narrator();
    // A ballot that was not counted has no account.
    let watched = (alike > 0).then(|| account_to_watch(narrator, &choices));
    let Article { title, mut blocks } = narration::receipt::article(narrator, &choices, alike);
    // A project's page is about the election that is open on this device, which is another.
    for block in &mut blocks {
        if let Block::Lines(lines) = block {
            lines.iter_mut().for_each(|line| line.project = None);
        }
    }
    let (rows, player) = (counted.explanation.projects.len().min(9), RwSignal::new(player_for(&counted)));
    let staged = counted.clone();
    view! {
        <article class="card receipt prose">
            <h2>{title}</h2>
            <ArticleBlocks counted blocks level=3 />
        </article>
        <h2>{say!("my-vote-watch")}</h2>
        <div class="picture tall" style=format!("--rows:{rows}")>
            <InsetStage counted=staged player watched />
        </div>
    }
}
