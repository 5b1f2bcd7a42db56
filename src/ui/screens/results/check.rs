//! "Check this count": the verifier, run on the transcript.

use crate::ui::prelude::*;
use verify::{Effort, Verdict};

#[component]
pub fn CheckSection(transcript: Arc<str>) -> impl IntoView {
    let store = use_store();
    let download = (!transcript.is_empty()).then(|| {
        let save = move || files::save("transcript.json", transcript.as_bytes());
        view! {
            <p class="aside">
                {say!("transcript-about")} " "
                <Button class="quiet" label=say!("transcript-save") on_press=save />
            </p>
        }
    });
    let check = match store.peek(Session::has_ballots) {
        true => view! {
            <p>{say!("check-about")}</p>
            <Verification />
        }
        .into_any(),
        false => {
            let on_press = move || store.dispatch(Action::RecountPublished);
            view! {
                <p>{say!("recount-about")}</p>
                <Button class="primary" label=say!("recount-ask") on_press />
            }
            .into_any()
        }
    };
    view! {
        <section id="check">
            <h2>{say!("check-heading")}</h2>
            {check}
            {download}
        </section>
    }
}

/// Whether "Recount it on my device" gave the published result.
#[component]
pub fn RecountNote() -> impl IntoView {
    let agrees = use_store().peek(Session::recount_agrees)?;
    let overview = use_store().peek(|session| Some(session.result.as_ref()?.overview().clone()))?;
    let limit = (overview.official.is_some() && overview.is_simulated()).then(|| say!("recount-official"));
    let (class, role, text) = match agrees {
        true => ("card passes", "status", say!("recount-agrees")),
        false => ("card fails", "alert", say!("recount-differs")),
    };
    Some(view! {
        <div class=class role=role>
            <p class="verdict">{text}</p>
            <Paragraphs texts=Vec::from_iter(limit) />
        </div>
    })
}

/// The button that starts the verifier, then its progress, then its verdict.
#[component]
pub fn Verification() -> impl IntoView {
    let store = use_store();
    let verdict = store.select(|session| session.verdict().cloned());
    let is_checking = store.select(|session| session.check_progress().is_some());
    let is_checking_all = store.select(|session| session.check_effort() == Some(Effort::EveryShare));
    let done = store.select(|session| session.check_progress().unwrap_or_default());
    let on_cancel = move || store.dispatch(Action::CancelCheck);
    let check = move || store.dispatch(Action::Verify(Effort::EveryShare));
    let check_part = move || store.dispatch(Action::Verify(Effort::Quick));
    let shown = move || match verdict.get() {
        _ if is_checking.get() => view! {
            <Working label=say!("progress-checking") done on_cancel />
            <Show when=move || is_checking_all.get()>
                <Button class="quiet" label=say!("check-part") on_press=check_part />
            </Show>
        }
        .into_any(),
        None => view! { <Button class="primary" label=say!("check-ask") on_press=check /> }.into_any(),
        Some(Ok(verdict)) => view! { <Findings verdict /> }.into_any(),
        Some(Err(fault)) => view! {
            <div class="card fails" role="alert">
                <p class="verdict">{say!("check-wrong")}</p>
                <p>{fault.to_string()}</p>
            </div>
        }
        .into_any(),
    };
    // Paper shows no progress, so it has the last findings, or says that there are none.
    let printed = move || match verdict.get() {
        None => view! { <p>{say!("check-unfinished")}</p> }.into_any(),
        Some(Ok(verdict)) if is_checking.get() => view! { <Findings verdict /> }.into_any(),
        Some(_) => ().into_any(),
    };
    view! {
        <div class="checked" aria-live="polite">
            {shown}
            <div class="printed">{printed}</div>
        </div>
    }
}

#[component]
fn Findings(verdict: Verdict) -> impl IntoView {
    let (store, Verdict { checked, unchecked, is_simulated }) = (use_store(), verdict);
    let heading = match unchecked {
        Some(_) => say!("verdict-partly"),
        None if is_simulated => say!("would-be-right"),
        None => say!("verdict-right"),
    };
    let passes = unchecked.is_none() && !is_simulated;
    let check_rest = move || store.dispatch(Action::Verify(Effort::EveryShare));
    let rest = unchecked.map(|unchecked| {
        view! {
            <p>{unchecked.to_string()}</p>
            <Button label=say!("check-rest") on_press=check_rest />
        }
    });
    view! {
        <div class="card" class:passes=passes class:unreal=is_simulated>
            <p class="verdict">{heading}</p>
            {is_simulated.then(|| view! { <p>{say!("would-check-about")}</p> })}
            <ul>{checked.iter().map(|line| view! { <li>{line.to_string()}</li> }).collect_view()}</ul>
            {rest}
        </div>
    }
}
