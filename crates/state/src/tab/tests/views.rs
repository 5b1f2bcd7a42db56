//! Seats and the other kinds of ballot are views. What was typed under one outlives whatever is done under another.

use super::*;
use crate::History;
use model::election::BallotKind::{Approval, Ranked, Score};
use model::election::Regulation;

fn ballots(browser: &Browser) -> String {
    rows(browser.draft()).join(" ")
}

fn with_points() -> Browser {
    let mut browser = Browser::at("#/election", None);
    browser.edit([typed(Cell::Budget, "100"), Edit::Kind(Score)]);
    browser.edit([Edit::Paste(name(0), "Park\t60\nPool\t50\nBooks\t40".into())]);
    browser.edit([Edit::Paste(choice(0, 0), "10\t1\t12\n4\t5\t8\n4\t5\t8".into())]);
    browser
}

#[test]
fn a_project_deleted_under_rankings_leaves_the_other_points() {
    let mut browser = with_points();
    browser.edit([Edit::Kind(Ranked), Edit::Remove(Line::Project(2)), Edit::Kind(Score)]);
    assert_eq!(ballots(&browser), "1,10,1 1,4,5 1,4,5");
}

#[test]
fn ballots_added_and_pasted_under_ticks_leave_the_points() {
    let mut browser = with_points();
    let paste = Edit::Paste(Cell::Voters(3), "x\t\tx\n\tx\t".into());
    browser.edit([Edit::Kind(Approval), Edit::AddRow, paste, Edit::AddRow, Edit::Kind(Score)]);
    assert_eq!(ballots(&browser), "1,10,1,12 1,4,5,8 1,4,5,8 1,1,,1 1,,1, 1,,,");
}

#[test]
fn a_changed_tick_leaves_the_other_points_and_its_own_come_back() {
    let mut browser = with_points();
    browser.edit([Edit::Kind(Approval), typed(choice(0, 1), ""), typed(choice(1, 2), "")]);
    browser.reopen();
    browser.edit([typed(choice(1, 2), "x"), Edit::Kind(Score)]);
    assert_eq!(ballots(&browser), "1,10,,12 1,4,5,8 1,4,5,8");
}

#[test]
fn a_project_ranked_last_or_unranked_leaves_the_other_points() {
    let mut browser = with_points();
    browser.edit([Edit::AddProject, Edit::Kind(Ranked), typed(choice(0, 3), "4")]);
    browser.edit([typed(choice(1, 2), ""), Edit::Kind(Score)]);
    assert_eq!(ballots(&browser), "1,10,1,12,1 1,4,5,, 1,4,5,8,");
}

#[test]
fn points_that_follow_from_ranks_stay_as_shown_while_they_are_edited() {
    let mut browser = with_points();
    browser.edit([Edit::Kind(Ranked), typed(choice(1, 0), "1"), typed(choice(1, 2), "3")]);
    browser.edit([Edit::Kind(Score), Edit::Remove(Line::Project(0))]);
    assert_eq!(ballots(&browser), "1,1,12 1,2,1 1,5,8");
}

#[test]
fn a_new_project_takes_nothing_from_a_deleted_one() {
    let mut browser = with_points();
    let regulation = Regulation { exclusive: vec![vec!["A".into(), "C".into()]], ..Regulation::default() };
    browser.act_in_turn([Action::SetRules(Settings { regulation, ..Settings::default() })]);
    browser.edit([Edit::Seats(true), Edit::Remove(Line::Project(2)), Edit::AddProject]);
    browser.edit([Edit::Duplicate(Line::Project(0)), Edit::Seats(false)]);
    let draft = browser.view().draft;
    assert_eq!([0, 1, 2, 3].map(|project| cost(project).text(&draft)), ["60", "60", "50", ""]);
    assert!(draft.projects.iter().all(|project| project.id != "C"), "the rules still name C");
}

#[test]
fn the_number_of_seats_and_the_budget_are_both_kept() {
    let mut browser = with_points();
    browser.edit([Edit::Seats(true), typed(Cell::Budget, "3"), Edit::Seats(false)]);
    assert_eq!(budget(&browser), "100");
    browser.reopen();
    browser.edit([Edit::Seats(true)]);
    assert_eq!(budget(&browser), "3");
}

#[test]
fn a_number_with_the_cursor_still_in_it_outlives_the_page() {
    let mut browser = editing("points");
    browser.act_in_turn(["7", "75"].map(|text| Action::Edit(typed(cost(0), text))));
    browser.reopen();
    assert_eq!(cost(0).text(browser.draft()), "75");
}

#[test]
fn pasted_ballots_numbered_from_five_are_one_voter_each() {
    let mut browser = with_points();
    let block = "5\t1\t2\t3\n6\t1\t2\t3\n7\t1\t2\t3\n8\t1\t2\t3";
    browser.edit([Edit::AddRow, Edit::Paste(Cell::Voters(3), block.into())]);
    assert_eq!(browser.view().draft.voters(), 7);
}

/// Each sample is of [`with_points`], turned to seats, rankings and ticks, with its last ballot then deleted.
#[test]
fn what_each_stored_format_holds_out_of_view_comes_back() {
    let sample = |name: &str| std::fs::read(format!("../../tests/data/saved/{name}")).unwrap();
    let vote = formats::read(&sample("history.election.json"), &Default::default()).unwrap().vote;
    for name in ["history-1.bin", "history-2.bin"] {
        for (undoes, expected) in [(0, "1,10,1,12 1,4,5,8"), (2, "1,10,1,12 1,4,5,8 1,4,5,8")] {
            let mut document = Document::new(vote.clone(), String::new(), String::new());
            document.history = History::unpacked(&sample(name), &vote, 1).into();
            let mut browser = Browser::at("#/election", None);
            browser.tab.session.open(document, true);
            browser.act_in_turn(vec![Action::Undo; undoes]);
            browser.edit([Edit::Kind(Score), Edit::Seats(false)]);
            let amounts = [Cell::Budget, cost(0), cost(2)].map(|cell| cell.text(browser.draft()));
            assert_eq!((&*ballots(&browser), &*amounts.join(" ")), (expected, "100 60 40"), "{name}");
        }
    }
}

#[test]
fn a_new_order_is_told_of_and_the_points_come_back_with_the_old_one() {
    let mut browser = with_points();
    let notes = |browser: &Browser| Vec::from_iter(browser.tab.session.notes.iter().map(|it| it.id.clone()));
    browser.edit([Edit::Kind(Ranked), typed(choice(0, 2), "4")]);
    assert_eq!(notes(&browser), ["note-reordered"]);
    browser.edit([Edit::Kind(Score)]);
    assert_eq!(notes(&browser), ["note-kind", "note-reordered"]);
    assert_eq!(ballots(&browser), "1,3,2,1 1,4,5,8 1,4,5,8");
    browser.edit([Edit::Kind(Ranked), typed(choice(0, 2), "1"), Edit::Kind(Score)]);
    assert_eq!(ballots(&browser), "1,10,1,12 1,4,5,8 1,4,5,8");
}
