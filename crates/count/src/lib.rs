//! The rules of `docs/rules.md`: one function from an election to a transcript.

use dashu_ratio::RBig;

use model::election::{CountOptions, Decimal, Election, ProjectIndex, Rule};
use model::transcript::{self, Comparison, Outcome, Transcript};

mod backoff;
pub mod bounded_overspending;
mod compare;
mod equal_shares;
pub mod exact_shares;
mod funding;
mod greedy;
pub mod greedy_no_skip;
mod grid;
mod lazy;
mod phragmen;
mod race;
mod raise;
mod spent_score;
mod ties;
mod utilitarian;
mod vote;

#[cfg(test)]
mod tests;

pub use equal_shares::{Evaluator, Instance, Price, Rounds};
pub use greedy::count as greedy;
pub use grid::ShareGrid;
pub use race::Race;
pub use raise::Progress;
pub use ties::TieBreak;
pub use vote::count_vote;

/// The part of a transcript that the rules decide.
pub struct Decision {
    pub outcome: Outcome,
    comparison: Option<Comparison>,
    set_aside: Option<Outcome>,
}

pub fn decide(election: &Election, options: &CountOptions, report: &mut dyn FnMut(Progress)) -> Decision {
    let mut outcome = match options.rule {
        Rule::EqualShares => equal_shares::count(election, options, report),
        Rule::Greedy => greedy::count(election, options),
        Rule::SpentScore => spent_score::count(election, options),
        Rule::BoundedOverspending => bounded_overspending::count(election, options),
        Rule::ExactShares => exact_shares::count(election, options, report),
        Rule::Phragmen => phragmen::count(election, options),
        Rule::GreedyNoSkip => greedy_no_skip::count(election, options),
    };
    let (mut comparison, mut set_aside) = (None, None);
    if options.compare {
        let greedy = greedy::count(election, options);
        let voters = compare::compare(election, &outcome, &greedy);
        if voters.for_greedy > voters.for_outcome {
            set_aside = Some(std::mem::replace(&mut outcome, greedy));
        }
        comparison = Some(voters);
    }
    Decision { outcome, comparison, set_aside }
}

/// The winners alone, which under equal shares needs no exact rounds unless the fill reads the accounts.
///
/// With `near`, the search for a share starts close to that one. The winners are then a guess, since a lower share
/// may have stopped it.
pub fn winners(election: &Election, options: &CountOptions, near: Option<&RBig>) -> Vec<ProjectIndex> {
    let quickly = match options.rule {
        Rule::EqualShares if !options.compare => equal_shares::winners(election, options, near),
        Rule::EqualShares
        | Rule::Greedy
        | Rule::SpentScore
        | Rule::BoundedOverspending
        | Rule::ExactShares
        | Rule::Phragmen
        | Rule::GreedyNoSkip => None,
    };
    quickly.unwrap_or_else(|| {
        let (outcome, indexes) = (decide(election, options, &mut |_| {}).outcome, election.indexes_by_id());
        outcome.winners.iter().map(|id| indexes[id.as_str()]).collect()
    })
}

type Spending<'a> = Box<dyn FnMut(&RBig) -> Decimal + 'a>;

/// What the rule's own rounds spend at a share, whether or not that fits. `None` if the rule never raises the share.
pub fn spending_at<'a>(instance: &'a Instance<'a>) -> Option<Spending<'a>> {
    match instance.options.rule {
        Rule::EqualShares => {
            let mut evaluator = Evaluator::new(instance);
            Some(Box::new(move |share| evaluator.spending(share)))
        }
        Rule::ExactShares => Some(Box::new(|share| exact_shares::spending(&instance.race, share))),
        Rule::Greedy | Rule::SpentScore | Rule::BoundedOverspending | Rule::Phragmen | Rule::GreedyNoSkip => {
            None
        }
    }
}

/// Counts the election, which is [under](Election::under) these options. `report` is called as the search for a share advances.
pub fn count(election: &Election, options: &CountOptions, report: &mut dyn FnMut(Progress)) -> Transcript {
    let Decision { outcome, comparison, set_aside } = decide(election, options, report);
    let projects = ProjectIndex::enumerate(election.projects());
    Transcript {
        format: transcript::FORMAT,
        election: transcript::fingerprint(election),
        ballots: election.kind(),
        budget: election.budget(),
        voters: election.voters(),
        spoiled: election.spoiled(),
        options: options.clone(),
        totals: projects.map(|(at, project)| (project.id.clone(), election.total(at))).collect(),
        outcome,
        comparison,
        set_aside,
    }
}
