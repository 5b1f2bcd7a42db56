//! A vote's pots, one by one.

use crate::ui::prelude::*;
use explain::narration::results;

#[component]
pub fn PotsTable(result: VoteResult) -> impl IntoView {
    let (is_open, summary) = (use_entry_flag("pots"), say!("pots-listed", pots = result.vote.pots().len()));
    let is_large = result.counted.overview().projects > MANY_PROJECTS;
    let table = move || {
        let link = |pot| Screen::Results.at("").hash_in(Scope::Pot(pot));
        let links = result.vote.in_reading_order().into_iter().map(link).collect();
        view! { <DataTable class="long pots" label=say!("pot-heading") table=results::pots(&result) links /> }
            .into_any()
    };
    let toggle = move |event| is_open.set(event_target::<Element>(&event).has_attribute("open"));
    view! {
        <details open=is_open.get_untracked() on:toggle=toggle>
            <summary>{summary}</summary>
            <Deferred is_large children=Arc::new(table) />
        </details>
    }
}
