//! The reveal: first the winners by most votes, and then the way to the stage.

use std::cmp::Reverse;

use super::overview::StartAgain;
use super::stored::use_class;
use crate::ui::prelude::*;
use crate::ui::screens::poll::title;
use classroom::class::{ClassResult, Poll};
use explain::analysis::Source;
use explain::narration::{LineItem, votes};
use formats::link::Place;

#[component]
pub fn Reveal(poll: Poll) -> impl IntoView {
    let (store, stored) = (use_store(), use_class());
    let digest = stored.digest();
    let is_counting = store.select(|session| session.is_counting());
    let is_open =
        store.select(move |session| session.document.digest == digest && !session.document.is_edited);
    let reopen = move || stored.change(|class| class.is_revealed = false);
    let count_again = move || stored.open_election(store);
    let result = move || match store.counted.get().filter(|_| is_open.get()) {
        _ if is_counting.get() => Progress().into_any(),
        Some(counted) => view! {
            <div class="revealed">
                <MostVotes counted />
                <ReceiptsCode />
            </div>
        }
        .into_any(),
        None => view! {
            <div>
                <Button class="primary" label=say!("reveal-again") on_press=count_again />
            </div>
        }
        .into_any(),
    };
    view! {
        <div class="title-line">
            <h1>{title(&poll)}</h1>
            <ProjectorButton />
        </div>
        {result}
        <div class="afterwards">
            <Button class="quiet" label=say!("reveal-reopen") on_press=reopen />
            <StartAgain />
        </div>
    }
}

#[component]
fn MostVotes(counted: Arc<Counted>) -> impl IntoView {
    let (store, playback, overlays) = (use_store(), use_playback(), use_overlays());
    let narrator @ Narrator { count, units, names, .. } = counted.narrator();
    let greedy =
        count.outcomes.iter().find(|outcome| outcome.source == Source::Greedy).unwrap_or(&count.outcomes[0]);
    let mut projects = Vec::from_iter(ProjectIndex::all(count.projects.len()));
    projects.sort_by_key(|&project| {
        let round = greedy.winners.iter().position(|&winner| winner == project);
        (Reverse(count.projects[project].total), round.unwrap_or(usize::MAX))
    });
    let item = |project: ProjectIndex| {
        let cost = (!units.is_committee).then(|| units.money(narrator.cost(project)));
        let what =
            Vec::from_iter([names.full(project), votes::total(narrator, project)].into_iter().chain(cost))
                .join(" · ");
        match greedy.winners.contains(&project) {
            true => LineItem::sum(what, format!("✓ {}", say!("wins"))),
            false => LineItem::new(what, say!("loses")),
        }
    };
    let (items, left_out) = (projects.into_iter().map(item).collect(), greedy.voters_by_winners[0]);
    let shown = counted.clone();
    let play = move || {
        playback.restart(&shown, Place::default());
        store.go(Screen::Count.at(""));
    };
    let onward = play.clone();
    on_window(ev::keydown, move |event| {
        let is_onward = event.key() == "ArrowRight"
            || (event.key() == "PageDown" && overlays.is_projected.get_untracked());
        if is_onward && !event.alt_key() && !event.repeat() {
            event.prevent_default();
            onward();
        }
    });
    view! {
        <section class="prose">
            <h2>{say!("reveal-greedy")}</h2>
            <div class="greedy">
                <LineItems counted items />
            </div>
            <p class="lead">{say!("reveal-nothing", voters = left_out)}</p>
            <div class="actions">
                <Button class="primary" label=say!("reveal-shares") on_press=play />
                <ScreenLink class="button" label=say!("reveal-receipts") to=Screen::MyVote />
            </div>
        </section>
    }
}

/// One code for the whole class. Each phone counts from it, and finds its own ballot.
#[component]
fn ReceiptsCode() -> impl IntoView {
    let result = use_class().class.with_untracked(ClassResult::of)?;
    let link = address::site() + &Screen::Poll.at(result.to_link()).hash();
    let too_long = || view! { <p class="caution">{say!("reveal-too-long")}</p> };
    Some(view! {
        <section class="prose">
            <h2>{say!("reveal-scan")}</h2>
            <QrCode text=link.clone() label=say!("reveal-qr") fallback=too_long />
            <p>
                <a href=link target="_blank">
                    {say!("reveal-link")}
                </a>
            </p>
            {address::is_local().then(|| view! { <p class="aside">{say!("phones-local")}</p> })}
        </section>
    })
}
