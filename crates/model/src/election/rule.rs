//! The one description of each rule, fill and phase.
//!
//! Other code asks these descriptions, or matches on every variant. It never compares with a variant or
//! uses a wildcard arm, because a new rule would silently take the other branch. The verifier does not read the
//! descriptions: it has its own in `crates/verify/src/definitions.rs`.

use super::{BallotKind, CountOptions, Guarantee, Keyword, Raise, Utility, keywords};

// The order of the variants is that of the page's lists. The first is the default.
keywords!(
    #[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
    Rule {
        EqualShares = "equal-shares",
        Greedy = "greedy",
        SpentScore = "spent-score",
        BoundedOverspending = "bounded-overspending",
        ExactShares = "exact-shares",
        Phragmen = "phragmen",
        GreedyNoSkip = "greedy-no-skip",
    }
);

struct RuleDescription {
    /// The phase of its own rounds, which also says how they are paid for.
    phase: Phase,
    funds_free_projects_first: bool,
    /// The values of `--raise` that it takes. A rule that never raises the share takes only `none`.
    raises: &'static [Raise],
    /// The values of `--fill` that it takes. A rule that always ends in the same way takes only that one.
    fills: &'static [Fill],
    takes_utility: bool,
    /// Whether the comparison step compares other rules with this one.
    is_baseline: bool,
    /// What it promises for a kind of ballot, a utility, and whether the election is of a committee.
    guarantee: Option<fn(BallotKind, Utility, bool) -> Guarantee>,
}

impl Rule {
    fn description(self) -> RuleDescription {
        let plain = |phase| RuleDescription {
            phase,
            funds_free_projects_first: true,
            raises: &[Raise::None],
            fills: &[Fill::Utilitarian, Fill::None],
            takes_utility: true,
            is_baseline: false,
            guarantee: None,
        };
        match self {
            Self::EqualShares => RuleDescription {
                raises: Raise::ALL,
                fills: Fill::ALL,
                guarantee: Some(Guarantee::of_equal_shares),
                ..plain(Phase::EqualShares)
            },
            Self::Greedy => RuleDescription {
                funds_free_projects_first: false,
                fills: &[Fill::None],
                takes_utility: false,
                is_baseline: true,
                ..plain(Phase::Greedy)
            },
            Self::SpentScore => RuleDescription { fills: &[Fill::Utilitarian], ..plain(Phase::SpentScore) },
            Self::BoundedOverspending => plain(Phase::BoundedOverspending),
            Self::ExactShares => RuleDescription {
                raises: &[Raise::Exhaustive, Raise::Overspend, Raise::Add1, Raise::None],
                ..plain(Phase::ExactShares)
            },
            Self::Phragmen => plain(Phase::Phragmen),
            Self::GreedyNoSkip => RuleDescription {
                funds_free_projects_first: false,
                fills: &[Fill::None],
                takes_utility: false,
                ..plain(Phase::GreedyNoSkip)
            },
        }
    }

    /// Whether the accounts start with nothing, and get all their money as credits.
    pub fn starts_empty(self) -> bool {
        self.phase().credits_accounts()
    }

    /// Whether it ends at the first project that does not fit, and skips none.
    pub fn stops_at_a_misfit(self) -> bool {
        self.phase() == Phase::GreedyNoSkip
    }

    /// Whether a count begins by splitting the budget into accounts.
    pub fn splits_the_budget(self) -> bool {
        self.has_accounts() && !self.starts_empty()
    }

    /// The kind of ballot as its prices see it. A rule that reads only who supports a project sees ticks.
    pub fn reads_as(self, kind: BallotKind) -> BallotKind {
        match kind {
            _ if self.phase().ignores_points() => BallotKind::Approval,
            BallotKind::Ranked if !self.uses_positions(kind) => BallotKind::Score,
            _ => kind,
        }
    }

    /// The phase of its own rounds. Free projects may come before it, and a fill after it.
    pub fn phase(self) -> Phase {
        self.description().phase
    }

    pub fn funds_free_projects_first(self) -> bool {
        self.description().funds_free_projects_first
    }

    /// Whether each voter gets a share of the budget to spend.
    pub fn has_accounts(self) -> bool {
        self.phase().is_paid_from_accounts()
    }

    /// See [`Phase::is_limited_by_accounts`].
    pub fn is_limited_by_accounts(self) -> bool {
        self.phase().is_limited_by_accounts()
    }

    /// Whether its rounds go by positions on the rankings, so that totals do not explain them.
    pub fn uses_positions(self, kind: BallotKind) -> bool {
        kind == BallotKind::Ranked && self.phase().description().uses_positions
    }

    pub(super) fn raises(self) -> &'static [Raise] {
        self.description().raises
    }

    pub(super) fn fills(self) -> &'static [Fill] {
        self.description().fills
    }

    /// Whether there is a choice of `--raise`, and so whether `--step` applies.
    pub fn takes_raise(self) -> bool {
        self.raises().len() > 1
    }

    /// Whether there is a choice of `--fill`.
    pub fn takes_fill(self) -> bool {
        self.fills().len() > 1
    }

    /// The fill that follows its rounds when this one is asked for.
    pub(super) fn fill_for(self, fill: Fill) -> Fill {
        if self.takes_fill() { fill } else { self.fills()[0] }
    }

    /// Utility never matters on ranked ballots.
    pub fn takes_utility(self, kind: BallotKind) -> bool {
        self.description().takes_utility && kind != BallotKind::Ranked
    }

    /// Comparing the baseline with itself is allowed, but can change nothing.
    pub fn takes_compare(self) -> bool {
        !self.is_baseline()
    }

    /// Whether this is the rule that the others are compared with.
    pub fn is_baseline(self) -> bool {
        self.description().is_baseline
    }
}

impl CountOptions {
    /// The fill that follows the rule's rounds, which is `fill` only if the rule takes one.
    pub fn fill_in_effect(&self) -> Fill {
        self.rule.fill_for(self.fill)
    }

    pub fn guarantee(&self, kind: BallotKind, is_committee: bool) -> Guarantee {
        match self.rule.description().guarantee {
            _ if self.regulation.can_shut_out() => Guarantee::NoneUnderClauses,
            None => Guarantee::None,
            Some(_) if self.compare => Guarantee::NoneUnderComparison,
            Some(guarantee) => guarantee(kind, self.utility, is_committee),
        }
    }
}

keywords!(
    /// How the money that a rule's rounds leave is spent.
    #[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
    Fill { Utilitarian = "utilitarian", SpentScore = "spent-score", Phragmen = "phragmen", None = "none" }
);

impl Fill {
    /// Its phases, in order.
    pub fn phases(self) -> &'static [Phase] {
        match self {
            Self::Utilitarian => &[Phase::Utilitarian],
            Self::SpentScore => &[Phase::SpentScore, Phase::Utilitarian],
            Self::Phragmen => &[Phase::Phragmen, Phase::Utilitarian],
            Self::None => &[],
        }
    }

    pub fn adds_projects(self) -> bool {
        !self.phases().is_empty()
    }
}

keywords!(
    /// A run of rounds that are all decided and paid for in one way.
    #[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
    Phase {
        Free = "free",
        EqualShares = "equal-shares",
        Utilitarian = "utilitarian",
        SpentScore = "spent-score",
        Phragmen = "phragmen",
        Greedy = "greedy",
        BoundedOverspending = "bounded-overspending",
        ExactShares = "exact-shares",
        GreedyNoSkip = "greedy-no-skip",
    }
);

struct PhaseDescription {
    paid_by: PaidBy,
    is_limited_by_accounts: bool,
    credits_accounts: bool,
    /// Whether it reads a ranking's positions. Other phases count Borda points.
    uses_positions: bool,
    ignores_points: bool,
}

#[derive(PartialEq)]
enum PaidBy {
    Nobody,
    /// The common budget may cover a part that the accounts do not.
    Accounts,
    CommonBudget,
}

impl Phase {
    fn description(self) -> PhaseDescription {
        let plain = |paid_by| PhaseDescription {
            paid_by,
            is_limited_by_accounts: false,
            credits_accounts: false,
            uses_positions: false,
            ignores_points: false,
        };
        match self {
            Self::Free => plain(PaidBy::Nobody),
            Self::EqualShares => PhaseDescription {
                is_limited_by_accounts: true,
                uses_positions: true,
                ..plain(PaidBy::Accounts)
            },
            Self::SpentScore | Self::BoundedOverspending => plain(PaidBy::Accounts),
            Self::ExactShares => PhaseDescription {
                is_limited_by_accounts: true,
                ignores_points: true,
                ..plain(PaidBy::Accounts)
            },
            Self::Phragmen => PhaseDescription { credits_accounts: true, ..plain(PaidBy::Accounts) },
            Self::Utilitarian | Self::Greedy | Self::GreedyNoSkip => plain(PaidBy::CommonBudget),
        }
    }

    /// Whether its projects cost nothing, and so win without competing.
    pub fn is_free(self) -> bool {
        self.description().paid_by == PaidBy::Nobody
    }

    pub fn is_paid_from_accounts(self) -> bool {
        self.description().paid_by == PaidBy::Accounts
    }

    /// Whether the common budget pays the whole cost, and no account pays anything.
    pub fn is_paid_from_common_budget(self) -> bool {
        self.description().paid_by == PaidBy::CommonBudget
    }

    /// Whether a project can win only while its supporters hold its whole cost. In the other phases it can
    /// win while it fits in what is left of the budget.
    pub fn is_limited_by_accounts(self) -> bool {
        self.description().is_limited_by_accounts
    }

    /// Whether all who pay, pay alike.
    pub fn ignores_points(self) -> bool {
        self.description().ignores_points
    }

    /// Whether every account gains money at the start of a round.
    pub fn credits_accounts(self) -> bool {
        self.description().credits_accounts
    }
}
