//! A preset takes the place of the options that the user had set, so it says so and offers them back.

use crate::ui::prelude::*;

/// The user's own options, and the preset that has replaced them.
#[derive(Clone, Copy, Default)]
pub struct Replaced(RwSignal<Option<(Settings, Settings)>>);

impl Replaced {
    /// `was_preset` is whether the rules so far are some preset's, and so nobody's own work.
    pub fn choose(self, store: Store, preset: Settings, was_preset: bool) {
        let before = store.peek(|session| session.document.vote.settings.clone());
        let loses_clauses = !before.regulation.is_empty() && before.regulation != preset.regulation;
        let earlier = self.0.get_untracked().filter(|(_, chosen)| *chosen == before).map(|(own, _)| own);
        let is_own_work = (!was_preset && before != Settings::default()) || loses_clauses;
        let own = earlier.or(is_own_work.then_some(before));
        self.0.set(own.map(|own| (own, preset.clone())));
        store.dispatch(Action::SetRules(preset));
    }
}

#[component]
pub fn ReplacedNote(replaced: Replaced) -> impl IntoView {
    let store = use_store();
    let own = store.select(move |session| {
        replaced.0.get().filter(|(_, chosen)| *chosen == session.document.vote.settings).map(|(own, _)| own)
    });
    let note = move |own: Settings| {
        let on_press = move || store.dispatch(Action::SetRules(own.clone()));
        view! {
            <div class="banner warning">
                <p>{say!("rules-replaced")}</p>
                <Button label=say!("rules-put-back") on_press />
            </div>
        }
    };
    view! { <div role="status">{move || own.get().map(note)}</div> }
}
