//! An example's introduction. Once the count has begun, its place goes to a hint.

use super::context::use_stage;
use crate::ui::prelude::*;
use formats::examples::Example;
use model::election::Rule;
use state::Origin;

#[component]
pub fn Welcome() -> impl IntoView {
    let (stage, playback, example) = (use_stage(), use_playback(), use_store().select(example_to_introduce));
    let has_begun = move || stage.scene.get() > 0;
    move || {
        let is_crowded =
            playback.shows_maths.get() || stage.is_quiz.get() || playback.watched.read().is_some();
        let example = example.get().filter(|_| !is_crowded)?;
        let lesson = (example == Example::First)
            .then(|| view! { <ScreenLink label=say!("example-learn") to=Screen::Learn /> });
        Some(view! {
            <div class="front" class:begun=has_begun>
                <div class="welcome" class:begun=has_begun>
                    <p>{say!("example-welcome", example = example.keyword())} " " {lesson}</p>
                    <p>{say!("example-hint", of = stage.of())}</p>
                </div>
                {(example == Example::First).then(WaysIn)}
            </div>
        })
    }
}

/// A first visit lands on Example 1, so it has the ways to everything else.
#[component]
fn WaysIn() -> impl IntoView {
    view! {
        <nav class="ways-in" aria-label=say!("door-label")>
            <ScreenLink class="button" label=say!("door-cities") to=Screen::Cities />
            <ScreenLink class="button" label=say!("door-class") to=Screen::Class />
            <ScreenLink class="button" label=say!("door-own") to=Screen::Run />
        </nav>
    }
}

/// The open example, while its introduction is still true. The first one's describes the default rule.
fn example_to_introduce(session: &Session) -> Option<Example> {
    let Origin::Example(example) = session.document.origin else { return None };
    let fits_rule = example != Example::First || session.options().rule == Rule::default();
    (fits_rule && !session.document.is_edited).then_some(example)
}
