//! Projector mode: the whole screen, large type, and nothing but the matter in hand.

use gloo::utils::document_element;

use crate::ui::prelude::*;

#[component]
pub fn ProjectorButton() -> impl IntoView {
    let overlays = use_overlays();
    let on_press = move || {
        overlays.is_projected.set(true);
        if document().fullscreen_enabled() {
            let _ = document_element().request_fullscreen();
        }
        focus_main();
    };
    view! { <Button class="quiet to-projector" label=say!("projector") on_press /> }
}

/// The only controls that projector mode adds.
#[component]
pub fn ProjectorTools() -> impl IntoView {
    let (store, overlays) = (use_store(), use_overlays());
    let leave = move || {
        overlays.is_projected.set(false);
        if document().fullscreen_element().is_some() {
            document().exit_fullscreen();
        }
    };
    view! {
        <Show when=move || overlays.is_projected.get()>
            <div class="projector-tools">
                <Show when=move || store.screen.get() == Screen::Count>
                    <QuizSwitch />
                </Show>
                <Button class="quiet" label=say!("projector-leave") on_press=leave />
            </div>
        </Show>
    }
}

#[component]
pub fn QuizSwitch() -> impl IntoView {
    let playback = use_playback();
    let on_change = move |is_quiz| {
        playback.is_quiz.set(is_quiz);
        playback.player.write().pauses = is_quiz;
    };
    view! { <Checkbox label=say!("projector-guess") is_on=playback.is_quiz on_change /> }
}
