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
        Some(view! {
            <div class="welcome" class:begun=has_begun>
                <p>{say!("example-welcome", example = example.keyword())}</p>
                <p>{say!("example-hint", of = stage.of())}</p>
            </div>
        })
    }
}

/// The open example, while its introduction is still true. The first one's describes the default rule.
fn example_to_introduce(session: &Session) -> Option<Example> {
    let Origin::Example(example) = session.document.origin else { return None };
    let fits_rule = example != Example::First || session.options().rule == Rule::default();
    (fits_rule && !session.document.is_edited).then_some(example)
}
