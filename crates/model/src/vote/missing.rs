//! Signs that a vote lacks a pot. No file lists the others, so a vote with no such sign may still lack one.

use indexmap::IndexSet;

use super::{Pot, Vote};
use crate::ordering::Ordered;
use i18n::{Message, excerpt, message};

/// The columns in which Pabulib says where a voter lives.
const HOME_COLUMNS: [&str; 2] = ["district", "neighborhood"];
/// What such a column says of a voter with no district, as [`letters`]. The last two mean "city-wide".
const NO_PLACES: [&str; 3] = ["", "ogólnomiejskie", "citywide"];

impl Vote {
    /// What seems to be missing, a sentence for each kind of pot.
    pub fn missing(&self) -> Vec<Message> {
        if !self.is_divided {
            return Vec::new();
        }
        // Decidim's budgets name no district, and need none for the whole town.
        let lacks_city = !self.pots.iter().any(Pot::covers_the_city) && !self.districts().is_empty();
        let mut missing = Vec::from_iter(lacks_city.then(|| message!("pots-lacks-city")));
        let districts: IndexSet<_> =
            self.homes_without_a_pot().chain(self.districts_without_a_pot()).collect();
        if !districts.is_empty() {
            missing.push(message!(
                "pots-lacks-districts",
                names = excerpt(&Vec::from_iter(districts).join(", "), 200)
            ));
        }
        missing
    }

    /// Places where voters live, but that no file is of.
    fn homes_without_a_pot(&self) -> impl Iterator<Item = &str> {
        let places = self.pots.iter().flat_map(|pot| [pot.key("district"), pot.key("subunit")]);
        let mut places = places.map(letters).filter(|place| !place.is_empty()).ordered_with(Ord::cmp);
        places.dedup();
        HOME_COLUMNS.into_iter().flat_map(move |heading| {
            let mut homes = IndexSet::<_, foldhash::fast::RandomState>::default();
            for list in self.pots.iter().map(|pot| &pot.draft.voter_list) {
                if let Some(column) = list.column(heading) {
                    homes.extend((0..list.rows.len()).map(|voter| list.cell(voter, column).trim()));
                }
            }
            let homes = homes.into_iter().filter(|home| !NO_PLACES.contains(&letters(home).as_str()));
            let (known, unknown): (Vec<_>, Vec<_>) = homes.partition(|home| places.contains(&letters(home)));
            // If no value names a pot, the column divides the city in some other way.
            if known.is_empty() { Vec::new() } else { unknown }
        })
    }

    /// Districts that have only their neighbourhoods' pots, where others have one of their own as well.
    fn districts_without_a_pot(&self) -> impl Iterator<Item = &str> {
        let in_districts = self.pots.iter().filter(|pot| !pot.key("district").is_empty());
        let (whole, local): (Vec<_>, Vec<_>) =
            in_districts.partition(|pot| ["", pot.key("district")].contains(&pot.key("subunit")));
        let [whole, mut local] = [whole, local]
            .map(|pots| pots.into_iter().map(|pot| pot.key("district")).ordered_by(|&name| name));
        local.dedup();
        let has_both_levels = local.iter().any(|district| whole.contains(district));
        local.into_iter().filter(move |district| has_both_levels && !whole.contains(district))
    }
}

/// Files differ in how they capitalise and hyphenate one name.
fn letters(name: &str) -> String {
    name.to_lowercase().chars().filter(|sign| sign.is_alphanumeric()).collect()
}
