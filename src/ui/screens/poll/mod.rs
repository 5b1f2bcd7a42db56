//! Where a voter votes on their own device, hands the ballot in, and later sees their receipt.

use crate::browser::local;
use crate::ui::prelude::*;
use polling::{Invitation, Receipts};

mod form;
mod handing_in;
mod receipt;
mod secret_line;

pub use form::{AboutIdea, VoterBallot, forget_marks, instructions, title};
use handing_in::OwnVote;
pub use receipt::ReceiptDesk;
pub use secret_line::{SecretLine, use_countdown};

#[component]
pub fn PollScreen() -> impl IntoView {
    let store = use_store();
    // An earlier release kept every code that was made on a phone, for whoever came next to see.
    local::starting_with("codes-").keys().for_each(|name| _ = local::remove(name));
    let page = move |link: &str| match Receipts::from_link(link) {
        Some(receipts) => receipts.map(|receipts| {
            handing_in::forget(&receipts.poll);
            view! { <ReceiptDesk receipts /> }.into_any()
        }),
        None => Invitation::from_link(link).map(|(invitation, shared, ticket)| {
            if shared == link {
                return view! { <OwnVote invitation /> }.into_any();
            }
            // The ticket leaves the address, where the device's next user could find it.
            handing_in::begin(&invitation.poll, ticket);
            let shared = shared.to_owned();
            spawn_local(async move { store.dispatch(Input::SetDetail(shared)) });
            ().into_any()
        }),
    };
    let show = move || {
        let link = store.detail.get();
        untrack(|| page(&link)).unwrap_or_else(|cause| {
            view! {
                <h1>{say!("screen", screen = "vote")}</h1>
                <Alert class="caution" text=cause.to_string() />
            }
            .into_any()
        })
    };
    view! { <div class="sheet prose">{show}</div> }
}
