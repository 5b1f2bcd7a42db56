//! What would have made a loser win, with a way to try each change.

use crate::ui::prelude::*;
use explain::analysis::{Rescue, Scenario, keenest_support};
use explain::narration;
use protocol::FindRescue;

#[component]
pub fn Rescues(counted: Arc<Counted>, project: ProjectIndex) -> impl IntoView {
    let draft = use_store().peek(Session::draft_to_count);
    let points = keenest_support(&draft);
    let question = FindRescue { draft, transcript: counted.transcript.clone(), project };
    let query = use_query(move || Some(question.clone()));
    let heading = narration::project::rescue_heading(counted.narrator());
    let list = move |rescue: Rescue| {
        let ways = narration::project::rescue(counted.narrator(), project, &rescue, points);
        let ways = ways.into_iter().map(|(text, scenario)| view! { <WayToWin text scenario /> });
        view! {
            <ul class="rescues">{ways.collect_view()}</ul>
            <p class="aside">{say!("rescue-about")}</p>
        }
    };
    view! {
        <h2>{heading}</h2>
        <Answered query label=say!("rescue-working") children=list />
    }
}

#[component]
fn WayToWin(
    text: String,
    /// The change that shows it to be true.
    scenario: Option<Scenario>,
) -> impl IntoView {
    let store = use_store();
    let attempt = scenario.map(|scenario| {
        let on_press = move || {
            store.dispatch(Input::SetScenario(scenario.clone()));
            store.go(Screen::WhatIf.at(""));
        };
        view! { <Button label=say!("rescue-try") on_press /> }
    });
    view! {
        <li>
            <p>{text}</p>
            {attempt}
        </li>
    }
}
