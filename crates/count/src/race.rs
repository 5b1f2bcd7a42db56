//! The projects that a rule's rounds choose among, whatever the share.

use std::cmp::Reverse;

use dashu_ratio::RBig;

use crate::TieBreak;
use crate::accelerator::Twins;
use model::election::{CountOptions, Decimal, Election, ProjectIndex, Raise, Room};
use model::ordering::Ordered;

pub struct Race<'a> {
    pub(crate) election: &'a Election,
    pub(crate) options: &'a CountOptions,
    /// The projects that win before the first round, because they have a supporter and cost nothing.
    pub(crate) free: Vec<ProjectIndex>,
    /// What the free projects leave of the regulation's clauses.
    pub(crate) room: Room<'a>,
    /// The contenders that are not shut out before the first round.
    pub(crate) contenders: Vec<ProjectIndex>,
    pub(crate) ties: TieBreak<'a>,
    pub(crate) twins: Twins,
}

impl<'a> Race<'a> {
    pub fn new(election: &'a Election, options: &'a CountOptions) -> Self {
        let (mut room, mut contenders) = (election.room(), election.contenders(options));
        let is_free = |&project: &ProjectIndex| {
            options.rule.funds_free_projects_first()
                && election.cost(project).is_zero()
                && election.supporter_count(project) > 0
                && election.is_eligible(project, options)
                && room.try_to_fund(project)
        };
        let free = election.project_indexes().filter(is_free).collect();
        contenders.retain(|&project| room.allows(project));
        let ties = TieBreak::new(election, &options.ties);
        Self {
            election,
            options,
            free,
            room,
            twins: Twins::new(election, &contenders, &ties),
            contenders,
            ties,
        }
    }

    pub(crate) fn raises_the_share(&self) -> bool {
        self.options.rule.takes_raise() && self.options.raise != Raise::None
    }

    /// Whether the contenders can all be funded together, within the budget and every clause.
    pub fn all_fit(&self) -> bool {
        let cost: Decimal = self.contenders.iter().map(|&project| self.election.cost(project)).sum();
        let mut room = self.room.clone();
        cost <= self.election.budget() && self.contenders.iter().all(|&project| room.try_to_fund(project))
    }

    /// These projects and their later twins that are open, in the order of the tie-break.
    pub(crate) fn with_twins(
        &self,
        firsts: impl Iterator<Item = ProjectIndex>,
        is_open: impl Fn(ProjectIndex) -> bool,
    ) -> Vec<ProjectIndex> {
        let all = firsts.flat_map(|first| self.twins.from(first)).filter(|&project| is_open(project));
        all.ordered_by(|&project| self.ties.rank(project))
    }

    /// The contenders that these winners leave unfunded, and have not shut out.
    pub(crate) fn left_by(&self, winners: &[ProjectIndex]) -> impl Iterator<Item = ProjectIndex> {
        let (mut room, mut has_won) = (self.room.clone(), vec![false; self.election.projects().len()]);
        for &winner in winners {
            room.fund(winner);
            has_won[winner] = true;
        }
        self.contenders.iter().copied().filter(move |&project| !has_won[project] && room.allows(project))
    }

    /// A share at and above which the rounds of equal shares overspend, or leave no contender.
    ///
    /// It takes contenders until they cost more than the budget, or takes all if a clause can shut some out. At this
    /// share each one's supporters hold the budget plus its cost, so they can buy it until the rounds overspend.
    pub fn overspending_share(&self) -> RBig {
        let election = self.election;
        let by_support =
            self.contenders.iter().copied().ordered_by(|&it| Reverse(election.supporter_count(it)));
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
