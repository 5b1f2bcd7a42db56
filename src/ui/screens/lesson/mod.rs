//! The lesson: each step is a picture to play with, a few words, and then a question.

use crate::ui::prelude::*;
use crate::ui::screens::sandbox::InsetSandbox;
use classroom::lesson::{self, Step};
use explain::narration::CountedVote;
use protocol::CountVote;

mod ballots;
mod bench;
mod colours;
mod controls;
mod experiment;
mod group;
mod navigation;
mod prediction;

use bench::Bench;
use experiment::Experiment;
use navigation::{OnwardLinks, StepLinks, use_clicker};

#[component]
pub fn LessonScreen() -> impl IntoView {
    let store = use_store();
    let step = Memo::new(move |_| Step::from_keyword(&store.detail.read()).unwrap_or_default());
    move || view! { <StepPage step=step.get() /> }
}

#[component]
fn StepPage(step: Step) -> impl IntoView {
    let body = match lesson::election(step) {
        Some(introduced) => view! { <CountedStep step introduced /> }.into_any(),
        None => view! {
            <p class="lead">{say!("sandbox-intro")}</p>
            <InsetSandbox />
        }
        .into_any(),
    };
    use_clicker(step);
    view! {
        <div class="sheet lesson">
            <div class="steps">
                <h1>{step.title()}</h1>
                <p class="aside">{say!("learn-place", step = step.place() + 1, steps = Step::ALL.len())}</p>
                <StepLinks current=step />
                <ProjectorButton />
            </div>
            {body}
            <OnwardLinks step />
        </div>
    }
}

#[component]
fn CountedStep(step: Step, introduced: Vote) -> impl IntoView {
    let [introduced_count, asked_count] = [introduced.clone(), lesson::asked(step, introduced.clone())]
        .map(|vote| use_query(move || Some(CountVote::of(&vote))));
    let body = move |asked: Arc<CountedVote>| {
        let QueryState::Done(Ok(counted)) = introduced_count.state.get() else { return None };
        let question = lesson::question(step, asked.pots[0].narrator());
        Some(view! { <Bench step vote=introduced.clone() counted=counted.pots[0].clone() question /> })
    };
    view! { <Answered query=asked_count label=say!("progress-counting") children=body /> }
}
