//! Seeded property tests of the count, over every kind of ballot and every option.

use dashu_ratio::RBig;
use proptest::prelude::*;

use model::election::{CountOptions, Draft, Election, Phase, Raise};
use model::transcript::{Ledger, Round, Stop, Transcript};

mod guarantees;
mod near_ties;
mod reference;
mod shortcuts;

use generate::Case;
use testing::{from_file, generate, seeded};

fn counted(draft: &Draft, options: &CountOptions) -> (Election, Transcript) {
    let election = Election::under(draft, options).unwrap();
    let transcript = crate::count(&election, options, &mut |_| {});
    (election, transcript)
}

fn assert_equals_reference(case: &Case) {
    let (_, transcript) = counted(&case.draft(), &case.options);
    let expected = reference::count(case);
    let rounds = transcript.outcome.rounds.iter().map(|round| reference::ReferenceRound {
        project: round.project.clone(),
        phase: round.kind.phase(),
        cap: round.kind.cap().cloned().map(|cap| cap.0),
        position: round.kind.position(),
        from_common_budget: round.from_common_budget.clone().unwrap_or_default().0,
        rivals: round.tie.as_ref().map_or(0, |tie| tie.rivals),
    });
    assert_eq!(rounds.collect::<Vec<_>>(), expected.rounds);
    assert_eq!(transcript.outcome.share.0, expected.share);
    assert_eq!(
        transcript.comparison.map(|voters| (voters.for_outcome, voters.for_greedy)),
        expected.comparison
    );
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn the_count_equals_the_reference(case in generate::any_case()) {
        assert_equals_reference(&case);
    }

    #[test]
    fn the_books_balance_within_the_budget(case in generate::any_case()) {
        let (election, transcript) = counted(&case.draft(), &case.options);
        let (outcome, indexes) = (&transcript.outcome, election.indexes_by_id());
        let mut ledger = Ledger::new(&election, outcome.starts_with(), &outcome.rounds);
        let mut expected = vec![outcome.starts_with().0.clone(); election.ballots().len()];
        let mut spent = RBig::ZERO;
        for round in &outcome.rounds {
            let project = indexes[round.project.as_str()];
            let mut paid = round.from_common_budget.clone().unwrap_or_default().0;
            prop_assert!(paid.is_zero() || !matches!(round.kind.phase(), Phase::EqualShares | Phase::Phragmen));
            prop_assert_eq!(round.kind.credit().is_some(), round.kind.phase() == Phase::Phragmen);
            expected.iter_mut().for_each(|balance| *balance += round.kind.credit().cloned().unwrap_or_default().0);
            for payment in ledger.apply(project, &round.kind) {
                let (ballot, amount) = (&election.ballots()[payment.ballot], ledger.balances.amount(&payment.units));
                prop_assert!(ballot.preferences.iter().any(|preference| preference.project() == project));
                paid += &amount * RBig::from(ballot.voters);
                expected[payment.ballot] -= amount;
            }
            prop_assert_eq!(&paid, &election.cost(project).exact());
            spent += paid;
        }
        for (ballot, expected) in expected.iter().enumerate() {
            prop_assert_eq!(&ledger.balances.amount(ledger.balances.units(ballot)), expected);
        }
        prop_assert_eq!(spent, outcome.spent.exact());
        prop_assert!(outcome.spent <= election.budget());
    }

    #[test]
    fn neither_the_order_nor_the_merging_of_ballots_matters(
        (case, shuffled) in generate::any_case().prop_flat_map(|case| (Just(case.clone()), Just(case.one_row_each()).prop_shuffle())),
    ) {
        let apart = Case { rows: shuffled, ..case.clone() };
        let json = |case: &Case| counted(&case.draft(), &case.options).1.to_json();
        prop_assert_eq!(json(&case), json(&apart));
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    /// Here many accounts run out one after another.
    #[test]
    fn unraised_counts_of_larger_elections_equal_the_reference(case in generate::larger_case()) {
        assert_equals_reference(&Case { options: CountOptions { raise: Raise::None, ..case.options.clone() }, ..case });
    }
}

/// Without this, a change to the generator could leave the properties above true of nothing.
#[test]
fn the_generated_elections_reach_every_phase_and_many_ties() {
    use model::election::Keyword;

    let transcripts: Vec<_> =
        generate::sample(1500).iter().map(|case| counted(&case.draft(), &case.options).1).collect();
    let rounds = || transcripts.iter().flat_map(|transcript| &transcript.outcome.rounds);
    for &phase in Phase::ALL {
        assert!(rounds().filter(|round| round.kind.phase() == phase).count() >= 10, "{phase:?}");
    }
    assert!(rounds().filter(|round| round.tie.is_some()).count() >= 100);
    assert!(rounds().filter(|round| round.kind.position() > Some(1)).count() >= 20);
    assert!(transcripts.iter().any(|transcript| transcript.set_aside.is_some()));
    let is_overspent = |round: &&Round| {
        round.kind.phase() == Phase::BoundedOverspending && round.from_common_budget.is_some()
    };
    assert!(rounds().filter(is_overspent).count() >= 10);
    assert!(transcripts.iter().filter(|transcript| transcript.spoiled > Some(0)).count() >= 20);
    let stops =
        || transcripts.iter().filter_map(|transcript| Some(transcript.outcome.raising.as_ref()?.stopped));
    assert!(Stop::ALL.iter().all(|&stop| stops().any(|found| found == stop)));
}
