use super::*;
use crate::editor::shorthand::*;
use crate::{Cell, Edit, Line};
use formats::examples::Example;
use model::election::{Preset, ProjectIndex, Rule, Settings};

mod browser;
mod editing;
mod pots;
mod published;
mod random_actions;
mod views;

use browser::{Browser, OTHER_SITE};

fn editing(example: &str) -> Browser {
    let mut browser = Browser::at(&format!("#/example/{example}"), None);
    browser.visit("#/election");
    browser
}

fn greedy() -> Action {
    Action::SetRules(Preset::Greedy.applied_to(&Settings::default()))
}

fn budget(browser: &Browser) -> String {
    Cell::Budget.text(browser.draft())
}

#[test]
fn a_reload_keeps_the_rules_chosen_on_an_example() {
    let mut browser = Browser::at("#/example/example-1", None);
    browser.act(greedy());
    browser.reopen();
    assert_eq!((browser.view().options.rule, browser.stored().count()), (Rule::Greedy, 0));
}

#[test]
fn back_keeps_the_edits_to_an_example_and_a_file_that_took_its_place() {
    let mut browser = editing("example-1");
    browser.act(Action::Edit(typed(Cell::Budget, "400")));
    browser.traverse(-1);
    browser.settle();
    assert_eq!((browser.tab.screen, budget(&browser).as_str()), (Screen::Count, "400"));

    browser.chosen = vec![("vote.pb".into(), Example::Committee.file().into())];
    browser.act(Input::ChooseFiles);
    browser.traverse(1);
    browser.settle();
    assert_eq!((browser.tab.screen, budget(&browser).as_str()), (Screen::Election, "3"));
}

#[test]
fn two_edited_copies_of_one_example_are_both_stored() {
    let mut browser = Browser::at("#/examples", None);
    for budget in ["400", "200"] {
        browser.visit("#/example/example-1");
        browser.edit([typed(Cell::Budget, budget)]);
    }
    let stored = Vec::from_iter(browser.stored().map(|(_, vote)| Cell::Budget.text(vote.draft())));
    assert_eq!(stored, ["400", "200"]);
}

#[test]
fn back_from_a_changed_copy_leads_to_the_real_election_and_the_changes() {
    let mut browser = Browser::at("#/city/town/what-if", None);
    let scenario = Scenario { budget: Some(7.into()), ..Scenario::default() };
    browser.send(Input::SetScenario(scenario.clone()));
    let real = browser.view();
    let vote = scenario.applied_under(&real.draft, &Default::default()).into();
    browser.act(Input::Create { vote, digest: String::new(), screen: Some(Screen::Count) });
    assert_eq!((browser.location().hash.as_str(), budget(&browser).as_str()), ("#/count?mine=0", "7"));
    browser.traverse(-1);
    browser.settle();
    assert_eq!((browser.location().hash.as_str(), browser.view()), ("#/city/town/what-if?budget=7", real));
}

#[test]
fn an_address_names_a_fetched_election_with_any_other_rules() {
    for (hash, election) in [("#/city/town/results", None), ("#/results", Some(OTHER_SITE))] {
        let mut browser = Browser::at(hash, election);
        let named = browser.location().clone();
        assert_eq!((named.hash.as_str(), named.election.as_deref()), (hash, election));
        browser.act(greedy());
        let changed = browser.location().hash.clone();
        assert!(changed.starts_with(&format!("{hash}?rule=greedy")) && changed.len() < 100, "{changed}");
        assert_eq!(Browser::at(&changed, election).view(), browser.view());
        browser.reopen();
        assert_eq!(browser.view().options.rule, Rule::Greedy);
        browser.act(Action::SetRules(Settings::default()));
        assert_eq!(*browser.location(), named);
    }
}

#[test]
fn an_address_that_cannot_show_its_election_says_so_and_shows_no_other() {
    for hash in
        ["#/count/3?mine=7", "#/results?mine", "#/count?example=none", "#/city/town/count?rule=unknown"]
    {
        let mut browser = Browser::at(hash, None);
        assert!(browser.tab.lacks_named_election() && browser.location().hash == hash, "{hash}");
        browser.visit("#/example/points");
        assert_eq!(
            (browser.tab.session.state(), &*browser.location().hash),
            ("counted", "#/count?example=points")
        );
        browser.visit(hash);
        assert!(browser.tab.lacks_named_election(), "{hash} over an open election");
    }
    let is_guessed = |hash| Browser::at(hash, None).tab.is_guessed;
    assert_eq!(
        ["#/count/3", "#/count/3?fbclid=1", "#/count/3?example=points"].map(is_guessed),
        [true, true, false]
    );
}

/// People keep these addresses, so their endings must stay readable.
#[test]
fn an_address_s_ending_gives_the_example_its_rules_and_the_changes() {
    let ending = "example=points&raise=none&budget=90&cost=1:20&more=2:3&without=3&try-rule=greedy";
    let browser = Browser::at(&format!("#/what-if?{ending}&fbclid=x"), None);
    assert_eq!(browser.location().hash, format!("#/what-if?{ending}"));
    let (view, first) = (browser.view(), ProjectIndex::new(0));
    assert_eq!((view.options.raise, view.scenario.costs[&first]), (model::election::Raise::None, 20.into()));
}

#[test]
fn a_link_from_side_by_side_opens_on_it() {
    let mut browser = Browser::at("#/side-by-side/greedy,phragmen?example=points", None);
    browser.act(Action::Edit(Edit::Type(Cell::Title, "Ours".into())));
    let link = formats::link::write(&browser.tab.session.document.vote, Default::default()).unwrap();
    let other = Browser::at(&(link + &browser.tab.link_ending()), None);
    assert_eq!((other.tab.screen, &*other.tab.detail), (Screen::SideBySide, "greedy,phragmen"));
}

#[test]
fn a_ballot_is_never_remembered() {
    let mut browser = Browser::at("#/city/town/my-vote", None);
    let effects = browser.tab.handle(Input::SetBallot(Choices::new([(ProjectIndex::new(0), 2.into())])));
    assert!(effects.is_empty(), "{effects:?}");
    assert_eq!(browser.tab.receipt_location().unwrap().hash, "#/city/town/my-vote/1=2");
}

#[test]
fn a_ballot_that_does_not_fit_is_refused_and_the_count_goes_on() {
    let browser = Browser::at("#/city/town/my-vote/99", None);
    assert_eq!(browser.tab.session.refused.as_ref().unwrap().refusal.message.id, "link-damaged");
    assert!(browser.tab.session.counted().is_some());
}

#[test]
fn a_failed_download_hides_the_last_election_until_it_is_tried_again() {
    let cause =
        |browser: &Browser| browser.tab.session.refused.as_ref().map(|it| it.refusal.message.id.clone());
    let mut browser = Browser::at("#/city/town/results", None);
    browser.is_offline = true;
    browser.visit("#/city/city/results");
    assert_eq!(cause(&browser).unwrap(), "published-failed");
    assert!(browser.tab.lacks_named_election() && browser.tab.can_retry_fetching());

    browser.is_offline = false;
    browser.act(Input::RetryFetching);
    assert_eq!((browser.location().hash.as_str(), budget(&browser).as_str()), ("#/city/city/results", "3"));
    assert!(!browser.tab.lacks_named_election());

    browser.visit("#/city/missing/my-vote");
    assert!(cause(&browser).unwrap() == "published-missing" && browser.tab.lacks_named_election());
    browser.visit("#/cities");
    assert_eq!(cause(&browser), None);
}
