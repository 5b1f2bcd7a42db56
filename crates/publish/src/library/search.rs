//! Finding a vote by its place, in any language, by its year, or by one of its districts.

use std::cmp::Reverse;

use super::{Category, Library, ListedFile, Listing, places};
use i18n::matching::{matches, simplified};

pub struct Found<'a> {
    pub vote: &'a Listing,
    /// Where the search names something within the vote: those pots and views.
    pub parts: Vec<&'a ListedFile>,
}

impl Listing {
    fn text_to_search(&self) -> String {
        let year = self.year.map(|year| year.to_string()).unwrap_or_default();
        let own = [&self.title, &self.city, &self.country, &year, self.name()];
        let other_names = [&self.city, &self.country].into_iter().flat_map(|place| places::names(place));
        simplified(&Vec::from_iter(own.into_iter().chain(other_names.copied())).join(" "))
    }
}

impl Library {
    /// Votes that match by themselves come before those that match by a part, real ones before research, and
    /// then the latest first.
    pub fn search(&self, search: &str) -> Vec<Found<'_>> {
        let mut found = Vec::new();
        for vote in &self.votes {
            let text = vote.text_to_search();
            let is_named = matches(&text, search);
            let names_part =
                |part: &&ListedFile| matches(&format!("{text} {}", simplified(&part.label)), search);
            let parts =
                Vec::from_iter(vote.pots.iter().chain(&vote.views).filter(|_| !is_named).filter(names_part));
            if is_named || !parts.is_empty() {
                found.push(Found { vote, parts });
            }
        }
        found.sort_by_key(|Found { vote, parts }| {
            (vote.category == Category::Research, !parts.is_empty(), Reverse(vote.year), &vote.title)
        });
        found
    }
}
