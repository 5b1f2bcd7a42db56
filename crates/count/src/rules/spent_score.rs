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
use model::election::Amount;
use model::transcript::RoundKind;

pub fn run(funding: &mut Funding) {
    let Race { election, options, ties, .. } = funding.race;
    let (per_cost, mut ledger) = (options.values_points(election.kind()), funding.ledger());
    loop {
        let contenders = funding.contenders_that_fit();
        let offers = contenders.iter().copied().zip(ledger.offers(&contenders));
        let merits = offers.filter(|(_, offer)| !offer.is_zero()).map(|(project, offer)| {
            (project, if per_cost { offer / election.cost(project).exact() } else { offer })
        });
        let Some((best, merit)) = ties.best(merits.collect()) else { return };

        let cost = election.cost(best[0]).exact();
        let offer = if per_cost { merit * &cost } else { merit };
        let factor = if offer > cost { shortened(&cost / &offer) } else { RBig::ONE };
        let from_common_budget = cost - offer * &factor;
        let round = RoundKind::SpentScore { factor: Amount(factor) };
        ledger.apply(best[0], &round);
        funding.fund(&best, round, from_common_budget);
    }
}
