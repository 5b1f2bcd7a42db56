use std::collections::BTreeMap;

use super::describe::describe;
use super::grouping::key_of;
use super::overview::Overview;
use super::pages::pages;
use super::*;
use crate::prebuilt::Outline;
use explain::analysis::OutcomeKind;
use formats::examples::Example;
use i18n::Language;
use testing::RIVERTON;
use testing::catalogue;

/// Six of ten back the pool, which takes the whole budget, and one backs the bench. The rest back the tower.
/// Most votes leave four with nothing, and equal shares leaves nine.
fn pool(name: &str, meta: &str) -> File {
    let ballots =
        String::from_iter("1111112333".chars().enumerate().map(|(id, vote)| format!("{id};{vote}\n")));
    let text = format!(
        "META\nkey;value\nbudget;100\nvote_type;approval\n{}\n\
         PROJECTS\nproject_id;cost;name;selected\n1;100;Pool;1\n2;10;Bench;0\n3;100;Tower;0\nVOTES\nvoter_id;vote\n{ballots}",
        meta.replace('|', "\n")
    );
    (name.to_owned(), text.into_bytes())
}

fn riverton() -> Vec<File> {
    RIVERTON.map(|(name, text)| (name.to_owned(), text.into())).into()
}

fn library() -> Library {
    published().0
}

fn published() -> (Library, BTreeMap<String, Outline>) {
    let alone = [
        pool("w24.pb", "country;Poland|unit;Warszawa|instance;2024|rule;greedy"),
        pool("w25.pb", "country;Poland|unit;Warszawa|instance;2025|rule;greedy-no-skip"),
        pool("l.pb", "country;Poland|unit;Łódź|instance;2025|district;Bałuty|rule;greedy"),
        pool(
            "a.pb",
            "country;Netherlands|unit;Amsterdam|instance;179|date_begin;01.03.2020|description;Buurt <b>|rule;greedy",
        ),
        pool("s.pb", "country;Poland|unit;Świecie|instance;2023|rule;equalshares/add1"),
        pool("z.pb", "country;Switzerland|unit;Zurich|instance;D5|experimental;1|rule;unknown"),
        pool(
            "c.pb",
            "country;US|unit;Stanford Dataset|instance;Chicago 2020|description;PB Chicago|rule;unknown",
        ),
        ("example.pb".to_owned(), Example::First.file().into()),
    ];
    let groups = alone.into_iter().map(|file| vec![file]).chain([riverton()]);
    let described = groups.map(|files| describe(&files, "riverton.zip").unwrap());
    let (votes, outlines): (Vec<_>, Vec<_>) = described.map(|it| (it.listings, it.outlines)).unzip();
    (Library { votes: votes.concat() }, outlines.concat().into_iter().collect())
}

fn files<'a>(votes: impl IntoIterator<Item = &'a Listing>) -> Vec<&'a str> {
    votes.into_iter().map(|vote| vote.file.as_str()).collect()
}

#[test]
fn the_pots_of_a_vote_are_one_entry_with_the_figures_of_its_count() {
    let pots = riverton();
    assert!(pots.iter().all(|(_, bytes)| key_of(bytes).unwrap().unwrap() == "nowhere-riverton-2026"));
    let described = describe(&pots, "vote.zip").unwrap();
    let ([vote], (_, zip)) = (&described.listings[..], described.zip.unwrap()) else { panic!("one entry") };
    assert_eq!((vote.title.as_str(), vote.voters, vote.pots.len()), ("Riverton 2026", 12, 4));
    let counted = |rule| {
        let options =
            commonpurse::Options::new().with("rule", rule).unwrap().with("measures", "true").unwrap();
        let json: serde_json::Value =
            serde_json::from_str(&commonpurse::count(&zip, &options).unwrap().to_json()).unwrap();
        json["measures"]["voters_with_nothing"].as_u64().unwrap()
    };
    let expected = WithNothing {
        official: Some(4),
        most_votes: counted("greedy"),
        equal_shares: counted("equal-shares"),
    };
    assert_eq!(vote.with_nothing, Some(expected));
    // A zip that is published as it is gets the same entry.
    assert_eq!(key_of(&zip).unwrap(), None);
    assert_eq!(describe(&[("vote.zip".into(), zip)], "").unwrap().listings, std::slice::from_ref(vote));
}

#[test]
fn another_view_of_the_same_money_is_no_pot_and_a_doubt_leaves_people_uncounted() {
    let meta = "country;France|unit;Ville|instance;2022|rule;greedy";
    let described =
        describe(&[pool("all.pb", meta), pool("part.pb", &format!("{meta}|subunit;Nord"))], "v.zip").unwrap();
    let [vote] = &described.listings[..] else { panic!("one entry") };
    assert_eq!((vote.file.as_str(), vote.views[0].label.as_str(), vote.pots.len()), ("all.pb", "Nord", 0));
    assert!(described.zip.is_none());

    let mut pots = riverton();
    pots[0].1 = String::from_utf8_lossy(&pots[0].1).replace("voter_id;vote", "other;vote").into_bytes();
    let described = describe(&pots, "v.zip").unwrap();
    let [vote] = &described.listings[..] else { panic!("one entry") };
    assert!(vote.with_nothing.is_none() && vote.facts().starts_with("Ballots: ") && vote.pots.len() == 4);
    assert!(described.doubt.unwrap().contains("voter_id"));
}

#[test]
fn a_file_that_cannot_be_counted_has_no_key() {
    for text in ["", "META\nkey;value\nbudget;-1\n", "PK\x03\x04"] {
        assert!(key_of(text.as_bytes()).is_err(), "{text}");
    }
}

#[test]
fn a_search_forgives_accents_and_knows_each_language() {
    let library = library();
    let found = |search| files(library.search(search).into_iter().map(|found| found.vote));
    for search in ["Warsaw", "warszawa", "VARSOVIE", "Warschau, Polen", " warsaw  poland "] {
        assert_eq!(found(search), ["w25.pb", "w24.pb"], "{search}");
    }
    assert_eq!(
        [found("lodz"), found("baluty 2025"), found("Holland"), found("zürich")],
        [["l.pb"], ["l.pb"], ["a.pb"], ["z.pb"]]
    );
    assert!(found("warsaw 2023").is_empty());
    let north = library.search("riverton north");
    assert_eq!((north.len(), north[0].parts.len(), north[0].parts[0].file.as_str()), (1, 1, "2-north.pb"));
    assert!(library.search("riverton")[0].parts.is_empty());
}

#[test]
fn votes_are_browsed_by_country_city_and_year_with_research_apart() {
    let library = library();
    let countries = library.countries();
    let cities = Vec::from_iter(countries[0].cities.iter().map(|city| (city.name(), city.years())));
    let expected = [("Łódź", "2025"), ("Świecie", "2023"), ("Warszawa (Warsaw)", "2024–2025")];
    assert_eq!(cities, expected.map(|(name, years)| (name.to_owned(), years.to_owned())));
    assert_eq!(
        Vec::from_iter(countries.iter().map(|it| it.name.as_str())),
        ["Poland", "Netherlands", "Nowhere"]
    );
    assert_eq!(files(library.of_category(Category::Research)), ["z.pb", "c.pb"]);
    assert_eq!(files(library.city("poland-warszawa").unwrap().votes), ["w25.pb", "w24.pb"]);
    assert_eq!(files(library.decided_by_equal_shares()), ["s.pb"]);
    let titles = ["l", "a", "example"].map(|name| library.named(name).unwrap().full_title());
    assert_eq!(titles, ["Łódź 2025: Bałuty", "Amsterdam: Buurt <b> 2020", "Example 1"]);
    assert_eq!(library.named("w25").unwrap().decided_by(), "Decided by most votes, with no skipping.");
    assert_eq!(library.whole_of("2-north").unwrap().file, "riverton.zip");
}

#[test]
fn only_what_happened_is_called_official() {
    let figures = WithNothing { official: Some(4), most_votes: 5, equal_shares: 9 };
    let names = |figures: WithNothing, used| {
        figures.contrast(10, used).named().map(|(name, figure)| format!("{name} {}", figure.people))
    };
    assert_eq!(names(figures, false), ["Official result 4", "Simulation: Equal shares 9"]);
    assert_eq!(names(figures, true), ["Official result: equal shares 4", "Simulation: Most votes win 5"]);
    for used in [false, true] {
        let unrecorded = WithNothing { official: None, ..figures }.contrast(10, used);
        assert!(
            unrecorded
                .named()
                .iter()
                .all(|(name, it)| name.starts_with("Simulation") && it.kind == OutcomeKind::Simulated)
        );
        assert_eq!(unrecorded.against_official(), None);
    }
}

#[test]
fn the_overview_tells_where_equal_shares_does_worse_too() {
    let library = library();
    assert_eq!(
        library.named("w24").unwrap().with_nothing,
        Some(WithNothing { official: Some(4), most_votes: 4, equal_shares: 9 })
    );
    let overview = Overview::of(&library);
    assert_eq!(files(overview.more.iter().copied())[..4], ["w24.pb", "w25.pb", "l.pb", "a.pb"]);
    assert_eq!((overview.compared().count(), files(overview.used_equal_shares.clone())), (5, vec!["s.pb"]));
    assert!(overview.headline().unwrap().starts_with("5 votes have an official result"));
    let by_file = overview.by_file();
    assert!(by_file[0].contains("Of their 8 files"), "{by_file:?}");
    assert_eq!(by_file[1], "Files with more, from Poland: 3.");

    let [votes, files] = tables::tables(&library).map(|bytes| String::from_utf8(bytes).unwrap());
    assert!(
        votes.contains("\nw24.pb,Warszawa 2024,Poland,Warszawa,2024,real,greedy,1,no,10,4,4,9\n"),
        "{votes}"
    );
    assert_eq!([votes.lines().count(), files.lines().count()], [1 + 9, 1 + 12]);
}

#[test]
fn each_vote_has_a_page_in_its_own_language_and_a_line_in_the_sitemap() {
    let ((library, outlines), catalogues) = (published(), Language::ALL.map(catalogue));
    let site = Site {
        url: "https://example.org/a/",
        build: "build-1",
        snapshot: "2026-04-11",
        catalogues: &catalogues,
        outlines: &outlines,
    };
    let (pages, previews) = pages(&library, &site);
    let pages = BTreeMap::from_iter(pages);
    // Riverton has three districts, and a page of all its projects.
    assert_eq!([pages.len(), previews.len()], [library.votes.len() + 2 + 4, library.votes.len() + 3]);
    assert!(pages["votes/riverton.html"].contains(r#"<a href="../votes/riverton/north.html">North</a>"#));
    assert!(
        pages["votes/riverton/north.html"]
            .contains(r#"content="https://example.org/a/votes/riverton/north.png""#)
    );
    // Each of Warsaw's pages tells what a project would have needed in both years.
    assert!(pages["votes/w24.html"].contains(r#"<li data-steps="0:4 100:7"><span>2025 · Głosy"#));
    assert!(pages["votes/w25.html"].contains(r#"<li data-steps="0:1 100:7"><span>2024 · Głosy"#));
    for vote in &library.votes {
        let path = library.page_of(vote);
        assert!(pages["sitemap.xml"].contains(&format!("<loc>https://example.org/a/{path}</loc>")));
        assert!(pages[PLAIN_LIST].contains(&format!("href=\"{path}\"")));
        assert!(pages[&path].contains(&format!("href=\"../#/city/{}/results\"", vote.name())));
    }
    for text in [
        "<html lang=\"pl\"",
        "<meta property=\"og:title\" content=\"Warszawa 2024: budżet obywatelski",
        "Symulacja: Równe udziały. Głosujący z niczym: 90%.",
        "<link rel=\"canonical\" href=\"https://example.org/a/votes/w24.html\"",
        "2026-04-11",
    ] {
        assert!(pages["votes/w24.html"].contains(text), "{text}");
    }
    assert!(pages.values().all(|page| !page.contains("<b>")));
}

#[test]
fn two_votes_never_share_a_page() {
    let vote = |file: &str| Listing { file: file.to_owned(), ..Listing::default() };
    let library = Library { votes: ["a.pb", "A.json", "b.zip"].map(vote).into() };
    let paths = Vec::from_iter(library.votes.iter().map(|vote| library.page_of(vote)));
    assert_eq!(paths, ["votes/a.pb.html", "votes/A.json.html", "votes/b.html"]);
}

#[test]
fn two_districts_never_share_a_page() {
    let districts = ["Łąka", "Laka", "?", "Nowa Huta"];
    let paths = districts.map(|district| page_of_district("votes/a.html", district, &districts));
    assert_eq!(
        paths,
        ["votes/a/laka.html", "votes/a/laka_2.html", "votes/a/_1.html", "votes/a/nowa-huta.html"]
    );
}
