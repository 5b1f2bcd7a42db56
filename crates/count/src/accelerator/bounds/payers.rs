//! Each project's supporters, laid out for the hot loops.

use crate::accelerator::rounds::Instance;
use model::election::{BallotIndex, Election};

/// Slots are numbered within blocks of this many. A number then takes 16 bits, and needs no check against its block's end.
pub const BLOCK: usize = 1 << 16;

/// Ballots of one block that support a project alike, and that were each cast by as many voters.
/// A loop over them needs to read only their slots.
#[derive(Clone, Copy)]
pub struct Run {
    start: u32,
    end: u32,
    level: u32,
    /// The first slot of the block.
    pub first_slot: usize,
    /// How many voters cast each ballot.
    pub voters: f64,
    /// How many caps each voter is asked for.
    pub weight: f64,
}

/// Some of a project's supporters.
#[derive(Clone, Copy, Default)]
pub struct Payers<'a> {
    slots: &'a [u16],
    runs: &'a [Run],
}

impl<'a> Payers<'a> {
    /// Each run, with its ballots' places in their block of slots.
    pub fn runs(self) -> impl Iterator<Item = (&'a Run, &'a [u16])> {
        self.runs.iter().map(|run| (run, &self.slots[run.start as usize..run.end as usize]))
    }

    /// How many caps they are asked for together.
    pub fn weight(self) -> u64 {
        self.runs().map(|(run, slots)| slots.len() as f64 * run.voters * run.weight).sum::<f64>() as u64
    }

    /// The first level from this one on that anyone gave, with those who are keener and those who gave it.
    pub fn split_at(self, level: usize) -> Option<(usize, Self, Self)> {
        let (keener, rest) =
            self.runs.split_at(self.runs.partition_point(|run| (run.level as usize) < level));
        let level = rest.first()?.level;
        let alike = &rest[..rest.partition_point(|run| run.level == level)];
        Some((level as usize, Self { runs: keener, ..self }, Self { runs: alike, ..self }))
    }
}

/// All of one project's supporters, keenest first.
pub struct PayerList {
    slots: Vec<u16>,
    runs: Vec<Run>,
}

impl PayerList {
    pub fn all(&self) -> Payers<'_> {
        Payers { slots: &self.slots, runs: &self.runs }
    }

    /// Gives a list for each project, and the number of voters in each slot. `ballots` has each slot's ballot.
    pub fn of_projects(instance: &Instance, ballots: &[BallotIndex]) -> (Vec<Self>, Vec<u32>) {
        let election = instance.election;
        let voters = Vec::from_iter(ballots.iter().map(|&ballot| election.voters_of(ballot)));
        let kind = |&slot: &u32| (voters[slot as usize], slot as usize / BLOCK);
        let list = |(project, slots): (_, Vec<u32>)| {
            let (mut runs, mut end) = (Vec::new(), 0);
            for keen in election.supporters(project).chunk_by(|one, next| one.level() == next.level()) {
                let (level, mut rest) = (keen[0].level(), &slots[end as usize..][..keen.len()]);
                while let Some((each, block)) = rest.first().map(kind) {
                    let (start, length) = (end, rest.partition_point(|slot| kind(slot) == (each, block)));
                    (end, rest) = (end + length as u32, &rest[length..]);
                    let (voters, weight) = (each.into(), instance.approximate_weights[level]);
                    runs.push(Run {
                        start,
                        end,
                        level: level as u32,
                        first_slot: block * BLOCK,
                        voters,
                        weight,
                    });
                }
            }
            Self { slots: slots.into_iter().map(|slot| slot as u16).collect(), runs }
        };
        (election.project_indexes().zip(slots_by_project(election, ballots)).map(list).collect(), voters)
    }
}

/// The slots of each project's supporters, keenest first, and in order within a level.
fn slots_by_project(election: &Election, ballots: &[BallotIndex]) -> Vec<Vec<u32>> {
    let (mut slots, mut places) = (Vec::new(), Vec::new());
    for supporters in election.project_indexes().map(|project| election.supporters(project)) {
        // The next free place at each of the project's levels.
        let (mut free, mut start) = (Vec::new(), 0);
        while let Some(level) = supporters.get(start).map(|supporter| supporter.level()) {
            free.push((level, start));
            start = supporters.partition_point(|supporter| supporter.level() <= level);
        }
        slots.push(vec![0; supporters.len()]);
        places.push(free);
    }
    for (&ballot, slot) in ballots.iter().zip(0..) {
        for preference in &election.ballots()[ballot].preferences {
            let free = &mut places[preference.project()];
            let at = free.partition_point(|&(keener, _)| keener < preference.level());
            slots[preference.project()][free[at].1] = slot;
            free[at].1 += 1;
        }
    }
    slots
}
