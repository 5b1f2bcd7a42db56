//! The winners so far, which each phase of a count adds to.

use dashu_ratio::RBig;

use crate::Race;
use model::election::{Amount, Decimal, ProjectIndex, Room};
use model::ordering::Ordered;
use model::transcript::{Ledger, Outcome, Raising, Round, RoundKind};

pub struct Funding<'a> {
    pub race: &'a Race<'a>,
    pub share: RBig,
    pub winners: Vec<ProjectIndex>,
    rounds: Vec<Round>,
    has_won: Vec<bool>,
    room: Room<'a>,
    spent: Decimal,
}

impl<'a> Funding<'a> {
    /// Begins with the free projects.
    pub fn start(race: &'a Race<'a>, share: RBig) -> Self {
        let (has_won, room) = (vec![false; race.election.projects().len()], race.election.room());
        let mut funding = Self {
            race,
            share,
            winners: Vec::new(),
            rounds: Vec::new(),
            has_won,
            room,
            spent: Decimal::ZERO,
        };
        race.free.iter().for_each(|&project| funding.fund(&[project], RoundKind::Free, RBig::ZERO));
        funding
    }

    /// Whether the project is unfunded, and neither barred nor shut out.
    pub fn is_open(&self, project: ProjectIndex) -> bool {
        let Race { election, options, .. } = self.race;
        !self.has_won[project] && election.is_eligible(project, options) && self.room.allows(project)
    }

    /// Whether the project is open, and fits in the money left.
    pub fn can_fund(&self, project: ProjectIndex) -> bool {
        self.is_open(project) && self.spent + self.race.election.cost(project) <= self.race.election.budget()
    }

    pub fn contenders_that_fit(&self) -> Vec<ProjectIndex> {
        self.race.contenders.iter().copied().filter(|&project| self.can_fund(project)).collect()
    }

    /// Funds the first of `best`, which are the equally good projects in the order of the tie-break.
    pub fn fund(&mut self, best: &[ProjectIndex], kind: RoundKind, from_common_budget: RBig) {
        let (election, winner) = (self.race.election, best[0]);
        // A phase that no account pays for states the common budget's part even where that is 0.
        let is_stated = !from_common_budget.is_zero() || kind.phase().is_paid_from_common_budget();
        self.has_won[winner] = true;
        self.room.fund(winner);
        self.spent += election.cost(winner);
        self.winners.push(winner);
        self.rounds.push(Round {
            project: winner,
            kind,
            from_common_budget: is_stated.then_some(Amount(from_common_budget)),
            tie: self.race.ties.record(best),
        });
    }

    /// Funds the first of `best`. Its supporters pay what the round asks of them, and the common budget pays the rest.
    pub fn buy(&mut self, ledger: &mut Ledger, best: &[ProjectIndex], kind: RoundKind) {
        let (election, payments) = (self.race.election, ledger.apply(best[0], &kind));
        let paid =
            payments.into_iter().map(|payment| &*payment.units * election.voters_of(payment.ballot)).sum();
        self.fund(best, kind, election.cost(best[0]).exact() - ledger.balances.amount(&paid));
    }

    /// Goes from the highest merit down, and pays from the common budget for each project that fits.
    pub fn fund_by_merit(&mut self, kind: &RoundKind, merits: Vec<(ProjectIndex, RBig)>) {
        let Race { election, ties, .. } = self.race;
        let merits = merits
            .into_iter()
            .ordered_with(|one, other| other.1.cmp(&one.1).then(ties.rank(one.0).cmp(&ties.rank(other.0))));
        for equals in merits.chunk_by(|one, other| one.1 == other.1) {
            let mut best: Vec<_> = equals.iter().map(|(project, _)| *project).collect();
            loop {
                best.retain(|&project| self.can_fund(project));
                let Some(&winner) = best.first() else { break };
                self.fund(&best, kind.clone(), election.cost(winner).exact());
            }
        }
    }

    /// The accounts as the rounds so far have left them.
    pub fn ledger(&self) -> Ledger<'a> {
        let opening = if self.race.options.rule.starts_empty() { &RBig::ZERO } else { &self.share };
        let mut ledger = Ledger::new(self.race.election, opening, &self.rounds);
        for round in &self.rounds {
            ledger.apply(round.project, &round.kind);
        }
        ledger
    }

    pub fn into_outcome(self, raising: Option<Raising>) -> Outcome {
        let Self { race, share, winners, rounds, spent, .. } = self;
        let opening_balance = race.options.rule.starts_empty().then(Amount::default);
        Outcome { share: Amount(share), opening_balance, spent, winners, rounds, raising }
    }
}
