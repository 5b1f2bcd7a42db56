use std::iter::repeat;

use dashu_ratio::RBig;
use itertools::Itertools;
use proptest::prelude::*;

use super::page::{fairness, race, report};
use super::*;
use crate::analysis::fairness::{Attribute, Grouping, Topic, fairness as measure};
use crate::analysis::{self, ProjectReport, Receipt, Scenario, Threshold};
use model::election::{
    Choices, CountOptions, Decimal, Draft, Election, MOST_BALLOTS, ProjectIndex, RoundIndex, Settings,
    VoterList,
};
use model::transcript::Transcript;
use testing::{counted, from_file, generate, seeded};

/// Asserts that a text holds each of the phrases.
macro_rules! assert_says {
    ($text:expr, $($phrase:expr),+ $(,)?) => {{
        let text = $text.replace('\u{a0}', " ");
        $(assert!(text.contains($phrase), "no “{}” in:\n{text}", $phrase);)+
    }};
}

mod captions;
mod further;
mod outcomes;

fn sum(amounts: impl Iterator<Item = RBig>) -> RBig {
    amounts.fold(RBig::ZERO, |sum, amount| sum + amount)
}

fn example_1() -> Draft {
    from_file("examples/example-1.pb")
}

fn draft_of(file: impl AsRef<[u8]>) -> Draft {
    Draft::clone(formats::read(file.as_ref(), &Default::default()).unwrap().vote.draft())
}

/// Takes options such as `rule=greedy raise=none`.
fn chosen(flags: &str) -> Settings {
    let pairs = flags.split(' ').filter_map(|flag| flag.split_once('='));
    formats::settings::from_pairs(pairs.map(|(name, value)| (name.to_owned(), value.to_owned()))).unwrap()
}

struct Fixture {
    draft: Draft,
    election: Election,
    transcript: Transcript,
    counted: Counted,
}

impl Fixture {
    fn with(draft: Draft, options: &CountOptions) -> Self {
        let (election, transcript) = counted(&draft, options);
        Self { counted: Counted::new(&draft, &election, &transcript), draft, election, transcript }
    }

    fn under(draft: Draft, flags: &str) -> Self {
        let options = chosen(flags).options_for(&draft);
        Self::with(draft, &options)
    }

    fn of(draft: Draft) -> Self {
        Self::under(draft, "")
    }

    fn of_city(name: &str) -> Self {
        Self::of(draft_of(std::fs::read(testing::shared().join(format!("elections/{name}.pb"))).unwrap()))
    }

    fn scene(&self, scene: usize) -> String {
        page::caption::paragraph(self.narrator(), scene)
    }

    fn page_of(&self, id: &str) -> String {
        project::article(self.narrator(), &self.report(self.index(id), false)).to_text()
    }

    fn narrator(&self) -> Narrator<'_> {
        Narrator::new(&self.counted, false)
    }

    fn index(&self, id: &str) -> ProjectIndex {
        self.election.indexes_by_id()[id]
    }

    fn report(&self, project: ProjectIndex, set_aside: bool) -> ProjectReport {
        let (outcome, rule) = self.transcript.outcome_and_rule(set_aside);
        analysis::project_report(&self.election, &self.transcript.options, rule, outcome, project)
    }

    fn receipt_of(&self, ids: &[&str]) -> String {
        let choices = Choices::new(ids.iter().map(|id| (self.index(id), Decimal::ONE)));
        receipt::article(self.narrator(), &choices, self.draft.voters_with(&choices)).to_text()
    }

    fn fairness(&self) -> analysis::fairness::Fairness {
        let outcomes: Vec<_> =
            self.narrator().count.outcomes.iter().map(|outcome| outcome.winners.clone()).collect();
        measure(&self.draft, &self.election, &outcomes)
    }

    /// Receipts are replayed ballot by ballot and trails through the ledger, so each checks the other.
    fn assert_books_balance(&self, set_aside: bool) {
        let (narrator, (outcome, _)) =
            (Narrator::new(&self.counted, set_aside), self.transcript.outcome_and_rule(set_aside));
        let receipt = |choices| Receipt::new(narrator.count, narrator.story, choices);
        let receipts = Vec::from_iter(self.draft.rows.iter().map(|row| (row, receipt(&row.choices))));
        let paid_by = |is_counted: &dyn Fn(&Choices) -> bool, round: RoundIndex| {
            let theirs = receipts.iter().filter(|(row, _)| is_counted(&row.choices));
            let payments = theirs.flat_map(|(row, receipt)| repeat(row.voters).zip(receipt.payments()));
            sum(payments.filter(|it| it.1.round == round).map(|(voters, it)| &it.paid * RBig::from(voters)))
        };
        for (_, receipt) in &receipts {
            let left =
                receipt.payments().fold(&receipt.share + &receipt.credited, |left, item| left - &item.paid);
            assert!(left == receipt.left && left >= RBig::ZERO);
        }
        for project in ProjectIndex::all(self.draft.projects.len()) {
            let (report, cost) = (self.report(project, set_aside), self.election.cost(project).exact());
            if let Some(round) = narrator.story.round_of(project) {
                let common = outcome.rounds[round].from_common_budget.clone().unwrap_or_default().0;
                assert_eq!(paid_by(&|_| true, round) + &common, cost);
                assert_eq!(report.payers.iter().fold(common, |sum, payers| sum + &payers.together.0), cost);
                let payers: u32 = report.payers.iter().map(|payers| payers.voters).sum();
                assert_eq!(payers, narrator.story.rounds[round].payments.payers);
                continue;
            }
            let supports = |choices: &Choices| !choices.value(project).is_zero();
            let supporters = receipts.iter().filter(|(row, _)| supports(&row.choices));
            let left = sum(supporters.map(|(row, receipt)| &receipt.left * RBig::from(row.voters)));
            let spent = sum(report.spent_on.iter().map(|spending| spending.amount.0.clone()));
            let voters = RBig::from(self.election.supporter_count(project));
            assert_eq!(report.held.0, &outcome.starts_with().0 * voters);
            assert_eq!((&report.held.0 + &report.credited.0, &report.left.0), (spent + &left, &left));
            for spending in report.spent_on.iter().take(3) {
                assert_eq!(spending.amount.0, paid_by(&supports, spending.round));
            }
            assert!(report.out_of_reach.is_some());
        }
    }

    fn assert_rescue_holds(&self, project: ProjectIndex) -> analysis::Rescue {
        let options = &self.transcript.options;
        let wins = |draft: &Draft| counted(draft, options).1.outcome.winners.contains(&project);
        let at_cost = |cost| {
            let mut draft = self.draft.clone();
            draft.projects[project].cost = model::election::Cost::from_written(cost);
            wins(&draft)
        };
        let with_voters = |voters| {
            wins(&Scenario::of_supporters(project, voters).applied_under(&self.draft, &options.regulation))
        };
        let rescue = analysis::rescue(&self.draft, &self.transcript, project, &mut |_| {});
        if let Some(turn) = rescue.cost {
            assert!(turn.wins < turn.loses && turn.loses <= self.election.cost(project));
            assert!(at_cost(turn.wins) && !at_cost(turn.loses), "{turn:?}");
        }
        match rescue.supporters {
            Some(Threshold { wins, loses }) => {
                assert!(wins == loses + 1 && with_voters(wins) && !with_voters(loses), "{wins}")
            }
            // A landslide of valid ballots, which also shows that the search does not give up on a regulation.
            None => assert!(!with_voters((MOST_BALLOTS - self.draft.voters()) as u32)),
        }
        rescue
    }
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn receipts_and_trails_add_up_exactly(case in generate::any_case()) {
        let count = Fixture::with(case.draft(), &case.options);
        count.assert_books_balance(false);
        count.assert_books_balance(true);
    }

    #[test]
    fn every_receipt_and_project_page_has_all_its_words(case in generate::any_case(), ranks in prop::collection::vec(0..9u32, 7)) {
        let count = Fixture::with(case.draft(), &case.options);
        for narrator in [false, true].map(|set_aside| Narrator::new(&count.counted, set_aside)) {
            let is_ticks = case.kind == model::election::BallotKind::Approval;
            let uncast = Choices::new(ProjectIndex::enumerate(ranks.iter().take(case.costs.len()).map(|&rank| if is_ticks { rank % 2 } else { rank }.into())));
            let ballots = count.draft.rows.iter().map(|row| &row.choices).chain([&uncast]);
            let mut texts: Vec<_> = ballots.map(|choices| receipt::article(narrator, choices, count.draft.voters_with(choices)).to_text()).collect();
            for report in ProjectIndex::all(case.costs.len()).map(|index| count.report(index, narrator.is_set_aside)) {
                texts.extend([project::article(narrator, &report).to_text(), format!("{:?}", race::chart(narrator, &report).map(|chart| chart.table.rows))]);
            }
            prop_assert!(texts.iter().all(|text| !text.contains('{')), "{texts:?}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn what_would_have_won_does_win(case in generate::any_case()) {
        let count = Fixture::with(case.draft(), &case.options);
        ProjectIndex::all(case.costs.len()).filter(|&project| count.narrator().story.round_of(project).is_none()).for_each(|loser| _ = count.assert_rescue_holds(loser));
    }
}

#[test]
fn a_receipt_tells_what_was_paid_lost_and_left() {
    let count = Fixture::of(example_1());
    let ran_out = count.draft.rows.iter().find(|row| row.voters == 9).unwrap();
    let text = receipt::article(count.narrator(), &ran_out.choices, 9).to_text();
    assert_says!(text, "3 of your", "−3.03", "65 other voters paid with you", "9 voters cast");
    assert_says!(text, "−3.33", "asked for 6.97, but ran out");
    let text = count.receipt_of(&["H", "E"]);
    assert_says!(text, "Hypothetical", "−10.00", "only 167 left after round 2", "You would have got E");
}

#[test]
fn a_receipt_reads_the_same_from_a_story_told_for_it_alone() {
    for case in generate::sample(400) {
        let fixture @ Fixture { draft, election, transcript, .. } =
            &Fixture::with(case.draft(), &case.options);
        for row in draft.rows.iter() {
            let own =
                Counted::made_for(analysis::Purpose::Receipt(&row.choices), draft, election, transcript);
            let text = |narrator| receipt::article(narrator, &row.choices, row.voters).to_text();
            assert_eq!(text(Narrator::new(&own, false)), text(fixture.narrator()));
        }
    }
}

#[test]
fn a_loser_has_a_trail_and_a_way_to_win() {
    let count = Fixture::of(example_1());
    let (index, narrator) = (count.index("E"), count.narrator());
    let page = count.page_of("E");
    assert_says!(page, "46 supporters began with 460", "After round 2 only 167", "−139.39", "−153.33");
    let rows = race::chart(narrator, &count.report(index, false)).unwrap().table.rows;
    assert_eq!(rows, [["1", "46 votes", "D: 66 votes"], ["2", "46 votes", "A: 60 votes"]]);
    // Its supporters end with nothing, so no price is low enough.
    let [of_e, of_i] = [index, count.index("I")].map(|loser| count.assert_rescue_holds(loser));
    assert!(of_e.cost.is_none() && of_e.supporters.is_some() && of_i.supporters.is_some());
}

#[test]
fn groups_under_ten_are_hidden_and_categories_share_their_projects() {
    let mut draft = example_1();
    let mut voter_list = VoterList::new(vec!["age".into(), "Sex".into()]);
    for (voter, (row, _)) in draft.voters_in_order().into_iter().enumerate() {
        voter_list
            .push(row, [if voter < 9 { "80" } else { "17" }, if voter < 10 { "k" } else { "" }].into_iter());
    }
    draft.voter_list = voter_list.into();
    draft.projects.iter_mut().for_each(|project| {
        project.set_column("category", if project.id == "H" { "parks, sport" } else { "sport" })
    });
    let fairness = Fixture::of(draft).fairness();
    let shown = fairness.by_attribute.iter().map(|Grouping { attribute, groups, hidden }| {
        (*attribute, groups.iter().map(|it| (&*it.name, it.voters)).collect_vec(), *hidden)
    });
    let expected = [(Attribute::Age, vec![("0–17", 91)], 1), (Attribute::Sex, vec![("K", 10)], 0)];
    assert_eq!(shown.collect_vec(), expected);
    let (topic, headings) = &fairness.by_topic[0];
    assert_eq!((*topic, &*headings[1].name), (Topic::Category, "parks"));
    assert_eq!(headings[1].spending, ["0.1".parse().unwrap(), Decimal::ZERO]);
    assert_eq!(fairness.by_part[0], [200.into(), Decimal::ZERO]);
}

#[test]
fn it_says_where_greedy_does_better() {
    let count = Fixture::of(example_1());
    let (verdicts, _): (Vec<_>, Vec<_>) =
        fairness::verdicts(count.narrator(), &count.fairness()).into_iter().unzip();
    let (ours, greedy) = ("“Equal shares” does better", "“Most votes win” does better");
    assert_eq!(verdicts, [ours, greedy, greedy]);
}

#[test]
fn the_reports_command_is_safe_in_a_shell() {
    let options = CountOptions { ties: "lot:it's $HOME".parse().unwrap(), ..CountOptions::default() };
    let command = report::command("-my vote.pb", &model::vote::Vote::default().with_settings(options.into()));
    assert_says!(command, "count './-my vote.pb' --rule", r"--ties 'lot:it'\''s $HOME'", "--no-compare");
}

#[test]
#[ignore = "needs the folder of real elections"]
fn wieliczka_agrees_with_the_citys_report() {
    let count = Fixture::of_city("Poland_Wieliczka_2023_Green_Budget");
    count.assert_books_balance(false);
    let verdicts = format!("{:?}", fairness::verdicts(count.narrator(), &count.fairness()));
    assert_says!(verdicts, "17.8% of voters", "27.6% do", "gets 1.617", "get 1.471");

    let report = count.report(count.index("21"), false);
    assert_eq!(report.spent_on.iter().filter(|spending| spending.round.get() < 6).count(), 6);
    let page = count.page_of("21");
    assert_says!(page, "496 supporters began with 156,655 zł", "After round 6 only 93,873 zł", "needed: 97%");
    for loser in ProjectIndex::all(64).filter(|&project| count.narrator().story.round_of(project).is_none()) {
        let rescue = count.assert_rescue_holds(loser);
        assert!(rescue.cost.is_some() && rescue.supporters.is_some());
    }
}
