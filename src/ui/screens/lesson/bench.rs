//! Where the reader changes a step's election, and sees it counted.

use super::Experiment;
use super::colours::ColourSplit;
use super::controls::Controls;
use super::group::ClaimVerdict;
use super::navigation::OnwardLinks;
use super::prediction::Prediction;
use crate::browser::prefers_reduced_motion;
use crate::ui::prelude::*;
use crate::ui::screens::stage::{BareStage, RoundGuess};
use classroom::lesson::{LessonQuestion, Step, introduction};
use explain::analysis::Story;
use explain::analysis::ballots::column_of;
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
    let experiment @ Experiment { counted, is_changed, .. } = Experiment::start(step, vote, counted);
    // `members` says how many voters of each column the reader has picked.
    let (player, members) = (RwSignal::new(Player::default()), RwSignal::new(Vec::new()));
    // Where the reader picks each winner, that is the one thing to do until the last round is paid.
    let is_guessing = Memo::new(move |_| {
        step.is_quiz()
            && !is_changed.get()
            && player.read().moment().rounds_paid() < counted.read().explanation.story.rounds.len()
    });
    let guess = move || {
        (step.is_quiz() && !is_changed.get()).then(|| view! { <RoundGuess counted=counted.get() player /> })
    };
    let claim =
        move || (step == Step::Guarantee).then(|| view! { <ClaimVerdict counted=counted.get() members /> });
    view! {
        <div class="bench">
            <p class="lead">{introduction}</p>
            <Picture experiment player members />
            <div class="beside">
                {guess} {question.map(|question| view! { <Prediction question experiment /> })}
                <Show when=move || step != Step::Majority && !is_guessing.get()>
                    <Controls experiment />
                </Show> <div aria-live="polite">{claim}</div> <OnwardLinks step />
            </div>
        </div>
    }
}

#[component]
fn Picture(experiment: Experiment, player: RwSignal<Player>, members: RwSignal<Vec<u32>>) -> impl IntoView {
    let Experiment { step, vote, counted, is_changed, answers, .. } = experiment;
    if step == Step::Majority {
        return view! { <ColourSplit experiment /> }.into_any();
    }
    let (rows, column_ballots) =
        (vote.read_untracked().draft().projects.len().min(9), StoredValue::new(Vec::new()));
    let picture = move || {
        let (counted, is_changed) = (counted.get(), is_changed.get_untracked());
        let (narrator @ Narrator { count, story, .. }, is_answered) =
            (counted.narrator(), answers.get_untracked() > 0);
        player.update(|player| cue(player, step, story, is_changed, is_answered));
        let ballots = Vec::from_iter((0..story.columns.len()).map(|column| ballot(narrator, column)));
        members.update(|members| *members = carry_over(members, &column_ballots.read_value(), &ballots));
        column_ballots.set_value(ballots);
        let own = column_of(count, story, &vote.read_untracked().draft().rows[0].choices);
        let names = |name: String| {
            (0..story.columns.len()).map(move |at| Vec::from_iter((Some(at) == own).then(|| name.clone())))
        };
        let voter_names = step.first_voter().into_iter().flat_map(names).collect();
        // The prices are what the question asks for, so they show only once it is answered.
        let (is_quiz, group) = (!is_changed && !is_answered, (step == Step::Guarantee).then_some(members));
        view! { <BareStage counted=counted.clone() player is_quiz group voter_names /> }
    };
    view! {
        <div class="picture tall" style=format!("--rows:{rows}")>
            {picture}
        </div>
    }
    .into_any()
}

/// A step opens just before what it asks about. An answer plays that, and a change shows its effect at once.
fn cue(player: &mut Player, step: Step, story: &Story, is_changed: bool, is_answered: bool) {
    (player.steps, player.pauses) = (prefers_reduced_motion(), step.is_quiz() && !is_changed);
    let last_scene = last_scene(story);
    player.open(story);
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
