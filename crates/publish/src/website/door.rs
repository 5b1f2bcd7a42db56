//! The front door, as HTML that can be read and used before the app arrives. `assets/web/door.js` moves its picture.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::part_of_address;
use crate::html::attribute;
use crate::library::{Library, Listing, PLAIN_LIST};
use explain::animation::svg::escaped;
use formats::examples::Example;
use i18n::{Catalogue, say};
use model::election::{Draft, Election, Rule, Settings};

const VOTERS: u32 = 100;
const RED_AT_FIRST: u32 = 51;
const WINNERS: usize = 10;
const MOST_TOWNS: usize = 3;

/// How many winners of "51 red, 49 blue" are red, with 1 to 99 red voters.
fn red_winners(rule: Rule) -> Vec<usize> {
    let opened =
        formats::read(Example::RedAndBlue.file(), &Default::default()).expect("the examples are sound");
    let mut draft = Draft { voter_list: Arc::default(), ..Draft::clone(opened.vote.draft()) };
    let options = Settings { rule: Some(rule), ..Settings::default() }.options_for(&draft);
    let count = |red: u32| {
        let rows = Arc::make_mut(&mut draft.rows);
        (rows[0].voters, rows[1].voters) = (red, VOTERS - red);
        let election = Election::new(&draft).expect("it has a budget, costs and voters");
        let winners = count::decide(&election, &options, &mut |_| {}).outcome.winners;
        assert_eq!(winners.len(), WINNERS, "the picture has no place for unspent money");
        winners.iter().filter(|winner| winner.get() < WINNERS).count()
    };
    (1..VOTERS).map(count).collect()
}

/// Each text by its name. `{red}` and `{blue}` stand for the picture's numbers.
fn words(towns: &[&Listing]) -> BTreeMap<String, String> {
    let (red, blue) = ("{red}", "{blue}");
    let fixed = [
        ("heading", say!("door-heading")),
        ("lead", say!("door-lead")),
        ("voters", say!("door-voters", red, blue)),
        ("greedy", say!("door-winners", rule = say!("source-greedy"), red, blue)),
        ("equal-shares", say!("door-winners", rule = say!("source-equal-shares"), red, blue)),
        ("label", say!("door-label")),
        ("cities", say!("door-cities")),
        ("learn", say!("menu-teach")),
        ("run", say!("door-own")),
        ("towns", say!("door-towns")),
        ("towns-about", say!("door-towns-about")),
    ];
    let facts = towns.iter().enumerate().map(|(at, town)| (format!("town-{at}"), town.facts()));
    fixed.into_iter().map(|(name, text)| (name.to_owned(), text)).chain(facts).collect()
}

/// It is written in the first catalogue's language, and holds the words of the others.
pub fn door(library: &Library, catalogues: &[Catalogue]) -> String {
    let towns = Vec::from_iter(library.decided_by_equal_shares().into_iter().take(MOST_TOWNS));
    let all =
        Vec::from_iter(catalogues.iter().map(|it| (it.language.code(), it.clone().during(|| words(&towns)))));
    let text =
        |tag: &str, name: &str| format!("<{tag} data-word=\"{name}\">{}</{tag}>", escaped(&all[0].1[name]));
    let split = |name: &str, red: usize, of: usize| {
        let label =
            text("span", name).replace("{red}", &red.to_string()).replace("{blue}", &(of - red).to_string());
        (label, "<i class=\"red\"></i>".repeat(red) + &"<i></i>".repeat(of - red))
    };
    let outcome = |name: &str, rule| {
        let reds = red_winners(rule);
        let (label, blocks) = split(name, reds[RED_AT_FIRST as usize - 1], WINNERS);
        format!(
            r#"<p data-reds="{reds:?}">{label}<span class="blocks" aria-hidden="true">{blocks}</span></p>"#
        )
    };
    let (voters, throng) = split("voters", RED_AT_FIRST as usize, VOTERS as usize);
    let way = |name: &str, href: &str| {
        format!(r#"<a class="button primary" href="{href}">{}</a>"#, text("span", name))
    };
    let town = |(at, town): (usize, &&Listing)| {
        let (name, title) = (part_of_address(town.name()), escaped(&town.full_title()));
        format!(
            r##"<li class="card"><h3><a href="#/city/{name}/results">{title}</a></h3>{}</li>"##,
            text("p", &format!("town-{at}"))
        )
    };
    let cards = Some(String::from_iter(towns.iter().enumerate().map(town))).filter(|cards| !cards.is_empty());
    [
        format!("<section id=\"door\"{}>", attribute("data-words", &serde_json::json!(BTreeMap::from_iter(all.clone())).to_string())),
        text("h1", "heading"),
        text("p", "lead"),
        format!(r#"<div class="colours"><label>{voters}<span class="throng">{throng}<input type="range" min="1" max="99" value="{RED_AT_FIRST}" autocomplete="off" /></span></label>"#),
        format!("{}{}</div>", outcome("greedy", Rule::Greedy), outcome("equal-shares", Rule::EqualShares)),
        format!(r#"<nav aria-labelledby="door-label"><span id="door-label" hidden>{}</span>"#, text("span", "label")),
        // Without scripts, the plain list is the way to a city.
        way("cities", if library.votes.is_empty() { "#/cities" } else { PLAIN_LIST }),
        format!("{}{}</nav></section>", way("learn", "#/learn"), way("run", "#/run")),
        format!("<section id=\"towns\" class=\"prose\">{}{}", text("h2", "towns"), text("p", "towns-about")),
        cards.map(|cards| format!("<ul class=\"cards gallery\">{cards}</ul>")).unwrap_or_default(),
        "</section>".to_owned(),
    ]
    .concat()
}

#[test]
fn the_picture_opens_on_all_red_against_half_and_half() {
    let [greedy, fair] = [Rule::Greedy, Rule::EqualShares].map(red_winners);
    assert_eq!([49, 51, 70].map(|red| (greedy[red - 1], fair[red - 1])), [(0, 5), (10, 5), (10, 7)]);
}
