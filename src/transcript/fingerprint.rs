//! Ties a transcript to its election.

use sha2::{Digest, Sha256};

use crate::election::{Election, Keyword};

/// A SHA-256 of all that a count reads. The order of the ballots, names and other columns do not change it.
///
/// Stored transcripts hold this value, so the recipe in `docs/transcript.md` must never change.
pub fn fingerprint(election: &Election) -> String {
    let mut hash = Sha256::new();
    hash.update(format!("{} {}\n", election.kind().keyword(), election.budget()));
    for project in election.projects() {
        hash.update(format!("{}:{} {}\n", project.id.len(), project.id, project.cost));
    }
    let places: Vec<_> = (1..=election.projects().len()).map(|place| format!("{place}=")).collect();
    let points: Vec<_> = election.points().iter().map(|points| format!("{points} ")).collect();
    let mut lines = Vec::with_capacity(election.ballots().len());
    for ballot in election.ballots() {
        let mut line = String::new();
        for mark in &ballot.marks {
            line.push_str(&places[mark.project()]);
            line.push_str(&points[mark.level()]);
        }
        line.push_str(&format!("x{}\n", ballot.voters));
        lines.push(line);
    }
    lines.sort_unstable();
    lines.iter().for_each(|line| hash.update(line));
    hash.finalize().iter().map(|byte| format!("{byte:02x}")).collect()
}
