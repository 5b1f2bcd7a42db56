//! What the winners so far leave of each exclusive group and each category's limit.

use serde::{Deserialize, Serialize};

use super::{Decimal, Project, ProjectIndex, Regulation};

/// A clause that can shut a project out, by its place in the regulation's list of its kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Clause {
    Exclusive(usize),
    Category(usize),
}

/// An exclusive group has room for one project, and a category for an amount of money.
#[derive(Debug, Default)]
pub(super) struct Clauses {
    limits: Vec<(Clause, Decimal)>,
    /// For each project, its places in `limits` with the room that it takes. Empty without clauses.
    by_project: Vec<Vec<(usize, Decimal)>>,
}

impl Clauses {
    pub fn new(regulation: &Regulation, projects: &[Project], budget: Decimal) -> Self {
        let (groups, categories) = (&regulation.exclusive, &regulation.category_limits);
        let of_groups = (0..groups.len()).map(|at| (Clause::Exclusive(at), Decimal::ONE));
        let of_categories =
            categories.iter().enumerate().map(|(at, limit)| (Clause::Category(at), limit.amount(budget)));
        let limits = Vec::from_iter(of_groups.chain(of_categories));
        let takes = |project: &Project, clause| match clause {
            Clause::Exclusive(at) => groups[at].contains(&project.id).then_some(Decimal::ONE),
            Clause::Category(at) => project.is_in(&categories[at].category).then_some(project.cost.charge()),
        };
        let of_project = |project| {
            limits
                .iter()
                .enumerate()
                .filter_map(|(at, &(clause, _))| Some((at, takes(project, clause)?)))
                .collect()
        };
        Self { by_project: projects.iter().filter(|_| !limits.is_empty()).map(of_project).collect(), limits }
    }

    pub fn room(&self) -> Room<'_> {
        Room { clauses: self, taken: vec![Decimal::ZERO; self.limits.len()] }
    }

    fn of(&self, project: ProjectIndex) -> &[(usize, Decimal)] {
        self.by_project.get(project.get()).map_or(&[], Vec::as_slice)
    }
}

#[derive(Clone)]
pub struct Room<'a> {
    clauses: &'a Clauses,
    taken: Vec<Decimal>,
}

impl Room<'_> {
    /// The first clause that an unfunded project would break. Room only shrinks, so it then stays shut out.
    #[inline]
    pub fn shuts_out(&self, project: ProjectIndex) -> Option<Clause> {
        let mut clauses = self.clauses.of(project).iter();
        let broken = clauses.find(|&&(at, takes)| self.taken[at] + takes > self.clauses.limits[at].1);
        broken.map(|&(at, _)| self.clauses.limits[at].0)
    }

    #[inline]
    pub fn allows(&self, project: ProjectIndex) -> bool {
        self.shuts_out(project).is_none()
    }

    pub fn fund(&mut self, project: ProjectIndex) {
        self.clauses.of(project).iter().for_each(|&(at, takes)| self.taken[at] += takes);
    }

    /// Funds the project if that breaks no clause, and tells whether it did.
    pub fn try_to_fund(&mut self, project: ProjectIndex) -> bool {
        self.allows(project).then(|| self.fund(project)).is_some()
    }
}
