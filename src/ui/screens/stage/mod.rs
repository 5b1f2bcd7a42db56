//! The stage: the count, played round by round.
//!
//! A first visit fetches only this screen and the front door, so it must not use charts, receipts or other screens.

use leptos::context::Provider;

use crate::ui::prelude::*;
use explain::analysis::ballots::voter_names;
use explain::animation::Player;
use explain::narration::page::statement::Focus;

mod accounts;
mod address;
mod board;
mod canvas;
mod caption;
mod clock;
mod context;
mod controls;
mod guess;
mod keys;
pub mod maths;
mod meter;
mod picker;
mod pictures;
mod row;
mod table;
mod timeline;
mod twins;
mod watched;
mod welcome;

use board::Board;
use caption::Caption;
use context::{StageContext, use_stage};
use controls::Controls;
use guess::Guess;
use picker::ProjectPicker;
pub use picker::project_choices;
use table::AccountsTable;
pub use twins::TwinStages;
use watched::WatchedStrip;
use welcome::Welcome;

#[component]
pub fn StageScreen() -> impl IntoView {
    let playback = use_playback();
    let stage = move |counted| {
        let set_aside = playback.shows_set_aside.get();
        view! { <FullStage counted set_aside /> }
    };
    view! { <WithResult children=stage /> }
}

#[component]
fn FullStage(counted: Arc<Counted>, set_aside: bool) -> impl IntoView {
    let (playback, draft) = (use_playback(), use_store().draft.get_untracked());
    let stage = StageContext {
        set_aside,
        watched: playback.watched,
        ..StageContext::new(counted.clone(), playback.player, playback.is_quiz.into())
    };
    stage
        .voter_names
        .set_value(stage.narrate(|narrator| voter_names(narrator.count, narrator.story, &draft)).into());
    let own_column = playback.watched.get_untracked().and_then(|watched| watched.column).map(Focus::Column);
    stage.followed.set(playback.project_to_follow.write_value().take().map(Focus::Project).or(own_column));
    address::follow_the_stage();
    let overlays = use_overlays();
    Effect::new(move || {
        if overlays.shows_share.get() || overlays.shows_rules.get() {
            playback.player.write().come_to_rest();
        }
    });
    let (shows_table, is_large) = (RwSignal::new(false), draft.projects.len() > MANY_PROJECTS);
    view! {
        <Provider value=stage>
            <div class="stage">
                <Subject />
                <Welcome />
                <SetAsideSwitch counted />
                <WatchedStrip />
                <AnimatedCount />
            </div>
            <div class="below-stage">
                <div class="actions">
                    <Toggle label=say!("show-table") is_on=shows_table />
                    <QuizSwitch />
                    <Deferred is_large after_frames=board::FRAMES_TO_DRAW>
                        <ProjectPicker />
                    </Deferred>
                    <span class="aside keys">{say!("keys-hint")}</span>
                </div>
                <AccountsTable is_shown=shows_table />
            </div>
        </Provider>
    }
}

/// A player at the start of a count, for a stage within another screen.
pub fn player_for(counted: &Counted) -> Player {
    let mut player = Player::default();
    player.steps = browser::prefers_reduced_motion();
    player.open(&counted.explanation.story);
    player
}

/// A stage within another screen.
#[component]
pub fn InsetStage(
    counted: Arc<Counted>,
    player: RwSignal<Player>,
    #[prop(optional_no_strip)] watched: Option<WatchedAccount>,
) -> impl IntoView {
    let stage = StageContext { is_inset: true, ..StageContext::new(counted, player, Signal::stored(false)) };
    stage.watched.set(watched);
    view! {
        <Provider value=stage>
            <div class="stage inset">
                <WatchedStrip />
                <AnimatedCount />
                <AccountsTable is_shown=false />
            </div>
        </Provider>
    }
}

/// The board with no words and no controls, for a screen that has its own.
#[component]
pub fn BareStage(
    counted: Arc<Counted>,
    player: RwSignal<Player>,
    /// Whether the next round's prices are hidden.
    is_quiz: bool,
    voter_names: Arc<[Vec<String>]>,
    /// How many voters of each column are picked out. With it, pressing a column picks its voters.
    group: Option<RwSignal<Vec<u32>>>,
) -> impl IntoView {
    let stage =
        StageContext { is_inset: true, group, ..StageContext::new(counted, player, Signal::stored(is_quiz)) };
    stage.voter_names.set_value(voter_names);
    clock::run(player);
    view! {
        <Provider value=stage>
            <div class="stage inset bare">
                <meter::Meter />
                <Board />
                <AccountsTable is_shown=false />
            </div>
        </Provider>
    }
}

/// The guess before each round of a [`BareStage`].
#[component]
pub fn RoundGuess(counted: Arc<Counted>, player: RwSignal<Player>) -> impl IntoView {
    view! {
        <Provider value=StageContext::new(counted, player, Signal::stored(true))>
            <Guess />
        </Provider>
    }
}

/// What every stage has.
#[component]
fn AnimatedCount() -> impl IntoView {
    let stage = use_stage();
    clock::run(stage.player);
    view! {
        <Caption />
        <Show when=move || stage.is_quiz.get()>
            <Guess />
        </Show>
        <Board />
        <Controls />
    }
}
