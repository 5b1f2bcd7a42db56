//! A ballot's receipt, with the ways to watch, print, save and share it.

use crate::ui::dialogs::share::save_png;
use crate::ui::prelude::*;
use explain::animation::article_picture;
use explain::narration::receipt::{self, Section};
use formats::link::Place;
use model::vote::PotIndex;
use state::Tab;

/// A receipt with more lines than this is printed more tightly.
const MOST_ROOMY_LINES: usize = 10;

#[component]
pub fn ReceiptCard(result: VoteResult, set_aside: bool) -> impl IntoView {
    let (store, notes, sole) = (use_store(), RwSignal::new(Vec::new()), result.counted.sole().cloned());
    let (set_aside, is_merged) = (set_aside && sole.is_some(), result.counted.merged.is_some());
    // Where pots are merged, each pot's ticks or ranks count as points.
    let (vote, result) = (store.peek(|session| session.document.vote.clone()), StoredValue::new(result));
    let ballot =
        Memo::new(
            move |_| if is_merged { vote.merged_ballot(&store.ballot.read()) } else { store.ballot.get() },
        );
    let sections = move || result.read_value().receipt(&ballot.get(), set_aside);
    let counted = move |pot: PotIndex| result.read_value().counted.pots[pot].clone();
    let save = move || {
        let (title, first) = (store.title(), counted(PotIndex::default()));
        let article = receipt::joined(untrack(sections).into_iter().filter(|section| section.fold.is_none()));
        let name = ExportFormat::named(&format!("{title} {}", article.title), ".png");
        let picture = article_picture(Narrator::new(&first, set_aside), &article, &title, &say!("app-name"));
        save_png(picture, name, notes);
    };
    let is_by_pot = sole.is_none();
    let section = move |Section { pot, fold, blocks }| {
        let scope = if is_by_pot { Scope::Pot(pot) } else { Scope::Whole };
        let blocks = move || view! { <ArticleBlocks counted=counted(pot) set_aside scope blocks level=3 /> };
        let Some(summary) = fold else { return blocks().into_any() };
        view! {
            <Details summary>
                {blocks()} <a href=Screen::Count.at("").hash_in(scope)>{say!("vote-receipt-watch")}</a>
            </Details>
        }
        .into_any()
    };
    let text = move || {
        let (open, folded): (Vec<_>, Vec<_>) =
            sections().into_iter().partition(|section| section.fold.is_none());
        let lines: usize =
            open.iter().flat_map(|section| &section.blocks).map(|block| block.lines().len()).sum();
        view! {
            <div style=format!("--lines:{lines}") class:crowded=lines.gt(&MOST_ROOMY_LINES)>
                <p class="aside printed">{store.title()}</p>
                <h2>{say!("receipt-title")}</h2>
                {open.into_iter().map(section).collect_view()}
                {is_by_pot
                    .then(|| {
                        view! { <div class="accounts">{folded.into_iter().map(section).collect_view()}</div> }
                    })}
            </div>
        }
    };
    let next = match sole {
        Some(counted) => {
            let has_accounts = Narrator::new(&counted, set_aside).story.rule.has_accounts();
            has_accounts.then(|| view! { <WatchButton counted set_aside ballot /> }).into_any()
        }
        None => {
            let href = Screen::MyVote.at("").hash_in(Scope::Merged);
            let can_merge = result.read_value().vote.knows_people();
            can_merge.then(|| view! { <ButtonLink label=say!("vote-receipt-merged") href /> }).into_any()
        }
    };
    view! {
        <article class="card receipt prose" tabindex="-1">
            {text}
            <div class="actions">
                {next} <Button label=say!("print") on_press=browser::print />
                <Button label=say!("my-vote-image") on_press=save /> <CopyLinkButton notes />
            </div>
            <p class="aside" role="status">
                {move || notes.get().join(" ")}
            </p>
        </article>
    }
}

/// Plays the count with this ballot's account beside it.
#[component]
fn WatchButton(counted: Arc<Counted>, set_aside: bool, ballot: Memo<Choices>) -> impl IntoView {
    let (store, playback) = (use_store(), use_playback());
    let is_simulated = Narrator::new(&counted, set_aside).is_simulated();
    let label = if is_simulated { say!("would-watch") } else { say!("my-vote-watch") };
    let on_press = move || {
        playback.restart(&counted, Place { scene: 0, set_aside });
        playback
            .watched
            .set(Some(account_to_watch(Narrator::new(&counted, set_aside), &ballot.get_untracked())));
        playback.player.write().play_or_pause();
        store.go(Screen::Count.at(""));
    };
    view! { <Button class="primary" label on_press /> }
}

/// Only an election that others can fetch has a link to a receipt.
#[component]
fn CopyLinkButton(notes: RwSignal<Vec<String>>) -> impl IntoView {
    let store = use_store();
    let on_press = move || {
        let Some(location) = store.peek_tab(Tab::receipt_location) else { return };
        let link = address::absolute(&location, &[]);
        spawn_local(async move {
            // Where the clipboard is closed to the page, the reader can copy the link by hand.
            let note = if browser::copy(&link).await { say!("my-vote-shared") } else { link };
            notes.try_set(vec![note]);
        });
    };
    store.peek_tab(Tab::receipt_location).map(|_| view! { <Button label=say!("my-vote-share") on_press /> })
}
