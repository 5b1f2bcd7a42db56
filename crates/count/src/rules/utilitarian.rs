//! The utilitarian fill: goes down the losers by total, or by total per cost, and funds each that fits.
//!
//! Source: the completion that equalshares.net recommends, as `docs/rules.md` defines it.

use crate::Funding;
use model::election::ProjectIndex;
use model::transcript::RoundKind;

pub fn run(funding: &mut Funding, projects: impl Iterator<Item = ProjectIndex>) {
    let election = funding.race.election;
    let per_cost = funding.race.options.values_points(election.kind());
    let merit = |project| match election.total(project).exact() {
        // A project with votes and no cost was funded before any round, so this never divides by 0.
        total if per_cost && !total.is_zero() => total / election.cost(project).exact(),
        total => total,
    };
    let merits =
        projects.filter(|&project| funding.can_fund(project)).map(|project| (project, merit(project)));
    let merits = merits.collect();
    funding.fund_by_merit(&RoundKind::Utilitarian, merits);
}
