//! What would have made a loser win, with a way to try each change.

use crate::ui::prelude::*;
use explain::analysis::{Rescue, Scenario, keenest_support};
use explain::narration;
use protocol::FindRescue;

#[component]
pub fn Rescues(counted: Arc<Counted>, project: ProjectIndex) -> impl IntoView {
    view! {
        <h2>{narration::project::rescue_heading(counted.narrator())}</h2>
        <WithBallots>
            <Search counted=counted.clone() project />
        </WithBallots>
    }
}

/// What would have made a real loser win, under the rule that decided.
#[component]
pub fn RealWays(counted: Arc<Counted>, project: ProjectIndex) -> impl IntoView {
    let ways = narration::real::ways_to_win(counted.narrator(), project).into_iter();
    view! {
        <div class="actions">
            {ways.map(|(label, scenario)| view! { <TryButton label scenario /> }).collect_view()}
        </div>
    }
}

#[component]
fn TryButton(label: String, scenario: Scenario) -> impl IntoView {
    let store = use_store();
    let on_press = move || {
        store.dispatch(Input::SetScenario(scenario.clone()));
        store.go(Screen::WhatIf.at(""));
    };
    view! { <Button label on_press /> }
}

#[component]
fn Search(counted: Arc<Counted>, project: ProjectIndex) -> impl IntoView {
    let draft = use_store().peek(Session::draft_to_count);
    let points = keenest_support(&draft);
    let question = FindRescue { draft, transcript: counted.transcript.clone(), project };
    let query = use_query(move || Some(question.clone()));
    let list = move |rescue: Rescue| {
        let ways = narration::project::rescue(counted.narrator(), project, &rescue, points);
        let ways = ways.into_iter().map(|(text, scenario)| view! { <WayToWin text scenario /> });
        view! {
            <ul class="rescues">{ways.collect_view()}</ul>
            <p class="aside">{say!("rescue-about")}</p>
        }
    };
    view! { <Answered query label=say!("rescue-working") children=list /> }
}

#[component]
fn WayToWin(
    text: String,
    /// The change that shows it to be true.
    scenario: Option<Scenario>,
) -> impl IntoView {
    let attempt = scenario.map(|scenario| view! { <TryButton label=say!("rescue-try") scenario /> });
    view! {
        <li>
            <p>{text}</p>
            {attempt}
        </li>
    }
}
