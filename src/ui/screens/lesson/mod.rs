//! The lesson: each step is one picture, one thing to do and one question.

use crate::ui::prelude::*;
use classroom::lesson::{self, Step};
use explain::narration::CountedVote;
use protocol::CountVote;

mod bench;
mod colours;
mod controls;
mod experiment;
mod group;
mod navigation;
mod prediction;

use bench::Bench;
use experiment::Experiment;
use navigation::{StepLinks, use_clicker};

#[component]
pub fn LessonScreen() -> impl IntoView {
    let store = use_store();
    let step = Memo::new(move |_| Step::at(&store.detail.read()));
    move || view! { <StepPage step=step.get() /> }
}

#[component]
fn StepPage(step: Step) -> impl IntoView {
    use_clicker(step);
    view! {
        <div class="sheet lesson">
            <div class="steps">
                <h1>{step.title()}</h1>
                <p class="aside">{say!("learn-place", step = step.place() + 1, steps = Step::ALL.len())}</p>
                <StepLinks current=step />
                <ProjectorButton />
            </div>
            <CountedStep step introduced=lesson::election(step) />
        </div>
        <p class="sheet actions teachers">
            {say!("learn-teachers")}
            {[Screen::Teach, Screen::Class, Screen::Sandbox]
                .map(|to| view! { <ScreenLink label=say!("screen", screen = to.keyword()) to /> })}
        </p>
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
