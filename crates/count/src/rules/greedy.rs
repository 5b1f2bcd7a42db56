//! Most votes win: goes down the projects by total, and funds each that fits. There are no accounts.
//!
//! Source: no paper of its own. It is the rule that Pabulib's files call `greedy`.

use crate::Funding;
use model::transcript::RoundKind;

pub fn run(funding: &mut Funding) {
    let election = funding.race.election;
    let totals = election.project_indexes().map(|project| (project, election.total(project).exact()));
    funding.fund_by_merit(&RoundKind::Greedy, totals.collect());
}
