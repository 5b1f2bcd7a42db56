//! One voter's account, replayed from the rounds of a count.

use dashu_ratio::RBig;

use super::{ExactFigure, Explanation, Story};
use model::election::{
    BallotIndex, BallotKind, Choices, CountOptions, Decimal, Election, Phase, ProjectIndex, RoundIndex,
};
use model::transcript::{Balances, Outcome, PaymentReason, RoundKind, SupportLevel};

/// Share + credited − payments = left.
#[derive(Clone, Debug, PartialEq)]
pub struct Receipt {
    pub share: RBig,
    pub credited: RBig,
    /// One for each winner that the ballot supports, in the order of funding.
    pub items: Vec<Item>,
    pub left: RBig,
    /// The losers that the ballot supports, the favourite first.
    pub lost: Vec<ProjectIndex>,
    /// Whether the regulation leaves the ballot out. It then has no account.
    pub is_spoiled: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Item {
    pub round: RoundIndex,
    pub project: ProjectIndex,
    pub paid: RBig,
    pub reason: PaymentReason,
}

impl Receipt {
    /// For a ballot that nobody cast, it is what the ballot would have paid at the prices of the real count.
    pub fn new(count: &Explanation, story: &Story, choices: &Choices) -> Self {
        // Unpacking a city's figure is slow, so it waits until the round is known to touch this account.
        let rounds =
            story.rounds.iter().map(|it| (it.project, it.phase(), || it.kind.map(ExactFigure::exact)));
        Self::replay((count.kind, &count.points), &count.options, &story.exact_share, rounds, choices)
    }

    /// The same from a transcript, for a caller that needs no story.
    pub fn of_outcome(
        election: &Election,
        options: &CountOptions,
        outcome: &Outcome,
        choices: &Choices,
    ) -> Self {
        let rounds =
            outcome.rounds.iter().map(|round| (round.project, round.kind.phase(), || round.kind.clone()));
        Self::replay((election.kind(), election.points()), options, outcome.starts_with(), rounds, choices)
    }

    fn replay(
        (kind, points): (BallotKind, &[Decimal]),
        options: &CountOptions,
        share: &RBig,
        rounds: impl Iterator<Item = (ProjectIndex, Phase, impl FnOnce() -> RoundKind)>,
        choices: &Choices,
    ) -> Self {
        let is_spoiled = options.regulation.spoils(choices);
        let share = if is_spoiled { RBig::ZERO } else { share.clone() };
        let (mut account, only) = (Balances::new(1, &share, points, []), BallotIndex::new(0));
        let (mut credited, mut items) = (RBig::ZERO, Vec::new());
        for (round, (project, phase, terms)) in RoundIndex::enumerate(rounds) {
            let level = support_level(kind, points, choices, project);
            let item = |paid, reason| Item { round, project, paid, reason };
            if is_spoiled {
                items.extend(level.map(|_| item(RBig::ZERO, PaymentReason::Spoiled)));
            } else if level.is_some() || phase.credits_accounts() {
                let terms = terms();
                if let Some(credit) = terms.credit() {
                    credited += &credit.0;
                }
                for payment in account.pay(&terms, level.as_slice(), level.map(|_| (only, 0))) {
                    items.push(item(account.amount(&payment.units), payment.reason));
                }
            }
        }
        let supported = choices.by_preference(kind).into_iter().map(|(project, _)| project);
        let lost = supported.filter(|&project| items.iter().all(|item| item.project != project)).collect();
        Self { share, credited, items, left: account.amount(account.units(only)), lost, is_spoiled }
    }

    pub fn payments(&self) -> impl Iterator<Item = &Item> {
        self.items.iter().filter(|item| !item.paid.is_zero())
    }
}

/// `None` if the ballot does not support the project.
pub(super) fn support_level(
    kind: BallotKind,
    points: &[Decimal],
    choices: &Choices,
    project: ProjectIndex,
) -> Option<SupportLevel> {
    let value = Some(choices.value(project)).filter(|value| !value.is_zero())?;
    let position = choices.position(project);
    let points = match kind {
        BallotKind::Ranked => points.get(position - 1).copied().unwrap_or_default(),
        BallotKind::Approval | BallotKind::Score => value,
    };
    Some(SupportLevel { points, position })
}
