//! Why a project really lost, under its city's own rule.

use serde::Serialize;

use super::Amount;
use explain::analysis::misses::{RealCount, Reason};
use model::election::{CountOptions, Draft, Election, Official, ProjectIndex};

/// What happened to a project that a real vote did not fund.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct RealLoss {
    /// It is `unknown` where the city's rule is not known, or does not give the official winners.
    #[cfg_attr(
        test,
        ts(type = r#""withdrawn" | "under-minimum" | "list-stopped" | "limit" | "no-money" | "unknown""#)
    )]
    pub reason: &'static str,
    /// With `no-money`: what was left at its turn. It would have won at that cost.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub left: Option<Amount>,
    /// The fewest whole points more with which it would have won, if any would do. On ticks, a point is a vote.
    #[cfg_attr(test, ts(type = "number | null"))]
    pub points_short: Option<u64>,
}

impl RealLoss {
    /// `None` for a project that was funded, and for a vote that equal shares decided.
    pub(super) fn of(
        draft: &Draft,
        project: ProjectIndex,
        at_hand: Option<(&Election, &CountOptions)>,
    ) -> Option<Self> {
        if draft.projects[project].official != Some(Official::NotFunded) || draft.names_equal_shares() {
            return None;
        }
        let miss = RealCount::of(draft, at_hand).and_then(|real| real.misses[project]);
        let (reason, left) = match miss.map(|miss| miss.reason) {
            None if !draft.projects[project].is_withdrawn() => ("unknown", None),
            None | Some(Reason::Withdrawn) => ("withdrawn", None),
            Some(Reason::UnderMinimum) => ("under-minimum", None),
            Some(Reason::ListStopped(_)) => ("list-stopped", None),
            Some(Reason::Limit) => ("limit", None),
            Some(Reason::NoMoney { left }) => ("no-money", Some(Amount::of(left))),
        };
        Some(Self { reason, left, points_short: miss.and_then(|miss| miss.points_short?.to_whole()) })
    }
}
