//! The class vote: set it up, collect the ballots, and reveal the result.

use crate::ui::prelude::*;
use classroom::class::{Poll, VotingChannel};

mod device;
mod overview;
mod paper;
mod phones;
mod removal;
mod reveal;
mod scanner;
mod setup;
mod stored;

use device::SharedDevice;
use overview::{BallotCount, Overview};
use paper::PaperBallots;
use phones::Phones;
use reveal::Reveal;
use setup::Setup;
use stored::{StoredClass, use_class};

#[component]
pub fn ClassScreen() -> impl IntoView {
    let (store, stored) = (use_store(), StoredClass::default());
    provide_context(stored);
    stored.load();
    on_window(ev::Custom::<Event>::new("storage"), move |_| stored.load());
    let progress = Memo::new(move |_| {
        stored.class.with(|class| (stored.fault.get(), class.poll.clone(), class.is_revealed))
    });
    let channel = Memo::new(move |_| VotingChannel::from_keyword(&store.detail.read()).ok());
    let is_editing = Memo::new(move |_| *store.detail.read() == setup::DETAIL && !stored.has_ballots());
    let page = move || match (progress.get(), channel.get()) {
        ((Some(cause), ..), _) => view! { <Unreadable cause /> }.into_any(),
        ((_, None, _), _) => Setup().into_any(),
        _ if is_editing.get() => Setup().into_any(),
        ((_, Some(poll), true), _) => view! { <Reveal poll /> }.into_any(),
        ((_, Some(poll), false), None) => view! { <Overview poll /> }.into_any(),
        ((_, Some(poll), false), Some(channel)) => view! { <Collecting poll channel /> }.into_any(),
    };
    view! {
        <div class="sheet prose wide class">
            <div role="status">
                <Show when=move || stored.is_unsaved()>
                    <p class="caution">{say!("class-unsaved")}</p>
                </Show>
            </div>
            {page}
        </div>
    }
}

#[component]
fn Unreadable(cause: Message) -> impl IntoView {
    let stored = use_class();
    view! {
        <h1>{say!("class-heading")}</h1>
        <Alert class="caution" text=say!("class-unreadable", cause) />
        <div>
            <Button class="danger" label=say!("class-replace") on_press=move || stored.change(|_| {}) />
        </div>
    }
}

#[component]
fn Collecting(poll: Poll, channel: VotingChannel) -> impl IntoView {
    let page = match channel {
        VotingChannel::Device => view! { <SharedDevice poll /> }.into_any(),
        VotingChannel::Phones => view! { <Phones poll /> }.into_any(),
        VotingChannel::Paper => view! { <PaperBallots poll /> }.into_any(),
    };
    view! {
        <div class="actions way-back">
            <ScreenLink class="button" label=say!("class-overview") to=Screen::Class />
            <BallotCount />
            <ProjectorButton />
        </div>
        {page}
    }
}
