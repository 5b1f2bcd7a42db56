//! The record of a vote's count.

use super::{Pots, Vote, project_id};
use crate::transcript::{Counts, FORMAT, Record, Separate, Transcript};

impl Vote {
    /// Takes a transcript for each pot, or that of the merged election.
    pub fn record(&self, pots: Pots, mut transcripts: Vec<Transcript>) -> Record {
        let simulated = Some(self.is_simulation(pots, &transcripts));
        let counts = match pots {
            Pots::Separate => Counts::Separate(self.sum_up(transcripts)),
            Pots::Merged => Counts::One(Box::new(transcripts.remove(0))),
        };
        Record { simulated, ..counts.into() }
    }

    fn sum_up(&self, pots: Vec<Transcript>) -> Separate {
        let winners = pots.iter().enumerate();
        let winners =
            winners.flat_map(|(at, pot)| pot.outcome.winners.iter().map(move |id| project_id(at, id)));
        Separate {
            format: FORMAT,
            budget: self.budget(),
            voters: self.voters(),
            spent: pots.iter().map(|pot| pot.outcome.spent).sum(),
            winners: winners.collect(),
            pots,
        }
    }
}
