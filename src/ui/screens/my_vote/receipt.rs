//! A ballot's receipt, with the ways to watch, print, save and share it.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::browser::{self, address};
use crate::ui::components::article::ArticleBlocks;
use crate::ui::components::{Button, account_to_watch};
use crate::ui::contexts::{Store, use_playback, use_store};
use crate::ui::dialogs::share::save_png;
use explain::animation::article_picture;
use explain::narration::{self, Article, Counted, Narrator};
use formats::link::Place;
use i18n::say;
use model::election::Choices;
use protocol::ExportFormat;
use state::{Screen, Tab};

/// A receipt with more lines than this is printed more tightly.
const MOST_ROOMY_LINES: usize = 10;

#[component]
pub fn ReceiptCard(counted: Arc<Counted>, set_aside: bool) -> impl IntoView {
    let (store, notes) = (use_store(), RwSignal::new(Vec::new()));
    let has_accounts = Narrator::new(&counted, set_aside).story.rule.has_accounts();
    let counted = StoredValue::new(counted);
    // Where pots are merged, each pot's ticks or ranks count as points.
    let pots = store.peek(|session| session.document.pots.clone());
    let ballot = Memo::new(move |_| {
        pots.as_ref().map_or(store.ballot.get(), |pots| pots.merged_ballot(&store.ballot.read()))
    });
    let alike = Memo::new(move |_| store.draft.read().voters_with(&ballot.read()));
    let article = move || {
        narration::receipt::article(
            Narrator::new(&counted.read_value(), set_aside),
            &ballot.get(),
            alike.get(),
        )
    };
    let save =
        move || save_picture(store, Narrator::new(&counted.get_value(), set_aside), &untrack(article), notes);
    view! {
        <article class="card receipt prose" tabindex="-1">
            {move || view! { <ReceiptText counted=counted.get_value() set_aside article=article() /> }}
            <div class="actions">
                {has_accounts.then(|| view! { <WatchButton counted=counted.get_value() set_aside ballot /> })}
                <Button label=say!("print") on_press=browser::print />
                <Button label=say!("my-vote-image") on_press=save /> <CopyLinkButton notes />
            </div>
            <p class="aside" role="status">
                {move || notes.get().join(" ")}
            </p>
        </article>
    }
}

pub fn save_picture(store: Store, narrator: Narrator, article: &Article, notes: RwSignal<Vec<String>>) {
    let title = store.title();
    let name = ExportFormat::named(&format!("{title} {}", article.title), ".png");
    save_png(article_picture(narrator, article, &title, &say!("app-name")), name, notes);
}

#[component]
fn ReceiptText(counted: Arc<Counted>, set_aside: bool, article: Article) -> impl IntoView {
    let lines = article.lines().count();
    let (Article { title, blocks }, is_crowded) = (article, lines > MOST_ROOMY_LINES);
    view! {
        <div style=format!("--lines:{lines}") class:crowded=is_crowded>
            <p class="aside printed">{use_store().title()}</p>
            <h2>{title}</h2>
            <ArticleBlocks counted set_aside blocks level=3 />
        </div>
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
pub fn CopyLinkButton(notes: RwSignal<Vec<String>>) -> impl IntoView {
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
