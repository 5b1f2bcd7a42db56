//! The result that most needs explaining: a winner with fewer votes than a loser.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::losers::standing_after;
use super::{ProjectFacts, Scene, Standing, Status, Story};
use model::election::{Decimal, ProjectIndex};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Surprise {
    pub winner: ProjectIndex,
    /// What the winner's supporters still held when its round came.
    pub winner_held: Decimal,
    /// The loser with the highest total that was once within reach, and its twins.
    pub losers: Vec<ProjectIndex>,
    /// The winners that the losers' supporters paid for until the losers were out of reach, in order.
    pub spent_on: Vec<ProjectIndex>,
    /// What those supporters held after that.
    pub losers_held: Decimal,
}

pub fn find_surprise(story: &Story, projects: &[ProjectFacts]) -> Option<Surprise> {
    let was_priced = |standing: &&Standing| standing.status.is_affordable();
    let lost = story.opening.standings.iter().filter(was_priced).map(|standing| standing.project);
    let lost: Vec<_> = lost.filter(|&project| story.round_of(project).is_none()).collect();
    let loser = lost.iter().copied().min_by_key(|&project| Reverse(projects[project].total))?;

    let (mut spent_on, mut rounds_in_reach) = (Vec::new(), 0);
    let mut held = standing_after(story, loser, 0)?.held;
    let is_bought = |(_, round): &(_, &Scene)| round.phase().is_limited_by_accounts();
    for (at, paid_for) in story.indexed_rounds().take_while(|it| it.1.phase().is_free() || is_bought(it)) {
        let after = standing_after(story, loser, at.number())?;
        spent_on.extend((after.held < held).then_some(paid_for.project));
        (held, rounds_in_reach) = (after.held, at.number());
        if after.status == Status::Short {
            break;
        }
    }

    // Only a winner that came after the loser dropped out shows why it did.
    // One that costs as much as the loser is preferred, because a lower cost cannot then explain its win.
    let bought = story.indexed_rounds().skip(rounds_in_reach).filter(is_bought);
    let with_fewer = bought.filter(|(_, round)| {
        let (winner, loser) = (&projects[round.project], &projects[loser]);
        winner.total < loser.total && (round.position().is_none() || winner.supporters < loser.supporters)
    });
    let (round, won) = with_fewer.min_by_key(|(_, round)| {
        let facts = &projects[round.project];
        (facts.cost < projects[loser].cost, facts.total)
    })?;

    Some(Surprise {
        winner: won.project,
        winner_held: story.deciding(round).first()?.held,
        losers: lost.into_iter().filter(|&project| projects[project].twin == projects[loser].twin).collect(),
        spent_on,
        losers_held: held,
    })
}
