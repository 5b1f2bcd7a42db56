//! The test of any outcome for EJR+ (Brill and Peters 2023).

use dashu_ratio::RBig;
use serde::{Deserialize, Serialize};

use super::definitions::{contenders, is_allowed};
use model::election::{CountOptions, Decimal, Election, Preference, ProjectIndex};

/// A group that could have had all it got, and an unfunded project too, out of its own shares.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Violation {
    pub project: ProjectIndex,
    /// The group: the project's supporters who got at most `most_got`.
    pub voters: u32,
    /// Their shares together, rounded down.
    pub owed: Decimal,
    /// The cost of the winners that the best-served member supports.
    pub most_got: Decimal,
}

/// The projects that the audit passes over, because a minimum of votes or a limit on cost bars them.
pub fn untested(election: &Election, options: &CountOptions) -> Vec<ProjectIndex> {
    let is_untested = |&project: &ProjectIndex| {
        !is_allowed(election, options, project)
            && !election.projects()[project].is_withdrawn()
            && !election.supporters(project).is_empty()
    };
    election.project_indexes().filter(is_untested).collect()
}

/// The violation with the most money to spare, or `None` if the outcome has EJR+. For approval ballots.
pub fn audit(election: &Election, options: &CountOptions, winners: &[ProjectIndex]) -> Option<Violation> {
    let mut is_funded = vec![false; election.projects().len()];
    winners.iter().for_each(|&winner| is_funded[winner] = true);
    let got = |preferences: &[Preference]| -> Decimal {
        preferences
            .iter()
            .filter(|preference| is_funded[preference.project()])
            .map(|preference| election.cost(preference.project()))
            .sum()
    };
    let got: Vec<_> = election.ballots().iter().map(|ballot| got(&ballot.preferences)).collect();

    // Both sides are multiplied by the number of voters, to stay whole.
    let times_voters = |amount: Decimal| amount.billionths().checked_mul(election.voters().into());
    let mut worst: Option<(u128, Violation)> = None;
    for project in contenders(election, options).into_iter().filter(|&project| !is_funded[project]) {
        let ballots = election.supporters(project).iter().map(|supporter| supporter.ballot());
        let mut supporters = Vec::from_iter(ballots.map(|ballot| (got[ballot], election.voters_of(ballot))));
        supporters.sort_unstable_by_key(|&(got, _)| got);
        let mut voters = 0;
        for equally_served in supporters.chunk_by(|one, other| one.0 == other.0) {
            voters += equally_served.iter().map(|(_, voters)| voters).sum::<u32>();
            let most_got = equally_served[0].0;
            let claim = times_voters(most_got + election.cost(project));
            let spare = claim.and_then(|claim| (election.budget() * voters).billionths().checked_sub(claim));
            if let Some(spare) = spare.filter(|spare| worst.as_ref().is_none_or(|(most, _)| spare > most)) {
                let owed = Decimal::floor_of(&(election.base_share() * RBig::from(voters)));
                worst = Some((spare, Violation { project, voters, owed, most_got }));
            }
        }
    }
    worst.map(|(_, violation)| violation)
}
