//! `commonpurse publish`, on a stand-in for a build. The browser's tests open what it makes of a real one.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::{Duration, UNIX_EPOCH};

use i18n::Language;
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
fn files_in_doubt_are_listed_one_by_one_and_a_given_zip_is_never_overwritten() {
    let place = Place::new("apart");
    place.put("own", &RIVERTON);
    place.publish("--elections ./own");
    let zip = "nowhere-riverton-2026.zip";
    fs::copy(place.0.join("site/elections").join(zip), place.0.join("own").join(zip)).unwrap();
    place.publish("--elections ./own");
    assert_eq!(place.listed().len(), 5);

    place.put("doubt", &RIVERTON);
    place.put("doubt", &[(RIVERTON[0].0, &RIVERTON[0].1.replace("voter_id;vote", "other;vote"))]);
    assert!(place.publish("--elections ./doubt").contains("Listed one by one: "));
    assert_eq!(place.listed(), RIVERTON.map(|(name, _)| name));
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
