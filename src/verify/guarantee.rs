//! What the method promises, and the test of any outcome for EJR+ (Brill and Peters 2023).

use dashu_ratio::RBig;
use serde::{Deserialize, Serialize};

use super::turns::contenders;
use crate::election::{BallotKind, Decimal, Election, Mark, Options, Rule, Utility};

/// The guarantee that a set of options carries.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Promise {
    /// EJR+ up to any project, measured in cost. This is the one that [`audit`] tests.
    EjrPlus,
    /// EJR, measured in the number of projects.
    EjrInProjects,
    /// EJR up to one project, measured in points.
    EjrUpToOneInPoints,
    /// None, because the comparison step may put greedy's outcome in the count's place.
    NoneUnderComparison,
    None,
}

pub fn promise(kind: BallotKind, is_committee: bool, options: &Options) -> Promise {
    match (kind, options.utility) {
        _ if options.rule != Rule::EqualShares => Promise::None,
        _ if options.compare => Promise::NoneUnderComparison,
        (BallotKind::Approval, Utility::Points) if !is_committee => Promise::EjrInProjects,
        (BallotKind::Approval, _) => Promise::EjrPlus,
        (BallotKind::Score, utility) if utility == Utility::Points || is_committee => {
            Promise::EjrUpToOneInPoints
        }
        (BallotKind::Score | BallotKind::Ranked, _) => Promise::None,
    }
}

/// A group that could have had all it got, and an unfunded project too, out of its own shares.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Violation {
    pub project: usize,
    /// The group: the project's supporters who got at most `most_got`.
    pub voters: u32,
    /// Their shares together, rounded down.
    pub owed: Decimal,
    /// The cost of the winners that the best-served member supports.
    pub most_got: Decimal,
}

/// The violation with the most money to spare, or `None` if the outcome has EJR+. For approval ballots.
pub fn audit(election: &Election, options: &Options, winners: &[usize]) -> Option<Violation> {
    let mut is_funded = vec![false; election.projects().len()];
    winners.iter().for_each(|&winner| is_funded[winner] = true);
    let got = |marks: &[Mark]| -> Decimal {
        marks.iter().filter(|mark| is_funded[mark.project()]).map(|mark| election.cost(mark.project())).sum()
    };
    let got: Vec<_> = election.ballots().iter().map(|ballot| got(&ballot.marks)).collect();

    // Both sides are multiplied by the number of voters, to stay whole.
    let times_voters = |amount: Decimal| amount.billionths().checked_mul(election.voters().into());
    let mut worst: Option<(u128, Violation)> = None;
    for project in contenders(election, options).into_iter().filter(|&project| !is_funded[project]) {
        let mut supporters: Vec<_> = election.backers(project).iter().map(|backer| backer.ballot()).collect();
        supporters.sort_by_key(|&ballot| got[ballot]);
        let mut voters = 0;
        for equally_served in supporters.chunk_by(|&one, &other| got[one] == got[other]) {
            voters += equally_served.iter().map(|&ballot| election.ballots()[ballot].voters).sum::<u32>();
            let most_got = got[equally_served[0]];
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
