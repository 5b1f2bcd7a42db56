//! Questions about a count. A transcript travels as its JSON.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Query;
use count::Progress;
use explain::analysis::fairness::{Fairness, fairness};
use explain::analysis::{self, Curve, ProjectReport, Rescue, Scenario, Source, Summary, whole};
use explain::narration::{Counted, CountedVote};
use formats::Refusal;
use i18n::Message;
use model::election::{CountOptions, Draft, Election, ProjectIndex};
use model::transcript::{Record, Transcript};
use model::vote::{Pooling, Vote, VoteCount};
use verify::{Effort, Verdict};

/// For work that knows only how far it has come, from 0 to 1.
pub(super) fn as_fraction(report: &mut dyn FnMut(Progress)) -> impl FnMut(f64) {
    |done| report(Progress { done, ..Progress::default() })
}

#[derive(Serialize, Deserialize)]
pub struct CountVote {
    pub vote: Vote,
    pub pooling: Pooling,
    /// Whether the stage's columns for merged pots are grouped by district.
    pub is_grouped: bool,
}

impl CountVote {
    pub fn of(vote: &Vote) -> Self {
        Self { vote: vote.bare(), pooling: Pooling::Separate, is_grouped: false }
    }
}

impl Query for CountVote {
    type Answer = Arc<CountedVote>;

    fn size_hint(&self) -> usize {
        self.vote.size_hint()
    }

    fn answer(self, report: &mut dyn FnMut(Progress)) -> Result<Self::Answer, Refusal> {
        Ok(Arc::new(CountedVote::new(&count::count_vote(&self.vote, self.pooling, report)?, self.is_grouped)))
    }
}

/// As [`CountVote`], from the transcript of the same count.
#[derive(Serialize, Deserialize)]
pub struct RecallCount(pub CountVote, pub Arc<str>);

impl Query for RecallCount {
    type Answer = Arc<CountedVote>;

    fn size_hint(&self) -> usize {
        self.0.size_hint() + self.1.len()
    }

    fn answer(self, _: &mut dyn FnMut(Progress)) -> Result<Self::Answer, Refusal> {
        let Self(CountVote { vote, pooling, is_grouped }, transcript) = self;
        Ok(Arc::new(CountedVote::new(&VoteCount::recalled(&vote, pooling, &transcript)?, is_grouped)))
    }
}

/// Runs the verifier. A wrong transcript is an answer, not a refusal.
#[derive(Serialize, Deserialize)]
pub struct Verify {
    pub vote: Vote,
    pub transcript: Arc<str>,
    pub effort: Effort,
}

impl Query for Verify {
    type Answer = Result<Verdict, Message>;

    fn size_hint(&self) -> usize {
        self.vote.size_hint()
    }

    fn answer(self, report: &mut dyn FnMut(Progress)) -> Result<Self::Answer, Refusal> {
        self.vote.check()?;
        Ok(Record::from_json(&self.transcript).and_then(|stated| {
            verify::verify_vote(&self.vote, &stated, self.effort, &mut as_fraction(report))
        }))
    }
}

/// What the rounds spend at each share.
#[derive(Serialize, Deserialize)]
pub struct TraceCurve {
    pub draft: Arc<Draft>,
    pub transcript: Arc<str>,
}

impl Query for TraceCurve {
    type Answer = Curve;

    fn answer(self, report: &mut dyn FnMut(Progress)) -> Result<Curve, Refusal> {
        let transcript = Transcript::from_json(&self.transcript, &self.draft)?;
        let election = Election::under(&self.draft, &transcript.options)?;
        let share = &transcript.set_aside.as_ref().unwrap_or(&transcript.outcome).share;
        Ok(analysis::curve(&election, &transcript.options, share, &mut as_fraction(report)))
    }
}

/// Who paid for a winner, or where a loser's supporters' money went.
#[derive(Clone, Serialize, Deserialize)]
pub struct ExplainProject {
    pub draft: Arc<Draft>,
    pub transcript: Arc<str>,
    pub project: ProjectIndex,
    /// Whether to explain the count that the comparison step set aside.
    pub set_aside: bool,
}

impl Query for ExplainProject {
    type Answer = Box<ProjectReport>;

    fn answer(self, _: &mut dyn FnMut(Progress)) -> Result<Box<ProjectReport>, Refusal> {
        let transcript = Transcript::from_json(&self.transcript, &self.draft)?;
        let election = Election::under(&self.draft, &transcript.options)?;
        let (outcome, rule) = transcript.outcome_and_rule(self.set_aside);
        Ok(Box::new(analysis::project_report(&election, &transcript.options, rule, outcome, self.project)))
    }
}

/// What would have made a loser win.
#[derive(Clone, Serialize, Deserialize)]
pub struct FindRescue {
    pub draft: Arc<Draft>,
    pub transcript: Arc<str>,
    pub project: ProjectIndex,
}

impl Query for FindRescue {
    type Answer = Rescue;

    fn answer(self, report: &mut dyn FnMut(Progress)) -> Result<Rescue, Refusal> {
        let transcript = Transcript::from_json(&self.transcript, &self.draft)?;
        Ok(analysis::rescue(&self.draft, &transcript, self.project, &mut as_fraction(report)))
    }
}

/// The outcome of a changed copy of the election.
#[derive(Serialize, Deserialize)]
pub struct WhatIf {
    pub draft: Arc<Draft>,
    pub options: CountOptions,
    pub scenario: Scenario,
}

impl Query for WhatIf {
    type Answer = Summary;

    fn answer(self, report: &mut dyn FnMut(Progress)) -> Result<Summary, Refusal> {
        let Self { draft, options, scenario } = self;
        let options = scenario.settings.as_ref().map_or(options, |settings| settings.options_for(&draft));
        let election = Election::under(&scenario.applied_under(&draft, &options.regulation), &options)?;
        Ok(Summary::of_count(&election, &options, report))
    }
}

/// How each set of a vote's winners serves its voters.
#[derive(Clone, Serialize, Deserialize)]
pub struct MeasureFairness {
    pub vote: Vote,
    pub outcomes: Vec<(Source, Vec<ProjectIndex>)>,
}

impl Query for MeasureFairness {
    type Answer = (Vec<Summary>, Fairness);

    fn size_hint(&self) -> usize {
        self.vote.size_hint()
    }

    fn answer(self, _: &mut dyn FnMut(Progress)) -> Result<Self::Answer, Refusal> {
        let draft = whole::ballots(&self.vote)?;
        let (election, winners) =
            (Election::new(&draft)?, Vec::from_iter(self.outcomes.iter().map(|it| it.1.clone())));
        let summaries =
            self.outcomes.into_iter().map(|(source, winners)| Summary::new(&election, source, winners));
        Ok((summaries.collect(), fairness(&draft, &election, &winners)))
    }
}

/// The election of a numbered worksheet, with its count.
#[derive(Serialize, Deserialize)]
pub struct MakeExercise {
    pub seed: u32,
    pub currency: String,
}

impl Query for MakeExercise {
    type Answer = (Vote, Arc<Counted>);

    fn answer(self, report: &mut dyn FnMut(Progress)) -> Result<Self::Answer, Refusal> {
        let mut vote = analysis::exercise(self.seed);
        vote.draft_mut().currency = self.currency;
        let counted = CountVote::of(&vote).answer(report)?.pots[0].clone();
        Ok((vote, counted))
    }
}
