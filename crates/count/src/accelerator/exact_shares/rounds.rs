//! The rounds of exact shares, with the balances in floating point.

use dashu_ratio::RBig;

use super::{Price, Search};
use crate::accelerator::lazy::{Floors, Look};
use crate::exact_shares::each_pays;
use model::election::{ProjectIndex, Room};

/// One look follows a project's price while each payer's part grows by up to this factor.
const REACH_OF_A_LOOK: f64 = 1.25;

/// Each winner, with its number of payers.
pub type Bought = Vec<(ProjectIndex, u32)>;

/// What one voter of each slot holds, roughly, with the rounds from which that can be worked out exactly.
struct RoughBalances<'a> {
    search: &'a Search<'a>,
    share: &'a RBig,
    approximate_share: f64,
    approximate: Vec<f64>,
    bought: Bought,
    /// The slots that the last look found to be close to their part.
    close: Vec<u32>,
}

impl RoughBalances<'_> {
    #[cold]
    fn can_pay_exactly(&self, slot: usize, project: ProjectIndex, payers: u32) -> bool {
        let election = self.search.race.election;
        let preferences = &election.ballots()[self.search.ballots[slot]].preferences;
        let supported =
            self.bought.iter().filter(|(winner, _)| preferences.iter().any(|it| it.project() == *winner));
        let parts = supported.map(|&(winner, payers)| each_pays(election, winner, payers));
        let held = parts.fold(self.share.clone(), |held, part| if held >= part { held - part } else { held });
        held >= each_pays(election, project, payers)
    }

    /// What each payer is asked for, and how far a balance may be from it while the two are too close to call.
    fn part(&self, project: ProjectIndex, payers: u32) -> (f64, f64) {
        let part = self.search.race.election.cost(project).approximate() / f64::from(payers);
        // Each payment is at most the share, and is off by under 4 epsilons of that. This allows 16.
        (part, 16.0 * f64::EPSILON * (self.approximate_share * (self.bought.len() + 1) as f64 + part))
    }

    #[inline]
    fn can_pay(&self, slot: usize, project: ProjectIndex, payers: u32, (part, error): (f64, f64)) -> bool {
        match self.approximate[slot] - part {
            gap if gap.abs() > error => gap > 0.0,
            _ => self.can_pay_exactly(slot, project, payers),
        }
    }

    /// Splits the cost among the most who may pay it, and again among those who can, until none drops out.
    fn look(&mut self, project: ProjectIndex, floor: Price) -> Look<Price> {
        let (part, error) = self.part(project, floor.payers);
        let (lowest, reach) = (part - error, REACH_OF_A_LOOK * part);
        let (mut close, mut kept, mut rich) = (std::mem::take(&mut self.close), 0, 0);
        for (run, slots) in self.search.supporters[project].all().runs() {
            let (balances, mut above) = (&self.approximate[run.first_slot..], 0);
            for &slot in slots {
                // This has no branch, because who can pay is too irregular to predict.
                let held = balances[usize::from(slot)];
                let is_rich = held > reach + 2.0 * error;
                close[kept] = (run.first_slot as u32).wrapping_add(slot.into());
                kept = kept.wrapping_add(usize::from((held >= lowest) & !is_rich));
                above = u32::wrapping_add(above, is_rich.into());
            }
            rich += above * run.voters as u32;
        }
        let mut payers = floor.payers;
        let look = loop {
            let (part, mut able) = (self.part(project, payers), rich);
            if part.0 > reach {
                break Look::AtLeast(Price { payers, ..floor });
            }
            for at in 0..std::mem::take(&mut kept) {
                let slot = close[at];
                let is_able = self.can_pay(slot as usize, project, payers, part);
                close[kept] = slot;
                kept += usize::from(is_able);
                able += self.search.voters[slot as usize] * u32::from(is_able);
            }
            match std::mem::replace(&mut payers, able) {
                _ if able == 0 => break Look::Out,
                asked if asked == able => break Look::Exactly(Price { payers, ..floor }),
                _ => {}
            }
        };
        self.close = close;
        look
    }

    fn pay(&mut self, project: ProjectIndex, payers: u32) {
        let part = self.part(project, payers);
        for (run, slots) in self.search.supporters[project].all().runs() {
            for slot in slots.iter().map(|&slot| run.first_slot + usize::from(slot)) {
                let pays = self.can_pay(slot, project, payers, part);
                self.approximate[slot] -= part.0 * f64::from(pays);
            }
        }
        self.bought.push((project, payers));
    }
}

/// Gives each round's equally good projects with the winner first, and the winner's number of payers.
pub struct Rounds<'a> {
    balances: RoughBalances<'a>,
    room: Room<'a>,
    floors: Floors<'a, Price>,
}

impl<'a> Rounds<'a> {
    pub fn new(search: &'a Search<'a>, share: &'a RBig) -> Self {
        let (approximate_share, slots) = (share.to_f64().value(), search.ballots.len());
        let (approximate, close) = (vec![approximate_share; slots], vec![0; slots + 1]);
        Self {
            balances: RoughBalances {
                search,
                share,
                approximate_share,
                approximate,
                bought: Vec::new(),
                close,
            },
            room: search.race.room.clone(),
            floors: Floors::new(search.race, |project| search.opening(project)),
        }
    }

    pub fn into_bought(self) -> Bought {
        self.balances.bought
    }
}

impl Iterator for Rounds<'_> {
    type Item = (Vec<ProjectIndex>, u32);

    fn next(&mut self) -> Option<Self::Item> {
        let Self { balances, room, floors } = self;
        let (best, price) = floors
            .take_cheapest(|project| room.allows(project), |project, &floor| balances.look(project, floor))?;
        // Under `points`, an equally cheap project may have another cost, and so another number of payers.
        let payers =
            (balances.search.opening(best[0]).amount * u128::from(price.payers) / price.amount) as u32;
        balances.pay(best[0], payers);
        room.fund(best[0]);
        Some((best, payers))
    }
}
