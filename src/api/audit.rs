//! The test of a count, the greedy outcome and the official result for the guarantee EJR+.

use dashu_ratio::RBig;
use serde::Serialize;

use super::{Amount, Count, Error};
use explain::analysis::{self, OutcomeKind, Provenance, Source, Summary};
use i18n::message;
use model::election::BallotKind;
use model::vote::ElectionCount;
use verify::audit::untested;

/// The count that stands comes first.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "AuditedOutcomes"))]
pub struct Audit {
    pub outcomes: Vec<AuditedOutcome>,
    /// The projects that were not tested, because a minimum of votes or a limit on cost bars them.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(test, ts(as = "Option<_>", optional))]
    pub untested: Vec<String>,
}

/// One set of winners.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct AuditedOutcome {
    /// `count`, `adopted-greedy`, `set-aside`, `greedy` or `official`.
    #[cfg_attr(test, ts(type = "`count` | `adopted-greedy` | `set-aside` | `greedy` | `official`"))]
    pub source: &'static str,
    /// Whether it is of a real vote, and is not what happened.
    pub simulated: bool,
    pub winners: Vec<String>,
    /// `None` if the outcome has EJR+.
    pub violation: Option<Violation>,
}

/// A group whose shares would pay for all that any member got, and for an unfunded project too.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Violation {
    pub project: String,
    pub cost: Amount,
    /// The project's supporters who got at most `most_got`.
    pub voters: u32,
    /// Their shares together.
    pub owed: Amount,
    /// The cost of the winners that the best-served member supports.
    pub most_got: Amount,
}

impl Count {
    /// Tests this count, the greedy outcome and any official result for EJR+.
    ///
    /// # Errors
    /// If the ballots are not ticks, or if the count is of separate pots.
    pub fn audit(&self) -> Result<Audit, Error> {
        let count @ ElectionCount { draft, election, transcript, .. } = self.auditable()?;
        let provenance = Provenance::of(draft, transcript);
        let audited = |outcome: Summary| AuditedOutcome {
            source: match outcome.source {
                Source::Counted => "count",
                Source::Adopted => "adopted-greedy",
                Source::SetAside => "set-aside",
                Source::Greedy => "greedy",
                Source::Official => "official",
            },
            simulated: provenance.kind_of(outcome.source) == OutcomeKind::Simulated,
            winners: outcome.winners.iter().map(|&winner| count.id(winner)).collect(),
            violation: outcome.violation.map(|found| Violation {
                project: count.id(found.project),
                cost: Amount::of(election.cost(found.project)),
                voters: found.voters,
                owed: Amount::new(&(election.base_share() * RBig::from(found.voters))),
                most_got: Amount::of(found.most_got),
            }),
        };
        Ok(Audit {
            outcomes: analysis::outcomes(election, transcript).into_iter().map(audited).collect(),
            untested: untested(election, &transcript.options).into_iter().map(|at| count.id(at)).collect(),
        })
    }

    pub(crate) fn auditable(&self) -> Result<&ElectionCount, Error> {
        let sole = self.of_vote.sole().ok_or(message!("audit-needs-one"))?;
        if sole.draft.kind == BallotKind::Approval {
            Ok(sole)
        } else {
            Err(message!("audit-needs-ticks").into())
        }
    }
}
