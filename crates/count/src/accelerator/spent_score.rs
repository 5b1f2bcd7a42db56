//! Sequentially Spent Score, whose offers never rise. See section 1 of the argument.

use std::cmp::Reverse;

use super::lazy::{Floors, Look};
use crate::Funding;
use crate::rules::spent_score::{buy, merit};

pub fn run(funding: &mut Funding) {
    let (race, mut ledger) = (funding.race, funding.ledger());
    let mut floors =
        Floors::new(race, |project| Reverse(merit(race, &mut ledger, project).unwrap_or_default()));
    while let Some((best, _)) = floors.take_cheapest(
        |project| funding.can_fund(project),
        |project, _| Look::from(merit(race, &mut ledger, project).map(Reverse)),
    ) {
        buy(funding, &mut ledger, &best);
    }
}
