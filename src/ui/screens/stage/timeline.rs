//! The slider along the scenes, with a stop for each.

use super::context::use_stage;
use crate::ui::prelude::*;
use explain::analysis::timeline::round_at;
use explain::animation::Stage;
use explain::narration::page::board::timeline_stop;
use explain::narration::page::caption::caption;
use model::election::RoundIndex;

/// With more scenes than these, the timeline has no room for names, and then none for a dot each.
const MOST_NAMED_STOPS: usize = 13;
const MOST_STOPS: usize = 70;

#[component]
pub fn Timeline() -> impl IntoView {
    let stage = use_stage();
    let (player, last) = (stage.player, stage.last_scene());
    let time = Memo::new(move |_| player.read().time().max(0.0));
    let is_dense = last >= MOST_NAMED_STOPS;
    let done = move || format!("--done:{:.2}%", 100.0 * time.get() / last as f64);
    let heading = move || stage.narrate(|narrator| caption(narrator, stage.scene.get()).heading);
    let seek = move |event| {
        let width = event_target::<Element>(&event).client_width();
        player.write().scrub(event_target_value(&event).parse().unwrap_or(0.0), width.into());
    };
    view! {
        <div class="timeline" class:dense=is_dense style=done>
            <Stops time />
            <input
                type="range"
                min="0"
                max=last
                step="any"
                prop:value=time
                aria-label=say!("timeline")
                aria-valuetext=heading
                on:input=seek
            />
        </div>
    }
}

#[component]
fn Stops(time: Memo<f64>) -> impl IntoView {
    let stage = use_stage();
    let last = stage.last_scene();
    let is_end = move |scene: usize| scene == 0 || scene == last;
    let stop = move |scene: usize| {
        let (name, colour) = stage.draw(|stage| name_and_colour(stage, scene));
        let name = (last < MOST_NAMED_STOPS || is_end(scene)).then(|| excerpt(&name, 14));
        let style = format!("left:{:.3}%;--colour:{colour}", 100.0 * scene as f64 / last as f64);
        let is_passed = move || time.get() >= scene as f64;
        view! { <i style=style class:passed=is_passed data-name=name></i> }
    };
    let stops =
        move || (0..=last).filter(|&scene| last < MOST_STOPS || is_end(scene)).map(stop).collect_view();
    view! {
        <div class="stops" aria-hidden="true">
            {stops}
        </div>
    }
}

fn name_and_colour(stage: Stage, scene: usize) -> (String, String) {
    match round_at(stage.narrator.story, scene) {
        Some(_) => {
            let round = RoundIndex::new(scene - 1);
            (timeline_stop(stage.narrator, round, stage.is_quiz), stage.winner_colour(round).css())
        }
        None => {
            (if scene == 0 { say!("stop-start") } else { say!("stop-result") }, "var(--accent)".to_owned())
        }
    }
}
