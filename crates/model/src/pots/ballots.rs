//! One person's ballots in all pots, held as one [`Choices`] over the whole vote's projects.
//!
//! Each value is as its own pot has it: a tick, points or a rank.

use super::merge::{longest_ballot, points};
use super::{Person, PotList};
use crate::election::{Choices, ProjectIndex};

impl PotList {
    /// The part that was cast in one pot, with that pot's indexes.
    pub fn ballot_in(&self, pot: usize, whole: &Choices) -> Choices {
        let first = self.index_in_vote(pot, ProjectIndex::new(0)).get();
        let own = first..first + self.pots[pot].draft.projects.len();
        let entries = whole.entries().filter(|(project, _)| own.contains(&project.get()));
        Choices::new(entries.map(|(project, value)| (ProjectIndex::new(project.get() - first), value)))
    }

    /// The pots in which something was chosen, each with its part.
    pub fn ballots_by_pot(&self, whole: &Choices) -> Vec<(usize, Choices)> {
        let parts = self.in_reading_order().into_iter().map(|pot| (pot, self.ballot_in(pot, whole)));
        parts.filter(|(_, ballot)| *ballot != Choices::default()).collect()
    }

    /// Puts a new ballot in the place of what `whole` has for one pot.
    pub fn with_ballot(&self, whole: &Choices, pot: usize, ballot: &Choices) -> Choices {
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

    /// `None` if a file gives them two ballots, since one form cannot show both.
    pub fn ballots_of(&self, person: Person) -> Option<Choices> {
        let ballots = Vec::from_iter(person.ballots().map(|(pot, ballot)| (pot, ballot.clone())));
        ballots.windows(2).all(|pair| pair[0].0 != pair[1].0).then(|| self.joined(ballots.into_iter()))
    }

    fn joined(&self, ballots: impl Iterator<Item = (usize, Choices)>) -> Choices {
        let mut entries = Vec::new();
        for (pot, ballot) in ballots {
            entries
                .extend(ballot.entries().map(|(project, value)| (self.index_in_vote(pot, project), value)));
        }
        entries.sort_unstable();
        Choices::new(entries)
    }
}
