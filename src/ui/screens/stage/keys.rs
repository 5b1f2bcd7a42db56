//! The keys that move the stage, wherever the focus is.

use super::context::use_stage;
use super::controls::bring_board_into_view;
use crate::ui::prelude::*;
use explain::animation::Player;

/// Listens until the component that called it is gone.
pub fn listen() {
    let (stage, is_projected) = (use_stage(), use_overlays().is_projected);
    let press = move |event: KeyboardEvent| {
        let is_in = |selector| is_within(&event, selector);
        let is_taken = event.default_prevented() || event.alt_key() || event.ctrl_key() || event.meta_key();
        if is_taken || is_in("dialog, select, input[type=text], input[type=radio], .slider, .table") {
            return;
        }
        let action: fn(&mut Player) = match event.key().as_str() {
            "ArrowRight" => Player::next,
            "ArrowLeft" => Player::back,
            // A presenter's clicker sends these.
            "PageDown" if is_projected.get_untracked() => Player::next,
            "PageUp" if is_projected.get_untracked() => Player::back,
            "F5" | "b" | "." if is_projected.get_untracked() => Player::play_or_pause,
            "ArrowUp" if is_in(".timeline") => Player::next,
            "ArrowDown" if is_in(".timeline") => Player::back,
            " " if !stage.is_inset && !is_in("button, input:not([type=range]), summary") => {
                Player::play_or_pause
            }
            "Escape" => return stage.followed.set(None),
            _ => return,
        };
        let before = stage.player.get_untracked();
        stage.player.update(action);
        // A lesson turns its page with a key that the stage had no use for.
        if !stage.is_inset || stage.player.get_untracked() != before {
            event.prevent_default();
            bring_board_into_view();
        }
    };
    on_window(ev::keydown, press);
}
