//! Picking any group of voters, and its claim.

use crate::ui::prelude::*;
use classroom::lesson::claim::claim;
use explain::analysis::Column;
use explain::narration::page::statement;

#[component]
pub fn GroupPicker(
    counted: Arc<Counted>,
    /// How many voters of each column are in the group.
    members: RwSignal<Vec<u32>>,
) -> impl IntoView {
    let narrator = counted.narrator();
    let slider = |(at, column): (usize, &Column)| {
        let (voters, ballot) = (column.voters, statement::ballot(narrator, at));
        let value = Signal::derive(move || members.read().get(at).copied().unwrap_or(0));
        let label =
            Signal::derive(move || say!("claim-members", members = value.get(), voters, ballot = &ballot));
        let on_input = move |picked| members.write()[at] = picked;
        view! { <Slider label range=0..=voters step=1 value on_input /> }
    };
    view! {
        <div class="fields">{narrator.story.columns.iter().enumerate().map(slider).collect_view()}</div>
        <ClaimVerdict counted=counted.clone() members />
    }
}

#[component]
fn ClaimVerdict(counted: Arc<Counted>, members: RwSignal<Vec<u32>>) -> impl IntoView {
    move || {
        let narrator = counted.narrator();
        let Some(claim) = claim(narrator, &members.read()) else {
            return view! { <p class="judged unasked">{say!("claim-pick")}</p> }.into_any();
        };
        let [holds, could, got, verdict] = claim.sentences(narrator);
        view! {
            <p class="judged" class:right=claim.is_met(narrator)>
                {[holds, could, got].join(" ")}
                " "
                <strong>{verdict}</strong>
            </p>
        }
        .into_any()
    }
}
