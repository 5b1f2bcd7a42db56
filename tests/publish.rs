//! `commonpurse publish`, on a stand-in for a build. The browser's tests open what it makes of a real one.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::time::{Duration, UNIX_EPOCH};

use explain::analysis::project_report;
use explain::animation::svg::escaped;
use explain::narration::CountedVote;
use i18n::Language;
use model::election::{Official, ProjectIndex};
use model::vote::{ElectionCount, Pooling, PotIndex};
use publish::district::districts;
use publish::library::{Library, page_of_district};
use publish::prebuilt::{Outline, read_published};
use publish::website::Shell;
use serde_json::Value;
use testing::{RIVERTON, catalogue};

mod common;

const GOOD: &str = include_str!("data/examples/example-1.pb");
const BAD: &str = include_str!("data/cases/negative-cost.pb");

/// A folder that holds a build in `site`, and any folders of elections beside it.
struct Place(PathBuf);

impl Place {
    fn new(name: &str) -> Self {
        let place = Self(Path::new(env!("CARGO_TARGET_TMPDIR")).join("publish").join(name));
        _ = fs::remove_dir_all(&place.0);
        let page = "<title>Common Purse</title><link href=\"build/style.css\"><body>";
        let templates = [("page-template.txt", page), ("service-worker.js", "SITE_VERSION [\"SITE_FILES\"]")];
        place.put("site/build", &templates);
        place.put("site/build", &[("files.json", r#"["icon.svg","build/style.css"]"#), ("style.css", "")]);
        for language in Language::ALL {
            place.put("site/build", &[(&language.catalogue_file(), &catalogue(language).source)]);
        }
        place
    }

    fn put(&self, folder: &str, files: &[(&str, &str)]) {
        for (name, text) in files {
            let path = self.0.join(folder).join(name);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, text).unwrap();
        }
    }

    /// A word that starts with `./` is a path in this place.
    fn run(&self, words: &str) -> common::Run {
        let word = |word: &str| word.strip_prefix("./").map_or(word.into(), |path| self.0.join(path));
        let words = Vec::from_iter(words.split_whitespace().map(word));
        common::commonpurse(&Vec::from_iter(words.iter().map(|word| word.to_str().unwrap())), "")
    }

    /// Gives what the program said.
    fn publish(&self, flags: &str) -> String {
        let run = self.run(&format!("publish ./site {flags}"));
        assert_eq!(run.code, Some(0), "{}", run.errors);
        run.errors
    }

    fn text(&self, path: &str) -> String {
        fs::read_to_string(self.0.join("site").join(path)).unwrap()
    }

    fn listed(&self) -> Vec<String> {
        let votes: Vec<Value> = serde_json::from_str(&self.text("elections/index.json")).unwrap();
        votes.iter().map(|vote| vote["file"].as_str().unwrap().to_owned()).collect()
    }

    fn site(&self) -> BTreeMap<PathBuf, Vec<u8>> {
        let (mut files, mut waiting) = (BTreeMap::new(), vec![self.0.join("site")]);
        while let Some(path) = waiting.pop() {
            match fs::read_dir(&path) {
                Ok(entries) => waiting.extend(entries.map(|entry| entry.unwrap().path())),
                Err(_) => _ = files.insert(path.clone(), fs::read(path).unwrap()),
            }
        }
        files
    }
}

#[test]
fn the_pots_of_a_vote_become_one_entry_and_a_site_with_one_vote_opens_on_it() {
    let place = Place::new("pots");
    place.put("own", &RIVERTON);
    place.put("own", &[("expected.json", "{}"), (".hidden", "")]);
    let said = place.publish("--elections ./own --url https://example.org/purse");
    assert!(said.contains("Not published: expected.json.") && said.contains("4 files as 1 vote,"), "{said}");
    assert_eq!(place.listed(), ["nowhere-riverton-2026.zip"]);
    assert_eq!(place.text("elections/2-north.pb"), RIVERTON[1].1);
    assert!(place.text("index.html").contains("data-home=\"nowhere-riverton-2026.zip\""));
    assert!(place.text("sitemap.xml").contains("https://example.org/purse/votes/nowhere-riverton-2026.html"));
    assert!(place.run("count ./site/elections/nowhere-riverton-2026.zip").out.contains("Riverton"));
}

#[test]
fn publishing_again_replaces_the_elections_and_keeps_the_answers_of_the_first_visit() {
    let place = Place::new("again");
    place.put("own", &[("a.pb", GOOD), ("b.pb", GOOD)]);
    place.publish("--first-visit");
    let bare = place.site();
    assert!(!place.text("index.html").contains("data-first-jobs=\"\""));
    assert!(place.publish("--elections ./own").contains("--url"));
    assert_eq!(place.listed(), ["a.pb", "b.pb"]);
    place.publish("");
    assert!(place.site() == bare);
}

#[test]
fn the_build_is_named_after_its_contents() {
    let place = Place::new("stamp");
    let build = || {
        place.publish("");
        let name = place
            .text("index.html")
            .split(['"', '/'])
            .find(|it| it.starts_with("build-"))
            .unwrap()
            .to_owned();
        assert!(
            place.text("service-worker.js").contains(&format!(r#"["./","icon.svg","{name}/style.css"]"#))
        );
        name
    };
    let first = build();
    place.put(&format!("site/{first}"), &[("style.css", "main {}")]);
    assert_eq!(place.text(&format!("{}/style.css", build())), "main {}");
    assert!(!place.0.join("site").join(first).exists());
}

#[test]
fn a_bad_file_from_pabulib_is_skipped_and_an_own_file_takes_the_place_of_its_namesake() {
    let place = Place::new("pabulib");
    place.put("own", &[("b.pb", GOOD)]);
    place.put("checkout/pb_files", &[("a.pb", GOOD), ("b.pb", BAD), ("c.pb", BAD)]);
    let file = fs::File::options().write(true).open(place.0.join("checkout/pb_files/a.pb")).unwrap();
    file.set_modified(UNIX_EPOCH + Duration::from_secs(1_775_908_800)).unwrap();
    let said = place.publish("--elections ./own --pabulib ./checkout");
    assert!(said.contains("c.pb: Line ") && said.contains("2 files as 2 votes, and skipped 1."), "{said}");
    assert_eq!(
        (place.listed(), place.text("elections/b.pb").as_str()),
        (vec!["b.pb".into(), "a.pb".into()], GOOD)
    );
    assert!(place.text("index.html").contains("data-snapshot=\"2026-04-11\""));
    place.publish("--elections ./own --pabulib ./checkout --pabulib-date 2020-01-02");
    assert!(place.text("votes/a.html").contains("2020-01-02"));
}

#[test]
fn a_vote_in_doubt_has_no_figure_about_people_and_a_given_zip_is_never_overwritten() {
    let place = Place::new("apart");
    place.put("own", &RIVERTON);
    place.publish("--elections ./own");
    let zip = "nowhere-riverton-2026.zip";
    fs::copy(place.0.join("site/elections").join(zip), place.0.join("own").join(zip)).unwrap();
    place.publish("--elections ./own");
    assert_eq!(place.listed().len(), 5);

    place.put("doubt", &RIVERTON);
    place.put("doubt", &[(RIVERTON[0].0, &RIVERTON[0].1.replace("voter_id;vote", "other;vote"))]);
    assert!(place.publish("--elections ./doubt").contains("No figure about people across pots"));
    assert_eq!(place.listed(), [zip]);
    assert!(place.text("elections/votes.csv").trim_end().ends_with(",4,no,,,,"));
    assert!(!place.text("votes/nowhere-riverton-2026.html").contains("with nothing"));
    assert!(place.text("votes/nowhere-riverton-2026/north.html").contains("North got this project"));
}

#[test]
fn a_refusal_names_its_cause_and_leaves_the_site_as_it_was() {
    let place = Place::new("refusals");
    place.put("own", &[("a.pb", GOOD)]);
    place.put("bad", &[("a.pb", GOOD), ("b.pb", BAD)]);
    place.put("worse", &[("b.pb", BAD)]);
    place.put("empty", &[("notes.txt", "")]);
    place.put("taken", &[("index.json", r#"{"format": "common-purse"}"#)]);
    place.put("town", &[("index.html", "<body data-town=\"{}\">")]);
    place.publish("--elections ./own");
    let before = place.site();
    for (words, code, cause) in [
        ("./site --elections ./bad", 1, "b.pb: Line "),
        ("./site --pabulib ./worse", 1, "worse could be published"),
        ("./site --elections ./empty", 1, "empty: The folder has no .pb file"),
        ("./site --elections ./missing", 1, "missing: There is no such folder"),
        ("./site --elections ./taken", 1, "index.json: The list of votes has this name"),
        ("./site --elections ./site/elections", 1, "a.pb: Publishing empties the folder"),
        ("./own", 1, "own: This is not a Common Purse site"),
        ("./town", 1, "town: This is a town’s own site"),
        ("./site --url example.org", 2, "must be like https://"),
        ("./site --url https://example.org/?a", 2, "must be like https://"),
        ("./site --pabulib-date 2026-04-11", 2, "--pabulib"),
    ] {
        let run = place.run(&format!("publish {words}"));
        assert!(run.code == Some(code) && run.errors.contains(cause), "{words}: {}", run.errors);
        assert!(place.site() == before, "{words}");
    }
}

/// Holds each published file's prebuilt count, and what its static pages say, to a fresh count of its ballots.
fn assert_equal_to_fresh_counts(site: &Path) {
    let (page, read) = (fs::read_to_string(site.join("index.html")).unwrap(), |path: &str| {
        fs::read(site.join(path)).unwrap()
    });
    let library: Library = serde_json::from_slice(&read("elections/index.json")).unwrap();
    let files =
        library.votes.iter().flat_map(|vote| vote.files().map(|file| file.0).chain([vote.file.as_str()]));
    for file in BTreeSet::from_iter(files) {
        let outline =
            Outline::read(&read(&Outline::path(file)), file, Shell::written(&page, "stamp")).expect(file);
        let vote = read_published(&read(&format!("elections/{file}"))).unwrap().vote;
        let count = count::count_vote(&vote, Pooling::Separate, &mut |_| {}).unwrap();
        let fresh = CountedVote::new(&count, false);
        assert!(outline.agrees_with(None, &fresh) && outline.vote == vote.without_ballots(), "{file}");
        for (pot, ElectionCount { election, transcript, .. }) in PotIndex::enumerate(&count.elections) {
            let whole = outline.read_pot(pot, &read(&outline.path_of_pot(pot))).expect(file);
            assert!(whole.counted == fresh.pots[pot], "{file}");
            let (outcome, rule) = transcript.outcome_and_rule(false);
            let last = election.project_indexes().next_back().unwrap();
            assert_eq!(
                *whole.report(last, false),
                project_report(election, &transcript.options, rule, outcome, last).rounded()
            );
        }
        let Some(listing) = library.votes.iter().find(|vote| vote.file == file) else { continue };
        let own = library.page_of(listing);
        let all = districts(&vote);
        let pages = all.iter().map(|district| page_of_district(&own, district, &all)).chain([own.clone()]);
        let html = String::from_iter(pages.map(|path| String::from_utf8(read(&path)).unwrap()));
        let rows = html
            .split("<li data-project=\"")
            .skip(1)
            .filter_map(|row| row.split_once('>')?.0.split_once('"'));
        let (rows, winners) = (BTreeMap::from_iter(rows), count.winners());
        for (at, (pot, project)) in ProjectIndex::enumerate(vote.projects()) {
            let row = rows[escaped(&vote.project_id(pot, &project.id)).as_str()];
            assert_eq!(
                row.contains("data-official=\"funded\""),
                project.official == Some(Official::Funded),
                "{file}: {row}"
            );
            assert!(
                !count.is_simulated() || row.contains("data-would-win") == winners.contains(&at),
                "{file}: {row}"
            );
        }
    }
}

#[test]
fn what_is_published_equals_a_fresh_count() {
    let place = Place::new("fresh");
    place.put("own", &RIVERTON);
    place.put("own", &[("a.pb", GOOD)]);
    place.publish("--elections ./own");
    assert_equal_to_fresh_counts(&place.0.join("site"));
}

/// `COMMON_PURSE_SITE` names a finished site to go through instead, such as one with all of Pabulib.
#[test]
#[ignore = "needs the folder of real elections"]
fn what_is_published_of_real_votes_equals_a_fresh_count() {
    if let Some(site) = std::env::var_os("COMMON_PURSE_SITE") {
        return assert_equal_to_fresh_counts(Path::new(&site));
    }
    let (place, shared) = (
        Place::new("real"),
        PathBuf::from(std::env::var_os("COMMON_PURSE_SHARED").unwrap_or("../shared".into())),
    );
    let files =
        ["cities", "elections"].into_iter().flat_map(|folder| fs::read_dir(shared.join(folder)).unwrap());
    for file in files.map(Result::unwrap) {
        let name = file.file_name().into_string().unwrap();
        if ["Zabrze_2021", "Gdynia", "Wieliczka", "Swiecie", "Assen"].iter().any(|place| name.contains(place))
        {
            place.put("own", &[(&name, &fs::read_to_string(file.path()).unwrap())]);
        }
    }
    place.publish("--elections ./own");
    assert!(place.listed().len() > 4);
    assert_equal_to_fresh_counts(&place.0.join("site"));
}
