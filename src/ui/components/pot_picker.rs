//! The choice between all pots of a vote, one of them, and the pots merged.

use std::cmp::Ordering;

use js_sys::{Array, JsString, Object, Reflect};

use crate::ui::prelude::*;
use explain::narration::pot_labels;

/// Each scope that the screen can show, by its path and its name.
fn choices(session: &Session, screen: Screen) -> Vec<(String, String)> {
    let Some(vote) = Some(&session.document.vote).filter(|vote| vote.is_divided()) else { return Vec::new() };
    let labels = pot_labels(vote);
    let mut all =
        vec![(Scope::Whole, say!("scope-whole", pots = labels.len())), (Scope::Merged, say!("scope-merged"))];
    all.extend((!vote.districts().is_empty()).then(|| (Scope::MergedByDistrict, say!("scope-by-district"))));
    let mut pots = vote.in_reading_order();
    pots.sort_by(|&one, &other| {
        let [one, other] = [one, other].map(|at| vote.pots()[at].district().unwrap_or_default());
        alphabetically(one, other)
    });
    all.extend(pots.into_iter().map(|at| (Scope::Pot(at), say!("scope-pot", pot = &labels[at]))));
    let shown = all
        .into_iter()
        .filter(|(scope, _)| screen.can_show(*scope) && (vote.knows_people() || !scope.is_merged()));
    shown.map(|(scope, name)| (scope.path(), name)).collect()
}

/// The browser's own order. Ours needs Unicode's tables, which would add 50 KB to every first visit.
fn alphabetically(one: &str, other: &str) -> Ordering {
    let options = Object::new();
    _ = Reflect::set(&options, &"numeric".into(), &true.into());
    JsString::from(one).locale_compare(other, &Array::new(), &options).cmp(&0)
}

#[component]
pub fn PotPicker() -> impl IntoView {
    let store = use_store();
    // A project is in one pot, so its page leads on to the results of another.
    let screen = Some(store.screen.get_untracked())
        .filter(|it| ![Screen::Project, Screen::District].contains(it))
        .unwrap_or(Screen::Results);
    let choices = store.select(move |session| choices(session, screen));
    let chosen = Signal::derive(move || store.scope.get().path());
    let on_choose = move |path: String| store.dispatch(Input::GoTo(screen, Scope::from_path(&path)));
    move || {
        let choices = Some(choices.get()).filter(|choices| choices.len() > 1)?;
        Some(view! {
            <div class="pot-picker">
                <Dropdown label=say!("scope-label") choices chosen on_choose />
            </div>
        })
    }
}
