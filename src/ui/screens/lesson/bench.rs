//! Where the reader changes a step's election, and sees it counted.

use super::Experiment;
use super::ballots::{BallotTable, MOST_PROJECTS_LISTED};
use super::colours::ColourSplit;
use super::controls::Controls;
use super::group::GroupPicker;
use super::prediction::Prediction;
use crate::browser::prefers_reduced_motion;
use crate::ui::prelude::*;
use crate::ui::screens::stage::InsetStage;
use classroom::lesson::{LessonQuestion, Step, fates, introduction};
use explain::analysis::timeline::last_scene;
use explain::animation::Player;
use explain::narration::page::statement::ballot;

#[component]
pub fn Bench(
    step: Step,
    vote: Vote,
    counted: Arc<Counted>,
    question: Option<LessonQuestion>,
) -> impl IntoView {
    let introduction = introduction(step, counted.narrator());
    let experiment @ Experiment { vote, counted, is_changed, answers, .. } =
        Experiment::start(step, vote, counted);
    // `members` says how many voters of each column the reader has picked.
    let (player, members) = (RwSignal::new(Player::default()), RwSignal::new(Vec::new()));
    // The result is written out once the reader has got to it, by any way.
    let has_result = Memo::new(move |was: Option<&bool>| {
        let rounds = counted.read().explanation.story.rounds.len();
        let is_played = player.read().moment().rounds_paid() >= rounds;
        was == Some(&true) || is_played || is_changed.get() || answers.get() > 0 || step == Step::Guarantee
    });
    view! {
        <div class="bench">
            <p class="lead">{introduction}</p>
            <Picture experiment player members />
            <div class="beside">
                <Show when=move || !step.is_quiz() || has_result.get()>
                    <Controls experiment />
                </Show>
                {question.map(|question| view! { <Prediction question experiment /> })}
            </div>
        </div>
        <div class="workbench">
            <Show when=move || has_result.get()>
                <Findings experiment members />
            </Show>
            {move || view! { <BallotTable draft=vote.read().draft().clone() /> }}
        </div>
    }
}

#[component]
fn Picture(experiment: Experiment, player: RwSignal<Player>, members: RwSignal<Vec<u32>>) -> impl IntoView {
    let Experiment { step, vote, counted, is_changed, answers, .. } = experiment;
    if step == Step::Majority {
        return view! { <ColourSplit experiment /> }.into_any();
    }
    let rows = vote.read_untracked().draft().projects.len().min(MOST_PROJECTS_LISTED);
    let column_ballots = StoredValue::new(Vec::new());
    let picture = move || {
        let (counted, is_changed) = (counted.get(), is_changed.get_untracked());
        let (narrator, is_quiz) = (counted.narrator(), step.is_quiz() && !is_changed);
        let is_answered = answers.get_untracked() > 0;
        player.update(|player| cue(player, step, last_scene(narrator.story), is_changed, is_answered));
        let ballots =
            Vec::from_iter((0..narrator.story.columns.len()).map(|column| ballot(narrator, column)));
        members.update(|members| *members = carry_over(members, &column_ballots.read_value(), &ballots));
        column_ballots.set_value(ballots);
        let group = (step == Step::Guarantee).then_some(members);
        view! { <InsetStage counted player is_quiz group /> }
    };
    view! {
        <div class="picture tall" style=format!("--rows:{rows}")>
            {picture}
        </div>
    }
    .into_any()
}

/// A step opens just before what it asks about. An answer plays that, and a change shows its effect at once.
fn cue(player: &mut Player, step: Step, last_scene: usize, is_changed: bool, is_answered: bool) {
    (player.steps, player.pauses) = (prefers_reduced_motion(), step.is_quiz() && !is_changed);
    player.open(last_scene);
    let scene = step.round().unwrap_or(last_scene).min(last_scene) as f64;
    match step.round() {
        _ if is_changed || step.opens_on_result() => player.seek(scene),
        Some(_) => {
            player.seek(scene - 1.0);
            if is_answered {
                player.next();
            }
        }
        None if is_answered => player.seek(scene),
        None => {}
    }
}

/// Another count may put the columns in another order, so the picked voters follow their ballots.
fn carry_over(members: &[u32], old_ballots: &[String], new_ballots: &[String]) -> Vec<u32> {
    let picked =
        |ballot| old_ballots.iter().position(|old| old == ballot).map_or(0, |column| members[column]);
    new_ballots.iter().map(picked).collect()
}

#[component]
fn Findings(experiment: Experiment, members: RwSignal<Vec<u32>>) -> impl IntoView {
    let findings = move || {
        let counted = experiment.counted.get();
        match experiment.step {
            Step::Majority => ().into_any(),
            Step::Guarantee => view! { <GroupPicker counted members /> }.into_any(),
            _ => {
                let items = fates(counted.narrator());
                view! {
                    <h2>{say!("learn-outcome")}</h2>
                    <LineItems counted items />
                }
                .into_any()
            }
        }
    };
    view! {
        <section class="findings" aria-live="polite">
            {findings}
        </section>
    }
}
