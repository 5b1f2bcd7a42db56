//! Counts again, round by round.
//!
//! It takes one shortcut. Under equal shares a claim is never better than with accounts that are rounded up, or than
//! in an earlier round. So a project whose rounded claim is worse than another's exact one is not priced exactly.

use std::cmp::{Ordering, Reverse};
use std::collections::BinaryHeap;

use dashu_ratio::RBig;
use sha2::{Digest, Sha256};

use super::accounts::{Charge, CheckedAccounts};
use super::clauses;
use super::definitions::{Definition, Rank, claims_only_worsen, is_allowed, stops_at_a_misfit};
use model::election::{CountOptions, Decimal, Election, Phase, ProjectIndex, TieStep};

/// The round that the rules call for.
pub struct ExpectedRound {
    pub phase: Phase,
    /// The equally good projects, with the winner first.
    pub best: Vec<ProjectIndex>,
    pub charge: Charge,
}

/// A rank that a project's claim is no better than, and how many had won when that was found.
type Floor = (Rank, usize);
type Candidate = (Rank, ProjectIndex, Charge);

pub struct Recount<'a> {
    election: &'a Election,
    options: &'a CountOptions,
    pub accounts: CheckedAccounts<'a>,
    rounded_accounts: CheckedAccounts<'a>,
    /// A project that has not been looked at has none.
    floors: BinaryHeap<Reverse<(Option<Floor>, ProjectIndex)>>,
    definition: Definition<'a>,
    phases_done: usize,
    is_funded: Vec<bool>,
    pub winners: Vec<ProjectIndex>,
    pub spent: Decimal,
}

impl<'a> Recount<'a> {
    pub fn new(election: &'a Election, options: &'a CountOptions, share: &RBig) -> Self {
        let definition = Definition::of(election, options);
        Self {
            election,
            options,
            accounts: CheckedAccounts::new(
                election,
                &if definition.starts_empty { RBig::ZERO } else { share.clone() },
            ),
            rounded_accounts: CheckedAccounts::rounded_up(election, share),
            floors: election.project_indexes().map(|project| Reverse((None, project))).collect(),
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
            self.fund(expected.best[0]);
        }
        self.winners.clone()
    }

    pub fn fund(&mut self, project: ProjectIndex) {
        self.rounded_accounts.round_up_from(&mut self.accounts, project);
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
            let mut claims = match claims_only_worsen(phase) {
                true => self.close_claims(phase),
                false => {
                    self.election.project_indexes().filter_map(|project| self.claim(phase, project)).collect()
                }
            };
            if let Some(best_rank) = claims.iter().map(|(rank, ..)| rank).min().cloned() {
                claims.retain(|(rank, ..)| *rank == best_rank);
                claims.sort_by(|one, other| self.break_tie(one.1, other.1).0);
                let best = Vec::from_iter(claims.iter().map(|(_, project, _)| *project));
                if self.fits(best[0]) || !stops_at_a_misfit(phase) {
                    return Some(ExpectedRound { phase, best, charge: claims.swap_remove(0).2 });
                }
            }
            self.phases_done += 1;
        }
    }

    fn is_open(&self, project: ProjectIndex) -> bool {
        !self.is_funded[project]
            && is_allowed(self.election, self.options, project)
            && !self.is_shut_out(project)
    }

    fn claim(&mut self, phase: Phase, project: ProjectIndex) -> Option<Candidate> {
        let fits = self.is_open(project).then(|| self.fits(project))?;
        self.definition
            .claim(&mut self.accounts, phase, project, fits)
            .map(|(rank, charge)| (rank, project, charge))
    }

    /// The exact claim of each project whose floor is not above the best of them.
    fn close_claims(&mut self, phase: Phase) -> Vec<Candidate> {
        let (mut claims, mut priced, round) = (Vec::<Candidate>::new(), Vec::new(), self.winners.len());
        while let Some(Reverse((floor, project))) = self.floors.pop() {
            match floor {
                _ if !self.is_open(project) => {}
                Some((ref rank, _)) if claims.iter().any(|(exact, ..)| exact < rank) => {
                    priced.push(Reverse((floor, project)));
                    break;
                }
                Some((_, found_in)) if found_in == round => {
                    claims.extend(self.claim(phase, project));
                    priced.push(Reverse((floor, project)));
                }
                _ => {
                    let fits = self.fits(project);
                    let rounded = self.definition.claim(&mut self.rounded_accounts, phase, project, fits);
                    self.floors.extend(rounded.map(|(rank, _)| Reverse((Some((rank, round)), project))));
                }
            }
        }
        self.floors.extend(priced);
        claims
    }

    /// Which of two projects comes first, and the step that says so.
    pub fn break_tie(&self, one: ProjectIndex, other: ProjectIndex) -> (Ordering, TieStep) {
        let election = self.election;
        for step in &self.options.ties.0 {
            let order = match step {
                TieStep::Cost => election.cost(one).cmp(&election.cost(other)),
                TieStep::Votes => election.total(one).cmp(&election.total(other)).reverse(),
                TieStep::Order => break,
                TieStep::Lot(seed) => {
                    let [one, other] = [one, other]
                        .map(|at| Sha256::digest([seed, ":", &election.projects()[at].id].concat()));
                    one.cmp(&other)
                }
            };
            if order.is_ne() {
                return (order, step.clone());
            }
        }
        (one.cmp(&other), TieStep::Order)
    }
}
