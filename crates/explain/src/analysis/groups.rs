//! The voters of merged pots, by the district that they voted in.

use std::collections::BTreeMap;
use std::ops::Range;

use serde::{Deserialize, Serialize};

use model::election::{BallotIndex, Draft};
use model::vote::Vote;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Home {
    District(String),
    SeveralDistricts,
    NoDistrict,
}

pub struct VoterGroup {
    pub home: Home,
    /// Each ballot of the election, with how many of the group cast it.
    pub ballots: Vec<(BallotIndex, u32)>,
}

/// The columns in which a group stands.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ColumnGroup {
    pub home: Home,
    pub columns: Range<usize>,
}

/// `merged` lists the vote's people in order, and no two of its rows are alike, so each row with voters is a ballot.
pub(crate) fn by_district(vote: &Vote, merged: &Draft) -> Vec<VoterGroup> {
    let districts = vote.districts();
    let mut groups = vec![BTreeMap::<BallotIndex, u32>::new(); districts.len() + 2];
    let mut places = (0..).map(BallotIndex::new);
    let ballots =
        Vec::from_iter(merged.rows.iter().map(|row| (row.voters > 0).then(|| places.next()).flatten()));
    for (person, &row) in vote.people().zip(&merged.voter_list.rows) {
        let Some(ballot) = ballots[row as usize] else { continue };
        let group = match person.districts()[..] {
            [] => districts.len() + 1,
            [district] => districts.get_index_of(district).unwrap_or(districts.len()),
            _ => districts.len(),
        };
        *groups[group].entry(ballot).or_default() += 1;
    }
    let homes = districts.iter().map(|&name| Home::District(name.to_owned()));
    let groups = homes.chain([Home::SeveralDistricts, Home::NoDistrict]).zip(groups);
    let filled = groups.filter(|(_, ballots)| !ballots.is_empty());
    filled.map(|(home, ballots)| VoterGroup { home, ballots: ballots.into_iter().collect() }).collect()
}
