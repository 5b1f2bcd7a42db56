//! What really happened in a vote, and whether a count is that or a simulation.

use dashu_ratio::RBig;
use serde::{Deserialize, Serialize};

use super::{Pooling, Vote};
use crate::election::{Amount, Choices, Decimal, Official, ProjectIndex};
use crate::transcript::{ProjectReference, Transcript};

/// The part of a winner's cost that falls to someone who gave it these points of its total.
/// A ballot that nobody cast can give more than the whole total, but its part is never over the cost.
pub fn part_of_cost(cost: Decimal, points: Decimal, total: Decimal) -> RBig {
    cost.exact() * points.exact() / total.max(points).exact()
}

/// One person's part in the official result of all pots.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OfficialParts {
    /// Each project that they support, in listed order. Their part of a winner is cost × points ÷ total.
    pub choices: Vec<(ProjectIndex, Official, Amount)>,
    /// Their parts of what this budget paid for, which leaves out what was funded in another way.
    pub part: Amount,
    /// The whole budget divided by the people. Where they are not known, it is an equal part of each pot voted in.
    pub equal_part: Amount,
}

impl Vote {
    /// Whether it took place, as opposed to being an example or an exercise.
    pub fn is_real(&self) -> bool {
        self.pots.iter().any(|pot| pot.draft.is_real())
    }

    pub fn has_changed_pot(&self) -> bool {
        self.pots.iter().any(|pot| pot.draft.is_changed_copy())
    }

    /// Whether every pot has its official result, and still the ballots that led to it.
    pub(crate) fn has_official_result(&self) -> bool {
        self.pots.iter().all(|pot| pot.draft.has_official_result()) && !self.has_changed_pot()
    }

    /// All that was funded, in whatever way. `None` unless every pot has its official result.
    pub fn official_winners(&self) -> Option<Vec<ProjectIndex>> {
        let funded = ProjectIndex::enumerate(self.projects())
            .filter(|(_, (_, it))| it.official.is_some_and(Official::is_funded_in_any_way));
        self.has_official_result().then(|| funded.map(|(at, _)| at).collect())
    }

    /// Any count of a real vote is one, unless it is the very count that decided every pot.
    pub fn is_simulation<'a, R: 'a, P: ProjectReference + 'a>(
        &self,
        pooling: Pooling,
        transcripts: impl IntoIterator<Item = &'a Transcript<R, P>>,
    ) -> bool {
        let mut each = self.pots.iter().zip(transcripts);
        let is_official = pooling == Pooling::Separate
            && each.all(|(pot, transcript)| transcript.is_official_count_of(&pot.draft));
        self.is_real() && !is_official
    }

    /// Takes a person's points in all pots. `None` unless every pot has its official result.
    pub fn official_parts(&self, points: &Choices) -> Option<OfficialParts> {
        self.official_winners()?;
        let projects: Vec<_> = self.projects().map(|(_, project)| project).collect();
        let mut totals = vec![Decimal::ZERO; projects.len()];
        for (_, given) in self.points() {
            given.entries().for_each(|(project, points)| totals[project] += points);
        }
        let choice = |(at, points): (ProjectIndex, Decimal)| {
            let (project, fate) = (projects[at], projects[at].official.unwrap_or(Official::NotFunded));
            let cost = if fate.is_funded_in_any_way() { project.cost.charge() } else { Decimal::ZERO };
            (at, fate, Amount(part_of_cost(cost, points, totals[at])))
        };
        let choices: Vec<_> = points.entries().map(choice).collect();
        let paid = choices.iter().filter(|(_, fate, _)| *fate == Official::Funded);
        Some(OfficialParts {
            part: Amount(paid.fold(RBig::ZERO, |sum, (.., part)| sum + &part.0)),
            equal_part: Amount(match self.knows_people() {
                true => self.budget().exact() / RBig::from(self.voters()),
                false => self.ballots_by_pot(points).iter().fold(RBig::ZERO, |sum, &(pot, _)| {
                    let draft = &self.pots[pot].draft;
                    sum + draft.budget.unwrap_or_default().exact() / RBig::from(draft.voters())
                }),
            }),
            choices,
        })
    }
}
