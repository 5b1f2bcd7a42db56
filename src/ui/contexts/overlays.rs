//! What lies over a screen or takes its place for a while: dialogs, the menu and projector mode.

use gloo::events::EventListener;
use gloo::utils::document_element;

use crate::ui::prelude::*;

#[derive(Clone, Copy)]
pub struct Overlays {
    pub shows_rules: RwSignal<bool>,
    pub shows_share: RwSignal<bool>,
    pub shows_menu: RwSignal<bool>,
    pub is_projected: RwSignal<bool>,
    /// How many parts of the app are being fetched. Each shows a progress bar meanwhile.
    pub parts_loading: RwSignal<u32>,
}

impl Overlays {
    pub(super) fn new() -> Self {
        let [shows_rules, shows_share, shows_menu, is_projected] = [false; 4].map(RwSignal::new);
        Effect::new(move || {
            _ = document_element().class_list().toggle_with_force("projector", is_projected.get())
        });
        // Leaving the full screen, as Escape does, also leaves projector mode.
        EventListener::new(&document(), "fullscreenchange", move |_| {
            is_projected.set(document().fullscreen_element().is_some())
        })
        .forget();
        Self { shows_rules, shows_share, shows_menu, is_projected, parts_loading: RwSignal::new(0) }
    }

    pub(super) fn close_all(self) {
        [self.shows_rules, self.shows_share, self.shows_menu].iter().for_each(|is_shown| is_shown.set(false));
    }
}
