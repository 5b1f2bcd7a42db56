//! Back, Play, Next and the speed.

use super::context::use_stage;
use super::keys;
use super::timeline::Timeline;
use crate::ui::prelude::*;
use explain::animation::Player;
use explain::narration::page::caption::caption;

const SPEEDS: [&str; 4] = ["0.5", "1", "2", "4"];

#[component]
pub fn Controls() -> impl IntoView {
    let stage = use_stage();
    let (player, last) = (stage.player, stage.last_scene());
    keys::listen();
    Effect::new(move || {
        let words = stage.narrate(|narrator| caption(narrator, stage.scene.get()).words());
        player.write_untracked().words = words;
    });
    let is_playing = Memo::new(move |_| player.read().is_playing());
    let is_at = move |scene: usize| move || aria_bool(stage.scene.get() == scene);
    let press = move |action: fn(&mut Player)| {
        move |_: MouseEvent| {
            player.update(action);
            bring_board_into_view();
        }
    };
    view! {
        <div class="controls">
            <button type="button" class="back" aria-disabled=is_at(0) on:click=press(Player::back)>
                {say!("back")}
            </button>
            <button
                type="button"
                class="primary play"
                class:pause=is_playing
                on:click=press(Player::play_or_pause)
            >
                {move || if is_playing.get() { say!("pause") } else { say!("play") }}
            </button>
            <button type="button" class="next" aria-disabled=is_at(last) on:click=press(Player::next)>
                {say!("next")}
            </button>
            <Timeline />
            <SpeedDropdown />
        </div>
    }
}

#[component]
fn SpeedDropdown() -> impl IntoView {
    let player = use_stage().player;
    let choices = SPEEDS.map(|speed| (speed.to_owned(), format!("{}×", language().number(speed)))).into();
    let chosen = Memo::new(move |_| player.read().speed.to_string());
    let on_choose = move |speed: String| player.write().speed = speed.parse().unwrap_or(1.0);
    view! { <Dropdown label=say!("speed") choices chosen on_choose /> }
}

/// On a short screen, scrolls the header away, but never the caption.
pub fn bring_board_into_view() {
    let edges = |selector| Some(document().query_selector(selector).ok()??.get_bounding_client_rect());
    if let [Some(words), Some(board), Some(controls)] = [".words", ".board", ".controls"].map(edges) {
        window()
            .scroll_by_with_x_and_y(0.0, (board.bottom() - controls.top()).min(words.top() - 4.0).max(0.0));
    }
}
