//! Holds each stretch of shares that the search passes over against the plain count.

use dashu_ratio::RBig;
use proptest::prelude::*;

use super::search::walk::Walk;
use super::{Evaluator, Rounds, exact_shares};
use crate::raise::{Allocation, EveryShare};
use crate::tests::{assert_equals_plain, nudged_case};
use crate::{Race, ShareGrid, Trials};
use model::election::{BallotKind, CountOptions, Decimal, Election, Fill, Raise, Rule};
use testing::generate::{Case, any_case, larger_case, sample};
use testing::seeded;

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

fn by_equal_shares(case: &Case) -> (Election, CountOptions) {
    let options = CountOptions { rule: Rule::EqualShares, ..case.options.clone() };
    (Election::under(&case.draft(), &options).unwrap(), options)
}

/// The plain rounds at one share, up to the first that overspends.
fn plainly(race: &Race, share: RBig) -> Allocation {
    EveryShare(race).up_to(race.election.budget(), share)
}

/// Each row is a number of voters, with a bit for each project that they tick.
fn ticks(budget: u64, costs: &[u64], rows: impl Iterator<Item = (u32, u32)>) -> Case {
    let row = |bits: u32| Vec::from_iter((0..costs.len()).map(|at| Decimal::whole((bits >> at & 1).into())));
    Case {
        kind: BallotKind::Approval,
        budget: Decimal::whole(budget),
        costs: costs.iter().copied().map(Decimal::whole).collect(),
        rows: rows.map(|(voters, bits)| (voters, row(bits))).collect(),
        options: CountOptions::default(),
    }
}

/// Walks from the base share to three times that in this many indexes. Each index of a short stretch is
/// checked, and of a long one its ends, their neighbours and some between.
fn check_walk(case: &Case, indexes: u128, stats: &mut WalkStats) {
    let (election, options) = &by_equal_shares(case);
    let race = Race::new(election, options);
    let grid = ShareGrid::from_base(
        election.base_share(),
        election.base_share() / RBig::from(indexes / 2 + 7),
        options.raise,
    );
    let (mut evaluator, mut probe, mut next, mut spent) =
        (Evaluator::new(&race), Evaluator::new(&race), 0, Decimal::ZERO);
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
            assert_eq!(stretch.allocation, plainly(&race, grid.share(index)), "index {index}");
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
    let (election, options) = &by_equal_shares(case);
    let race = Race::new(election, options);
    let grid =
        ShareGrid::from_base(election.base_share(), election.base_share() / RBig::from(400), options.raise);
    let (first, mut evaluator) = (4 * u128::from(hundredths), Evaluator::new(&race));
    let Some(possible) = evaluator.possible(&grid.share(first), &grid.share(first + 16)) else {
        return false;
    };
    for index in first..=first + 16 {
        assert!(possible.contains(&plainly(&race, grid.share(index))), "index {index}");
    }
    possible.len() > 1
}

#[test]
fn the_possible_outcomes_of_a_range_hold_that_of_each_share_in_it() {
    let forks = (0..).zip(sample(300)).filter(|(at, case)| check_possible(case, at % 100)).count();
    assert!(forks > 0);
}

/// Tells whether the range has an envelope that is wider than some share's outcome.
fn check_envelope(case: &Case, rule: Rule, first: u128, width: u128) -> bool {
    let options = CountOptions { rule, ..case.options.clone() };
    let election = Election::under(&case.draft(), &options).unwrap();
    let race = Race::new(&election, &options);
    // Under the base share nothing overspends, so there every envelope can be checked.
    let share = |index: u128| election.base_share() * RBig::from(index + 60) / RBig::from(120);
    let (low, high) = (share(first), share(first + width));
    let most = match rule {
        Rule::ExactShares => exact_shares::Search::new(&race, None).envelope(&low, &high),
        _ => Evaluator::new(&race).at_most(&low, &high),
    };
    let Some(most) = most else { return false };
    let is_wider = |index: &u128| {
        let Allocation { winners, spent } = plainly(&race, share(*index));
        assert!(spent <= most.spent && winners.iter().all(|it| most.winners.contains(it)), "index {index}");
        spent < most.spent
    };
    (first..=first + width).filter(is_wider).count() > 0
}

#[test]
fn an_envelope_holds_the_winners_and_the_spending_of_each_share_in_it() {
    let cases = sample(1500);
    for rule in [Rule::EqualShares, Rule::ExactShares] {
        let wider =
            (0..).zip(&cases).filter(|(at, case)| check_envelope(case, rule, at % 120, at % 13)).count();
        assert!(wider > 20, "{wider}");
    }
}

/// Walks as the search does, until the rounds spend more than `hundredths` of the budget or fund the last project.
/// The plain count must go on at every share before that. Gives how many of them were passed with other winners.
fn check_passing(case: &Case, hundredths: u32) -> usize {
    let (election, options) = &by_equal_shares(case);
    let race = Race::new(election, options);
    let step = election.base_share() / RBig::from(100);
    let (grid, mut evaluator) =
        (ShareGrid::from_base(&step * RBig::from(30), step, options.raise), Evaluator::new(&race));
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
            let truth = plainly(&race, grid.share(index));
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
fn a_walk_that_passes_over_other_winners_stops_where_the_plain_count_does() {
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
        check_envelope(&case, Rule::EqualShares, first, width);
        check_envelope(&case, Rule::ExactShares, first, width);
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
    let case = ticks(500, &[60, 170, 210, 150], [(6, 0b0110), (6, 0b1111), (3, 0b1000)].into_iter());
    let (election, options) = &by_equal_shares(&case);
    let race = Race::new(election, options);
    let (mut evaluator, [low, middle, high]) = (Evaluator::new(&race), [41u8, 42, 45].map(Into::into));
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
    assert_equals_plain(&case);
}

#[test]
fn more_ballots_than_a_block_of_slots_are_counted_as_the_exact_rounds_count_them() {
    let costs = Vec::from_iter((0..18).map(|project| 60_000 + 7_919 * project));
    let (election, options) =
        &by_equal_shares(&ticks(1_000_000, &costs, (1..=70_000).map(|ballot| (1, ballot * 3))));
    let race = Race::new(election, options);
    let (mut evaluator, share) = (Evaluator::new(&race), election.base_share());
    let exact = Vec::from_iter(Rounds::new(&race, &share).map(|(best, _)| best[0]));
    assert!(election.ballots().len() > 1 << 16 && exact.len() > 3);
    assert_eq!(evaluator.at(&share).winners, exact);
    assert_eq!(evaluator.from(&share, &share).unwrap().0.winners, exact);
    let most = evaluator.at_most(&share, &share).unwrap();
    assert!(exact.iter().all(|winner| most.winners.contains(winner)));
}
