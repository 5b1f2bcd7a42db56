//! The top of the results: what really happened, where the file tells, and the count beside it.

use std::sync::Arc;

use leptos::prelude::*;

use crate::ui::components::{BulletList, Button, Paragraphs, focus_at_top};
use explain::analysis::{OutcomeKind, Provenance};
use explain::narration::page::ending;
use explain::narration::{Counted, Narrator, official, outcome, simulation};
use i18n::say;

#[component]
pub fn Lead(counted: Arc<Counted>) -> impl IntoView {
    let narrator = Narrator::new(&counted, false);
    let Some(result) = narrator.official() else {
        return view! {
            {narrator.is_simulated().then(|| view! { <p class="kicker">{simulation::name(narrator)}</p> })}
            <h1>{outcome::headline(narrator)}</h1>
            <Paragraphs texts=Vec::from_iter(official::rule(narrator.provenance)) />
        }
        .into_any();
    };
    let agreement = ending::against_official(narrator).filter(|_| !narrator.is_simulated());
    let texts = official::about(narrator, result).into_iter().chain(agreement).collect();
    view! {
        <div class="leads">
            <div class="told official">
                <p class="kicker">{say!("source-official")}</p>
                <h1>{official::headline(narrator, result)}</h1>
                <Paragraphs texts />
            </div>
            {narrator.is_simulated().then(|| view! { <SimulationCard counted=counted.clone() /> })}
        </div>
    }
    .into_any()
}

#[component]
fn SimulationCard(counted: Arc<Counted>) -> impl IntoView {
    let narrator = Narrator::new(&counted, false);
    view! {
        <div class="told simulated">
            <p class="kicker">{simulation::name(narrator)}</p>
            <p class="lead">{outcome::headline(narrator)}</p>
            <p>{ending::against_official(narrator)}</p>
            <Button class="quiet" label=say!("simulation-see") on_press=|| focus_at_top("#simulation") />
        </div>
    }
}

/// Where a page turns from the official result to the simulation.
#[component]
pub fn SimulationHeading(counted: Arc<Counted>) -> impl IntoView {
    let narrator = Narrator::new(&counted, false);
    (narrator.is_simulated() && narrator.provenance.leading_kind() == OutcomeKind::Official).then(|| {
        view! {
            <div class="told simulated turn" id="simulation" tabindex="-1">
                <h2>{simulation::name(narrator)}</h2>
                <p>{say!("simulation-about")}</p>
            </div>
        }
    })
}

/// The file's comment, which may say that ballots are missing.
#[component]
pub fn FileComment(provenance: Provenance) -> impl IntoView {
    let items = official::comments(&provenance);
    (!items.is_empty()).then(|| {
        view! {
            <div class="file-comment">
                <p class="kicker">{say!("official-comment")}</p>
                <BulletList items />
            </div>
        }
    })
}
