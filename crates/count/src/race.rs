//! The projects that a rule's rounds choose among, whatever the share.

use std::cmp::Reverse;

use dashu_ratio::RBig;

use super::TieBreak;
use super::funding::Funding;
use model::election::{CountOptions, Decimal, Election, ProjectIndex, Room};

pub struct Race<'a> {
    pub election: &'a Election,
    pub options: &'a CountOptions,
    /// Without any that is shut out before the first round.
    pub contenders: Vec<ProjectIndex>,
    /// What the free projects leave.
    pub room: Room<'a>,
    pub ties: TieBreak<'a>,
}

impl<'a> Race<'a> {
    pub fn new(election: &'a Election, options: &'a CountOptions) -> Self {
        let Funding { room, ties, .. } = Funding::start(election, options, RBig::ZERO);
        let contenders =
            election.contenders(options).into_iter().filter(|&project| room.allows(project)).collect();
        Self { election, options, contenders, room, ties }
    }

    /// Whether the contenders can all be funded together, within the budget and every clause.
    pub fn all_fit(&self) -> bool {
        let (mut room, cost) =
            (self.room.clone(), self.contenders.iter().map(|&project| self.election.cost(project)));
        cost.sum::<Decimal>() <= self.election.budget()
            && self.contenders.iter().all(|&project| room.try_to_fund(project))
    }

    /// The contenders that these winners leave unfunded, and have not shut out.
    pub fn left_by(&self, winners: &[ProjectIndex]) -> impl Iterator<Item = ProjectIndex> {
        let (mut room, mut has_won) = (self.room.clone(), vec![false; self.election.projects().len()]);
        for &winner in winners {
            room.fund(winner);
            has_won[winner] = true;
        }
        self.contenders.iter().copied().filter(move |&project| !has_won[project] && room.allows(project))
    }

    /// A share at which any one supporter can pay for a contender, for as long as the rounds are within the budget.
    /// So the rounds overspend there, or leave no contender.
    pub fn ample_share(&self) -> RBig {
        (self.election.budget() * 2).exact()
    }

    /// For equal shares: a share from which on every outcome overspends or leaves no contender.
    ///
    /// Without clauses, take contenders until they cost more than the budget. At this share each one's supporters
    /// hold the budget plus its cost, so while no more than the budget is spent they can still buy it.
    pub fn overspending_share(&self) -> RBig {
        let (election, mut by_support) = (self.election, self.contenders.clone());
        by_support.sort_by_key(|&project| Reverse(election.supporter_count(project)));
        let (mut cost, mut share) = (Decimal::ZERO, RBig::ZERO);
        for project in by_support {
            let needed = election.budget() + election.cost(project);
            share = share.max(needed.exact() / RBig::from(election.supporter_count(project)));
            cost += election.cost(project);
            if cost > election.budget() && !self.options.regulation.can_shut_out() {
                break;
            }
        }
        share
    }
}
