//! When and why a project dropped out of a count.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::timeline::{budget_left, is_fill};
use super::{Explanation, Ineligibility, ShutOut, Standing, Status, Story};
use model::election::{Decimal, ProjectIndex, RoundIndex};
use model::ordering::Ordered;

/// Why a project lost. Each `round` is the number of rounds after which it was out.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Loss {
    /// It was never allowed to take part.
    Barred(Ineligibility),
    NoVotes,
    /// Its supporters had only `held` left.
    Short {
        rounds_done: usize,
        held: Decimal,
    },
    /// No group of its supporters could split its cost evenly.
    NoEvenSplit {
        rounds_done: usize,
    },
    ShutOut(ShutOut),
    /// The count stopped at this project, which came first and did not fit.
    Behind(ProjectIndex),
    /// It cost more than was left of the budget.
    NoRoom {
        rounds_done: usize,
    },
    /// Its supporters could not pay. The story does not say from when, as it tracks only the leading projects.
    Unaffordable,
    Outranked,
}

pub(crate) fn loss(count: &Explanation, story: &Story, project: ProjectIndex) -> Loss {
    let facts = &count.projects[project];
    if let Some(reason) = facts.ineligibility.filter(|&reason| reason != Ineligibility::NoVotes) {
        return Loss::Barred(reason);
    }
    let fits = facts.cost <= budget_left(count, story, story.rounds.len());
    match dropped_after(story, project).map(|(done, standing)| (done, standing.status, standing.held)) {
        _ if facts.total.is_zero() => Loss::NoVotes,
        Some((rounds_done, Status::Short, held)) => Loss::Short { rounds_done, held },
        Some((rounds_done, Status::NoEvenSplit, _)) => Loss::NoEvenSplit { rounds_done },
        Some((rounds_done, Status::TooDear, _)) => Loss::NoRoom { rounds_done },
        _ if let Some(shut_out) = story.shut_out(project) => Loss::ShutOut(shut_out),
        _ if let Some(stopper) = story.stopper.filter(|_| fits) => Loss::Behind(stopper),
        _ if story.rule.is_limited_by_accounts() || fits => Loss::Unaffordable,
        _ => Loss::Outranked,
    }
}

/// After how many of the rule's own rounds a project was out of the running, and how it stood then.
pub(crate) fn dropped_after(story: &Story, project: ProjectIndex) -> Option<(usize, Standing)> {
    let own_rounds = story.round_indexes().take_while(|&round| !is_fill(story, round)).count();
    let standings = (0..=own_rounds).map_while(|done| standing_after(story, project, done));
    let untracked =
        |done| Some((done, *story.state(done).newly_short.iter().find(|it| it.project == project)?));
    let tracked = standings.enumerate().find(|(_, standing)| !standing.status.is_in_the_running());
    tracked.or_else(|| (0..=own_rounds).find_map(untracked))
}

/// `None` once the project is funded, or if the story does not track it.
pub(crate) fn standing_after(story: &Story, project: ProjectIndex, rounds_done: usize) -> Option<Standing> {
    story.state(rounds_done).standings.iter().find(|standing| standing.project == project).copied()
}

/// The projects whose supporters could pay before a round, and that have this status after it.
pub(crate) fn dropped_in(story: &Story, round: RoundIndex, status: Status) -> Vec<ProjectIndex> {
    let was_affordable = |project| {
        story.deciding(round).iter().any(|before| before.project == project && before.status.is_affordable())
    };
    let after = &story.rounds[round].after;
    let tracked = after.standings.iter().filter(|standing| was_affordable(standing.project));
    tracked.chain(&after.newly_short).filter(|it| it.status == status).map(|it| it.project).collect()
}

/// Of the losers that fit in what is left of the budget, the one whose supporters lack the least.
pub(crate) fn nearest_miss(count: &Explanation, story: &Story) -> Option<Standing> {
    let (rounds, cost) = (story.rounds.len(), |standing: &Standing| count.projects[standing.project].cost);
    let left = budget_left(count, story, rounds);
    let short = story.state(rounds).standings.iter().filter(|standing| standing.status == Status::Short);
    let fitting = short.filter(|standing| cost(standing) <= left);
    fitting.min_by_key(|standing| cost(standing).saturating_sub(standing.held)).copied()
}

/// Every loser, the highest total first.
pub(crate) fn by_total(count: &Explanation, story: &Story) -> Vec<ProjectIndex> {
    let losers = ProjectIndex::all(count.projects.len()).filter(|&project| story.round_of(project).is_none());
    losers.ordered_by(|&project| Reverse(count.projects[project].total))
}
