//! The pause before each round, in which the viewer picks its winner.

use super::context::use_stage;
use crate::ui::prelude::*;
use explain::narration::page::quiz;
use model::election::RoundIndex;

#[component]
pub fn Guess() -> impl IntoView {
    let (stage, guessed) = (use_stage(), RwSignal::new(None::<(RoundIndex, ProjectIndex)>));
    let rounds = stage.round_count();
    let open_round = Memo::new(move |_| {
        let moment = stage.moment.get();
        (moment.progress == 1.0 && moment.scene < rounds).then_some(RoundIndex::new(moment.scene))
    });
    let verdict = move || {
        let (round, project) = guessed.get().filter(|&(round, _)| round.number() == stage.scene.get())?;
        let (is_right, why) = stage.narrate(|narrator| quiz::judge(narrator, round, project));
        Some(view! {
            <p class="judged" class:right=is_right>
                {why}
            </p>
        })
    };
    let choice = move |round: RoundIndex, project: ProjectIndex| {
        let label = stage.narrate(|narrator| narrator.names.short(project));
        let on_press = move || {
            guessed.set(Some((round, project)));
            // The button is about to go.
            focus(".guess");
            stage.player.write().next();
        };
        view! { <Button label on_press /> }
    };
    let question = move || {
        let round = open_round.get()?;
        let projects = stage.narrate(|narrator| quiz::choices(narrator.story, round));
        let choices = projects.into_iter().map(|project| choice(round, project)).collect_view();
        Some(view! {
            <strong>{stage.narrate(|narrator| quiz::question(narrator, round))}</strong>
            {choices}
        })
    };
    view! {
        <div class="guess" tabindex="-1">
            <div role="status">{verdict}</div>
            <div class="actions">{question}</div>
        </div>
    }
}
