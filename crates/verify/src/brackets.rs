//! The winners at one of the shares that were tried, from two sets of accounts in machine numbers.
//!
//! The upper accounts hold at least the true balances, and the lower accounts at most. More money never raises a price,
//! so the first give each project a floor, and the second a ceiling. A project wins if its ceiling beats every other
//! floor. Where that is too close to tell, this gives no answer, and the exact recount decides.

use std::cmp::{Ordering, Reverse};
use std::collections::BinaryHeap;

use dashu_base::{BitTest, Gcd};
use dashu_int::UBig;
use dashu_ratio::RBig;

use super::clauses;
use super::definitions::{Definition, contenders, free_projects, is_contender, is_per_cost};
use super::ties::TieOrder;
use model::election::{BallotKind, CountOptions, Decimal, Election, Phase, ProjectIndex, Supporter};

/// Looking at a project, and setting out the accounts for a share, take about as long as reading this many balances.
const BALANCES_PER_LOOK: u64 = 100;
const BALANCES_PER_SHARE: u64 = 1000;

/// Those at this position pay up to `rest` ÷ `weight` for each unit of their own weight.
#[derive(Clone, Copy, PartialEq)]
struct Cap {
    position: usize,
    rest: u64,
    weight: u64,
}

/// A cap, divided to give the price. Less is better.
#[derive(Clone, Copy)]
struct Claim {
    cap: Cap,
    divisor: u64,
    tie_place: usize,
    /// Its set of twins, and its own place in that.
    twin: (usize, usize),
    /// The round in which the upper accounts raised it no further.
    settled_in: Option<usize>,
}

impl Ord for Claim {
    fn cmp(&self, other: &Self) -> Ordering {
        let side = |one: &Self, other: &Self| {
            (u128::from(one.cap.rest) * u128::from(other.cap.weight), other.divisor)
        };
        let ((own, own_times), (others, others_times)) = (side(self, other), side(other, self));
        // A product has up to 192 bits, so it is taken in a high and a low part.
        let product = |long: u128, short: u64| {
            let low = (long as u64 as u128) * u128::from(short);
            ((long >> 64) * u128::from(short) + (low >> 64), low as u64)
        };
        let by_price = product(own, own_times).cmp(&product(others, others_times));
        self.cap.position.cmp(&other.cap.position).then(by_price).then(self.tie_place.cmp(&other.tie_place))
    }
}

impl PartialOrd for Claim {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Claim {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Claim {}

pub struct Brackets<'a> {
    election: &'a Election,
    options: &'a CountOptions,
    /// Whether all payers pay the same, as under exact shares.
    pays_alike: bool,
    by_position: bool,
    ties: TieOrder,
    free: Vec<ProjectIndex>,
    /// Every contender's cost is a whole number of these billionths.
    coin: u128,
    /// The weight of a supporter at each level.
    weights: Vec<u64>,
    /// About how many balances have been read.
    pub work: u64,
}

impl<'a> Brackets<'a> {
    /// `None` if the points are too finely divided for machine numbers.
    pub fn new(election: &'a Election, options: &'a CountOptions) -> Option<Self> {
        let pays_alike = Definition::of(election, options).own == Phase::ExactShares;
        let by_position = !pays_alike && election.kind() == BallotKind::Ranked;
        let points =
            election.points().iter().map(|it| if pays_alike || by_position { 1 } else { it.billionths() });
        let least = points.clone().reduce(Gcd::gcd)?;
        u64::try_from(points.clone().max()? / least * u128::from(election.voters())).ok()?;
        Some(Self {
            election,
            options,
            pays_alike,
            by_position,
            ties: TieOrder::new(election, options),
            free: free_projects(election, options),
            coin: contenders(election, options)
                .iter()
                .map(|&it| election.cost(it).billionths())
                .reduce(Gcd::gcd)?,
            weights: points.map(|points| (points / least) as u64).collect(),
            work: 0,
        })
    }

    /// The free projects and the winners of the rule's own rounds, even where they overspend.
    pub fn winners(&mut self, share: &RBig) -> Option<Vec<ProjectIndex>> {
        let (election, options) = (self.election, self.options);
        // A unit is the coin, halved as often as leaves all the accounts together under 2⁶³.
        let coins = share / Decimal::from_billionths(self.coin).exact();
        let halvings = 62usize.checked_sub((coins.ceil() * election.voters()).bit_len())?;
        let units = coins * RBig::from(UBig::ONE << halvings);
        let [mut lower, mut upper] = [units.floor(), units.ceil()].map(|held| {
            vec![u64::try_from(held).expect("the unit was chosen for it"); election.ballots().len()]
        });
        let coin = self.coin;
        let cost = |project| ((election.cost(project).billionths() / coin) << halvings) as u64;

        self.work += BALANCES_PER_SHARE + election.ballots().len() as u64;
        let mut winners = self.free.clone();
        let mut floors = BinaryHeap::from_iter((0..self.ties.twins.len()).filter_map(|set| {
            let project = self.ties.twins[set][0];
            let cap = match self.pays_alike {
                true => {
                    Cap { position: 0, rest: cost(project), weight: election.supporter_count(project).into() }
                }
                false => Cap { position: 0, rest: 0, weight: 1 },
            };
            let divisor = if self.by_position || is_per_cost(election, options) { 1 } else { cost(project) };
            let claim = Claim { cap, divisor, tie_place: 0, twin: (set, 0), settled_in: None };
            self.first_open(claim, 0, &winners).map(Reverse)
        }));
        // The project with the lowest floor, and its ceiling.
        let mut leader = None::<(Claim, Claim)>;
        loop {
            let round = Some(winners.len());
            let is_rival = |floor: &Claim| leader.is_none_or(|(_, ceiling)| *floor < ceiling);
            if !floors.peek().is_some_and(|Reverse(floor)| is_rival(floor)) {
                let Some((floor, ceiling)) = leader.take() else { return Some(winners) };
                let project = self.project(&floor);
                self.pay(&mut upper, project, floor.cap, u128::div_euclid);
                self.pay(&mut lower, project, ceiling.cap, u128::div_ceil);
                winners.push(project);
                floors.extend(self.first_open(floor, floor.twin.1 + 1, &winners).map(Reverse));
                continue;
            }
            let Reverse(floor) = floors.pop()?;
            let project = self.project(&floor);
            if floor.settled_in != round && !clauses::allow(election, options, &winners, project) {
                floors.extend(self.first_open(floor, floor.twin.1, &winners).map(Reverse));
            } else if floor.settled_in != round {
                let Some(cap) = self.raised(&upper, project, cost(project), floor.cap) else { continue };
                floors.push(Reverse(Claim { cap, settled_in: round.filter(|_| cap == floor.cap), ..floor }));
            } else if leader.is_some() {
                return None;
            } else {
                let mut cap = floor.cap;
                loop {
                    let higher = self.raised(&lower, project, cost(project), cap)?;
                    match higher == cap {
                        true => break,
                        // Who pays must be certain, where more money can mean paying more.
                        false if self.pays_alike || higher.position != cap.position => return None,
                        false => cap = higher,
                    }
                }
                leader = Some((floor, Claim { cap, ..floor }));
            }
        }
    }

    fn project(&self, claim: &Claim) -> ProjectIndex {
        self.ties.twins[claim.twin.0][claim.twin.1]
    }

    /// The claim, for its first twin from this place on that can win.
    fn first_open(&self, claim: Claim, from: usize, winners: &[ProjectIndex]) -> Option<Claim> {
        let (election, options, twins) = (self.election, self.options, &self.ties.twins[claim.twin.0]);
        let place = (from..twins.len()).find(|&place| {
            is_contender(election, options, twins[place])
                && clauses::allow(election, options, winners, twins[place])
        })?;
        Some(Claim { tie_place: self.ties.places[twins[place]], twin: (claim.twin.0, place), ..claim })
    }

    /// Those who pay all that they hold, and those who pay up to the cap.
    fn tier(&self, project: ProjectIndex, position: usize) -> (&'a [Supporter], &'a [Supporter]) {
        let all = self.election.supporters(project);
        if !self.by_position {
            return (&[], all);
        }
        let reached = &all[..all.partition_point(|it| it.level() <= position)];
        reached.split_at(reached.partition_point(|it| it.level() < position))
    }

    /// The supporters of each weight, with that weight.
    fn by_weight(&self, mut supporters: &'a [Supporter]) -> impl Iterator<Item = (&'a [Supporter], u64)> {
        std::iter::from_fn(move || {
            let weight = self.weights[supporters.first()?.level()];
            let alike = supporters.partition_point(|it| self.weights[it.level()] == weight);
            Some((supporters.split_off(..alike)?, weight))
        })
    }

    /// Shares out the cost among those who can pay a cap that is not too high. That gives a higher cap, or the same one
    /// if it is enough. `None` if no cap is.
    fn raised(&mut self, accounts: &[u64], project: ProjectIndex, cost: u64, cap: Cap) -> Option<Cap> {
        let ((keener, alike), voters) = (self.tier(project, cap.position), self.election.voters_by_ballot());
        self.work += (keener.len() + alike.len()) as u64 + BALANCES_PER_LOOK;
        let mut poor_hold: u64 =
            keener.iter().map(|it| accounts[it.ballot()] * u64::from(voters[it.ballot()])).sum();
        let mut weight = 0;
        for (supporters, each) in self.by_weight(alike) {
            let (due, mut able) = (cap.due(each, u128::div_ceil), 0u64);
            for supporter in supporters {
                // No sum can overflow, and checking them would take most of the time.
                let (held, voters) = (accounts[supporter.ballot()], u64::from(voters[supporter.ballot()]));
                let able_voters = voters * u64::from(held >= due);
                able = able.wrapping_add(able_voters);
                poor_hold = poor_hold.wrapping_add(held.wrapping_mul(voters.wrapping_sub(able_voters)));
            }
            weight += able * each;
        }
        if weight > 0 {
            return Some(Cap { rest: if self.pays_alike { cost } else { cost - poor_hold }, weight, ..cap });
        }
        let next = self.election.supporters(project).get(keener.len() + alike.len())?;
        Some(Cap { position: next.level(), rest: 0, weight: 1 })
    }

    fn pay(
        &mut self,
        accounts: &mut [u64],
        project: ProjectIndex,
        cap: Cap,
        rounded: fn(u128, u128) -> u128,
    ) {
        let (keener, alike) = self.tier(project, cap.position);
        self.work += (keener.len() + alike.len()) as u64;
        keener.iter().for_each(|supporter| accounts[supporter.ballot()] = 0);
        for (supporters, each) in self.by_weight(alike) {
            let due = cap.due(each, rounded);
            let excused_under = if self.pays_alike { cap.due(each, u128::div_ceil) } else { 0 };
            for supporter in supporters {
                let held = &mut accounts[supporter.ballot()];
                *held = held.saturating_sub(due * u64::from(*held >= excused_under));
            }
        }
    }
}

impl Cap {
    /// What a supporter of this weight is asked for.
    fn due(self, weight: u64, rounded: fn(u128, u128) -> u128) -> u64 {
        rounded(u128::from(self.rest) * u128::from(weight), self.weight.into()).try_into().unwrap_or(u64::MAX)
    }
}
