//! Seeded property tests of the count, over every kind of ballot and every option.

use dashu_ratio::RBig;
use proptest::prelude::*;

use crate::raise::EveryShare;
use crate::{Pace, Race};
use model::election::{BallotIndex, BallotKind, CountOptions, Decimal, Draft, Election, Phase, Raise, Rule};
use model::transcript::{Ledger, Record, Round, Stop, Transcript};
use testing::generate::{self, Case};
use testing::seeded;
use verify::Effort;

mod guarantees;
mod near_ties;

pub use near_ties::nudged_case;

fn counted(draft: &Draft, options: &CountOptions) -> (Election, Transcript) {
    let election = Election::under(draft, options).unwrap();
    let transcript = Pace::Accelerated.count(&election, options, &mut |_| {});
    (election, transcript)
}

/// The two paces share the ties, the clauses and the fills, so the verifier checks those with its own definitions.
pub fn assert_equals_plain(case: &Case) {
    let (draft, options) = (case.draft(), &case.options);
    let (election, transcript) = counted(&draft, options);
    assert_eq!(transcript, Pace::Plain.count(&election, options, &mut |_| {}));
    let stated = Record::from_json(&Record::of_election(&draft, &transcript).to_json()).unwrap();
    // JavaScript may give the totals back in another order.
    let mut reordered = stated.transcripts()[0].clone();
    reordered.totals.reverse();
    let resolved = reordered.resolved(&draft.projects).unwrap();
    assert!(resolved == transcript && resolved.stated() == stated.transcripts()[0]);
    assert_eq!(verify::verify_vote(&draft.into(), &stated, Effort::EveryShare, &mut |_| {}).err(), None);
    assert_eq!(crate::winners(&election, options, None), transcript.outcome.winners);
}

/// The points of each voter whose ballot is not spoiled, worked out without the model's help.
fn points_by_voter(case: &Case) -> Vec<Vec<Decimal>> {
    let chosen = |ballot: &[Decimal]| Vec::from_iter(ballot.iter().copied().filter(|value| !value.is_zero()));
    let regulation = &case.options.regulation;
    let allowed = regulation.min_choices.unwrap_or(0)..=regulation.max_choices.unwrap_or(u32::MAX);
    let mut ballots = Vec::from_iter(case.one_row_each().into_iter().map(|(_, values)| values));
    ballots.retain(|ballot| allowed.contains(&(chosen(ballot).len() as u32)));
    let longest = ballots.iter().map(|ballot| chosen(ballot).len()).max().unwrap();
    for ballot in ballots.iter_mut().filter(|_| case.kind == BallotKind::Ranked) {
        let ranks = chosen(ballot);
        for rank in ballot.iter_mut().filter(|rank| !rank.is_zero()) {
            *rank = Decimal::whole((longest - ranks.iter().filter(|other| **other < *rank).count()) as u64);
        }
    }
    ballots
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn the_accelerator_equals_the_plain_count(case in generate::any_case()) {
        assert_equals_plain(&case);
    }

    /// The count and the verifier both read the model's election, so neither could notice a fault in it.
    #[test]
    fn the_election_holds_the_points_of_each_valid_ballot(case in generate::any_case()) {
        let election = Election::under(&case.draft(), &case.options).unwrap();
        let mut held = Vec::new();
        for ballot in election.ballots() {
            let mut points = vec![Decimal::ZERO; case.costs.len()];
            ballot.preferences.iter().for_each(|it| points[it.project()] = election.points()[it.level()]);
            held.extend(vec![points; ballot.voters as usize]);
        }
        let mut expected = points_by_voter(&case);
        for project in election.project_indexes() {
            prop_assert_eq!(election.total(project), expected.iter().map(|points| points[project]).sum());
        }
        held.sort();
        expected.sort();
        prop_assert_eq!(held, expected);
    }

    /// Both searches for the highest share rely on this.
    #[test]
    fn no_share_fits_from_the_overspending_share_on(case in generate::any_case(), tenths in 10..40u8) {
        let options = CountOptions { rule: Rule::EqualShares, ..case.options.clone() };
        let election = Election::under(&case.draft(), &options).unwrap();
        let race = Race::new(&election, &options);
        for tenths in [10, tenths] {
            let share = race.overspending_share() * RBig::from(tenths) / RBig::from(10);
            let found = EveryShare(&race).up_to(election.budget(), share);
            prop_assert!(found.spent > election.budget() || race.left_by(&found.winners).next().is_none());
        }
    }

    #[test]
    fn the_books_balance_within_the_budget(case in generate::any_case()) {
        let (election, transcript) = counted(&case.draft(), &case.options);
        let outcome = &transcript.outcome;
        let mut ledger = Ledger::new(&election, outcome.starts_with(), &outcome.rounds);
        let mut expected = vec![outcome.starts_with().0.clone(); election.ballots().len()];
        let mut spent = RBig::ZERO;
        for round in &outcome.rounds {
            let project = round.project;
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
        for (ballot, expected) in BallotIndex::enumerate(&expected) {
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
        let json = |case: &Case| Record::of_election(&case.draft(), &counted(&case.draft(), &case.options).1).to_json();
        prop_assert_eq!(json(&case), json(&apart));
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    /// Here many accounts run out one after another.
    #[test]
    fn unraised_counts_of_larger_elections_equal_the_plain_count(case in generate::larger_case()) {
        assert_equals_plain(&Case { options: CountOptions { raise: Raise::None, ..case.options.clone() }, ..case });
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
