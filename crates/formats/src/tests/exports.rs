//! What other programs need of our files, and what we make of our files when they come back.

use super::*;
use i18n::{Language, say};

fn as_pb(draft: &Draft) -> String {
    String::from_utf8(pb::write(draft, &mut Vec::new()).unwrap()).unwrap()
}

fn with_a_blank_and_a_colour() -> Draft {
    let mut draft = for_one_seat("Voter,A,B\n7,x,\n8,,\n9,x,x");
    draft.projects[1].set_column("colour", "#aa0000");
    draft
}

#[test]
fn a_pb_file_keeps_a_blank_ballot_as_a_row_and_a_colour_in_its_comment() {
    let draft = with_a_blank_and_a_colour();
    let text = as_pb(&draft);
    assert!(
        text.contains("num_votes;3\n")
            && text.ends_with("project_id;cost;name\nA;1;A\nB;1;B\nVOTES\nvoter_id;vote\n7;A\n8;\n9;A,B\n"),
        "{text}"
    );
    let again = read(text.as_bytes(), &Hints::default()).unwrap();
    assert_eq!((voters(again.vote.draft()), &again.vote.draft().projects), (voters(&draft), &draft.projects));
    assert_eq!((again.notices, as_pb(again.vote.draft())), (Vec::new(), text));
}

#[test]
fn a_released_pb_file_with_blank_ballots_in_its_comment_opens_whole() {
    let opened = read(&sample("saved/blanks-in-comment.pb"), &Hints::default()).unwrap();
    assert_eq!(
        (voters(opened.vote.draft()), opened.notices),
        (voters(&with_a_blank_and_a_colour()), Vec::new())
    );
    let again = as_pb(opened.vote.draft());
    assert!(again.ends_with("7;A\n8;\n9;A,B\n") && !again.contains("Blank"), "{again}");
}

const DETAILS: &str = "country;Poland\nunit;Riverton\ninstance;2026\ndate_begin;2026\ndate_end;28.02.2026\n";

fn submitted(meta: &str, sections: &str) -> Result<(String, Vec<String>), String> {
    let (draft, mut notices) =
        (reopened(format!("META\nkey;value\n{meta}{sections}")).draft().clone(), Vec::new());
    let draft = pb::for_pabulib(&draft, &mut notices).map_err(|refusal| refusal.to_string())?;
    Ok((as_pb(&draft), notices.iter().map(Notice::to_string).collect()))
}

#[test]
fn a_submission_has_only_what_pabulib_takes_and_says_what_it_left_out() {
    let sections = "budget;30\nvote_type;cumulative\ncategories;parks, sport\nmax_length;5\nmood;good\ncomment;Our vote.\n\
        PROJECTS\nproject_id;cost;votes;category;target;owner;latitude\nA;10;9;parks, sport;young, old;Ann;50\nB;20;9;;;;\n\
        VOTES\nvoter_id;vote;points;Age;sex;email\n7;B,A;3,1;12;k;a@b\n8;;;13;M;\n9;A;2;;F;";
    let (text, notices) = submitted(DETAILS, sections).unwrap();
    let expected = "META\nkey;value\ndescription;Riverton 2026\ncountry;Poland\nunit;Riverton\ninstance;2026\n\
        num_projects;2\nnum_votes;2\nbudget;30\nvote_type;scoring\nrule;unknown\ndate_begin;2026\ndate_end;28.02.2026\n\
        categories;parks,sport\nfully_funded;1\n\
        comment;#1: Our vote. No official count decided this election. #2: Further blank ballots that VOTES leaves out: 1\n\
        PROJECTS\nproject_id;cost;votes;score;name;category;beneficiaries\nA;10;2;3;A;parks,sport;young,old\nB;20;1;3;B;;\n\
        VOTES\nvoter_id;vote;points;age\n7;B,A;3,1;12\n9;A;2;\n";
    assert_eq!(text, expected);
    assert!(notices[0].starts_with("Blank ballots left out: 1."), "{notices:?}");
    assert!(notices[1].ends_with("max_length, mood, owner, latitude, sex, email."), "{notices:?}");
    let again = reopened(text).draft().clone();
    assert_eq!((again.voters(), again.is_real()), (3, false));
}

#[test]
fn a_submission_makes_up_no_detail_and_hides_no_fact() {
    let vote = |ballot| {
        format!(
            "budget;30\nvote_type;approval\nmax_length;1\nPROJECTS\nproject_id;cost\nA;0\nB;31\nC;999999999\nVOTES\nvote;voter_id\n{ballot};1"
        )
    };
    let refusal = |details: &str| submitted(details, &vote("A")).unwrap_err();
    assert!(refusal("unit;Riverton\n").contains("country, instance, date_begin, date_end."));
    for date in ["29.02.2026", "2026-02-28", "1.2.2026", "2025"] {
        assert!(refusal(&DETAILS.replace("28.02.2026", date)).contains("DD.MM.YYYY"));
    }
    assert!(submitted(DETAILS, &vote("")).unwrap_err().contains("Every ballot is blank"));
    let (text, notices) = submitted(DETAILS, &vote("A,B")).unwrap();
    assert!(text.contains("A;0;1;A\nB;31;1;B\n") && text.ends_with("1;A,B\n"), "{text}");
    assert!(notices[0].ends_with("Such projects: 2.") && notices[1].contains("max_length"), "{notices:?}");
}

#[test]
fn a_pb_file_is_called_fully_funded_only_while_everything_fits() {
    let mut draft = Draft { budget: Some(2.into()), ..for_one_seat("1: A\n1: B") };
    draft = Draft::clone(reopened(as_pb(&draft)).draft());
    assert_eq!(draft.meta("fully_funded"), Some("1"));
    draft.budget = Some(Decimal::ONE);
    assert!(!as_pb(&draft).contains("fully_funded"));
}

#[test]
fn a_pb_file_keeps_its_title_beside_a_town_and_a_year_and_survives_a_nul() {
    let mut draft = Draft { title: "Class 7b".into(), ..for_one_seat("1: A") };
    draft.meta = vec![("unit".into(), "Riverton".into()), ("instance".into(), "2026".into())];
    draft.projects[0].name = "Po\0ol".into();
    let again = reopened(as_pb(&draft)).draft().clone();
    assert_eq!((again.title.as_str(), again.projects[0].name.as_str()), ("Class 7b", "Po ol"));
}

#[test]
fn a_vote_with_pots_comes_back_from_its_workbook() {
    let files =
        testing::RIVERTON.map(|(name, text)| (name.to_owned(), std::borrow::Cow::from(text.as_bytes())));
    let vote = crate::files::read_pots(&files, &Hints::default(), &mut |_| {}).unwrap().vote;
    assert_eq!(reopened(workbook::write(workbook::election::tables(&vote)).unwrap()), vote);
}

#[test]
fn results_open_in_columns_and_are_known_again_in_every_language() {
    for language in Language::ALL {
        testing::catalogue(language).during(|| {
            for headings in [say!("table-results-headings"), say!("table-rounds-headings")] {
                let header = Vec::from_iter(headings.lines().map(|heading| Value::from(heading.to_owned())));
                let row = vec![Value::from("1.5".parse::<Decimal>().unwrap()); header.len()];
                let table = ExportTable { name: "Results".into(), rows: vec![header, row] };
                let start = if language.decimal_mark() == ',' { "\n1,5;1,5" } else { "\n1.5,1.5" };
                assert!(String::from_utf8(table.to_csv()).unwrap().contains(start));
                for bytes in [table.to_csv(), workbook::write(vec![table]).unwrap()] {
                    assert_eq!(read(&bytes, &Hints::default()).unwrap_err().message.id, "own-results");
                }
            }
        });
    }
}

#[test]
fn a_file_that_was_cut_off_is_called_that() {
    let text = json::write(&for_one_seat("1: A").into());
    assert!(refusal(&text[..text.len() / 2]).contains("cut short"));
}

#[test]
fn a_merged_cell_is_one_voter() {
    let cell = |text: &str, rows| {
        format!("<t:table-cell t:number-rows-spanned=\"{rows}\"><x:p>{text}</x:p></t:table-cell>")
    };
    let row = |cells: &[String]| format!("<t:table-row>{}</t:table-row>", cells.concat());
    let covered = || "<t:covered-table-cell/>".to_owned();
    let rows = [
        row(&[cell("Voter", 1), cell("A", 1), cell("B", 1)]),
        row(&[cell("v1", 2), cell("x", 1)]),
        row(&[covered(), cell("", 1), cell("x", 1)]),
        row(&[cell("v2", 2), cell("x", 2)]),
        row(&[covered(), covered()]),
    ];
    let draft = for_one_seat(ods(&rows.concat()));
    assert_eq!(
        Vec::from_iter(draft.rows.iter().map(|row| (row.voters, row.choices.entries().len()))),
        [(1, 2), (1, 1)]
    );
}
