//! Most votes win, with no skipping: goes down the projects by total, and stops at the first that does not fit.
//!
//! Source: no paper of its own. It is the rule that Pabulib's files call `greedy-no-skip`.

use std::cmp::Reverse;

use crate::{Funding, Race, TieBreak};
use model::election::{CountOptions, Election, ProjectIndex};
use model::ordering::Ordered;
use model::transcript::RoundKind;

pub(super) fn run(funding: &mut Funding) {
    let Race { election, options, ties, .. } = funding.race;
    let queue = queue(election, options, ties);
    for equals in queue.chunk_by(|&one, &other| election.total(one) == election.total(other)) {
        let mut best = equals.to_vec();
        loop {
            best.retain(|&project| funding.is_open(project));
            let Some(&next) = best.first() else { break };
            if !funding.can_fund(next) {
                return;
            }
            funding.fund(&best, RoundKind::GreedyNoSkip, election.cost(next).exact());
        }
    }
}

/// The projects that are neither withdrawn nor barred, in the order in which they are tried.
pub fn queue(election: &Election, options: &CountOptions, ties: &TieBreak) -> Vec<ProjectIndex> {
    let eligible = election.project_indexes().filter(|&project| election.is_eligible(project, options));
    eligible.ordered_by(|&project| (Reverse(election.total(project)), ties.rank(project)))
}
