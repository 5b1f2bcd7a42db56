//! A finished count, as the worker hands it to the page.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::notices::count_notices;
use super::{Narrator, labels, vote_notices};
use crate::analysis::ending::Ending;
use crate::analysis::misses::RealCount;
use crate::analysis::{self, AsCast, Explanation, Overview, Purpose, Relation, groups};
use formats::Notice;
use model::election::{Draft, Election, ProjectIndex};
use model::transcript::{Record, Transcript};
use model::vote::{ElectionCount, Pooling, PotIndex, Vote, VoteCount};

/// The count of one election, with all that the screens need.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Counted {
    pub explanation: Explanation,
    pub overview: Overview,
    pub labels: Vec<String>,
    pub notices: Vec<Notice>,
    /// As JSON.
    pub transcript: Arc<str>,
}

impl Counted {
    /// Tells of the result, and not of a count that was set aside.
    pub fn narrator(&self) -> Narrator<'_> {
        Narrator::new(self, false)
    }

    /// Without its rounds, its accounts and its transcript. That is enough for a list of projects with their fates.
    fn abridged(&self) -> Self {
        let count = &self.explanation;
        // A list tells of a simulation only who would have won.
        let told = if self.overview.is_simulated() { 0 } else { count.projects.len() };
        let endings = ProjectIndex::all(told).map(|project| Ending::of(count, &count.story, project));
        let mut abridged = Self { transcript: Arc::default(), ..self.clone() };
        abridged.explanation.story = count.story.abridged(endings.collect());
        abridged.explanation.set_aside = None;
        abridged
    }

    pub fn is_abridged(&self) -> bool {
        self.transcript.is_empty()
    }

    pub fn new(draft: &Draft, election: &Election, transcript: &Transcript) -> Self {
        Self::made_for(Purpose::Everything(&[]), draft, election, transcript)
    }

    pub fn made_for(purpose: Purpose, draft: &Draft, election: &Election, transcript: &Transcript) -> Self {
        let mut explanation = analysis::explain(election, transcript, purpose);
        if election.spoiled() > Some(0) && draft.has_official_result() {
            explanation.as_cast = Election::new(draft).ok().as_ref().map(AsCast::of);
        }
        explanation.real = RealCount::of(draft, Some((election, &transcript.options)));
        let overview = Overview::of_election(draft, transcript);
        if overview.provenance.relation == Relation::Changed {
            explanation.forget_official();
        }
        Self {
            explanation,
            overview,
            labels: labels(&draft.projects),
            notices: count_notices(draft, transcript),
            transcript: Record::of_election(draft, transcript).to_json().into(),
        }
    }
}

/// The count of a vote: that of each pot, or of its pots merged.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CountedVote {
    pub pots: Vec<Arc<Counted>>,
    /// A single election has none, since its one count says it all.
    whole: Option<Whole>,
    /// The election that merging made.
    pub merged: Option<Arc<Draft>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Whole {
    overview: Overview,
    notices: Vec<Notice>,
    transcript: Arc<str>,
}

impl CountedVote {
    /// With `is_grouped`, the stage's columns for merged pots stand district by district.
    pub fn new(count: &VoteCount, is_grouped: bool) -> Self {
        let counted = |ElectionCount { draft, election, transcript, .. }: &ElectionCount| {
            let valid = || transcript.options.regulation.without_spoiled(draft);
            let groups = if is_grouped { groups::by_district(&count.vote, &valid()) } else { Vec::new() };
            let mut counted = Counted::made_for(Purpose::Everything(&groups), draft, election, transcript);
            if count.pooling == Pooling::Merged {
                counted.overview.missing = count.vote.missing();
            }
            Arc::new(counted)
        };
        let whole = count.vote.is_divided().then(|| {
            let (overview, mut notices) = (Overview::of(count), vote_notices(count));
            // What is missing is told with the result.
            notices.retain(|notice| !overview.missing.contains(&notice.message));
            Whole { overview, notices, transcript: count.record().to_json().into() }
        });
        let merged = (count.pooling == Pooling::Merged).then(|| count.elections[0].draft.clone());
        Self { pots: count.elections.iter().map(counted).collect(), whole, merged }
    }

    /// With each pot [abridged](Counted::is_abridged).
    pub fn abridged(&self) -> Self {
        Self {
            pots: self.pots.iter().map(|pot| Arc::new(pot.abridged())).collect(),
            whole: self.whole.clone().map(|whole| Whole { transcript: Arc::default(), ..whole }),
            merged: None,
        }
    }

    /// The count of one of its pots, as a vote of its own.
    pub fn only(&self, pot: PotIndex) -> Self {
        Self::of_election(self.pots[pot].clone())
    }

    pub fn of_election(counted: Arc<Counted>) -> Self {
        Self { pots: vec![counted], whole: None, merged: None }
    }

    /// The count of its one election, unless it is of separate pots.
    pub fn sole(&self) -> Option<&Arc<Counted>> {
        self.pots.first().filter(|_| !self.overview().is_by_pot())
    }

    pub fn overview(&self) -> &Overview {
        self.whole.as_ref().map_or(&self.pots[0].overview, |whole| &whole.overview)
    }

    pub fn notices(&self) -> &[Notice] {
        self.whole.as_ref().map_or(&self.pots[0].notices, |whole| &whole.notices)
    }

    /// As JSON.
    pub fn transcript(&self) -> &Arc<str> {
        self.whole.as_ref().map_or(&self.pots[0].transcript, |whole| &whole.transcript)
    }

    pub fn narrator(&self, pot: PotIndex) -> Narrator<'_> {
        self.pots[pot].narrator()
    }

    /// Pot by pot, in the order of funding, with their indexes in the whole vote.
    pub fn winners(&self, vote: &Vote) -> Vec<ProjectIndex> {
        let of_pot =
            |pot| self.narrator(pot).outcome().winners.iter().map(move |&it| vote.index_in_vote(pot, it));
        PotIndex::all(self.pots.len()).flat_map(of_pot).collect()
    }
}

/// A vote beside its count. Merged pots are here a vote of one pot.
#[derive(Clone)]
pub struct VoteResult {
    pub vote: Vote,
    pub counted: Arc<CountedVote>,
}
