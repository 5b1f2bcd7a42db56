//! The organiser's form, kept as it was typed.

use serde::{Deserialize, Serialize};

use crate::{Agreement, MOST_IDEAS, MOST_TICKETS, Poll, PollRule, Unspent};
use formats::{letters, pasted_block, read_typed_amount, read_typed_count};
use i18n::{Message, excerpt, message, say};
use model::election::{BallotKind, Decimal, Keyword, keywords};

/// A longer name would not fit on a paper ballot.
pub const LONGEST_NAME: usize = 60;
const LONGEST_TITLE: usize = 100;
pub const LONGEST_DESCRIPTION: usize = 400;

keywords!(VoteTemplate { Trip = "trip", Yard = "yard", Council = "council" });

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct PollForm {
    pub title: String,
    /// An amount of money, or the number of seats.
    pub budget: String,
    pub currency: String,
    pub seats: bool,
    pub kind: BallotKind,
    /// How many ideas a ballot may choose. Empty is any number.
    pub most: String,
    /// About how many will vote. It may be empty.
    pub voters: String,
    pub ideas: Vec<IdeaForm>,
    pub rule: PollRule,
    pub unspent: Unspent,
    pub has_tickets: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct IdeaForm {
    pub name: String,
    pub cost: String,
    pub description: String,
    pub proposer: String,
    /// The name under which the poll book holds its picture, or empty.
    pub picture: String,
}

impl IdeaForm {
    pub(crate) fn new(name: String, cost: String) -> Self {
        Self { name, cost, ..Self::default() }
    }

    fn has_details(&self) -> bool {
        [&self.description, &self.proposer, &self.picture].iter().any(|text| !text.trim().is_empty())
    }
}

impl VoteTemplate {
    /// Fills in all but the rule and the way to vote.
    pub fn applied_to(self, form: &PollForm) -> PollForm {
        let (budget, costs): (u32, &[u32]) = match self {
            Self::Trip => (600, &[240, 200, 180, 150, 120, 100, 80, 60]),
            Self::Yard => (5000, &[2200, 1800, 1400, 1200, 900, 700, 500, 400]),
            Self::Council => (3, &[1; 6]),
        };
        let names = match self {
            Self::Council => Vec::from_iter(
                (0..costs.len()).map(|at| say!("bare-name", label = letters(at), of = "seats")),
            ),
            Self::Trip => say!("ready-trip").lines().map(str::to_owned).collect(),
            Self::Yard => say!("ready-yard").lines().map(str::to_owned).collect(),
        };
        PollForm {
            title: say!("ready-title", set = self.keyword()),
            budget: budget.to_string(),
            currency: say!("ready-currency"),
            seats: self == Self::Council,
            ideas: names
                .into_iter()
                .zip(costs)
                .map(|(name, cost)| IdeaForm::new(name, cost.to_string()))
                .collect(),
            most: String::new(),
            ..form.clone()
        }
    }
}

impl PollForm {
    /// Whether it holds anything that a ready set would replace.
    pub fn has_typing(&self) -> bool {
        let texts = |form: &Self| (form.title.clone(), form.budget.clone(), form.ideas.clone());
        let is_empty = [&self.title, &self.budget].iter().all(|text| text.trim().is_empty())
            && self.ideas.iter().all(|idea| *idea == IdeaForm::default());
        !is_empty && VoteTemplate::ALL.iter().all(|set| texts(&set.applied_to(self)) != texts(self))
    }

    /// Fills the lines from this one on, from a spreadsheet's columns of names, costs, descriptions and proposers.
    pub fn paste(&mut self, first: usize, text: &str) -> Result<(), Message> {
        let block = pasted_block(text);
        if first + block.len() > MOST_IDEAS {
            return Err(message!("plan-ideas", limit = MOST_IDEAS, of = self.of()));
        }
        for (at, cells) in (first..).zip(block) {
            self.ideas.resize(self.ideas.len().max(at + 1), IdeaForm::default());
            let IdeaForm { name, cost, description, proposer, .. } = &mut self.ideas[at];
            let columns = [Some(name), (!self.seats).then_some(cost), Some(description), Some(proposer)];
            columns.into_iter().flatten().zip(cells).for_each(|(held, cell)| *held = cell);
        }
        Ok(())
    }

    fn of(&self) -> &'static str {
        if self.seats { "seats" } else { "money" }
    }

    /// How many voters' equal shares it takes to pay for an idea, if the form says enough.
    pub fn voters_needed(&self, idea: usize) -> Option<u32> {
        let voters = read_typed_count(&self.voters, 1, MOST_TICKETS).ok()?;
        let cost =
            if self.seats { Decimal::ONE } else { read_typed_amount(&self.ideas.get(idea)?.cost).ok()? };
        let budget =
            read_typed_amount(&self.budget).ok().filter(|&budget| budget >= cost && !cost.is_zero())?;
        Some((cost.billionths() * u128::from(voters)).div_ceil(budget.billionths()) as u32)
    }

    pub(crate) fn is_unused(&self, idea: &IdeaForm) -> bool {
        idea.name.trim().is_empty() && (self.seats || idea.cost.trim().is_empty()) && !idea.has_details()
    }

    /// What there is to agree on, or the first thing that is wrong with the form. Unused lines are left out.
    pub fn to_agreement(&self, id: u32) -> Result<Agreement, Message> {
        let of = self.of();
        let in_cell = |cell: Message| move |cause: Message| message!("in-cell", cell, cause);
        let name = |text: &str, limit: usize| match text.trim().chars().count() {
            found if found > limit => Err(message!("plan-too-long", found, limit)),
            _ => Ok(text.trim().to_owned()),
        };
        let title = name(&self.title, LONGEST_TITLE).map_err(in_cell(message!("cell-title")))?;
        let mut ideas: Vec<(String, Decimal)> = Vec::new();
        for (at, line) in self.ideas.iter().enumerate().filter(|(_, line)| !self.is_unused(line)) {
            let (cost, letter) = (&line.cost, letters(at));
            let idea = name(&line.name, LONGEST_NAME).map_err(in_cell(message!(
                "cell-name",
                project = &letter,
                of
            )))?;
            if idea.is_empty() {
                return Err(message!("plan-no-name", letter));
            } else if ideas.iter().any(|(other, _)| other.to_lowercase() == idea.to_lowercase()) {
                return Err(message!("plan-name-twice", name = idea));
            }
            let cost = if self.seats { Ok(Decimal::ONE) } else { read_typed_amount(cost) };
            ideas.push((idea, cost.map_err(in_cell(message!("cell-cost", project = letter)))?));
        }
        if !(2..=MOST_IDEAS).contains(&ideas.len()) {
            return Err(message!("plan-ideas", limit = MOST_IDEAS, of));
        }
        let count = |text: &str| read_typed_count(text, 1, ideas.len() as u32);
        let budget = match self.seats {
            true => count(&self.budget).map(Decimal::from),
            false => read_typed_amount(&self.budget)
                .and_then(|budget| if budget.is_zero() { Err(message!("number-zero")) } else { Ok(budget) }),
        };
        let budget = budget.map_err(in_cell(message!("cell-budget", of)))?;
        if let Some((idea, _)) = ideas.iter().find(|(_, cost)| *cost > budget) {
            return Err(message!("plan-too-dear", name = idea));
        }
        let most = if self.most.trim().is_empty() {
            0
        } else {
            count(&self.most).map_err(in_cell(message!("plan-most")))?
        };
        let currency = excerpt(self.currency.trim(), 8);
        let poll = Poll { id, title, currency, budget, kind: self.kind, most: most as u8, ideas };
        Ok(Agreement { poll, rule: self.rule, unspent: self.unspent, has_tickets: self.has_tickets })
    }
}
