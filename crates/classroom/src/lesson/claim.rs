//! What any group of voters could buy by itself, and what it got.

use explain::analysis::ballots::support_of;
use explain::narration::Narrator;
use i18n::say;
use model::election::{Decimal, ProjectIndex};

#[derive(Clone, Debug, PartialEq)]
pub struct GroupClaim {
    pub voters: u32,
    pub shares: Decimal,
    /// The projects that all of them chose, and the dearest set of those that their shares can buy.
    pub agreed: Vec<ProjectIndex>,
    pub could_buy: Vec<ProjectIndex>,
    /// The winners of the member who got the most.
    pub got: Vec<ProjectIndex>,
}

/// `members` is how many voters of each column are in the group. For small elections with ticks.
pub fn claim(narrator: Narrator, members: &[u32]) -> Option<GroupClaim> {
    let columns: Vec<_> = (0..members.len()).filter(|&column| members[column] > 0).collect();
    let voters: u32 = members.iter().sum();
    let shares = (narrator.count.budget * voters).part_of(narrator.count.voters.into());
    let chose = |column: usize, project: ProjectIndex| support_of(narrator.story, project, column).is_some();
    let agreed: Vec<_> = ProjectIndex::all(narrator.count.projects.len())
        .filter(|&project| columns.iter().all(|&column| chose(column, project)))
        .collect();

    let subset = |bits: u32| {
        Vec::from_iter(
            agreed.iter().enumerate().filter(|(at, _)| bits >> at & 1 == 1).map(|(_, &project)| project),
        )
    };
    let winners = |&column: &usize| {
        Vec::from_iter(
            narrator.story.rounds.iter().map(|round| round.project).filter(|&winner| chose(column, winner)),
        )
    };
    let got = columns.iter().map(winners).max_by_key(|winners| cost(narrator, winners))?;
    let affordable =
        (0..1 << agreed.len()).rev().map(subset).filter(|projects| cost(narrator, projects) <= shares);
    let could_buy = affordable.max_by_key(|projects| cost(narrator, projects))?;
    Some(GroupClaim { voters, shares, agreed, could_buy, got })
}

fn cost(narrator: Narrator, projects: &[ProjectIndex]) -> Decimal {
    projects.iter().map(|&project| narrator.cost(project)).sum()
}

impl GroupClaim {
    pub fn is_met(&self, narrator: Narrator) -> bool {
        cost(narrator, &self.got) >= cost(narrator, &self.could_buy)
    }

    /// What they hold, what they could claim, what they got, and the verdict.
    pub fn sentences(&self, narrator: Narrator) -> [String; 4] {
        let (agreed, claimed) = (narrator.names.list(&self.agreed), self.could_buy.len());
        [
            say!("claim-shares", voters = self.voters, shares = narrator.units.money(self.shares)),
            if self.agreed.is_empty() {
                say!("claim-no-agreement")
            } else {
                say!("claim-could", agreed, count = claimed)
            },
            say!("claim-got", count = self.got.len(), winners = narrator.names.list(&self.got)),
            match self.is_met(narrator) {
                _ if claimed == 0 => say!("claim-none"),
                true => say!("claim-met"),
                false => say!("claim-broken"),
            },
        ]
    }
}
