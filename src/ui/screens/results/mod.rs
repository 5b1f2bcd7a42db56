//! The result: who won and lost, how other outcomes compare, and whether the count is right.

use std::sync::Arc;

use leptos::prelude::*;

use crate::ui::components::{Notices, Paragraphs, ScreenLink};
use crate::ui::contexts::use_store;
use explain::narration::page::ending;
use explain::narration::{Counted, Narrator, outcome};
use i18n::say;
use state::{Screen, Session};

mod advice;
mod check;
mod closeness;
mod frame;
mod guarantee;
mod lead;
mod lists;
mod official;
mod outcomes;
mod preface;
mod raising;
mod search;
mod vote;
mod vote_lists;

use advice::AdviceNote;
use check::CheckSection;
pub use check::Verification;
use closeness::ClosenessSection;
pub use frame::{ResultFrame, VoteFrame};
use guarantee::GuaranteeSection;
use lead::Lead;
pub use lead::{FileComment, SimulationHeading};
use lists::{Losers, Winners};
use official::OfficialWinners;
use outcomes::OutcomesSection;
use preface::{OnePotNote, TownParagraph};
use raising::RaisingSection;
use search::{Search, SearchBox};
pub use vote::VoteCaveats;
use vote::VoteResults;

#[component]
pub fn ResultsScreen() -> impl IntoView {
    let is_whole = use_store().select(Session::shows_whole_vote);
    move || match is_whole.get() {
        true => view! { <VoteFrame children=|vote| view! { <VoteResults vote /> } /> }.into_any(),
        false => view! { <ResultFrame children=|counted| view! { <Results counted /> } /> }.into_any(),
    }
}

#[component]
fn Results(counted: Arc<Counted>) -> impl IntoView {
    let narrator = Narrator::new(&counted, false);
    let count = narrator.count;
    let search = Search::new(count.projects.iter().map(|facts| facts.id.clone()).zip(counted.labels.clone()));
    let my_vote = say!("my-vote-heading", of = narrator.of());
    let watch = if narrator.is_simulated() { say!("would-watch") } else { say!("watch-count") };
    // The comparison step belongs to the count, so it stays with the simulation where that comes second.
    let comparison = Vec::from_iter(outcome::comparison(count.comparison, &count.options));
    let is_second = narrator.is_simulated() && narrator.official().is_some();
    let (above, below) = if is_second { (Vec::new(), comparison) } else { (comparison, Vec::new()) };
    view! {
        <div class="sheet results">
            <TownParagraph />
            <OnePotNote />
            <Lead counted=counted.clone() />
            <Paragraphs texts=above />
            <AdviceNote counted=counted.clone() />
            <div class="actions">
                <ScreenLink class="button primary" label=my_vote to=Screen::MyVote />
                <ScreenLink class="button" label=watch to=Screen::Count />
            </div>
            <FileComment provenance=counted.provenance.clone() />
            <Notices />
            <SearchBox search />
            <OfficialWinners counted=counted.clone() search />
            <SimulationHeading counted=counted.clone() />
            <Paragraphs texts=below />
            <Winners counted=counted.clone() search />
            <Losers counted=counted.clone() search />
            <Surprise sentences=ending::surprise(narrator) />
            <OutcomesSection counted=counted.clone() />
            <RaisingSection counted=counted.clone() />
            <ClosenessSection counted=counted.clone() />
            <GuaranteeSection counted=counted.clone() />
            <CheckSection transcript=counted.transcript.clone() />
        </div>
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
