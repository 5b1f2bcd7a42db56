//! Questions about a vote with several pots. Its record travels as its JSON.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Query;
use super::counting::as_fraction;
use count::Progress;
use explain::analysis::Purpose;
use explain::analysis::alternatives::{self, Alternatives, KnownWinners};
use explain::analysis::groups;
use explain::narration::Counted;
use explain::narration::vote::CountedVote;
use formats::{Notice, Refusal};
use i18n::Message;
use model::election::{Draft, Election, Settings};
use model::pots::{PotList, Pots, Vote};
use model::transcript::{StatedRecord, Transcript};
use verify::{Effort, Verdict};

/// Counts each pot on its own. Each is an equal part of the progress.
#[derive(Serialize, Deserialize)]
pub struct CountPots {
    pub pots: Arc<PotList>,
    pub settings: Settings,
}

impl Query for CountPots {
    type Answer = Arc<CountedVote>;

    fn size_hint(&self) -> usize {
        self.pots.size_hint()
    }

    fn answer(self, report: &mut dyn FnMut(Progress)) -> Result<Self::Answer, Refusal> {
        let (vote, mut counts, mut transcripts) = (Vote::of(&self.pots)?, Vec::new(), Vec::new());
        vote.check_regulation(&self.settings)?;
        for (at, pot) in vote.pots.iter().enumerate() {
            let mut report = as_fraction(report);
            let mut report = |part: f64| report((at as f64 + part.min(0.99)) / vote.pots.len() as f64);
            report(0.01);
            let options = vote.settings_of(at, &self.settings).options_for(&pot.draft);
            let election = Election::under(&pot.draft, &options).map_err(|cause| pot.about(cause))?;
            let transcript = count::count(&election, &options, &mut |progress| report(progress.done));
            counts.push(Arc::new(Counted::new(&pot.draft, &election, &transcript)));
            transcripts.push(transcript);
        }
        Ok(Arc::new(CountedVote::new(&vote, counts, &vote.record(Pots::Separate, transcripts))))
    }
}

/// Counts all pots as one election, and gives that election too.
#[derive(Serialize, Deserialize)]
pub struct CountMerged {
    pub pots: Arc<PotList>,
    pub settings: Settings,
    /// Whether the stage's columns are grouped by district.
    pub is_grouped: bool,
    /// That of the same count, if it has been made already.
    pub transcript: Option<Arc<str>>,
}

impl Query for CountMerged {
    type Answer = (Arc<Draft>, Arc<Counted>);

    fn size_hint(&self) -> usize {
        self.pots.size_hint()
    }

    fn answer(self, report: &mut dyn FnMut(Progress)) -> Result<Self::Answer, Refusal> {
        let vote = Vote::of(&self.pots)?;
        let draft = vote.merged()?;
        let options = self.settings.or(&PotList::merged_defaults()).options_for(&draft);
        let election = Election::under(&draft, &options)?;
        let transcript = match self.transcript {
            Some(json) => Transcript::from_json(&json)?,
            None => count::count(&election, &options, report),
        };
        let groups = if self.is_grouped {
            groups::by_district(&vote, &options.regulation.without_spoiled(&draft))
        } else {
            Vec::new()
        };
        let mut counted = Counted::made_for(Purpose::Everything(&groups), &draft, &election, &transcript);
        counted.notices.extend(vote.notices(Pots::Merged).into_iter().map(Notice::from));
        counted.transcript = vote.record(Pots::Merged, vec![transcript]).to_json().into();
        Ok((Arc::new(draft), Arc::new(counted)))
    }
}

#[derive(Serialize, Deserialize)]
pub struct CompareAlternatives {
    pub pots: Arc<PotList>,
    pub settings: Settings,
    pub known: KnownWinners,
}

impl Query for CompareAlternatives {
    type Answer = Arc<Alternatives>;

    fn size_hint(&self) -> usize {
        self.pots.size_hint()
    }

    fn answer(self, report: &mut dyn FnMut(Progress)) -> Result<Self::Answer, Refusal> {
        let vote = Vote::of(&self.pots)?;
        Ok(Arc::new(alternatives::compare(&vote, &self.settings, self.known, &mut as_fraction(report))?))
    }
}

/// Runs the verifier on every pot, or on the merged election. A wrong record is an answer, not a refusal.
#[derive(Serialize, Deserialize)]
pub struct VerifyVote {
    pub pots: Arc<PotList>,
    pub record: Arc<str>,
    pub effort: Effort,
}

impl Query for VerifyVote {
    type Answer = Result<Verdict, Message>;

    fn size_hint(&self) -> usize {
        self.pots.size_hint()
    }

    fn answer(self, report: &mut dyn FnMut(Progress)) -> Result<Self::Answer, Refusal> {
        let vote = Vote::of(&self.pots)?;
        Ok(StatedRecord::from_json(&self.record)
            .and_then(|stated| verify::verify_vote(&vote, &stated, self.effort, &mut as_fraction(report))))
    }
}
