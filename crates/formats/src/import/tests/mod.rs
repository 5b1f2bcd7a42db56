use crate::{Examined, Hints, Opened, Question, Refusal, examine, json};
use model::election::{Draft, Election, Keyword, ProjectIndex};

mod doubts;
mod kinds;

const PROJECTS: &str = "Project,Cost\n\"Trees, shrubs\",60\nTrees,70\nCafé,40\n";

/// Flags as `name=value`, with `|` between them. `listed` gives the table of projects above.
fn hints(flags: &str) -> Hints {
    let mut hints = Hints::default();
    for flag in flags.split('|').filter(|flag| !flag.is_empty()) {
        let pairs =
            flag.split_once('=').map_or(vec![("projects", PROJECTS), ("budget", "100")], |pair| vec![pair]);
        pairs.into_iter().for_each(|(name, value)| assert!(hints.set(name, value).unwrap()));
    }
    hints
}

fn look(text: &str, flags: &str) -> Examined {
    examine(text.as_bytes(), &hints(flags))
}

fn draft(text: &str, flags: &str) -> Draft {
    Draft::clone(look(text, flags).opened.unwrap().vote.draft())
}

fn refusal(text: &str, flags: &str) -> Refusal {
    look(text, flags).opened.map(|opened| summary(&opened)).expect_err(text)
}

fn costs(draft: &Draft) -> String {
    Vec::from_iter(draft.projects.iter().map(|project| project.cost.written().to_string())).join(" ")
}

/// The voters, the kind, and each project's total.
fn summary(opened: &Opened) -> String {
    let election = Election::new(opened.vote.draft()).unwrap();
    let totals = ProjectIndex::enumerate(election.projects())
        .map(|(at, project)| format!("{}={}", project.id, election.total(at)));
    format!("{} {} {}", election.voters(), election.kind().keyword(), totals.collect::<Vec<_>>().join(" "))
}

fn assert_reads(flags: &str, expected: &str, texts: &[&str]) {
    for text in texts {
        let found = look(text, flags).opened.as_ref().map(summary).map_err(Refusal::to_string);
        assert_eq!(found.as_deref(), Ok(expected), "{text}");
    }
}

/// The summary once a person has taken these projects out in the preview.
fn without(left_out: &[&str], text: &str, flags: &str) -> String {
    let hints = Hints { left_out: left_out.iter().map(|&id| id.into()).collect(), ..hints(flags) };
    summary(&examine(text.as_bytes(), &hints).opened.unwrap())
}

fn notices(text: &str, flags: &str) -> Vec<String> {
    look(text, flags).opened.unwrap().notices.iter().map(|notice| notice.message.id.to_string()).collect()
}

#[test]
fn every_layout_of_ticks_gives_one_election() {
    let texts = [
        "Voter,\"Trees, shrubs\",Trees,Café\n1,x,,X\n2,,yes,TRUE\n3,0,no,✓\n",
        "\"Trees, shrubs\"\tTrees\tCafé\n1\t0\t1\n0\t1\t1\n0\t0\t1",
        "Our vote\r\nMarch, 2026\r\n\r\n;trees,shrubs;TREES;Cafe\u{301}\r\nAnn;x;;x\r\n;;;\r\nBo;;x;x\r\nCy;;;x\r\nTotal;1;1;3\r\n",
        "sep=;\nCafé;Trees;Trees, shrubs;Age;Notes\nx;;x;12;\nx;x;;13;\"late;\nsorry\"\nx;;;12;\n",
        "```\n| Voter | Trees, shrubs | Trees | Café |\n|---|---|---|---|\n| 1 | x | | x |\n| 2 | | x | x |\n| 3 | | | x |\n```",
        "Timestamp,Email,Pick some\n2026/03/09 10:10,a@b.org,\"Trees, shrubs, Café\"\n2026/03/09 10:11,c@b.org,\"Trees, Café\"\n\
         2026/03/09 10:12,d@b.org,Café\nExported by the form",
        "ID,Name,Which?\n1,Ann,\"Café;Trees, shrubs;\"\n2,Bo,Trees;Café;\n3,Cy,Café ($40);\n",
        "Voter,Vote\n1,Trees, shrubs,Café\n2,Trees,Café\n3,Café\n",
        "Wer,Was\nAnn,\"Trees, shrubs\"\nBo,Trees\nAnn,Café\nBo,Café\nCy,Café\n",
        "1,\"Trees, shrubs\"\n1,Café\n2,Trees\n2,Café\n3,Café\n",
        "Timestamp,\"Q [Trees, shrubs]\",Q [Trees],Q [Café]\n1/2/2026 9:00,Yes,No,Yes\n1/2/2026 9:01,No,Yes,Yes\n1/2/2026 9:02,,,Yes",
        "Our ballots\n# A comment\n1: Trees, shrubs, Café\n\n1 : trees , café\nCafé\n",
        "Trees, shrubs, Café\nTrees, Café\nCafé",
        "Email,\"Trees, shrubs\",Trees,Café\na@b.org,Yes,No,Yes\nc@b.org,No,Yes,Yes\nd@b.org,No,No,Yes",
        "Your vote\n\"Trees, shrubs, Café\"\n\"Trees, Café\"\nCafé",
    ];
    assert_reads("listed", "3 approval Trees, shrubs=1 Trees=1 Café=3", &texts);
}

#[test]
fn every_layout_of_points_gives_one_election() {
    let texts = [
        "Voter;Trees, shrubs;Trees;Café\n1;2,5;;5\n2;0;1;3\n",
        "voter,project,score\n1,\"Trees, shrubs\",2.5\n2,Trees,1\n1,Café,5\n2,Café,1\n2,Café,2\n",
        "Trees, shrubs=2.5, Café=5\nTrees = 1; Café = 3",
        "1: Café=5, Trees, shrubs=2,5\n1: Trees=1,Café=3",
        "Voter,Vote\n1,\"Trees, shrubs=2.5, Café=5\"\n2,\"Trees=1, Café=3\"",
    ];
    assert_reads("listed", "2 score Trees, shrubs=2.5 Trees=1 Café=8", &texts);
    let words = "Voter,\"Trees, shrubs\",Trees,Café\n1,\"Yes, sort of\",No,Love it\n2,no,maybe,YES\n";
    assert_reads(
        "listed|answers=Yes, sort of=2.5,Love it=5,Maybe=1,Yes=3",
        "2 score Trees, shrubs=2.5 Trees=1 Café=8",
        &[words],
    );
}

#[test]
fn every_layout_of_ranks_gives_one_election() {
    let expected = "2 ranked Trees, shrubs=3 Trees=4 Café=5";
    let told = [
        "Voter,\"Trees, shrubs\",Trees,Café\n1,2nd choice,3rd choice,1st choice\n2,third,first,second\n",
        "voter,project,rank\n1,Café,1\n1,\"Trees, shrubs\",2\n1,Trees,3\n2,Trees,1\n2,Café,2\n2,\"Trees, shrubs\",3",
        "Name,1st choice,2nd choice,3rd choice\nAnn,Café,\"Trees, shrubs\",Trees\nBo,Trees,Café,\"Trees, shrubs\"",
        "ID,Order\n1,\"Café;Trees, shrubs;Trees;\"\n2,\"Trees;Café;Trees, shrubs;\"",
        "Café > Trees, shrubs > Trees\nTrees>Café>Trees, shrubs",
        "# ALTERNATIVE NAME 1: Café\n# ALTERNATIVE NAME 2: Trees\n# ALTERNATIVE NAME 3: Trees, shrubs\n1: 1,3,2\n1: 2, 1, {3}",
    ];
    assert_reads("listed", expected, &told);
    let untold = [
        "Voter,\"Trees, shrubs\",Trees,Café\n1,2,3,1\n2,3,1,2\n",
        "Name,Choice 1,Choice 2,Choice 3\nAnn,Café,\"Trees, shrubs\",Trees\nBo,Trees,Café,\"Trees, shrubs\"",
    ];
    assert_reads("listed|ballots=ranked", expected, &untold);
    for text in untold {
        assert_eq!(refusal(text, "listed").question, Some(Question::Ballots), "{text}");
    }
    assert_reads("seats=1", "3 ranked A=9 B=6 C=6", &["3: A > B = C"]);
}

#[test]
fn a_committee_takes_its_candidates_from_the_ballots() {
    let texts = [
        "Ann, Bo\nann, Cy\nBo\nAnn",
        "1: Ann, Bo\n1: Ann, Cy\n1: Bo\n1: Ann",
        "Ann,Bo,Cy\nYes,Yes,No\nYes,No,Yes\nNo,Yes,No\nYes,No,No",
        "Ann,Bo,Cy\nx,x,\nx,,x\n,x,\nx,,",
        "Pupil,Ann,Bo,Cy\nDee,1,1,0\nEd,1,0,1\nFay,0,1,0\nGus,1,0,0\n,3,2,1",
        "Timestamp,Your class,Who?\n10:01,7a,\"Ann, Bo\"\n10:02,7a,\"Ann, Cy\"\n10:03,7b,Bo\n10:04,7b,Ann",
    ];
    assert_reads("seats=2", "4 approval Ann=3 Bo=2 Cy=1", &texts);
    assert_reads("seats=2", "7 approval Ann=7 Bo=5", &["Voters,Ann,Bo\n5,x,x\n2,x,", "5: Ann, Bo\n2: Ann"]);
    assert_reads("seats=1|ballots=score|header=1", "2 score 1=3 2=3", &["1,2\n2,1\n1,2"]);
    assert_reads(
        "seats=1|answers=Good=2,Fair=1,Poor=0",
        "2 score Ann=3 Bo=2",
        &["ID,Ann,Bo\n1,Good,Good\n2,Fair,Poor"],
    );
}

#[test]
fn costs_come_from_a_row_from_labels_or_from_any_plain_table() {
    let assert_costs = |text: &str, flags: &str| {
        let draft = draft(text, flags);
        assert_eq!((costs(&draft), draft.voters()), ("1200.5 30".into(), 2), "{text} {flags}");
    };
    for text in [
        "Voter,A,B\nCost,1200.50,30\n1,x,\n2,x,x",
        "Voter,A,B\n1,x,\n2,x,x\nPrice,\"1,200.50\",30",
        "Voter;A;B\n;1 200,50;30\n1;1;0\n2;1;1",
        "A;B\n1.200,50 €;30 €\nx;\nx;x",
        "Timestamp,Pick\n10:01,\"A ($1,200.50)\"\n10:02,\"A ($1,200.50), B ($30)\"",
    ] {
        assert_costs(text, "budget=2000");
    }
    for table in [
        "A,1200.5\nB,30",
        "Ideas\n\nVorhaben;Betrag\nA;1200,5\nB;30",
        "Cost (€),Description,ID,Name\n1200.5,Big,A,Pool\n30,,B,Swing",
        "Project\tPrice in EUR\nA\t1200.5\nB\t30\nTotal\t1230.5\nBudget\t2000",
    ] {
        assert_costs("1: A\n1: A, B", &format!("budget=2000|projects={table}"));
    }
}

#[test]
fn preflib_categories_are_ticks_or_are_asked_about() {
    let file = |orders: &str| {
        format!("# DATA TYPE: cat\n# NUMBER ALTERNATIVES: 3\n# CATEGORY NAME 1: Yes\n{orders}")
    };
    assert_reads("seats=1", "3 approval 1=2 2=2 3=0", &[&file("2: {1,2},3\n1: {},{1,2,3}")]);
    let three = file("2: 1,2,3");
    assert_eq!(refusal(&three, "seats=1").question, Some(Question::Ballots));
    assert_reads("seats=1|ballots=score", "2 score 1=4 2=2 3=0", &[&three]);
}

#[test]
fn what_is_skipped_or_blank_is_told() {
    let text = "Title\nVoter,Trees,Café,Age\n1,x,,9\n\n2,,,9\n3,n/a,x,9\nVoter,Trees,Café,Age\nTotal,1,1,\n";
    let expected = ["title", "column-skipped", "total-row", "empty-rows", "header-again", "missing", "blank"];
    assert_eq!(notices(text, "listed"), expected.map(|id| format!("notice-{id}")));
    assert_reads("listed", "3 approval Trees, shrubs=0 Trees=1 Café=1", &[text]);
    assert_eq!(notices("Voter,Trees,Café\n1,x,\n2,,x\n\n\n", "listed"), [""; 0]);
}

#[test]
fn what_could_mean_two_things_or_is_wrong_is_named_with_its_line() {
    for (text, flags, cause, line, question) in [
        ("Voter,Trees,Cafee\n1,x,x\n2,,x", "listed", "doubt-left-out", None, Some(Question::Reading)),
        (
            "Voter,Trees,Cafee\n1,x,x\n2,,x",
            "listed|columns=C=project",
            "project-unknown",
            Some(1),
            Some(Question::Columns),
        ),
        ("1,2\n2,1\n1,2", "seats=1", "doubt-header", Some(1), Some(Question::Reading)),
        ("Timestamp,Which do you want?\n", "seats=1", "answers-none", None, None),
        ("1: Trees\n1: Pool", "listed", "project-unknown", Some(2), Some(Question::Ignore)),
        ("Voter,Trees,Café\n1,Yes,Maybe", "listed", "answers-needed", Some(2), Some(Question::Answers)),
        ("Voter,Trees,Café\n1,4,2\n2,x,3", "listed", "answers-needed", Some(3), Some(Question::Answers)),
        ("Voter;Trees;Café\n1;1,200;2", "listed", "number-ambiguous", Some(2), Some(Question::Decimal)),
        ("Voter,Trees,Café\n1,-2,2", "listed", "in-vote", Some(2), None),
        ("Voter,Trees,Café\n1,2,5,3\n2,4,1", "listed", "doubt-left-out", None, Some(Question::Reading)),
        ("Voter,Trees,trees\n1,x,", "listed", "project-column-twice", Some(1), Some(Question::Columns)),
        ("1: Trees > Café\n1: Trees, Café", "listed", "list-mixed", Some(2), None),
        ("1: Trees=2\n1: Café", "listed", "list-without-points", Some(2), None),
        ("2.5: Trees", "listed", "in-voters", Some(1), None),
        ("1: A, B", "budget=5|projects=A;1\nB;1\nA, B;1", "list-ambiguous", Some(1), None),
        ("1: A", "budget=5|projects=Name,Cost\nA,1\nA,2", "in-projects", None, None),
        ("1: A", "budget=5", "costs-missing", None, Some(Question::Costs)),
        ("1: A", "projects=A,1", "budget-missing", None, Some(Question::Budget)),
        ("9000000: A\n9000000: B", "seats=1", "ballots-too-many", None, None),
        ("Dear all,\nplease vote soon.", "seats=1", "file-prose", None, None),
    ] {
        let refusal = refusal(text, flags);
        assert_eq!((&*refusal.message.id, refusal.line, refusal.question), (cause, line, question), "{text}");
    }
}

#[test]
fn columns_can_be_corrected_and_projects_left_out() {
    let text = "Voter,Trees,Happy?,Café\n1,x,x,\n2,x,,x";
    assert_reads("listed|columns=happy?=skip", "2 approval Trees, shrubs=0 Trees=2 Café=1", &[text]);
    assert_reads("listed|columns=C=skip,D=skip", "2 approval Trees, shrubs=0 Trees=2 Café=0", &[text]);
    assert_eq!(without(&["Happy?", "Trees"], text, "listed"), "2 approval Trees, shrubs=0 Café=1");
}

const FORM: &str = "Timestamp,Email Address,What is your name?,Pick\n2026/03/09 10:10,zed@example.org,Zed Quill,Trees\n\
                    2026/03/09 10:11,yan@example.org,Yan Pike,Trees\n2026/03/09 10:12,ZED@example.org,Zed,Café\n";

#[test]
fn a_second_ballot_from_one_person_is_pointed_out_and_can_replace_the_first() {
    assert_eq!(look(FORM, "listed").preview.unwrap().repeats, 1);
    assert_reads("listed", "3 approval Trees, shrubs=0 Trees=2 Café=1", &[FORM]);
    assert_reads("listed|keep-last=true", "2 approval Trees, shrubs=0 Trees=1 Café=1", &[FORM]);
    let anonymous = "ID,Email,Pick\n1,anonymous,Trees\n2,anonymous,Café";
    assert_eq!(look(anonymous, "listed").preview.unwrap().repeats, 0);
}

#[test]
fn no_name_address_or_time_is_kept_or_previewed() {
    for (text, flags) in
        [(FORM, "listed"), (FORM, "seats=1"), ("Voter,A,B\nZed Quill,x,\nyan@example.org,,x", "seats=1")]
    {
        let Examined { opened, preview } = look(text, flags);
        let kept = format!("{} {preview:?}", json::write(&opened.unwrap().vote)).to_lowercase();
        assert!(
            ["zed", "yan", "example.org", "2026", "10:1"].iter().all(|trace| !kept.contains(trace)),
            "{kept}"
        );
    }
}
