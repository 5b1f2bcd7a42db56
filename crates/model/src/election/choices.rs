//! What one ballot says.

use std::cmp::Reverse;

use super::{BallotKind, Decimal, ProjectIndex};
use crate::ordering::Ordered;

/// From this many projects on, a ballot stores each of its values once.
const LONG_BALLOT: usize = 16;

/// The number that a ballot puts beside each project: 1 for a tick, its points, or its rank.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Choices {
    projects: Vec<u16>,
    /// Empty where every value is 1, which keeps a city's ticks small. On a long ballot each is listed once, rising.
    values: Box<[Decimal]>,
    /// On a long ballot, each project's place in `values`.
    places: Box<[u16]>,
}

impl Choices {
    /// Takes each project at most once. A value of 0 is the same as none.
    pub fn new(entries: impl IntoIterator<Item = (ProjectIndex, Decimal)>) -> Self {
        Self::from_entries(&mut entries.into_iter().collect())
    }

    /// The same, sorting the caller's list in place of a copy.
    pub fn from_entries(entries: &mut Vec<(ProjectIndex, Decimal)>) -> Self {
        entries.retain(|(_, value)| !value.is_zero());
        entries.sort_unstable_by_key(|(project, _)| *project);
        let all_ticks = entries.iter().all(|(_, value)| *value == Decimal::ONE);
        let values = if all_ticks { Vec::new() } else { entries.iter().map(|(_, value)| *value).collect() };
        Self::packed(entries.iter().map(|(project, _)| project.get() as u16).collect(), values)
    }

    fn packed(projects: Vec<u16>, values: Vec<Decimal>) -> Self {
        if values.len() < LONG_BALLOT {
            return Self { projects, values: values.into(), places: Box::default() };
        }
        let mut distinct = values.clone();
        distinct.dedup();
        distinct.sort_unstable();
        distinct.dedup();
        let places =
            values.iter().map(|value| distinct.partition_point(|less| less < value) as u16).collect();
        Self { projects, values: distinct[..].into(), places }
    }

    /// The projects, and their values unless all are 1.
    pub(crate) fn parts(&self) -> (&[u16], impl ExactSizeIterator<Item = Decimal>) {
        let with_values = if self.values.is_empty() { 0 } else { self.projects.len() };
        (&self.projects, (0..with_values).map(|at| self.value_at(at)))
    }

    /// Each value that it gives, at least once.
    pub fn distinct_values(&self) -> impl Iterator<Item = Decimal> {
        let has_ticks = self.values.is_empty() && !self.projects.is_empty();
        self.values.iter().copied().chain(has_ticks.then_some(Decimal::ONE))
    }

    fn value_at(&self, at: usize) -> Decimal {
        let place = self.places.get(at).map_or(at, |&place| place.into());
        self.values.get(place).copied().unwrap_or(Decimal::ONE)
    }

    /// `None` unless the projects rise and are among the first `count`.
    pub(crate) fn from_parts(projects: Vec<u16>, values: Vec<Decimal>, count: usize) -> Option<Self> {
        let is_sound = projects.is_sorted_by(|one, next| one < next)
            && projects.last().is_none_or(|&last| usize::from(last) < count)
            && (values.is_empty() || (values.len() == projects.len() && !values.contains(&Decimal::ZERO)));
        is_sound.then(|| Self::packed(projects, values))
    }

    /// 0 for a project that the ballot leaves out.
    pub fn value(&self, project: ProjectIndex) -> Decimal {
        let found = self.projects.binary_search(&(project.get() as u16));
        found.map_or(Decimal::ZERO, |at| self.value_at(at))
    }

    /// On a ranking: 1 + the number of projects that are ranked higher.
    pub fn position(&self, project: ProjectIndex) -> usize {
        let rank = self.value(project);
        1 + self.entries().filter(|&(_, other)| other < rank).count()
    }

    /// A value of 0 takes the project off.
    pub fn with(&self, project: ProjectIndex, value: Decimal) -> Self {
        Self::new(self.entries().filter(|&(other, _)| other != project).chain([(project, value)]))
    }

    /// As a ballot of another kind. A first place is worth `longest` points.
    pub fn converted(&self, from: BallotKind, to: BallotKind, longest: usize) -> Self {
        let mut rising = Vec::from_iter(self.parts().1);
        rising.sort_unstable();
        let number = |count: usize| Decimal::whole(count as u64);
        let converted = |value: Decimal| match (from, to) {
            _ if from == to => value,
            (BallotKind::Ranked, BallotKind::Score) => {
                number(longest.saturating_sub(rising.partition_point(|&other| other < value)))
            }
            (BallotKind::Score, BallotKind::Ranked) => {
                number(rising.len() - rising.partition_point(|&other| other <= value) + 1)
            }
            _ => Decimal::ONE,
        };
        Self::new(self.entries().map(|(at, value)| (at, converted(value))))
    }

    /// The favourite first.
    pub fn by_preference(&self, kind: BallotKind) -> Vec<(ProjectIndex, Decimal)> {
        self.entries()
            .ordered_by(|&(_, value)| ((kind == BallotKind::Ranked).then_some(value), Reverse(value)))
    }

    /// In the order in which the projects are listed.
    pub fn entries(&self) -> impl ExactSizeIterator<Item = (ProjectIndex, Decimal)> + '_ {
        self.projects
            .iter()
            .enumerate()
            .map(move |(at, project)| (ProjectIndex::new((*project).into()), self.value_at(at)))
    }
}
