//! What the organisers decided, and one voter's part in it. It has no rounds and no accounts.

use std::cmp::Reverse;

use dashu_ratio::RBig;
use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::contrast::outcome_from;
use super::receipt::support_level;
use super::{Explanation, Source, Summary};
use model::election::{Choices, Decimal, Election, Official, ProjectIndex};
use model::vote::part_of_cost;

/// The figures of all the ballots in a file. A regulation that is tried here does not change what happened.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AsCast {
    voters: u32,
    totals: Vec<Decimal>,
    points: Vec<Decimal>,
}

impl AsCast {
    pub(crate) fn of(whole: &Election) -> Self {
        let totals = whole.project_indexes().map(|project| whole.total(project)).collect();
        Self { voters: whole.voters(), totals, points: whole.points().to_vec() }
    }
}

/// The file's `selected` column.
#[derive(Clone, Copy)]
pub struct OfficialResult<'a> {
    count: &'a Explanation,
    pub summary: &'a Summary,
}

#[derive(Clone, Debug, PartialEq)]
pub struct OfficialReceipt {
    /// One for each project that the ballot supports: the funded first, and then by preference.
    pub choices: Vec<OfficialChoice>,
    /// The budget divided by the voters.
    pub equal_part: RBig,
}

#[derive(Clone, Debug, PartialEq)]
pub struct OfficialChoice {
    pub project: ProjectIndex,
    pub fate: Official,
    /// What the ballot added to the project's total.
    pub points: Decimal,
    pub total: Decimal,
    /// Cost × points ÷ total. It is 0 unless the project was funded.
    pub part: RBig,
}

impl<'a> OfficialResult<'a> {
    pub(crate) fn of(count: &'a Explanation) -> Option<Self> {
        Some(Self { count, summary: outcome_from(count, &[Source::Official])? })
    }

    pub(crate) fn fate(self, project: ProjectIndex) -> Official {
        self.count.projects[project].official.unwrap_or(Official::NotFunded)
    }

    /// The highest total first. Those funded in another way come last.
    pub(crate) fn winners(self) -> Vec<ProjectIndex> {
        let key =
            |&it: &ProjectIndex| (self.fate(it) != Official::Funded, Reverse(self.count.projects[it].total));
        self.summary.winners.iter().copied().sorted_by_key(key).collect()
    }

    /// What the project got from all the ballots in the file.
    pub(crate) fn total(self, project: ProjectIndex) -> Decimal {
        self.count.as_cast.as_ref().map_or(self.count.projects[project].total, |all| all.totals[project])
    }

    pub(crate) fn receipt(self, ballot: &Choices) -> OfficialReceipt {
        let (count, as_cast) = (self.count, self.count.as_cast.as_ref());
        let (voters, levels) = as_cast.map_or((count.voters, &count.points), |all| (all.voters, &all.points));
        let choice = |(project, _)| {
            let (facts, fate) = (&self.count.projects[project], self.fate(project));
            let points = support_level(count.kind, levels, ballot, project)
                .map_or(Decimal::ZERO, |level| level.points);
            let total = self.total(project);
            let has_part = fate.is_funded_in_any_way() && !facts.is_withdrawn && !points.is_zero();
            let part = if has_part { part_of_cost(facts.cost, points, total) } else { RBig::ZERO };
            OfficialChoice { project, fate, points, total, part }
        };
        let mut choices = Vec::from_iter(ballot.by_preference(self.count.kind).into_iter().map(choice));
        choices.sort_by_key(|choice| choice.fate == Official::NotFunded);
        OfficialReceipt { choices, equal_part: self.count.budget.exact() / RBig::from(voters) }
    }
}

impl OfficialReceipt {
    pub(crate) fn funded(&self) -> usize {
        self.choices.iter().filter(|choice| choice.fate.is_funded_in_any_way()).count()
    }

    /// Only of what this budget paid for, so that it can stand beside an equal part of it.
    pub(crate) fn part_of_budget(&self) -> RBig {
        let paid = self.choices.iter().filter(|choice| choice.fate == Official::Funded);
        paid.fold(RBig::ZERO, |sum, choice| sum + &choice.part)
    }
}
