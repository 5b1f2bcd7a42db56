//! A town's own clauses, as people state them: projects by id, and categories by name.

use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Choices, Decimal, Draft, Project};
use i18n::{Message, excerpt, message};

/// They hold in every rule and phase.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Regulation {
    /// A ballot that supports fewer or more projects is spoiled.
    pub min_choices: Option<u32>,
    pub max_choices: Option<u32>,
    /// A project that costs more than this many times its supporters' equal shares is barred.
    pub max_cost_ratio: Option<Decimal>,
    /// Groups of ids, of which only one may win.
    pub exclusive: Vec<Vec<String>>,
    pub category_limits: Vec<CategoryLimit>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct CategoryLimit {
    pub category: String,
    pub limit: Decimal,
    /// Whether the limit is a percentage of the budget, and not an amount.
    pub is_percentage: bool,
}

impl CategoryLimit {
    /// Rounded down to nine places. No cost has more, so that changes nothing.
    pub fn amount(&self, budget: Decimal) -> Decimal {
        match self.is_percentage {
            true => Decimal::floor_of(&(budget.exact() * self.limit.exact() / Decimal::whole(100).exact())),
            false => self.limit,
        }
    }
}

/// As the flag takes it.
impl fmt::Display for CategoryLimit {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}={}{}", self.category, self.limit, if self.is_percentage { "%" } else { "" })
    }
}

impl Project {
    /// What a limit can name: each of its categories, and its neighbourhood.
    pub fn categories(&self) -> impl Iterator<Item = &str> {
        let names = self.listed_categories().chain([self.column("neighborhood")]);
        names.map(str::trim).filter(|name| !name.is_empty())
    }

    pub fn is_in(&self, category: &str) -> bool {
        self.categories().any(|own| own == category)
    }
}

impl Regulation {
    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    /// Whether one project's win can shut another out.
    pub fn can_shut_out(&self) -> bool {
        !self.exclusive.is_empty() || !self.category_limits.is_empty()
    }

    pub(crate) fn limits_choices(&self) -> bool {
        self.min_choices.or(self.max_choices).is_some()
    }

    /// Each clause of these, or else `fallback`'s.
    pub(crate) fn or(&self, fallback: &Self) -> Self {
        Self {
            min_choices: self.min_choices.or(fallback.min_choices),
            max_choices: self.max_choices.or(fallback.max_choices),
            max_cost_ratio: self.max_cost_ratio.or(fallback.max_cost_ratio),
            exclusive: if self.exclusive.is_empty() { fallback } else { self }.exclusive.clone(),
            category_limits: if self.category_limits.is_empty() { fallback } else { self }
                .category_limits
                .clone(),
        }
    }

    /// Sets a category's limit, in place of any that it has.
    pub fn limit(&mut self, limit: CategoryLimit) {
        match self.category_limits.iter_mut().find(|old| old.category == limit.category) {
            Some(old) => *old = limit,
            None => self.category_limits.push(limit),
        }
    }

    pub fn spoils(&self, ballot: &Choices) -> bool {
        let chosen = ballot.entries().len() as u32;
        self.min_choices.is_some_and(|least| chosen < least)
            || self.max_choices.is_some_and(|most| chosen > most)
    }

    /// The draft with no voters in its spoiled rows. The rows keep their places.
    pub fn without_spoiled<'a>(&self, draft: &'a Draft) -> Cow<'a, Draft> {
        if !self.limits_choices() {
            return Cow::Borrowed(draft);
        }
        let mut rows = draft.rows.to_vec();
        rows.iter_mut().filter(|row| self.spoils(&row.choices)).for_each(|row| row.voters = 0);
        Cow::Owned(Draft { rows: Arc::new(rows), ..draft.clone() })
    }

    /// Fails with the first project or category that the election does not have.
    pub fn check_names(&self, projects: &[Project]) -> Result<(), Message> {
        let is_known = |id: &&String| projects.iter().any(|project| project.id == **id);
        if let Some(id) = self.exclusive.iter().flatten().find(|id| !is_known(id)) {
            return Err(message!("regulation-unknown-project", id = excerpt(id, 40)));
        }
        let mut names = self.category_limits.iter().map(|limit| &limit.category);
        match names.find(|name| !projects.iter().any(|project| project.is_in(name))) {
            Some(name) => Err(message!("regulation-unknown-category", name = excerpt(name, 60))),
            None => Ok(()),
        }
    }
}
