//! How each unfunded project stands, between rounds.

use std::cmp::{Ordering, Reverse};

use dashu_ratio::RBig;

use super::accounts::AccountTotals;
use super::quotes::{Quote, Quoter};
use super::{Ineligibility, Standing, Status};
use count::{Rounds, TieBreak, exact_shares};
use model::election::{CountOptions, Decimal, Election, Phase, ProjectIndex, Room};
use model::ordering::Ordered;

/// With more projects than this, only the coming winners and the losers with the most votes are priced.
const MOST_TRACKED: usize = 400;
/// Fewer are tracked in a long count, so that all its rounds together have about this many standings.
const MOST_STANDINGS: usize = 50_000;
const FEWEST_TRACKED: usize = 40;
/// In an election with more preferences than this, only the leaders get a price in each round.
const LARGEST_PROFILE_ALL_PRICED: usize = 100_000;
const LEADERS_PRICED: usize = 10;

pub struct StandingsTracker<'a> {
    election: &'a Election,
    options: &'a CountOptions,
    ties: TieBreak<'a>,
    quoter: Quoter<'a>,
    room: Room<'a>,
    tracked: Vec<ProjectIndex>,
    /// The winners that are not tracked yet, the last one first.
    waiting: Vec<ProjectIndex>,
    /// The losers that are not tracked, for as long as their supporters hold their cost.
    untracked: Vec<ProjectIndex>,
    /// Each project's latest price.
    prices: Vec<Option<Quote>>,
    /// The phase of that price, and the revision of its supporters' accounts then.
    priced_at: Vec<Option<(Phase, u64)>>,
    is_pricing: bool,
    pub spent: Decimal,
    /// Set once the count has stopped at a project that does not fit.
    pub stopper: Option<ProjectIndex>,
}

impl<'a> StandingsTracker<'a> {
    pub fn new(
        election: &'a Election,
        options: &'a CountOptions,
        rounds: Rounds<'a>,
        winners: &[ProjectIndex],
    ) -> Self {
        let most = (MOST_STANDINGS / winners.len().max(1)).clamp(FEWEST_TRACKED, MOST_TRACKED);
        let mut has_won = vec![false; election.projects().len()];
        winners.iter().for_each(|&winner| has_won[winner] = true);
        let losers = election.project_indexes().filter(|&project| !has_won[project]);
        let mut tracked = losers.ordered_by(|&project| Reverse(election.total(project)));
        let mut untracked = tracked.split_off(tracked.len().min(most - winners.len().min(most / 2)));
        untracked.retain(|&project| Ineligibility::of(election, options, project).is_none());
        let (first, later) = winners.split_at(winners.len().min(most - tracked.len()));
        tracked.extend(first);
        Self {
            election,
            options,
            ties: TieBreak::new(election, &options.ties),
            quoter: Quoter { election, options, rounds },
            room: election.room(),
            stopper: None,
            tracked,
            waiting: later.iter().rev().copied().collect(),
            untracked,
            prices: vec![None; election.projects().len()],
            priced_at: vec![None; election.projects().len()],
            is_pricing: true,
            spent: Decimal::ZERO,
        }
    }

    /// Drops the other projects, and gives no more prices.
    pub fn keep_only(&mut self, is_kept: impl Fn(&ProjectIndex) -> bool) {
        for projects in [&mut self.tracked, &mut self.waiting, &mut self.untracked] {
            projects.retain(&is_kept);
        }
        self.is_pricing = false;
    }

    /// The untracked losers whose supporters no longer hold their cost. Each is given once.
    pub fn newly_short(&mut self, accounts: &mut AccountTotals) -> Vec<Standing> {
        self.untracked.retain(|&project| self.room.allows(project));
        let short =
            self.untracked.extract_if(.., |project| accounts.held(*project) < self.election.cost(*project));
        let standing = |project| Standing { project, held: accounts.held(project), status: Status::Short };
        let short = Vec::from_iter(short.map(standing));
        short.iter().for_each(|standing| accounts.forget(standing.project));
        short
    }

    pub fn fund(&mut self, project: ProjectIndex, phase: Phase) {
        if self.is_pricing {
            self.quoter.advance(phase);
        }
        self.room.fund(project);
        self.tracked.retain(|&other| other != project);
        self.tracked.extend(self.waiting.pop());
        self.spent += self.election.cost(project);
    }

    /// Best first, by what decides in this phase. Those out of the running follow, by their totals.
    pub fn standings(&mut self, phase: Phase, accounts: &mut AccountTotals) -> Vec<Standing> {
        let (mut ranked, mut affordable) = (Vec::new(), Vec::new());
        for project in self.tracked.clone() {
            let held = accounts.held(project);
            match self.status(phase, project, held, accounts) {
                (Status::InReach, _) => affordable.push(Standing { project, held, status: Status::InReach }),
                (status, key) => {
                    let class = match status {
                        Status::Free => 0,
                        Status::Barred(_) => 3,
                        _ if status.is_in_the_running() => 1,
                        _ => 2,
                    };
                    let key = key.unwrap_or_else(|| -self.election.total(project).exact());
                    ranked.push(((class, key, self.ties.rank(project)), Standing { project, held, status }));
                }
            }
        }
        let ranked = ranked.iter().ordered_with(|one, other| one.0.cmp(&other.0));
        let mut standings: Vec<_> = ranked.into_iter().map(|&(_, standing)| standing).collect();
        let free = standings.partition_point(|standing| standing.status == Status::Free);
        if self.is_pricing {
            affordable = self.by_price(phase, affordable, accounts);
        }
        standings.splice(free..free, affordable);
        standings
    }

    /// Cheapest first. Prices never fall, so a project that was behind the leaders needs no new one to stay there.
    fn by_price(
        &mut self,
        phase: Phase,
        mut affordable: Vec<Standing>,
        accounts: &AccountTotals,
    ) -> Vec<Standing> {
        let is_large = self.election.profile_size() > LARGEST_PROFILE_ALL_PRICED;
        let most_priced = if is_large { LEADERS_PRICED } else { usize::MAX };
        let mut stale =
            affordable.iter().map(|it| it.project).ordered_with(|&one, &other| self.compare(other, one));
        let mut fresh = Vec::new();
        while let Some(project) = stale.pop() {
            if fresh.get(most_priced - 1).is_some_and(|&last| self.compare(last, project).is_lt()) {
                break;
            }
            // In a city, most rounds take nothing from another district's voters.
            let now = Some((phase, accounts.revision(project)));
            if std::mem::replace(&mut self.priced_at[project], now) != now {
                self.prices[project] = self.quoter.quote(phase, project, &accounts.ledger);
            }
            fresh.insert(fresh.partition_point(|&other| self.compare(other, project).is_lt()), project);
        }
        affordable =
            affordable.into_iter().ordered_with(|one, other| self.compare(one.project, other.project));
        for standing in affordable.iter_mut().take(most_priced) {
            if let Some(price) = &self.prices[standing.project] {
                standing.status = price.status(self.election.cost(standing.project));
            }
        }
        affordable
    }

    /// By the latest prices. A project that has had none yet comes first, so that it gets one.
    fn compare(&self, one: ProjectIndex, other: ProjectIndex) -> Ordering {
        let by_price = match (&self.prices[one], &self.prices[other]) {
            (Some(one), Some(other)) => one.compare(other),
            (one, other) => one.is_some().cmp(&other.is_some()),
        };
        by_price.then(self.ties.rank(one).cmp(&self.ties.rank(other)))
    }

    /// The status, and a key to sort by where that is not the total.
    fn status(
        &self,
        phase: Phase,
        project: ProjectIndex,
        held: Decimal,
        accounts: &mut AccountTotals,
    ) -> (Status, Option<RBig>) {
        let election = self.election;
        let (cost, per_cost) = (election.cost(project), self.options.values_points(election.kind()));
        let goes_down_the_list = phase.is_paid_from_common_budget();
        if let Some(ineligibility) = Ineligibility::of(election, self.options, project)
            .filter(|&ineligibility| ineligibility != Ineligibility::NoVotes || !goes_down_the_list)
        {
            return (Status::Barred(ineligibility), None);
        }
        if let Some(clause) = self.room.shuts_out(project) {
            return (Status::ShutOut(clause), None);
        }
        match phase {
            _ if cost.is_zero() && !goes_down_the_list => (Status::Free, Some(project.get().into())),
            Phase::Free | Phase::EqualShares | Phase::ExactShares if held < cost => (Status::Short, None),
            Phase::Free | Phase::EqualShares => (Status::InReach, None),
            Phase::ExactShares => match exact_shares::payers(election, &accounts.ledger, project) {
                Some(_) => (Status::InReach, None),
                None => (Status::NoEvenSplit, None),
            },
            _ if self.spent + cost > election.budget() => (Status::TooDear, None),
            Phase::BoundedOverspending if accounts.holds_nothing(project) => (Status::Short, None),
            Phase::BoundedOverspending => (Status::InReach, None),
            Phase::GreedyNoSkip => (self.stopper.map_or(Status::Fits, Status::Behind), None),
            Phase::SpentScore => {
                let offer = accounts.ledger.offer(project);
                let status = Status::Offered(Decimal::floor_of(&offer));
                (status, Some(-if per_cost { offer / cost.exact() } else { offer }))
            }
            Phase::Phragmen => {
                let (credit, exactly) = accounts.credit_needed(project);
                (Status::Needs(credit), Some(exactly))
            }
            Phase::Utilitarian if per_cost && !cost.is_zero() => {
                (Status::Fits, Some(-election.total(project).exact() / cost.exact()))
            }
            Phase::Utilitarian | Phase::Greedy => (Status::Fits, None),
        }
    }
}
