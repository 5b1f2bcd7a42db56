//! No sentence about a simulation may read as what happened, and what happened must be the file's own result.

use itertools::iproduct;
use proptest::prelude::*;

use super::{Fixture, draft_of, example_1};
use crate::analysis::timeline::last_scene;
use crate::analysis::{self, OutcomeKind, Relation, Rescue, Scenario, Threshold};
use crate::animation::{Moment, Stage, article_picture, picture};
use crate::narration::page::chart::Chart;
use crate::narration::page::statement::{Focus, statement};
use crate::narration::page::table::TextTable;
use crate::narration::page::{
    caption, credit, ending, fairness, maths, quiz, race, report, spending, what_if,
};
use crate::narration::{
    Article, Block, Narrator, fate, official, outcome, project, receipt, results, rules, spreadsheet,
};
use formats::table::Value;
use formats::{Hints, json, link, pb};
use model::election::{Choices, CountOptions, Decimal, Draft, Official, ProjectIndex, Rule, Settings};
use model::vote::Vote;
use testing::{generate, seeded};

const CLAIMS: [&str; 6] = ["won", "wins", "funded", "elected", "lost", "loses"];
/// These say how a rule works or how a draw falls, and not what was funded.
const GENERAL_STATEMENTS: [&str; 4] =
    ["won the draw", "best offer wins", "highest strength wins", "lowest price wins"];
/// Of a city's ballots and projects, this many get their own page.
const SAMPLE: usize = 8;

/// Most votes funded the pool. Equal shares would have funded the park and the mural.
const TOWN: &str = "META\nkey;value\nunit;Town\ninstance;2024\nbudget;100\nvote_type;cumulative\nrule;greedy\n\
    comment;#1: Half the ballots are missing. #2: Ages are rounded.\n\
    PROJECTS\nproject_id;cost;name;selected\n1;100;Pool;1\n2;40;Park;0\n3;20;Mural;2\n\
    VOTES\nvoter_id;vote;points\na;1;6\nb;1,3;3,1\nc;2;2\nd;2;2\ne;3;3\n";

fn relation(draft: Draft) -> Relation {
    Fixture::of(draft).counted.overview.provenance.relation
}

fn states_a_fact(text: &str) -> bool {
    let text = GENERAL_STATEMENTS.iter().fold(text.to_lowercase(), |text, general| text.replace(general, ""));
    let has = |wanted: &[&str]| text.split(|c: char| !c.is_alphabetic()).any(|word| wanted.contains(&word));
    has(&CLAIMS) && !has(&["would", "simulation"])
}

fn cells(table: TextTable) -> Vec<String> {
    table.columns.into_iter().map(|column| column.heading).chain(table.rows.into_iter().flatten()).collect()
}

fn chart_texts(chart: Chart) -> Vec<String> {
    let legend = chart.legend.into_iter().map(|(name, _)| name);
    [chart.title, chart.about].into_iter().chain(legend).chain(cells(chart.table)).collect()
}

/// An article's texts, but for those that stand under the label of the official result.
fn simulated_texts(article: Article) -> Vec<String> {
    let (mut part, mut texts) = (OutcomeKind::Simulated, Vec::new());
    for block in article.blocks {
        if let Block::Outcome(kind, _) = block {
            part = kind;
        }
        let kind = if let Block::Verdict(verdict) = &block { verdict.kind } else { part };
        if kind == OutcomeKind::Simulated {
            let text = Article { blocks: vec![block], ..Article::default() }.to_text();
            texts.extend(text.lines().map(str::to_owned));
        }
    }
    texts
}

fn on_the_stage(narrator: Narrator) -> Vec<String> {
    let (story, mut texts) = (narrator.story, Vec::new());
    for scene in 0..=last_scene(story) {
        let caption = caption::caption(narrator, scene);
        texts.extend(
            caption::details(narrator, scene)
                .into_iter()
                .map(|(_, it)| it)
                .chain([caption.heading, caption.sentence]),
        );
        texts.extend(maths::maths(narrator, scene));
    }
    for (round, scene) in story.indexed_rounds() {
        texts.extend([quiz::question(narrator, round), rules::page::funded_status(narrator, round, false)]);
        let guesses = quiz::choices(story, round).into_iter();
        texts.extend(guesses.map(|guess| quiz::judge(narrator, round, guess).1));
        for (focus, paid) in
            iproduct!([Focus::Project(scene.project), Focus::Column(0)], [round.get(), round.number()])
        {
            texts.push(statement(narrator, &[], focus, paid).spoken());
        }
    }
    texts
}

fn on_receipts_and_project_pages(count: &Fixture, narrator: Narrator) -> Vec<String> {
    let everything = Choices::new(count.draft.project_indexes().map(|project| (project, Decimal::ONE)));
    let ballots = count.draft.rows.iter().take(SAMPLE).map(|row| &row.choices).chain([&everything]);
    let receipts =
        ballots.map(|choices| receipt::article(narrator, choices, count.draft.voters_with(choices)));
    let mut texts = Vec::from_iter(receipts.flat_map(simulated_texts));
    let winners = narrator.outcome().winners.iter().copied().take(SAMPLE / 2);
    for index in count.draft.project_indexes().take(SAMPLE).chain(winners) {
        let report = count.report(index, narrator.is_set_aside);
        texts.extend(simulated_texts(project::article(narrator, &report)));
        texts.extend(race::chart(narrator, &report).into_iter().flat_map(chart_texts));
        let found = Rescue {
            cost: Some(Threshold { wins: Decimal::ONE, loses: 2.into() }),
            supporters: Some(Threshold { wins: 2, loses: 1 }),
            companions: vec![index],
            is_beyond_voters: false,
        };
        for rescue in [found, Rescue::default(), Rescue { is_beyond_voters: true, ..Rescue::default() }] {
            texts.extend(project::rescue(narrator, index, &rescue, Decimal::ONE).into_iter().map(|it| it.0));
        }
    }
    texts
}

fn in_results(count: &Fixture) -> Vec<String> {
    let (narrator, measured) = (count.narrator(), count.fairness());
    let what_if::Baseline { about, same_rules, came, went, .. } = what_if::baseline(narrator);
    let mut texts = vec![about, same_rules, came, went];
    texts.extend([outcome::headline(narrator), outcome::losers_heading(narrator.overview)]);
    texts.extend(official::agreement(narrator.overview).into_iter().chain(spending::reason(narrator)));
    texts.extend([ending::surprise(narrator), report::ties(narrator)].concat());
    let what_if = what_if::before_and_after(narrator, narrator.outcome());
    texts.extend([report::rounds(narrator), report::losers(narrator), what_if].into_iter().flat_map(cells));
    for project in count.draft.project_indexes() {
        let counts =
            narrator.count.outcomes.iter().filter(|other| other.source != analysis::Source::Official);
        texts.extend(counts.map(|counted| outcome::verdict(narrator, counted, project)));
        texts
            .extend(narrator.story.round_of(project).is_none().then(|| fate::why_it_lost(narrator, project)));
    }
    texts.extend(fairness::verdicts(narrator, &measured).into_iter().flat_map(<[_; 2]>::from));
    let by_group = measured.by_attribute.iter().flat_map(|grouping| fairness::by_group(narrator, grouping));
    let charts =
        [fairness::by_voter(narrator, &measured), fairness::by_project(narrator, &count.draft, &measured)];
    texts.extend(charts.into_iter().flatten().chain(by_group).flat_map(chart_texts));
    texts
}

fn assert_exports_say_so(count: &Fixture) {
    let narrator = count.narrator();
    let vote = Vote::of_election(count.draft.clone(), count.transcript.options.clone().into());
    for table in spreadsheet::tables(&::count::count_vote(&vote, Default::default(), &mut |_| {}).unwrap()) {
        let is_marked = |first: &Value| matches!(first, Value::Text(text) if text.starts_with("Simulation"));
        assert!(table.rows.iter().all(|row| is_marked(&row[0])));
        assert!(!table.rows[0].contains(&Value::Text("Wins".into())));
    }
    for scene in [0, 1, last_scene(narrator.story)] {
        let picture = picture(Stage::new(narrator), Moment::at(scene as f64), "Town").to_file("");
        assert!(picture.contains(">Simulation: Th") && !picture.contains('✓'), "{picture}");
    }
    let receipt = receipt::article(narrator, &count.draft.rows[0].choices, 1);
    assert_says!(article_picture(narrator, &receipt, "Town", "").to_file(""), ">Simulation: ");
    assert_says!(credit::lines(narrator.provenance, &count.draft, "Town", "").join(" "), "imulation");
}

fn assert_never_a_fact(count: &Fixture) {
    let mut texts = in_results(count);
    for narrator in [false, true].map(|set_aside| Narrator::new(&count.counted, set_aside)) {
        assert!(narrator.is_simulated());
        texts.extend([on_the_stage(narrator), on_receipts_and_project_pages(count, narrator)].concat());
        if count.counted.explanation.set_aside.is_none() {
            break;
        }
    }
    let facts = Vec::from_iter(texts.iter().filter(|text| states_a_fact(text)));
    assert!(facts.is_empty(), "{}: {facts:#?}", count.draft.title);
    assert_exports_say_so(count);
}

#[test]
fn the_search_for_facts_finds_those_of_an_own_election() {
    let count = Fixture::of(example_1());
    let narrator = count.narrator();
    for texts in [on_the_stage(narrator), on_receipts_and_project_pages(&count, narrator), in_results(&count)]
    {
        assert!(texts.iter().any(|text| states_a_fact(text)));
        assert!(texts.iter().all(|text| !text.contains("imulation")));
    }
}

proptest! {
    #![proptest_config(seeded(250))]

    #[test]
    fn no_rule_tells_a_simulation_as_a_fact(case in generate::any_case(), selected in prop::option::of(0..128u32)) {
        let mut draft = case.draft();
        draft.set_meta("rule", "greedy");
        for (at, project) in draft.projects.iter_mut().enumerate() {
            project.official = selected.map(|bits| if bits >> at & 1 == 1 { Official::Funded } else { Official::NotFunded });
        }
        assert_never_a_fact(&Fixture::with(draft, &case.options));
    }
}

#[test]
#[ignore = "needs the folder of real elections"]
fn no_real_vote_that_another_rule_decided_is_told_as_counted() {
    let files =
        std::fs::read_dir(testing::shared().join("elections")).unwrap().map(|entry| entry.unwrap().path());
    let mut simulated = 0;
    for file in files.filter(|file| file.extension().is_some_and(|ending| ending == "pb")) {
        let mut draft = draft_of(std::fs::read(&file).unwrap());
        // A project's name may hold any word.
        draft.projects.iter_mut().for_each(|it| it.name = format!("The proposal numbered {}", it.id));
        let count = Fixture::of(draft);
        if count.draft.meta("rule").unwrap().starts_with("equalshares") {
            assert_eq!(count.counted.overview.provenance.relation, Relation::Confirmed, "{file:?}");
            continue;
        }
        assert_never_a_fact(&count);
        let selected =
            count.draft.projects.iter().filter(|it| ["1", "2", "3"].contains(&it.column("selected")));
        assert_eq!(count.narrator().official().map_or(0, |result| result.winners().len()), selected.count());
        simulated += 1;
    }
    assert!(simulated > 0);
}

#[test]
#[ignore = "needs the folder of real elections"]
fn warsaw_leads_with_what_was_funded() {
    let count = Fixture::of_city("Poland_Warszawa_2026");
    let narrator = count.narrator();
    assert_says!(results::verdicts(narrator.overview)[0].text, "17 projects were funded");
    assert_says!(outcome::headline(narrator), "51 projects would have been funded");
    assert_says!(
        count.receipt_of(&["1348", "322", "711"]),
        "Official result\n  All 3 of your choices were funded.",
        "None of your 3 choices would have won."
    );
}

#[test]
fn an_official_receipt_splits_each_cost_by_points_and_stands_before_the_simulation() {
    let count = Fixture::of(draft_of(TOWN));
    let (narrator, ballot) = (count.narrator(), &count.draft.rows[1].choices);
    let official = narrator.official().unwrap().receipt(ballot);
    let parts = Vec::from_iter(official.choices.iter().map(|choice| choice.part.to_string()));
    assert_eq!(parts, ["100/3", "5"]);
    assert_eq!([official.part_of_budget().to_string(), official.equal_part.to_string()], ["100/3", "20"]);
    assert_says!(
        receipt::article(narrator, ballot, 1).to_text(),
        "Official result\n  Both of your choices were funded.\n  Your part of the spending: 33.33\n  \
                An equal part of the budget: 20.00\nSimulation: Equal shares\n  1 of your 2 choices would have won.",
        "It was funded. 100 × 3 ÷ 9 points",
        "It was funded another way. 20 × 1 ÷ 4 points = 5.00",
        "The organisers went by most votes"
    );
    let comments = official::comments(narrator.provenance);
    assert_eq!(comments, ["Half the ballots are missing.", "Ages are rounded."]);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_voters_parts_add_up_to_each_official_winners_cost(case in generate::any_case()) {
        let mut draft = case.draft();
        draft.projects.iter_mut().for_each(|project| project.official = Some(Official::Funded));
        let count = Fixture::with(draft, &case.options);
        let mut sums = vec![dashu_ratio::RBig::ZERO; case.costs.len()];
        for row in count.draft.rows.iter() {
            for choice in count.narrator().official().unwrap().receipt(&row.choices).choices {
                sums[choice.project] += choice.part * dashu_ratio::RBig::from(row.voters);
            }
        }
        for (project, facts) in ProjectIndex::enumerate(&count.narrator().count.projects) {
            let has_parts = case.rows.iter().any(|(_, values)| !values[project].is_zero()) && !facts.is_withdrawn;
            prop_assert_eq!(&sums[project], &if has_parts { facts.cost } else { Decimal::ZERO }.exact());
        }
    }
}

#[test]
fn a_count_is_official_only_by_the_files_own_rule_and_with_its_winners() {
    let by_shares = TOWN.replace("greedy", "equalshares/add1");
    let agreeing =
        by_shares.replace("Pool;1", "Pool;0").replace("Park;0", "Park;1").replace("Mural;2", "Mural;1");
    let unselected = |text: &str| text.replace(";selected", ";note");
    let cases = [
        (TOWN.to_owned(), Relation::Beside),
        (TOWN.replace("rule;greedy\n", ""), Relation::Beside),
        (unselected(TOWN), Relation::Unrecorded),
        (unselected(&TOWN.replace("greedy", "unknown")), Relation::Unrecorded),
        (unselected(&TOWN.replace("rule;greedy\n", "")), Relation::Own),
        (unselected(&by_shares), Relation::Unrecorded),
        (by_shares, Relation::Beside),
        (agreeing.replace("equalshares/add1", "greedy"), Relation::Beside),
        (agreeing.clone(), Relation::Confirmed),
    ];
    cases.iter().for_each(|(text, expected)| assert_eq!(relation(draft_of(text)), *expected, "{text}"));

    assert!(Fixture::under(draft_of(&agreeing), "ties=order").narrator().is_simulated());
    let by_own_rule = CountOptions { rule: Rule::Greedy, ..CountOptions::default() };
    assert_never_a_fact(&Fixture::with(draft_of(TOWN), &by_own_rule));
}

/// As a Common Purse file, a link and a Pabulib file bring it back.
fn written_and_read(draft: Draft) -> [Draft; 3] {
    let vote = Vote::of_election(draft, Settings::default());
    let as_pb = pb::write(vote.draft(), &mut Vec::new()).unwrap();
    [json::write(&vote).into_bytes(), link::write(&vote, Default::default()).unwrap().into_bytes(), as_pb]
        .map(draft_of)
}

#[test]
fn files_and_links_keep_what_an_election_is() {
    let changed = Scenario { budget: Some(60.into()), ..Scenario::default() }
        .applied_under(&draft_of(TOWN), &Default::default());
    let own = draft_of(TOWN.replace("rule;greedy\n", "").replace(";selected", ";note"));
    let cases = [(draft_of(TOWN), Relation::Beside), (changed, Relation::Changed), (own, Relation::Own)];
    for (draft, expected) in cases {
        let twice = written_and_read(draft).into_iter().flat_map(written_and_read);
        twice.for_each(|copy| assert_eq!(relation(copy), expected));
    }
}

#[test]
fn a_changed_copy_has_no_official_result() {
    let read = |hints| Draft::clone(formats::read(TOWN.as_bytes(), &hints).unwrap().vote.draft());
    let with_budget = |budget: u32| read(Hints { budget: Some(budget.into()), ..Hints::default() });
    assert_eq!(relation(with_budget(100)), Relation::Beside);
    assert_eq!(relation(read(Hints { seats: Some(2), ..Hints::default() })), Relation::Changed);
    let count = Fixture::of(with_budget(60));
    assert!(count.narrator().official().is_none());
    assert_says!(count.receipt_of(&["2"]), "Simulation: Equal shares", "a changed copy of a real vote");
    assert_never_a_fact(&count);
}
