//! What each outcome gives the voters.

use crate::ui::components::chart::Figure;
use crate::ui::prelude::*;
use explain::narration::outcome::name;
use explain::narration::page::fairness::winners_per_voter;
use explain::narration::page::what_if::side_by_side;

#[component]
pub fn OutcomesSection(counted: Arc<Counted>) -> impl IntoView {
    let narrator @ Narrator { count, .. } = counted.narrator();
    let named = count.outcomes.iter().map(|outcome| (name(narrator, outcome), outcome));
    let table = side_by_side(narrator, &Vec::from_iter(named));
    view! {
        <section>
            <h2>{say!("outcomes-heading")}</h2>
            <DataTable label=say!("outcomes-heading") table />
            {narrator
                .overview
                .tells_of_people()
                .then(|| view! { <Figure chart=winners_per_voter(narrator) /> })}
            <p>
                <ScreenLink label=say!("outcomes-more") to=Screen::Compare />
            </p>
        </section>
    }
}
