//! A transcript as its JSON states it. There a project is an id, and a round may have any keys.
//!
//! The verifier reads this form, so that it can name the round that is wrong.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use super::{Outcome, Round, RoundKind, Tie, Transcript, from_json};
use crate::election::{Amount, Draft, Keyword, Phase, Project, ProjectIndex};
use i18n::{Message, message};

pub type StatedTranscript = Transcript<StatedRound, String>;
pub type StatedOutcome = Outcome<StatedRound, String>;

/// A round as its JSON states it, whether or not the keys suit its phase. The order of the fields is the format.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(expecting = "struct Round")]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "Round", optional_fields))]
pub struct StatedRound {
    pub project: String,
    pub phase: Phase,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub cap: Option<Amount>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub position: Option<usize>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub factor: Option<Amount>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub credit: Option<Amount>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub from_common_budget: Option<Amount>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub tie: Option<Tie<String>>,
}

impl Transcript {
    /// Reads back a count of this draft that has been made already.
    pub fn from_json(json: &str, draft: &Draft) -> Result<Self, Message> {
        from_json::<StatedTranscript>(json)?.resolved(&draft.projects)
    }

    pub fn stated(&self) -> StatedTranscript {
        let ids = Vec::from_iter(self.totals.keys());
        let id = |project: &ProjectIndex| ids[*project].clone();
        let round = |Round { project, kind, from_common_budget, tie }: &Round| StatedRound {
            project: id(project),
            phase: kind.phase(),
            cap: kind.cap().cloned(),
            position: kind.position(),
            factor: kind.factor().cloned(),
            credit: kind.credit().cloned(),
            from_common_budget: from_common_budget.clone(),
            tie: tie.clone().map(|Tie { rivals, with, settled_by }| Tie {
                rivals,
                with: with.iter().map(id).collect(),
                settled_by,
            }),
        };
        let outcome = |old: &Outcome| {
            old.with(old.winners.iter().map(id).collect(), old.rounds.iter().map(round).collect())
        };
        self.with(outcome(&self.outcome), self.set_aside.as_ref().map(outcome))
    }
}

impl StatedTranscript {
    /// Fails if its projects are not these, or if a round lacks the keys of its phase.
    pub fn resolved(&self, projects: &[Project]) -> Result<Transcript, Message> {
        let indexes: HashMap<_, _> =
            ProjectIndex::enumerate(projects).map(|(at, project)| (&project.id, at)).collect();
        let index = |id: &String| indexes.get(id).copied().ok_or_else(|| message!("fault-no-such-project"));
        let all = |ids: &[String]| ids.iter().map(index).collect::<Result<Vec<_>, _>>();
        let round = |round: &StatedRound| {
            let tie = round.tie.clone().map(|Tie { rivals, with, settled_by }| {
                all(&with).map(|with| Tie { rivals, with, settled_by })
            });
            Ok(Round {
                project: index(&round.project)?,
                kind: round.kind()?,
                from_common_budget: round.from_common_budget.clone(),
                tie: tie.transpose()?,
            })
        };
        let outcome = |old: &StatedOutcome| {
            Ok::<_, Message>(
                old.with(all(&old.winners)?, old.rounds.iter().map(round).collect::<Result<_, Message>>()?),
            )
        };
        let mut transcript =
            self.with(outcome(&self.outcome)?, self.set_aside.as_ref().map(outcome).transpose()?);
        // JavaScript moves the keys that are numbers to the front, and an index must find its own total.
        let total = |project: &Project| Some((project.id.clone(), *self.totals.get(&project.id)?));
        transcript.totals = projects
            .iter()
            .map(total)
            .collect::<Option<_>>()
            .ok_or_else(|| message!("fault-no-such-project"))?;
        Ok(transcript)
    }
}

impl StatedRound {
    fn kind(&self) -> Result<RoundKind, Message> {
        let Self { phase, mut cap, mut position, mut factor, mut credit, .. } = self.clone();
        let kind = match phase {
            Phase::Free => Some(RoundKind::Free),
            Phase::EqualShares => {
                cap.take().map(|cap| RoundKind::EqualShares { cap, position: position.take() })
            }
            Phase::Utilitarian => Some(RoundKind::Utilitarian),
            Phase::SpentScore => factor.take().map(|factor| RoundKind::SpentScore { factor }),
            Phase::Phragmen => credit.take().map(|credit| RoundKind::Phragmen { credit }),
            Phase::Greedy => Some(RoundKind::Greedy),
            Phase::BoundedOverspending => cap.take().map(|cap| RoundKind::BoundedOverspending { cap }),
            Phase::ExactShares => cap.take().map(|cap| RoundKind::ExactShares { cap }),
            Phase::GreedyNoSkip => Some(RoundKind::GreedyNoSkip),
        };
        let has_other_keys = position.is_some() || cap.or(factor).or(credit).is_some();
        kind.filter(|_| !has_other_keys).ok_or_else(|| message!("fault-fields", phase = phase.keyword()))
    }
}

impl<R, P> Transcript<R, P> {
    fn with<S, Q>(&self, outcome: Outcome<S, Q>, set_aside: Option<Outcome<S, Q>>) -> Transcript<S, Q> {
        let Self { format, ballots, budget, voters, spoiled, comparison, .. } = *self;
        let (election, options, totals) = (self.election.clone(), self.options.clone(), self.totals.clone());
        Transcript {
            format,
            election,
            ballots,
            budget,
            voters,
            spoiled,
            options,
            totals,
            outcome,
            comparison,
            set_aside,
        }
    }
}

impl<R, P> Outcome<R, P> {
    fn with<S, Q>(&self, winners: Vec<Q>, rounds: Vec<S>) -> Outcome<S, Q> {
        let (share, opening_balance) = (self.share.clone(), self.opening_balance.clone());
        Outcome { share, opening_balance, spent: self.spent, winners, rounds, raising: self.raising.clone() }
    }
}
