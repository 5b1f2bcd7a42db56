//! The report that an official prints.

use std::sync::Arc;

use leptos::prelude::*;

use super::results::{FileComment, ResultFrame, SimulationHeading, Verification, VoteFrame};
use crate::browser;
use crate::ui::components::article::DataTable;
use crate::ui::components::{BulletList, Button, Paragraphs};
use crate::ui::contexts::use_store;
use explain::analysis::OutcomeKind;
use explain::narration::page::table::TextTable;
use explain::narration::page::{ending, record, spending};
use explain::narration::{Counted, Narrator, official, outcome, rules, simulation};
use i18n::{language, say};
use state::{Action, Session};
use verify::Effort;

mod brief;
mod input;

use brief::Brief;
use input::CountInput;

#[component]
pub fn ReportScreen() -> impl IntoView {
    let is_whole = use_store().select(Session::shows_whole_vote);
    move || match is_whole.get() {
        true => view! { <VoteFrame children=|vote| view! { <Brief vote /> } /> }.into_any(),
        false => view! { <ResultFrame children=|counted| view! { <Report counted /> } /> }.into_any(),
    }
}

#[component]
fn Report(counted: Arc<Counted>) -> impl IntoView {
    let store = use_store();
    if store.peek(|session| session.verdict().is_none() && session.check_progress().is_none()) {
        request_animation_frame(move || store.dispatch(Action::Verify(Effort::EveryShare)));
    }
    let narrator @ Narrator { count, units, .. } = Narrator::new(&counted, false);
    let marked = |heading: String| simulation::marked(narrator.outcome_kind(), heading);
    let result = [
        Some(outcome::headline(narrator)),
        narrator.is_simulated().then(|| say!("would-by-rule", rule = rules::name(narrator.story.rule))),
        ending::against_official(narrator),
        official::rule(narrator.provenance).filter(|_| narrator.official().is_none()),
        outcome::comparison(count.comparison, &count.options),
        spending::reason(Narrator::new(&counted, true)),
        counted
            .notices
            .iter()
            .map(|notice| &notice.message)
            .find(|message| message.id == "notice-spoiled")
            .map(ToString::to_string),
    ];
    // Where the count is the official one, its headline has been given already.
    let is_told = narrator.outcome_kind() == OutcomeKind::Official;
    let result = result.into_iter().skip(is_told.into()).flatten().collect();
    let losers = Some(record::losers(narrator)).filter(|losers| !losers.rows.is_empty());
    let losers =
        losers.map(|table| view! { <LongTable heading=marked(outcome::losers_heading(narrator)) table /> });
    view! {
        <article class="sheet prose wide record">
            <div class="title-line">
                <h1>{say!("record-heading")} ": " {store.title()}</h1>
                <Button label=say!("record-print") on_press=browser::print />
            </div>
            <p class="aside">
                {outcome::election_facts(count.voters, count.projects.len(), count.budget, units)} <br />
                {say!("record-date", date = today())}
            </p>
            <OfficialSummary counted=counted.clone() />
            <FileComment provenance=counted.provenance.clone() />
            <OfficialTable counted=counted.clone() />
            <SimulationHeading counted=counted.clone() />
            <h2>{marked(say!("record-result"))}</h2>
            <Paragraphs texts=result />
            <h2>{marked(say!("record-rules"))}</h2>
            <BulletList items=record::rules(narrator) />
            <h2>{marked(say!("record-check"))}</h2>
            <Verification />
            <h2>{say!("record-input")}</h2>
            <CountInput />
            <LongTable heading=marked(say!("record-rounds")) table=record::rounds(narrator) />
            <h2>{say!("record-ties-heading")}</h2>
            <Paragraphs texts=record::ties(narrator) />
            {losers}
            <p class="aside">{say!("record-version", version = env!("CARGO_PKG_VERSION"))}</p>
        </article>
    }
}

fn today() -> String {
    let options = js_sys::JSON::parse(r#"{"dateStyle":"long"}"#).unwrap_or_default();
    js_sys::Date::new_0().to_locale_date_string(language().code(), &options).into()
}

#[component]
fn OfficialSummary(counted: Arc<Counted>) -> impl IntoView {
    let narrator = Narrator::new(&counted, false);
    let result = narrator.official()?;
    Some(view! {
        <div class="told official">
            <h2 class="kicker">{say!("source-official")}</h2>
            <p class="lead">{official::headline(narrator, result)}</p>
            <Paragraphs texts=official::about(narrator, result) />
        </div>
    })
}

#[component]
fn OfficialTable(counted: Arc<Counted>) -> impl IntoView {
    let narrator = Narrator::new(&counted, false);
    let table = record::official_winners(narrator, narrator.official().filter(|_| narrator.is_simulated())?);
    (!table.rows.is_empty()).then(|| view! { <LongTable heading=say!("official-winners") table /> })
}

#[component]
fn LongTable(heading: String, table: TextTable) -> impl IntoView {
    let label = heading.clone();
    view! {
        <h2>{heading}</h2>
        <DataTable class="long" label table />
    }
}
