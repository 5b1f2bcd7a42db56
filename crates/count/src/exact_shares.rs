//! Exact Equal Shares: all who pay for a project pay the same, and a supporter who cannot pays nothing.
//!
//! Source: Kraiczy, Robinson and Elkind, “Streamlining Equal Shares” (arXiv:2502.11797). The share is raised as
//! for equal shares, and not in the paper's own way.

use std::cmp::Ordering;

use dashu_ratio::RBig;

use super::Race;
use super::equal_shares::Allocation;
use super::funding::Funding;
use super::grid::{ShareGrid, Stretch};
use super::lazy::Floors;
use super::raise::{self, Progress};
use model::election::{Amount, CountOptions, Decimal, Election, ProjectIndex, Room};
use model::transcript::{Ledger, Outcome, RoundKind};

pub fn count(election: &Election, options: &CountOptions, report: &mut dyn FnMut(Progress)) -> Outcome {
    let race = Race::new(election, options);
    let (share, raising) =
        raise::choose_share(&race, &mut |share| spending(&race, share), |grid, spent_at_base| {
            raise::climb(&race, grid, stretches(&race, grid), spent_at_base, report)
        });
    let mut funding = Funding::start(election, options, share.clone());
    for (best, payers) in Rounds::new(&race, &share) {
        funding.fund(
            &best,
            RoundKind::ExactShares { cap: Amount(each_pays(election, best[0], payers)) },
            None,
        );
    }
    funding.finish(raising)
}

/// What the rounds spend, whether or not it fits.
pub fn spending(race: &Race, share: &RBig) -> Decimal {
    Rounds::new(race, share).map(|(best, _)| race.election.cost(best[0])).sum()
}

/// How many supporters would split a project's cost now: the most who each hold their part.
pub fn payers(election: &Election, ledger: &Ledger, project: ProjectIndex) -> Option<u32> {
    let (mut able, mut payers) = (election.supporters(project).to_vec(), election.supporter_count(project));
    while payers > 0 {
        let part = ledger.balances.least_units_for(&each_pays(election, project, payers));
        able.retain(|supporter| *ledger.balances.units(supporter.ballot()) >= part);
        let left = able.iter().map(|supporter| election.voters_of(supporter.ballot())).sum();
        if std::mem::replace(&mut payers, left) == left {
            return Some(payers);
        }
    }
    None
}

pub fn each_pays(election: &Election, project: ProjectIndex, payers: u32) -> RBig {
    election.cost(project).exact() / RBig::from(payers)
}

/// An amount for each payer: the cost under `points`, and 1 under `cost`.
#[derive(Clone, Copy)]
struct Price {
    amount: u128,
    payers: u32,
}

impl Ord for Price {
    fn cmp(&self, other: &Self) -> Ordering {
        (self.amount * u128::from(other.payers)).cmp(&(other.amount * u128::from(self.payers)))
    }
}

impl PartialOrd for Price {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Price {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Price {}

/// Balances are held in floating point, with a bound on their error. One that is too close to call is worked out
/// exactly, from the rounds so far.
struct Accounts<'a> {
    election: &'a Election,
    share: &'a RBig,
    approximate_share: f64,
    approximate: Vec<f64>,
    /// Each winner, with its number of payers.
    bought: Vec<(ProjectIndex, u32)>,
}

impl Accounts<'_> {
    fn exact(&self, ballot: usize) -> RBig {
        let preferences = &self.election.ballots()[ballot].preferences;
        let supported =
            self.bought.iter().filter(|(winner, _)| preferences.iter().any(|it| it.project() == *winner));
        let parts = supported.map(|&(winner, payers)| each_pays(self.election, winner, payers));
        parts.fold(self.share.clone(), |held, part| if held >= part { held - part } else { held })
    }

    /// Tells whether a ballot's voters each hold their part of a project's cost.
    fn can_pay(&self, project: ProjectIndex, payers: u32) -> impl Fn(usize) -> bool {
        let part = self.election.cost(project).approximate() / f64::from(payers);
        // Each payment is at most the share, and is off by under 4 epsilons of that. This allows 16.
        let error = 16.0 * f64::EPSILON * (self.approximate_share * (self.bought.len() + 1) as f64 + part);
        move |ballot| match self.approximate[ballot] - part {
            gap if gap.abs() > error => gap > 0.0,
            _ => self.exact(ballot) >= each_pays(self.election, project, payers),
        }
    }

    /// As [`payers`], where it is known that there are no more than `most`. `able` is left holding their ballots.
    fn payers(&self, project: ProjectIndex, mut most: u32, able: &mut Vec<usize>) -> Option<u32> {
        able.clear();
        able.extend(self.election.supporters(project).iter().map(|supporter| supporter.ballot()));
        while most > 0 {
            let (can_pay, mut kept, mut voters) = (self.can_pay(project, most), 0, 0);
            for at in 0..able.len() {
                let ballot = able[at];
                // Without a branch, because who can pay is too irregular to predict.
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
    accounts: Accounts<'a>,
    room: Room<'a>,
    floors: Floors<Price>,
    /// For each project, its number of payers when it was last priced.
    payers: Vec<u32>,
    able: Vec<usize>,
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
            accounts: Accounts { election, share, approximate_share, approximate, bought: Vec::new() },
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
        let Self { race, accounts, room, floors, payers, able } = self;
        let mut last_priced = None;
        let (best, _) = floors.take_cheapest(&race.ties, |project, floor| {
            last_priced = Some(room.allows(project).then_some(project)?);
            payers[project] = accounts.payers(project, floor.payers, able)?;
            Some(Price { payers: payers[project], ..*floor })
        })?;
        let winner = best[0];
        if last_priced != Some(winner) {
            accounts.payers(winner, payers[winner], able);
        }
        let part = race.election.cost(winner).approximate() / f64::from(payers[winner]);
        able.iter().for_each(|&ballot| accounts.approximate[ballot] -= part);
        accounts.bought.push((winner, payers[winner]));
        room.fund(winner);
        Some((best, payers[winner]))
    }
}

/// Each winner with its number of payers, up to the first that overspends.
fn purchases(race: &Race, share: &RBig) -> Vec<(ProjectIndex, u32)> {
    let (mut rounds, mut spent) = (Rounds::new(race, share), Decimal::ZERO);
    while spent <= race.election.budget()
        && let Some((best, _)) = rounds.next()
    {
        spent += race.election.cost(best[0]);
    }
    rounds.accounts.bought
}

/// Goes up the shares in stretches that have the same winners.
///
/// If two shares give the same winners with as many payers, so does every share between them. In each round the
/// same voters have paid the same, a project's payers only grow with the share, and the winner's do not.
fn stretches<'a>(race: &'a Race, grid: &'a ShareGrid) -> impl Iterator<Item = Stretch> + 'a {
    let (top, at) = (grid.index(&race.ample_share()) + 1, |index| purchases(race, &grid.share(index)));
    let mut next = Some((0, at(0)));
    std::iter::from_fn(move || {
        let (start, bought) = next.take()?;
        // The stride doubles until a share differs, and then the gap to that share is halved.
        let (mut last, mut stride) = (start, 1);
        while last < top && next.as_ref().is_none_or(|(differs, _)| *differs > last + 1) {
            let index = next.as_ref().map_or(top.min(last + stride), |(differs, _)| last.midpoint(*differs));
            match at(index) {
                same if same == bought => (last, stride) = (index, 2 * stride),
                other => next = Some((index, other)),
            }
        }
        let winners = Vec::from_iter(bought.iter().map(|&(winner, _)| winner));
        let spent = winners.iter().map(|&winner| race.election.cost(winner)).sum();
        Some(Stretch { indexes: start..last + 1, allocation: Allocation { winners, spent } })
    })
}
