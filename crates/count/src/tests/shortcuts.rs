//! Holds each stretch of shares that the search passes over against the plain reference.

use proptest::prelude::*;

use super::generate::{Case, any_case, larger_case, sample};
use super::near_ties::nudged_case;
use super::{from_file, reference, seeded};
use crate::equal_shares::Allocation;
use crate::grid::Walk;
use crate::{Evaluator, Instance, ShareGrid};
use model::election::{BallotKind, CountOptions, Decimal, Election, Fill, Raise, Rule, Settings};

/// What a walk did.
#[derive(Default)]
struct WalkStats {
    stretches: usize,
    /// Stretches of many shares that machine integers proved.
    skips: usize,
    /// Stretches of one share, and of many, where they gave no answer.
    exact_shares: usize,
    exact_skips: usize,
    falls: usize,
}

fn by_equal_shares(case: &Case) -> (Case, Election) {
    let options = CountOptions { rule: Rule::EqualShares, ..case.options.clone() };
    let election = Election::under(&case.draft(), &options).unwrap();
    (Case { options, ..case.clone() }, election)
}

/// Walks from the base share to three times that in this many indexes. Each index of a short stretch is
/// checked, and of a long one its ends, their neighbours and some between.
fn check_walk(case: &Case, indexes: u128, stats: &mut WalkStats) {
    let (case, election) = &by_equal_shares(case);
    let instance = Instance::new(election, &case.options);
    let grid = ShareGrid::new(
        election.base_share(),
        election.base_share() / dashu_ratio::RBig::from(indexes / 2 + 7),
    );
    let (mut evaluator, mut probe, mut next, mut spent) =
        (Evaluator::new(&instance), Evaluator::new(&instance), 0, Decimal::ZERO);
    for stretch in Walk::new(&mut evaluator, &grid, 0..indexes, &|one, other| one == other) {
        let (first, last) = (stretch.indexes.start, stretch.indexes.end - 1);
        assert_eq!(first, std::mem::replace(&mut next, last + 1));
        let mut checked: Vec<_> = (0..=6)
            .map(|part| first + (last - first) * part / 6)
            .chain([last.min(first + 1), first.max(last.max(1) - 1)])
            .collect();
        checked.sort_unstable();
        checked.dedup();
        for index in checked {
            assert_eq!(
                stretch.allocation.winners,
                reference::winners_until_overspent(case, grid.share(index)),
                "index {index}"
            );
        }
        let is_quick = probe.from(&grid.share(first), &grid.share(first)).is_some();
        stats.stretches += 1;
        stats.skips += usize::from(is_quick && last > first);
        stats.exact_shares += usize::from(!is_quick && last == first);
        stats.exact_skips += usize::from(!is_quick && last > first);
        stats.falls +=
            usize::from(stretch.allocation.spent < std::mem::replace(&mut spent, stretch.allocation.spent));
    }
    assert_eq!(next, indexes);
}

/// Tells whether the range was found to have several outcomes.
fn check_possible(case: &Case, hundredths: u32) -> bool {
    let (case, election) = &by_equal_shares(case);
    let instance = Instance::new(election, &case.options);
    let grid = ShareGrid::new(election.base_share(), election.base_share() / dashu_ratio::RBig::from(400));
    let (first, mut evaluator) = (4 * u128::from(hundredths), Evaluator::new(&instance));
    let Some(possible) = evaluator.possible(&grid.share(first), &grid.share(first + 16)) else {
        return false;
    };
    for index in first..=first + 16 {
        let winners = reference::winners_until_overspent(case, grid.share(index));
        assert!(possible.iter().any(|allocation| allocation.winners == winners), "index {index}");
    }
    possible.len() > 1
}

#[test]
fn the_possible_outcomes_of_a_range_hold_that_of_each_share_in_it() {
    let forks = (0..).zip(sample(300)).filter(|(at, case)| check_possible(case, at % 100)).count();
    assert!(forks > 0);
}

/// Tells whether the range has an envelope that is wider than some share's outcome.
fn check_envelope(case: &Case, first: u128, width: u128) -> bool {
    let (case, election) = &by_equal_shares(case);
    let instance = Instance::new(election, &case.options);
    // Under the base share nothing overspends, so there every envelope can be checked.
    let share = |index: u128| {
        election.base_share() * dashu_ratio::RBig::from(index + 60) / dashu_ratio::RBig::from(120)
    };
    let Some(most) = Evaluator::new(&instance).at_most(&share(first), &share(first + width)) else {
        return false;
    };
    let is_wider = |index: &u128| {
        let winners = reference::winners_until_overspent(case, share(*index));
        let spent: Decimal = winners.iter().map(|&winner| election.cost(winner)).sum();
        assert!(spent <= most.spent && winners.iter().all(|it| most.winners.contains(it)), "index {index}");
        spent < most.spent
    };
    (first..=first + width).filter(is_wider).count() > 0
}

#[test]
fn an_envelope_holds_the_winners_and_the_spending_of_each_share_in_it() {
    let wider = (0..).zip(sample(1500)).filter(|(at, case)| check_envelope(case, at % 120, at % 13)).count();
    assert!(wider > 20, "{wider}");
}

/// Walks as the search does, until the rounds spend more than `hundredths` of the budget or fund the last project.
/// The reference must go on at every share before that. Gives how many of them were passed with other winners.
fn check_passing(case: &Case, hundredths: u32) -> usize {
    let (case, election) = &by_equal_shares(case);
    let instance = Instance::new(election, &case.options);
    let step = election.base_share() / dashu_ratio::RBig::from(100);
    let (grid, mut evaluator) =
        (ShareGrid::new(&step * dashu_ratio::RBig::from(30), step), Evaluator::new(&instance));
    let last = election.project_indexes().last().filter(|_| hundredths.is_multiple_of(2));
    let goes_on = |it: &Allocation| {
        it.spent * 100 <= election.budget() * hundredths
            && last.is_none_or(|last| !it.winners.contains(&last))
    };
    let are_alike = |one: &Allocation, other: &Allocation| goes_on(one) == goes_on(other);
    let (mut next, mut passed) = (0, 0);
    for stretch in Walk::new(&mut evaluator, &grid, 0..200, &are_alike).passing(&goes_on) {
        assert_eq!(stretch.indexes.start, std::mem::replace(&mut next, stretch.indexes.end));
        for index in stretch.indexes {
            let winners = reference::winners_until_overspent(case, grid.share(index));
            let spent = winners.iter().map(|&winner| election.cost(winner)).sum();
            let truth = Allocation { winners, spent };
            assert_eq!(goes_on(&stretch.allocation), goes_on(&truth), "index {index}");
            if !goes_on(&truth) {
                return passed;
            }
            passed += usize::from(truth != stretch.allocation);
        }
    }
    assert_eq!(next, 200);
    passed
}

#[test]
fn a_walk_that_passes_over_other_winners_stops_where_the_reference_does() {
    let passed: usize = (0..).zip(sample(600)).map(|(at, case)| check_passing(&case, 60 + at % 41)).sum();
    assert!(passed > 100, "{passed}");
}

proptest! {
    #![proptest_config(seeded(250))]

    #[test]
    fn every_stretch_is_right_on_near_ties(case in nudged_case()) {
        check_walk(&case, 100, &mut WalkStats::default());
    }

    #[test]
    fn envelopes_hold_on_near_ties_and_where_prices_curve(
        case in prop_oneof![nudged_case(), larger_case()], first in 0..120_u128, width in 0..12_u128,
    ) {
        check_envelope(&case, first, width);
    }

    #[test]
    fn passing_walks_stop_rightly_on_near_ties_and_where_prices_curve(
        case in prop_oneof![nudged_case(), larger_case()], hundredths in 60..=100_u32,
    ) {
        check_passing(&case, hundredths);
    }

    #[test]
    fn every_stretch_is_right_where_prices_curve(case in larger_case()) {
        check_walk(&case, 3000, &mut WalkStats::default());
    }

    #[test]
    fn a_trillion_shares_take_few_stretches(case in any_case()) {
        let mut stats = WalkStats::default();
        check_walk(&case, 1_000_000_000_000, &mut stats);
        prop_assert!(stats.stretches < 2500, "{} stretches", stats.stretches);
    }
}

#[test]
fn walks_reach_skipping_and_both_exact_fallbacks_and_meet_falls_in_spending() {
    let mut stats = WalkStats::default();
    sample(1900).iter().for_each(|case| check_walk(case, 400, &mut stats));
    let WalkStats { skips, exact_shares, exact_skips, falls, .. } = stats;
    assert!(
        skips > 1000 && exact_shares > 100 && exact_skips > 20 && falls > 5,
        "{skips} {exact_shares} {exact_skips} {falls}"
    );
}

#[test]
fn equal_winners_at_both_ends_are_no_proof() {
    let draft = from_file("cases/same-at-both-ends.pb");
    let (election, options) = (Election::new(&draft).unwrap(), Settings::default().options_for(&draft));
    let instance = Instance::new(&election, &options);
    let (mut evaluator, [low, middle, high]) = (Evaluator::new(&instance), [41u8, 42, 45].map(Into::into));
    assert_eq!(evaluator.spending(&low), evaluator.spending(&high));
    assert_ne!(evaluator.at(&low), evaluator.at(&middle));
    assert_eq!(evaluator.throughout(&low, &high), None);
    assert!(evaluator.from(&low, &high).unwrap().1 < 0.25);
}

#[test]
fn points_too_fine_for_machine_integers_are_counted_exactly() {
    let number = |text: &str| text.parse::<Decimal>().unwrap();
    let case = Case {
        kind: BallotKind::Score,
        budget: number("100"),
        costs: ["45", "50", "35"].map(number).into(),
        rows: vec![
            (3, ["33.333333333", "5", "0"].map(number).into()),
            (2, ["0", "0.000000001", "7"].map(number).into()),
        ],
        options: CountOptions { raise: Raise::Highest, fill: Fill::None, ..CountOptions::default() },
    };
    let mut stats = WalkStats::default();
    check_walk(&case, 1_000_000, &mut stats);
    assert!(stats.skips == 0 && stats.exact_skips > 0);
    super::assert_equals_reference(&case);
}

#[test]
fn more_ballots_than_a_block_of_seats_are_counted_as_the_exact_rounds_count_them() {
    let ticks =
        |bits: u32| Vec::from_iter((0..18).map(|project| Decimal::whole((bits >> project & 1).into())));
    let case = Case {
        kind: BallotKind::Approval,
        budget: Decimal::whole(1_000_000),
        costs: (0..18).map(|project| Decimal::whole(60_000 + 7_919 * project)).collect(),
        rows: (1..=70_000).map(|ballot| (1, ticks(ballot * 3))).collect(),
        options: CountOptions::default(),
    };
    let election = Election::new(&case.draft()).unwrap();
    let instance = Instance::new(&election, &case.options);
    let (mut evaluator, share) = (Evaluator::new(&instance), election.base_share());
    let exact = Vec::from_iter(instance.open(&share).map(|purchase| purchase.best[0]));
    assert!(election.ballots().len() > 1 << 16 && exact.len() > 3);
    assert_eq!(evaluator.at(&share).winners, exact);
    assert_eq!(evaluator.from(&share, &share).unwrap().0.winners, exact);
    let most = evaluator.at_most(&share, &share).unwrap();
    assert!(exact.iter().all(|winner| most.winners.contains(winner)));
}
