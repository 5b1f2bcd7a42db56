//! The count beside the greedy outcome and the official result.

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use count::Progress;
use model::election::{BallotKind, CountOptions, Decimal, Election, Official, ProjectIndex};
use model::transcript::Transcript;
use verify::audit::{Violation, audit};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Source {
    Counted,
    /// Greedy's outcome, which the comparison step put in place of the count.
    Adopted,
    SetAside,
    Greedy,
    Official,
}

/// One set of winners, and what it gives the voters.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Summary {
    pub source: Source,
    pub winners: Vec<ProjectIndex>,
    pub spent: Decimal,
    /// How many voters support no winner, one winner, two winners, and so on.
    pub voters_by_winners: Vec<u32>,
    /// Only approval ballots are audited.
    pub violation: Option<Violation>,
}

impl Summary {
    pub fn new(election: &Election, source: Source, winners: Vec<ProjectIndex>) -> Self {
        // What was funded in another way was not paid from this budget.
        let from_budget = |&&at: &&ProjectIndex| {
            source != Source::Official || election.projects()[at].official == Some(Official::Funded)
        };
        Self {
            source,
            spent: winners.iter().filter(from_budget).map(|&winner| election.cost(winner)).sum(),
            voters_by_winners: voters_by_winners(election, &winners),
            violation: None,
            winners,
        }
    }

    /// Counts the election for its winners alone. `report` is given the progress.
    pub fn of_count(election: &Election, options: &CountOptions, report: &mut dyn FnMut(Progress)) -> Self {
        Self::new(election, Source::Counted, count::decide(election, options, report).outcome.winners)
    }

    pub(crate) fn voters(&self) -> u32 {
        self.voters_by_winners.iter().sum()
    }

    /// How many voters support no winner.
    pub(crate) fn with_nothing(&self) -> u32 {
        self.voters_by_winners[0]
    }

    /// How many winners a voter supports, on average.
    pub(crate) fn winners_per_voter(&self) -> Decimal {
        let groups = self.voters_by_winners.iter().zip(0..);
        let won: Decimal = groups.map(|(&voters, winners)| Decimal::whole(winners) * voters).sum();
        Decimal::from_billionths(won.billionths() / u128::from(self.voters()))
    }
}

/// The result that stands comes first.
pub fn outcomes(election: &Election, transcript: &Transcript) -> Vec<Summary> {
    let (options, standing) = (&transcript.options, transcript.outcome.winners.clone());
    let mut outcomes = match &transcript.set_aside {
        Some(set_aside) => {
            vec![(Source::Adopted, standing), (Source::SetAside, set_aside.winners.clone())]
        }
        None => vec![(Source::Counted, standing)],
    };
    if outcomes.len() == 1 && !options.rule.is_baseline() {
        outcomes.push((Source::Greedy, count::greedy(election, options).winners));
    }
    let fates = || election.projects().iter().map(|project| project.official);
    if fates().any(|fate| fate.is_some()) {
        let funded = fates().positions(|fate| fate.is_some_and(Official::is_funded_in_any_way));
        outcomes.push((Source::Official, funded.map(ProjectIndex::new).collect()));
    }

    let is_audited = election.kind() == BallotKind::Approval;
    let summarise = |(source, winners): (Source, Vec<ProjectIndex>)| Summary {
        violation: is_audited.then(|| audit(election, options, &winners)).flatten(),
        ..Summary::new(election, source, winners)
    };
    outcomes.into_iter().map(summarise).collect()
}

fn voters_by_winners(election: &Election, winners: &[ProjectIndex]) -> Vec<u32> {
    let mut won = vec![0; election.ballots().len()];
    let supporters = winners.iter().flat_map(|&winner| election.supporters(winner));
    supporters.for_each(|supporter| won[supporter.ballot()] += 1);
    let mut voters = vec![0; won.iter().max().map_or(1, |most| most + 1)];
    won.iter().zip(election.ballots()).for_each(|(&won, ballot)| voters[won] += ballot.voters);
    voters
}
