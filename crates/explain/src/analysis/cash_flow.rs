//! What went into an account and out of it, part of the way through a count.

use std::cmp::Reverse;

use dashu_ratio::RBig;

use super::losers::standing_after;
use super::{Explanation, Receipt, Story};
use model::election::{Decimal, ProjectIndex, RoundIndex};
use model::ordering::Ordered;

/// Beyond this many payments, the smallest are put together.
const MOST_PAYMENTS: usize = 5;

/// Start + credited − payments − others = left, but for rounding.
#[derive(Clone, Debug, PartialEq)]
pub struct CashFlow {
    pub start: Decimal,
    pub credited: Decimal,
    /// The largest payments, each with its round, in the order of the rounds.
    pub payments: Vec<(RoundIndex, Decimal)>,
    /// How many more payments there are, and their sum.
    pub others: Option<(usize, Decimal)>,
    pub left: Decimal,
}

impl CashFlow {
    /// The average account of a column's voters.
    pub(crate) fn of_column(story: &Story, column: usize, rounds_paid: usize) -> Self {
        let rounds = &story.rounds[..rounds_paid];
        let credited = rounds.iter().map(|round| round.credit()).sum();
        let paid = rounds.iter().map(|round| round.payments.by_column[column]);
        Self::new(story.share, credited, paid, story.state(rounds_paid).balances[column])
    }

    /// The accounts of a project's supporters together. `None` if the story does not track it that far.
    pub(crate) fn of_supporters(
        count: &Explanation,
        story: &Story,
        project: ProjectIndex,
        rounds_paid: usize,
    ) -> Option<Self> {
        let held = |done| standing_after(story, project, done).map(|standing| standing.held);
        let credited = |round: RoundIndex| story.rounds[round].credit() * count.projects[project].supporters;
        let paid = RoundIndex::all(rounds_paid).map(|round| {
            (held(round.get()).unwrap_or_default() + credited(round))
                .saturating_sub(held(round.number()).unwrap_or_default())
        });
        Some(Self::new(held(0)?, RoundIndex::all(rounds_paid).map(credited).sum(), paid, held(rounds_paid)?))
    }

    fn new(start: Decimal, credited: Decimal, paid: impl Iterator<Item = Decimal>, left: Decimal) -> Self {
        // A difference of two rounded amounts can leave a billionth where nothing was paid.
        let mut payments: Vec<_> =
            RoundIndex::enumerate(paid).filter(|(_, paid)| paid.billionths() > 1).collect();
        payments = payments.into_iter().ordered_by(|&(_, paid)| Reverse(paid));
        let others = (payments.len() > MOST_PAYMENTS).then(|| {
            let rest = payments.split_off(MOST_PAYMENTS - 1);
            (rest.len(), rest.into_iter().map(|(_, paid)| paid).sum())
        });
        payments = payments.into_iter().ordered_by(|&(round, _)| round);
        Self { start, credited, payments, others, left }
    }
}

/// What the voter of a receipt holds once this many rounds are paid, rounded down.
pub(crate) fn balance_after(story: &Story, receipt: &Receipt, rounds_paid: usize) -> Decimal {
    let rounds = story.rounds.iter().take(if receipt.is_spoiled { 0 } else { rounds_paid });
    // A credit under a billionth is shown as 0, and is left out here too.
    let credits = rounds.filter_map(|round| round.kind.credit()).filter(|credit| !credit.rounded.is_zero());
    let given = credits.fold(receipt.share.clone(), |given, credit| given + credit.exact().0);
    let paid = receipt.payments().filter(|item| item.round.get() < rounds_paid);
    Decimal::floor_of(&paid.fold(given, |left, item| left - &item.paid).max(RBig::ZERO))
}
