//! What a district got, as HTML. The static pages and the app's screens both show just this.
//!
//! It can be read with no script. `assets/web/finder.js` adds the search, and follows the reader's ticks.

use std::cmp::Reverse;

use itertools::{Itertools, chain};

use crate::html::{attribute, element, folded, link, wrapped};
use explain::analysis::{OutcomeKind, Relation};
use explain::animation::svg::escaped;
use explain::narration::{
    Narrator, VoteResult, category, official, outcome, pot_labels, resident, rules, simulation,
};
use i18n::matching::alphabetical;
use i18n::{excerpt, say};
use model::election::BallotKind;
use model::vote::{PotIndex, Vote};

mod map;
pub mod plan;
mod row;

#[cfg(test)]
mod tests;

use row::Row;

/// Only a name that is no real place's is longer, and is cut.
const LONGEST_PLACE: usize = 140;

/// A vote's projects, with where their links lead.
pub struct Sheet<'a> {
    result: &'a VoteResult,
    links: Links,
    /// Each pot's name.
    labels: Vec<String>,
}

#[derive(Clone, Default)]
pub struct Links {
    /// What stands before a screen's name in the address of this vote, or of the part of it that is shown.
    pub screens: String,
    /// What stands before a ballot in the address of its receipt.
    pub receipt: String,
    /// How many of the whole vote's projects come before these.
    pub projects_before: usize,
    /// The page that lists every project, for the search. Empty where this page supplies them itself.
    pub all: String,
}

/// The vote's districts, in alphabetical order.
pub fn districts(vote: &Vote) -> Vec<&str> {
    vote.districts()
        .into_iter()
        .filter(|_| vote.is_divided())
        .sorted_by_cached_key(|name| alphabetical(name))
        .collect()
}

/// What a page says first.
pub struct Headline {
    pub text: String,
    /// For each project that it is about, whether that won. It is empty where the files name no winners.
    pub fates: Vec<bool>,
}

impl<'a> Sheet<'a> {
    pub fn new(result: &'a VoteResult, links: Links) -> Self {
        Self { result, links, labels: pot_labels(&result.vote) }
    }

    fn narrator(&self, pot: PotIndex) -> Narrator<'a> {
        self.result.counted.narrator(pot)
    }

    fn pots_where(&self, is_wanted: impl Fn(Option<&str>) -> bool) -> Vec<PotIndex> {
        let pots = PotIndex::enumerate(self.result.vote.pots()).filter(|(_, pot)| is_wanted(pot.district()));
        pots.sorted_by_cached_key(|(_, pot)| pot.subunit().map(alphabetical)).map(|(at, _)| at).collect()
    }

    /// Those of a district. With none, all.
    fn pots_of(&self, district: Option<&str>) -> Vec<PotIndex> {
        if district.is_some() {
            self.pots_where(|own| own == district)
        } else {
            self.result.vote.in_reading_order()
        }
    }

    /// "Mokotów got these 9 projects". With no district, it is about the whole vote, which goes by `title`.
    pub fn headline(&self, district: Option<&str>, title: &str) -> Headline {
        let (pots, place) = (self.pots_of(district), excerpt(district.unwrap_or(title), LONGEST_PLACE));
        let fates_in = |&pot: &PotIndex| {
            let projects = self.result.vote.pots()[pot].draft.project_indexes();
            projects.filter_map(move |project| resident::wins(self.narrator(pot), project))
        };
        let fates = Vec::from_iter(pots.iter().flat_map(fates_in));
        let (count, first) = (fates.iter().filter(|&&wins| wins).count(), self.narrator(pots[0]));
        let text = match first.provenance.relation {
            _ if fates.is_empty() => say!("resident-votes", place),
            Relation::Own => say!("resident-winners", place),
            _ => say!("resident-got", place, count, of = first.of()),
        };
        Headline { text, fates }
    }

    /// A district's winners, its losers, and then the city-wide projects. With no district, the whole vote's.
    /// `plan` is the proposer's form, which nobody would find under these long lists.
    pub fn page(&self, district: Option<&str>, title: &str, plan: &str) -> String {
        let own = self.pots_of(district);
        let city_wide = if district.is_some() { self.pots_where(|own| own.is_none()) } else { Vec::new() };
        let shown = [&own[..], &city_wide].concat();
        let lists = self.lists(&own, "h2") + &self.city_wide(&city_wide);
        let heading = element("h1", "", &self.headline(district, title).text);
        heading + &self.unrecorded(&own) + &self.finder(&shown, plan, &lists, true)
    }

    /// The way to each district, and then the city-wide projects.
    pub fn overview(&self, address_of: &dyn Fn(&str) -> String, plan: &str) -> String {
        let city_wide = self.pots_where(|own| own.is_none());
        let lists = self.district_links(address_of) + &self.city_wide(&city_wide);
        self.unrecorded(&self.pots_of(None)) + &self.finder(&city_wide, plan, &lists, false)
    }

    /// Only the search and the way to each district, for a screen that has lists of its own.
    pub fn search(&self, address_of: &dyn Fn(&str) -> String) -> String {
        self.finder(&[], "", &self.district_links(address_of), false)
    }

    /// A row for every project, which is what the search goes through.
    pub fn all_rows(&self) -> String {
        let rows = self.pots_of(None).into_iter().flat_map(|pot| Row::all(self, pot));
        wrapped("ul", "fates", &rows.map(|row| row.html()).join(""))
    }

    fn district_links(&self, address_of: &dyn Fn(&str) -> String) -> String {
        let pots = self.result.vote.pots();
        let item = |name: &str| {
            // People know their neighbourhood better than its district.
            let local = self.pots_of(Some(name)).into_iter().map(|pot| &pots[pot]);
            let local = local.filter(|pot| pot.size().is_none() && !pot.is_named_after_its_district());
            let hints = local.filter_map(|pot| pot.subunit());
            let hints = hints.map(|local| excerpt(local, LONGEST_PLACE)).join(" · ");
            let hints = if hints.is_empty() { hints } else { element("small", "aside", &hints) };
            wrapped("li", "", &(link("", &address_of(name), name) + &hints))
        };
        match String::from_iter(districts(&self.result.vote).into_iter().map(item)) {
            items if items.is_empty() => items,
            items => element("h2", "", &say!("resident-districts")) + &wrapped("ul", "districts", &items),
        }
    }

    fn city_wide(&self, pots: &[PotIndex]) -> String {
        if pots.is_empty() {
            String::new()
        } else {
            element("h2", "", &say!("pot-city-wide")) + &self.lists(pots, "h3")
        }
    }

    /// Says so first where no winners are known.
    fn unrecorded(&self, pots: &[PotIndex]) -> String {
        let provenances = || pots.iter().map(|&pot| self.narrator(pot).provenance);
        let Some(unknown) = provenances().find(|it| it.leading_kind() == OutcomeKind::Simulated) else {
            return String::new();
        };
        let text = match unknown.relation {
            Relation::Changed => simulation::caveat(unknown),
            _ if provenances().any(|it| it.leading_kind() == OutcomeKind::Official) => {
                say!("simulation-recorded-in-part")
            }
            _ => say!("votes-unrecorded"),
        };
        element("p", "lead", &text)
    }

    /// The pots' winners, then their losers, and then the projects whose fate is not known.
    fn lists(&self, pots: &[PotIndex], heading: &str) -> String {
        let (first, all) =
            (self.narrator(pots[0]), Vec::from_iter(pots.iter().map(|&pot| Row::all(self, pot))));
        let list = |wins: Option<bool>| {
            let of_pot = |(&pot, rows): (&PotIndex, &Vec<Row>)| {
                let rows = rows.iter().filter(|row| row.fate.wins == wins);
                let rows = rows.sorted_by_key(|row| {
                    Reverse((row.fate.nearness.as_ref().map(|it| it.0), row.fate.total))
                });
                let rows = Some(rows.map(Row::html).join("")).filter(|rows| !rows.is_empty())?;
                let name = (pots.len() > 1).then(|| element("p", "pot-name", &self.labels[pot]));
                Some(name.unwrap_or_default() + &wrapped("ul", "fates", &rows))
            };
            pots.iter().zip(&all).filter_map(of_pot).join("")
        };
        let losers = match first.provenance.relation {
            Relation::Own => outcome::losers_heading(first.overview),
            _ => say!("official-losers", of = first.of()),
        };
        let is_sorted = all.iter().flatten().any(|row| row.fate.nearness.is_some());
        let losers = if is_sorted { say!("resident-nearest", heading = losers) } else { losers };
        let (won, lost, unknown) = (list(Some(true)), list(Some(false)), list(None));
        let headed = |title: String, list: String| {
            if list.is_empty() { list } else { element(heading, "", &title) + &list }
        };
        let unknown =
            if won.is_empty() && lost.is_empty() { unknown } else { headed(say!("votes-heading"), unknown) };
        won + &headed(losers, lost) + &unknown
    }

    /// Puts the search before some lists, and the tally of the reader's ticks after them. `shown` are their pots.
    /// Where they list a place, a category narrows them. Otherwise it finds projects in the whole vote.
    fn finder(&self, shown: &[PotIndex], plan: &str, lists: &str, lists_a_place: bool) -> String {
        let (vote, label) = (&self.result.vote, say!("resident-search"));
        let rows = Vec::from_iter(shown.iter().flat_map(|&pot| Row::all(self, pot)));
        let search = format!(
            r#"<input type="search" autocomplete="off" enterkeyhint="search"{}{} />"#,
            attribute("aria-label", &label),
            attribute("placeholder", &label)
        );
        let can_tick = self.result.counted.overview().has_names;
        let parts = [
            wrapped(
                "div",
                "asking-for",
                &(if can_tick { search } else { String::new() } + &self.categories()),
            ),
            wrapped("div", "folds", &(map::folded_map(vote, &rows).unwrap_or_default() + plan)),
            if can_tick && lists_a_place {
                let ranked = shown.iter().any(|&pot| vote.pots()[pot].draft.kind == BallotKind::Ranked);
                element("p", "aside hint", &say!("resident-tick", ranked))
            } else {
                String::new()
            },
            format!(
                r#"<p class="nothing" role="status"{}{}></p>"#,
                attribute("data-none", &say!("ballot-none-found")),
                attribute("data-failed", &say!("resident-search-failed"))
            ),
            r#"<ul class="fates found" hidden></ul>"#.to_owned(),
            format!(
                r#"<div class="ticked" hidden>{}<ul class="fates"></ul></div>"#,
                element("h2", "", &say!("resident-ticked"))
            ),
            wrapped("div", "lists", lists),
            self.tally(),
        ];
        let all =
            if self.links.all.is_empty() { String::new() } else { attribute("data-all", &self.links.all) };
        let class = if lists_a_place { r#" class="lists-a-place""# } else { "" };
        format!("<project-finder{class}{all}>{}</project-finder>", parts.concat())
    }

    fn categories(&self) -> String {
        let names = self.result.vote.projects().flat_map(|(_, project)| project.listed_categories()).unique();
        // A number means nothing to a reader.
        let names =
            names.filter(|name| name.contains(char::is_alphabetic)).map(|name| (category(name), name));
        let options = names
            .sorted_by_cached_key(|(label, _)| alphabetical(label))
            .map(|(label, name)| format!("<option{}>{}</option>", attribute("value", name), escaped(&label)));
        match Vec::from_iter(options) {
            options if options.len() < 2 => String::new(),
            options => format!(
                r#"<select{}><option value="">{}</option>{}</select>"#,
                attribute("aria-label", &say!("resident-category")),
                escaped(&say!("resident-any-category")),
                options.concat()
            ),
        }
    }

    fn tally(&self) -> String {
        let overview = self.result.counted.overview();
        let count = |class, words: String, of| {
            wrapped("span", class, &format!(r#"{} <strong data-count="{of}"></strong>"#, escaped(&words)))
        };
        let has_winners = self
            .result
            .counted
            .pots
            .iter()
            .any(|pot| pot.overview.provenance.leading_kind() != OutcomeKind::Simulated);
        let real = has_winners.then(|| count("", say!("resident-tally"), "wins"));
        let simulated =
            overview.is_simulated().then(|| count("would", say!("resident-would-tally"), "would-win"));
        let switch = overview.is_simulated().then(|| {
            let words = say!("resident-simulate", rule = rules::name(overview.rule));
            format!(
                r#"<label class="check"><input type="checkbox" class="simulate" />{}</label>"#,
                escaped(&words)
            )
        });
        format!(
            r#"<div class="my-ticks" hidden><p aria-live="polite">{}</p>{}<a{}{}>{}</a></div>"#,
            chain(real, simulated).join(" "),
            switch.unwrap_or_default(),
            attribute("href", &self.links.receipt),
            attribute("data-receipt", &self.links.receipt),
            escaped(&say!("resident-receipt"))
        )
    }

    /// The rule that decided, what a simulation is, and what the files say of themselves.
    pub fn about(&self, district: Option<&str>) -> String {
        let overview = self.result.counted.overview();
        let pots = self.pots_where(|own| district.is_none() || own.is_none() || own == district);
        let provenances = || pots.iter().map(|&pot| self.narrator(pot).provenance);
        let real = overview.provenance.leading_kind();
        let notes = chain![
            provenances().filter_map(official::rule).unique(),
            (overview.is_simulated() && real == OutcomeKind::Official).then(|| say!("official-part-about")),
            overview
                .is_simulated()
                .then(|| simulation::marked(OutcomeKind::Simulated, say!("simulation-about"))),
            provenances()
                .flat_map(official::comments)
                .unique()
                .map(|it| format!("{}: {it}", say!("official-comment"))),
        ];
        let notes = String::from_iter(notes.map(|note| element("p", "aside", &note)));
        let missing =
            String::from_iter(overview.missing.iter().map(|it| element("p", "caution", &it.to_string())));
        if notes.is_empty() { missing } else { missing + &folded("", &say!("resident-about"), &notes) }
    }
}
