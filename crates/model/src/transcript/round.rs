//! A round: the data that each phase records, and what it asks of a supporter.

use std::cmp::Ordering;

use dashu_ratio::RBig;
use serde::{Deserialize, Serialize};

use crate::election::{Amount, Decimal, Phase, ProjectIndex, TieStep};

/// A tie names this many rivals at most, or 10,000 equal projects would fill a gigabyte.
pub const MOST_RIVALS_NAMED: usize = 10;

/// The funding of one project.
#[derive(Clone, Debug, PartialEq)]
pub struct Round {
    pub project: ProjectIndex,
    pub kind: RoundKind,
    /// The part of the cost that no account pays.
    pub from_common_budget: Option<Amount>,
    pub tie: Option<Tie>,
}

/// A round's phase, with the data from which its payments follow.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum RoundKind<Number = Amount> {
    Free,
    EqualShares {
        /// The most that a supporter pays for each point.
        cap: Number,
        /// On ranked ballots, how far down the rankings the search went.
        position: Option<usize>,
    },
    Utilitarian,
    SpentScore {
        /// The part of each offer that is paid.
        factor: Number,
    },
    Phragmen {
        /// What every account gains before the project is bought.
        credit: Number,
    },
    Greedy,
    BoundedOverspending {
        /// The most that a supporter pays for each point.
        cap: Number,
    },
    ExactShares {
        /// What each supporter who holds that much pays.
        cap: Number,
    },
    GreedyNoSkip,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(concrete(P = String)))]
pub struct Tie<P = ProjectIndex> {
    /// How many other projects were as good as the winner.
    pub rivals: usize,
    /// The first of them, in the order of the tie-break.
    pub with: Vec<P>,
    /// The step that separated the winner from the last rival left.
    pub settled_by: TieStep,
}

/// The data of any kind of round, by its key in the JSON.
struct Keys<'a, Number> {
    phase: Phase,
    cap: Option<&'a Number>,
    position: Option<usize>,
    factor: Option<&'a Number>,
    credit: Option<&'a Number>,
}

impl<Number> RoundKind<Number> {
    fn keys(&self) -> Keys<'_, Number> {
        let bare = |phase| Keys { phase, cap: None, position: None, factor: None, credit: None };
        match self {
            Self::Free => bare(Phase::Free),
            Self::EqualShares { cap, position } => {
                Keys { cap: Some(cap), position: *position, ..bare(Phase::EqualShares) }
            }
            Self::Utilitarian => bare(Phase::Utilitarian),
            Self::SpentScore { factor } => Keys { factor: Some(factor), ..bare(Phase::SpentScore) },
            Self::Phragmen { credit } => Keys { credit: Some(credit), ..bare(Phase::Phragmen) },
            Self::Greedy => bare(Phase::Greedy),
            Self::BoundedOverspending { cap } => Keys { cap: Some(cap), ..bare(Phase::BoundedOverspending) },
            Self::ExactShares { cap } => Keys { cap: Some(cap), ..bare(Phase::ExactShares) },
            Self::GreedyNoSkip => bare(Phase::GreedyNoSkip),
        }
    }

    /// The same round, with its number in another form.
    pub fn map<Other>(&self, convert: impl FnOnce(&Number) -> Other) -> RoundKind<Other> {
        match self {
            Self::Free => RoundKind::Free,
            Self::EqualShares { cap, position } => {
                RoundKind::EqualShares { cap: convert(cap), position: *position }
            }
            Self::Utilitarian => RoundKind::Utilitarian,
            Self::SpentScore { factor } => RoundKind::SpentScore { factor: convert(factor) },
            Self::Phragmen { credit } => RoundKind::Phragmen { credit: convert(credit) },
            Self::Greedy => RoundKind::Greedy,
            Self::BoundedOverspending { cap } => RoundKind::BoundedOverspending { cap: convert(cap) },
            Self::ExactShares { cap } => RoundKind::ExactShares { cap: convert(cap) },
            Self::GreedyNoSkip => RoundKind::GreedyNoSkip,
        }
    }

    pub fn phase(&self) -> Phase {
        self.keys().phase
    }

    pub fn cap(&self) -> Option<&Number> {
        self.keys().cap
    }

    pub fn position(&self) -> Option<usize> {
        self.keys().position
    }

    pub fn factor(&self) -> Option<&Number> {
        self.keys().factor
    }

    pub fn credit(&self) -> Option<&Number> {
        self.keys().credit
    }

    /// The cap, factor or credit, whichever it has.
    pub fn figure(&self) -> Option<&Number> {
        self.cap().or(self.factor()).or(self.credit())
    }
}

/// How keenly a ballot supports a project.
#[derive(Clone, Copy, Debug)]
pub struct SupportLevel {
    pub points: Decimal,
    /// From 1. It is read only on ranked ballots.
    pub position: usize,
}

/// Why a supporter paid what they did.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PaymentReason {
    Free,
    InFull,
    /// The account held less than this, which is what was asked.
    RanOut(Decimal),
    /// The account held less than this, which each payer paid, and so it paid nothing.
    Excused(Decimal),
    /// Ranked above the last to join in, so it took all that the account held.
    RankedHigher,
    /// Ranked below the last to join in.
    RankedLower,
    Offered,
    ToppedUp,
    /// The common budget paid.
    FromPurse,
    /// The ballot was left out of the count.
    Spoiled,
}

/// What is asked of one account, before the round's factor is applied.
pub(super) enum Due {
    Nothing(PaymentReason),
    Everything(PaymentReason),
    /// This much. An account that holds less pays all it has, and has run out.
    Price(RBig),
    /// This much. An account that holds less pays nothing.
    PriceOrNothing(RBig),
    /// This much, or what the account holds if that is less.
    Offer(RBig),
}

impl RoundKind {
    /// The one definition of who pays what. `offer_per_point` is the share over the most points on any ballot.
    pub(super) fn due(&self, level: SupportLevel, offer_per_point: &RBig) -> Due {
        match self {
            Self::Free => Due::Nothing(PaymentReason::Free),
            Self::Utilitarian | Self::Greedy | Self::GreedyNoSkip => Due::Nothing(PaymentReason::FromPurse),
            Self::EqualShares { cap, position: None } | Self::BoundedOverspending { cap } => {
                Due::Price(&cap.0 * level.points.exact())
            }
            Self::ExactShares { cap } => Due::PriceOrNothing(cap.0.clone()),
            Self::EqualShares { cap, position: Some(last) } => match level.position.cmp(last) {
                Ordering::Less => Due::Everything(PaymentReason::RankedHigher),
                Ordering::Equal => Due::Price(cap.0.clone()),
                Ordering::Greater => Due::Nothing(PaymentReason::RankedLower),
            },
            Self::SpentScore { .. } => Due::Offer(offer_per_point * level.points.exact()),
            Self::Phragmen { .. } => Due::Everything(PaymentReason::ToppedUp),
        }
    }
}
