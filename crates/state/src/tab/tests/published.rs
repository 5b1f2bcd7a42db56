//! A published vote opens from what the build counted, and fetches its ballots only when it must.

use std::sync::Arc;

use super::*;
use explain::narration::CountedVote;
use publish::prebuilt::Outline;

const BALLOTS: &str = "elections/pots.zip";

fn downloads_of_ballots(browser: &Browser) -> usize {
    browser.fetched.iter().filter(|url| *url == BALLOTS).count()
}

fn result(browser: &Browser) -> CountedVote {
    CountedVote::clone(browser.tab.session.result.as_ref().unwrap())
}

fn refusal(browser: &Browser) -> Option<&str> {
    browser.tab.session.refused.as_ref().map(|it| &*it.refusal.message.id)
}

#[test]
fn results_receipts_project_pages_and_the_stage_need_no_ballots_and_no_worker() {
    let mut browser = Browser::at("#/city/pots.zip", None);
    for hash in ["#/district/North", "#/my-vote/1", "#/pot/2/project/1", "#/pot/3/count", "#/city/town/count"]
    {
        browser.visit(hash);
        assert_eq!(browser.tab.session.state(), "counted", "{hash}");
        assert!(browser.tab.session.counted().is_none_or(|counted| !counted.is_abridged()), "{hash}");
    }
    assert!(browser.jobs == 0 && browser.fetched.iter().all(|url| url.starts_with("elections/counts/")));
}

#[test]
fn other_rules_and_screens_that_count_fetch_the_ballots_once() {
    for hash in ["#/what-if", "#/compare", "#/report", "#/election", "#/website", "#/merged/results"] {
        let mut browser = Browser::at("#/city/pots.zip", None);
        browser.visit(hash);
        browser.act(greedy());
        assert_eq!((downloads_of_ballots(&browser), browser.tab.session.state()), (1, "counted"), "{hash}");
    }
    let mut browser = Browser::at("#/city/pots.zip", None);
    browser.send(Action::SetRules(Preset::Bare.applied_to(&Settings::default())));
    browser.act(greedy());
    assert_eq!((downloads_of_ballots(&browser), result(&browser).overview().rule), (1, Rule::Greedy));
}

#[test]
fn a_vote_without_its_ballots_is_never_edited_or_saved() {
    let mut browser = Browser::at("#/city/town", None);
    browser.is_offline = true;
    browser.visit("#/election");
    assert_eq!(refusal(&browser), Some("published-failed"));
    browser.edit([typed(Cell::Budget, "1")]);
    assert!(!browser.tab.session.document.is_edited && browser.stored().count() == 0);
    assert!(browser.tab.session.export(protocol::ExportFormat::Pb, Default::default()).is_none());

    browser.is_offline = false;
    browser.act(Action::FetchBallots);
    assert!(browser.draft().voters() > 0 && refusal(&browser).is_none());
}

#[test]
fn a_recount_says_whether_it_agrees() {
    for hash in ["#/city/pots.zip", "#/city/pots.zip/pot/2/results", "#/city/town"] {
        let mut browser = Browser::at(hash, None);
        browser.act(Action::RecountPublished);
        assert_eq!(browser.tab.session.recount_agrees(), Some(true), "{hash}");
        browser.act(greedy());
        assert_eq!(browser.tab.session.recount_agrees(), None);
    }

    let mut browser = Browser::at("#/city/pots.zip/pot/2/results", None);
    browser.act(Action::RecountPublished);
    browser.visit("#/pot/1/results");
    assert_eq!(browser.tab.session.recount_agrees(), None, "another pot was not compared");
    let mut browser = Browser::at("#/city/town", None);
    browser.act(Action::RecountPublished);
    browser.edit([typed(Cell::Budget, "1")]);
    assert_eq!(browser.tab.session.recount_agrees(), None, "an edited vote is not the published one");

    // A build that counted wrongly, and sealed that.
    let mut browser = Browser::at("#/examples", None);
    let mut outline = Outline::of(Example::Points.file()).unwrap().0;
    Arc::make_mut(&mut Arc::make_mut(&mut outline.counted).pots[0]).overview.counted.winners += 1;
    let (path, bytes) = outline.to_file("town.pb", &browser.tab.site.stamp);
    browser.replaced.insert(path, bytes.into());
    browser.visit("#/city/town");
    browser.act(Action::RecountPublished);
    assert_eq!(browser.tab.session.recount_agrees(), Some(false));
}

#[test]
fn ballots_that_are_not_the_published_ones_leave_no_result() {
    let mut browser = Browser::at("#/city/town", None);
    browser.replaced.insert("elections/town.pb".to_owned(), Example::Ranked.file().into());
    for action in [Action::RecountPublished, Action::Recount] {
        browser.act(action);
        assert!(refusal(&browser) == Some("published-differs") && browser.tab.session.result.is_none());
    }
}

#[test]
fn the_stage_opens_on_the_reader_s_district() {
    for (hash, pot) in [("district/South", 2), ("district/North", 1), ("my-vote/1,4", 1)] {
        let mut browser = Browser::at(&format!("#/city/pots.zip/{hash}"), None);
        browser.visit("#/count");
        assert_eq!(browser.tab.session.scope, crate::Scope::Pot(model::vote::PotIndex::new(pot)), "{hash}");
    }
}

#[test]
fn in_the_place_of_a_stale_or_damaged_count_the_ballots_are_counted() {
    let sound = Browser::at("#/city/pots.zip/pot/2/count", None);
    let stale = Outline::of(Example::Ranked.file()).unwrap().0.to_file("pots.zip", "older").1;
    for (url, bytes) in
        [(&sound.fetched[0], stale), (&sound.fetched[0], Vec::new()), (&sound.fetched[1], vec![3, 0])]
    {
        let mut browser = Browser::at("#/examples", None);
        browser.replaced.insert(url.clone(), bytes.into());
        browser.visit("#/city/pots.zip/pot/2/count");
        assert!(downloads_of_ballots(&browser) == 1 && result(&browser) == result(&sound), "{url}");
    }
}
