//! What keeps a loser out, other than money: a clause, or a dearer project ahead of it.

use serde::{Deserialize, Serialize};

use count::{TieBreak, greedy_no_skip};
use model::election::{Clause, CountOptions, Election, Phase, ProjectIndex};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct ShutOut {
    pub project: ProjectIndex,
    /// After how many rounds. With 0, the project alone breaks the clause.
    pub rounds_done: usize,
    pub clause: Clause,
}

/// The earliest first. A project that is barred anyway is left out.
pub fn shut_outs(election: &Election, options: &CountOptions, winners: &[ProjectIndex]) -> Vec<ShutOut> {
    if !options.regulation.can_shut_out() {
        return Vec::new();
    }
    let could_win =
        |&at: &ProjectIndex| election.is_eligible(at, options) && election.cost(at) <= election.budget();
    let mut open =
        Vec::from_iter(election.project_indexes().filter(could_win).filter(|at| !winners.contains(at)));
    let (mut room, mut found) = (election.room(), Vec::new());
    for rounds_done in 0..=winners.len() {
        open.retain(|&project| {
            let clause = room.shuts_out(project);
            found.extend(clause.map(|clause| ShutOut { project, rounds_done, clause }));
            clause.is_none()
        });
        winners.get(rounds_done).into_iter().for_each(|&winner| room.fund(winner));
    }
    found
}

/// The project that ends the count after these winners, in a phase that stops at the first that does not fit.
pub fn stopper(
    election: &Election,
    options: &CountOptions,
    phase: Phase,
    winners: &[ProjectIndex],
) -> Option<ProjectIndex> {
    match phase {
        Phase::GreedyNoSkip => {
            let mut room = election.room();
            winners.iter().for_each(|&winner| room.fund(winner));
            let queue = greedy_no_skip::queue(election, options, &TieBreak::new(election, &options.ties));
            queue.into_iter().find(|&project| !winners.contains(&project) && room.allows(project))
        }
        Phase::Free
        | Phase::EqualShares
        | Phase::Utilitarian
        | Phase::SpentScore
        | Phase::Phragmen
        | Phase::Greedy
        | Phase::BoundedOverspending
        | Phase::ExactShares => None,
    }
}
