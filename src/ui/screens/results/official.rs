//! The table of what was really funded, where the count is only a simulation.

use std::sync::Arc;

use leptos::prelude::*;

use super::lists::{FactCells, FactHeadings, VerdictCell};
use super::search::Search;
use explain::narration::{Counted, Narrator, official, outcome, simulation};
use i18n::say;
use model::election::{Official, ProjectIndex};

#[component]
pub fn OfficialWinners(counted: Arc<Counted>, search: Search) -> impl IntoView {
    let narrator = Narrator::new(&counted, false);
    let winners = narrator.official().filter(|_| narrator.is_simulated())?.winners();
    let row = |&project: &ProjectIndex| view! { <OfficialRow counted=counted.clone() project search /> };
    let rows = winners.iter().map(row).collect_view();
    Some(view! {
        <section hidden=move || search.misses(&winners)>
            <h2>{say!("official-winners")}</h2>
            <table class="listing" id="official">
                <thead>
                    <tr>
                        <FactHeadings counted=counted.clone() />
                        <th scope="col" class="other wide">
                            {simulation::name(narrator)}
                        </th>
                    </tr>
                </thead>
                <tbody>{rows}</tbody>
            </table>
        </section>
    })
}

#[component]
fn OfficialRow(counted: Arc<Counted>, project: ProjectIndex, search: Search) -> impl IntoView {
    let narrator = Narrator::new(&counted, false);
    let (facts, simulated) = (&narrator.count.projects[project], narrator.outcome());
    let tag = facts.official.filter(|&fate| fate == Official::FundedOtherwise);
    let tag = tag.map(|fate| official::fate(fate, narrator.of()));
    let (verdict, differs) =
        (outcome::verdict(narrator, simulated, project), !simulated.winners.contains(&project));
    view! {
        <tr data-project=facts.id.clone() hidden=move || !search.finds(project)>
            <FactCells counted=counted.clone() project tag>
                <span class="wins" aria-hidden="true"></span>
            </FactCells>
            <VerdictCell heading=say!("simulation") verdict differs has_tick=false />
        </tr>
    }
}
