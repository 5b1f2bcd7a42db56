//! A vote with several pots, from its files to each screen's figures.

use super::browser::Browser;
use crate::editor::shorthand::typed;
use crate::*;
use explain::analysis::groups::{ColumnGroup, Home};
use explain::analysis::{OutcomeKind, Overview, Relation};
use explain::narration::resident;
use explain::narration::{comparison, districts, receipt, results};
use formats::{Question, archive};
use model::election::{Decimal, ProjectIndex, Raise, Settings, Utility};
use model::vote::Join;
use model::vote::PotIndex;
use protocol::{ExportFormat, Query, Update};
use testing::RIVERTON;
use verify::Effort;

fn with_files(files: impl IntoIterator<Item = (&'static str, String)>) -> Browser {
    let mut browser = Browser::at("#/count", None);
    browser.chosen = files.into_iter().map(|(name, text)| (name.into(), text.as_bytes().into())).collect();
    browser.act(Input::ChooseFiles);
    browser
}

fn opened(change: impl Fn(&str) -> String) -> Browser {
    with_files(RIVERTON.map(|(name, text)| (name, change(text))))
}

fn with_pots(text: impl Fn(&str) -> String) -> Browser {
    with_files(["north", "south"].map(|name| (name, text(name))))
}

fn riverton() -> Browser {
    opened(str::to_owned)
}

fn overview(browser: &Browser) -> &Overview {
    browser.tab.session.result.as_ref().unwrap().overview()
}

fn exported(browser: &Browser, format: ExportFormat) -> Vec<u8> {
    browser.tab.session.export(format, Default::default()).unwrap().answer(&mut |_| {}).unwrap().bytes
}

#[test]
fn several_files_open_as_one_vote_that_leads_with_what_happened() {
    let mut browser = riverton();
    assert_eq!((browser.location().hash.as_str(), browser.stored().count()), ("#/results?mine=0", 1));
    browser.reopen();
    let [real, simulated] = &results::verdicts(overview(&browser))[..] else { panic!() };
    assert_eq!(real.text, "4 projects were funded, for €1,200 of the €1,200 budget.");
    assert!(real.note.starts_with("4 of 12 people (33.3%) got nothing"), "{}", real.note);
    assert_eq!(simulated.label, "Simulation: Equal shares, pot by pot");
    assert!(simulated.text.contains("would have been funded") && simulated.note.contains("would have got"));
}

#[test]
fn an_address_names_the_part_in_view() {
    let mut browser = riverton();
    for (asked, shown) in [
        ("#/count", "#/pot/1/count"),
        ("#/pot/3/results", "#/pot/3/results"),
        ("#/project/2", "#/pot/3/project/2"),
        ("#/pot/3/my-vote", "#/my-vote"),
        ("#/merged-by-district/count", "#/merged-by-district/count"),
        ("#/what-if", "#/merged/what-if"),
        ("#/fairness", "#/fairness"),
        ("#/pot/2/side-by-side", "#/pot/2/side-by-side"),
        ("#/merged/compare", "#/merged/compare"),
        ("#/election", "#/pot/1/election"),
        ("#/pot/9/results", "#/results"),
    ] {
        browser.visit(asked);
        assert_eq!(browser.location().hash, format!("{shown}?mine=0"));
    }
    browser.visit("#/example/points");
    browser.visit("#/merged/results");
    assert_eq!(browser.location().hash, "#/results?example=points");
}

#[test]
fn merged_columns_never_mix_districts_and_hold_the_same_money() {
    let mut browser = riverton();
    let [plain, grouped] = ["#/merged/count", "#/merged-by-district/count"].map(|hash| {
        browser.visit(hash);
        browser.tab.session.counted().cloned().unwrap()
    });
    assert_eq!((&plain.transcript, grouped.overview.kind()), (&grouped.transcript, OutcomeKind::Simulated));
    let story = &grouped.explanation.story;
    let voters = |group: &ColumnGroup| story.columns[group.columns.clone()].iter().map(|it| it.voters);
    let sizes = Vec::from_iter(story.groups.iter().map(|group| voters(group).sum::<u32>()));
    let homes = Vec::from_iter(story.groups.iter().map(|group| group.home.clone()));
    let district = |name: &str| Home::District(name.into());
    assert_eq!(homes, [district("North"), district("South"), district("East"), Home::NoDistrict]);
    assert_eq!(sizes, [6, 3, 2, 1]);
    // Only North's voters chose its square.
    let support = &story.support[ProjectIndex::new(3)];
    assert!(support.iter().all(|it| story.groups[0].columns.contains(&it.column)));
    browser.act(Action::Verify(Effort::EveryShare));
    assert!(matches!(browser.tab.session.verdict(), Some(Ok(_))));
}

#[test]
fn each_part_keeps_its_check_while_another_is_in_view() {
    let mut browser = riverton();
    browser.visit("#/merged/report");
    let events = browser.tab.session.act(Action::Verify(Effort::EveryShare));
    let [session::Event::StartCheck(job)] = &events[..] else { panic!("{events:?}") };

    browser.visit("#/results");
    assert_eq!((browser.tab.session.check_progress(), browser.tab.session.verdict()), (None, None));
    browser.act(Action::CancelCheck);
    browser.act(Action::Verify(Effort::Quick));
    let by_pot = browser.tab.session.verdict().cloned().unwrap();
    browser.visit("#/merged-by-district/count");
    assert_eq!(browser.tab.session.check_progress(), Some(0.0));

    browser.visit("#/results");
    let merged = job.request.answer_here();
    browser.act(Action::UpdateCheck(job.job_id, Update::Done(merged.clone())));
    assert_eq!(browser.tab.session.verdict(), Some(&by_pot));
    browser.visit("#/merged/results");
    assert_eq!(browser.tab.session.verdict(), merged.as_ref().ok().filter(|&merged| *merged != by_pot));
    assert!(browser.tab.session.verdict().is_some());

    browser.act(Action::SetRules(Settings { raise: Some(Raise::None), ..Settings::default() }));
    for hash in ["#/merged/results", "#/results"] {
        browser.visit(hash);
        assert_eq!(browser.tab.session.verdict(), None);
    }
}

#[test]
fn one_receipt_covers_all_of_a_persons_pots() {
    let browser = riverton();
    let result = browser.tab.session.vote_result().unwrap();
    let text = receipt::joined(result.receipt(&result.vote.ballot_of("v5").unwrap(), false)).to_text();
    // The stadium's 600 is split over 5 votes, and an equal part is 1,200 over 12 people.
    let find = |phrase| text.find(phrase).unwrap_or_else(|| panic!("no “{phrase}” in {text}"));
    let official = ["1 of your 2 choices was funded", "spending: €120.00", "budget: €100.00"];
    assert!(official.into_iter().chain(["Simulation", "Whole city", "North"]).map(find).is_sorted());
}

#[test]
fn the_comparison_names_every_simulation_as_one() {
    let mut browser = riverton();
    browser.act(Action::Compare);
    let (session, list) = (&browser.tab.session, &browser.tab.session.in_view());
    let (compared, units) = (session.counts.alternatives.as_ref().unwrap(), &overview(&browser).units);
    let table = comparison::measures(compared, units);
    assert_eq!(table.rows[0], ["Official result", "4", "33.3%", "0.4352", "4", "€1,200"]);
    assert!(table.rows.len() == 5 && table.rows[1..].iter().all(|row| row[0].starts_with("Simulation: ")));
    let (shown, _) = comparison::changed_projects(list, compared, units);
    // Its five supporters hold only €300 of the city-wide pot, but €720 once the pots are merged.
    assert_eq!(shown.rows[0][..3], ["Stadium", "Whole city", "€600"]);
    assert_eq!(shown.rows[0][3..], ["funded", "would have lost", "would have won"]);
    assert_eq!(districts::chart(compared, units).unwrap().0.table.rows[0][..3], ["East", "€218.18", "46%"]);
    assert_eq!(districts::map(list, compared).unwrap().1.rows.len(), 4);
}

#[test]
fn the_comparison_leads_with_the_count_that_the_results_show() {
    // By points the cheap project wins and a voter gets nothing. By cost, as in merged pots, the dear one wins.
    let mut browser = with_pots(|name| {
        format!(
            "META\nbudget;100\nvote_type;scoring\nsubunit;{name}\nPROJECTS\nproject_id;cost\n{name}-dear;100\n{name}-cheap;10\n\
             VOTES\nvoter_id;vote;points\n{name}1;{name}-dear,{name}-cheap;2,2\n{name}2;{name}-dear;2\n"
        )
    });
    browser.act(Action::Compare);
    let compared = browser.tab.session.counts.alternatives.clone().unwrap();
    let [shown] = &results::verdicts(overview(&browser))[..] else { panic!() };
    let headline = &comparison::verdicts(&compared)[1];
    assert_eq!((&headline.label, &headline.text), (&shown.label, &shown.note));
    assert_eq!(headline.text, "2 of 4 people (50%) got nothing they voted for.");
    let by_cost = compared.all.iter().find(|it| comparison::name(it) == "Equal shares (by cost), pot by pot");
    assert_eq!(by_cost.unwrap().measured.voters_with_nothing, 0);

    browser.act(Action::SetRules(Settings { utility: Some(Utility::Points), ..Settings::default() }));
    browser.act(Action::Compare);
    let headline = &comparison::verdicts(browser.tab.session.counts.alternatives.as_ref().unwrap())[1];
    assert_eq!(headline.label, results::verdicts(overview(&browser))[0].label);
}

#[test]
fn what_was_funded_in_another_way_is_no_loser_of_an_official_count() {
    let browser = with_pots(|name| {
        format!(
            "META\nbudget;10\nrule;equalshares\nvote_type;approval\nPROJECTS\nproject_id;cost;selected\n{name}a;10;1\n{name}b;7;2\n{name}c;8;0\nVOTES\nvoter_id;vote\n1;{name}a\n"
        )
    });
    let result = browser.tab.session.vote_result().unwrap();
    let narrator = result.counted.narrator(PotIndex::new(1));
    let wins = Vec::from_iter(ProjectIndex::all(3).map(|project| resident::fate(narrator, project).wins));
    assert_eq!(
        (result.counted.overview().kind(), wins),
        (OutcomeKind::Official, [true, true, false].map(Some).into())
    );
}

#[test]
fn an_edit_changes_one_pot_and_its_undo_leaves_the_others() {
    let mut browser = riverton();
    for (pot, budget) in [(2, "301"), (3, "201")] {
        browser.visit(&format!("#/pot/{pot}/election"));
        browser.act(Action::Edit(typed(Cell::Budget, budget)));
    }
    browser.visit("#/pot/2/election");
    browser.act(Action::Undo);
    browser.visit("#/results");
    let (_, stored) = browser.stored().next().unwrap();
    assert_eq!(stored.budget(), Decimal::whole(1201));
    let vote = overview(&browser);
    assert_eq!((vote.provenance.relation, vote.official), (Relation::Changed, None));
}

#[test]
fn every_export_of_a_vote_holds_all_its_pots() {
    let browser = riverton();
    let winners = |file: &[u8]| {
        let count = commonpurse::count(file, &commonpurse::Options::new()).unwrap();
        Vec::from_iter(count.winners().map(String::from))
    };
    let expected = winners(&archive::write(&RIVERTON).unwrap());
    for format in [ExportFormat::Json, ExportFormat::Pb, ExportFormat::Link] {
        assert_eq!(winners(&exported(&browser, format)), expected, "{format:?}");
    }
    for format in [ExportFormat::Results, ExportFormat::Rounds] {
        let table = String::from_utf8(exported(&browser, format)).unwrap();
        assert!(table.lines().skip(1).all(|line| line.starts_with("Simulation: ")), "{table}");
        assert!(table.contains(",East,4:1,Library,"), "{table}");
    }
}

#[test]
fn doubtful_ids_are_asked_about() {
    let mut browser =
        opened(|text| if text.contains("North") { text.replace(";21", ";71") } else { text.into() });
    let refused = browser.tab.session.refused.clone().unwrap();
    assert_eq!(refused.refusal.question, Some(Question::Join));
    let mut upload = refused.upload;
    upload.hints.join = Some(Join::None);
    browser.act(Action::Open(upload));
    assert_eq!(overview(&browser).voters, 21);
}

#[test]
fn merging_an_incomplete_vote_tells_nothing_about_people() {
    let mut browser = Browser::at("#/examples", None);
    let districts = formats::archive::write(&testing::RIVERTON[1..]).unwrap();
    browser.act(Action::Open(Upload::of_file(("districts.zip".to_owned(), districts.into()))));
    browser.visit("#/merged/results");
    let merged = &browser.tab.session.counted().unwrap().overview;
    assert!(merged.pooling.is_some() && !merged.tells_of_people());
}
