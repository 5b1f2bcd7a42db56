//! Twins are contenders with the same cost and the same support. Every rule gives them the same price, so one look
//! serves them all. See section 1 of the argument.

use std::iter::successors;

use crate::TieBreak;
use model::election::{Election, ProjectIndex};
use model::ordering::Ordered;

pub struct Twins {
    /// The first of each set of twins, in the order of the tie-break. A project without a twin is a set of one.
    pub firsts: Vec<ProjectIndex>,
    next: Vec<Option<ProjectIndex>>,
}

impl Twins {
    pub fn new(election: &Election, contenders: &[ProjectIndex], ties: &TieBreak) -> Self {
        let likeness = |it: ProjectIndex| (election.cost(it), election.total(it), election.supporters(it));
        let sorted =
            contenders.iter().copied().ordered_by(|&project| (likeness(project), ties.rank(project)));
        let mut twins = Self { firsts: Vec::new(), next: vec![None; election.projects().len()] };
        for alike in sorted.chunk_by(|&one, &next| likeness(one) == likeness(next)) {
            twins.firsts.push(alike[0]);
            alike.windows(2).for_each(|pair| twins.next[pair[0]] = Some(pair[1]));
        }
        twins
    }

    /// The twin that comes after this project in a tie.
    pub fn next(&self, project: ProjectIndex) -> Option<ProjectIndex> {
        self.next[project]
    }

    /// The project and its later twins.
    pub fn from(&self, project: ProjectIndex) -> impl Iterator<Item = ProjectIndex> {
        successors(Some(project), |&project| self.next(project))
    }
}
