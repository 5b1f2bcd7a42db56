//! Rust gets the answers that the command line prints, and `batch` gives the measures of single counts.

use std::collections::HashMap;
use std::fs;

use commonpurse::Options;
use serde_json::{Value, to_value};

mod common;

use common::commonpurse;

const EXAMPLE: &str = "tests/data/examples/example-1.pb";
const POTS: [&str; 4] = [
    "tests/data/pots/1-city.pb",
    "tests/data/pots/2-north.pb",
    "tests/data/pots/3-south.pb",
    "tests/data/pots/4-east.pb",
];

fn printed(arguments: &[&str]) -> Value {
    let run = commonpurse(&[arguments, &["--json"]].concat(), "");
    serde_json::from_str(&run.out).unwrap_or_else(|_| panic!("{}", run.errors))
}

fn rows(csv: &str) -> Vec<HashMap<String, String>> {
    csv::Reader::from_reader(csv.as_bytes()).deserialize().map(Result::unwrap).collect()
}

#[test]
fn the_audit_takes_merged_pots_and_says_what_to_do_with_separate_ones() {
    let files = POTS.map(|name| (name, fs::read(name).unwrap()));
    let count = commonpurse::count_pots(&files, &Options::new().with("pots", "merged").unwrap()).unwrap();
    let merged = printed(&[&["audit", "--pots", "merged"], &POTS[..]].concat());
    assert_eq!(merged["outcomes"], to_value(count.audit().unwrap().outcomes).unwrap());
    assert_eq!(merged["outcomes"][0]["winners"], to_value(Vec::from_iter(count.winners())).unwrap());
    assert_eq!(merged["simulated"], true);
    let separate = commonpurse(&[&["audit"], &POTS[..]].concat(), "");
    assert!(separate.out.is_empty() && separate.errors.contains("“pots” to “merged”"), "{}", separate.errors);
}

#[test]
fn a_json_list_is_not_taken_for_a_table() {
    let error =
        commonpurse::count(b"[\n {\"file\": \"a.pb\", \"cost\": 1},\n {}\n]", &Options::new()).unwrap_err();
    assert!(error.to_string().contains("This JSON is not an election"), "{error}");
}

#[test]
fn each_answer_serialises_to_the_command_lines_json() {
    let count = commonpurse::count(&fs::read(EXAMPLE).unwrap(), &Options::new()).unwrap();
    assert_eq!(
        to_value(count.receipt("60").unwrap()).unwrap(),
        printed(&["receipt", EXAMPLE, "--voter", "60"])
    );
    assert_eq!(
        to_value(count.explain("G").unwrap()).unwrap(),
        printed(&["explain", EXAMPLE, "--project", "G"])
    );
    assert_eq!(
        to_value(count.would_win("E").unwrap()).unwrap(),
        printed(&["explain", EXAMPLE, "--project", "E", "--would-win"])
    );
    assert_eq!(to_value(count.audit().unwrap()).unwrap(), printed(&["audit", EXAMPLE]));
    assert!(count.receipt("101").unwrap_err().to_string().contains("101") && count.explain("Z").is_err());
}

#[test]
fn the_audit_names_the_group_that_most_votes_pass_over() {
    let violation = &printed(&["audit", EXAMPLE])["outcomes"][1]["violation"];
    assert_eq!(
        *violation,
        serde_json::json!({"project": "H", "cost": "200", "voters": 20, "owed": "200", "most_got": "0"})
    );
}

#[test]
fn a_batch_has_a_row_for_each_vote_and_rule() {
    for pots in ["separate", "merged"] {
        let rows = rows(
            &commonpurse(
                &["batch", "tests/data/pots", "--pots", pots, "--rules", "equal-shares,phragmen"],
                "",
            )
            .out,
        );
        assert_eq!(
            Vec::from_iter(rows.iter().map(|row| [&row["rule"], &row["simulated"]])),
            [["official", "no"], ["equal-shares", "yes"], ["phragmen", "yes"]]
        );
        for row in &rows[1..] {
            let single = printed(
                &[&["count", "--pots", pots, "--rule", &row["rule"], "--measures"], &POTS[..]].concat(),
            );
            assert_eq!(row["spent"], single["spent"]);
            assert_eq!(row["voters_with_nothing"], single["measures"]["voters_with_nothing"].to_string());
        }
    }
    let apart = rows(&commonpurse(&["batch", "tests/data/pots", "--each-file", "--rules", "greedy"], "").out);
    assert_eq!(apart.iter().filter(|row| row["rule"] == "greedy").count(), 4);
}

#[test]
fn a_batch_names_a_bad_file_and_counts_the_rest() {
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("batch");
    fs::create_dir_all(&folder).unwrap();
    fs::copy(EXAMPLE, folder.join("=good.pb")).unwrap();
    fs::write(folder.join("bad.pb"), "META\nbudget;ten").unwrap();
    let run = commonpurse(&["batch", folder.to_str().unwrap()], "");
    assert!(run.code == Some(1) && run.errors.contains("bad.pb"), "{}", run.errors);
    assert_eq!(Vec::from_iter(rows(&run.out).iter().map(|row| &row["voters_with_nothing"])), ["0", "20"]);
    assert!(!run.out.contains("\n=good"), "a spreadsheet would run it");
}

#[test]
fn an_answer_about_one_real_file_says_that_it_is_simulated() {
    let square = printed(&["explain", POTS[1], "--project", "1", "--no-compare"]);
    assert_eq!((&square["funded"], &square["simulated"]), (&false.into(), &true.into()));
    assert_eq!(square["official"], "funded");
    assert_eq!(printed(&["receipt", POTS[1], "--voter", "v1"])["simulated"], true);
    let changed = printed(&["explain", POTS[1], "--project", "1", "--budget", "200"]);
    assert_eq!((changed.get("official"), &changed["simulated"]), (None, &true.into()));
    let own = printed(&["explain", EXAMPLE, "--project", "G"]);
    assert_eq!((own.get("official"), own.get("simulated")), (None, None));
}

#[test]
fn a_batch_says_how_each_row_was_counted() {
    let call = ["batch", "tests/data/pots", "--pots", "merged", "--rules", "equal-shares", "--raise", "none"];
    let rows = rows(&commonpurse(&call, "").out);
    assert_eq!(
        Vec::from_iter(rows.iter().map(|row| [&row["rule"], &row["merged"], &row["options"]])),
        [["official", "no", ""], ["equal-shares", "yes", "raise=none"]]
    );
}

#[test]
fn a_table_names_how_pots_were_counted_and_which_result_is_missing() {
    let table = |more: &[&str]| commonpurse(&[&["count"], &POTS[1..], more].concat(), "").out;
    assert!(table(&[]).contains("Simulation: Equal shares, pot by pot"));
    assert!(table(&["--pots", "merged"]).contains("Simulation: Equal shares, merged"));
    let unrecorded = std::fs::read_to_string(POTS[0]).unwrap().replace("selected", "note");
    let table = commonpurse(&["count", POTS[1], "/dev/stdin"], &unrecorded).out;
    assert!(table.contains("The official result is not in every pot’s file."), "{table}");
}

#[test]
fn a_batch_gives_an_option_to_the_rules_that_take_it() {
    let call =
        |rules| commonpurse(&["batch", "tests/data/pots", "--rules", rules, "--raise", "overspend"], "");
    let rows = rows(&call("equal-shares,greedy").out);
    assert_eq!(Vec::from_iter(rows.iter().map(|row| &row["options"])), ["", "raise=overspend", ""]);
    assert_eq!(call("greedy,phragmen").code, Some(2));
}

#[test]
fn a_batch_names_what_it_passes_over() {
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("mixed");
    fs::create_dir_all(folder.join("older")).unwrap();
    for name in ["vote.pb", "form.csv", ".hidden"] {
        fs::copy(EXAMPLE, folder.join(name)).unwrap();
    }
    let run = commonpurse(&["batch", folder.to_str().unwrap()], "");
    assert!(run.code == Some(0) && run.errors.contains("Not counted: form.csv and older."), "{}", run.errors);
}

#[test]
fn a_folder_and_a_file_are_told_apart() {
    assert!(commonpurse(&["batch", EXAMPLE], "").errors.contains("This is a file"));
    assert!(commonpurse(&["count", "tests/data/pots"], "").errors.contains("This is a folder"));
}
