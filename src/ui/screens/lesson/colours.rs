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
    let heading = move || {
        say!("majority-row", rule = say!("accounts-voters"), red = red.get(), blue = voters - red.get())
    };
    let voter = |at: u32| view! { <span class:red=move || { at < red.get() }></span> };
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
    // Each colour has a shape too, so that colour is not the only cue.
    let blocks = (0..red + blue).map(|at| if at < red { ("red", "●") } else { ("blue", "■") });
    let blocks = blocks.map(|(class, shape)| view! { <span class=class>{shape}</span> });
    view! {
        <p>{say!("majority-row", rule, red, blue)}</p>
        <div class="blocks" aria-hidden="true">
            {blocks.collect_view()}
        </div>
    }
}
