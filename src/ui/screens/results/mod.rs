//! The result: who won and lost, how other outcomes compare, and whether the count is right.

use super::district::Finder;
use crate::ui::prelude::*;
use explain::analysis::Relation;
use explain::narration::lists::List;
use explain::narration::outcome;
use explain::narration::page::ending;

mod advice;
mod check;
mod closeness;
mod frame;
mod guarantee;
mod lead;
mod lists;
mod outcomes;
mod pots;
mod preface;
mod raising;

use advice::AdviceNote;
pub use check::Verification;
use check::{CheckSection, RecountNote};
use closeness::ClosenessSection;
pub use frame::{ResultFrame, VoteFrame};
use guarantee::GuaranteeSection;
pub use lead::{Caveats, SimulationHeading};
use lead::{Lead, SimulationCard};
use lists::ProjectList;
use outcomes::OutcomesSection;
use pots::PotsTable;
use preface::{OnePotNote, TownParagraph};
use raising::RaisingSection;

/// No more projects than this can be taken in at a glance.
const MOST_UNSEARCHED: usize = 10;

#[component]
pub fn ResultsScreen() -> impl IntoView {
    view! { <VoteFrame children=|result| view! { <Results result /> } /> }
}

#[component]
fn Results(result: VoteResult) -> impl IntoView {
    let (counted, overview, sole) = (&result.counted, result.counted.overview(), result.counted.sole());
    let (next, to) = match sole {
        None => (say!("compare-link"), Screen::Compare),
        Some(_) if overview.is_simulated() => (say!("would-watch"), Screen::Count),
        Some(_) => (say!("watch-count"), Screen::Count),
    };
    // The comparison step belongs to the count, so it stays with the simulation where that comes second.
    let comparison =
        sole.and_then(|sole| outcome::comparison(sole.explanation.comparison, &sole.explanation.options));
    let (above, below) = if result.has_two_outcomes() { (None, comparison) } else { (comparison, None) };
    let list = |list| view! { <ProjectList result=result.clone() list /> }.into_any();
    let [official, unfunded, winners, losers] =
        [List::Official, List::Unfunded, List::Winners, List::Losers].map(list);
    let votes = (overview.provenance.relation == Relation::Unrecorded).then(|| list(List::Votes));
    let has_districts = sole.is_none() && !result.vote.districts().is_empty();
    let finder = (overview.projects > MOST_UNSEARCHED || has_districts)
        .then(|| view! { <Finder result=result.clone() /> });
    let receipt = overview.has_names.then(|| {
        view! {
            <ScreenLink
                class="button primary"
                label=say!("my-vote-heading", of = overview.units.of())
                to=Screen::MyVote
            />
        }
    });
    let every_project = sole.is_none().then(|| {
        view! {
            <p>
                <ScreenLink label=say!("resident-all") to=Screen::District />
            </p>
        }
    });
    // Dozens of pots have too many notices to stand before the lists.
    let (notices_above, notices_below) = (sole.map(|_| Notices()), sole.is_none().then(Notices));
    view! {
        <div class="sheet results">
            <TownParagraph />
            <OnePotNote />
            <RecountNote />
            <Lead overview=overview.clone() />
            <Paragraphs texts=Vec::from_iter(above) />
            {sole.cloned().map(|counted| view! { <AdviceNote counted /> })}
            {finder}
            {result.has_two_outcomes().then(|| view! { <SimulationCard overview=overview.clone() /> })}
            <div class="actions">{receipt} <ScreenLink class="button" label=next to /></div>
            <Caveats overview=overview.clone() />
            {notices_above}
            {sole.is_none().then(|| view! { <PotsTable result=result.clone() /> })}
            {votes}
            {official}
            {unfunded}
            {every_project}
            <SimulationHeading overview=overview.clone() />
            <Paragraphs texts=Vec::from_iter(below) />
            {winners}
            {losers}
            {notices_below}
            {sole.cloned().map(|counted| view! { <Analyses counted /> })}
            <ForAuditors sole=sole.cloned() transcript=counted.transcript().clone() />
        </div>
    }
}

/// What can be told only of one election.
#[component]
fn Analyses(counted: Arc<Counted>) -> impl IntoView {
    view! {
        <Surprise sentences=ending::surprise(counted.narrator()) />
        <OutcomesSection counted=counted.clone() />
        <RaisingSection counted=counted.clone() />
    }
}

#[component]
fn ForAuditors(sole: Option<Arc<Counted>>, transcript: Arc<str>) -> impl IntoView {
    let of_one_election = |counted: Arc<Counted>| {
        view! {
            {counted
                .overview
                .tells_of_people()
                .then(|| view! { <GuaranteeSection counted=counted.clone() /> })}
            <ClosenessSection counted=counted.clone() />
        }
    };
    view! {
        <Fold name="auditors" summary=say!("for-auditors")>
            <CheckSection transcript=transcript.clone() />
            {sole.clone().map(of_one_election)}
        </Fold>
    }
}

/// The first sentence asks a question, and the rest answer it.
#[component]
fn Surprise(sentences: Vec<String>) -> impl IntoView {
    let (question, answer) = sentences.split_first()?;
    Some(view! {
        <section class="question">
            <h2>{question.clone()}</h2>
            <p>{answer.join(" ")}</p>
        </section>
    })
}
