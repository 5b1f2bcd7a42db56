//! What a ballot may hold. A ballot that breaks a limit is marked, and still counts.

use super::{BallotKind, Choices, Decimal, Draft, Keyword, keywords};

keywords!(
    /// Its keyword is Pabulib's key.
    Limit {
        LeastChoices = "min_length",
        MostChoices = "max_length",
        MostPointsEach = "max_points",
        MostPointsInAll = "max_sum_points",
        MostCost = "max_sum_cost",
    }
);

impl Limit {
    pub fn applies_to(self, kind: BallotKind) -> bool {
        match self {
            Self::LeastChoices | Self::MostChoices => true,
            Self::MostPointsEach | Self::MostPointsInAll => kind == BallotKind::Score,
            Self::MostCost => kind == BallotKind::Approval,
        }
    }
}

/// A limit, what it allows, and what a ballot has.
pub type Breach = (Limit, Decimal, Decimal);

pub struct Limits<'a> {
    draft: &'a Draft,
    allowed: Vec<(Limit, Decimal)>,
}

impl<'a> Limits<'a> {
    pub fn of(draft: &'a Draft) -> Self {
        let limits = Limit::ALL.iter().filter(|limit| limit.applies_to(draft.kind));
        let allowed = limits.filter_map(|&limit| Some((limit, draft.meta(limit.keyword())?.parse().ok()?)));
        Self { draft, allowed: allowed.collect() }
    }

    /// Each limit with what it allows, but for those that every ballot with a choice on it keeps.
    pub fn binding(&self) -> impl Iterator<Item = (Limit, Decimal)> {
        self.allowed.iter().copied().filter(|&(limit, allowed)| match limit {
            Limit::LeastChoices => allowed > Decimal::ONE,
            Limit::MostChoices => allowed < Decimal::whole(self.draft.projects.len() as u64),
            Limit::MostPointsEach | Limit::MostPointsInAll | Limit::MostCost => true,
        })
    }

    pub fn without(mut self, limit: Limit) -> Self {
        self.allowed.retain(|&(other, _)| other != limit);
        self
    }

    /// The first limit that the ballot breaks.
    pub fn breach(&self, choices: &Choices) -> Option<Breach> {
        self.allowed.iter().find_map(|&(limit, allowed)| {
            let points = || choices.entries().map(|(_, points)| points);
            let found = match limit {
                Limit::LeastChoices | Limit::MostChoices => Decimal::whole(choices.entries().len() as u64),
                Limit::MostPointsEach => points().max().unwrap_or_default(),
                Limit::MostPointsInAll => points().sum(),
                Limit::MostCost => {
                    choices.entries().map(|(project, _)| self.draft.projects[project].cost.charge()).sum()
                }
            };
            let is_broken = if limit == Limit::LeastChoices { found < allowed } else { found > allowed };
            is_broken.then_some((limit, allowed, found))
        })
    }
}
