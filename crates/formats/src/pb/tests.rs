use proptest::prelude::*;

use crate::{DecimalMark, Hints, Opened, Question, Refusal, read};
use model::election::{BallotKind, Decimal, Election, Official};

const CLEAN: &str = "META\nkey;value\nbudget;300\nvote_type;approval\nPROJECTS\nproject_id;cost;name\n\
                     01;100;Łąka\n1;150;Żłobek\nx;120;Ścieżka\nVOTES\nvoter_id;vote\n1;01,1\n2;01,1\n3;x\n4;\n";

fn open(text: &str) -> Opened {
    read(text.as_bytes(), &Hints::default()).unwrap()
}

fn refusal(text: &str) -> Refusal {
    read(text.as_bytes(), &Hints::default()).unwrap_err()
}

fn notices(opened: &Opened) -> Vec<&str> {
    opened.notices.iter().map(|notice| notice.message.id.as_ref()).collect()
}

fn totals(opened: &Opened) -> Vec<String> {
    let election = Election::new(opened.vote.draft()).unwrap();
    election.project_indexes().map(|project| election.total(project).to_string()).collect()
}

fn with_points(vote_type: &str, votes: &str) -> String {
    let head = CLEAN.split("voter_id").next().unwrap().replace("approval", vote_type);
    format!("{head}voter_id;vote;points\n{votes}\n")
}

#[test]
fn a_clean_file_needs_no_notice() {
    let opened = open(CLEAN);
    assert_eq!(totals(&opened), ["2", "2", "1"]);
    assert_eq!((opened.vote.draft().voters(), opened.vote.draft().rows.len()), (4, 3));
    assert!(opened.notices.is_empty());
}

#[test]
fn every_way_of_saving_gives_the_same_election() {
    let clean = open(CLEAN).vote.draft().clone();
    let quote_all =
        |line: &str| line.split(';').map(|cell| format!("\"{cell}\"")).collect::<Vec<_>>().join(",") + "\n";
    let (head, votes) = CLEAN.split_at(CLEAN.find("VOTES").unwrap());
    for vote in [
        CLEAN.replace('\n', "\r\n"),
        CLEAN.replace('\n', "\r"),
        CLEAN.replace('\n', "\r\r\n"),
        CLEAN.replace('\n', "\n\n"),
        CLEAN.replace('\n', ";;\n"),
        CLEAN.replace('\n', ",,\n"),
        CLEAN.replace(';', "\t"),
        CLEAN.replace(';', " ; ").replace(',', ", "),
        CLEAN.replace("key;value\n", ""),
        CLEAN.replace("project_id", "Project ID"),
        CLEAN.lines().map(quote_all).collect(),
        format!("Our vote\n{}", CLEAN.trim_end()),
        format!("{votes}{head}"),
    ] {
        let draft = open(&vote).vote.draft().clone();
        assert_eq!(
            (&draft.projects, &draft.rows, draft.budget),
            (&clean.projects, &clean.rows, clean.budget),
            "{vote}"
        );
    }
}

#[test]
fn other_encodings_are_read_with_a_notice_unless_they_are_marked_or_named() {
    let utf_16 = |text: &str| Vec::from_iter(text.encode_utf16().flat_map(u16::to_be_bytes));
    for (bytes, encoding, expected) in [
        (encoding_rs::WINDOWS_1250.encode(CLEAN).0.into_owned(), None, &["notice-encoding"][..]),
        (utf_16(&format!("\u{feff}{CLEAN}")), None, &[]),
        (utf_16(CLEAN), Some("utf-16be".to_owned()), &[]),
    ] {
        let opened = read(&bytes, &Hints { encoding, ..Hints::default() }).unwrap();
        assert_eq!(opened.vote.draft().projects[1].name, "Żłobek");
        assert_eq!(notices(&opened), expected);
    }
}

#[test]
fn a_wrong_encoding_is_refused_at_its_line() {
    let hints = Hints { encoding: Some("utf-8".into()), ..Hints::default() };
    let refusal = read(&encoding_rs::WINDOWS_1250.encode(CLEAN).0, &hints).unwrap_err();
    assert_eq!((refusal.line, refusal.question), (Some(7), Some(Question::Encoding)));
}

#[test]
fn an_unclosed_quote_swallows_no_rows() {
    let opened = open(&CLEAN.replace("Łąka", "\"Łąka").replace("Ścieżka", "Ścieżka 5\""));
    let names: Vec<_> = opened.vote.draft().projects.iter().map(|project| &project.name).collect();
    assert_eq!(names, ["\"Łąka", "Żłobek", "Ścieżka 5\""]);
    assert_eq!(notices(&opened), ["notice-stray-quote"]);
}

#[test]
fn lines_are_counted_through_a_quoted_line_break() {
    let text = CLEAN.replace("Łąka", "\"a; \"\"b\"\"\r\nc\"");
    assert_eq!(open(&text).vote.draft().projects[0].name, "a; \"b\"\nc");
    assert_eq!(refusal(&text.replace("3;x", "3;y")).line, Some(15));
}

#[test]
fn an_unquoted_separator_stays_in_the_name() {
    let opened = open(&CLEAN.replace("Łąka", "Łąka; las"));
    assert_eq!(opened.vote.draft().projects[0].name, "Łąka; las");
    assert_eq!(notices(&opened), ["notice-split-name"]);
}

#[test]
fn an_amount_with_two_meanings_needs_an_answer_or_evidence() {
    let text = CLEAN.replace("budget;300", "budget;1,200");
    let refusal = refusal(&text);
    assert_eq!((refusal.line, refusal.question), (Some(3), Some(Question::Decimal)));
    assert!(refusal.to_string().contains("--decimal"));

    let hints = Hints { decimal: Some(DecimalMark::Point), ..Hints::default() };
    assert_eq!(read(text.as_bytes(), &hints).unwrap().vote.draft().budget, Some(Decimal::whole(1200)));
    assert_eq!(open(&text.replace(";150;", ";0,50;")).vote.draft().budget.unwrap().to_string(), "1.2");
}

#[test]
fn repeats_follow_the_kind_of_ballot() {
    for (vote_type, expected) in
        [("approval", ["1", "0", "1"]), ("cumulative", ["2.5", "0", "4"]), ("ordinal", ["1", "0", "2"])]
    {
        let opened = open(&with_points(vote_type, "1;x,x,01;1,3,2.5"));
        assert_eq!(totals(&opened), expected, "{vote_type}");
        assert_eq!(notices(&opened), ["notice-repeat"]);
    }
}

#[test]
fn the_default_score_goes_to_unlisted_projects_only() {
    let text = with_points("scoring\ndefault_score;2", "1;x,01;5,0\n2;;");
    assert_eq!(totals(&open(&text)), ["2", "4", "7"]);
}

#[test]
fn points_read_as_ticks_leave_out_zeros() {
    let hints = Hints { ballots: Some(BallotKind::Approval), seats: Some(2), ..Hints::default() };
    let opened = read(with_points("scoring", "1;x,01;5,0").as_bytes(), &hints).unwrap();
    assert_eq!(totals(&opened), ["0", "0", "1"]);
    assert!(opened.vote.draft().is_committee());
}

#[test]
fn unknown_keys_and_columns_are_kept() {
    let text = "META\nkey;value\nbudget;5\nvote_type;choose-1\ncomment;a;b\nPROJECTS\nselected;cost;project_id;ward\n\
                2;5;A;North\nVOTES\nage;vote;voter_id\n41;A;v1\n;A;v2";
    let draft = open(text).vote.draft().clone();
    assert_eq!(draft.meta("comment"), Some("a;b"));
    assert_eq!(draft.projects[0].official, Some(Official::FundedOtherwise));
    assert!(draft.projects[0].columns.contains(&("ward".into(), "North".into())));
    assert_eq!(
        [draft.voter_list.cell(0, 0), draft.voter_list.cell(1, 0), draft.voter_list.cell(1, 1)],
        ["41", "", "v2"]
    );
}

#[test]
fn what_the_file_says_of_itself_is_checked() {
    let text = "META\nkey;value\nbudget;5\nvote_type;approval\nnum_votes;3\nmin_project_score_threshold;2\n\
                PROJECTS\nproject_id;cost;votes\nA;5;7\nB;999999999;0\nVOTES\nvoter_id;vote\n1;A\n1;A";
    let opened = open(text);
    let expected = ["notice-voter-twice", "notice-stated-size", "notice-stated-total", "notice-withdrawn"];
    assert_eq!(notices(&opened), expected);
}

#[test]
fn each_fault_is_named_with_its_line() {
    for (text, cause, line) in [
        (String::new(), "file-empty", None),
        ("nonsense".into(), "file-unrecognised", None),
        (CLEAN.replace("approval", "quadratic"), "vote-type-unknown", Some(4)),
        (CLEAN.replace("budget;300", "budget;300\nbudget;400"), "key-twice", Some(4)),
        (CLEAN.replace(";cost;", ";price;"), "column-missing", Some(6)),
        (CLEAN.replace(";name", ";cost"), "column-twice", Some(6)),
        (CLEAN.replace(";150;", ";;"), "in-cost", Some(8)),
        (CLEAN.replace("x;120", ";120"), "project-without-id", Some(9)),
        (CLEAN.replace("3;x", "3;x;1"), "row-too-long", Some(14)),
        (format!("{CLEAN}VOTES\n"), "section-twice", Some(16)),
        (CLEAN.replace("approval", "scoring"), "column-missing", Some(11)),
        (with_points("scoring", "1;x,1;5"), "points-mismatch", Some(12)),
        (with_points("scoring", "1;;5"), "points-mismatch", Some(12)),
        (with_points("scoring", "1;x;-5"), "in-points", Some(12)),
    ] {
        let refusal = refusal(&text);
        assert_eq!((refusal.message.id.as_ref(), refusal.line), (cause, line), "{text}");
    }
}

#[test]
fn limits_are_named() {
    let projects: String = (0..10_001).map(|id| format!("p{id};1;\n")).collect();
    assert!(refusal(&CLEAN.replace("VOTES", &format!("{projects}VOTES"))).to_string().contains("10,000"));
    assert!(
        read(&vec![b' '; (100 << 20) + 1], &Hints::default()).unwrap_err().to_string().contains("100 MiB")
    );
}

proptest! {
    #![proptest_config(testing::seeded(2000))]

    #[test]
    fn a_damaged_file_is_refused_or_can_be_counted(
        damage in prop::collection::vec((0..400usize, prop::sample::select(&b"\";,\n\r .-e0\xc5\xff"[..]), any::<bool>()), 1..6),
    ) {
        let mut bytes = with_points("scoring", "1;x,01;5,0\n2;1;2.5").into_bytes();
        for (at, byte, replaces) in damage {
            let at = at % bytes.len();
            bytes.splice(at..at + usize::from(replaces), [byte]);
        }
        match read(&bytes, &Hints::default()) {
            Ok(opened) => prop_assert!(Election::new(opened.vote.draft()).is_ok()),
            Err(refusal) => prop_assert!(refusal.to_string().ends_with('.')),
        }
    }
}
