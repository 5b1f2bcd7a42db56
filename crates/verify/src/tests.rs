use dashu_ratio::RBig;
use proptest::prelude::*;

use super::audit::{Violation, audit};
use super::brackets::Brackets;
use super::recount::Recount;
use super::{Effort, verify, verify_count};
use model::election::{
    Amount, CountOptions, Decimal, Draft, Election, Fill, Keyword, Raise, Regulation, Rule, Settings,
};
use model::transcript::{Counts, Record, StatedOutcome, StatedTranscript};
use testing::{from_file, generate, seeded};

fn json(transcript: &StatedTranscript) -> String {
    Record::from(Counts::One(Box::new(transcript.clone()))).to_json()
}

fn fault(election: &Election, transcript: &StatedTranscript) -> Option<String> {
    let reread = Record::from_json(&json(transcript)).unwrap().transcripts()[0].clone();
    verify_count(election, &reread, Effort::EveryShare, &mut |_| {}).err().map(|fault| fault.to_string())
}

/// The count as the verifier reads it, so that a test can change any key of a round.
fn counted(draft: &Draft, options: &CountOptions) -> (Election, StatedTranscript) {
    let (election, transcript) = testing::counted(draft, options);
    (election, transcript.stated())
}

fn by_default(draft: &Draft) -> CountOptions {
    Settings::default().options_for(draft)
}

/// Makes the summary agree with the rounds again, as a careful forger would.
fn tidy(election: &Election, outcome: &mut StatedOutcome) {
    outcome.winners = outcome.rounds.iter().map(|round| round.project.clone()).collect();
    outcome.spent =
        outcome.winners.iter().map(|id| election.cost(election.indexes_by_id()[id.as_str()])).sum();
}

fn nudge(amount: &mut Amount) {
    amount.0 += RBig::ONE / RBig::from(10u128.pow(30));
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn every_true_transcript_is_accepted(case in generate::any_case()) {
        let (election, transcript) = counted(&case.draft(), &case.options);
        prop_assert_eq!(fault(&election, &transcript), None);
        prop_assert_eq!(verify(&case.draft(), &transcript, Effort::Quick, &mut |_| {}).err(), None);
    }

    #[test]
    fn every_tampered_transcript_is_rejected(case in generate::any_case(), pick in any::<prop::sample::Index>()) {
        let (election, honest) = counted(&case.draft(), &case.options);
        let mut forgeries = Vec::new();
        let mut forge = |change: &dyn Fn(&mut StatedOutcome)| {
            let mut forged = honest.clone();
            change(&mut forged.outcome);
            tidy(&election, &mut forged.outcome);
            forgeries.push(forged);
        };
        forge(&|outcome| outcome.share.0 += case.options.step(&election));
        forge(&|outcome| nudge(&mut outcome.share));
        if !honest.outcome.rounds.is_empty() {
            let at = pick.index(honest.outcome.rounds.len());
            forge(&|outcome| drop(outcome.rounds.remove(at)));
            forge(&|outcome| outcome.rounds.swap(0, at));
            forge(&|outcome| outcome.rounds[at].tie = None);
            for project in election.projects() {
                forge(&|outcome| outcome.rounds[at].project.clone_from(&project.id));
            }
            forge(&|outcome| outcome.rounds[at].cap.iter_mut().for_each(nudge));
            forge(&|outcome| outcome.rounds[at].factor.iter_mut().for_each(nudge));
            forge(&|outcome| outcome.rounds[at].credit.iter_mut().for_each(nudge));
            forge(&|outcome| outcome.rounds[at].from_common_budget.iter_mut().for_each(nudge));
            forge(&|outcome| outcome.rounds[at].position.iter_mut().for_each(|position| *position += 1));
        }
        for forged in forgeries.iter().filter(|forged| **forged != honest) {
            prop_assert!(fault(&election, forged).is_some(), "accepted: {}", json(forged));
        }
    }

    #[test]
    fn a_true_count_under_another_raise_is_rejected(case in generate::any_case(), claimed in prop::sample::select(&[Raise::Exhaustive, Raise::Overspend, Raise::Highest][..])) {
        let (election, mut forged) = counted(&case.draft(), &case.options);
        forged.options.raise = claimed;
        let CountOptions { rule, regulation, .. } = forged.options.clone();
        let was_once_written = [Rule::Greedy, Rule::SpentScore].contains(&rule);
        if !was_once_written && (Settings { rule: Some(rule), raise: Some(claimed), regulation, ..Settings::default() }).check().is_err() {
            prop_assert!(fault(&election, &forged).is_some_and(|fault| fault.contains("not defined")));
            return Ok(());
        }
        let (_, honest) = counted(&case.draft(), &forged.options);
        prop_assert_eq!(fault(&election, &forged).is_none(), forged == honest);
    }
}

/// The count is true of other options, and the forger changes only what the transcript says that they were.
/// Gives how many such forgeries differ from the honest count, each of which must be rejected.
fn rejected_forgeries(
    claimed: impl Fn(&CountOptions) -> bool,
    really: impl Fn(&CountOptions) -> CountOptions,
) -> usize {
    let is_forgery = |case: &&generate::Case| {
        let draft = case.draft();
        let (honest, mut forged) =
            (counted(&draft, &case.options).1, counted(&draft, &really(&case.options)).1);
        forged.options = case.options.clone();
        let verdict = verify(&draft, &forged, Effort::EveryShare, &mut |_| {});
        assert_eq!(verdict.is_ok(), forged == honest, "{}", json(&forged));
        forged != honest
    };
    generate::sample(2500).iter().filter(|case| claimed(&case.options)).filter(is_forgery).count()
}

#[test]
fn a_count_that_ignores_any_clause_is_rejected() {
    let removals: [fn(&mut Regulation); 5] = [
        |regulation| regulation.min_choices = None,
        |regulation| regulation.max_choices = None,
        |regulation| regulation.max_cost_ratio = None,
        |regulation| regulation.exclusive.clear(),
        |regulation| regulation.category_limits.clear(),
    ];
    for (at, remove) in removals.into_iter().enumerate() {
        let without = |options: &CountOptions| {
            let mut options = options.clone();
            remove(&mut options.regulation);
            options
        };
        assert!(rejected_forgeries(|options| without(options) != *options, without) >= 20, "clause {at}");
    }
}

#[test]
fn a_count_by_another_rule_is_rejected() {
    for (at, &rule) in Rule::ALL.iter().enumerate() {
        let by_next = |options: &CountOptions| {
            let rule = Rule::ALL[(at + 1) % Rule::ALL.len()];
            CountOptions { rule, raise: Raise::None, step: None, fill: Fill::None, ..options.clone() }
        };
        assert!(rejected_forgeries(|options| options.rule == rule, by_next) >= 20, "{rule:?}");
    }
}

#[test]
fn the_first_fault_is_named() {
    let draft = from_file("examples/example-1.pb");
    let (election, honest) = counted(&draft, &by_default(&draft));
    let named = |change: &dyn Fn(&mut StatedOutcome)| {
        let mut forged = honest.clone();
        change(&mut forged.outcome);
        tidy(&election, &mut forged.outcome);
        fault(&election, &forged).unwrap()
    };
    assert_eq!(
        named(&|outcome| outcome.rounds.swap(0, 1)),
        "Round 1, project “A”: “D” had a better claim, and should have won this round."
    );
    assert_eq!(
        named(&|outcome| outcome.rounds[4].project = "E".into()),
        "Round 5, project “E”: The books do not balance. Its supporters pay 0 and the common budget 0, but it costs 200."
    );
    assert!(
        named(&|outcome| outcome.rounds[1].cap = Some(Amount(RBig::from(3)))).contains("supporters pay 180")
    );
    assert!(
        named(&|outcome| outcome.rounds[4].cap = Some(Amount(RBig::from(11))))
            .contains("the rules give cap 10")
    );
    assert!(named(&|outcome| drop(outcome.rounds.pop())).starts_with("The rounds stop early. “H”"));
    assert!(
        named(&|outcome| outcome.share = Amount(RBig::from(11)))
            .starts_with("Round 4, project “G”: The books")
    );

    let (_, mut raised_too_far) =
        counted(&draft, &CountOptions { raise: Raise::Overspend, ..by_default(&draft) });
    raised_too_far.options.raise = Raise::Exhaustive;
    assert!(fault(&election, &raised_too_far).unwrap().contains("should not have gone past"));

    let mut relabelled = honest.clone();
    relabelled.outcome.winners[4] = "E".into();
    assert!(fault(&election, &relabelled).unwrap().contains("list of winners"));
}

#[test]
fn a_round_with_the_wrong_keys_is_named_after_earlier_faults() {
    let draft = from_file("examples/example-1.pb");
    let (election, honest) = counted(&draft, &by_default(&draft));
    let changes: [fn(&mut model::transcript::StatedRound); 3] = [
        |round| round.cap = None,
        |round| round.factor = Some(Amount(RBig::ONE)),
        |round| round.credit = Some(Amount(RBig::ONE)),
    ];
    for change in changes {
        let mut forged = honest.clone();
        change(&mut forged.outcome.rounds[1]);
        assert_eq!(
            fault(&election, &forged).unwrap(),
            "Round 2, project “A”: The round does not have the fields of the phase “equal-shares”."
        );
        assert!(forged.resolved(election.projects()).is_err());
        forged.outcome.rounds[0].project = "E".into();
        assert!(fault(&election, &forged).unwrap().starts_with("Round 1, project “E”"));
    }
}

#[test]
fn another_election_is_noticed_even_with_the_same_totals() {
    let case = |rows: [[u64; 2]; 2]| generate::Case {
        kind: Default::default(),
        budget: Decimal::whole(2),
        costs: vec![Decimal::ONE; 2],
        rows: rows.map(|ticks| (1, ticks.map(Decimal::whole).to_vec())).to_vec(),
        options: CountOptions { rule: Rule::Greedy, ..CountOptions::default() },
    };
    let [apart, together] =
        [case([[1, 0], [0, 1]]), case([[1, 1], [0, 0]])].map(|case| counted(&case.draft(), &case.options));
    assert_eq!(apart.1.outcome, together.1.outcome);
    assert!(fault(&apart.0, &together.1).unwrap().contains("not of this election"));
}

#[test]
fn an_offer_paid_more_than_in_full_is_an_overdraft() {
    let draft = from_file("examples/red-and-blue.pb");
    let (election, mut forged) =
        counted(&draft, &CountOptions { raise: Raise::None, fill: Fill::SpentScore, ..by_default(&draft) });
    forged.outcome.rounds[9].factor = Some(Amount(RBig::from(2)));
    assert!(fault(&election, &forged).unwrap().contains("more than their account holds"));
}

#[test]
fn a_forged_comparison_is_rejected() {
    let draft = from_file("cases/greedy-is-adopted.pb");
    let (election, honest) = counted(&draft, &CountOptions { compare: true, ..by_default(&draft) });
    let mut kept = honest.clone();
    kept.outcome = kept.set_aside.take().unwrap();
    assert!(fault(&election, &kept).unwrap().contains("2 voters are for the count and 4 for greedy"));
}

#[test]
fn the_audit_finds_whom_greedy_passes_over() {
    let violation = |file: &str, rule: Rule| {
        let draft = from_file(file);
        let options = CountOptions { rule, ..by_default(&draft) };
        let (election, transcript) = counted(&draft, &options);
        let winners: Vec<_> =
            transcript.outcome.winners.iter().map(|id| election.indexes_by_id()[id.as_str()]).collect();
        audit(&election, &options, &winners).map(|Violation { project, voters, owed, most_got }| {
            format!("{}: {voters} voters are owed {owed} and got {most_got}", draft.projects[project].id)
        })
    };
    assert_eq!(
        violation("examples/example-1.pb", Rule::Greedy).unwrap(),
        "H: 20 voters are owed 200 and got 0"
    );
    assert_eq!(
        violation("examples/red-and-blue.pb", Rule::Greedy).unwrap(),
        "B1: 49 voters are owed 490 and got 0"
    );
    assert_eq!(violation("examples/example-1.pb", Rule::EqualShares), None);
    assert_eq!(violation("examples/red-and-blue.pb", Rule::EqualShares), None);
}

/// Tells whether machine numbers could decide the rounds at this part of the base share.
fn brackets_agree_with_the_recount(case: &generate::Case, rule: Rule, hundredths: u32) -> bool {
    let options = CountOptions { rule, ..case.options.clone() };
    let election = Election::under(&case.draft(), &options).unwrap();
    let share = election.base_share() * RBig::from(hundredths) / RBig::from(100);
    let bracketed = Brackets::new(&election, &options).and_then(|mut brackets| brackets.winners(&share));
    bracketed.inspect(|it| assert_eq!(*it, Recount::trial(&election, &options, &share).winners)).is_some()
}

#[test]
fn machine_numbers_give_the_exact_winners_or_no_answer() {
    let cases = generate::sample(1500);
    for rule in [Rule::EqualShares, Rule::ExactShares] {
        let is_decided = |(at, case): &(u32, &generate::Case)| {
            brackets_agree_with_the_recount(case, rule, 100 + at % 30 * 10)
        };
        let decided = (0..).zip(&cases).filter(is_decided).count();
        assert!((500..cases.len() - 10).contains(&decided), "{decided}");
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn machine_numbers_are_right_where_accounts_run_out(case in generate::larger_case(), hundredths in 100..300_u32) {
        brackets_agree_with_the_recount(&case, Rule::EqualShares, hundredths);
        brackets_agree_with_the_recount(&case, Rule::ExactShares, hundredths);
    }
}
