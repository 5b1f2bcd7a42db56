//! What scripts and people rely on in the command-line program.

use serde_json::{Value, json};

mod common;

use common::commonpurse;

const EXAMPLE: &str = "tests/data/examples/example-1.pb";

fn transcript(arguments: &[&str], input: &str) -> Value {
    serde_json::from_str(&commonpurse(&[&["count", "--json"], arguments].concat(), input).out).unwrap()
}

#[test]
fn the_table_shows_each_round() {
    let run = commonpurse(&["count", EXAMPLE], "");
    let words = |line: &str| line.split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(run.out.lines().any(|line| words(line) == "4 34 200 6.97 supporters’ accounts G"), "{}", run.out);
    assert!(run.out.ends_with("5 projects are funded, for 1,000 of the 1,000 budget.\n"));
    assert_eq!((run.code, run.errors.as_str()), (Some(0), ""));
}

#[test]
fn a_real_vote_is_told_as_it_happened_and_then_as_a_simulation() {
    let file = "META\nbudget;10\nvote_type;approval\nrule;greedy\ncomment;#1: Some ballots are missing.\n\
        PROJECTS\nproject_id;cost;selected\npool;10;1\npark;4;0\nVOTES\nvoter_id;vote\n1;pool\n2;pool\n3;pool\n4;park\n5;park";
    let says = |arguments: &[&str], phrases: &[&str]| {
        let out = commonpurse(&[&arguments[..1], &["/dev/stdin"], &arguments[1..]].concat(), file).out;
        let places = phrases
            .iter()
            .map(|phrase| out.find(phrase).unwrap_or_else(|| panic!("no “{phrase}” in\n{out}")));
        assert!(places.is_sorted(), "{out}");
    };
    let official = "Official result: 1 project was funded, for 10 of the 10 budget.";
    let simulated = "Simulation: This is not the official result.";
    says(
        &["count"],
        &[
            official,
            "winners: pool",
            "most votes",
            "ballots are missing",
            simulated,
            "would have been funded",
        ],
    );
    says(&["count", "--budget", "4"], &["Simulation: This is a changed copy", "would have been funded"]);
    says(&["receipt", "--voter", "1"], &["Your one choice was funded.", "Your one choice would have lost."]);
    says(&["explain", "--project", "park"], &["It was not funded.", "It would have won"]);
    says(&["audit"], &["Simulation: Equal shares", "Official result"]);
}

#[test]
fn a_committee_is_told_in_seats() {
    let run = commonpurse(&["count", EXAMPLE, "--seats", "2"], "");
    assert!(
        run.out.contains("9 candidates · 2 seats") && run.out.contains("2 candidates are elected"),
        "{}",
        run.out
    );
}

#[test]
fn a_wrong_call_exits_with_2_and_a_missing_file_with_1() {
    for flags in [
        &["--raise", "more"][..],
        &["--step", "0"],
        &["--ties", "coin"],
        &["--seats", "1.5"],
        &["--budget", "9", "--seats", "2"],
    ] {
        assert_eq!(commonpurse(&[&["count", EXAMPLE], flags].concat(), "").code, Some(2), "{flags:?}");
    }
    let run = commonpurse(&["count", "no-such.pb"], "");
    assert!(run.code == Some(1) && run.errors.contains("no-such.pb"));
}

#[test]
fn notices_go_to_standard_error_until_their_offer_is_taken() {
    let file = "tests/data/cases/nobody-wants-b.pb";
    assert!(commonpurse(&["count", file], "").errors.contains("--min-votes 1"));
    assert_eq!(commonpurse(&["count", file, "--min-votes", "1"], "").errors, "");
}

#[test]
fn a_file_rule_sets_defaults_and_flags_override_it() {
    let file = std::fs::read_to_string(EXAMPLE)
        .unwrap()
        .replace("vote_type", "rule;equalshares/add1-comparison\nvote_type");
    let chosen = |flags: &[&str]| {
        let options = &transcript(&[&["/dev/stdin"], flags].concat(), &file)["options"];
        json!([options["raise"], options["fill"], options["compare"]])
    };
    assert_eq!(chosen(&[]), json!(["add1", "none", true]));
    assert_eq!(
        chosen(&["--fill", "phragmen", "--compare", "--no-compare"]),
        json!(["add1", "phragmen", false])
    );
}

#[test]
fn a_withdrawn_project_never_wins_even_where_it_fits() {
    let found = transcript(&["tests/data/cases/free-and-withdrawn.pb", "--budget", "2000000000"], "");
    assert_eq!(found["winners"], json!(["B", "C", "D"]));
}

#[test]
fn a_tie_names_the_step_that_settled_it() {
    let found = transcript(&["tests/data/cases/all-tied.pb"], "");
    assert_eq!(
        found["rounds"][0]["tie"],
        json!({ "rivals": 3, "with": ["C", "B", "A"], "settled_by": "order" })
    );
}

#[test]
fn a_stored_transcript_still_verifies() {
    let run = commonpurse(&["verify", EXAMPLE, "tests/data/transcripts/example-1.format-1.json"], "");
    assert!(run.code == Some(0) && run.out.starts_with("The count is right."), "{}", run.errors);
}

const REAL: &str = "tests/data/pots/2-north.pb";

#[test]
fn only_a_simulations_transcript_says_that_it_is_one() {
    let decided = "META\nbudget;10\nvote_type;approval\nrule;equalshares/add1\n\
        PROJECTS\nproject_id;cost;selected\npool;10;0\npark;4;1\nVOTES\nvoter_id;vote\n1;pool\n2;pool\n3;park\n4;park\n5;park";
    let simulated = |arguments: &[&str]| transcript(arguments, decided).get("simulated").cloned();
    assert_eq!(simulated(&[REAL]), Some(json!(true)));
    assert_eq!(simulated(&["/dev/stdin", "--rule", "greedy"]), Some(json!(true)));
    assert_eq!((simulated(&["/dev/stdin"]), simulated(&[EXAMPLE])), (None, None));
}

#[test]
fn a_simulation_verifies_as_one_however_its_file_was_counted() {
    let released =
        |name| std::fs::read_to_string(format!("tests/data/transcripts/{name}.format-1.json")).unwrap();
    let counted = |flags: &[&str]| transcript(&[&[REAL], flags].concat(), "").to_string();
    for json in [
        released("north"),
        released("north-merged"),
        counted(&[]),
        counted(&["--measures"]),
        counted(&["--pots", "merged", "--measures"]),
        counted(&["--pots", "separate"]),
    ] {
        let run = commonpurse(&["verify", REAL, "/dev/stdin"], &json);
        assert!(run.code == Some(0) && run.out.contains("\nSimulation: "), "{json}: {}", run.errors);
    }
}

#[test]
fn a_transcript_that_is_wrong_about_being_a_simulation_is_rejected() {
    for (file, claim) in [(REAL, false), (EXAMPLE, true)] {
        let mut forged = transcript(&[file], "");
        forged["simulated"] = claim.into();
        let run = commonpurse(&["verify", file, "/dev/stdin"], &forged.to_string());
        assert!(run.code == Some(1) && run.errors.contains("“simulated”"), "{}", run.errors);
    }
}

#[test]
fn a_wrong_transcript_exits_with_1_and_says_why() {
    let honest = commonpurse(&["count", EXAMPLE, "--json"], "").out;
    for (forged, cause) in [
        (honest.replace("40/11", "41/11"), "Round 3"),
        (honest.replace("40/11", "40/0"), "40/0"),
        ("{".into(), "line 1"),
    ] {
        let run = commonpurse(&["verify", EXAMPLE, "/dev/stdin"], &forged);
        assert!(run.code == Some(1) && run.errors.contains(cause), "{}", run.errors);
    }
}

#[test]
fn a_quick_check_ticks_nothing_that_it_left_out_and_exits_with_3() {
    let file = "tests/data/examples/red-and-blue.pb";
    for (pots, claim) in [(&[][..], "stops rising"), (&["--pots", "separate"], "a true count")] {
        let check = |step| {
            let honest = commonpurse(&[&["count", file, "--json", "--step", step], pots].concat(), "").out;
            let run = commonpurse(&["verify", file, "/dev/stdin", "--quick"], &honest);
            let is_ticked = run.out.lines().any(|line| line.contains('✓') && line.contains(claim));
            (run.code, run.out.starts_with("The count is right."), is_ticked, run.out.contains("Not checked"))
        };
        assert_eq!(check("0.000000001"), (Some(3), false, false, true), "{pots:?}");
        assert_eq!(check("1"), (Some(0), true, true, false), "{pots:?}");
    }
}

#[test]
#[ignore = "needs the folder of real elections"]
fn a_share_that_rose_past_a_distant_stop_is_rejected_by_default() {
    let shared = std::env::var("COMMON_PURSE_SHARED").unwrap_or("../shared".into());
    let file = format!("{shared}/elections/Poland_Lodz_2022.pb");
    let mut forged = transcript(&[&file, "--raise", "highest", "--step", "0.01"], "");
    forged["options"]["raise"] = "overspend".into();
    forged["raising"]["stopped"] = "next-overspends".into();
    let check = |flags: &[&str]| {
        commonpurse(&[&["verify", &file, "/dev/stdin"], flags].concat(), &forged.to_string())
    };
    for flags in [&[][..], &["--quick", "--every-share"]] {
        let run = check(flags);
        assert!(run.code == Some(1) && run.errors.contains("should not have gone past"), "{}", run.out);
    }
    assert_eq!(check(&["--quick"]).code, Some(3));
}

#[test]
fn the_audit_shows_the_group_that_greedy_passes_over() {
    let run = commonpurse(&["audit", EXAMPLE], "");
    assert!(run.out.contains("Equal shares\n  No group is owed another project."), "{}", run.out);
    assert!(
        run.out.contains("Most votes win\n  These 20 voters are owed 200 and got nothing."),
        "{}",
        run.out
    );
}

#[test]
fn the_audit_names_what_a_minimum_kept_it_from_testing() {
    let audit = |flags: &[&str]| commonpurse(&[&["audit", EXAMPLE], flags].concat(), "").out;
    let found: Value = serde_json::from_str(&audit(&["--min-votes", "21", "--json"])).unwrap();
    assert_eq!(found["untested"], json!(["F", "H", "I"]));
    assert!(audit(&["--min-votes", "21"]).contains("Barred: 3.") && !audit(&[]).contains("Barred"));
}

#[test]
fn each_worked_example_in_the_docs_has_the_winners_that_it_states() {
    let page =
        ["docs/rules.md", "docs/regulation.md"].map(|path| std::fs::read_to_string(path).unwrap()).concat();
    let examples: Vec<_> =
        page.lines().filter_map(|line| line.strip_prefix("commonpurse ")?.split_once(" # ")).collect();
    assert!(examples.len() > 15);
    for (call, winners) in examples {
        let run = commonpurse(&Vec::from_iter(call.split_whitespace().chain(["--json"])), "");
        let transcript: serde_json::Value = serde_json::from_str(&run.out).unwrap();
        assert_eq!(transcript["winners"], serde_json::json!(Vec::from_iter(winners.split(' '))), "{call}");
    }
}

const TICKS: [&str; 5] =
    ["tests/data/imports/ticks.csv", "--projects", "tests/data/imports/projects.csv", "--budget", "2600"];

#[test]
fn a_converted_table_counts_as_the_table_did() {
    let json = commonpurse(&[&["convert", "--to", "json"], &TICKS[..]].concat(), "");
    assert_eq!(transcript(&["/dev/stdin"], &json.out), transcript(&TICKS, ""));

    let pb = commonpurse(&[&["convert", "--to", "pb", "--meta", "country=Poland"], &TICKS[..]].concat(), "");
    assert!(
        pb.out.starts_with("META\nkey;value\ncountry;Poland\nnum_projects;8\n")
            && pb.errors.contains("is now 1"),
        "{}",
        pb.out
    );
    assert_eq!(transcript(&["/dev/stdin"], &pb.out)["winners"], json!(["Table tennis", "Library books"]));
}

#[test]
fn a_description_that_is_given_is_written_beside_a_place_and_a_year() {
    let keys = ["--meta", "description=Our trip", "--meta", "unit=School", "--meta", "instance=2026"];
    let pb = commonpurse(&[&["convert", "--to", "pb"], &keys[..], &TICKS[..]].concat(), "");
    assert!(pb.out.contains("\ndescription;Our trip\nunit;School\ninstance;2026\n"), "{}", pb.out);
}

#[test]
fn only_a_submission_to_pabulib_leaves_out_a_blank_ballot() {
    let details = ["country=Poland", "unit=Riverton", "instance=2026", "date_begin=2026", "date_end=2026"];
    let details = details.map(|pair| ["--meta", pair]).concat();
    let file = "tests/data/cases/blank-ballot.pb";
    let [whole, submission] = ["pb", "pb-submission"]
        .map(|to| commonpurse(&[&["convert", file, "--to", to], &details[..]].concat(), ""));
    let rows = |text: &str| json!(text.split_once("\nVOTES\n").unwrap().1.lines().count() - 1);
    let voters = &transcript(&[file], "")["voters"];
    assert!(rows(&whole.out) == *voters && rows(&submission.out) != *voters);
    assert!(whole.errors.is_empty() && submission.errors.contains("Blank ballots left out"));
    assert_eq!(transcript(&["/dev/stdin"], &submission.out), transcript(&[file], ""));
}

#[test]
fn equal_ranks_are_refused_as_pb_and_json_is_offered() {
    let run = commonpurse(&["convert", "tests/data/imports/preflib.toi", "--seats", "3", "--to", "pb"], "");
    assert!(run.code == Some(1) && run.out.is_empty() && run.errors.contains("JSON"), "{}", run.errors);
}

#[test]
fn a_saved_file_brings_its_rules_and_flags_override_them() {
    let options = |flags: &[&str]| {
        transcript(&[&["tests/data/saved/format-1.json"], flags].concat(), "")["options"].clone()
    };
    assert_eq!(
        (&options(&[])["raise"], &options(&["--raise", "none"])["raise"]),
        (&json!("overspend"), &json!("none"))
    );
}

#[test]
fn a_receipt_has_the_json_of_the_interface() {
    let run = commonpurse(&["receipt", EXAMPLE, "--voter", "1", "--json"], "");
    let payments = json!([{"project": "A", "amount": "10/3"}, {"project": "G", "amount": "20/3"}]);
    assert_eq!(
        serde_json::from_str::<Value>(&run.out).unwrap(),
        json!({"share": "10", "credited": "0", "payments": payments, "left": "0"})
    );
    let run = commonpurse(&["receipt", EXAMPLE, "--voter", "101"], "");
    assert!(run.code == Some(1) && run.errors.contains("No voter has the id “101”"), "{}", run.errors);
}

#[test]
fn an_explanation_has_the_json_of_the_interface() {
    let explained = |flags: &[&str]| -> Value {
        serde_json::from_str(
            &commonpurse(&[&["explain", EXAMPLE, "--json", "--project"], flags].concat(), "").out,
        )
        .unwrap()
    };
    let (loser, winner) = (explained(&["E"]), explained(&["G"]));
    assert_eq!(
        json!([loser["funded"], loser["supporters_held"], loser["supporters_left"]]),
        json!([false, "460", "0"])
    );
    assert_eq!(loser["spent_on"][0], json!({"project": "D", "amount": "4600/33"}));
    assert_eq!(loser["out_of_reach"], json!({"after_round": 2, "supporters_left": "1840/11"}));
    assert_eq!(
        json!([winner["funded"], winner["round"], winner["payers"][0]["voters"]]),
        json!([true, 4, 11])
    );
    assert_eq!(explained(&["E", "--budget", "400", "--raise", "none"])["out_of_reach"]["after_round"], 0);
    assert!(explained(&["E", "--would-win"])["would_win"]["extra_voters"]["wins"].is_u64());
    assert_eq!(commonpurse(&["explain", EXAMPLE, "--project", "Z"], "").code, Some(1));
}

#[test]
fn extra_voters_cast_ballots_that_a_minimum_of_choices_allows() {
    let call = ["explain", EXAMPLE, "--project", "E", "--would-win", "--min-choices", "2"];
    let found = commonpurse(&[&call[..], &["--json"]].concat(), "").out;
    let found = &serde_json::from_str::<Value>(&found).unwrap()["would_win"];
    let other = found["also_backed"][0].as_str().unwrap();
    for (key, wins) in [("wins", true), ("loses", false)] {
        let ballots =
            (0..found["extra_voters"][key].as_u64().unwrap()).map(|at| format!("new{at};E,{other}\n"));
        let file = std::fs::read_to_string(EXAMPLE).unwrap() + &ballots.collect::<String>();
        let winners = &transcript(&["/dev/stdin", "--min-choices", "2"], &file)["winners"];
        assert_eq!(winners.as_array().unwrap().contains(&json!("E")), wins);
    }
    let told = commonpurse(&call, "").out;
    assert!(told.contains(&format!("they also back {other}.")) && !told.contains("only it"), "{told}");
}

#[test]
fn more_voters_are_called_useless_only_where_that_is_certain() {
    let file = "META\nbudget;10\nvote_type;approval\nPROJECTS\nproject_id;cost;category\n\
        pool;6;sport\npark;6;\ngone;999999999;\nVOTES\nvoter_id;vote\n1;pool,park\n2;park,gone\n3;park,pool";
    let (found, certain, unknown) = ("more voter", "More voters could not", "Our search found no number");
    for (flags, words) in [
        ("--project pool --exclusive pool,park", found),
        ("--project pool --max-cost-ratio 0.7", found),
        ("--project pool --category-limit sport=6", found),
        ("--project pool --min-votes 1000", found),
        ("--project pool --max-cost-ratio 0.5", certain),
        ("--project pool --category-limit sport=5", certain),
        ("--project pool --budget 5", certain),
        ("--project gone", certain),
        ("--project pool --min-votes 20000000", unknown),
    ] {
        let call = ["explain", "/dev/stdin", "--would-win"].into_iter().chain(flags.split(' '));
        let told = commonpurse(&Vec::from_iter(call), file).out;
        assert!(told.contains(words), "{flags}: {told}");
        assert!(!(flags.contains("gone") && told.contains("lower cost")), "{told}");
    }
}

#[test]
fn options_that_are_not_defined_together_are_a_wrong_call() {
    for (flags, words) in [
        ("--rule phragmen --raise overspend", "--raise overspend is not defined for --rule phragmen"),
        ("--rule exact-shares --raise highest", "--raise highest is not defined for"),
        ("--rule bounded-overspending --fill phragmen", "--fill phragmen is not defined for"),
        ("--rule greedy-no-skip --fill utilitarian", "--fill utilitarian is not defined for"),
        ("--rule greedy --raise overspend", "--raise overspend is not defined for --rule greedy"),
        ("--rule greedy --step 1", "--step is not defined for"),
        ("--rule spent-score --fill none", "--fill none is not defined for"),
        ("--raise highest --exclusive A,B", "not defined with --exclusive"),
        ("--exclusive A", "at least two"),
        ("--category-limit parks", "NAME=AMOUNT"),
    ] {
        let run = commonpurse(&Vec::from_iter(["count", EXAMPLE].into_iter().chain(flags.split(' '))), "");
        assert!(run.code == Some(2) && run.errors.contains(words), "{flags}: {}", run.errors);
    }
}

#[test]
fn a_clause_about_nothing_is_refused_by_name() {
    for (flags, name) in [(["--exclusive", "A,Z"], "“Z”"), (["--category-limit", "parks=30%"], "“parks”")]
    {
        let run = commonpurse(&[&["count", EXAMPLE], &flags[..]].concat(), "");
        assert!(run.code == Some(1) && run.errors.contains(name), "{}", run.errors);
    }
}

#[test]
fn a_transcript_and_an_explanation_tell_of_the_regulation() {
    let count = transcript(&[EXAMPLE, "--min-choices", "2", "--exclusive", "D,A"], "");
    assert_eq!((&count["voters"], &count["spoiled"]), (&json!(80), &json!(20)));
    assert_eq!(count["options"]["regulation"]["exclusive"], json!([["D", "A"]]));
    assert_eq!(transcript(&[EXAMPLE], "")["options"].get("regulation"), None);
    let run = commonpurse(&["explain", EXAMPLE, "--project", "A", "--exclusive", "D,A", "--json"], "");
    let explained: Value = serde_json::from_str(&run.out).unwrap();
    assert_eq!(explained["shut_out"], json!({ "after_round": 1, "exclusive": ["D", "A"] }));
}

#[test]
fn the_table_says_what_was_read_and_a_name_cannot_steer_the_terminal() {
    let run = commonpurse(
        &["count", "/dev/stdin", "--seats", "1"],
        "Voter,Pool\u{202e},Garden\n1,2nd,1st\n2,1st,\n",
    );
    assert!(
        run.out.contains("The choices are Pool, Garden. Row 2 put Garden first, then Pool.\n"),
        "{}",
        run.out
    );
    let json = commonpurse(
        &["count", "/dev/stdin", "--seats=1", "--assume=names", "--json"],
        "1: Pool\u{202e}\u{1b}[2J",
    );
    assert!(!(run.out + &json.out).contains(['\u{202e}', '\u{1b}']));
    assert_eq!(
        serde_json::from_str::<Value>(&json.out).unwrap()["winners"],
        json!(["Pool\u{202e}\u{1b}[2J"])
    );
}

#[test]
fn a_bad_table_of_projects_is_the_file_that_is_named() {
    let run = commonpurse(
        &["count", "tests/data/imports/ticks.csv", "--projects", "/dev/stdin"],
        "Project,Cost\nPool,lots\n",
    );
    assert!(run.errors.starts_with("error: /dev/stdin: In the table of projects: Line 2"), "{}", run.errors);
}

#[test]
fn a_workbook_that_convert_wrote_counts_the_same() {
    let book = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("example.xlsx");
    let mut convert = std::process::Command::new(env!("CARGO_BIN_EXE_commonpurse"));
    std::fs::write(&book, convert.args(["convert", EXAMPLE, "--to", "xlsx"]).output().unwrap().stdout)
        .unwrap();
    assert_eq!(transcript(&[book.to_str().unwrap()], ""), transcript(&[EXAMPLE], ""));
}
