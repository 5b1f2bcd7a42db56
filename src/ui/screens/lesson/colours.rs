//! The first step's picture: the voters as a crowd with a line to drag through it, and each rule's winners under it.

use super::Experiment;
use crate::ui::prelude::*;
use classroom::lesson::{Parameter, colour_split};
use explain::analysis::Summary;
use explain::narration::outcome::source_name;

#[component]
pub fn ColourSplit(experiment: Experiment) -> impl IntoView {
    let Experiment { vote, counted, .. } = experiment;
    let red = Memo::new(move |_| Parameter::Split.value(&vote.read()));
    let voters = counted.read_untracked().explanation.voters;
    let heading = move || Parameter::Split.label(&vote.read());
    let voter = |at: u32| view! { <i class:red=move || { at < red.get() }></i> };
    let drag = move |event| {
        if let Ok(red) = event_target_value(&event).parse() {
            vote.update(|vote| Parameter::Split.set(vote, red));
        }
    };
    let outcomes = move || {
        let counted = counted.get();
        let narrator @ Narrator { count, .. } = counted.narrator();
        let winners = |outcome: &Summary| {
            let [red, blue] = colour_split(narrator, outcome);
            view! { <WinnerBlocks rule=source_name(outcome.source, &count.options) red blue /> }
        };
        count.outcomes.iter().rev().map(winners).collect_view()
    };
    view! {
        <div class="picture colours">
            <label>
                {heading}
                <span class="throng">
                    {(0..voters).map(voter).collect_view()}
                    <input type="range" min=1 max=voters - 1 prop:value=red on:input=drag />
                </span>
            </label>
            <div aria-live="polite">{outcomes}</div>
        </div>
    }
}

#[component]
fn WinnerBlocks(rule: String, red: usize, blue: usize) -> impl IntoView {
    let block = |at: usize| view! { <i class:red=at < red></i> };
    view! {
        <p>
            {say!("door-winners", rule, red, blue)} <span class="blocks" aria-hidden="true">
                {(0..red + blue).map(block).collect_view()}
            </span>
        </p>
    }
}
