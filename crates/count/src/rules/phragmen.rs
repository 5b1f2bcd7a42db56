//! Phragmén's rule, which also serves as a fill. All accounts grow at one rate until some project's supporters hold
//! its cost, and those then pay all that they have.
//!
//! Source: Brill, Freeman, Janson and Lackner, “Phragmén's Voting Methods and Justified Representation”
//! (arXiv:2102.12305), for committees. Here projects have costs, and in a fill accounts start with what they still hold.

use dashu_ratio::RBig;

use super::Claim;
use crate::Race;
use model::election::{Amount, ProjectIndex};
use model::transcript::{Ledger, RoundKind};

/// The price is the credit that every account must gain before the supporters hold the cost.
pub(super) fn claim(race: &Race, ledger: &Ledger, project: ProjectIndex) -> Option<Claim> {
    let missing = race.election.cost(project).exact() - ledger.held(project);
    let credit = missing / RBig::from(race.election.supporter_count(project));
    Some(Claim { price: credit.clone(), round: RoundKind::Phragmen { credit: Amount(credit) } })
}
