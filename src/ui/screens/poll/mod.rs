//! Where a pupil votes on their own phone, gets a code to hand in, and later sees their receipt.

use crate::browser::{local, random};
use crate::ui::prelude::*;
use classroom::class::{ClassResult, Poll, code};

mod form;
mod receipt;

pub use form::{PupilBallot, instructions, title};
use receipt::OwnReceipt;

#[component]
pub fn PollScreen() -> impl IntoView {
    let link = use_store().detail;
    let page = |link: &str| match ClassResult::from_link(link) {
        Some(result) => result.map(|result| view! { <OwnReceipt result /> }.into_any()),
        None => Poll::from_link(link).map(|poll| view! { <PhoneVote poll /> }.into_any()),
    };
    let show = move || match page(&link.get()) {
        Ok(page) => page,
        Err(cause) => view! {
            <h1>{say!("class-heading")}</h1>
            <Alert class="caution" text=cause.to_string() />
        }
        .into_any(),
    };
    view! { <div class="sheet prose">{show}</div> }
}

fn codes_name(poll: &Poll) -> String {
    format!("codes-{}", poll.id)
}

/// The earliest first. Where nothing lasting can be stored, the tab has them.
fn codes_on_this_phone(poll: &Poll) -> Vec<String> {
    let text = local::get(&codes_name(poll)).or_else(|| address::held(&codes_name(poll)));
    text.unwrap_or_default().lines().map(str::to_owned).collect()
}

/// The phone keeps its codes, so that a reload shows the same one and not a second ballot.
#[component]
fn PhoneVote(poll: Poll) -> impl IntoView {
    let (key, codes) = (codes_name(&poll), RwSignal::new(codes_on_this_phone(&poll)));
    let (is_voting, stored) =
        (RwSignal::new(codes.read_untracked().is_empty()), StoredValue::new((poll, key)));
    let on_cast = move |marks, _| {
        let (poll, key) = stored.get_value();
        codes.write().push(code::write(&poll, &marks, random()));
        let text = codes.read_untracked().join("\n");
        let _ = local::set(&key, &text) || address::hand_over(&key, Some(&text));
        is_voting.set(false);
        Ok(())
    };
    let done = move || view! { <BallotCode codes=codes.get_untracked() is_voting /> };
    view! {
        <Show when=move || is_voting.get() fallback=done>
            <PupilBallot poll=stored.get_value().0 on_cast />
        </Show>
    }
}

#[component]
fn BallotCode(codes: Vec<String>, is_voting: RwSignal<bool>) -> impl IntoView {
    let (latest, earlier) = codes.split_last()?;
    let earlier = (!earlier.is_empty()).then(|| say!("code-earlier", codes = earlier.join(", ")));
    Some(view! {
        <div class="prose booth done" tabindex="-1">
            <h1>{say!("code-heading")}</h1>
            <p class="code">{latest.clone()}</p>
            <QrCode text=latest.clone() label=say!("code-qr") />
            <p>{say!("code-about")}</p>
            <Details summary=say!("code-shared-phone")>
                <Button label=say!("code-another") on_press=move || is_voting.set(true) />
                {earlier.map(|earlier| view! { <p class="aside">{earlier}</p> })}
            </Details>
        </div>
    })
}
