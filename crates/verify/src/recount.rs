//! Counts again, round by round.
//!
//! It takes one shortcut. A claim is never better than with accounts that are rounded up, or than in an earlier round.
//! So a project whose rounded claim is worse than another's exact one is not priced exactly. Under Phragmén's rule
//! that holds once the credit so far is added to the claim.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use dashu_ratio::RBig;

use super::accounts::{Charge, CheckedAccounts};
use super::clauses;
use super::definitions::{Definition, Rank, is_allowed, stops_at_a_misfit};
use super::ties::TieOrder;
use model::election::{CountOptions, Decimal, Election, Phase, ProjectIndex};

/// The round that the rules call for.
pub struct ExpectedRound {
    pub phase: Phase,
    /// The equally good projects, with the winner first.
    pub best: Vec<ProjectIndex>,
    pub charge: Charge,
}

/// A rank that a project's claim is no better than, and how many had won when that was found.
type Floor = (Rank, usize);

pub struct Recount<'a> {
    election: &'a Election,
    options: &'a CountOptions,
    pub accounts: CheckedAccounts<'a>,
    rounded_accounts: CheckedAccounts<'a>,
    ties: TieOrder,
    /// Of each set of twins, by its place among them. One that has not been looked at in this phase has none.
    floors: BinaryHeap<Reverse<(Option<Floor>, usize)>>,
    /// What every account has been credited so far.
    credited: RBig,
    definition: Definition<'a>,
    phases_done: usize,
    is_funded: Vec<bool>,
    pub winners: Vec<ProjectIndex>,
    pub spent: Decimal,
}

impl<'a> Recount<'a> {
    pub fn new(election: &'a Election, options: &'a CountOptions, share: &RBig) -> Self {
        let (definition, ties) = (Definition::of(election, options), TieOrder::new(election, options));
        let opening = if definition.starts_empty { &RBig::ZERO } else { share };
        Self {
            election,
            options,
            accounts: CheckedAccounts::new(election, opening),
            rounded_accounts: CheckedAccounts::rounded_up(election, opening),
            floors: unknown_floors(&ties),
            ties,
            credited: RBig::ZERO,
            definition,
            phases_done: 0,
            is_funded: vec![false; election.projects().len()],
            winners: Vec::new(),
            spent: Decimal::ZERO,
        }
    }

    /// The rule's rounds without its fill, even where they overspend.
    pub fn trial(election: &'a Election, options: &'a CountOptions, share: &RBig) -> Self {
        let mut recount = Self::new(election, options, share);
        recount.definition.drop_the_fill();
        recount.finish();
        recount
    }

    /// Plays the remaining rounds, and returns the winners.
    pub fn finish(&mut self) -> Vec<ProjectIndex> {
        while let Some(expected) = self.next_round() {
            self.accounts.pay(expected.best[0], &expected.charge);
            self.fund(expected.best[0], &expected.charge);
        }
        self.winners.clone()
    }

    /// Ends a round whose charge has been paid.
    pub fn fund(&mut self, project: ProjectIndex, charge: &Charge) {
        self.rounded_accounts.round_up_from(&mut self.accounts, project, charge);
        if let Charge::Everything { credit } = charge {
            self.credited += credit;
        }
        self.is_funded[project] = true;
        self.winners.push(project);
        self.spent += self.election.cost(project);
    }

    /// A measure of the time that it has taken.
    pub fn work(&self) -> u64 {
        self.accounts.work + self.rounded_accounts.work
    }

    pub fn is_funded(&self, project: ProjectIndex) -> bool {
        self.is_funded[project]
    }

    pub fn is_shut_out(&self, project: ProjectIndex) -> bool {
        !clauses::allow(self.election, self.options, &self.winners, project)
    }

    pub fn fits(&self, project: ProjectIndex) -> bool {
        self.spent + self.election.cost(project) <= self.election.budget()
    }

    /// `None` once the count is over.
    pub fn next_round(&mut self) -> Option<ExpectedRound> {
        loop {
            let phase = self.definition.next_phase(self.phases_done)?;
            if let Some(due) = self.best_claim(phase)
                && (self.fits(due.best[0]) || !stops_at_a_misfit(phase))
            {
                return Some(due);
            }
            (self.phases_done, self.floors) = (self.phases_done + 1, unknown_floors(&self.ties));
        }
    }

    fn is_open(&self, project: ProjectIndex) -> bool {
        !self.is_funded[project]
            && is_allowed(self.election, self.options, project)
            && !self.is_shut_out(project)
    }

    fn open_twins(&self, set: usize) -> impl Iterator<Item = ProjectIndex> {
        self.ties.twins[set].iter().copied().filter(|&project| self.is_open(project))
    }

    /// Works out the exact claim of each project whose floor is not above the best of them.
    fn best_claim(&mut self, phase: Phase) -> Option<ExpectedRound> {
        let (round, credited_at_least) = (self.winners.len(), Decimal::floor_of(&self.credited).exact());
        let (mut best_rank, mut best, mut priced) = (None::<Rank>, Vec::new(), Vec::new());
        while let Some(Reverse((floor, set))) = self.floors.pop() {
            let Some(project) = self.open_twins(set).next() else { continue };
            let fits = self.fits(project);
            match &floor {
                Some((rank, _)) if best_rank.as_ref().is_some_and(|best| best < rank) => {
                    priced.push(Reverse((floor, set)));
                    break;
                }
                Some((_, found_in)) if *found_in == round => {
                    let claim = self.definition.claim(&mut self.accounts, phase, project, fits);
                    let Some(((position, price), charge)) = claim else { continue };
                    let rank = Some((position, price + &self.credited));
                    if best_rank.is_none() || rank < best_rank {
                        (best_rank, best) = (rank, vec![(project, set, charge)]);
                    } else if rank == best_rank {
                        best.push((project, set, charge));
                    }
                    priced.push(Reverse((floor, set)));
                }
                _ => {
                    let claim = self.definition.claim(&mut self.rounded_accounts, phase, project, fits);
                    let rank = claim.map(|((position, price), _)| (position, price + &credited_at_least));
                    self.floors.extend(rank.map(|rank| Reverse((Some((rank, round)), set))));
                }
            }
        }
        self.floors.extend(priced);
        let mut tied = Vec::from_iter(best.iter().flat_map(|&(_, set, _)| self.open_twins(set)));
        tied.sort_by_key(|&project| self.ties.places[project]);
        let (.., charge) = best.into_iter().find(|(project, ..)| *project == tied[0])?;
        Some(ExpectedRound { phase, best: tied, charge })
    }
}

fn unknown_floors(ties: &TieOrder) -> BinaryHeap<Reverse<(Option<Floor>, usize)>> {
    (0..ties.twins.len()).map(|set| Reverse((None, set))).collect()
}
