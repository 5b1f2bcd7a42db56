//! The votes that are published with a site. The build lists them in `elections/index.json`, and the page
//! browses that list.

use serde::{Deserialize, Serialize};

mod contrast;
mod listing;
pub mod overview;
mod places;
mod search;

// The site's build runs these through the engine. The command line's `batch` groups files in the same way.
pub mod describe;
pub mod pages;
pub mod tables;

#[cfg(test)]
mod tests;

pub use contrast::{Contrast, Figure, WithNothing};
pub use listing::{Category, Listing, Part};
pub use places::City;

pub const INDEX: &str = "elections/index.json";
/// The figures of each vote, and of each file.
pub const TABLES: [&str; 2] = ["elections/votes.csv", "elections/files.csv"];
/// The list of all votes for those who run no script, such as search engines.
pub const PLAIN_LIST: &str = "votes.html";

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Library {
    pub votes: Vec<Listing>,
}

impl Library {
    pub fn of_category(&self, category: Category) -> impl Iterator<Item = &Listing> {
        self.votes.iter().filter(move |vote| vote.category == category)
    }

    /// The real votes that equal shares decided, the largest first.
    pub fn decided_by_equal_shares(&self) -> Vec<&Listing> {
        let mut votes =
            Vec::from_iter(self.of_category(Category::Real).filter(|vote| vote.used_equal_shares()));
        votes.sort_by_key(|vote| std::cmp::Reverse(vote.voters));
        votes
    }

    /// The vote with this name in an address.
    pub fn named(&self, name: &str) -> Option<&Listing> {
        self.votes.iter().find(|vote| vote.name() == name)
    }

    /// The vote that the file with this name is a pot of.
    pub fn whole_of(&self, name: &str) -> Option<&Listing> {
        self.votes.iter().find(|vote| vote.pots.iter().any(|pot| name_of(&pot.file) == name))
    }

    /// The path of a vote's static page. It keeps the file's ending only where another vote would share the path.
    pub fn page_of(&self, vote: &Listing) -> String {
        let stem = |vote: &Listing| vote.file.rsplit_once('.').map_or("", |(stem, _)| stem).to_owned();
        let own = stem(vote);
        let is_shared = self.votes.iter().filter(|other| stem(other).eq_ignore_ascii_case(&own)).count() > 1;
        format!("votes/{}.html", if is_shared { &vote.file } else { &own })
    }
}

/// An address leaves out the usual ending.
pub fn name_of(file: &str) -> &str {
    file.strip_suffix(".pb").unwrap_or(file)
}

pub fn file_of(name: &str) -> String {
    if name.ends_with(".json") || name.ends_with(".zip") { name.to_owned() } else { format!("{name}.pb") }
}

/// A name for a file or an address, such as `poland-lodz`.
fn slug(words: &[&str]) -> String {
    let text = i18n::matching::simplified(&words.join(" "));
    Vec::from_iter(text.split(|sign: char| !sign.is_alphanumeric()).filter(|word| !word.is_empty())).join("-")
}
