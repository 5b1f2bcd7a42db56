//! A vote's pots, one by one.

use std::sync::Arc;

use leptos::prelude::*;

use crate::ui::components::article::DataTable;
use crate::ui::components::{Deferred, MANY_PROJECTS, use_entry_flag};
use explain::narration::{VoteResult, results};
use i18n::say;
use state::{Scope, Screen};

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
    let toggle = move |event| is_open.set(event_target::<web_sys::Element>(&event).has_attribute("open"));
    view! {
        <details open=is_open.get_untracked() on:toggle=toggle>
            <summary>{summary}</summary>
            <Deferred is_large children=Arc::new(table) />
        </details>
    }
}
