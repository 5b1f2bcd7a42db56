//! Keeps the stage's place in the address, so that a reload or a copied address opens it there.

use std::time::Duration;

use crate::ui::prelude::*;

/// Safari refuses a page that changes its address too often, as a drag along a city's timeline would.
const MOST_IN_A_BURST: u32 = 25;
const BURST: Duration = Duration::from_secs(15);
const PAUSE: Duration = Duration::from_millis(700);

pub fn follow_the_stage() {
    let (store, playback, recent) = (use_store(), use_playback(), StoredValue::new(0));
    let place = Memo::new(move |_| playback.place());
    Effect::new(move || {
        follow(store.detail);
        let place = place.get();
        let write = move || store.dispatch(Input::SetPlace(place));
        if store.peek_tab(|tab| tab.detail == place.to_detail()) {
            return;
        }
        if recent.get_value() < MOST_IN_A_BURST {
            *recent.write_value() += 1;
            set_timeout(move || _ = recent.try_update_value(|recent| *recent -= 1), BURST);
            write();
        } else if let Ok(timer) = set_timeout_with_handle(write, PAUSE) {
            on_cleanup(move || timer.clear());
        }
    });
}
