use itertools::Itertools;

use super::*;
use crate::prebuilt::Outline;
use formats::archive;
use i18n::Language;
use testing::{RIVERTON, catalogue};

/// The path misses by 10 zł or 2 votes, and the tower is under the minimum.
const TOWN: &str = "META\nkey;value\nbudget;100\ncurrency;PLN\nvote_type;approval\nrule;greedy-threshold
min_project_score_threshold;2\nPROJECTS\nproject_id;cost;name;selected;category
tower;5;Tower;0;art\npark;60;Park <b>;1;green\npath/1;50;Path;0;green,roads\nbench;40;Bench;1;
VOTES\nvoter_id;vote\n1;park,path/1\n2;park,path/1\n3;park,path/1,bench\n4;park,bench\n5;park,tower\n";

fn result(file: &str) -> VoteResult {
    Outline::of(file.as_bytes()).unwrap().0.result()
}

fn page(result: &VoteResult, district: Option<&str>) -> String {
    Sheet::new(result, Links { screens: "#/".to_owned(), ..Links::default() }).page(district, "Town", "")
}

/// The values of one attribute, in order.
fn values(html: &str, name: &str) -> String {
    html.split(&format!(" {name}=\"")).skip(1).filter_map(|rest| rest.split('"').next()).join(" ")
}

#[test]
fn the_winners_come_first_and_then_the_losers_by_how_near_they_came() {
    let html = page(&result(TOWN), None).replace('\u{a0}', " ");
    assert!(html.starts_with("<h1>Town got these 2 projects</h1>"), "{html}");
    assert_eq!(values(&html, "data-project"), "park bench path/1 tower");
    assert_eq!(values(&html, "data-official"), "funded funded not-funded not-funded");
    for text in [
        "Park &lt;b&gt;",
        "Your part: 12.00 zł.",
        "60% of the support it needed",
        "It missed by 10 zł, or by 2 votes. At its turn, 40 zł was left, and it cost 50 zł.",
        "It missed by 1 vote. It did not reach the minimum of 2 votes.",
        "href=\"#/project/path%2F1\"",
        "<option value=\"roads\">",
    ] {
        assert!(html.contains(text), "{text} in {html}");
    }
}

#[test]
fn a_district_has_its_own_pots_and_then_the_city_s() {
    let zip = archive::write(&RIVERTON).unwrap();
    let result = Outline::of(&zip).unwrap().0.result();
    assert_eq!(districts(&result.vote), ["East", "North", "South"]);
    let html = catalogue(Language::Polish).during(|| page(&result, Some("North")));
    assert!(html.starts_with("<h1>North: sfinansowano ten projekt</h1>"), "{html}");
    let pots = values(&html, "data-project").split(' ').filter_map(|id| id.chars().next()).dedup().join("");
    assert_eq!(pots, "21");
}

#[test]
fn files_without_winners_say_so_first_and_those_without_names_offer_no_ticks() {
    let html = page(&result(&TOWN.replace("selected", "other")), None);
    assert!(
        html.starts_with("<h1>Town: the votes</h1><p class=\"lead\">The files do not say who won."),
        "{html}"
    );
    assert_eq!(
        [values(&html, "data-project"), values(&html, "data-official")],
        ["park path/1 bench tower", ""]
    );
    assert!(html.contains("<label><input"));
    assert!(!page(&result(&TOWN.replace(";name;", ";other;")), None).contains("<label><input"));
}

#[test]
fn the_votes_that_a_cost_needed_follow_the_money_left_at_each_turn() {
    let result = result(TOWN);
    let form = plan::form(&result, None, &[("2026".to_owned(), result.clone())]);
    assert_eq!(values(&form, "data-steps"), "0:2 40:3 100:6");
}

#[test]
fn where_equal_shares_decided_a_tick_tells_the_price_or_the_reason() {
    let own = TOWN
        .replace("rule;greedy-threshold\nmin_project_score_threshold;2\n", "")
        .replace("selected", "other");
    let html = page(&result(&own), None).replace('\u{a0}', " ");
    for text in ["Your part: at most 12.00 zł", "Its supporters had only"] {
        assert!(html.contains(text), "{text} in {html}");
    }
}

#[test]
fn a_pot_of_one_size_and_a_usual_category_are_named_in_the_reader_s_language() {
    let pot = |subunit: &str, id: &str| {
        let keys = format!("district;Las\nsubunit;{subunit}\ncomment;About {id}.\nbudget");
        TOWN.replace("budget", &keys).replace("park", id).replace("art", "urban greenery")
    };
    let files = [pot("Las | large", "a"), pot("Las | small", "b"), pot("Stary Las", "c")];
    let zip = archive::write(&[("1.pb", &files[0]), ("2.pb", &files[1]), ("3.pb", &files[2])]).unwrap();
    let outline = || Outline::of(&zip).unwrap().0;
    assert!(catalogue(Language::Polish).during(outline) == outline(), "a count holds no translated words");
    let result = outline().result();
    let html = catalogue(Language::Polish).during(|| {
        Sheet::new(&result, Links::default()).search(&str::to_owned) + &page(&result, Some("Las"))
    });
    for text in [">Las: Duże projekty<", ">Las: Małe projekty<", ">zieleń miejska<", "aside\">Stary Las<"]
    {
        assert!(html.contains(text), "{text} in {html}");
    }
}
