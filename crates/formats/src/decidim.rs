//! Decidim exports each of a town's budgets by itself, with the budget's name as its `unit`.

use std::sync::Arc;

use foldhash::HashSet;

use model::election::Project;
use model::vote::Pot;

/// Makes such budgets the districts of one town. Pabulib's own files, whose `unit` is a city, stay as they are.
pub fn make_one_town(pots: &mut [Pot]) {
    // Decidim has no currency, and numbers the projects of all budgets in one run.
    let mut ids = HashSet::default();
    let is_budget = |pot: &Pot| {
        let is_known = |(heading, _): &(String, String)| ["votes", "selected"].contains(&heading.as_str());
        let is_own =
            |project: &Project| project.columns.iter().all(is_known) && ids.insert(project.id.clone());
        pot.draft.currency.is_empty()
            && pot.is_city_wide()
            && !pot.key("unit").is_empty()
            && pot.draft.projects.iter().all(is_own)
    };
    // Unless someone changed it, the description is "Town - Process - Budget".
    let towns = HashSet::from_iter(pots.iter().map(|pot| {
        let start = pot.key("description").strip_suffix(pot.key("unit")).unwrap_or_default();
        start.split_once(" - ").map_or("", |(town, _)| town).to_owned()
    }));
    let units = Vec::from_iter(pots.iter().map(|pot| pot.key("unit").to_owned()));
    if towns.len() != 1 || units.iter().all(|unit| *unit == units[0]) || !pots.iter().all(is_budget) {
        return;
    }
    let town = towns.into_iter().find(|town| !town.is_empty()).unwrap_or_else(|| units.join(", "));
    for (pot, unit) in pots.iter_mut().zip(units) {
        let draft = Arc::make_mut(&mut pot.draft);
        draft.set_meta("unit", &town);
        draft.set_meta("subunit", &unit);
    }
}
