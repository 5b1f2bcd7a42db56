//! The teacher's form, kept as it was typed.

use serde::{Deserialize, Serialize};

use super::poll::{MOST_IDEAS, Poll};
use formats::{letters, pasted_block, read_typed_amount, read_typed_count};
use i18n::{Message, excerpt, message, say};
use model::election::{BallotKind, Decimal, Keyword, keywords};

/// Longer names would make the ballot's QR code too fine for a projector.
const LONGEST_NAME: usize = 60;

keywords!(VoteTemplate { Trip = "trip", Yard = "yard", Council = "council" });

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PollForm {
    pub title: String,
    /// An amount of money, or the number of seats.
    pub budget: String,
    pub currency: String,
    pub seats: bool,
    pub kind: BallotKind,
    /// How many ideas a ballot may choose. Empty is any number.
    pub most: String,
    /// Each name and cost.
    pub ideas: Vec<[String; 2]>,
}

impl Default for PollForm {
    fn default() -> Self {
        let [title, budget, currency, most] = Default::default();
        Self {
            title,
            budget,
            currency,
            seats: false,
            kind: BallotKind::Approval,
            most,
            ideas: vec![Default::default(); 3],
        }
    }
}

impl VoteTemplate {
    pub fn form(self) -> PollForm {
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
            ideas: names.into_iter().zip(costs).map(|(name, cost)| [name, cost.to_string()]).collect(),
            ..PollForm::default()
        }
    }
}

impl PollForm {
    /// Whether it holds anything that a ready set would replace.
    pub fn has_typing(&self) -> bool {
        let texts = |form: &Self| (form.title.clone(), form.budget.clone(), form.ideas.clone());
        let is_empty =
            self.ideas.iter().flatten().chain([&self.title, &self.budget]).all(|text| text.trim().is_empty());
        !is_empty && VoteTemplate::ALL.iter().all(|set| texts(&set.form()) != texts(self))
    }

    /// Fills the lines from this one on, with names and costs that were copied from a spreadsheet.
    pub fn paste(&mut self, first: usize, text: &str) {
        for (at, cells) in (first..=MOST_IDEAS).zip(pasted_block(text)) {
            self.ideas.resize(self.ideas.len().max(at + 1), Default::default());
            self.ideas[at].iter_mut().zip(cells).for_each(|(held, cell)| *held = cell);
        }
    }

    /// The vote, or the first thing that is wrong with the form. Empty lines are left out.
    pub fn to_vote(&self, id: u32) -> Result<Poll, Message> {
        let of = if self.seats { "seats" } else { "money" };
        let in_cell = |cell: Message| move |cause: Message| message!("in-cell", cell, cause);
        let name = |text: &str| match text.trim().chars().count() > LONGEST_NAME {
            true => Err(message!("plan-too-long", text = excerpt(text, 20), limit = LONGEST_NAME)),
            false => Ok(text.trim().to_owned()),
        };
        let mut ideas: Vec<(String, Decimal)> = Vec::new();
        for (at, [idea, cost]) in self.ideas.iter().enumerate() {
            let (idea, letter) = (name(idea)?, letters(at));
            if idea.is_empty() && (self.seats || cost.trim().is_empty()) {
                continue;
            } else if idea.is_empty() {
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
        Ok(Poll { id, title: name(&self.title)?, currency, budget, kind: self.kind, most: most as u8, ideas })
    }
}
