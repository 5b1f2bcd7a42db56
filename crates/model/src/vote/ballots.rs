//! One person's ballots in all pots, held as one [`Choices`] over the whole vote's projects.
//!
//! Each value is as its own pot has it: a tick, points or a rank.

use super::merge::{longest_ballot, points};
use super::{PotIndex, Vote};
use crate::election::{Choices, ProjectIndex};
use i18n::{Message, message};

impl Vote {
    /// The part that was cast in one pot, with that pot's indexes.
    pub fn ballot_in(&self, pot: PotIndex, whole: &Choices) -> Choices {
        let first = self.index_in_vote(pot, ProjectIndex::new(0)).get();
        let own = first..first + self.pots[pot].draft.projects.len();
        let entries = whole.entries().filter(|(project, _)| own.contains(&project.get()));
        Choices::new(entries.map(|(project, value)| (ProjectIndex::new(project.get() - first), value)))
    }

    /// The pots in which something was chosen, each with its part.
    pub fn ballots_by_pot(&self, whole: &Choices) -> Vec<(PotIndex, Choices)> {
        let parts = self.in_reading_order().into_iter().map(|pot| (pot, self.ballot_in(pot, whole)));
        parts.filter(|(_, ballot)| *ballot != Choices::default()).collect()
    }

    /// Puts a new ballot in the place of what `whole` has for one pot.
    pub fn with_ballot(&self, whole: &Choices, pot: PotIndex, ballot: &Choices) -> Choices {
        let others = self.ballots_by_pot(whole).into_iter().filter(|(other, _)| *other != pot);
        self.joined(others.chain([(pot, ballot.clone())]))
    }

    /// The ballot that it makes in the merged election.
    pub fn merged_ballot(&self, whole: &Choices) -> Choices {
        self.joined(self.ballots_by_pot(whole).into_iter().map(|(pot, ballot)| {
            let draft = &self.pots[pot].draft;
            (pot, points(draft.kind, longest_ballot(draft), &ballot, 0))
        }))
    }

    /// Each ballot of the voter with this id. In a single election it may also be a nickname, a code or a number.
    pub(crate) fn ballots_of(&self, id: &str) -> Result<Vec<(PotIndex, Choices)>, Message> {
        Ok(match self.draft() {
            _ if self.is_divided => {
                self.person(id)?.ballots().map(|(pot, ballot)| (pot, ballot.clone())).collect()
            }
            draft => vec![(PotIndex::default(), draft.rows[draft.row_of_voter(id)?].choices.clone())],
        })
    }

    /// The same as one ballot. It fails if a file gives the voter two, since one form cannot show both.
    pub fn ballot_of(&self, id: &str) -> Result<Choices, Message> {
        let ballots = self.ballots_of(id)?;
        match ballots.windows(2).any(|pair| pair[0].0 == pair[1].0) {
            true => Err(message!("voter-twice", id = i18n::excerpt(id.trim(), 40), count = 2usize)),
            false => Ok(self.joined(ballots.into_iter())),
        }
    }

    fn joined(&self, ballots: impl Iterator<Item = (PotIndex, Choices)>) -> Choices {
        let mut entries = Vec::new();
        for (pot, ballot) in ballots {
            entries
                .extend(ballot.entries().map(|(project, value)| (self.index_in_vote(pot, project), value)));
        }
        entries.sort_unstable();
        Choices::new(entries)
    }
}
