//! How each unfunded project stands, between rounds.

use std::cmp::Reverse;

use dashu_ratio::RBig;
use serde::{Deserialize, Serialize};

use super::accounts::Accounts;
use crate::count::{Rounds, TieBreak};
use crate::election::{Decimal, Election, Options};
use crate::transcript::Phase;

/// With more projects than this, only those with the most votes and each round's winner are priced.
const MOST_TRACKED: usize = 400;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Standing {
    pub project: usize,
    /// What its supporters hold together.
    pub held: Decimal,
    pub status: Status,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Status {
    /// It costs nothing, and wins before the first round.
    Free,
    /// Its supporters can pay. Its strength is its cost divided by its cap.
    Priced {
        cap: Decimal,
        position: Option<usize>,
        strength: Decimal,
    },
    /// Its supporters hold less than it costs.
    Short,
    /// Spent score: what its supporters offer.
    Offered(Decimal),
    /// Phragmén: what every account must gain before its supporters can pay.
    Needs(Decimal),
    /// It fits in the money left, and waits for its turn.
    Fits,
    /// It costs more than is left of the budget.
    TooDear,
    Barred(Bar),
}

/// Why a project takes no part.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Bar {
    Withdrawn,
    OverBudget,
    UnderMinimum,
    NoVotes,
}

impl Status {
    pub fn is_in_the_running(self) -> bool {
        !matches!(self, Self::Short | Self::TooDear | Self::Barred(_))
    }
}

pub struct Judge<'a> {
    election: &'a Election,
    options: &'a Options,
    ties: TieBreak<'a>,
    /// The rounds of equal shares, kept in step with the story.
    pub rounds: Rounds<'a>,
    tracked: Vec<usize>,
    pub spent: Decimal,
}

impl<'a> Judge<'a> {
    pub fn new(election: &'a Election, options: &'a Options, rounds: Rounds<'a>) -> Self {
        let mut tracked: Vec<_> = (0..election.projects().len()).collect();
        tracked.sort_by_key(|&project| Reverse(election.total(project)));
        tracked.truncate(MOST_TRACKED);
        Self {
            election,
            options,
            ties: TieBreak::new(election, &options.ties),
            rounds,
            tracked,
            spent: Decimal::ZERO,
        }
    }

    /// Makes sure that a coming winner is priced. Tells whether that is new.
    pub fn track(&mut self, project: usize) -> bool {
        let is_new = !self.tracked.contains(&project);
        self.tracked.extend(is_new.then_some(project));
        is_new
    }

    pub fn fund(&mut self, project: usize) {
        self.tracked.retain(|&other| other != project);
        self.spent += self.election.cost(project);
    }

    /// Best first, by what decides in this phase. Those out of the running follow, by their totals.
    pub fn standings(&mut self, phase: Phase, accounts: &mut Accounts) -> Vec<Standing> {
        let mut ranked = Vec::new();
        for project in self.tracked.clone() {
            let (status, key) = self.status(phase, project, accounts);
            let class = match status {
                Status::Free => 0,
                Status::Short | Status::TooDear => 2,
                Status::Barred(_) => 3,
                _ => 1,
            };
            let key = key.unwrap_or_else(|| (None, -self.election.total(project).exact()));
            let standing = Standing { project, held: Decimal::floor_of(&accounts.held[project]), status };
            ranked.push(((class, key, self.ties.rank(project)), standing));
        }
        ranked.sort_by(|one, other| one.0.cmp(&other.0));
        ranked.into_iter().map(|(_, standing)| standing).collect()
    }

    /// The status, and a key to sort by where that is not the total.
    fn status(
        &mut self,
        phase: Phase,
        project: usize,
        accounts: &mut Accounts,
    ) -> (Status, Option<(Option<usize>, RBig)>) {
        let election = self.election;
        let (cost, total) = (election.cost(project).exact(), election.total(project).exact());
        let per_cost = self.options.values_points(election.kind());
        let goes_down_the_list = matches!(phase, Phase::Greedy | Phase::Utilitarian);
        if let Some(bar) =
            bar(election, self.options, project).filter(|&bar| bar != Bar::NoVotes || !goes_down_the_list)
        {
            return (Status::Barred(bar), None);
        }
        let held = accounts.held[project].clone();
        match phase {
            _ if cost.is_zero() && !goes_down_the_list => (Status::Free, Some((None, project.into()))),
            Phase::Free | Phase::EqualShares => match (held >= cost)
                .then(|| self.rounds.price_now(project))
                .flatten()
            {
                None => (Status::Short, None),
                Some(price) => {
                    let (cap, position) = (price.cap(), price.position);
                    let status = Status::Priced {
                        cap: Decimal::floor_of(&cap),
                        position,
                        strength: Decimal::floor_of(&(&cost / &cap)),
                    };
                    (status, Some((position, if per_cost || position.is_some() { cap } else { cap / cost })))
                }
            },
            _ if self.spent + election.cost(project) > election.budget() => (Status::TooDear, None),
            Phase::SpentScore => {
                let offer = accounts.ledger.offers(&[project]).remove(0);
                (
                    Status::Offered(Decimal::floor_of(&offer)),
                    Some((None, -if per_cost { offer / cost } else { offer })),
                )
            }
            Phase::Phragmen => {
                let credit = (cost - held) / RBig::from(election.supporters(project));
                (Status::Needs(Decimal::floor_of(&credit)), Some((None, credit)))
            }
            Phase::Utilitarian if per_cost && !cost.is_zero() => (Status::Fits, Some((None, -total / cost))),
            Phase::Utilitarian | Phase::Greedy => (Status::Fits, None),
        }
    }
}

fn bar(election: &Election, options: &Options, project: usize) -> Option<Bar> {
    match project {
        _ if election.projects()[project].is_withdrawn() => Some(Bar::Withdrawn),
        _ if election.cost(project) > election.budget() => Some(Bar::OverBudget),
        _ if !election.is_eligible(project, options) => Some(Bar::UnderMinimum),
        _ => (election.supporters(project) == 0).then_some(Bar::NoVotes),
    }
}
