//! The limits that a vote set on its ballots, and whether the entered one keeps to them.

use crate::ui::prelude::*;
use explain::narration::page::limits;

#[component]
pub fn BallotLimits(draft: Arc<Draft>) -> impl IntoView {
    limits::stated(&draft).map(|stated| view! { <p class="limits">{stated}</p> })
}

#[component]
pub fn BallotBreach(
    draft: Arc<Draft>,
    #[prop(into)] choices: Signal<Choices>,
    /// Whether it was cast long ago, and may be only a part of the real one.
    #[prop(optional)]
    is_recalled: bool,
) -> impl IntoView {
    let check = if is_recalled { limits::excess } else { limits::breach };
    let breach = Memo::new(move |_| check(&draft, &choices.read()));
    view! {
        <div class="breach" role="status">
            {move || breach.get().map(|breach| view! { <p class="caution">{breach}</p> })}
        </div>
    }
}
