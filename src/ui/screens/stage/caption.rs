//! The words above the board, and the maths on request.

use super::context::use_stage;
use super::meter::Meter;
use crate::ui::lazy::Maths;
use crate::ui::prelude::*;
use explain::narration::page::caption::{before_raise, caption};

/// The search for the longest caption looks at this many scenes.
const MOST_SCENES_MEASURED: usize = 150;

#[component]
pub fn Caption() -> impl IntoView {
    let (stage, shows_maths) = (use_stage(), use_playback().shows_maths);
    let is_over = move || !stage.is_inset && stage.scene.get() == stage.last_scene();
    view! {
        <div class="caption">
            <div class="words">
                <Words />
                <Spacers />
            </div>
            <Meter />
            <div class="tools">
                <Show when=is_over>
                    <ScreenLink class="to-results" label=say!("go-to-results") to=Screen::Results />
                </Show>
                <Toggle label=say!("show-maths") is_on=shows_maths />
            </div>
            <Show when=move || shows_maths.get()>
                <div class="maths">
                    <Maths />
                </div>
            </Show>
        </div>
    }
}

#[component]
fn Words() -> impl IntoView {
    let stage = use_stage();
    let is_before_raise = Memo::new(move |_| stage.scene.get() == 0 && stage.moment.get().is_before_raise());
    let caption = Memo::new(move |_| {
        stage.narrate(|narrator| {
            if is_before_raise.get() { before_raise(narrator) } else { caption(narrator, stage.scene.get()) }
        })
    });
    let title = move || caption.read().heading.clone();
    let heading = match stage.is_inset {
        true => view! { <h2 title=title>{title}</h2> }.into_any(),
        false => view! { <h1 title=title>{title}</h1> }.into_any(),
    };
    view! {
        <div aria-live="polite" aria-atomic="true">
            {heading}
            <p class="sentences">{move || caption.read().sentence.clone()}</p>
        </div>
    }
}

/// Unseen copies of the longest captions, so that the board stays still from scene to scene.
#[component]
fn Spacers() -> impl IntoView {
    let stage = use_stage();
    let last = stage.last_scene();
    let scenes = (0..last.min(MOST_SCENES_MEASURED)).chain([last]);
    let captions = scenes.map(|scene| stage.narrate(|narrator| caption(narrator, scene)));
    let captions = Vec::from_iter(captions.map(|caption| (caption.sentence, caption.heading)));
    let longest_text = captions.iter().max_by_key(|(text, _)| text.chars().count());
    let longest_whole = captions
        .iter()
        .max_by_key(|(text, heading)| text.chars().count() + 2 * heading.chars().count().min(60));
    let spacer = |(text, heading)| view! { <div class="room" data-heading=heading data-text=text></div> };
    longest_text.into_iter().chain(longest_whole).cloned().map(spacer).collect_view()
}
