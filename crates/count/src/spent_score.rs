//! Sequentially Spent Score, extended to projects with costs. It serves as a rule and as a fill.
//!
//! Source: for committees, Sequentially Spent Score with capping. No paper covers the extension to costs or
//! the rounding of the factor; `docs/rules.md` defines both.

use dashu_int::UBig;
use dashu_ratio::RBig;

use super::funding::Funding;
use model::election::{Amount, CountOptions, Election};
use model::transcript::{Outcome, RoundKind};

/// Without this bound on the factor, the balances' digits would double every round.
const FINEST_FACTOR: u64 = 1_000_000_000_000;

pub fn count(election: &Election, options: &CountOptions) -> Outcome {
    let mut funding = Funding::start(election, options, election.base_share());
    run(&mut funding);
    funding.finish(None)
}

pub fn run(funding: &mut Funding) {
    let election = funding.election;
    let per_cost = funding.options.values_points(election.kind());
    let mut ledger = funding.ledger();
    loop {
        let contenders = funding.contenders_that_fit();
        let offers = contenders.iter().copied().zip(ledger.offers(&contenders));
        let merits = offers.filter(|(_, offer)| !offer.is_zero()).map(|(project, offer)| {
            (project, if per_cost { offer / election.cost(project).exact() } else { offer })
        });
        let Some((best, merit)) = funding.ties.best(merits.collect()) else { return };

        let cost = election.cost(best[0]).exact();
        let offer = if per_cost { merit * &cost } else { merit };
        let factor = if offer > cost { bounded(&cost / &offer) } else { RBig::ONE };
        let from_common_budget = Some(Amount(cost - offer * &factor)).filter(|rest| !rest.is_zero());
        let round = RoundKind::SpentScore { factor: Amount(factor) };
        ledger.apply(best[0], &round);
        funding.fund(&best, round, from_common_budget);
    }
}

/// Rounds a fraction down to 12 places, if its denominator is larger than that needs.
pub(super) fn bounded(factor: RBig) -> RBig {
    let finest = UBig::from(FINEST_FACTOR);
    if *factor.denominator() <= finest {
        return factor;
    }
    RBig::from_parts((factor * RBig::from(FINEST_FACTOR)).floor(), finest)
}
