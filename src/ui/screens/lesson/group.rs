//! What the group of voters that the reader has picked can claim.

use crate::ui::prelude::*;
use classroom::lesson::claim::claim;

/// `members` says how many voters of each column are in the group.
#[component]
pub fn ClaimVerdict(counted: Arc<Counted>, members: RwSignal<Vec<u32>>) -> impl IntoView {
    move || {
        let narrator = counted.narrator();
        let claim = claim(narrator, &members.read())?;
        let [holds, could, got, verdict] = claim.sentences(narrator);
        Some(view! {
            <p class="judged" class:right=claim.is_met(narrator)>
                {[holds, could, got].join(" ")}
                " "
                <strong>{verdict}</strong>
            </p>
        })
    }
}
