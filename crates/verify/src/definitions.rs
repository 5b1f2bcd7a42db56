//! The verifier's own definition of each rule: its phases, who wins a round, and what the round must state.
//!
//! It takes only the names of the rules and phases from `election::rule`. If it asked the descriptions there,
//! a wrong description would mislead the count and its check alike.

use dashu_ratio::RBig;

use super::accounts::{Charge, CheckedAccounts};
use super::clauses;
use model::election::{
    BallotKind, CountOptions, Decimal, Election, Fill, Phase, ProjectIndex, Raise, Rule, Utility,
};
use model::transcript::StatedRound;

/// A position, where the phase has one, and then a price. Less is better.
pub type Rank = (Option<usize>, RBig);

pub struct Definition<'a> {
    election: &'a Election,
    options: &'a CountOptions,
    /// The phases before the rule's own rounds, the phase of those rounds, and the phases after.
    before: &'static [Phase],
    pub own: Phase,
    after: &'static [Phase],
    /// Whether a higher share is sought.
    pub raises: bool,
    pub starts_empty: bool,
    /// Whether the utilitarian phase passes over projects that are no contenders.
    fills_contenders_only: bool,
}

impl<'a> Definition<'a> {
    pub fn of(election: &'a Election, options: &'a CountOptions) -> Self {
        let plain = |before, own, after| Self {
            election,
            options,
            before,
            own,
            after,
            raises: false,
            starts_empty: false,
            fills_contenders_only: false,
        };
        match options.rule {
            Rule::Greedy => plain(&[], Phase::Greedy, &[]),
            Rule::SpentScore => plain(&[Phase::Free], Phase::SpentScore, &[Phase::Utilitarian]),
            Rule::EqualShares => {
                plain(&[Phase::Free], Phase::EqualShares, fill_phases(options.fill)).with_raising()
            }
            Rule::BoundedOverspending => {
                plain(&[Phase::Free], Phase::BoundedOverspending, fill_phases(options.fill))
            }
            Rule::ExactShares => {
                plain(&[Phase::Free], Phase::ExactShares, fill_phases(options.fill)).with_raising()
            }
            Rule::Phragmen => Self {
                starts_empty: true,
                ..plain(&[Phase::Free], Phase::Phragmen, fill_phases(options.fill))
            },
            Rule::GreedyNoSkip => plain(&[], Phase::GreedyNoSkip, &[]),
        }
    }

    /// Where a higher share is sought and all contenders fit together, they all win even with no fill.
    fn with_raising(mut self) -> Self {
        self.raises = self.options.raise != Raise::None;
        if self.raises && self.after.is_empty() && all_contenders_fit(self.election, self.options) {
            (self.after, self.fills_contenders_only) = (&[Phase::Utilitarian], true);
        }
        self
    }

    /// The free projects stay, since they can shut others out.
    pub fn drop_the_fill(&mut self) {
        self.after = &[];
    }

    /// The phase that runs once this many have ended.
    pub fn next_phase(&self, phases_done: usize) -> Option<Phase> {
        self.before.iter().chain([&self.own]).chain(self.after).nth(phases_done).copied()
    }

    /// How an allowed, unfunded project ranks in this phase and what it would charge, if it can win at all.
    /// In every phase, less money in the accounts never gives a better rank. The recount relies on that.
    pub fn claim(
        &self,
        accounts: &mut CheckedAccounts,
        phase: Phase,
        project: ProjectIndex,
        fits: bool,
    ) -> Option<(Rank, Charge)> {
        let (election, options) = (self.election, self.options);
        let (cost, total) = (election.cost(project).exact(), election.total(project).exact());
        let contends = is_contender(election, options, project);
        let per_cost = is_per_cost(election, options);
        let require = |condition: bool| condition.then_some(());
        if !matches!(phase, Phase::Free | Phase::Greedy | Phase::GreedyNoSkip | Phase::Utilitarian) {
            accounts.open(project);
        }
        let (rank, charge) = match phase {
            Phase::Free => {
                require(fits && cost.is_zero() && !total.is_zero())?;
                (RBig::from(project.get()), Charge::Nothing)
            }
            Phase::Greedy => {
                require(fits)?;
                (-total, Charge::Nothing)
            }
            // It need not fit: the count ends if the first in line does not.
            Phase::GreedyNoSkip => (-total, Charge::Nothing),
            Phase::BoundedOverspending => {
                require(fits && contends)?;
                let (level, part) = accounts.cheapest_level(project)?;
                let rate = &level / part.sqr();
                let cap = if part < RBig::ONE { rounded_factor(level / part) } else { level };
                (if per_cost { rate } else { rate / cost }, Charge::Cap { cap, position: None })
            }
            Phase::ExactShares => {
                require(contends)?;
                let payers = RBig::from(accounts.most_equal_payers(project)?);
                let cap = cost / &payers;
                (if per_cost { cap.clone() } else { -payers }, Charge::Alike { cap })
            }
            Phase::Utilitarian => {
                require(fits && (contends || !self.fills_contenders_only))?;
                (-if per_cost && !cost.is_zero() { total / cost } else { total }, Charge::Nothing)
            }
            Phase::EqualShares => {
                // It need not fit: the search for a share must see the rounds overspend.
                require(contends)?;
                let (position, cap) = accounts.cap(project)?;
                let price = if per_cost || position.is_some() { cap.clone() } else { &cap / cost };
                return Some(((position, price), Charge::Cap { cap, position }));
            }
            Phase::SpentScore => {
                require(fits && contends)?;
                let offer = Some(accounts.offer(project)).filter(|offer| !offer.is_zero())?;
                let factor = rounded_factor((&cost / &offer).min(RBig::ONE));
                (-if per_cost { offer / cost } else { offer }, Charge::Offers { factor })
            }
            Phase::Phragmen => {
                require(fits && contends)?;
                let missing = cost - accounts.held(election.supporters(project));
                let credit = missing / RBig::from(election.supporter_count(project));
                (credit.clone(), Charge::Everything { credit })
            }
        };
        Some(((None, rank), charge))
    }
}

/// Whether a project is worth its points to a voter, and not its cost as well.
pub fn is_per_cost(election: &Election, options: &CountOptions) -> bool {
    options.utility == Utility::Points && election.kind() != BallotKind::Ranked
}

/// Whether the phase ends once its best project does not fit.
pub fn stops_at_a_misfit(phase: Phase) -> bool {
    match phase {
        Phase::GreedyNoSkip => true,
        Phase::Free
        | Phase::EqualShares
        | Phase::Utilitarian
        | Phase::SpentScore
        | Phase::Phragmen
        | Phase::Greedy
        | Phase::BoundedOverspending
        | Phase::ExactShares => false,
    }
}

/// Whether the rules define a count with these options.
pub fn is_defined(options: &CountOptions) -> bool {
    let (raise, has_plain_fill) = (options.raise, fill_phases(options.fill).len() <= 1);
    let has_shut_outs =
        !options.regulation.exclusive.is_empty() || !options.regulation.category_limits.is_empty();
    match options.rule {
        // Earlier releases stated a raise and a fill that these two rules ignore. Those transcripts stay valid.
        Rule::Greedy | Rule::SpentScore => true,
        Rule::EqualShares => raise != Raise::Highest || !has_shut_outs,
        Rule::ExactShares => raise != Raise::Highest && has_plain_fill,
        Rule::BoundedOverspending | Rule::Phragmen => raise == Raise::None && has_plain_fill,
        Rule::GreedyNoSkip => raise == Raise::None && fill_phases(options.fill).is_empty(),
    }
}

fn fill_phases(fill: Fill) -> &'static [Phase] {
    match fill {
        Fill::None => &[],
        Fill::Utilitarian => &[Phase::Utilitarian],
        Fill::SpentScore => &[Phase::SpentScore, Phase::Utilitarian],
        Fill::Phragmen => &[Phase::Phragmen, Phase::Utilitarian],
    }
}

/// `None` unless the round has exactly the keys of its phase.
pub fn stated_charge(election: &Election, round: &StatedRound) -> Option<Charge> {
    let StatedRound { cap, position, factor, credit, .. } = round;
    let (charge, keys_wanted) = match round.phase {
        Phase::Free | Phase::Utilitarian | Phase::Greedy | Phase::GreedyNoSkip => (Charge::Nothing, 0),
        Phase::EqualShares if election.kind() == BallotKind::Ranked => {
            (Charge::Cap { cap: cap.clone()?.0, position: Some((*position)?) }, 2)
        }
        Phase::EqualShares | Phase::BoundedOverspending => {
            (Charge::Cap { cap: cap.clone()?.0, position: None }, 1)
        }
        Phase::ExactShares => (Charge::Alike { cap: cap.clone()?.0 }, 1),
        Phase::SpentScore => (Charge::Offers { factor: factor.clone()?.0 }, 1),
        Phase::Phragmen => (Charge::Everything { credit: credit.clone()?.0 }, 1),
    };
    let keys = [cap, factor, credit].into_iter().flatten().count() + usize::from(position.is_some());
    (keys == keys_wanted).then_some(charge)
}

pub fn is_allowed(election: &Election, options: &CountOptions, project: ProjectIndex) -> bool {
    !election.projects()[project].is_withdrawn()
        && election.total(project) >= options.min_votes
        && !clauses::costs_too_much(election, options, project)
}

pub fn is_contender(election: &Election, options: &CountOptions, project: ProjectIndex) -> bool {
    let cost = election.cost(project);
    is_allowed(election, options, project)
        && !election.supporters(project).is_empty()
        && !cost.is_zero()
        && cost <= election.budget()
}

pub fn contenders(election: &Election, options: &CountOptions) -> Vec<ProjectIndex> {
    election.project_indexes().filter(|&project| is_contender(election, options, project)).collect()
}

/// The projects that win before the first round.
pub fn free_projects(election: &Election, options: &CountOptions) -> Vec<ProjectIndex> {
    let mut free = Vec::new();
    for project in election.project_indexes() {
        let is_free = election.cost(project).is_zero() && !election.supporters(project).is_empty();
        if is_free
            && is_allowed(election, options, project)
            && clauses::allow(election, options, &free, project)
        {
            free.push(project);
        }
    }
    free
}

/// A project that is shut out before the first round is no contender.
pub fn all_contenders_fit(election: &Election, options: &CountOptions) -> bool {
    let (free, mut all) = (free_projects(election, options), contenders(election, options));
    all.retain(|&project| clauses::allow(election, options, &free, project));
    all.extend(free);
    all.iter().map(|&project| election.cost(project)).sum::<Decimal>() <= election.budget()
        && clauses::hold(election, options, all.iter().copied())
}

fn rounded_factor(factor: RBig) -> RBig {
    let trillion = RBig::from(10u64.pow(12));
    if RBig::from(factor.denominator().clone()) > trillion {
        RBig::from((factor * &trillion).floor()) / trillion
    } else {
        factor
    }
}
