//! What every rule shares: the winners so far, the free projects before its rounds, and the fill after them.

use dashu_ratio::RBig;

use super::{TieBreak, phragmen, spent_score, utilitarian};
use model::election::{Amount, CountOptions, Decimal, Election, Fill, ProjectIndex, Room};
use model::transcript::{Ledger, Outcome, Raising, Round, RoundKind, Stop};

/// The winners so far, which each phase adds to.
pub struct Funding<'a> {
    pub election: &'a Election,
    pub options: &'a CountOptions,
    pub ties: TieBreak<'a>,
    pub room: Room<'a>,
    share: RBig,
    funded: Vec<bool>,
    rounds: Vec<(ProjectIndex, Round)>,
    spent: Decimal,
}

impl<'a> Funding<'a> {
    /// Funds the free projects, if the options' rule begins with them.
    pub fn start(election: &'a Election, options: &'a CountOptions, share: RBig) -> Self {
        let (ties, funded) = (TieBreak::new(election, &options.ties), vec![false; election.projects().len()]);
        let mut funding = Self {
            election,
            options,
            ties,
            room: election.room(),
            share,
            funded,
            rounds: Vec::new(),
            spent: Decimal::ZERO,
        };
        if options.rule.funds_free_projects_first() {
            funding.fund_free_projects();
        }
        funding
    }

    /// Runs the fill that follows the rule's own rounds.
    pub fn finish(mut self, raising: Option<Raising>) -> Outcome {
        let (election, fill) = (self.election, self.options.fill_in_effect());
        match fill {
            Fill::SpentScore => spent_score::run(&mut self),
            Fill::Phragmen => phragmen::run(&mut self),
            Fill::Utilitarian | Fill::None => {}
        }
        if fill.adds_projects() {
            utilitarian::run(&mut self, election.project_indexes());
        } else if raising.as_ref().is_some_and(|raising| raising.stopped == Stop::AllFit) {
            // Raising the share would fund every contender in the end, so they all win even with no fill.
            let contenders = election.contenders(self.options);
            utilitarian::run(&mut self, contenders.into_iter());
        }
        let opening_balance = self.options.rule.starts_empty().then(Amount::default);
        let rounds: Vec<_> = self.rounds.into_iter().map(|(_, round)| round).collect();
        let winners = rounds.iter().map(|round| round.project.clone()).collect();
        Outcome { share: Amount(self.share), opening_balance, spent: self.spent, winners, rounds, raising }
    }

    /// Whether it is unfunded, and neither barred nor shut out.
    pub fn is_open(&self, project: ProjectIndex) -> bool {
        !self.funded[project] && self.election.is_eligible(project, self.options) && self.room.allows(project)
    }

    pub fn can_fund(&self, project: ProjectIndex) -> bool {
        self.is_open(project) && self.spent + self.election.cost(project) <= self.election.budget()
    }

    pub fn contenders_that_fit(&self) -> Vec<ProjectIndex> {
        self.election.contenders(self.options).into_iter().filter(|&project| self.can_fund(project)).collect()
    }

    /// Funds the first of `best`: the equally good projects, in the order of the tie-break.
    pub fn fund(&mut self, best: &[ProjectIndex], kind: RoundKind, from_common_budget: Option<Amount>) {
        let project = best[0];
        self.funded[project] = true;
        self.room.fund(project);
        self.spent += self.election.cost(project);
        let id = self.election.projects()[project].id.clone();
        self.rounds
            .push((project, Round { project: id, kind, from_common_budget, tie: self.ties.record(best) }));
    }

    /// Goes from the highest merit down, and pays from the common budget for each project that fits.
    pub fn fund_by_merit(&mut self, kind: &RoundKind, mut merits: Vec<(ProjectIndex, RBig)>) {
        merits.sort_by(|one, other| {
            other.1.cmp(&one.1).then(self.ties.rank(one.0).cmp(&self.ties.rank(other.0)))
        });
        for equals in merits.chunk_by(|one, other| one.1 == other.1) {
            let mut best: Vec<_> = equals.iter().map(|(project, _)| *project).collect();
            loop {
                best.retain(|&project| self.can_fund(project));
                let Some(&winner) = best.first() else { break };
                self.fund(&best, kind.clone(), Some(Amount(self.election.cost(winner).exact())));
            }
        }
    }

    /// The accounts as the rounds so far have left them.
    pub fn ledger(&self) -> Ledger<'a> {
        let opening = if self.options.rule.starts_empty() { RBig::ZERO } else { self.share.clone() };
        let mut ledger = Ledger::new(self.election, &opening, self.rounds.iter().map(|(_, round)| round));
        for (project, round) in &self.rounds {
            ledger.apply(*project, &round.kind);
        }
        ledger
    }

    fn fund_free_projects(&mut self) {
        for project in self.election.project_indexes() {
            if self.election.cost(project).is_zero()
                && self.election.supporter_count(project) > 0
                && self.can_fund(project)
            {
                self.fund(&[project], RoundKind::Free, None);
            }
        }
    }
}
