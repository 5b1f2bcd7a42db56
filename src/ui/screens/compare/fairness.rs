//! Whom each outcome serves: by voter, by kind of project, and by group of voters.

use crate::ui::components::chart::Figure;
use crate::ui::prelude::*;
use explain::analysis::fairness::Fairness;
use explain::narration::page::chart::Chart;
use explain::narration::page::fairness;

#[component]
pub fn ByVoter(counted: Arc<Counted>, measured: Arc<Fairness>) -> impl IntoView {
    let narrator = counted.narrator();
    let card = |(verdict, figures): (String, String)| {
        view! {
            <li class="card">
                <p class="verdict">{verdict}</p>
                <p>{figures}</p>
            </li>
        }
    };
    view! {
        <p>{say!("fair-about")}</p>
        <ul class="cards">{fairness::verdicts(narrator, &measured).into_iter().map(card).collect_view()}</ul>
        <Paragraphs class="aside" texts=Vec::from_iter(fairness::official_note(narrator)) />
        <Charts charts=fairness::by_voter(narrator, &measured) />
    }
}

#[component]
pub fn ByProject(counted: Arc<Counted>, measured: Arc<Fairness>, outline: Draft) -> impl IntoView {
    let charts = fairness::by_project(counted.narrator(), &outline, &measured);
    view! { <Charts charts missing=fairness::missing_by_project(&outline, &measured) /> }
}

#[component]
pub fn ByGroup(counted: Arc<Counted>, measured: Arc<Fairness>) -> impl IntoView {
    let charts =
        measured.by_attribute.iter().flat_map(|grouping| fairness::by_group(counted.narrator(), grouping));
    view! { <Charts charts=charts.collect() missing=fairness::missing_by_group(&measured) /> }
}

#[component]
fn Charts(
    charts: Vec<Chart>,
    /// Why others cannot be drawn.
    #[prop(optional)]
    missing: Vec<String>,
) -> impl IntoView {
    view! {
        {(!missing.is_empty()).then(|| view! { <p class="aside">{missing.join(" ")}</p> })}
        <div class="figures">{charts.into_iter().map(|chart| view! { <Figure chart /> }).collect_view()}</div>
    }
}
