//! The parts of a result that the page, the assembly, the poster and the letter share.

use super::rule::unspent_fate;
use super::use_book;
use crate::ui::prelude::*;
use explain::narration::page::table::TextTable;
use explain::narration::{CountedVote, announcement, outcome, percent};
use polling::{Agreement, GroupOutcome, PollBook};
use protocol::CountVote;

/// Counts the closed vote, and shows what `show` makes of it.
pub fn with_count(show: impl Fn(Arc<Counted>) -> AnyView + Send + 'static) -> impl IntoView {
    let book = use_book();
    let vote = book.select(PollBook::to_vote);
    let query = use_query(move || vote.read().as_ref().map(CountVote::of));
    let children = move |counted: Arc<CountedVote>| untrack(|| show(counted.pots[0].clone()));
    view! { <Answered query label=say!("progress-counting") children /> }
}

/// How many got something, and what becomes of the rest of the money.
pub fn totals(narrator: Narrator, agreement: &Agreement) -> String {
    let unspent = match announcement::unspent(narrator) {
        _ if narrator.units.is_committee => String::new(),
        Decimal::ZERO => say!("unspent-none"),
        left => format!(
            "{} {}",
            say!("unspent-amount", left = narrator.units.money(left)),
            unspent_fate(agreement.unspent)
        ),
    };
    joined([announcement::reach(narrator.outcome()), unspent], " ")
}

#[component]
pub fn Winners(counted: Arc<Counted>, #[prop(optional)] is_upright: bool) -> impl IntoView {
    let (narrator, details) = (counted.narrator(), use_book().peek(PollBook::details));
    let winners = &narrator.outcome().winners;
    let card = |(round, &winner): (usize, &ProjectIndex)| {
        let details = details[winner.get()].clone();
        view! {
            <li data-project=narrator.count.projects[winner].id.clone() style=colour_of(round)>
                {(!details.picture.is_empty()).then(|| view! { <img src=details.picture alt="" /> })}
                <strong>{narrator.names.full(winner)}</strong>
                <span>{announcement::facts(narrator, winner)}</span>
                {(!details.proposer.is_empty())
                    .then(|| view! { <small>{say!("idea-by", proposer = details.proposer)}</small> })}
            </li>
        }
    };
    let columns = (winners.len() as f64 * if is_upright { 0.9 } else { 1.4 })
        .sqrt()
        .ceil()
        .min(winners.len() as f64)
        .max(2.0);
    view! {
        <ol class="winning" style=format!("--columns:{columns}") aria-label=say!("winners-heading")>
            {winners.iter().enumerate().map(card).collect_view()}
        </ol>
    }
}

/// As a style.
pub fn colour_of(round: usize) -> String {
    format!("--colour:var(--winner-{})", round % 10 + 1)
}

#[component]
pub fn Losers(counted: Arc<Counted>) -> impl IntoView {
    let narrator = counted.narrator();
    let line = |loser| {
        view! {
            <li>
                <strong>{narrator.names.full(loser)}</strong>
                " "
                <span>{announcement::facts(narrator, loser)}</span>
                <small>{announcement::why_it_lost(narrator, loser)} "."</small>
            </li>
        }
    };
    Some(announcement::losers(narrator)).filter(|losers| !losers.is_empty()).map(|losers| {
        view! {
            <h2>{outcome::losers_heading(narrator.overview)}</h2>
            <ul class="losing">{losers.into_iter().map(line).collect_view()}</ul>
        }
    })
}

#[component]
pub fn Groups(groups: Vec<GroupOutcome>, is_committee: bool) -> impl IntoView {
    let part = |hundredths: u32| percent(Decimal::from(hundredths).part_of(100.into()));
    let row = |it: GroupOutcome| {
        let name = if it.group.is_empty() { say!("turnout-no-group") } else { it.group };
        let name = if it.has_others { say!("groups-with-others", group = name) } else { name };
        vec![
            name,
            grouped(it.voters as u64),
            part(it.percent_of_voters),
            part(it.percent_of_money),
            number(it.winners_per_voter),
        ]
    };
    let headings = [
        say!("accounts-voters"),
        say!("groups-voters"),
        say!("groups-money", of = purpose(is_committee)),
        say!("outcomes-average"),
    ];
    let table = TextTable::of_figures(say!("turnout-group"), headings, groups.into_iter().map(row).collect());
    view! {
        <h2>{say!("groups-heading")}</h2>
        <DataTable class="groups" label=say!("groups-heading") table />
    }
}
