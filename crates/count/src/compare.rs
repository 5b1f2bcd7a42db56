//! The comparison step: which outcome gives more voters more of their projects?

use std::cmp::Ordering;

use model::election::Election;
use model::transcript::{Comparison, Outcome};

pub fn compare(election: &Election, outcome: &Outcome, greedy: &Outcome) -> Comparison {
    let funded = |outcome: &Outcome| -> Vec<bool> {
        let mut funded = vec![false; election.projects().len()];
        outcome.winners.iter().for_each(|&winner| funded[winner] = true);
        funded
    };
    let (in_outcome, in_greedy) = (funded(outcome), funded(greedy));
    let mut comparison = Comparison::default();
    for ballot in election.ballots() {
        let won = |funded: &[bool]| {
            ballot.preferences.iter().filter(|preference| funded[preference.project()]).count()
        };
        match won(&in_outcome).cmp(&won(&in_greedy)) {
            Ordering::Greater => comparison.for_outcome += ballot.voters,
            Ordering::Less => comparison.for_greedy += ballot.voters,
            Ordering::Equal => {}
        }
    }
    comparison
}
