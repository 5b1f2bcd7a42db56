//! What each outcome gives the voters.

use std::sync::Arc;

use leptos::prelude::*;

use crate::ui::components::ScreenLink;
use crate::ui::components::article::DataTable;
use crate::ui::components::chart::Figure;
use explain::narration::outcome::name;
use explain::narration::page::fairness::winners_per_voter;
use explain::narration::page::what_if::side_by_side;
use explain::narration::{Counted, Narrator};
use i18n::say;
use state::Screen;

#[component]
pub fn OutcomesSection(counted: Arc<Counted>) -> impl IntoView {
    let narrator @ Narrator { count, units, .. } = Narrator::new(&counted, false);
    let named = count.outcomes.iter().map(|outcome| (name(narrator, outcome), outcome));
    let table = side_by_side(units, &Vec::from_iter(named));
    view! {
        <section>
            <h2>{say!("outcomes-heading")}</h2>
            <DataTable label=say!("outcomes-heading") table />
            <Figure chart=winners_per_voter(narrator) />
            <p>
                <ScreenLink label=say!("outcomes-more") to=Screen::Fairness />
            </p>
        </section>
    }
}
