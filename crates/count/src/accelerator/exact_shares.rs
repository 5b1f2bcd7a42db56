//! The rounds of exact shares in floating point, and its search for a share. See section 8 of the argument.

use dashu_ratio::RBig;

use super::lazy::Floors;
use crate::exact_shares::each_pays;
use crate::raise::{Allocation, NO_LIMIT, Stretch, climb};
use crate::{Funding, Progress, Race, ShareGrid, Trials};
use model::election::{Amount, BallotIndex, Decimal, Election, ProjectIndex, Room};
use model::transcript::{RoundKind, Stop};

pub fn run(funding: &mut Funding) {
    let (race, share) = (funding.race, funding.share.clone());
    for (best, payers) in Rounds::new(race, &share) {
        let cap = Amount(each_pays(race.election, best[0], payers));
        funding.fund(&best, RoundKind::ExactShares { cap }, RBig::ZERO);
    }
}

/// The price is `amount` ÷ `payers`, where the amount is the cost under `points`, and 1 under `cost`.
#[derive(Clone, Copy)]
struct Price {
    amount: u128,
    payers: u32,
}

ordered!(Price, |one: &Self, other: &Self| {
    (one.amount * u128::from(other.payers)).cmp(&(other.amount * u128::from(one.payers)))
});

/// What one voter of each ballot holds, roughly, with the rounds from which that can be worked out exactly.
struct RoughBalances<'a> {
    election: &'a Election,
    share: &'a RBig,
    approximate_share: f64,
    approximate: Vec<f64>,
    /// Each winner, with its number of payers.
    bought: Vec<(ProjectIndex, u32)>,
}

impl RoughBalances<'_> {
    fn exact(&self, ballot: BallotIndex) -> RBig {
        let preferences = &self.election.ballots()[ballot].preferences;
        let supported =
            self.bought.iter().filter(|(winner, _)| preferences.iter().any(|it| it.project() == *winner));
        let parts = supported.map(|&(winner, payers)| each_pays(self.election, winner, payers));
        parts.fold(self.share.clone(), |held, part| if held >= part { held - part } else { held })
    }

    /// Tells whether a ballot's voters each hold their part of a project's cost.
    fn can_pay(&self, project: ProjectIndex, payers: u32) -> impl Fn(BallotIndex) -> bool {
        let part = self.election.cost(project).approximate() / f64::from(payers);
        // Each payment is at most the share, and is off by under 4 epsilons of that. This allows 16.
        let error = 16.0 * f64::EPSILON * (self.approximate_share * (self.bought.len() + 1) as f64 + part);
        move |ballot| match self.approximate[ballot] - part {
            gap if gap.abs() > error => gap > 0.0,
            _ => self.exact(ballot) >= each_pays(self.election, project, payers),
        }
    }

    /// The project's number of payers, which is known to be at most `most`. `able` is left holding their ballots.
    fn payers(&self, project: ProjectIndex, mut most: u32, able: &mut Vec<BallotIndex>) -> Option<u32> {
        able.clear();
        able.extend(self.election.supporters(project).iter().map(|supporter| supporter.ballot()));
        while most > 0 {
            let (can_pay, mut kept, mut voters) = (self.can_pay(project, most), 0, 0);
            for at in 0..able.len() {
                let ballot = able[at];
                // This has no branch, because who can pay is too irregular to predict.
                let is_able = can_pay(ballot);
                able[kept] = ballot;
                kept += usize::from(is_able);
                voters += self.election.voters_of(ballot) * u32::from(is_able);
            }
            able.truncate(kept);
            if std::mem::replace(&mut most, voters) == voters {
                return Some(most);
            }
        }
        None
    }
}

/// Gives each round's equally good projects with the winner first, and the winner's number of payers.
struct Rounds<'a> {
    race: &'a Race<'a>,
    balances: RoughBalances<'a>,
    room: Room<'a>,
    floors: Floors<Price>,
    /// For each project, its number of payers when it was last priced.
    payers: Vec<u32>,
    able: Vec<BallotIndex>,
}

impl<'a> Rounds<'a> {
    fn new(race: &'a Race<'a>, share: &'a RBig) -> Self {
        let (election, approximate_share) = (race.election, share.to_f64().value());
        let per_cost = race.options.values_points(election.kind());
        let opening = |project| Price {
            amount: if per_cost { election.cost(project).billionths() } else { 1 },
            payers: election.supporter_count(project),
        };
        let approximate = vec![approximate_share; election.ballots().len()];
        Self {
            race,
            balances: RoughBalances { election, share, approximate_share, approximate, bought: Vec::new() },
            room: race.room.clone(),
            floors: Floors::new(race.contenders.iter().map(|&project| (project, opening(project)))),
            payers: vec![0; election.projects().len()],
            able: Vec::new(),
        }
    }
}

impl Iterator for Rounds<'_> {
    type Item = (Vec<ProjectIndex>, u32);

    fn next(&mut self) -> Option<Self::Item> {
        let Self { race, balances, room, floors, payers, able } = self;
        let mut last_priced = None;
        let (best, _) = floors.take_cheapest(&race.ties, |project, floor| {
            last_priced = Some(room.allows(project).then_some(project)?);
            payers[project] = balances.payers(project, floor.payers, able)?;
            Some(Price { payers: payers[project], ..*floor })
        })?;
        let winner = best[0];
        if last_priced != Some(winner) {
            balances.payers(winner, payers[winner], able);
        }
        let part = race.election.cost(winner).approximate() / f64::from(payers[winner]);
        able.iter().for_each(|&ballot| balances.approximate[ballot] -= part);
        balances.bought.push((winner, payers[winner]));
        room.fund(winner);
        Some((best, payers[winner]))
    }
}

pub struct Search<'a>(pub &'a Race<'a>);

impl Search<'_> {
    /// What the rounds fund until more than `limit` is spent, and each winner's number of payers.
    fn up_to(&self, limit: Decimal, share: &RBig) -> (Allocation, Vec<(ProjectIndex, u32)>) {
        let mut rounds = Rounds::new(self.0, share);
        let allocation = Allocation::up_to(limit, self.0.election, rounds.by_ref().map(|(best, _)| best[0]));
        (allocation, rounds.balances.bought)
    }
}

impl Trials for Search<'_> {
    fn spending(&mut self, share: &RBig) -> Decimal {
        self.up_to(NO_LIMIT, share).0.spent
    }

    /// Goes up the shares in stretches that have the same winners with as many payers.
    fn search(&mut self, grid: &ShareGrid, report: &mut dyn FnMut(Progress)) -> (u128, Stop) {
        let budget = self.0.election.budget();
        // With twice the budget, any one supporter can pay for a contender until the rounds overspend.
        let (top, at) =
            (grid.index(&(budget * 2).exact()) + 1, |index| self.up_to(budget, &grid.share(index)));
        let mut next = Some((0, at(0)));
        let stretches = std::iter::from_fn(|| {
            let (start, found) = next.take()?;
            // The stride doubles until a share differs, and then the gap to that share is halved.
            let (mut last, mut stride) = (start, 1);
            while last < top && next.as_ref().is_none_or(|(differs, _)| *differs > last + 1) {
                let index =
                    next.as_ref().map_or(top.min(last + stride), |(differs, _)| last.midpoint(*differs));
                match at(index) {
                    same if same == found => (last, stride) = (index, 2 * stride),
                    other => next = Some((index, other)),
                }
            }
            Some(Stretch { indexes: start..last + 1, allocation: found.0 })
        });
        climb(self.0, grid, stretches, report)
    }
}
