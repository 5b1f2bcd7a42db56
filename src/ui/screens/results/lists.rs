//! The tables of the count's winners and losers, with a column for each other outcome.

use std::sync::Arc;

use leptos::prelude::*;

use super::search::Search;
use crate::ui::components::{Button, use_entry_flag};
use crate::ui::contexts::use_preferences;
use explain::analysis::timeline::is_fill;
use explain::analysis::{OutcomeKind, Summary, losers};
use explain::animation::{Colour, Stage};
use explain::narration::rules::page::how_it_won;
use explain::narration::{Counted, Narrator, fate, number, outcome, ties};
use i18n::say;
use model::election::{ProjectIndex, RoundIndex};
use state::Screen;

/// Until all are asked for, the losers shown are these and any that another outcome funds.
const FIRST_LOSERS: usize = 12;

#[component]
pub fn Winners(counted: Arc<Counted>, search: Search) -> impl IntoView {
    let (preferences, narrator) = (use_preferences(), Narrator::new(&counted, false));
    let (story, of, winners) = (narrator.story, narrator.of(), narrator.outcome().winners.clone());
    let filled = story.round_indexes().filter(|&round| is_fill(story, round)).count();
    let about_fill = (filled > 0).then(|| say!("winners-filled", filled = filled, of = of));
    let (heading, ask) = match narrator.is_simulated() {
        true => (say!("would-winners"), say!("would-ask")),
        false => (say!("winners-heading"), say!("results-ask")),
    };
    // Where the count is the official one, one list serves for both.
    let id = (narrator.outcome_kind() == OutcomeKind::Official).then_some("official");
    let head = view! { <TableHead counted=counted.clone() reason=say!("winners-how", of = of) /> };
    let rows = move || {
        let stage = Stage { palette: preferences.palette(), ..Stage::new(Narrator::new(&counted, false)) };
        let row = |round: RoundIndex| {
            let project = stage.narrator.story.rounds[round].project;
            let win = Win { round, colour: stage.winner_colour(round) };
            view! { <ProjectRow counted=counted.clone() project search win /> }
        };
        stage.narrator.story.round_indexes().map(row).collect_view()
    };
    view! {
        <section id=id hidden=move || search.misses(&winners)>
            <h2>{heading}</h2>
            <p class="aside">{ask} " " {about_fill}</p>
            <table class="listing" id="winners">
                {head}
                <tbody>{rows}</tbody>
            </table>
        </section>
    }
}

#[component]
pub fn Losers(counted: Arc<Counted>, search: Search) -> impl IntoView {
    let narrator = Narrator::new(&counted, false);
    let (all, heading) =
        (losers::by_total(narrator.count, narrator.story), outcome::losers_heading(narrator));
    if all.is_empty() {
        return None;
    }
    let wins_elsewhere =
        |project: &ProjectIndex| narrator.count.outcomes.iter().any(|other| other.winners.contains(project));
    let (top, rest) = all.split_at(FIRST_LOSERS.min(all.len()));
    let first = Vec::from_iter(top.iter().copied().chain(rest.iter().copied().filter(wins_elsewhere)));
    let (count, is_short, is_opened) = (all.len(), first.len() == all.len(), use_entry_flag("losers"));
    let (all, shows_all) =
        (StoredValue::new(all), Memo::new(move |_| is_short || is_opened.get() || search.is_active()));
    let head = view! { <TableHead counted=counted.clone() reason=say!("losers-why") /> };
    let shown = move || match shows_all.get() {
        true => Vec::from_iter(all.read_value().iter().copied().filter(|&project| search.finds(project))),
        false => first.clone(),
    };
    let row = move |project| view! { <ProjectRow counted=counted.clone() project search /> };
    Some(view! {
        <section hidden=move || search.misses(&all.read_value())>
            <h2>{heading}</h2>
            <table class="listing" id="losers">
                {head}
                <tbody>
                    <For each=shown key=|project| *project children=row />
                </tbody>
            </table>
            <Show when=move || !shows_all.get()>
                <Button label=say!("losers-all", count = count) on_press=move || is_opened.set(true) />
            </Show>
        </section>
    })
}

#[component]
fn TableHead(
    counted: Arc<Counted>,
    /// The heading of the column that says how a project won, or why it lost.
    reason: String,
) -> impl IntoView {
    let narrator = Narrator::new(&counted, false);
    let is_real = narrator.outcome_kind() != OutcomeKind::Own;
    let other = |other: &Summary| {
        view! {
            <th scope="col" class="other" class:worded=is_real>
                {outcome::column_heading(narrator, other)}
            </th>
        }
    };
    view! {
        <thead>
            <tr>
                <FactHeadings counted=counted.clone() />
                <th scope="col" class="how">
                    {reason}
                </th>
                {outcome::beside(narrator).map(other).collect_view()}
            </tr>
        </thead>
    }
}

#[component]
pub fn FactHeadings(counted: Arc<Counted>) -> impl IntoView {
    let narrator = Narrator::new(&counted, false);
    let cost = (!narrator.units.is_committee).then(|| {
        view! {
            <th scope="col" class="number">
                {say!("cost-heading")}
            </th>
        }
    });
    view! {
        <th scope="col" class="project">
            {say!("project-heading", of = narrator.of())}
        </th>
        <th scope="col" class="number">
            {say!("total-heading", kind = narrator.kind())}
        </th>
        {cost}
    }
}

#[derive(Clone, Copy)]
struct Win {
    round: RoundIndex,
    colour: Colour,
}

#[component]
fn ProjectRow(
    counted: Arc<Counted>,
    project: ProjectIndex,
    search: Search,
    #[prop(optional)] win: Option<Win>,
) -> impl IntoView {
    let narrator = Narrator::new(&counted, false);
    let is_filled = win.is_some_and(|win| is_fill(narrator.story, win.round));
    let badge = win.map(|Win { round, colour }| {
        view! { <span class="badge" class:filled=is_filled style:--colour=colour.css()>{round.number()}</span> }
    });
    let reason =
        win.map_or_else(|| fate::why_it_lost(narrator, project), |win| how_it_won(narrator, win.round));
    let tie = win.and_then(|win| narrator.story.rounds[win.round].tie.as_ref());
    let tie = tie.map(|(rivals, step)| say!("wins-tie", rivals = *rivals, reason = ties::reason(step)));
    let other = |other: &Summary| {
        let (heading, wins) = (outcome::column_heading(narrator, other), other.winners.contains(&project));
        let (verdict, differs) = (outcome::verdict(narrator, other, project), wins != win.is_some());
        let has_tick = wins && narrator.provenance.kind_of(other.source) != OutcomeKind::Simulated;
        view! { <VerdictCell heading verdict differs has_tick /> }
    };
    view! {
        <tr data-project=narrator.count.projects[project].id.clone() hidden=move || !search.finds(project)>
            <FactCells counted=counted.clone() project tag=None>
                {badge}
            </FactCells>
            <td class="how" class:filled=is_filled>
                {reason}
                {tie.map(|tie| view! { <small>{tie}</small> })}
            </td>
            {outcome::beside(narrator).map(other).collect_view()}
        </tr>
    }
}

/// A project's name, total and cost. The children stand before the name, and the tag after it.
#[component]
pub fn FactCells(
    counted: Arc<Counted>,
    project: ProjectIndex,
    tag: Option<String>,
    children: Children,
) -> impl IntoView {
    let narrator = Narrator::new(&counted, false);
    let (facts, name) = (&narrator.count.projects[project], narrator.names.full(project));
    let cost = (!narrator.units.is_committee).then(|| {
        let cost = (!facts.is_withdrawn).then(|| narrator.units.money(facts.cost));
        view! {
            <td class="number" data-heading=say!("cost-heading")>
                {cost}
            </td>
        }
    });
    view! {
        <th scope="row" class="project">
            <div>
                {children()} <span title=name.clone()>
                    <a href=Screen::Project.at(&facts.id).hash()>{name.clone()}</a>
                </span> {tag.map(|tag| view! { <span class="tag">{tag}</span> })}
            </div>
        </th>
        <td class="number" data-heading=say!("total-heading", kind = narrator.kind())>
            {number(facts.total)}
        </td>
        {cost}
    }
}

/// How a project fares in another outcome than that of its table.
#[component]
pub fn VerdictCell(heading: String, verdict: String, differs: bool, has_tick: bool) -> impl IntoView {
    view! {
        <td class="other" class:differs=differs data-heading=heading>
            <span class:wins=has_tick>{verdict}</span>
        </td>
    }
}
