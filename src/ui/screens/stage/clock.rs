//! Moves the player on with each of the screen's frames, while it is moving.

use gloo::render::{AnimationFrame, request_animation_frame};

use crate::ui::prelude::*;
use explain::animation::Player;

/// A hidden tab gets no frames, and should not jump ahead when it is shown again.
const LONGEST_FRAME_SECONDS: f64 = 0.25;

type Booking = StoredValue<Option<AnimationFrame>, LocalStorage>;

/// Runs until the screen that called it is gone.
pub fn run(player: RwSignal<Player>) {
    let (booking, is_moving) = (StoredValue::new_local(None), Memo::new(move |_| player.read().is_moving()));
    Effect::new(move || {
        if is_moving.get() {
            book_frame(booking, player, None);
        }
    });
}

fn book_frame(booking: Booking, player: RwSignal<Player>, last_time: Option<f64>) {
    let frame = request_animation_frame(move |time| {
        if player.read_untracked().is_moving() {
            let seconds = last_time.map_or(0.0, |last_time| (time - last_time) / 1000.0);
            player.write().advance(seconds.min(LONGEST_FRAME_SECONDS));
            book_frame(booking, player, Some(time));
        }
    });
    booking.try_set_value(Some(frame));
}
