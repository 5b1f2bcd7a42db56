//! The words above the board, and the maths on request.

use super::context::use_stage;
use super::meter::Meter;
use crate::ui::prelude::*;
use explain::narration::page::caption::{Beat, caption};
use explain::narration::page::maths::maths;

/// The search for the longest caption looks at this many scenes.
const MOST_SCENES_MEASURED: usize = 150;

#[component]
pub fn Caption() -> impl IntoView {
    let (stage, shows_maths) = (use_stage(), use_playback().shows_maths);
    let current_beat = Memo::new(move |_| {
        let moment = stage.moment.get();
        moment.beat().filter(|_| moment.scene == stage.scene.get() && stage.is_round(moment.scene))
    });
    let is_over = move || !stage.is_inset && stage.scene.get() == stage.last_scene();
    view! {
        <div class="caption">
            <div class="words">
                <Words current_beat />
                <Spacers />
            </div>
            <Meter />
            <div class="tools">
                <Show when=is_over fallback=move || view! { <Beats current_beat /> }>
                    <ScreenLink class="to-results" label=say!("go-to-results") to=Screen::Results />
                </Show>
                <Toggle label=say!("show-maths") is_on=shows_maths />
            </div>
            <Show when=move || shows_maths.get()>
                <Maths />
            </Show>
        </div>
    }
}

#[component]
fn Words(current_beat: Memo<Option<Beat>>) -> impl IntoView {
    let stage = use_stage();
    let caption = Memo::new(move |_| stage.narrate(|narrator| caption(narrator, stage.scene.get())));
    let title = move || caption.read().heading.clone();
    let heading = match stage.is_inset {
        true => view! { <h2>{title}</h2> }.into_any(),
        false => view! { <h1 title=title>{title}</h1> }.into_any(),
    };
    let sentence = move |(beat, sentence): (Option<Beat>, String)| {
        let is_now = move || beat.is_some() && beat == current_beat.get();
        view! {
            <span class:now=is_now>{sentence}</span>
            " "
        }
    };
    let sentences = move || caption.get().sentences.into_iter().map(sentence).collect_view();
    view! {
        <div aria-live="polite" aria-atomic="true">
            {heading}
            <p class="sentences">{sentences}</p>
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
    let captions = Vec::from_iter(captions.map(|caption| (caption.text(), caption.heading)));
    let longest_text = captions.iter().max_by_key(|(text, _)| text.chars().count());
    let longest_whole = captions
        .iter()
        .max_by_key(|(text, heading)| text.chars().count() + 2 * heading.chars().count().min(60));
    let spacer = |(text, heading)| view! { <div class="room" data-heading=heading data-text=text></div> };
    longest_text.into_iter().chain(longest_whole).cloned().map(spacer).collect_view()
}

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
fn Maths() -> impl IntoView {
    let stage = use_stage();
    let lines = move || {
        let texts = stage.narrate(|narrator| maths(narrator, stage.scene.get()));
        view! { <Paragraphs texts /> }
    };
    view! { <div class="maths">{lines}</div> }
}
