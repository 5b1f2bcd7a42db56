//! The votes that are published with a site. `commonpurse publish` lists them in `elections/index.json`, and
//! the page browses that list.

use serde::{Deserialize, Serialize};

mod contrast;
pub mod describe;
pub mod grouping;
mod listing;
pub mod overview;
mod pages;
mod places;
mod search;
mod tables;

#[cfg(test)]
mod tests;

pub use contrast::{Contrast, Figure, WithNothing};
pub use listing::{Category, ListedFile, Listing};
pub use pages::{Preview, Site};
pub use places::City;

/// A name or a path, and the bytes.
pub type File = (String, Vec<u8>);

pub const INDEX: &str = "elections/index.json";
/// The figures of each vote, and of each file.
pub const TABLES: [&str; 2] = ["elections/votes.csv", "elections/files.csv"];
/// The list of all votes for those who run no script, such as search engines.
pub const PLAIN_LIST: &str = "votes.html";
pub const SITEMAP: &str = "sitemap.xml";

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Library {
    pub votes: Vec<Listing>,
}

impl Library {
    /// The text of [`INDEX`], with a line for each vote.
    pub fn index(&self) -> String {
        let line = |vote| serde_json::to_string(vote).expect("a listing is plain data");
        format!("[{}]\n", Vec::from_iter(self.votes.iter().map(line)).join(",\n"))
    }

    /// The static pages with their previews, the sitemap and the tables. An empty library has none.
    pub fn pages_and_tables(&self, site: &Site) -> (Vec<File>, Vec<Preview>) {
        if self.votes.is_empty() {
            return Default::default();
        }
        let (pages, previews) = pages::pages(self, site);
        let pages = pages.into_iter().map(|(path, text)| (path, text.into_bytes()));
        (pages.chain(TABLES.map(String::from).into_iter().zip(tables::tables(self))).collect(), previews)
    }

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

/// The path of a district's page, given that of the vote's own page.
/// `districts` are all of the vote's, since two names may differ only in their accents.
pub fn page_of_district(vote_page: &str, district: &str, districts: &[&str]) -> String {
    let short = |name: &str| String::from_iter(slug(&[name]).chars().take(60));
    let alike = districts
        .iter()
        .take_while(|&&other| other != district)
        .filter(|other| short(other) == short(district));
    let name = match (short(district), alike.count()) {
        (name, 0) if !name.is_empty() => name,
        (name, before) => format!("{name}_{}", before + 1),
    };
    format!("{}/{name}.html", vote_page.trim_end_matches(".html"))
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
