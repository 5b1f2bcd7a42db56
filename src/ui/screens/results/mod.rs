//! The result: who won and lost, how other outcomes compare, and whether the count is right.

use crate::ui::prelude::*;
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
mod search;

use advice::AdviceNote;
use check::CheckSection;
pub use check::Verification;
use closeness::ClosenessSection;
pub use frame::{ResultFrame, VoteFrame};
use guarantee::GuaranteeSection;
use lead::Lead;
pub use lead::{Caveats, SimulationHeading};
use lists::ProjectList;
use outcomes::OutcomesSection;
use pots::PotsTable;
use preface::{OnePotNote, TownParagraph};
use raising::RaisingSection;
use search::{Search, SearchBox};

#[component]
pub fn ResultsScreen() -> impl IntoView {
    view! { <VoteFrame children=|result| view! { <Results result /> } /> }
}

#[component]
fn Results(result: VoteResult) -> impl IntoView {
    let (counted, overview, sole) = (&result.counted, result.counted.overview(), result.counted.sole());
    let ids = result.vote.projects().map(|(_, project)| project.id.clone());
    let search = Search::new(ids.zip(counted.pots.iter().flat_map(|pot| pot.labels.clone())));
    let (next, to) = match sole {
        None => (say!("compare-link"), Screen::Compare),
        Some(_) if overview.is_simulated() => (say!("would-watch"), Screen::Count),
        Some(_) => (say!("watch-count"), Screen::Count),
    };
    // The comparison step belongs to the count, so it stays with the simulation where that comes second.
    let comparison =
        sole.and_then(|sole| outcome::comparison(sole.explanation.comparison, &sole.explanation.options));
    let (above, below) = if result.has_two_outcomes() { (None, comparison) } else { (comparison, None) };
    let list = |list| view! { <ProjectList result=result.clone() list search /> }.into_any();
    let [official, winners, losers] = [List::Official, List::Winners, List::Losers].map(list);
    // Dozens of pots have too many notices to stand before the lists.
    let (notices_above, notices_below) = (sole.map(|_| Notices()), sole.is_none().then(Notices));
    view! {
        <div class="sheet results">
            <TownParagraph />
            <OnePotNote />
            <Lead overview=overview.clone() />
            <Paragraphs texts=Vec::from_iter(above) />
            {sole.cloned().map(|counted| view! { <AdviceNote counted /> })}
            <div class="actions">
                <ScreenLink
                    class="button primary"
                    label=say!("my-vote-heading", of = overview.units.of())
                    to=Screen::MyVote
                />
                <ScreenLink class="button" label=next to />
            </div>
            <Caveats overview=overview.clone() />
            {notices_above}
            {sole.is_none().then(|| view! { <PotsTable result=result.clone() /> })}
            <SearchBox search />
            {official}
            <SimulationHeading overview=overview.clone() />
            <Paragraphs texts=Vec::from_iter(below) />
            {winners}
            {losers}
            {notices_below}
            {sole.cloned().map(|counted| view! { <Analyses counted /> })}
            <CheckSection transcript=counted.transcript().clone() />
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
        <ClosenessSection counted=counted.clone() />
        <GuaranteeSection counted=counted.clone() />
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
