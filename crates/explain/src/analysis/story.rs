//! One outcome, told round by round.

use serde::{Deserialize, Serialize};

use super::accounts::{AccountRow, AccountTotals, Payments};
use super::balance_list::BalanceList;
use super::columns::{Column, ColumnLayout, ColumnSupport};
use super::ending::Ending;
use super::groups::ColumnGroup;
use super::obstacles::{ShutOut, shut_outs, stopper};
use super::on_demand::OnDemand;
use super::standings::StandingsTracker;
use super::surprise::{Surprise, find_surprise};
use super::{ExactFigure, ProjectFacts, Purpose, Standing, nearness};
use count::{Race, Rounds};
use model::election::{
    Amount, CountOptions, Decimal, Election, Phase, ProjectIndex, RoundIndex, Rule, TieStep,
};
use model::transcript::{Outcome, Raising, RoundKind, Stop};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Story {
    pub rule: Rule,
    /// What each account starts with.
    pub share: Decimal,
    pub exact_share: Amount,
    pub base_share: Decimal,
    /// Where the rules look for a higher share, whether or not they find one.
    pub raising: Option<RaisedShare>,
    pub columns: Vec<Column>,
    /// Whether a column holds voters with different ballots, so that its figures are averages.
    pub is_mixed: bool,
    /// Empty unless the columns are grouped by district.
    pub groups: Vec<ColumnGroup>,
    /// For each project, the columns that support it.
    pub support: Vec<OnDemand<ColumnSupport>>,
    pub opening: State,
    pub rounds: Vec<Scene>,
    pub surprise: Option<Surprise>,
    /// For each loser, the part of the support that it needed, in percent.
    pub nearness: Vec<Option<u32>>,
    /// What an abridged story keeps of its rounds, for each project. Otherwise it is empty.
    pub endings: Vec<Ending>,
    pub shut_outs: Vec<ShutOut>,
    /// The project at which the count stopped, under a rule that skips none.
    pub stopper: Option<ProjectIndex>,
    /// Every balance in the tables.
    pub balances: BalanceList,
    /// Whether a table has a row for each column. Otherwise it has one for each distinct balance.
    pub table_lists_columns: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RaisedShare {
    pub step: Decimal,
    pub spent_at_base: Decimal,
    pub stopped: Stop,
    /// The next share, and what it would spend.
    pub next: Option<(Decimal, Decimal)>,
}

impl From<&Raising> for RaisedShare {
    fn from(raising: &Raising) -> Self {
        let next = raising.next.as_ref().map(|next| (Decimal::floor_of(&next.share), next.spent));
        let step = Decimal::floor_of(&raising.step);
        Self { step, spent_at_base: raising.spent_at_base, stopped: raising.stopped, next }
    }
}

/// How things stand between rounds.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct State {
    pub spent: Decimal,
    /// For each column, what its voters hold on average.
    #[serde(with = "model::election::flat::decimals")]
    pub balances: Vec<Decimal>,
    pub table: OnDemand<AccountRow>,
    /// Of the projects that are tracked, which in all but the largest elections is every one.
    pub standings: OnDemand<Standing>,
    /// The other losers whose supporters have just come to hold too little.
    pub newly_short: Vec<Standing>,
}

/// One round.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scene {
    pub project: ProjectIndex,
    pub kind: RoundKind<ExactFigure>,
    /// The standings that decided it, where they are not those that the round before left.
    standings: Option<Vec<Standing>>,
    pub from_common_budget: Decimal,
    /// How many rivals were as good, and the step that settled it.
    pub tie: Option<(usize, TieStep)>,
    pub payments: Payments,
    pub after: State,
}

impl Scene {
    pub fn phase(&self) -> Phase {
        self.kind.phase()
    }

    /// On ranked ballots, how far down the rankings the round went.
    pub fn position(&self) -> Option<usize> {
        self.kind.position()
    }

    /// The round's cap, factor or credit, rounded down. It is 0 if the phase has none.
    pub fn figure(&self) -> Decimal {
        self.kind.figure().map_or(Decimal::ZERO, |figure| figure.rounded)
    }

    /// What every account gains at the start of the round, rounded down.
    pub(crate) fn credit(&self) -> Decimal {
        self.kind.credit().map_or(Decimal::ZERO, |credit| credit.rounded)
    }
}

impl Story {
    /// Without its rounds and accounts.
    pub(crate) fn abridged(&self, endings: Vec<Ending>) -> Self {
        Self {
            endings,
            rule: self.rule,
            share: self.share,
            base_share: self.base_share,
            nearness: self.nearness.clone(),
            ..Self::default()
        }
    }

    /// How things stand once this many rounds are done.
    pub fn state(&self, rounds_done: usize) -> &State {
        self.rounds[..rounds_done.min(self.rounds.len())].last().map_or(&self.opening, |round| &round.after)
    }

    /// The standings that decided a round, with its winner first.
    pub fn deciding(&self, round: RoundIndex) -> &[Standing] {
        self.rounds[round].standings.as_deref().unwrap_or(&self.state(round.get()).standings)
    }

    /// Only where the share is above the base share.
    pub fn raised(&self) -> Option<&RaisedShare> {
        self.raising.as_ref().filter(|_| self.share != self.base_share)
    }

    /// What the rounds of equal shares spend with the share not raised.
    pub(crate) fn spent_at_base(&self) -> Decimal {
        let last = self.rounds.iter().rposition(|round| round.phase().is_limited_by_accounts());
        let bought = last.map_or(0, |last| last + 1);
        self.raising.as_ref().map_or(self.state(bought).spent, |raising| raising.spent_at_base)
    }

    pub(crate) fn shut_out(&self, project: ProjectIndex) -> Option<ShutOut> {
        self.shut_outs.iter().find(|shut_out| shut_out.project == project).copied()
    }

    pub fn round_of(&self, project: ProjectIndex) -> Option<RoundIndex> {
        self.rounds.iter().position(|round| round.project == project).map(RoundIndex::new)
    }

    pub fn round_indexes(&self) -> impl Iterator<Item = RoundIndex> + use<> {
        RoundIndex::all(self.rounds.len())
    }

    pub(crate) fn indexed_rounds(&self) -> impl Iterator<Item = (RoundIndex, &Scene)> {
        RoundIndex::enumerate(&self.rounds)
    }
}

pub fn tell(
    election: &Election,
    options: &CountOptions,
    rule: Rule,
    outcome: &Outcome,
    projects: &[ProjectFacts],
    purpose: Purpose,
) -> Story {
    let (groups, ballot) = match purpose {
        Purpose::Everything(groups) => (groups, None),
        Purpose::Receipt(choices) => (&[][..], Some(choices)),
    };
    let winners = &outcome.winners;
    let layout = match ballot {
        None => ColumnLayout::new(election, outcome, groups),
        Some(_) => ColumnLayout::empty(election),
    };
    let race = Race::new(election, options);
    let mut accounts = AccountTotals::new(election, &layout, outcome);
    let mut tracker = StandingsTracker::new(election, options, Rounds::new(&race, &outcome.share), winners);
    if let Some(ballot) = ballot {
        let is_chosen = |project: &ProjectIndex| !ballot.value(*project).is_zero();
        election.project_indexes().filter(|it| !is_chosen(it)).for_each(|project| accounts.forget(project));
        tracker.keep_only(is_chosen);
    }
    let state = |phase: Phase, tracker: &mut StandingsTracker, accounts: &mut AccountTotals| State {
        newly_short: if phase.is_limited_by_accounts() { tracker.newly_short(accounts) } else { Vec::new() },
        spent: tracker.spent,
        balances: accounts.averages(),
        table: accounts.table().into(),
        standings: tracker.standings(phase, accounts).into(),
    };

    let first_phase = rule.phase();
    let stopper = stopper(election, options, first_phase, winners);
    tracker.stopper = stopper.filter(|_| winners.is_empty());
    let opening = state(first_phase, &mut tracker, &mut accounts);
    let (mut rounds, mut phase) = (Vec::new(), first_phase);
    for round in &outcome.rounds {
        let project = round.project;
        let judged_by = if round.kind.phase().is_free() { first_phase } else { round.kind.phase() };
        let is_new = judged_by != phase;
        phase = judged_by;
        let standings = is_new.then(|| tracker.standings(phase, &mut accounts));
        let payments = accounts.apply(project, &round.kind);
        tracker.fund(project, round.kind.phase());
        tracker.stopper = stopper.filter(|_| rounds.len() + 1 == winners.len());
        rounds.push(Scene {
            project,
            kind: round.kind.map(ExactFigure::new),
            standings,
            from_common_budget: round.from_common_budget.as_deref().map_or(Decimal::ZERO, Decimal::floor_of),
            tie: round.tie.as_ref().map(|tie| (tie.rivals, tie.settled_by.clone())),
            payments,
            after: state(phase, &mut tracker, &mut accounts),
        });
    }

    let mut story = Story {
        rule,
        share: Decimal::floor_of(outcome.starts_with()),
        exact_share: outcome.starts_with().clone(),
        base_share: Decimal::floor_of(outcome.opening_balance.as_deref().unwrap_or(&election.base_share())),
        raising: outcome.raising.as_ref().map(RaisedShare::from),
        columns: layout.columns.clone(),
        is_mixed: layout.is_mixed,
        groups: layout.groups.clone(),
        support: election.project_indexes().map(|project| layout.support(election, project).into()).collect(),
        opening,
        rounds,
        surprise: None,
        nearness: match ballot {
            None => nearness(election, options, rule, outcome),
            Some(_) => vec![None; projects.len()],
        },
        endings: Vec::new(),
        shut_outs: shut_outs(election, options, winners),
        stopper,
        table_lists_columns: accounts.lists_columns(),
        balances: accounts.balances,
    };
    if ballot.is_none() {
        story.surprise = find_surprise(&story, projects);
    }
    story
}
