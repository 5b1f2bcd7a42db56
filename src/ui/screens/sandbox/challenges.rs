//! What to do in the sandbox: its key, or the challenge in hand, and the links to the others.

use super::Sandbox;
use crate::ui::prelude::*;
use classroom::sandbox::Challenge;

fn address(challenge: Challenge) -> String {
    Screen::Sandbox.at(challenge.start().to_link()).hash()
}

#[component]
pub fn Goal(sandbox: Sandbox) -> impl IntoView {
    let challenge = Memo::new(move |_| sandbox.town.read().challenge);
    view! {
        {move || challenge.get().map(|challenge| view! { <ChallengeCard sandbox challenge /> })}
        <p id="town-how">{say!("town-how")}</p>
        <ul class="town-key aside">
            <li>
                <span class="dot" aria-hidden="true"></span>
                {say!("town-served")}
            </li>
            <li>
                <span class="dot hollow" aria-hidden="true"></span>
                {say!("town-unserved")}
            </li>
            <li>
                <span class="pin won" aria-hidden="true"></span>
                {say!("town-pin")}
            </li>
        </ul>
    }
}

/// It keeps its height when it is met, so that the map does not move under the hand.
#[component]
fn ChallengeCard(sandbox: Sandbox, challenge: Challenge) -> impl IntoView {
    let is_met = Memo::new(move |_| challenge.is_met(&sandbox.results.read()));
    let (keyword, next) = (challenge.keyword(), Challenge::ALL.iter().find(|&&other| other > challenge));
    let (onward, label) = match next {
        Some(&next) => (address(next), say!("challenge-next")),
        None => (Screen::Sandbox.hash(), say!("challenge-free")),
    };
    view! {
        <section class="challenge" class:met=is_met>
            <div class="task">
                <p>
                    <strong>{say!("challenge-goal", challenge = keyword)}</strong>
                </p>
                <Details summary=say!("challenge-hint-label")>
                    <p>{say!("challenge-hint", challenge = keyword)}</p>
                </Details>
            </div>
            <p class="lesson-learnt">
                <strong>{say!("challenge-met")}</strong>
                " "
                {say!("challenge-why", challenge = keyword)}
                " "
                <a href=onward>{label}</a>
            </p>
            <p class="unseen" role="status">
                {move || is_met.get().then(|| say!("challenge-met"))}
            </p>
        </section>
    }
}

#[component]
pub fn ChallengeLinks(sandbox: Sandbox) -> impl IntoView {
    let current = Memo::new(move |_| sandbox.town.read().challenge);
    let link = |&challenge: &Challenge| {
        let marker = move || (current.get() == Some(challenge)).then_some("true");
        view! {
            <a class="button" href=address(challenge) aria-current=marker>
                {say!("challenge-name", challenge = challenge.keyword())}
            </a>
        }
    };
    view! {
        <nav class="actions challenges" aria-label=say!("challenge-heading")>
            <h2>{say!("challenge-heading")}</h2>
            {Challenge::ALL.iter().map(link).collect_view()}
            {move || {
                current.get().map(|_| view! { <a href=Screen::Sandbox.hash()>{say!("challenge-free")}</a> })
            }}
        </nav>
    }
}
