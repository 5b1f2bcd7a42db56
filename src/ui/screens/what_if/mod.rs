//! Changes to a copy of the election, beside what really happened or else beside its count.

use super::results::ResultFrame;
use crate::ui::prelude::*;
use explain::analysis::Scenario;
use explain::narration::page::what_if;
use protocol::WhatIf;

mod form;
mod outcome;

use form::ScenarioForm;
use outcome::ChangedOutcome;

#[component]
pub fn WhatIfScreen() -> impl IntoView {
    view! { <ResultFrame children=|counted| view! { <WhatIfPage counted /> } /> }
}

#[component]
fn WhatIfPage(counted: Arc<Counted>) -> impl IntoView {
    let (store, options) = (use_store(), what_if::baseline(counted.narrator()).options);
    let rules = StoredValue::new(Settings::from(options.clone()));
    let changes = Memo::new(move |_| differences(store.scenario.get(), &store.draft.read_untracked()));
    let query = use_query(move || {
        let scenario = changes.get()?;
        Some(WhatIf { draft: store.peek(Session::draft_to_count), options: options.clone(), scenario })
    });
    // Someone who comes with a question sees its answer before the form. It then stays put as they type.
    let was_asked = changes.read_untracked().is_some();
    let about = what_if::baseline(counted.narrator()).about;
    // The boxes hold text that the scenario does not, so undoing makes the form anew.
    let undone = Trigger::new();
    let form = {
        let counted = counted.clone();
        move || {
            undone.track();
            view! { <ScenarioForm counted=counted.clone() /> }
        }
    };
    let undo = move || {
        store.dispatch(Input::SetScenario(Scenario::default()));
        undone.notify();
    };
    view! {
        <div class="sheet what-if" class:answer-first=was_asked>
            <div class="prose">
                <h1>{say!("what-if-heading")}</h1>
                <p>{about}</p>
                {form}
            </div>
            <div class="card prose" aria-live="polite">
                <Show when=move || changes.read().is_none()>
                    <p class="aside">{say!("what-if-waiting")}</p>
                </Show>
                <Answered query label=say!("progress-counting") let:changed>
                    <ChangedOutcome counted=counted.clone() changed />
                    <div class="actions">
                        <Button label=say!("what-if-reset") on_press=undo />
                        <Button
                            class="quiet"
                            label=say!("what-if-open")
                            on_press=move || open_copy(store, rules.get_value())
                        />
                    </div>
                </Answered>
            </div>
        </div>
    }
}

/// Only what differs from the real election, so that typing the real figure starts no count.
fn differences(mut scenario: Scenario, real: &Draft) -> Option<Scenario> {
    scenario.budget.take_if(|budget| Some(*budget) == real.budget);
    scenario.costs.retain(|&project, cost| real.projects[project].cost.written() != *cost);
    scenario.supporters.retain(|_, voters| *voters > 0);
    Some(scenario).filter(|scenario| *scenario != Scenario::default())
}

/// Opens the changed election as one of the user's own.
fn open_copy(store: Store, unchanged: Settings) {
    let (scenario, real) = (store.scenario.get_untracked(), store.peek(Session::in_view));
    let settings = scenario.settings.clone().unwrap_or(unchanged);
    let changed = scenario.applied_under(real.draft(), &settings.regulation);
    let draft = Draft { title: say!("what-if-title", title = store.title()), ..changed };
    let vote = Vote::of_election(draft, settings).with_seats(real.seats);
    store.dispatch(Input::Create { vote, digest: String::new(), screen: Some(Screen::Count) });
}
