//! A vote with pots decided in several ways: who gets nothing, which districts gain, and which projects change.

use crate::ui::components::chart::{Figure, SaveTable};
use crate::ui::prelude::*;
use explain::analysis::alternatives::Alternatives;
use explain::narration::page::table::TextTable;
use explain::narration::{comparison, districts, rules};
use model::vote::Join;
use state::Activity;

/// So that a printed brief has at most four pages.
const FIRST_PROJECTS: usize = 12;

/// Merging the pots takes knowing who is who, so it asks that first if it must.
#[component]
pub fn Comparison(result: VoteResult) -> impl IntoView {
    if result.vote.knows_people() {
        return view! { <OtherCounts result /> }.into_any();
    }
    let store = use_store();
    let answer = |join: Join| {
        let (vote, screen) = (result.vote.clone().with_join(join), Some(store.screen.get_untracked()));
        let on_press =
            move || store.dispatch(Input::Create { vote: vote.clone(), digest: String::new(), screen });
        view! { <Button label=say!("answer-join", join = join.keyword()) on_press /> }
    };
    view! {
        <p>{say!("pots-people-unknown")} " " {say!("compare-who-is-who")}</p>
        <div class="actions">{[Join::Ids, Join::None].map(answer)}</div>
    }
    .into_any()
}

/// Starts the other counts, unless they have been made.
#[component]
fn OtherCounts(result: VoteResult) -> impl IntoView {
    let store = use_store();
    let compared = store.select_shared(|session| session.counts.alternatives.as_ref());
    let is_comparing = store.select(|session| session.activity == Some(Activity::Comparing));
    let compare = move || store.dispatch(Action::Compare);
    let has_asked = RwSignal::new(false);
    Effect::new(move || {
        if compared.read_untracked().is_none() && !is_comparing.get_untracked() {
            untrack(compare);
        }
        has_asked.set(true);
    });
    move || match compared.get() {
        Some(compared) => view! { <Findings result=result.clone() compared /> }.into_any(),
        None if is_comparing.get() || !has_asked.get() => view! { <Progress /> }.into_any(),
        None => view! { <Button class="primary" label=say!("compare-link") on_press=compare /> }.into_any(),
    }
}

#[component]
fn Findings(result: VoteResult, compared: Arc<Alternatives>) -> impl IntoView {
    let units = &result.counted.overview().units;
    let charts = [districts::chart(&compared, units), districts::map(&result.vote, &compared)];
    let lack = match &charts {
        [None, _] => Some(say!("compare-no-districts")),
        [_, None] => Some(say!("compare-no-map")),
        _ => None,
    };
    let chosen = Some(result.counted.pots[0].explanation.options.rule).filter(|rule| !rule.has_accounts());
    let other_rule = chosen.map(|rule| say!("compare-other-rule", rule = rules::name(rule)));
    let figures = charts.into_iter().flatten().map(|(chart, figures)| view! { <Figure chart figures /> });
    view! {
        <div class="comparison">
            <p>{say!("compare-intro", pots = result.vote.pots().len())}</p>
            {other_rule.map(|note| view! { <p class="aside">{note}</p> })}
            <h2>{say!("compare-nothing-heading")}</h2>
            <div class="verdicts">
                {match result.counted.overview().missing.is_empty() {
                    true => {
                        comparison::verdicts(&compared)
                            .map(|verdict| view! { <VerdictCard verdict /> })
                            .into_any()
                    }
                    false => view! { <p>{say!("vote-nothing-untold")}</p> }.into_any(),
                }}
            </div>
            <DataTable
                class="long measures"
                label=say!("compare-measures")
                table=comparison::measures(&compared, units)
            />
            <p class="aside">{say!("compare-measures-about", voters = compared.voters)}</p>
            <div class="actions">
                <SaveTable table=comparison::measures_file(&compared) />
            </div>
            <h2>{say!("compare-districts-heading")}</h2>
            {figures.collect_view()}
            {lack.map(|lack| view! { <p class="aside">{lack}</p> })}
            <ChangedProjects result=result.clone() compared=compared.clone() />
        </div>
    }
}

#[component]
fn ChangedProjects(result: VoteResult, compared: Arc<Alternatives>) -> impl IntoView {
    let (TextTable { columns, rows }, file) =
        comparison::changed_projects(&result.vote, &compared, &result.counted.overview().units);
    let (count, shows_all) = (rows.len(), RwSignal::new(rows.len() <= FIRST_PROJECTS));
    let table = move || {
        let rows = rows[..if shows_all.get() { count } else { FIRST_PROJECTS }].to_vec();
        let table = TextTable { columns: columns.clone(), rows };
        (count > 0).then(|| view! { <DataTable class="long changed" label=say!("compare-changed") table /> })
    };
    view! {
        <h2>{say!("compare-changed")}</h2>
        <Paragraphs texts=comparison::changes(&compared) />
        {table}
        <p class="aside" hidden=shows_all>
            {say!("compare-dearest", shown = FIRST_PROJECTS, count)}
        </p>
        <div class="actions">
            <Show when=move || !shows_all.get()>
                <Button label=say!("show-all", count) on_press=move || shows_all.set(true) />
            </Show>
            <SaveTable table=file />
        </div>
    }
}
