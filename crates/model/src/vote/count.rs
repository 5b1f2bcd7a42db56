//! A vote with the transcripts of its count.

use std::sync::Arc;

use super::{Pooling, PotIndex, Vote};
use crate::election::{Choices, CountOptions, Draft, Election, ProjectIndex};
use crate::transcript::{Counts, FORMAT, Record, Separate, Transcript};
use i18n::{Message, excerpt, message};

/// The count of one pot, or of all pots merged.
#[derive(Debug)]
pub struct ElectionCount {
    /// `None` unless it is one of a divided vote's separate pots.
    pub pot: Option<PotIndex>,
    pub draft: Arc<Draft>,
    pub election: Election,
    pub transcript: Transcript,
}

impl ElectionCount {
    /// In the order of funding.
    pub fn winners(&self) -> &[ProjectIndex] {
        &self.transcript.outcome.winners
    }

    /// The id by which the whole vote knows one of its projects.
    pub fn id(&self, project: ProjectIndex) -> String {
        let id = &self.draft.projects[project].id;
        self.pot.map_or_else(|| id.clone(), |pot| pot.qualify(id))
    }
}

#[derive(Debug)]
pub struct VoteCount {
    pub vote: Vote,
    pub pooling: Pooling,
    /// One for each pot, or just one if they are merged.
    pub elections: Vec<ElectionCount>,
}

impl VoteCount {
    /// Makes each election that the vote calls for, and takes its transcript from `transcribe`.
    pub fn new(
        vote: &Vote,
        pooling: Pooling,
        mut transcribe: impl FnMut(&Election, &CountOptions) -> Result<Transcript, Message>,
    ) -> Result<Self, Message> {
        vote.check()?;
        let drafts = match pooling {
            Pooling::Separate => {
                vote.check_regulation()?;
                let pots = PotIndex::enumerate(vote.pots());
                pots.map(|(at, pot)| (vote.is_divided.then_some(at), pot.draft.clone(), vote.settings_of(at)))
                    .collect()
            }
            Pooling::Merged => vec![(None, vote.merged()?, vote.merged_settings())],
        };
        let mut elections = Vec::new();
        for (pot, draft, settings) in drafts {
            let options = settings.options_for(&draft);
            let about = |cause| if let Some(pot) = pot { vote.about(pot, cause) } else { cause };
            let election = Election::under(&draft, &options).map_err(about)?;
            elections.push(ElectionCount {
                pot,
                transcript: transcribe(&election, &options)?,
                draft,
                election,
            });
        }
        Ok(Self { vote: vote.clone(), pooling, elections })
    }

    /// Takes the JSON of a count of just this vote, which has been made already.
    pub fn recalled(vote: &Vote, pooling: Pooling, json: &str) -> Result<Self, Message> {
        let record = Record::from_json(json)?;
        let mut transcripts = record.transcripts().iter();
        Self::new(vote, pooling, |election, _| {
            transcripts.next().ok_or(message!("saved-damaged"))?.resolved(election.projects())
        })
    }

    /// The one election, unless the count is of separate pots.
    pub fn sole(&self) -> Option<&ElectionCount> {
        self.elections.first().filter(|first| first.pot.is_none())
    }

    /// Pot by pot, in the order of funding, with their indexes in the whole vote.
    pub fn winners(&self) -> Vec<ProjectIndex> {
        let mut winners = Vec::new();
        for count in &self.elections {
            let pot = count.pot.unwrap_or_default();
            winners.extend(count.winners().iter().map(|&winner| self.vote.index_in_vote(pot, winner)));
        }
        winners
    }

    pub fn winner_ids(&self) -> Vec<String> {
        self.elections
            .iter()
            .flat_map(|count| count.winners().iter().map(|&winner| count.id(winner)))
            .collect()
    }

    /// Whether it is of a real vote, and is not what happened there.
    pub fn is_simulated(&self) -> bool {
        self.vote.is_simulation(self.pooling, self.elections.iter().map(|count| &count.transcript))
    }

    /// The key `simulated` of its JSON. A single election leaves it out unless it is true.
    pub fn simulated(&self) -> Option<bool> {
        Some(self.is_simulated()).filter(|&is_simulated| is_simulated || self.vote.is_divided)
    }

    pub fn record(&self) -> Record {
        let transcripts = || self.elections.iter().map(|count| &count.transcript);
        let counts = match self.sole() {
            Some(sole) => Counts::One(Box::new(sole.transcript.stated())),
            None => Counts::Separate(Separate {
                format: FORMAT,
                budget: self.vote.budget(),
                voters: self.vote.voters(),
                spent: transcripts().map(|transcript| transcript.outcome.spent).sum(),
                winners: self.winner_ids(),
                pots: transcripts().map(Transcript::stated).collect(),
            }),
        };
        Record { simulated: self.simulated(), ..counts.into() }
    }

    /// Each of the voter's ballots, with the count that it is in.
    pub fn of_voter(&self, id: &str) -> Result<Vec<(&ElectionCount, Choices)>, Message> {
        Ok(match self.pooling {
            Pooling::Separate => self
                .vote
                .ballots_of(id)?
                .into_iter()
                .map(|(pot, ballot)| (&self.elections[pot], ballot))
                .collect(),
            Pooling::Merged => vec![(&self.elections[0], self.vote.points_of(self.vote.person(id)?))],
        })
    }

    /// The count that a project is in, and its index there.
    pub fn of_project(&self, id: &str) -> Result<(&ElectionCount, ProjectIndex), Message> {
        let (pot, project) = self.vote.locate(id).ok_or_else(|| match self.vote.is_divided {
            true => message!("pots-project-unknown", id = excerpt(id, 40)),
            false => message!("project-not-found", id = excerpt(id, 40)),
        })?;
        Ok(match self.pooling {
            Pooling::Separate => (&self.elections[pot], project),
            Pooling::Merged => (&self.elections[0], self.vote.index_in_vote(pot, project)),
        })
    }
}
