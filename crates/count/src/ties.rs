//! Choosing between equally good projects.

use std::cmp::Ordering;

use sha2::{Digest, Sha256};

use model::election::{Election, ProjectIndex, TieStep, Ties};
use model::ordering::Ordered;
use model::transcript::{MOST_RIVALS_NAMED, Tie};

pub struct TieBreak<'a> {
    election: &'a Election,
    steps: &'a [TieStep],
    /// Each project's place when all are put in the order of the tie-break.
    ranks: Vec<usize>,
}

impl<'a> TieBreak<'a> {
    pub fn new(election: &'a Election, ties: &'a Ties) -> Self {
        let mut tie_break = Self { election, steps: &ties.0, ranks: vec![0; election.projects().len()] };
        let order = election.project_indexes().ordered_with(|&one, &other| tie_break.settle(one, other).1);
        for (rank, project) in order.into_iter().enumerate() {
            tie_break.ranks[project] = rank;
        }
        tie_break
    }

    /// The project with the lower rank wins a tie.
    pub fn rank(&self, project: ProjectIndex) -> usize {
        self.ranks[project]
    }

    /// The projects that share the highest merit, in the order of the tie-break, with that merit.
    pub(crate) fn best<Merit: Ord + Clone>(
        &self,
        merits: Vec<(ProjectIndex, Merit)>,
    ) -> Option<(Vec<ProjectIndex>, Merit)> {
        let highest = merits.iter().map(|(_, merit)| merit).max()?.clone();
        let best = merits.iter().filter(|(_, merit)| *merit == highest).map(|(at, _)| *at);
        Some((best.ordered_by(|&project| self.rank(project)), highest))
    }

    /// Describes the tie among `best`, if it holds more than its winner.
    pub(crate) fn record(&self, best: &[ProjectIndex]) -> Option<Tie> {
        let (&winner, rivals) = best.split_first()?;
        let settled_by = self.settle(winner, *rivals.first()?).0.clone();
        let with = rivals.iter().copied().take(MOST_RIVALS_NAMED).collect();
        Some(Tie { rivals: rivals.len(), with, settled_by })
    }

    /// The first step that separates two projects, and which it puts first.
    fn settle(&self, one: ProjectIndex, other: ProjectIndex) -> (&TieStep, Ordering) {
        let election = self.election;
        let draw = |seed: &str, project: ProjectIndex| {
            Sha256::digest(format!("{seed}:{}", election.projects()[project].id))
        };
        let order = |step: &TieStep| match step {
            TieStep::Cost => election.cost(one).cmp(&election.cost(other)),
            TieStep::Votes => election.total(other).cmp(&election.total(one)),
            TieStep::Order => one.cmp(&other),
            TieStep::Lot(seed) => draw(seed, one).cmp(&draw(seed, other)),
        };
        let mut verdicts = self.steps.iter().map(|step| (step, order(step)));
        verdicts.find(|(_, order)| order.is_ne()).unwrap_or((&TieStep::Order, one.cmp(&other)))
    }
}
