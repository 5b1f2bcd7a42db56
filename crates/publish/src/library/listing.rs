//! One vote's entry in the list.

use serde::{Deserialize, Serialize};

use super::{Contrast, WithNothing, name_of, places};
use explain::narration::Units;
use i18n::{excerpt, say};
use model::election::{Decimal, Keyword, OfficialMethod, OfficialRule};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Category {
    /// It names no rule and no winners: an example, or a vote that only this app counted.
    #[default]
    Own,
    Real,
    /// An experiment, or part of a data set that researchers collected.
    Research,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Listing {
    /// The file that holds the whole vote.
    pub file: String,
    pub title: String,
    pub country: String,
    /// For research, the name of the data set.
    pub city: String,
    pub year: Option<u16>,
    pub category: Category,
    /// The files' `rule`.
    pub rule: String,
    pub voters: u64,
    /// Whether `voters` counts ballots, since it is not known which are one person's.
    pub counts_ballots: bool,
    pub projects: usize,
    /// Whether the projects have only numbers, so that no voter could find their own.
    pub lacks_names: bool,
    pub budget: Decimal,
    pub units: Units,
    /// Whether it seems to lack a pot.
    pub is_incomplete: bool,
    /// Only for a vote that took place, that has all its pots, and whose people are known.
    pub with_nothing: Option<WithNothing>,
    /// In the order of the vote's file. Empty for a single election.
    pub pots: Vec<ListedFile>,
    /// Files that are other views of the same money.
    pub views: Vec<ListedFile>,
}

/// A file that belongs to a vote, and can be opened alone too.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ListedFile {
    pub file: String,
    /// Empty for a city-wide pot.
    pub label: String,
    /// Empty unless it is a district's.
    #[serde(default)]
    pub district: String,
    pub voters: u64,
    pub with_nothing: Option<WithNothing>,
}

impl ListedFile {
    pub fn name(&self) -> String {
        if self.label.is_empty() { say!("pot-city-wide") } else { excerpt(&self.label, 80) }
    }
}

impl Listing {
    /// Its name in an address.
    pub fn name(&self) -> &str {
        name_of(&self.file)
    }

    /// The title, with the city where the title leaves that out.
    pub fn full_title(&self) -> String {
        let lacks_city = self.category == Category::Real && !self.title.contains(&self.city);
        excerpt(&if lacks_city { format!("{}: {}", self.city, self.title) } else { self.title.clone() }, 140)
    }

    pub fn used_equal_shares(&self) -> bool {
        OfficialRule::parse(&self.rule).method == OfficialMethod::EqualShares
    }

    /// Which rule decided it, in a few words.
    pub fn decided_by(&self) -> String {
        match self.category {
            Category::Own => say!("library-counted-here"),
            Category::Real | Category::Research => {
                let method = OfficialRule::parse(&self.rule).method.keyword();
                say!("library-rule", method, name = excerpt(&self.rule, 40))
            }
        }
    }

    /// Its size, on one line.
    pub fn facts(&self) -> String {
        let Self { voters, projects, budget, units, pots, .. } = self;
        let (voters, projects, budget) = (*voters, *projects, units.budget(*budget));
        let size = match self.counts_ballots {
            true => say!("facts-ballots", ballots = voters, projects, budget),
            false => say!("facts", voters, projects, budget, of = units.of()),
        };
        if pots.is_empty() { size } else { format!("{size} · {}", say!("library-pots", pots = pots.len())) }
    }

    /// The country in the reader's language, after the city's name in it where that is another.
    pub fn place(&self) -> String {
        let names = places::other_name(&self.city).into_iter().chain([places::translated(&self.country)]);
        excerpt(&Vec::from_iter(names.filter(|name| !name.is_empty())).join(", "), 80)
    }

    pub fn contrast(&self) -> Option<Contrast> {
        Some(self.with_nothing?.contrast(self.voters, self.used_equal_shares()))
    }

    /// Each of its files as an election of its own: its name, its voters and its figures.
    pub fn files(&self) -> impl Iterator<Item = (&str, u64, Option<WithNothing>)> {
        let own = self.pots.is_empty().then_some((self.file.as_str(), self.voters, self.with_nothing));
        let parts = self.pots.iter().chain(&self.views);
        own.into_iter().chain(parts.map(|part| (part.file.as_str(), part.voters, part.with_nothing)))
    }
}
