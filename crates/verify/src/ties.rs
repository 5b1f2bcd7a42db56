//! The verifier's own tie-break.

use std::cmp::Ordering;

use sha2::{Digest, Sha256};

use model::election::{CountOptions, Election, ProjectIndex, TieStep};
use model::ordering::Ordered;

/// Which of two projects comes first, and the step that says so.
pub fn break_tie(
    election: &Election,
    options: &CountOptions,
    one: ProjectIndex,
    other: ProjectIndex,
) -> (Ordering, TieStep) {
    for step in &options.ties.0 {
        let order = match step {
            TieStep::Cost => election.cost(one).cmp(&election.cost(other)),
            TieStep::Votes => election.total(one).cmp(&election.total(other)).reverse(),
            TieStep::Order => break,
            TieStep::Lot(seed) => {
                let [one, other] =
                    [one, other].map(|at| Sha256::digest([seed, ":", &election.projects()[at].id].concat()));
                one.cmp(&other)
            }
        };
        if order.is_ne() {
            return (order, step.clone());
        }
    }
    (one.cmp(&other), TieStep::Order)
}

pub struct TieOrder {
    /// For each project, how many come before it in a tie.
    pub places: Vec<usize>,
    /// The sets of projects that always tie, because they have one cost and the same support. Each is in that order.
    pub twins: Vec<Vec<ProjectIndex>>,
}

impl TieOrder {
    pub fn new(election: &Election, options: &CountOptions) -> Self {
        let mut order = Vec::from_iter(election.project_indexes());
        order.sort_by(|&one, &other| break_tie(election, options, one, other).0);
        let mut places = vec![0; order.len()];
        order.iter().enumerate().for_each(|(place, &project)| places[project] = place);
        // Free projects go by the list, so they have no twins.
        let likeness = |&it: &ProjectIndex| {
            (election.cost(it), election.cost(it).is_zero().then_some(it), election.supporters(it))
        };
        let sorted = order.into_iter().ordered_by(likeness);
        let twins = sorted.chunk_by(|one, next| likeness(one) == likeness(next)).map(<[_]>::to_vec).collect();
        Self { places, twins }
    }
}
