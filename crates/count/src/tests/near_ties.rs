//! Elections whose prices and balances differ by far less than floating point can see.

use proptest::prelude::*;

use super::assert_equals_plain;
use model::election::{BallotKind, Decimal};
use testing::generate::{Case, any_case};
use testing::seeded;

/// Scales a number up by 10¹⁶, and moves it by a few billionths: about one part in 10²⁶.
fn nudged(number: Decimal, by: u8) -> Decimal {
    if number.is_zero() {
        number
    } else {
        Decimal::from_billionths(number.billionths() * 10u128.pow(16) + u128::from(by) - 1)
    }
}

pub fn nudged_case() -> impl Strategy<Value = Case> {
    (any_case(), prop::collection::vec(0..3u8, 64), any::<bool>()).prop_map(
        |(mut case, nudges, nudges_points)| {
            let mut nudges = nudges.into_iter();
            let mut nudge = |number: &mut Decimal| *number = nudged(*number, nudges.next().unwrap());
            nudge(&mut case.budget);
            case.costs.iter_mut().for_each(&mut nudge);
            if case.kind == BallotKind::Score && nudges_points {
                case.rows.iter_mut().flat_map(|(_, points)| points).for_each(&mut nudge);
            }
            case.options.step = Some(nudged(Decimal::whole(2), 1));
            case
        },
    )
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn the_accelerator_equals_the_plain_count_on_near_ties(case in nudged_case()) {
        assert_equals_plain(&case);
    }
}
