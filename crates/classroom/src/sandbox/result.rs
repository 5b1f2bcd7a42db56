//! One rule's count of a town, cut down to what a map shows. It is quick enough for every frame of a drag.

use super::{People, Town};
use count::decide;
use i18n::Message;
use model::election::{Decimal, Election, ProjectIndex, Rule};
use model::transcript::Ledger;

/// What each of some voters, of one crowd and with one ballot, was charged.
#[derive(Clone, Debug, PartialEq)]
pub struct Account {
    pub crowd: usize,
    pub voters: u32,
    ticks: u8,
    /// In the order of the rounds.
    pub charges: Vec<Charge>,
    /// Their part of what the budget has left at the end.
    pub unspent: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Charge {
    pub project: usize,
    pub amount: Decimal,
    /// If not, it is an even part of what the common budget paid.
    pub is_from_account: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct TownResult {
    /// A bit for each project.
    winners: u8,
    pub votes: Vec<u32>,
    pub spent: Decimal,
    pub equal_share: Decimal,
    /// What each account starts with, if the rule has accounts.
    pub opening_balance: Option<Decimal>,
    pub accounts: Vec<Account>,
}

impl TownResult {
    pub fn of(town: &Town, people: &People, rule: Rule) -> Result<Self, Message> {
        let vote = town.to_election(people, rule);
        let options = vote.settings.options_for(vote.draft());
        let election = Election::under(vote.draft(), &options)?;
        let outcome = decide(&election, &options, &mut |_| {}).outcome;
        let ticks_by_ballot = ticks_by_ballot(&election);
        let account =
            |((crowd, ticks), voters)| Account { crowd, voters, ticks, charges: Vec::new(), unspent: 0.0 };
        let mut accounts = Vec::from_iter(town.ballots(people).into_iter().map(account));
        let (mut ledger, mut winners) =
            (Ledger::new(&election, &outcome.starts_with().0, &outcome.rounds), 0);
        for round in &outcome.rounds {
            let project = round.project;
            let (bit, payments) = (1 << project.get(), ledger.apply(project, &round.kind));
            winners |= bit;
            let from_common_budget = match round.kind.phase().is_paid_from_accounts() {
                true => round.from_common_budget.as_ref().map(|amount| Decimal::floor_of(&amount.0)),
                false => Some(election.cost(project)),
            };
            for account in accounts.iter_mut().filter(|account| account.ticks & bit != 0) {
                let payment =
                    payments.iter().find(|payment| ticks_by_ballot[payment.ballot] == account.ticks);
                let paid = payment.map(|payment| Decimal::floor_of(&ledger.balances.amount(&payment.units)));
                let part =
                    from_common_budget.map(|rest| rest.part_of(election.supporter_count(project).into()));
                for (amount, is_from_account) in [(paid, true), (part, false)] {
                    let amount = amount.filter(|amount| !amount.is_zero());
                    account.charges.extend(amount.map(|amount| Charge {
                        project: project.get(),
                        amount,
                        is_from_account,
                    }));
                }
            }
        }
        let opening_balance = rule.has_accounts().then(|| Decimal::floor_of(&outcome.starts_with().0));
        let left = election.budget().saturating_sub(outcome.spent);
        share_out_unspent(&mut accounts, opening_balance.unwrap_or_default(), left);
        Ok(Self {
            winners,
            votes: election.project_indexes().map(|project| election.supporter_count(project)).collect(),
            spent: outcome.spent,
            equal_share: Decimal::floor_of(&election.base_share()),
            opening_balance,
            accounts,
        })
    }

    pub fn wins(&self, project: usize) -> bool {
        self.serves(1 << project)
    }

    /// Whether a ballot has a winner on it.
    pub fn serves(&self, ticks: u8) -> bool {
        self.winners & ticks != 0
    }

    pub(crate) fn has_winners_of(&self, other: &Self) -> bool {
        self.winners == other.winners
    }

    pub fn voters_with_nothing(&self) -> u32 {
        self.accounts.iter().filter(|account| !self.serves(account.ticks)).map(|account| account.voters).sum()
    }

    /// Whether any of its voters gets a winner.
    pub(crate) fn serves_crowd(&self, crowd: usize) -> bool {
        self.accounts.iter().any(|account| account.crowd == crowd && self.serves(account.ticks))
    }
}

/// What the common budget paid comes out of every balance alike.
fn share_out_unspent(accounts: &mut [Account], opening_balance: Decimal, left: Decimal) {
    let balance = |account: &Account| {
        let own = account.charges.iter().filter(|charge| charge.is_from_account);
        opening_balance.saturating_sub(own.map(|charge| charge.amount).sum())
    };
    let held: Decimal = accounts.iter().map(|account| balance(account) * account.voters).sum();
    let part = if held > left { left.approximate() / held.approximate() } else { 1.0 };
    accounts.iter_mut().for_each(|account| account.unspent = balance(account).approximate() * part);
}

fn ticks_by_ballot(election: &Election) -> Vec<u8> {
    let mut ticks = vec![0; election.ballots().len()];
    for project in ProjectIndex::all(election.projects().len()) {
        election
            .supporters(project)
            .iter()
            .for_each(|supporter| ticks[supporter.ballot()] |= 1 << project.get());
    }
    ticks
}
