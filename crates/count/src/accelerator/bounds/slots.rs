//! An order of the ballots in which each project's supporters lie close together.
//!
//! The sums are exact, so no order changes a result. But a large city's accounts outgrow the processor's
//! cache, and then most of the time goes in fetching those that lie far apart.

use model::election::{BallotIndex, Election};
use model::ordering::Ordered;

/// The ballots, sorted by how many voters cast them, then by their least popular project, which in a city tells the
/// neighbourhood, and then by their three most popular.
pub fn ballots_by_slot(election: &Election) -> Vec<BallotIndex> {
    let popular = election.project_indexes().ordered_by(|&project| election.supporters(project).len());
    let mut keys = vec![0u64; election.ballots().len()];
    // A key has four parts of 16 bits. Projects come least popular first, so shifting keeps the top three ranks.
    for (&project, rank) in popular.iter().zip(1u64..) {
        for supporter in election.supporters(project) {
            let key = &mut keys[supporter.ballot()];
            let rarest = if *key == 0 { project.get() as u64 } else { *key >> 48 };
            *key = rarest << 48 | rank << 32 | *key << 16 >> 32;
        }
    }
    let key = |((&voters, key), ballot): ((&u32, u64), u128)| {
        u128::from(voters) << 96 | u128::from(!key) << 32 | ballot
    };
    let mut ballots = Vec::from_iter(election.voters_by_ballot().iter().zip(keys).zip(0..).map(key));
    ballots.sort_unstable();
    ballots.into_iter().map(|key| BallotIndex::new(key as u32 as usize)).collect()
}
