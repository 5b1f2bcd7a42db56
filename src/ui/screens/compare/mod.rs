//! The one comparison of a whole vote. It opens with its conclusion, and folds the rest away.

use super::results::{Caveats, VoteFrame};
use crate::ui::prelude::*;
use explain::analysis::fairness::Fairness;
use explain::narration::page::fairness::conclusion;
use explain::narration::regulation;
use protocol::MeasureFairness;

mod fairness;
mod pots;
mod rules;

use fairness::{ByGroup, ByProject, ByVoter};
pub use pots::Comparison;
use rules::SideBySide;

#[component]
pub fn CompareScreen() -> impl IntoView {
    let page = |result: VoteResult| {
        let question = MeasureFairness { vote: result.vote.clone(), outcomes: result.outcomes() };
        let query = use_query(move || Some(question.clone()));
        let parts = move |(outcomes, measured)| view! { <Parts counted=result.as_one(outcomes) result=result.clone() measured /> };
        view! {
            <div class="sheet prose wide compare">
                <Answered query label=say!("fair-working") children=parts />
            </div>
        }
    };
    view! { <VoteFrame children=page /> }
}

#[component]
fn Parts(
    result: VoteResult,
    /// Its count as that of one election.
    counted: Arc<Counted>,
    measured: Fairness,
) -> impl IntoView {
    let (store, overview) = (use_store(), counted.overview.clone());
    let (screen, has_pots) = (store.screen.get_untracked(), overview.is_by_pot());
    let (is_fairness, names_rules) = (
        screen == Screen::Fairness,
        screen == Screen::SideBySide || !store.detail.read_untracked().is_empty(),
    );
    let (heading, limits) = (conclusion(counted.narrator()), view! { <OwnLimits result=result.clone() /> });
    let (result, counted, measured) =
        (StoredValue::new(result), StoredValue::new(counted), StoredValue::new(Arc::new(measured)));
    let of_people = |name, summary, part: fn(Arc<Counted>, Arc<Fairness>) -> AnyView| {
        overview.tells_of_people().then(|| {
            view! {
                <Fold name summary starts_open=is_fairness>
                    {part(counted.get_value(), measured.get_value())}
                </Fold>
            }
        })
    };
    let untold = match (overview.knows_people, overview.missing.is_empty()) {
        (false, _) => Some(say!("pots-people-unknown")),
        (true, is_complete) => (!is_complete).then(|| say!("vote-nothing-untold")),
    };
    view! {
        <h1>{heading}</h1>
        <Paragraphs texts=Vec::from_iter(untold) />
        {limits}
        {of_people(
            "by-voter",
            say!("fair-by-voter"),
            |counted, measured| view! { <ByVoter counted measured /> }.into_any(),
        )}
        <Fold name="by-project" summary=say!("fair-by-project") starts_open=is_fairness>
            <ByProject
                counted=counted.get_value()
                measured=measured.get_value()
                outline=result.read_value().vote.outline()
            />
        </Fold>
        {of_people(
            "by-group",
            say!("fair-by-group"),
            |counted, measured| view! { <ByGroup counted measured /> }.into_any(),
        )}
        {has_pots
            .then(|| {
                view! {
                    <Fold name="by-district" summary=say!("compare-pots")>
                        <Comparison result=result.get_value() />
                    </Fold>
                }
            })}
        <Fold name="by-rule" summary=say!("side-heading") starts_open=names_rules>
            <SideBySide counted=counted.get_value() />
        </Fold>
        <Caveats overview=overview.clone() />
        {has_pots
            .then(|| {
                view! {
                    <div class="actions">
                        <ScreenLink class="button" label=say!("compare-brief") to=Screen::Report />
                    </div>
                }
            })}
    }
}

/// Says whether the simulations keep to the city's own limits, with the switch that applies them.
#[component]
pub fn OwnLimits(result: VoteResult) -> impl IntoView {
    let (store, text) = (use_store(), regulation::own_limits(&result)?);
    let on_change =
        move |is_on: bool| store.change_rules(|settings| settings.own_limits = is_on.then_some(true));
    let is_on = result.vote.settings.own_limits == Some(true);
    Some(view! {
        <div class="own-limits">
            <p>{text}</p>
            <Checkbox label=say!("own-limits-switch") is_on on_change />
        </div>
    })
}
