//! The teacher's page while ballots come in.

use super::removal::RemoveBallots;
use super::setup;
use super::stored::use_class;
use crate::ui::prelude::*;
use crate::ui::screens::poll::title;
use classroom::class::{Poll, VotingChannel};

#[component]
pub fn Overview(poll: Poll) -> impl IntoView {
    let (store, stored) = (use_store(), use_class());
    let card = |channel: &VotingChannel| {
        let way = channel.keyword();
        view! {
            <li class="card">
                <h2>
                    <a href=Screen::Class.at(way).hash()>{say!("class-way", way)}</a>
                </h2>
                <p>{say!("class-way-about", way)}</p>
            </li>
        }
    };
    let reveal = move || {
        ignore_second_click();
        stored.change(|class| class.is_revealed = true);
        stored.open_election(store);
    };
    let has_ballots = Memo::new(move |_| stored.has_ballots());
    view! {
        <h1>{title(&poll)}</h1>
        <p class="lead">{say!("class-mix")}</p>
        <ul class="cards gallery" aria-label=say!("class-ways")>
            {VotingChannel::ALL.iter().map(card).collect_view()}
        </ul>
        <div class="actions to-reveal">
            <BallotCount />
            <Command label=say!("reveal") is_enabled=has_ballots on_press=reveal />
        </div>
        <RemoveBallots />
        <div>
            <StartAgain />
        </div>
        <ForTeachers />
        <StorageNote />
    }
}

#[component]
pub fn BallotCount() -> impl IntoView {
    let class = use_class().class;
    view! {
        <strong class="ballots-in" role="status">
            {move || say!("class-count", count = class.read().ballots.len())}
        </strong>
    }
}

/// Keeps any ballots as an election, and goes back to the form.
#[component]
pub fn StartAgain() -> impl IntoView {
    let (store, stored) = (use_store(), use_class());
    let on_press = move || {
        ignore_second_click();
        stored.removed.set(Vec::new());
        stored.open_election(store);
        stored.change(|class| (class.poll, class.ballots, class.is_revealed) = (None, Vec::new(), false));
    };
    let edit = move || store.go(Screen::Class.at(setup::DETAIL));
    let change = move || view! { <Button class="quiet" label=say!("class-change") on_press=edit /> };
    view! {
        <Show when=move || stored.has_ballots() fallback=change>
            <Details summary=say!("class-new")>
                <p>{say!("class-new-sure")}</p>
                <Button label=say!("class-new") on_press />
            </Details>
        </Show>
    }
}

#[component]
pub fn ForTeachers() -> impl IntoView {
    view! {
        <p class="actions for-teachers">
            <strong>{say!("class-for-teachers")}</strong>
            <ScreenLink label=say!("door-lesson") to=Screen::Learn />
            <ScreenLink label=say!("screen", screen = "sandbox") to=Screen::Sandbox />
            <ScreenLink label=say!("screen", screen = "lesson-plan") to=Screen::Teach />
            <a href=Screen::Worksheet.at("1").hash()>{say!("screen", screen = "worksheet")}</a>
        </p>
    }
}
