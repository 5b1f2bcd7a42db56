//! What is asked once, what settles it, and what needs no asking.

use super::{assert_reads, costs, draft, look, notices, refusal, without};
use crate::Question;

fn asked(text: &str, flags: &str) -> Option<Question> {
    refusal(text, flags).question
}

const TWO_QUESTIONS: &str =
    "Timestamp,Who should chair?,Which days suit you?\n10:01,Ann,\"Mon, Fri\"\n10:02,Bo,Fri\n10:03,Ann,Mon";

#[test]
fn a_second_question_is_asked_about_unless_the_projects_tell() {
    assert_eq!(asked(TWO_QUESTIONS, "seats=1"), Some(Question::Vote));
    for flags in [
        "question=Who should chair?",
        "question=CHAIR",
        "question=B",
        "projects=Name\nAnn\nBo",
        "columns=C=skip",
    ] {
        assert_reads(&format!("seats=1|{flags}"), "3 approval Ann=2 Bo=1", &[TWO_QUESTIONS]);
    }
    assert_eq!(asked(TWO_QUESTIONS, "seats=1|question=Lunch"), Some(Question::Vote));
}

#[test]
fn two_contests_merge_only_when_asked_to() {
    let rows = "\n1,1,2,3,2,1\n2,2,1,3,1,2\n3,1,3,2,1,2\n4,3,2,1,2,1\n5,1,2,3,1,2";
    for header in [
        "Voter,Board [A],Board [B],Board [C],Chair [D],Chair [E]",
        "Voter,Board!!A,Board!!B,Board!!C,Chair!!D,Chair!!E",
        "Voter,Board - A,Board - B,Board - C,Chair - D,Chair - E",
        ",Board,,,Chair,\nVoter,A,B,C,D,E",
        "Voter,A,B,C,D,E",
    ] {
        let text = format!("{header}{rows}");
        assert_eq!(asked(&text, "seats=1"), Some(Question::Vote), "{header}");
        assert_reads("seats=1|ballots=ranked|question=@B", "5 ranked A=12 B=10 C=8", &[&text]);
        assert_reads("seats=1|ballots=score|question=all", "5 score A=8 B=10 C=12 D=7 E=8", &[&text]);
    }
    let long = "Voter,Contest,Candidate\n1,Board,A\n1,Chair,D\n2,Board,B\n2,Board,A\n2,Chair,D";
    assert_eq!(asked(long, "seats=1"), Some(Question::Rows));
    assert_reads("seats=1|only=Contest=board", "2 approval A=2 B=1", &[long]);
}

#[test]
fn one_table_of_projects_makes_a_forms_pages_one_vote() {
    let texts = [
        "Time,North [Trees],North [Café],\"South [Trees, shrubs]\"\n10:01,x,x,\n10:02,,x,x",
        "Time,In the north?,In the south?\n10:01,Trees;Café,\n10:02,Café,\"Trees, shrubs\"",
        "Time,Which?,Which?\n10:01,Trees;Café,\n10:02,,\"Café;Trees, shrubs\"",
    ];
    assert_reads("listed", "2 approval Trees, shrubs=1 Trees=1 Café=2", &texts);
    let rivals = "Time,Best?,Worst?\n10:01,Trees,Café\n10:02,Café,Trees";
    assert_eq!(asked(rivals, "listed"), Some(Question::Vote));
}

#[test]
fn invalid_ballots_are_never_counted_in_silence() {
    for (heading, good, bad) in [
        ("Status", "OK", "Rejected"),
        ("Ważność", "ważny", "głos nieważny"),
        ("Notes", "", "spoiled"),
        ("Valid?", "Yes", "No"),
        ("Invalid", "", "x"),
        ("Check", "gültig", "nicht gültig"),
    ] {
        let text = format!("Voter,Ann,Bo,{heading}\n1,x,,{good}\n2,,x,{bad}\n3,x,x,{good}");
        assert_eq!(asked(&text, "seats=1"), Some(Question::Rows), "{heading}");
        assert_reads(&format!("seats=1|only={heading}={good}"), "2 approval Ann=2 Bo=1", &[&text]);
        let both = format!("seats=1|only={heading}={good}|only={heading}={bad}");
        assert_reads(&both, "3 approval Ann=2 Bo=2", &[&text]);
    }
}

#[test]
fn numbers_are_asked_about_where_most_ballots_look_like_rankings() {
    let grid = |rows: &str| format!("A,B,C,D\n{}", rows.replace(' ', "\n"));
    for rows in ["1,2,3,4 2,1,4,3 1,2,2,4", "1,2,2,3 1,1,3,4 4,4,1,2", "1,2,4, ,1,2, 2,1,3,4 5,5,5,5"] {
        assert_eq!(asked(&grid(rows), "seats=1"), Some(Question::Ballots), "{rows}");
    }
    assert_reads("seats=1", "3 score A=10 B=6 C=7 D=4", &[&grid("5,1,0,0 1,2,3,4 4,3,4,0")]);
}

#[test]
fn a_column_unlike_the_rest_is_asked_about() {
    let text = "Voter,Desk,Ann,Bo,Cy\n1,12,1,0,1\n2,14,0,1,0\n3,12,1,1,0\n4,13,0,0,1";
    assert_eq!(asked(text, "seats=1"), Some(Question::Reading));
    assert_reads(
        "seats=1|columns=Desk=skip",
        "4 approval Ann=2 Bo=2 Cy=2",
        &[text, &text.replace("Desk", "desk")],
    );
    assert_reads("seats=1", "4 approval Ann=2 Bo=2 Cy=2", &[&text.replace("Desk", "Ward no")]);
}

#[test]
fn a_row_without_a_voter_is_asked_about() {
    let text = "Voter,Project\nv1,Trees\n,Café\nv2,Café";
    assert_eq!(asked(text, "listed"), Some(Question::Reading));
    assert_reads("listed|columns=B=item", "2 approval Trees, shrubs=0 Trees=1 Café=2", &[text]);
    assert_reads("listed|columns=B=list", "3 approval Trees, shrubs=0 Trees=1 Café=2", &[text]);
    // A town is no voter, though it comes again.
    let towns = "Gmina,Projekt\nDolna,Trees\nDolna,Trees\nGórna,Café\nDolna,Trees";
    assert_reads("listed", "4 approval Trees, shrubs=0 Trees=3 Café=1", &[towns]);
}

#[test]
fn answers_that_are_no_project_are_left_out_and_named() {
    let ranks = "Rank 1,Rank 2\nAnn,undervote\novervote,Bo\nAnn,RON";
    assert_reads("seats=1|ignore=ron", "3 ranked Ann=2 Bo=1", &[ranks]);
    assert!(notices(ranks, "seats=1").contains(&"notice-ignored".into()));
    let write_ins = "1: Trees, a pool\n1: bins";
    assert_reads("listed|ignore=unknown", "2 approval Trees, shrubs=0 Trees=1 Café=0", &[write_ins]);
}

#[test]
fn ballots_on_one_line_are_asked_about() {
    assert_eq!(asked("A,B; B; A", "seats=1"), Some(Question::Separator));
    assert_reads("seats=1|separator=;", "3 approval A=2 B=2", &["A,B; B; A", "A,B;\nB;A;"]);
    assert_reads("seats=1", "2 approval A=1 B=2", &["A; B\nB"]);
}

#[test]
fn a_blt_file_has_its_seats_ties_and_withdrawals() {
    let text = "3 2\n-2\n(b7) 2 2 1=3 0 # a remark\n1 - 3 0\n1 0\n0\n\"Ann\" \"Bo\"\n\"Cy\"\n\"Our board\"";
    assert_reads("", "4 ranked 1=4 3=6", &[text]);
    let vote = look(text, "").opened.unwrap().vote;
    assert_eq!(
        (vote.draft().title.as_str(), vote.seats, vote.draft().budget),
        ("Our board", true, Some(2.into()))
    );
    assert_eq!(look("3 2\n1 1 0\n0\n\"Ann\"", "").opened.unwrap_err().message.id, "blt-names");
}

#[test]
fn a_blt_file_may_have_parties_lack_its_zeros_and_be_one_line() {
    for text in [
        "2 1\n2 1 2\n1 2\n0\n\"Ann\" \"Hill\"\n\"Bo\" \"Glen\"\n\"Ward\"",
        "2 1,\n2 1 2 0,\n1 2 0,\n0,\nAnn \"Hill\"\nBo \"Glen\"\nWard",
        "2 1 2 1 2 0 1 2 0 0 \"Ann\" \"Hill\" \"Bo\" \"Glen\" \"Ward\"",
    ] {
        assert_reads("", "3 ranked 1=4 2=4", &[text]);
        let draft = draft(text, "");
        assert_eq!([&draft.projects[0].name, &draft.projects[1].name, &draft.title], ["Ann", "Bo", "Ward"]);
    }
}

#[test]
fn numbers_in_place_columns_are_ids_and_numbers_over_them_are_points() {
    let ids = "Record,Mayor Choice 1 of 2 (14),Mayor Choice 2 of 2 (24)\n1,217,218\n2,218,undervote\n3,217,218\n4,217,undervote";
    assert_reads("seats=1|ballots=ranked", "4 ranked 217=6 218=4", &[ids]);
    assert_reads("seats=1", "3 score B=32 A=34", &["Voter,12,10\nAda,A,B\nBen,B,A\nCy,A,B"]);
}

#[test]
fn a_table_of_projects_hides_neither_a_header_nor_weights() {
    let ranks = "Rank 1,Rank 2\nTrees,Café\nCafé,Trees\nTrees,Café";
    assert_reads("listed", "3 ranked Trees, shrubs=0 Trees=5 Café=4", &[ranks]);
    let weighted = "Name,Shares,Trees,Café\nAnn,5,x,\nBo,1,,x\nCy,2,x,x";
    assert_eq!(asked(weighted, "listed"), Some(Question::Reading));
    assert_reads("listed|columns=B=voters", "8 approval Trees, shrubs=0 Trees=7 Café=3", &[weighted]);
    let numbered = "id,author_id,project\n1,100,Trees\n2,101,Trees\n3,101,Café\n4,102,Café";
    assert_eq!(asked(numbered, "listed"), Some(Question::Reading));
    assert_reads("listed|columns=B=id", "3 approval Trees, shrubs=0 Trees=2 Café=2", &[numbered]);
}

#[test]
fn a_heading_does_not_outweigh_what_its_column_holds() {
    let text = "Voter,A,Notes,B,Time\n1,x,x,,x\n2,,x,x,";
    assert_reads("seats=1", "2 approval A=1 Notes=2 B=1 Time=1", &[text]);
}

#[test]
fn every_column_of_a_series_of_ranks_is_kept() {
    let ids = "Voter,Rank 1,Rank 2\n1,1,2\n2,1,3\n3,1,4\n4,1,2\n5,1,3";
    assert_reads("seats=1", "5 ranked 1=10 2=2 3=2 4=1", &[ids]);
    let names = "Rank 1,Rank 2\nPool,Gym\nPark,Gym\nZoo,Gym\nPond,Gym";
    assert_reads("seats=1", "4 ranked Pool=2 Gym=4 Park=2 Zoo=2 Pond=2", &[names]);
}

#[test]
fn a_grid_without_a_header_has_its_letters_for_projects() {
    let text = "x,,x\nx,x,\n,x,x\nx,,";
    assert_eq!(asked(text, "seats=1"), Some(Question::Reading));
    assert_reads("seats=1|header=0", "4 approval A=3 B=2 C=2", &[text]);
}

#[test]
fn names_with_commas_are_joined_only_when_a_person_says_so() {
    let text = "Time,Who?\n10:01,\"Finch, Arlo\"\n10:02,\"Marsh, Bea, Finch, Arlo\"\n10:03,\"Finch, Arlo, Reed, Cato\"";
    assert_eq!(asked(text, "seats=1"), Some(Question::Names));
    assert_reads(
        "seats=1|assume=joined-names",
        "3 approval Finch, Arlo=3 Marsh, Bea=1 Reed, Cato=1",
        &[text],
    );
}

#[test]
fn a_column_that_is_taken_out_no_longer_holds_up_the_reading() {
    let text = "Voter,A,B,Lunch\n1,x,,Yes\n2,x,x,Yes\n3,,x,No\n4,x,,Yes";
    assert_eq!(asked(text, "seats=1"), Some(Question::Reading));
    assert_eq!(without(&["Lunch"], text, "seats=1"), "4 approval A=3 B=2");
}

#[test]
fn a_price_in_a_label_is_its_cost() {
    let text = "Time,Pick\n10:01,\"Pool - £12,000, Voucher - £10\"\n10:02,\"Voucher - £20, Pool - £12,000\"";
    assert_eq!(costs(&draft(text, "budget=20000")), "12000 10 20");
}

#[test]
fn a_letter_is_no_vote() {
    let letter = "Dear parents,\nThe vote on our school's budget is next week, and we hope, as ever, that you will take part.\n\
                  Dear parents, please bring a pen, and arrive by eight.\nKind regards,\nThe head";
    for text in [letter, &letter.replace('\n', "\n\n")] {
        let examined = look(text, "seats=1");
        assert_eq!((&*examined.opened.unwrap_err().message.id, examined.preview), ("file-prose", None));
    }
}

#[test]
fn one_ballot_is_read_back_in_words() {
    let read_back = |text, flags| look(text, flags).opened.unwrap().reading.unwrap().to_string();
    assert_eq!(
        read_back("Voter,Pool,Garden\n1,2nd,1st", "seats=1"),
        "The choices are Pool, Garden. Row 2 put Garden first, then Pool."
    );
    assert_eq!(
        read_back(TWO_QUESTIONS, "seats=1|question=chair"),
        "The vote is “Who should chair?”. The choices are Ann, Bo. Row 2 ticked Ann."
    );
}

#[test]
fn a_pasted_column_gives_each_project_its_own_cost() {
    let preview = look("1: A, B, C", "").preview.unwrap();
    assert_eq!(
        preview.pasted_costs(1, "600\r\n500\r\n").unwrap(),
        [("B", Some(600.into())), ("C", Some(500.into()))]
    );
    assert_eq!(preview.pasted_costs(2, "600\n500").unwrap_err().id, "paste-too-long");
}

#[test]
fn a_project_that_is_named_like_a_question_stays_a_project() {
    let header = "Voter,Privacy screens,Electric bikes,First aid,Big - First aid";
    let expected = "2 approval Privacy screens=1 Electric bikes=2 First aid=1 Big - First aid=1";
    assert_reads("seats=1", expected, &[&format!("{header}\n1,x,x,,x\n2,,x,x,")]);
    assert_reads(
        "seats=1|answers=Good=1,Bad=0",
        expected,
        &[&format!("{header}\n1,Good,Good,Bad,Good\n2,Bad,Good,Good,Bad")],
    );
}

#[test]
fn a_question_about_the_voter_is_not_asked_about() {
    let rows = "\n10:01,Red,\"Ann, Bo\"\n10:02,Blue,Ann\n10:03,Red,Bo\n10:04,Blue,Ann";
    for header in [
        "Time,Team,Which do you like?",
        "Time,How did you hear of this?,Your picks",
        "Time,Which class are you in?,Q2",
    ] {
        assert_reads("seats=1", "4 approval Ann=3 Bo=2", &[&format!("{header}{rows}")]);
    }
}

#[test]
fn hand_made_sheets_give_the_same_ticks() {
    let texts = [
        "voter,project,answer\n1,A,yes\n1,B,no\n2,A,yes\n2,B,yes\n3,A,no\n3,B,yes\n4,A,yes\n4,B,no",
        "Ann: A\nBo: A, B\nCy: B\nDee: A",
        "1. A\n2. A, B\n3. B\n4. A",
        "Name,A,B\nClass 5a,,\nAnn,x,\nBo,x,x\nSubtotal 5a,2,1\nCy,,x\nDee,x,\nCount,3,2\nRank,1,2\nCounted by the clerk,,",
        "Anzahl Stimmzettel,A,B\n2,x,\n1,x,x\n1,,x",
        "id,user_id,project,created_at\n1,7,A,10:01\n2,8,A,10:02\n3,8,B,10:02\n4,9,B,10:03\n5,6,A,10:04",
    ];
    assert_reads("seats=1", "4 approval A=3 B=2", &texts);
    let subtotals = "A,B\nx,\nx,x\n,x\nx,\n3,2\nx,\nx,\nx,x\n,x\n3,2\n6,4";
    assert_reads("seats=1", "8 approval A=6 B=4", &[subtotals]);
    assert_reads("seats=1", "2 score B=4 A=5", &["Voter,3 points,2 points,1 point\n1,A,,B\n2,B,A,"]);
}

#[test]
fn hand_made_sheets_that_could_mean_another_vote_are_not_counted() {
    for (text, cause) in [
        ("Voter,A,B\n1,✓,x\n2,x,✓", "answers-needed"),
        ("Project,Ann,Bo,Cy\nPool,x,,x\nPark,,x,\nGym,x,x,", "projects-down-the-side"),
        ("Project,Votes\nPool,12\nPark,7\nGym,9", "projects-down-the-side"),
        (
            "Time,\"Grade (1 = best, 6 = worst) [A]\",\"Grade (1 = best, 6 = worst) [B]\"\n10:01,2,6\n10:02,3,5",
            "numbers-ambiguous",
        ),
        ("Id,Ann(1),Bo(1),Ann(2),Bo(2)\n1,1,0,0,1\n2,0,1,1,0", "doubt-variants"),
        ("1: A\n2: B\n3: A\n4: A\n5: B\n6: A\n7: A\n8: B\n9: A", "counts-like-numbering"),
    ] {
        assert_eq!(refusal(text, "seats=1").message.id, cause, "{text}");
    }
}
