//! Taking a ballot out, and putting it back.

use super::stored::use_class;
use crate::ui::prelude::*;
use classroom::class::CastBallot;

#[component]
pub fn RemoveBallots() -> impl IntoView {
    let stored = use_class();
    let numbers = move || {
        let mut numbers = Vec::from_iter(stored.class.read().ballots.iter().map(|cast| cast.number));
        numbers.sort_unstable();
        numbers
    };
    let button = move |number: u32| {
        let label = say!("class-remove", number);
        view! {
            <button type="button" aria-label=label on:click=move |_| stored.remove_ballot(number)>
                {number}
                " ×"
            </button>
        }
    };
    view! {
        <div hidden=move || !stored.has_ballots()>
            <Details summary=say!("class-list")>
                <div class="actions">{move || numbers().into_iter().map(button).collect_view()}</div>
            </Details>
        </div>
        <Removed />
    }
}

/// The last ballot that was taken out, with the way to put it back.
#[component]
pub fn Removed() -> impl IntoView {
    let (store, stored) = (use_store(), use_class());
    let undo = move |cast: CastBallot| {
        let on_press = move || stored.put_back(&cast).unwrap_or_else(|cause| store.show_error(cause));
        view! {
            <p>
                {say!("class-removed", count = stored.removed.read().len())} " "
                <Button class="quiet" label=say!("class-put-back") on_press />
            </p>
        }
    };
    view! { <div role="status">{move || stored.removed.get().pop().map(undo)}</div> }
}
