//! The slider or the choice that changes a step's election.

use super::Experiment;
use crate::ui::prelude::*;
use classroom::lesson::{Parameter, parameter};

#[component]
pub fn Controls(experiment: Experiment) -> impl IntoView {
    let Experiment { step, vote, .. } = experiment;
    view! {
        <section class="card knobs">
            <p>{step.invitation()}</p>
            <ParameterField vote parameter=parameter(step) />
            <Show when=move || !experiment.is_as_asked() && experiment.is_changed.get()>
                <Button class="quiet" label=say!("learn-reset") on_press=move || experiment.reset() />
            </Show>
        </section>
    }
}

/// Radio buttons for a parameter whose values have names, and a slider for any other.
#[component]
fn ParameterField(vote: RwSignal<Vote>, parameter: Parameter) -> impl IntoView {
    let label = Memo::new(move |_| parameter.label(&vote.read()));
    let value = Memo::new(move |_| parameter.value(&vote.read()));
    let set = move |value: u32| vote.update(|vote| parameter.set(vote, value));
    let names = parameter.choices();
    if names.is_empty() {
        let range = parameter.range(&vote.read_untracked());
        return view! { <Slider label range step=1 value on_input=set /> }.into_any();
    }
    let choice = |(at, name): (u32, String)| {
        let is_chosen = move || value.get() == at;
        view! {
            <label class="check">
                <input type="radio" name="choice" prop:checked=is_chosen on:change=move |_| set(at) />
                {name}
            </label>
        }
    };
    view! {
        <fieldset class="choices">
            <legend>{label}</legend>
            {(0..).zip(names).map(choice).collect_view()}
        </fieldset>
    }
    .into_any()
}
