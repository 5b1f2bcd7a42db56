//! Ties a transcript to its election.

use sha2::{Digest, Sha256};

use crate::election::{Ballot, Election, Keyword};
use crate::ordering::Ordered;

/// A SHA-256 of all that a count reads. The order of the ballots, names and other columns do not change it.
///
/// Stored transcripts hold this value, so the recipe in `docs/transcript.md` must never change.
pub fn fingerprint(election: &Election) -> String {
    let mut hash = Sha256::new();
    hash.update(format!("{} {}\n", election.kind().keyword(), election.budget()));
    for project in election.projects() {
        hash.update(format!("{}:{} {}\n", project.id.len(), project.id, project.cost.written()));
    }
    let places: Vec<_> = (1..=election.projects().len()).map(|place| format!("{place}=")).collect();
    let points: Vec<_> = election.points().iter().map(|points| format!("{points} ")).collect();
    let write = |ballot: &Ballot, line: &mut String| {
        line.clear();
        for preference in &ballot.preferences {
            line.push_str(&places[preference.project()]);
            line.push_str(&points[preference.level()]);
        }
        match ballot.voters {
            1 => line.push_str("x1\n"),
            voters => line.push_str(&format!("x{voters}\n")),
        }
    };
    // The lines are sorted without being written out, since together they can fill hundreds of megabytes. No part
    // of a line begins another part, so lines compare as their parts do. The end of a line comes after any place.
    let (place_ranks, point_ranks) = (ranks(&places), ranks(&points));
    let parts = |ballot| parts_of(ballot, &place_ranks, &point_ranks);
    let start = |ballot| {
        let mut parts = parts(ballot);
        (0..3).fold(0u128, |start, _| start << 42 | u128::from(parts.next().unwrap_or(0)))
    };
    let mut lines = Vec::from_iter(election.ballots().iter().map(|ballot| (start(ballot), ballot)));
    lines.sort_unstable_by(|one, other| one.0.cmp(&other.0).then_with(|| parts(one.1).cmp(parts(other.1))));
    let mut line = String::new();
    for (_, ballot) in lines {
        write(ballot, &mut line);
        hash.update(&line);
    }
    hexadecimal(&hash.finalize())
}

/// Each text's place when all are sorted.
fn ranks(texts: &[String]) -> Vec<u64> {
    let (order, mut ranks) = ((0..texts.len()).ordered_by(|&at| &texts[at]), vec![0; texts.len()]);
    order.into_iter().zip(0..).for_each(|(at, rank)| ranks[at] = rank);
    ranks
}

/// Numbers of 42 bits that sort as the parts of the ballot's line do: 14 for the place, and 28 for the points.
fn parts_of<'a>(ballot: &'a Ballot, places: &'a [u64], points: &'a [u64]) -> impl Iterator<Item = u64> + 'a {
    let parts = ballot.preferences.iter().map(|it| places[it.project()] << 28 | points[it.level()]);
    parts.chain([(1 << 42) - 1])
}

pub fn sha256(bytes: &[u8]) -> String {
    hexadecimal(&Sha256::digest(bytes))
}

fn hexadecimal(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}
