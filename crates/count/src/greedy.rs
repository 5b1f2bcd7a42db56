//! Most votes win: goes down the projects by total, and funds each that fits. There are no accounts.
//!
//! Source: no paper of its own. It is the rule that Pabulib's files call `greedy`.

use super::funding::Funding;
use model::election::{CountOptions, Election, Rule};
use model::transcript::{Outcome, RoundKind};

/// Ignores the options' own rule, because every other rule is compared with this outcome.
pub fn count(election: &Election, options: &CountOptions) -> Outcome {
    let options = CountOptions { rule: Rule::Greedy, ..options.clone() };
    let mut funding = Funding::start(election, &options, election.base_share());
    let totals = election.project_indexes().map(|project| (project, election.total(project).exact()));
    funding.fund_by_merit(&RoundKind::Greedy, totals.collect());
    funding.finish(None)
}
