//! The Method of Equal Shares. Every voter has an account, and each round funds the project whose supporters can
//! buy it at the lowest price. Each of them pays the cap for each point that they gave, or all that they have left.
//!
//! Source: Peters and Skowron 2020 (arXiv:1911.11747) for committees, and Peters, Pierczyński and Skowron,
//! “Proportional Participatory Budgeting with Additive Utilities” (arXiv:2008.13276), for costs and points.

use dashu_ratio::RBig;

use super::{Backer, Claim, backers, priced, sum};
use crate::Race;
use model::election::{Amount, BallotKind, ProjectIndex};
use model::ordering::Ordered;
use model::transcript::{Ledger, RoundKind};

/// `None` if the project's supporters hold less than its cost.
pub(super) fn claim(race: &Race, ledger: &Ledger, project: ProjectIndex) -> Option<Claim> {
    let (backers, cost) = (backers(race.election, ledger, project), race.election.cost(project).exact());
    if race.election.kind() == BallotKind::Ranked {
        return ranked_claim(&backers, cost);
    }
    let cap = least_cap(backers, cost)?;
    let price = priced(race.election, race.options, project, cap.clone());
    Some(Claim { price, round: RoundKind::EqualShares { cap: Amount(cap), position: None } })
}

/// The least cap at which the backers raise the cost, if each pays min(balance, cap × points).
pub(super) fn least_cap(backers: Vec<Backer>, mut cost: RBig) -> Option<RBig> {
    let backers = backers.into_iter().ordered_by(|backer| &backer.balance / &backer.points);
    let mut points = sum(backers.iter().map(|backer| backer.points.clone()));
    for poorest in backers {
        let cap = &cost / &points;
        if poorest.balance >= &cap * &poorest.points {
            return Some(cap);
        }
        // The poorest cannot pay their part. They pay all that they have, and the others share the rest.
        cost -= poorest.balance;
        points -= poorest.points;
    }
    None
}

/// Expanding approvals: finds the first position at which the voters who put the project there or higher hold its
/// cost. Those who put it higher pay all that they have, and those at that position share the rest equally.
fn ranked_claim(backers: &[Backer], mut cost: RBig) -> Option<Claim> {
    for alike in backers.chunk_by(|one, next| one.position == next.position) {
        let equally = alike.iter().map(|backer| Backer { points: RBig::ONE, ..backer.clone() });
        if let Some(cap) = least_cap(equally.collect(), cost.clone()) {
            let round =
                RoundKind::EqualShares { cap: Amount(cap.clone()), position: Some(alike[0].position) };
            return Some(Claim { price: cap, round });
        }
        cost -= sum(alike.iter().map(|backer| backer.balance.clone()));
    }
    None
}
