//! "Show the maths": a scene told in full, and its arithmetic.

use super::context::use_stage;
use crate::ui::prelude::*;
use explain::narration::page::caption::{Beat, details};
use explain::narration::page::maths::maths;

#[component]
fn Beats(current_beat: Memo<Option<Beat>>) -> impl IntoView {
    let stage = use_stage();
    let is_idle = Memo::new(move |_| !stage.is_round(stage.scene.get()));
    let button = move |beat: Beat| {
        let name = match beat {
            Beat::Compare => say!("beat-compare"),
            Beat::Supporters => say!("beat-supporters"),
            Beat::Pay => say!("beat-pay"),
        };
        let is_current = move || aria_bool(current_beat.get() == Some(beat));
        let press = move |_| stage.player.write().show_beat(beat);
        view! {
            <button type="button" aria-pressed=is_current on:click=press>
                {name}
            </button>
        }
    };
    view! {
        <div class="beats" class:idle=is_idle role="group" aria-label=say!("beats-label")>
            {Beat::ALL.into_iter().map(button).collect_view()}
        </div>
    }
}

#[component]
pub fn Maths() -> impl IntoView {
    let stage = use_stage();
    let current_beat = Memo::new(move |_| {
        let moment = stage.moment.get();
        moment.beat().filter(|_| moment.scene == stage.scene.get() && stage.is_round(moment.scene))
    });
    let sentence = move |(beat, sentence): (Option<Beat>, String)| {
        let is_now = move || beat.is_some() && beat == current_beat.get();
        view! {
            <span class:now=is_now>{sentence}</span>
            " "
        }
    };
    let told = move || {
        let (all, texts) = stage
            .narrate(|narrator| (details(narrator, stage.scene.get()), maths(narrator, stage.scene.get())));
        view! {
            <p class="details">{all.into_iter().map(sentence).collect_view()}</p>
            <Paragraphs texts />
        }
    };
    (told, view! { <Beats current_beat /> })
}
