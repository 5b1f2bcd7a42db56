//! The projects of all pots in three lists: the official winners, the count's winners, and the rest.

use std::cmp::Reverse;
use std::sync::Arc;

use leptos::prelude::*;

use super::lists::VerdictCell;
use super::search::Search;
use crate::ui::components::{Button, WholeVote, use_entry_flag};
use explain::analysis::OutcomeKind;
use explain::animation::svg::escaped;
use explain::narration::vote::pot_labels;
use explain::narration::{number, official};
use i18n::say;
use model::election::{Official, ProjectIndex};
use model::pots::project_id;
use state::{Scope, Screen};

/// A list shows this many rows until all are asked for.
const FIRST_ROWS: usize = 10;
/// A search shows at most this many projects that won nowhere.
const MOST_OTHERS: usize = 100;

#[derive(Clone, Copy)]
struct Row {
    pot: usize,
    /// Within its pot, and within the vote.
    project: ProjectIndex,
    in_vote: ProjectIndex,
    official: Option<Official>,
    /// Its place among its pot's winners.
    place: Option<usize>,
}

impl Row {
    fn wins(&self) -> bool {
        self.place.is_some()
    }

    fn was_funded(&self) -> bool {
        self.official.is_some_and(|fate| fate != Official::NotFunded)
    }
}

#[derive(Clone)]
struct Listing {
    vote: WholeVote,
    labels: Arc<[String]>,
    search: Search,
}

impl Listing {
    fn id_of(&self, row: Row) -> String {
        project_id(row.pot, &self.vote.counted.pots[row.pot].explanation.projects[row.project].id)
    }
}

/// Pot by pot, and in each the highest total first.
fn rows(WholeVote { list, counted }: &WholeVote) -> Vec<Row> {
    let mut rows = Vec::new();
    for pot in list.in_reading_order() {
        let (narrator, first) = (counted.narrator(pot), rows.len());
        rows.extend(ProjectIndex::enumerate(&narrator.count.projects).map(|(project, facts)| Row {
            pot,
            project,
            in_vote: list.index_in_vote(pot, project),
            official: counted.official_nothing.and(facts.official),
            place: narrator.outcome().winners.iter().position(|&winner| winner == project),
        }));
        rows[first..].sort_by_key(|row| Reverse(narrator.count.projects[row.project].total));
    }
    rows
}

#[component]
pub fn VoteLists(vote: WholeVote, search: Search) -> impl IntoView {
    let (all, kind, name) = (rows(&vote), vote.counted.provenance.count_kind(), vote.counted.name());
    let has_two = kind == OutcomeKind::Simulated && vote.counted.official_nothing.is_some();
    let listing = Listing { labels: pot_labels(&vote.list).into(), vote, search };
    let those = |holds: fn(&Row) -> bool| Vec::from_iter(all.iter().copied().filter(holds));
    let official = has_two.then(|| {
        let (listing, rows, heading) = (listing.clone(), those(Row::was_funded), say!("official-winners"));
        view! {
            <Winners listing rows heading id="official" beside=Some(OutcomeKind::Simulated) />
            <div class="told simulated turn">
                <h2>{name}</h2>
                <p>{say!("simulation-about")}</p>
            </div>
        }
    });
    let heading = match kind {
        OutcomeKind::Simulated => say!("would-winners"),
        OutcomeKind::Official => say!("official-winners"),
        OutcomeKind::Own => say!("winners-heading"),
    };
    let (mut rows, beside) = (those(Row::wins), has_two.then_some(OutcomeKind::Official));
    rows.chunk_by_mut(|one, next| one.pot == next.pot).for_each(|pot| pot.sort_by_key(|row| row.place));
    let others = those(|row| !row.wins() && !row.was_funded());
    view! {
        {official}
        // Where the count is the official one, one list serves for both.
        <div id=(kind == OutcomeKind::Official).then_some("official")>
            <Winners listing=listing.clone() rows heading id="winners" beside />
        </div>
        <Others listing rows=others has_two />
    }
}

/// `beside` is the kind of the other outcome, whose verdict each row has.
#[component]
fn Winners(
    listing: Listing,
    rows: Vec<Row>,
    heading: String,
    id: &'static str,
    beside: Option<OutcomeKind>,
) -> impl IntoView {
    let (search, count) = (listing.search, rows.len());
    let (shows_all, projects) = (use_entry_flag(id), Vec::from_iter(rows.iter().map(|row| row.in_vote)));
    let is_long = count > FIRST_ROWS;
    let bodies = move || {
        let is_shown = |at: usize, row: Row| match search.is_active() {
            true => search.finds(row.in_vote),
            false => at < FIRST_ROWS || shows_all.get(),
        };
        let marked = Vec::from_iter(rows.iter().enumerate().map(|(at, &row)| (is_shown(at, row), row)));
        let line = |&(_, row): &(bool, Row)| view! { <ProjectRow listing=listing.clone() row beside /> };
        // Programs find every winner here. A city has hundreds, which are quickest to build as text, without cells.
        let bare =
            |&(_, row): &(bool, Row)| format!(r#"<tr data-project="{}"></tr>"#, escaped(&listing.id_of(row)));
        let body = |run: &[(bool, Row)]| match run[0].0 {
            true => view! { <tbody>{run.iter().map(line).collect_view()}</tbody> }.into_any(),
            false => {
                view! { <tbody hidden inner_html=String::from_iter(run.iter().map(bare))></tbody> }.into_any()
            }
        };
        marked.chunk_by(|one, next| one.0 == next.0).map(body).collect_view()
    };
    view! {
        <section hidden=move || search.misses(&projects)>
            <h2>{heading}</h2>
            <table class="listing" id=id>
                <Headings beside />
                {bodies}
            </table>
            <Show when=move || is_long && !shows_all.get() && !search.is_active()>
                <Button label=say!("vote-show-all", count = count) on_press=move || shows_all.set(true) />
            </Show>
        </section>
    }
}

/// A city has too many to list, so a search finds them. Each pot's page has all of its own.
#[component]
fn Others(listing: Listing, rows: Vec<Row>, has_two: bool) -> impl IntoView {
    let (search, counted) = (listing.search, &listing.vote.counted);
    let heading = match counted.is_simulated() {
        true if has_two => say!("vote-lost-both"),
        true => say!("would-losers"),
        false => say!("losers-heading", of = "money"),
    };
    move || {
        let found = rows.iter().filter(|_| rows.len() <= FIRST_ROWS || search.is_active());
        let found = Vec::from_iter(found.filter(|row| search.finds(row.in_vote)).take(MOST_OTHERS));
        let row = |&row: &Row| view! { <ProjectRow listing=listing.clone() row beside=None /> };
        (!found.is_empty()).then(|| {
            view! {
                <section>
                    <h2>{heading.clone()}</h2>
                    <table class="listing" id="losers">
                        <Headings beside=None />
                        <tbody>{found.into_iter().map(row).collect_view()}</tbody>
                    </table>
                </section>
            }
        })
    }
}

fn heading_of(kind: OutcomeKind) -> String {
    if kind == OutcomeKind::Official { say!("source-official") } else { say!("simulation") }
}

#[component]
fn Headings(beside: Option<OutcomeKind>) -> impl IntoView {
    view! {
        <thead>
            <tr>
                <th scope="col" class="project">
                    {say!("project-heading", of = "money")}
                </th>
                <th scope="col" class="number">
                    {say!("vote-supporters")}
                </th>
                <th scope="col" class="number">
                    {say!("cost-heading")}
                </th>
                <th scope="col" class="how">
                    {say!("pot-heading")}
                </th>
                {beside
                    .map(|kind| {
                        view! {
                            <th scope="col" class="other worded">
                                {heading_of(kind)}
                            </th>
                        }
                    })}
            </tr>
        </thead>
    }
}

#[component]
fn ProjectRow(listing: Listing, row: Row, beside: Option<OutcomeKind>) -> impl IntoView {
    let narrator = listing.vote.counted.narrator(row.pot);
    let (facts, name) = (&narrator.count.projects[row.project], narrator.names.full(row.project));
    let fate = official::fate(row.official.unwrap_or(Official::NotFunded), "money");
    let tag = (row.official == Some(Official::FundedOtherwise))
        .then(|| view! { <span class="tag">{fate.clone()}</span> });
    let verdict = beside.map(|kind| {
        let is_official = kind == OutcomeKind::Official;
        let verdict = if is_official { fate.clone() } else { say!("would-fate", wins = row.wins()) };
        let (differs, has_tick) = (row.wins() != row.was_funded(), is_official && row.was_funded());
        view! { <VerdictCell heading=heading_of(kind) verdict differs has_tick /> }
    });
    view! {
        <tr data-project=listing.id_of(row)>
            <th scope="row" class="project">
                <div>
                    <span title=name.clone()>
                        <a href=Screen::Project.at(&facts.id).hash_in(Scope::Pot(row.pot))>{name.clone()}</a>
                    </span>
                    {tag}
                </div>
            </th>
            <td class="number" data-heading=say!("vote-supporters")>
                {number(facts.supporters.into())}
            </td>
            <td class="number" data-heading=say!("cost-heading")>
                {(!facts.is_withdrawn).then(|| narrator.units.money(facts.cost))}
            </td>
            <td class="how">{listing.labels[row.pot].clone()}</td>
            {verdict}
        </tr>
    }
}
