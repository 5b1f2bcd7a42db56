//! What equal shares asks of each project's supporters, whatever the share. Money is in billionths.

use dashu_base::Gcd;

use crate::Race;
use model::election::{BallotKind, Decimal, Election, ProjectIndex, Supporter};

#[derive(Clone)]
pub struct Instance<'a> {
    pub race: &'a Race<'a>,
    pub election: &'a Election,
    pub ranked: bool,
    /// The weight of a supporter at each level.
    pub weights: Vec<u128>,
    pub approximate_weights: Vec<f64>,
    /// The points that a weight of 1 stands for.
    pub points_per_weight: Decimal,
}

impl<'a> Instance<'a> {
    pub fn new(race: &'a Race<'a>) -> Self {
        let (election, ranked) = (race.election, race.election.kind() == BallotKind::Ranked);
        let points = || {
            election.points().iter().map(|&points| if ranked { Decimal::ONE } else { points }.billionths())
        };
        let unit = points().reduce(|one, other| one.gcd(other)).unwrap_or(1);
        let weights: Vec<_> = points().map(|points| points / unit).collect();
        let approximate_weights = weights.iter().map(|&weight| weight as f64).collect();
        let points_per_weight = Decimal::from_billionths(unit);
        Self { race, election, ranked, weights, approximate_weights, points_per_weight }
    }

    pub fn cost(&self, project: ProjectIndex) -> u128 {
        self.election.cost(project).billionths()
    }

    /// The price is the cap divided by this.
    pub fn divisor(&self, project: ProjectIndex) -> u128 {
        if self.ranked || self.race.options.values_points(self.election.kind()) {
            1
        } else {
            self.cost(project)
        }
    }

    /// The first way to share a project's cost that reaches at least `level`. Only rankings have more than one.
    pub fn tier(&self, project: ProjectIndex, level: usize) -> Option<Tier<'a>> {
        let supporters = self.election.supporters(project);
        if !self.ranked {
            return (level == 0).then_some(Tier { level, pay_all: &[], pay_cap: supporters });
        }
        let (pay_all, rest) =
            supporters.split_at(supporters.partition_point(|supporter| supporter.level() < level));
        let level = rest.first()?.level();
        let pay_cap = &rest[..rest.partition_point(|supporter| supporter.level() == level)];
        Some(Tier { level, pay_all, pay_cap })
    }
}

/// Who would pay for a project. On ranked ballots, those who put it above `level` pay all that they hold.
#[derive(Clone, Copy)]
pub struct Tier<'a> {
    pub level: usize,
    pub pay_all: &'a [Supporter],
    pub pay_cap: &'a [Supporter],
}
