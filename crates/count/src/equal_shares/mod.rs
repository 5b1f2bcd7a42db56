//! The Method of Equal Shares, for every kind of ballot.
//!
//! Source: Peters and Skowron 2020 (arXiv:1911.11747) for committees, and Peters, Pierczyński and Skowron,
//! “Proportional Participatory Budgeting with Additive Utilities” (arXiv:2008.13276), for costs and points.
//!
//! Floating point only ever proves that a project is too dear to matter ([`bounds`]). Every project that
//! might win is priced in whole numbers ([`exact`]), and only those prices choose the winner.
//! The search for a share needs only the winners, and [`evaluator`] has quicker ways to those.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use dashu_base::Gcd;
use dashu_ratio::RBig;

use super::Race;
use super::funding::Funding;
use super::raise::{Progress, choose_equal_share};
use model::election::{
    Amount, BallotKind, CountOptions, Decimal, Election, Fill, ProjectIndex, Raise, Room, Supporter,
};
use model::transcript::{Outcome, RoundKind};

mod accounts;
mod alike;
mod bounds;
mod evaluator;
mod exact;
mod quick;

use accounts::Accounts;
use bounds::Floor;
pub use evaluator::{Allocation, Evaluator};
pub use exact::Price;
use exact::Quote;

pub fn count(election: &Election, options: &CountOptions, report: &mut dyn FnMut(Progress)) -> Outcome {
    let instance = Instance::new(election, options);
    let (share, raising) = match options.raise {
        // Preparing the search takes time.
        Raise::None => (election.base_share(), None),
        _ => choose_equal_share(&mut Evaluator::new(&instance), None, report),
    };
    let mut funding = Funding::start(election, options, share.clone());
    for Purchase { best, price } in instance.open(&share) {
        funding.fund(
            &best,
            RoundKind::EqualShares { cap: Amount(price.cap()), position: price.position },
            None,
        );
    }
    funding.finish(raising)
}

/// See [`super::winners`]. `None` if the fill needs the accounts.
pub fn winners(
    election: &Election,
    options: &CountOptions,
    near: Option<&RBig>,
) -> Option<Vec<ProjectIndex>> {
    match options.fill_in_effect() {
        Fill::SpentScore | Fill::Phragmen => return None,
        Fill::None | Fill::Utilitarian => {}
    }
    let instance = Instance::new(election, options);
    let mut evaluator = Evaluator::new(&instance);
    let (share, raising) = choose_equal_share(&mut evaluator, near, &mut |_| {});
    let mut funding = Funding::start(election, options, share.clone());
    // Only the winners are read, so the kind of round does not matter.
    evaluator
        .at(&share)
        .winners
        .into_iter()
        .for_each(|winner| funding.fund(&[winner], RoundKind::Free, None));
    let indexes = election.indexes_by_id();
    Some(funding.finish(raising).winners.iter().map(|id| indexes[id.as_str()]).collect())
}

/// The election and options, prepared once for counts at many shares.
/// Money is in billionths throughout this module.
pub struct Instance<'a> {
    pub election: &'a Election,
    pub options: &'a CountOptions,
    pub race: Race<'a>,
    ranked: bool,
    /// How many caps a supporter at each level is asked to pay: their points as the smallest whole numbers.
    weights: Vec<u128>,
    /// The points that a weight of 1 stands for.
    points_per_weight: Decimal,
    approximate_weights: Vec<f64>,
    approximate_voters: Vec<f64>,
}

/// One round's result.
pub struct Purchase {
    /// The equally cheap projects, with the winner first.
    pub best: Vec<ProjectIndex>,
    pub price: Price,
}

impl<'a> Instance<'a> {
    pub fn new(election: &'a Election, options: &'a CountOptions) -> Self {
        let ranked = election.kind() == BallotKind::Ranked;
        let points = || {
            election.points().iter().map(|&points| if ranked { Decimal::ONE } else { points }.billionths())
        };
        let unit = points().reduce(|one, other| one.gcd(other)).unwrap_or(1);
        let weights: Vec<_> = points().map(|points| points / unit).collect();
        Self {
            election,
            options,
            race: Race::new(election, options),
            ranked,
            approximate_weights: weights.iter().map(|&weight| weight as f64).collect(),
            weights,
            points_per_weight: Decimal::from_billionths(unit),
            approximate_voters: election.ballots().iter().map(|ballot| ballot.voters.into()).collect(),
        }
    }

    /// Gives every voter the share. Each step of the iterator is then one round.
    pub fn open(&self, share: &RBig) -> Rounds<'_> {
        let accounts = Accounts::new(self, share);
        let queue =
            self.race.contenders.iter().map(|&project| Reverse(Floor::opening(self, project))).collect();
        Rounds { instance: self, accounts, room: self.race.room.clone(), queue }
    }

    fn cost(&self, project: ProjectIndex) -> u128 {
        self.election.cost(project).billionths()
    }

    /// The price is the cap divided by this.
    fn divisor(&self, project: ProjectIndex) -> u128 {
        if self.ranked || self.options.values_points(self.election.kind()) { 1 } else { self.cost(project) }
    }

    /// The first way to share a project's cost that reaches at least `level`. Only rankings have more than one.
    fn tier(&self, project: ProjectIndex, level: usize) -> Option<Tier<'a>> {
        let supporters = self.election.supporters(project);
        if !self.ranked {
            return (level == 0).then_some(Tier { level, pay_all: &[], pay_cap: supporters });
        }
        let (pay_all, rest) =
            supporters.split_at(supporters.partition_point(|supporter| supporter.level() < level));
        let level = rest.first()?.level();
        Some(Tier {
            level,
            pay_all,
            pay_cap: &rest[..rest.partition_point(|supporter| supporter.level() == level)],
        })
    }
}

/// Who would pay for a project. On ranked ballots, those who put it above `level` pay all that they hold.
#[derive(Clone, Copy)]
struct Tier<'a> {
    level: usize,
    pay_all: &'a [Supporter],
    pay_cap: &'a [Supporter],
}

/// A count in progress.
pub struct Rounds<'a> {
    instance: &'a Instance<'a>,
    accounts: Accounts<'a>,
    room: Room<'a>,
    /// Accounts only shrink, so prices never fall and an old floor stays a floor.
    queue: BinaryHeap<Reverse<Floor>>,
}

impl<'a> Rounds<'a> {
    /// An unfunded contender's price before the next round, or `None` if its supporters cannot pay.
    pub fn price_now(&mut self, project: ProjectIndex) -> Option<Price> {
        self.quote_now(project).map(|quote| quote.price)
    }

    fn quote_now(&mut self, project: ProjectIndex) -> Option<Quote<'a>> {
        let floor = Floor::opening(self.instance, project).refreshed(&mut self.accounts)?;
        exact::quote(&self.accounts, &floor)
    }

    fn fund(&mut self, project: ProjectIndex, quote: &Quote) {
        self.accounts.pay(project, quote);
        self.room.fund(project);
    }

    /// The equally cheap projects with the winner first, and how it is to be paid for.
    fn choose(&mut self) -> Option<(Vec<ProjectIndex>, Quote<'a>)> {
        let mut cheapest: Vec<(Floor, Quote)> = Vec::new();
        let mut beaten = Vec::new();
        while let Some(&Reverse(floor)) = self.queue.peek() {
            if cheapest.first().is_some_and(|(_, best)| floor.is_above(&best.price)) {
                break;
            }
            self.queue.pop();
            if !self.room.allows(floor.project) {
                continue;
            }
            if !floor.is_current(&self.accounts) {
                self.queue.extend(floor.refreshed(&mut self.accounts).map(Reverse));
                continue;
            }
            let Some(quote) = exact::quote(&self.accounts, &floor) else { continue };
            match cheapest.first().map(|(_, best)| quote.price.compare(&best.price)) {
                Some(std::cmp::Ordering::Greater) => beaten.push(floor),
                Some(std::cmp::Ordering::Less) => {
                    beaten.extend(cheapest.drain(..).map(|(floor, _)| floor));
                    cheapest.push((floor, quote));
                }
                _ => cheapest.push((floor, quote)),
            }
        }
        cheapest.sort_by_key(|(floor, _)| self.instance.race.ties.rank(floor.project));
        let best = cheapest.iter().map(|(floor, _)| floor.project).collect();
        let mut cheapest = cheapest.into_iter();
        let (_, quote) = cheapest.next()?;
        self.queue.extend(cheapest.map(|(floor, _)| floor).chain(beaten).map(Reverse));
        Some((best, quote))
    }
}

impl Iterator for Rounds<'_> {
    type Item = Purchase;

    fn next(&mut self) -> Option<Purchase> {
        let (best, quote) = self.choose()?;
        self.fund(best[0], &quote);
        Some(Purchase { best, price: quote.price })
    }
}
