//! "Is it fairer?"

use super::results::ResultFrame;
use crate::ui::components::chart::Figure;
use crate::ui::prelude::*;
use explain::analysis::fairness::Fairness;
use explain::narration::page::chart::Chart;
use explain::narration::page::fairness;
use protocol::MeasureFairness;

#[component]
pub fn FairnessScreen() -> impl IntoView {
    view! { <ResultFrame children=|counted| view! { <FairnessPage counted /> } /> }
}

#[component]
fn FairnessPage(counted: Arc<Counted>) -> impl IntoView {
    let outcomes = counted.explanation.outcomes.iter().map(|outcome| outcome.winners.clone()).collect();
    let (regulation, draft) = (&counted.explanation.options.regulation, use_store().draft.get_untracked());
    let question =
        MeasureFairness { draft: Arc::new(regulation.without_spoiled(&draft).into_owned()), outcomes };
    let query = use_query(move || Some(question.clone()));
    view! {
        <div class="sheet prose wide">
            <h1>{say!("fair-heading")}</h1>
            <p>{say!("fair-about")}</p>
            <Answered query label=say!("fair-working") let:measured>
                <Measures counted=counted.clone() measured />
            </Answered>
        </div>
    }
}

#[component]
fn Measures(counted: Arc<Counted>, measured: Fairness) -> impl IntoView {
    let (narrator, draft) = (counted.narrator(), use_store().draft.get_untracked());
    let verdicts = fairness::verdicts(narrator, &measured);
    let alone = verdicts.is_empty().then(|| say!("fair-alone"));
    let notes = Vec::from_iter(alone.into_iter().chain(fairness::official_note(narrator)));
    let card = |(verdict, figures): (String, String)| {
        view! {
            <li class="card">
                <p class="verdict">{verdict}</p>
                <p>{figures}</p>
            </li>
        }
    };
    let by_group = measured.by_attribute.iter().flat_map(|grouping| fairness::by_group(narrator, grouping));
    view! {
        <ul class="cards">{verdicts.into_iter().map(card).collect_view()}</ul>
        <Paragraphs class="aside" texts=notes />
        <Charts heading=say!("fair-by-voter") charts=fairness::by_voter(narrator, &measured) />
        <Charts
            heading=say!("fair-by-project")
            charts=fairness::by_project(narrator, &draft, &measured)
            missing=fairness::missing_by_project(&draft, &measured)
        />
        <Charts
            heading=say!("fair-by-group")
            charts=by_group.collect()
            missing=fairness::missing_by_group(&measured)
        />
    }
}

#[component]
fn Charts(
    heading: String,
    charts: Vec<Chart>,
    /// Why others cannot be drawn.
    #[prop(optional)]
    missing: Vec<String>,
) -> impl IntoView {
    view! {
        <h2>{heading}</h2>
        {(!missing.is_empty()).then(|| view! { <p class="aside">{missing.join(" ")}</p> })}
        <div class="figures">{charts.into_iter().map(|chart| view! { <Figure chart /> }).collect_view()}</div>
    }
}
