//! Runs the program on each folder of elections, and holds it to the folder's `expected.json`.
//! Those results come from an independent implementation of the rules.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use serde_json::Value;

mod common;

use common::commonpurse;

/// Checking a whole city plainly would take most of the test run.
const LARGEST_FILE_VERIFIED: u64 = 12_000;

fn texts(list: &Value) -> Vec<&str> {
    list.as_array().unwrap().iter().map(|text| text.as_str().unwrap()).collect()
}

/// The run's flags, with any file that they name found in the folder.
fn flags_in(folder: &Path, run: &Value) -> Vec<String> {
    let placed = |flag: &str| {
        if flag.ends_with(".csv") || flag.ends_with(".pb") {
            folder.join(flag).display().to_string()
        } else {
            flag.to_owned()
        }
    };
    texts(&run["args"]).into_iter().map(placed).collect()
}

/// A `null` that is wanted also stands for a missing key.
fn assert_has(found: &Value, wanted: &Value, call: &str) {
    match wanted.as_object() {
        Some(parts) => {
            parts.iter().for_each(|(key, part)| assert_has(&found[key], part, &format!("{key} of {call}")))
        }
        None => assert_eq!(found, wanted, "{call}"),
    }
}

fn check_run(folder: &Path, expected: &Value) {
    let path = folder.join(expected["file"].as_str().unwrap());
    let flags = flags_in(folder, expected);
    let (file, flags) = (path.to_str().unwrap(), Vec::from_iter(flags.iter().map(String::as_str)));
    let command = expected["command"].as_str().unwrap_or("count");
    let run = commonpurse(&[&[command, file, "--json"], &flags[..]].concat(), "");
    let call = format!("{file} {flags:?}: {}", run.errors);
    if let Some(words) = expected.get("error") {
        assert_eq!(run.code, Some(1), "{call}");
        assert!(texts(words).iter().all(|word| run.errors.replace(file, "").contains(word)), "{call}");
        return;
    }
    if run.code == Some(1)
        && expected
            .get("or_asks")
            .is_some_and(|flags| texts(flags).iter().any(|flag| run.errors.contains(flag)))
    {
        return;
    }
    assert_eq!(run.code, Some(0), "{call}");

    let mut found: Value = serde_json::from_str(&run.out).unwrap();
    // Pots that are counted apart have no rounds of the whole.
    let rounds = found["rounds"].as_array().into_iter().flatten();
    found["caps"] =
        rounds.filter(|round| round["phase"] == "equal-shares").map(|round| round["cap"].clone()).collect();
    if expected.get("all_totals").is_some() {
        let mut totals = Vec::from_iter(found["totals"].as_object().unwrap().values().cloned());
        totals.sort_by_key(Value::to_string);
        found["winners_totals"] =
            texts(&found["winners"]).iter().map(|id| found["totals"][id].clone()).collect();
        found["all_totals"] = totals.into();
    }
    for (key, value) in expected.as_object().unwrap() {
        match key.as_str() {
            "file" | "args" | "or_asks" | "command" => {}
            "has" => assert_has(&found, value, &call),
            "any_of" => {
                let set = |winners| texts(winners).into_iter().collect::<BTreeSet<_>>();
                assert!(
                    value.as_array().unwrap().iter().any(|winners| set(winners) == set(&found["winners"])),
                    "{call}"
                );
            }
            _ => assert_eq!(&found[key], value, "{key} of {call}"),
        }
    }
    if command == "count"
        && path.metadata().unwrap().len() <= LARGEST_FILE_VERIFIED
        && !flags.contains(&"--pots")
    {
        let is_input = |pair: &&[&str]| {
            ["--projects", "--budget", "--seats", "--ballots", "--question", "--ignore"].contains(&pair[0])
        };
        let input = flags
            .windows(2)
            .filter(is_input)
            .flatten()
            .chain(flags.iter().filter(|&&flag| flag == "--keep-last"));
        let input = Vec::from_iter(input.copied());
        let verdict = commonpurse(&[&["verify", file, "/dev/stdin"], &input[..]].concat(), &run.out);
        assert_eq!(verdict.code, Some(0), "{call}{}", verdict.errors);
    }
}

fn check_folder(folder: &Path) {
    let runs: Vec<Value> =
        serde_json::from_slice(&std::fs::read(folder.join("expected.json")).unwrap()).unwrap();
    assert!(!runs.is_empty());
    runs.iter().for_each(|expected| check_run(folder, expected));
}

fn shared(folder: &str) -> PathBuf {
    PathBuf::from(std::env::var_os("COMMON_PURSE_SHARED").unwrap_or("../shared".into())).join(folder)
}

#[test]
fn examples() {
    check_folder(Path::new("tests/data/examples"));
}

#[test]
fn hard_cases() {
    check_folder(Path::new("tests/data/cases"));
}

#[test]
fn imports() {
    check_folder(Path::new("tests/data/imports"));
}

#[test]
fn files_that_users_of_other_tools_report() {
    check_folder(Path::new("tests/data/reported"));
}

#[test]
fn files_that_are_easily_misread() {
    check_folder(Path::new("tests/data/misread"));
}

#[test]
fn a_party_after_a_name_is_no_candidate() {
    let run = commonpurse(&["count", "tests/data/misread/blt-party.blt"], "");
    let winners = Vec::from_iter(run.out.lines().filter(|line| line.trim_start().starts_with(['1', '2'])));
    let is_elected = |name: &&str| winners.iter().any(|line| line.contains(name));
    let names = ["Ann Firth", "Ben Gow", "Cat Hume", "Don Ives", "Party"];
    assert_eq!(
        Vec::from_iter(names.into_iter().filter(is_elected)),
        ["Ann Firth", "Cat Hume"],
        "{}",
        run.out
    );
}

#[test]
#[ignore = "needs the folder of real elections"]
fn real_elections() {
    check_folder(&shared("elections"));
}

#[test]
#[ignore = "needs the folder of real elections"]
fn committees() {
    check_folder(&shared("committees"));
}

#[test]
#[ignore = "needs the folder of real elections"]
fn further_rules() {
    check_folder(&shared("further"));
}

#[test]
#[ignore = "needs the folder of real elections"]
fn whole_cities() {
    check_folder(&shared("cities"));
}

#[test]
#[ignore = "needs the folder of real elections"]
fn real_answers() {
    check_folder(&shared("answers"));
}
