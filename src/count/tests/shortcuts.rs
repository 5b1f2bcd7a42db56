//! Holds each stretch of shares that the search passes over against the plain reference.

use proptest::prelude::*;

use super::generate::{Case, any_case, larger_case, sample};
use super::near_ties::nudged_case;
use super::{from_file, reference, seeded};
use crate::count::ladder::Walk;
use crate::count::{Ladder, Market, Survey};
use crate::election::{BallotKind, Decimal, Election, Fill, Options, Raise, Settings};

/// What a walk did.
#[derive(Default)]
struct Tally {
    stretches: usize,
    /// Stretches of many shares that machine integers proved.
    skips: usize,
    /// Stretches of one share, and of many, where they gave no answer.
    exact_shares: usize,
    exact_skips: usize,
    falls: usize,
}

/// Walks from the base share to three times that in this many rungs. Each rung of a short stretch is
/// checked, and of a long one its ends, their neighbours and some between.
fn check_walk(case: &Case, rungs: u128, tally: &mut Tally) {
    let election = Election::new(&case.draft()).unwrap();
    let market = Market::new(&election, &case.options);
    let ladder =
        Ladder::new(election.base_share(), election.base_share() / dashu_ratio::RBig::from(rungs / 2 + 7));
    let (mut survey, mut probe, mut next, mut spent) =
        (Survey::new(&market), Survey::new(&market), 0, Decimal::ZERO);
    for stretch in Walk::new(&mut survey, &ladder, 0..rungs) {
        let (first, last) = (stretch.rungs.start, stretch.rungs.end - 1);
        assert_eq!(first, std::mem::replace(&mut next, last + 1));
        let mut checked: Vec<_> = (0..=6)
            .map(|part| first + (last - first) * part / 6)
            .chain([last.min(first + 1), first.max(last.max(1) - 1)])
            .collect();
        checked.sort_unstable();
        checked.dedup();
        for rung in checked {
            assert_eq!(
                stretch.trial.winners,
                reference::winners_until_overspent(case, ladder.share(rung)),
                "rung {rung}"
            );
        }
        let is_quick = probe.from(&ladder.share(first), &ladder.share(first)).is_some();
        tally.stretches += 1;
        tally.skips += usize::from(is_quick && last > first);
        tally.exact_shares += usize::from(!is_quick && last == first);
        tally.exact_skips += usize::from(!is_quick && last > first);
        tally.falls += usize::from(stretch.trial.spent < std::mem::replace(&mut spent, stretch.trial.spent));
    }
    assert_eq!(next, rungs);
}

proptest! {
    #![proptest_config(seeded(250))]

    #[test]
    fn every_stretch_is_right_on_near_ties(case in nudged_case()) {
        check_walk(&case, 100, &mut Tally::default());
    }

    #[test]
    fn every_stretch_is_right_where_prices_curve(case in larger_case()) {
        check_walk(&case, 3000, &mut Tally::default());
    }

    #[test]
    fn a_trillion_shares_take_few_stretches(case in any_case()) {
        let mut tally = Tally::default();
        check_walk(&case, 1_000_000_000_000, &mut tally);
        prop_assert!(tally.stretches < 2500, "{} stretches", tally.stretches);
    }
}

#[test]
fn walks_reach_skipping_and_both_exact_fallbacks_and_meet_falls_in_spending() {
    let mut tally = Tally::default();
    sample(1500).iter().for_each(|case| check_walk(case, 400, &mut tally));
    let Tally { skips, exact_shares, exact_skips, falls, .. } = tally;
    assert!(
        skips > 1000 && exact_shares > 100 && exact_skips > 20 && falls > 5,
        "{skips} {exact_shares} {exact_skips} {falls}"
    );
}

#[test]
fn equal_winners_at_both_ends_are_no_proof() {
    let draft = from_file("cases/same-at-both-ends.pb");
    let (election, options) = (Election::new(&draft).unwrap(), Settings::default().options_for(&draft));
    let market = Market::new(&election, &options);
    let (mut survey, [low, middle, high]) = (Survey::new(&market), [41u8, 42, 45].map(Into::into));
    assert_eq!(survey.spending(&low), survey.spending(&high));
    assert_ne!(survey.at(&low), survey.at(&middle));
    assert_eq!(survey.throughout(&low, &high), None);
    assert!(survey.from(&low, &high).unwrap().1 < 0.25);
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
        options: Options { raise: Raise::Highest, fill: Fill::None, ..Options::default() },
    };
    let mut tally = Tally::default();
    check_walk(&case, 1_000_000, &mut tally);
    assert!(tally.skips == 0 && tally.exact_skips > 0);
    super::assert_equals_reference(&case);
}
