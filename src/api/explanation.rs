//! Who paid for a winner, or why a loser lost.

use std::sync::Arc;

use serde::Serialize;

use super::{Amount, Count, Error, Payment, RealLoss};
use explain::analysis::{self, ProjectReport, Status};
use model::election::{Clause, Keyword, Official, ProjectIndex};
use model::vote::ElectionCount;

/// What became of one project in the count.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Fate", optional_fields))]
pub struct Explanation {
    /// Whether the count funds it. In a simulation that is not what happened.
    pub funded: bool,
    /// Present if it is funded.
    #[serde(flatten)]
    #[cfg_attr(test, ts(skip))]
    pub winner: Option<Winner>,
    /// Present if it is not.
    #[serde(flatten)]
    #[cfg_attr(test, ts(skip))]
    pub loser: Option<Loser>,
    /// What really happened, where the files tell: `funded`, `not-funded` or `funded-otherwise`.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(as = "Option<model::election::Official>"))]
    pub official: Option<&'static str>,
    /// Why it really lost, if it did, and if another rule than equal shares decided.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub real: Option<RealLoss>,
}

/// Who paid for a winner.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Win"))]
pub struct Winner {
    /// Counted from 1.
    pub round: usize,
    /// As in the transcript.
    #[cfg_attr(test, ts(as = "model::election::Phase"))]
    pub phase: &'static str,
    /// Those who paid most come first.
    pub payers: Vec<Payers>,
    pub from_common_budget: Amount,
}

/// Supporters who each paid from `least` to `most`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Payers {
    pub voters: u32,
    pub least: Amount,
    pub most: Amount,
    pub together: Amount,
}

/// Where a loser's supporters' money went: held + credited − spent = left.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Loss", optional_fields))]
pub struct Loser {
    pub supporters_held: Amount,
    pub supporters_credited: Amount,
    pub spent_on: Vec<Payment>,
    pub supporters_left: Amount,
    pub out_of_reach: OutOfReach,
    /// One for each round in which its supporters could have bought it.
    pub effective_votes: Vec<EffectiveVotes>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shut_out: Option<ShutOut>,
    /// The part of the support that it needed in this count, in whole percent. It is defined for most votes, and for
    /// equal shares on ticks or points.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub support: Option<u32>,
    /// Only [`Count::would_win`] fills it in.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub would_win: Option<WouldWin>,
}

/// When a loser could no longer win. After round 0 means that it never could.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct OutOfReach {
    pub after_round: usize,
    pub supporters_left: Amount,
}

/// How strong a project was in one round.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct EffectiveVotes {
    pub round: usize,
    /// Its cost ÷ its cap, as a decimal rounded down to nine places.
    pub votes: String,
}

/// The clause that kept a loser out: a group of which only one may win, or a category's limit.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
pub struct ShutOut {
    pub after_round: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub exclusive: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub category: Option<String>,
}

/// Changes with which a loser wins. Each is `None` if the search found none.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct WouldWin {
    pub cost: Option<Threshold<Amount>>,
    pub extra_voters: Option<Threshold<u32>>,
    /// What else the extra voters back, where a minimum of choices calls for it.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(test, ts(as = "Option<_>", optional))]
    pub also_backed: Vec<String>,
}

/// Two neighbouring values that were both counted.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Threshold<Value> {
    pub wins: Value,
    pub loses: Value,
}

impl Count {
    /// Who paid for a winner, or why a loser lost. With pots the id is `N:ID`.
    ///
    /// # Errors
    /// If there is no such project.
    pub fn explain(&self, project: &str) -> Result<Explanation, Error> {
        let (count, at) = self.of_vote.of_project(project)?;
        let (outcome, rule) = count.transcript.outcome_and_rule(false);
        let report = analysis::project_report(&count.election, &count.transcript.options, rule, outcome, at);
        let round = count.winners().iter().position(|&winner| winner == at);
        // The merged election drops an official result that only some pots have.
        let vote = &self.of_vote.vote;
        let listed = vote.locate(project).map(|(pot, own)| (&vote.pots()[pot].draft, own));
        let listed = listed.filter(|(draft, _)| !draft.is_changed_copy());
        let at_hand =
            |draft| Arc::ptr_eq(draft, &count.draft).then_some((&count.election, &count.transcript.options));
        Ok(Explanation {
            funded: round.is_some(),
            winner: round.map(|round| winner(count, &report, round)),
            loser: round.is_none().then(|| loser(count, &report)),
            official: listed.and_then(|(draft, own)| draft.projects[own].official).map(Official::keyword),
            real: listed.and_then(|(draft, own)| RealLoss::of(draft, own, at_hand(draft))),
        })
    }

    /// As [`Self::explain`]. For a loser it also recounts, to find a lower cost and more voters with which it wins.
    ///
    /// # Errors
    /// If there is no such project.
    pub fn would_win(&self, project: &str) -> Result<Explanation, Error> {
        self.would_win_reporting(project, &mut |_| {})
    }

    pub(crate) fn would_win_reporting(
        &self,
        project: &str,
        report: &mut dyn FnMut(f64),
    ) -> Result<Explanation, Error> {
        let (mut explanation, (count, at)) = (self.explain(project)?, self.of_vote.of_project(project)?);
        if let Some(loser) = &mut explanation.loser {
            let rescue = analysis::rescue(&count.draft, &count.transcript, at, report);
            loser.would_win = Some(WouldWin {
                cost: rescue
                    .cost
                    .map(|it| Threshold { wins: Amount::of(it.wins), loses: Amount::of(it.loses) }),
                extra_voters: rescue.supporters.map(|it| Threshold { wins: it.wins, loses: it.loses }),
                also_backed: rescue.companions.iter().map(|&other| count.id(other)).collect(),
            });
        }
        Ok(explanation)
    }
}

fn winner(count: &ElectionCount, report: &ProjectReport, round: usize) -> Winner {
    let cost = count.election.cost(report.project).exact();
    let payers = report.payers.iter().map(|payers| {
        let [least, most, together] =
            [&payers.least, &payers.most, &payers.together].map(|it| Amount::new(it));
        Payers { voters: payers.voters, least, most, together }
    });
    Winner {
        round: round + 1,
        phase: count.transcript.outcome.rounds[round].kind.phase().keyword(),
        payers: payers.collect(),
        from_common_budget: Amount::new(&report.payers.iter().fold(cost, |rest, it| rest - &it.together.0)),
    }
}

fn loser(count: &ElectionCount, report: &ProjectReport) -> Loser {
    let (outcome, rule) = count.transcript.outcome_and_rule(false);
    let at_the_end = (count.transcript.outcome.rounds.len(), report.left.clone());
    let (after_round, left_then) = report.out_of_reach.as_ref().unwrap_or(&at_the_end);
    let spent_on = report
        .spent_on
        .iter()
        .map(|it| Payment { project: count.id(it.project), amount: Amount::new(&it.amount) });
    let effective_votes = report.standings.iter().filter_map(|(round, status)| {
        let votes = match status {
            Status::Priced { strength, position: None, .. } => strength.to_string(),
            Status::Split { payers, .. } => payers.to_string(),
            _ => return None,
        };
        Some(EffectiveVotes { round: round.number(), votes })
    });
    Loser {
        supporters_held: Amount::new(&report.held),
        supporters_credited: Amount::new(&report.credited),
        spent_on: spent_on.collect(),
        supporters_left: Amount::new(&report.left),
        out_of_reach: OutOfReach { after_round: *after_round, supporters_left: Amount::new(left_then) },
        effective_votes: effective_votes.collect(),
        shut_out: shut_out(count, report.project),
        support: analysis::nearness(&count.election, &count.transcript.options, rule, outcome)
            [report.project],
        would_win: None,
    }
}

fn shut_out(
    count @ ElectionCount { election, transcript, .. }: &ElectionCount,
    project: ProjectIndex,
) -> Option<ShutOut> {
    let (winners, regulation) = (count.winners(), &transcript.options.regulation);
    let found = analysis::shut_outs(election, &transcript.options, winners)
        .into_iter()
        .find(|it| it.project == project)?;
    let (exclusive, category) = match found.clause {
        Clause::Exclusive(at) => (Some(regulation.exclusive[at].clone()), None),
        Clause::Category(at) => (None, Some(regulation.category_limits[at].category.clone())),
    };
    Some(ShutOut { after_round: found.rounds_done, exclusive, category })
}
