//! A value is stored as it is typed, a slip leaves none, and what destroys data can be undone, after a reload too.

use itertools::Itertools;

use super::*;
use model::election::{BallotKind, Draft};

const COST: Cell = cost(0);

fn keys(cell: Cell, texts: &[&str]) -> Vec<Action> {
    texts.iter().map(|&text| Action::Edit(typed(cell, text))).collect()
}

#[test]
fn the_keys_before_a_slip_make_no_value() {
    for texts in [&["60", "6", ""][..], &["6", "6o", "6o0"], &["1", "1.", "1.2", "1.20", "1.200"]] {
        let mut browser = editing("points");
        let before = browser.view().draft;
        browser.act_in_turn(keys(COST, texts));
        let stored = Vec::from_iter(browser.stored().map(|(_, vote)| Draft::clone(vote.draft())));
        assert_eq!((browser.view().draft, stored), (before.clone(), vec![before.clone()]));
        browser.act_in_turn([Action::FinishTyping, Action::CancelTyping]);
        assert_eq!((browser.view().draft, browser.tab.session.can_undo()), (before, false));
    }
}

#[test]
fn a_number_is_stored_as_it_is_typed() {
    let mut browser = editing("points");
    browser.act_in_turn(keys(COST, &["7", "75"]));
    assert_eq!((browser.stored().count(), browser.tab.has_unsaved_changes()), (1, false));
    browser.act_in_turn([Action::New]);
    assert_eq!(Vec::from_iter(browser.stored().map(|(_, vote)| COST.text(vote.draft()))), ["75"]);
}

#[test]
fn points_and_costs_come_back_after_a_reload() {
    let mut browser = editing("points");
    let before = browser.view().draft;
    browser.edit([Edit::Kind(BallotKind::Approval), Edit::Seats(true), Edit::Kind(BallotKind::Ranked)]);
    browser.reopen();
    browser.edit([Edit::Seats(false), Edit::Kind(BallotKind::Score)]);
    assert_eq!(browser.view().draft, before);
}

#[test]
fn a_ballot_that_was_changed_as_a_ranking_keeps_the_change() {
    let mut browser = editing("points");
    let before = rows(browser.draft());
    let first = choice(1, 0);
    browser.edit([Edit::Kind(BallotKind::Ranked), typed(first, "4"), Edit::Remove(Line::Row(0))]);
    browser.edit([Edit::Kind(BallotKind::Approval), Edit::Kind(BallotKind::Score)]);
    let now = rows(browser.draft());
    assert_eq!((&now[1..], &*choice(0, 0).text(browser.draft())), (&before[2..], "1"));
}

#[test]
fn undo_outlives_a_reload_and_leaves_the_rules() {
    let mut browser = editing("points");
    let before = browser.view().draft;
    browser.edit([Edit::Remove(Line::Row(0)), Edit::Remove(Line::Project(1))]);
    browser.act_in_turn([greedy(), Action::Undo]);
    browser.reopen();
    assert!(browser.tab.session.can_redo());
    browser.act_in_turn([Action::Undo]);
    assert_eq!((browser.view().draft, browser.view().options.rule), (before, Rule::Greedy));
}

#[test]
fn a_pasted_block_is_placed_by_its_width() {
    let pasted = |text: &str| {
        let mut browser = Browser::at("#/election", None);
        browser.edit(vec![Edit::AddProject; 3]);
        browser.edit([Edit::AddRow, Edit::Paste(Cell::Voters(0), text.into())]);
        (rows(browser.draft()).join(" "), browser.tab.session.refused.is_some())
    };
    assert_eq!(pasted("1\t0\t1\n0\t1\t0\n\t\t\n\n"), ("1,1,,1 1,,1,".into(), false));
    assert_eq!(pasted("4\t1\t0\t1\n2\t0\t1\t0"), ("4,1,,1 2,,1,".into(), false));
    assert_eq!(pasted("1\tx\t\t\n2\tx\t\t\n3\t\tx\t\n4\t\t\tx"), ("1,1,, 1,1,, 1,,1, 1,,,1".into(), false));
    assert_eq!(pasted("1\t0\n0\t1"), ("1,,,".into(), true));
}

#[test]
fn a_new_project_has_no_cost_until_one_is_typed() {
    let mut browser = editing("points");
    let cost = cost(browser.draft().projects.len());
    browser.edit([Edit::AddProject]);
    assert_eq!(cost.text(browser.draft()), "");
    assert_eq!(browser.tab.session.lack().unwrap().id, "costs-missing");
    browser.edit([typed(cost, "0")]);
    assert_eq!(browser.tab.session.state(), "counted");
}

#[test]
fn a_pasted_list_in_another_order_leaves_each_project_its_votes() {
    let mut browser = editing("points");
    let before = rows(browser.draft());
    browser.edit([Edit::Paste(name(0), "Stage\t151\nPond\t9\nGarden\t111".into())]);
    let draft = browser.draft();
    let projects = draft.projects.iter().map(|it| format!("{} {}", it.name, it.cost.written())).collect_vec();
    assert_eq!(projects, ["Garden 111", "Library 190", "Stage 151", "Bike racks 170", "Pond 9"]);
    assert_eq!(rows(draft), Vec::from_iter(before.iter().map(|row| format!("{row},"))));
}

#[test]
fn the_change_of_winners_is_told_against_the_result_before_the_first_key() {
    let mut browser = editing("points");
    browser.act_in_turn(keys(Cell::Budget, &["6", "60", "600"]));
    assert_eq!(browser.tab.session.change, Some(Default::default()));
}
