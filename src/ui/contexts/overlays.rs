//! What lies over a screen or takes its place for a while: dialogs, the menu, projector mode and a station's lock.

use gloo::events::EventListener;
use gloo::utils::document_element;

use crate::browser::local;
use crate::ui::prelude::*;

const LOCK: &str = "lock";

#[derive(Clone, Copy)]
pub struct Overlays {
    pub shows_rules: RwSignal<bool>,
    pub shows_share: RwSignal<bool>,
    pub shows_menu: RwSignal<bool>,
    pub is_projected: RwSignal<bool>,
    /// While this device is locked as a polling station: what "Run a vote" needs to show it, and to unlock it.
    pub lock: RwSignal<Option<String>>,
    /// Files that were opened or dropped anywhere, and are for "Run a vote".
    pub run_files: RwSignal<Vec<web_sys::File>, LocalStorage>,
    /// Pictures of paper ballots that are still to be read, each with its vote's id.
    pub run_photos: RwSignal<Vec<(String, web_sys::File)>, LocalStorage>,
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
        let lock = RwSignal::new(local::get(LOCK));
        EventListener::new(&window(), "storage", move |_| lock.set(local::get(LOCK))).forget();
        Effect::new(move || {
            _ = document_element().class_list().toggle_with_force("locked", lock.read().is_some())
        });
        let (run_files, parts_loading) = (RwSignal::new_local(Vec::new()), RwSignal::new(0));
        let run_photos = RwSignal::new_local(Vec::new());
        Self {
            shows_rules,
            shows_share,
            shows_menu,
            is_projected,
            lock,
            run_files,
            run_photos,
            parts_loading,
        }
    }

    /// It holds for every tab, and through a reload. Tells whether it could be stored, and does not lock otherwise.
    pub fn set_lock(self, lock: Option<String>) -> bool {
        let is_stored = lock.as_ref().map_or_else(|| local::remove(LOCK), |lock| local::set(LOCK, lock));
        self.lock.set(lock.filter(|_| is_stored));
        is_stored
    }

    pub(super) fn close_all(self) {
        [self.shows_rules, self.shows_share, self.shows_menu].iter().for_each(|is_shown| is_shown.set(false));
    }
}
