//! Voting by phone: a QR code out, and the pupils' codes in.

use super::removal::Removed;
use super::scanner::Scanner;
use super::stored::{StoredClass, use_class};
use crate::browser::random;
use crate::ui::prelude::*;
use crate::ui::screens::poll::title;
use classroom::class::{Poll, code};

const MOST_OUTCOMES_SHOWN: usize = 40;

/// Each code that was offered, the latest first, with its ballot's number or why it was refused.
type Outcomes = RwSignal<Vec<(String, Result<u32, Message>)>>;

fn codes_in(stored: StoredClass, text: &str) -> Vec<String> {
    stored
        .class
        .with_untracked(|class| class.poll.as_ref().map(|poll| code::find(poll, text)).unwrap_or_default())
}

/// Tells whether all the codes were taken.
fn add_codes(stored: StoredClass, outcomes: Outcomes, text: &str, even_if_known: bool) -> bool {
    let add = |code: String| {
        (excerpt(&code, 60), stored.change(|class| class.add_code(&code, even_if_known, random())))
    };
    let new: Vec<_> = codes_in(stored, text).into_iter().map(add).collect();
    let are_taken = new.iter().all(|(_, outcome)| outcome.is_ok());
    outcomes.update(|outcomes| {
        // A slip is one letter from a code, so it must not stay on the projector once the code is in.
        let is_mended = are_taken
            && new.len() == 1
            && outcomes.first().is_some_and(|(code, outcome)| outcome.is_err() && is_like(code, &new[0].0));
        outcomes.drain(..usize::from(is_mended));
        outcomes.retain(|(code, outcome)| outcome.is_ok() || new.iter().all(|(other, _)| other != code));
        let shown = new.len().max(MOST_OUTCOMES_SHOWN);
        outcomes.splice(0..0, new);
        outcomes.truncate(shown);
    });
    are_taken
}

/// Whether they start or end alike.
fn is_like(one: &str, other: &str) -> bool {
    let [one, other] = [one, other].map(|code| {
        Vec::from_iter(code.chars().filter(char::is_ascii_alphanumeric).map(|c| c.to_ascii_uppercase()))
    });
    one.first_chunk::<4>() == other.first_chunk() || one.last_chunk::<4>() == other.last_chunk()
}

#[component]
pub fn Phones(poll: Poll) -> impl IntoView {
    let link = address::site() + &Screen::Poll.at(poll.to_link()).hash();
    let too_long = || view! { <p class="caution">{say!("phones-too-long")}</p> };
    view! {
        <h1>{title(&poll)}</h1>
        <div class="phones">
            <section class="prose">
                <h2>{say!("phones-scan")}</h2>
                <QrCode text=link.clone() label=say!("phones-qr") fallback=too_long />
                <p>
                    <a href=link target="_blank">
                        {say!("phones-link")}
                    </a>
                </p>
                {address::is_local().then(|| view! { <p class="aside">{say!("phones-local")}</p> })}
            </section>
            <CodeEntry />
        </div>
    }
}

#[component]
fn CodeEntry() -> impl IntoView {
    let (stored, outcomes) = (use_class(), Outcomes::default());
    let (typed, is_scanning) = (RwSignal::new(String::new()), RwSignal::new(false));
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        let text = typed.get_untracked();
        // A single code with a slip stays, to be mended.
        if add_codes(stored, outcomes, &text, false) || codes_in(stored, &text).len() > 1 {
            typed.set(String::new());
        }
    };
    let paste = move |event: ClipboardEvent| {
        let text = pasted_text(&event);
        if codes_in(stored, &text).len() > 1 {
            event.prevent_default();
            add_codes(stored, outcomes, &text, false);
        }
    };
    let line = move |(code, outcome): (String, Result<u32, Message>)| {
        let cause = match outcome {
            // The class may be watching, and a code or a number would lead to its pupil's choices.
            Ok(number) => {
                let on_press = move || {
                    stored.remove_ballot(number);
                    outcomes.write().retain(|(_, other)| *other != Ok(number));
                };
                return view! {
                    <li class="came">
                        {say!("phones-taken")} " "
                        <Button class="quiet" label=say!("phones-take-back") on_press />
                    </li>
                }
                .into_any();
            }
            Err(cause) => cause,
        };
        let is_known = cause.id == "code-twice";
        let shown = if is_known { excerpt(&code, 2) } else { code.clone() };
        let on_press = move || {
            ignore_second_click();
            add_codes(stored, outcomes, &code, true);
            typed.set(String::new());
        };
        let anyway =
            is_known.then(|| view! { <Button class="quiet" label=say!("phones-anyway") on_press /> });
        view! { <li class="went">{say!("phones-line", code = shown, outcome = cause)} " " {anyway}</li> }
            .into_any()
    };
    let switch = move || if is_scanning.get() { say!("phones-camera-stop") } else { say!("phones-camera") };
    let on_code = move |code: &str| _ = add_codes(stored, outcomes, code, false);
    view! {
        <section class="prose">
            <h2>{say!("phones-take")}</h2>
            <form class="actions one-line" on:submit=submit>
                <label class="field">
                    <span>{say!("phones-codes")}</span>
                    <input
                        type="text"
                        autocomplete="off"
                        autocapitalize="characters"
                        spellcheck="false"
                        prop:value=typed
                        on:input=move |event| typed.set(event_target_value(&event))
                        on:paste=paste
                    />
                </label>
                <button class="primary">{say!("phones-add")}</button>
            </form>
            <div>
                <button type="button" on:click=move |_| is_scanning.update(|is_on| *is_on = !*is_on)>
                    {switch}
                </button>
            </div>
            <Show when=move || is_scanning.get()>
                <Scanner on_code />
            </Show>
            <Removed />
            <ul class="outcomes" aria-live="polite">
                <For
                    each=move || outcomes.get()
                    key=|(code, outcome)| (code.clone(), outcome.clone().ok())
                    children=line
                />
            </ul>
        </section>
    }
}
