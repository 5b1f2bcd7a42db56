//! What would have made a loser win.
//!
//! Outcomes are not monotone, so a search proves nothing about the values that it passed over. It reports
//! only two neighbours that it counted: one with which the project wins, and one with which it loses.

use serde::{Deserialize, Serialize};

use super::{Scenario, companions};
use model::election::{Decimal, Draft, Election, MOST_BALLOTS, ProjectIndex, Regulation};
use model::transcript::Transcript;

/// Costs are tried in round figures of this many digits.
const COST_DIGITS: u32 = 3;
/// About how many recounts each of the two searches takes.
const USUAL_RECOUNTS: f64 = 14.0;
/// Where the preferences times the rounds are more than this, a search guesses that the share ends up near the real one.
const MOST_WORK_ALL_COUNTED: u64 = 2_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Threshold<Value> {
    pub wins: Value,
    pub loses: Value,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Rescue {
    pub cost: Option<Threshold<Decimal>>,
    pub supporters: Option<Threshold<u32>>,
    /// What else those supporters back, for their ballots to be valid.
    pub companions: Vec<ProjectIndex>,
    /// Whether it is certain that no ballots could make it win. A search that finds none does not show that.
    pub is_beyond_voters: bool,
}

/// `report` is given the progress, from 0 to 1.
pub fn rescue(
    draft: &Draft,
    transcript: &Transcript,
    project: ProjectIndex,
    report: &mut dyn FnMut(f64),
) -> Rescue {
    let (options, mut recounts) = (&transcript.options, 0.0);
    let is_beyond_voters = is_beyond_voters(draft, &options.regulation, project);
    let Some(real_cost) = draft.projects[project].cost.amount() else {
        return Rescue { is_beyond_voters, ..Rescue::default() };
    };
    let real_share = &transcript.set_aside.as_ref().unwrap_or(&transcript.outcome).share;
    let mut wins_with = |scenario: Scenario, is_sure: bool| {
        recounts += 1.0;
        report((recounts / (2.0 * USUAL_RECOUNTS)).min(0.95));
        Election::under(&scenario.applied_under(draft, &options.regulation), options).is_ok_and(|election| {
            let work = election.profile_size() as u64 * transcript.outcome.rounds.len() as u64;
            let near = (!is_sure && work > MOST_WORK_ALL_COUNTED).then_some(&real_share.0);
            count::winners(&election, options, near).contains(&project)
        })
    };
    let cost = (!draft.is_committee()).then(|| {
        let wins = |cost, is_sure| cost != real_cost && wins_with(Scenario::of_cost(project, cost), is_sure);
        confirmed(|wins| lower_cost(real_cost, wins), wins)
    });
    let room = if is_beyond_voters { 0 } else { MOST_BALLOTS.saturating_sub(draft.voters()) };
    let wins = |voters, is_sure| voters > 0 && wins_with(Scenario::of_supporters(project, voters), is_sure);
    let supporters = confirmed(|wins| more_supporters(draft.voters() / 64, room, wins), wins);
    let companions = companions(draft, &options.regulation, project);
    Rescue { cost: cost.flatten(), supporters, companions, is_beyond_voters }
}

/// Whether it could not be funded even with every voter behind it, and as the only winner.
fn is_beyond_voters(draft: &Draft, regulation: &Regulation, project: ProjectIndex) -> bool {
    let (facts, budget) = (&draft.projects[project], draft.budget.unwrap_or_default());
    let mut limits = regulation.category_limits.iter().filter(|limit| facts.is_in(&limit.category));
    facts.cost.amount().is_none_or(|cost| {
        cost > budget
            || limits.any(|limit| cost > limit.amount(budget))
            || regulation.max_cost_ratio.is_some_and(|ratio| cost.exact() > ratio.exact() * budget.exact())
    })
}

/// Searches with counts that may guess, and then counts the two neighbours in full. If either differs, or nothing
/// was found, it searches again with full counts. `wins` is told whether it must be sure.
fn confirmed<Value: Copy>(
    search: impl Fn(&mut dyn FnMut(Value) -> bool) -> Option<Threshold<Value>>,
    mut wins: impl FnMut(Value, bool) -> bool,
) -> Option<Threshold<Value>> {
    let guess = search(&mut |value| wins(value, false));
    guess
        .filter(|it| wins(it.wins, true) && !wins(it.loses, true))
        .or_else(|| search(&mut |value| wins(value, true)))
}

fn lower_cost(real: Decimal, mut wins_at: impl FnMut(Decimal) -> bool) -> Option<Threshold<Decimal>> {
    let round_figure = |cost: u128| 10u128.pow((cost.ilog10() + 1).saturating_sub(COST_DIGITS));
    // Nobody asks for a fraction of a cent, unless the cost is about that small.
    let least = (Decimal::ONE.billionths() / 100).min(round_figure(real.billionths().max(1)));
    let (mut loses, mut divisor) = (real.billionths(), 2);
    let (wins, unit) = loop {
        if loses <= least {
            return None;
        }
        let lower = (loses / divisor).max(least);
        let unit = round_figure(lower)
            .max(least)
            .max(Decimal::ONE.billionths() * u128::from(lower >= Decimal::whole(20).billionths()));
        let lower = lower / unit * unit;
        if wins_at(Decimal::from_billionths(lower)) {
            break (lower / unit, unit);
        }
        (loses, divisor) = (lower, 2 * divisor);
    };
    let cost = |units: u128| Decimal::from_billionths((units * unit).min(loses));
    let (wins, loses) = narrow(wins, loses.div_ceil(unit), |units| wins_at(cost(units)));
    Some(Threshold { wins: cost(wins), loses: cost(loses) })
}

fn more_supporters(first: u64, room: u64, mut wins_with: impl FnMut(u32) -> bool) -> Option<Threshold<u32>> {
    let (mut wins, mut loses) = (first.max(1).min(room), 0);
    while wins == 0 || !wins_with(wins as u32) {
        if wins == room {
            return None;
        }
        (wins, loses) = ((4 * wins).min(room), wins);
    }
    let (wins, loses) = narrow(wins.into(), loses.into(), |voters| wins_with(voters as u32));
    Some(Threshold { wins: wins as u32, loses: loses as u32 })
}

/// Halves the gap between a value that wins and one that loses, until they are neighbours.
fn narrow(mut wins: u128, mut loses: u128, mut does_win: impl FnMut(u128) -> bool) -> (u128, u128) {
    while wins.abs_diff(loses) > 1 {
        let middle = wins.midpoint(loses);
        if does_win(middle) { wins = middle } else { loses = middle }
    }
    (wins, loses)
}
