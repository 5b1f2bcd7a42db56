//! Exact Equal Shares. All who pay for a project pay the same, and a supporter who cannot pays nothing.
//!
//! Source: Kraiczy, Robinson and Elkind, “Streamlining Equal Shares” (arXiv:2502.11797). The share is raised as
//! for equal shares, and not in the paper's own way.

use dashu_ratio::RBig;

use super::{Claim, priced};
use crate::Race;
use model::election::{Amount, Election, ProjectIndex};
use model::transcript::{Ledger, RoundKind};

pub(super) fn claim(race: &Race, ledger: &Ledger, project: ProjectIndex) -> Option<Claim> {
    let cap = each_pays(race.election, project, payers(race.election, ledger, project)?);
    let price = priced(race.election, race.options, project, cap.clone());
    Some(Claim { price, round: RoundKind::ExactShares { cap: Amount(cap) } })
}

/// The largest k such that k supporters each hold cost ÷ k. It splits the cost, leaves out whoever cannot pay their
/// part, and splits it again among the rest.
pub fn payers(election: &Election, ledger: &Ledger, project: ProjectIndex) -> Option<u32> {
    let (mut able, mut payers) = (election.supporters(project).to_vec(), election.supporter_count(project));
    while payers > 0 {
        let part = ledger.balances.least_units_for(&each_pays(election, project, payers));
        able.retain(|supporter| *ledger.balances.units(supporter.ballot()) >= part);
        let left = able.iter().map(|supporter| election.voters_of(supporter.ballot())).sum();
        if left == payers {
            return Some(payers);
        }
        payers = left;
    }
    None
}

pub fn each_pays(election: &Election, project: ProjectIndex, payers: u32) -> RBig {
    election.cost(project).exact() / RBig::from(payers)
}
