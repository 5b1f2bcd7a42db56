//! A value is stored as it is typed, a slip leaves none, and what destroys data can be undone, after a reload too.

use super::*;
use crate::Line;
use model::election::{BallotKind, Draft};

const COST: Cell = Cell::Cost(ProjectIndex::new(0));

pub(super) fn editing(example: &str) -> Browser {
    let mut browser = Browser::at(&format!("#/example/{example}"), None);
    after(&mut browser, |browser| browser.click("#/election"));
    browser
}

pub(super) fn send(browser: &mut Browser, actions: impl IntoIterator<Item = Action>) {
    actions.into_iter().for_each(|action| after(browser, |browser| browser.send(action)));
}

pub(super) fn edit(browser: &mut Browser, edits: impl IntoIterator<Item = Edit>) {
    send(browser, edits.into_iter().map(Action::Edit).chain([Action::FinishTyping]));
}

fn keys(cell: Cell, texts: &[&str]) -> Vec<Action> {
    texts.iter().map(|&text| Action::Edit(Edit::Type(cell, text.into()))).collect()
}

pub(super) fn rows(draft: &Draft) -> Vec<String> {
    let cells = |row| {
        (0..).map_while(move |column| Line::Row(row).cell(column, draft, false)).map(|cell| cell.text(draft))
    };
    (0..draft.rows.len()).map(|row| Vec::from_iter(cells(row)).join(",")).collect()
}

#[test]
fn the_keys_before_a_slip_make_no_value() {
    for texts in [&["60", "6", ""][..], &["6", "6o", "6o0"], &["1", "1.", "1.2", "1.20", "1.200"]] {
        let mut browser = editing("points");
        let before = browser.view().draft;
        send(&mut browser, keys(COST, texts));
        let stored = Vec::from_iter(browser.stored().map(|(_, vote)| Draft::clone(vote.draft())));
        assert_eq!((browser.view().draft, stored), (before.clone(), vec![before.clone()]));
        send(&mut browser, [Action::FinishTyping, Action::CancelTyping]);
        assert_eq!((browser.view().draft, browser.tab.session.can_undo()), (before, false));
    }
}

#[test]
fn a_number_is_stored_as_it_is_typed() {
    let mut browser = editing("points");
    send(&mut browser, keys(COST, &["7", "75"]));
    assert_eq!((browser.stored().count(), browser.tab.has_unsaved_changes()), (1, false));
    send(&mut browser, [Action::New]);
    assert_eq!(Vec::from_iter(browser.stored().map(|(_, vote)| COST.text(vote.draft()))), ["75"]);
}

#[test]
fn points_and_costs_come_back_after_a_reload() {
    let mut browser = editing("points");
    let before = browser.view().draft;
    edit(&mut browser, [Edit::Kind(BallotKind::Approval), Edit::Seats(true), Edit::Kind(BallotKind::Ranked)]);
    after(&mut browser, Browser::reload);
    edit(&mut browser, [Edit::Seats(false), Edit::Kind(BallotKind::Score)]);
    assert_eq!(browser.view().draft, before);
}

#[test]
fn a_ballot_that_was_changed_as_a_ranking_keeps_the_change() {
    let mut browser = editing("points");
    let before = rows(&browser.view().draft);
    let first = Cell::Choice { row: 1, project: ProjectIndex::new(0) };
    edit(
        &mut browser,
        [Edit::Kind(BallotKind::Ranked), Edit::Type(first, "4".into()), Edit::Remove(Line::Row(0))],
    );
    edit(&mut browser, [Edit::Kind(BallotKind::Approval), Edit::Kind(BallotKind::Score)]);
    let now = rows(&browser.view().draft);
    assert_eq!(
        (
            &now[1..],
            Cell::Choice { row: 0, project: ProjectIndex::new(0) }.text(&browser.view().draft).as_str()
        ),
        (&before[2..], "1")
    );
}

#[test]
fn undo_outlives_a_reload_and_leaves_the_rules() {
    let mut browser = editing("points");
    let before = browser.view().draft;
    edit(&mut browser, [Edit::Remove(Line::Row(0)), Edit::Remove(Line::Project(1))]);
    send(&mut browser, [greedy(), Action::Undo]);
    after(&mut browser, Browser::reload);
    assert!(browser.tab.session.can_redo());
    send(&mut browser, [Action::Undo]);
    assert_eq!((browser.view().draft, browser.view().options.rule), (before, Rule::Greedy));
}

#[test]
fn a_pasted_block_is_placed_by_its_width() {
    let pasted = |text: &str| {
        let mut browser = Browser::at("#/election", None);
        edit(
            &mut browser,
            [
                Edit::AddProject,
                Edit::AddProject,
                Edit::AddProject,
                Edit::AddRow,
                Edit::Paste(Cell::Voters(0), text.into()),
            ],
        );
        (rows(&browser.view().draft).join(" "), browser.tab.session.refused.is_some())
    };
    assert_eq!(pasted("1\t0\t1\n0\t1\t0\n\t\t\n\n"), ("1,1,,1 1,,1,".into(), false));
    assert_eq!(pasted("4\t1\t0\t1\n2\t0\t1\t0"), ("4,1,,1 2,,1,".into(), false));
    assert_eq!(pasted("1\tx\t\t\n2\tx\t\t\n3\t\tx\t\n4\t\t\tx"), ("1,1,, 1,1,, 1,,1, 1,,,1".into(), false));
    assert_eq!(pasted("1\t0\n0\t1"), ("1,,,".into(), true));
}

#[test]
fn a_new_project_has_no_cost_until_one_is_typed() {
    let mut browser = editing("points");
    let cost = Cell::Cost(ProjectIndex::new(browser.view().draft.projects.len()));
    edit(&mut browser, [Edit::AddProject]);
    assert_eq!(
        (cost.text(&browser.view().draft), browser.tab.session.lack().unwrap().id),
        (String::new(), "costs-missing".into())
    );
    edit(&mut browser, [Edit::Type(cost, "0".into())]);
    assert_eq!(browser.tab.session.state(), "counted");
}

#[test]
fn a_pasted_list_in_another_order_leaves_each_project_its_votes() {
    let mut browser = editing("points");
    let before = rows(&browser.view().draft);
    edit(
        &mut browser,
        [Edit::Paste(Cell::Name(ProjectIndex::new(0)), "Stage\t151\nPond\t9\nGarden\t111".into())],
    );
    let draft = browser.view().draft;
    let projects = Vec::from_iter(
        draft.projects.iter().map(|project| format!("{} {}", project.name, project.cost.written())),
    );
    assert_eq!(projects, ["Garden 111", "Library 190", "Stage 151", "Bike racks 170", "Pond 9"]);
    assert_eq!(rows(&draft), Vec::from_iter(before.iter().map(|row| format!("{row},"))));
}

#[test]
fn the_change_of_winners_is_told_against_the_result_before_the_first_key() {
    let mut browser = editing("points");
    send(&mut browser, keys(Cell::Budget, &["6", "60", "600"]));
    assert_eq!(browser.tab.session.change, Some(Default::default()));
}
