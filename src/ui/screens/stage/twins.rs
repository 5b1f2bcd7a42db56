//! Two counts of one election that play in step, under one set of controls.

use leptos::context::Provider;

use super::board::Board;
use super::caption::Caption;
use super::context::StageContext;
use super::controls::Controls;
use super::{clock, player_for};
use crate::ui::prelude::*;
use explain::analysis::timeline::last_scene;

#[component]
pub fn TwinStages(counts: [Arc<Counted>; 2]) -> impl IntoView {
    let last = |counted: &Counted| last_scene(&counted.explanation.story);
    let inset = |counted: &Arc<Counted>, is_quiz: bool| {
        let player = RwSignal::new(player_for(counted));
        StageContext { is_inset: true, ..StageContext::new(counted.clone(), player, Signal::stored(is_quiz)) }
    };
    // The timeline serves both, so as in a quiz it numbers the rounds and names no winner.
    let leader = inset(&counts[usize::from(last(&counts[1]) > last(&counts[0]))], true);
    clock::run(leader.player);
    let twin = |counted: &Arc<Counted>| {
        let (stage, name) = (inset(counted, false), simulation::name(counted.narrator()));
        Effect::new(move || stage.player.write().follow(&leader.player.read()));
        view! {
            <Provider value=stage>
                <section class="stage inset" aria-label=name.clone()>
                    <p class="kicker">{name.clone()}</p>
                    <Caption />
                    <Board />
                </section>
            </Provider>
        }
    };
    let rows = counts[0].explanation.projects.len().min(9);
    view! {
        <div class="in-step" style=format!("--rows:{rows}")>
            {counts.iter().map(twin).collect_view()}
            <Provider value=leader>
                <Controls />
            </Provider>
        </div>
    }
}
