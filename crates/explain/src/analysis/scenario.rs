//! Changes to try on a copy of an election.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use model::election::{
    BallotKind, BallotRow, Choices, Cost, Decimal, Draft, ProjectIndex, Regulation, Settings,
};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Scenario {
    pub budget: Option<Decimal>,
    pub settings: Option<Settings>,
    pub costs: BTreeMap<ProjectIndex, Decimal>,
    pub withdrawn: BTreeSet<ProjectIndex>,
    /// For a project, how many more voters back it, and besides it only its [`companions`].
    pub supporters: BTreeMap<ProjectIndex, u32>,
}

impl Scenario {
    pub(crate) fn of_cost(project: ProjectIndex, cost: Decimal) -> Self {
        Self { costs: [(project, cost)].into(), ..Self::default() }
    }

    pub(crate) fn of_supporters(project: ProjectIndex, voters: u32) -> Self {
        Self { supporters: [(project, voters)].into(), ..Self::default() }
    }

    pub fn applied_under(&self, real: &Draft, regulation: &Regulation) -> Draft {
        let mut draft = Draft { budget: self.budget.or(real.budget), ..real.clone() };
        draft.mark_as_changed();
        for (at, project) in ProjectIndex::enumerate(&mut draft.projects) {
            project.cost = self.costs.get(&at).copied().map_or(project.cost, Cost::from_written);
            project.official = None;
            ["selected", "votes", "score"].into_iter().for_each(|column| project.set_column(column, ""));
            if self.withdrawn.contains(&at) {
                project.cost = Cost::Withdrawn;
            }
        }
        for (&project, &voters) in self.supporters.iter().filter(|&(&at, _)| at.get() < real.projects.len()) {
            let choices = new_ballot(real, regulation, project);
            Arc::make_mut(&mut draft.rows).push(BallotRow { voters, choices });
        }
        draft
    }
}

fn new_ballot(draft: &Draft, regulation: &Regulation, project: ProjectIndex) -> Choices {
    let weakest = points_given(draft).min().unwrap_or(Decimal::ONE);
    let others = companions(draft, regulation, project).into_iter().zip(2..).map(|(other, place)| {
        (other, if draft.kind == BallotKind::Ranked { Decimal::whole(place) } else { weakest })
    });
    Choices::new(others.chain([(project, keenest_support(draft))]))
}

/// What else a project's new supporters back, where a ballot with one choice would be spoiled.
/// These are the projects that stand least in its way: those with the fewest supporters, and no clash with it.
pub fn companions(draft: &Draft, regulation: &Regulation, project: ProjectIndex) -> Vec<ProjectIndex> {
    let needed = regulation.min_choices.unwrap_or(0).saturating_sub(1) as usize;
    if needed == 0 {
        return Vec::new();
    }
    let mut supporters = vec![0; draft.projects.len()];
    for row in draft.rows.iter().filter(|row| !regulation.spoils(&row.choices)) {
        row.choices.entries().for_each(|(chosen, _)| supporters[chosen] += row.voters);
    }
    let clashes = |other: ProjectIndex| {
        let ids = [project, other].map(|at| &draft.projects[at].id);
        regulation.exclusive.iter().any(|group| ids.iter().all(|id| group.contains(id)))
    };
    let key =
        |&other: &ProjectIndex| (draft.projects[other].is_withdrawn(), clashes(other), supporters[other]);
    draft.project_indexes().filter(|&other| other != project).sorted_by_cached_key(key).take(needed).collect()
}

/// What a new supporter gives: a tick, first place, or the most points that any ballot gives one project.
pub fn keenest_support(draft: &Draft) -> Decimal {
    points_given(draft).max().unwrap_or(Decimal::ONE)
}

fn points_given(draft: &Draft) -> impl Iterator<Item = Decimal> {
    let cast = draft.rows.iter().filter(|row| draft.kind == BallotKind::Score && row.voters > 0);
    cast.flat_map(|row| row.choices.distinct_values())
}
