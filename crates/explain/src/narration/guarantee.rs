//! The audit's findings, in words.

use dashu_ratio::RBig;

use super::Units;
use i18n::say;
use model::election::Decimal;
use verify::audit::Violation;

/// Takes how many projects are barred.
pub fn left_out(barred: usize) -> Option<String> {
    (barred > 0).then(|| say!("audit-leaves-out", count = barred))
}

/// The finding in one line, then who the group is, then the arithmetic.
pub fn violation(violation: &Violation, project: &str, cost: Decimal, units: &Units) -> [String; 3] {
    let Violation { voters, most_got, .. } = *violation;
    let share = Decimal::floor_of(&(violation.owed.exact() / RBig::from(voters)));
    let equals = if (share * 100).is_whole() { "=" } else { "≈" };
    let (owed, got, of) = (units.budget(violation.owed), units.budget(most_got), units.of());
    let (share, price, both) = (units.share(share), units.budget(cost), units.budget(most_got + cost));
    if most_got.is_zero() {
        return [
            say!("violation-got-nothing", voters, owed = &owed, of),
            say!("violation-group-nothing", project, voters),
            say!("violation-sum-nothing", equals, voters, share, owed, cost = price, of),
        ];
    }
    [
        say!("violation-got-little", voters, owed = &owed, got = &got, of),
        say!("violation-group-little", project, got = &got, of),
        say!("violation-sum-little", equals, voters, share, owed, got, cost = price, both, of),
    ]
}
