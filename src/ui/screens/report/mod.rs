//! The report that an official prints. For separate pots it is a brief, which compares the ways to count them.

use super::compare::{Comparison, OwnLimits};
use super::results::{Caveats, SimulationHeading, Verification, VoteFrame};
use crate::ui::prelude::*;
use explain::narration::page::report;
use explain::narration::page::table::TextTable;
use explain::narration::{outcome, results};
use verify::Effort;

mod input;

use input::CountInput;

#[component]
pub fn ReportScreen() -> impl IntoView {
    view! { <VoteFrame children=|result| view! { <Report result /> } /> }
}

#[component]
fn Report(result: VoteResult) -> impl IntoView {
    let (store, overview, sole) = (use_store(), result.counted.overview(), result.counted.sole());
    if store.peek(|session| session.verdict().is_none() && session.check_progress().is_none()) {
        request_animation_frame(move || store.dispatch(Action::Verify(Effort::EveryShare)));
    }
    let marked = |heading: String| simulation::marked(overview.kind(), heading);
    // One election's count has a section of its own. The comparison leads with that of separate pots, if its rule has accounts.
    let mut verdicts = results::verdicts(overview);
    match sole {
        Some(_) => verdicts.retain(|verdict| verdict.kind == OutcomeKind::Official),
        None if overview.rule.has_accounts() => verdicts.truncate(1),
        None => {}
    }
    let is_uncompared =
        store.select(|session| session.counts.alternatives.is_none() && session.document.vote.knows_people());
    let findings = match sole {
        Some(counted) => findings(counted),
        None => view! {
            <Comparison result=result.clone() />
            <Show when=move || is_uncompared.get()>
                <p class="printed">{say!("brief-unfinished")}</p>
            </Show>
        }
        .into_any(),
    };
    view! {
        <article class="sheet prose wide record" class:brief=sole.is_none()>
            <div class="title-line">
                <h1>
                    {if sole.is_some() { say!("record-heading") } else { say!("brief-heading") }} ": "
                    {store.title()}
                </h1>
                <Button label=say!("record-print") on_press=browser::print />
            </div>
            <p class="aside">{results::facts(overview)} <br /> {say!("record-date", date = today())}</p>
            {verdicts.into_iter().map(|verdict| view! { <VerdictCard verdict /> }).collect_view()}
            <Caveats overview=overview.clone() />
            <OwnLimits result=result.clone() />
            {findings}
            <h2>{marked(say!("record-rules"))}</h2>
            <BulletList items=report::rules_of_vote(&result) />
            <section>
                <h2>{marked(say!("record-check"))}</h2>
                {sole.is_none().then(|| view! { <p>{say!("brief-check-about")}</p> })}
                <Verification />
            </section>
            <h2>{say!("record-input")}</h2>
            <CountInput />
            {sole.map(|counted| rounds_and_losers(counted))}
            <p class="aside">{say!("record-version", version = env!("CARGO_PKG_VERSION"))}</p>
        </article>
    }
}

fn findings(counted: &Counted) -> AnyView {
    let narrator = counted.narrator();
    let official = narrator.official().filter(|_| narrator.is_simulated());
    view! {
        {official
            .and_then(|result| long_table(
                say!("official-winners"),
                report::official_winners(narrator, result),
            ))}
        <SimulationHeading overview=counted.overview.clone() />
        <h2>{simulation::marked(narrator.outcome_kind(), say!("record-result"))}</h2>
        <Paragraphs texts=report::result(counted) />
    }
    .into_any()
}

fn rounds_and_losers(counted: &Counted) -> AnyView {
    let narrator = counted.narrator();
    let marked = |heading: String| simulation::marked(narrator.outcome_kind(), heading);
    view! {
        {long_table(marked(say!("record-rounds")), report::rounds(narrator))}
        <h2>{say!("record-ties-heading")}</h2>
        <Paragraphs texts=report::ties(narrator) />
        {long_table(marked(outcome::losers_heading(narrator.overview)), report::losers(narrator))}
    }
    .into_any()
}

fn today() -> String {
    let options = js_sys::JSON::parse(r#"{"dateStyle":"long"}"#).unwrap_or_default();
    js_sys::Date::new_0().to_locale_date_string(language().code(), &options).into()
}

fn long_table(label: String, table: TextTable) -> Option<AnyView> {
    let heading = view! { <h2>{label.clone()}</h2> };
    (!table.rows.is_empty()).then(|| (heading, view! { <DataTable class="long" label table /> }).into_any())
}
