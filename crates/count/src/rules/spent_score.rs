//! Sequentially Spent Score, extended to projects with costs. It serves as a rule and as a fill.
//!
//! A supporter offers min(balance, share × points ÷ M), where M is the most points that any ballot gives. The best
//! total offer wins. Offers that exceed the cost are scaled down, and otherwise the common budget pays the rest.
//!
//! Source: for committees, Sequentially Spent Score with capping. No paper covers the extension to costs or
//! the rounding of the factor; `docs/rules.md` defines both.

use dashu_ratio::RBig;

use super::shortened;
use crate::{Funding, Race};
use model::election::{Amount, ProjectIndex};
use model::transcript::{Ledger, RoundKind};

pub fn run(funding: &mut Funding) {
    let (race, mut ledger) = (funding.race, funding.ledger());
    loop {
        let contenders = funding.contenders_that_fit().into_iter();
        let merits = contenders.filter_map(|project| Some((project, merit(race, &mut ledger, project)?)));
        let Some((best, _)) = race.ties.best(merits.collect()) else { return };
        buy(funding, &mut ledger, &best);
    }
}

/// The offer, which under `--utility points` is divided by the cost. `None` if nothing is offered.
pub fn merit(race: &Race, ledger: &mut Ledger, project: ProjectIndex) -> Option<RBig> {
    let offer = Some(ledger.offer(project)).filter(|offer| !offer.is_zero())?;
    let per_cost = race.options.values_points(race.election.kind());
    Some(if per_cost { offer / race.election.cost(project).exact() } else { offer })
}

/// Funds the first of `best`.
pub fn buy(funding: &mut Funding, ledger: &mut Ledger, best: &[ProjectIndex]) {
    let (cost, offer) = (funding.race.election.cost(best[0]).exact(), ledger.offer(best[0]));
    let factor = if offer > cost { shortened(&cost / &offer) } else { RBig::ONE };
    let from_common_budget = cost - offer * &factor;
    let round = RoundKind::SpentScore { factor: Amount(factor) };
    ledger.apply(best[0], &round);
    funding.fund(best, round, from_common_budget);
}
