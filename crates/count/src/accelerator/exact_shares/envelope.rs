//! The most that any share of a range can fund under exact shares, without knowing the winners.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use dashu_ratio::RBig;

use super::{Price, Search};
use crate::accelerator::bounds::unit::Unit;
use crate::raise::Allocation;
use model::election::MOST_PROJECTS;

// These two trade time against a tighter bound. No value of theirs makes it false.
/// The parts of the payers by which the lower accounts pay ahead of the sweep, at first and at most.
const FIRST_LEAD: f64 = 1e-4;
const MOST_LEAD: f64 = 0.25;

/// A project that may be funded.
#[derive(Clone, Default)]
struct InReach {
    /// The slots that may pay for it.
    slots: Vec<u32>,
    /// No share funds it at a lower part.
    least_part: i64,
    /// What each of those slots has paid for it from the lower accounts.
    paid: i64,
    lead: f64,
}

impl Search<'_> {
    /// Every project that a share in the range may fund, with the most that one may spend. `None` if that is over the
    /// budget, or if a clause can shut projects out.
    pub fn envelope(&self, low: &RBig, high: &RBig) -> Option<Allocation> {
        let (race, election) = (self.race, self.race.election);
        if race.options.regulation.can_shut_out() {
            return None;
        }
        // A lower account can pay a whole share for every project.
        let unit = Unit::for_share(high, u64::from(election.voters()).max(MOST_PROJECTS as u64));
        let (first, last) = (unit.of_share(low) as i64, unit.of_share(high) as i64 + 1);
        let (mut lower, mut upper) = (vec![first; self.voters.len()], vec![last; self.voters.len()]);
        let holding = |least: i64, accounts: &[i64], slots: &[u32]| {
            let voters =
                |&slot: &u32| self.voters[slot as usize] * u32::from(accounts[slot as usize] >= least);
            slots.iter().map(voters).sum::<u32>()
        };
        // At one price, every project comes into reach before any is settled.
        let mut queue =
            BinaryHeap::from_iter(race.contenders.iter().map(|&it| Reverse((self.opening(it), false, it))));
        let (mut most, mut states) =
            (Allocation::default(), vec![InReach::default(); election.projects().len()]);
        while let Some(Reverse((price, is_in_reach, project))) = queue.pop() {
            let (cost, state) = (unit.of_cost(election.cost(project).billionths()), &mut states[project]);
            let least_part = |payers: u32| (cost.least / u64::from(payers)) as i64;
            let payers = if is_in_reach {
                let sure = holding(0, &lower, &state.slots);
                if sure >= price.payers {
                    for slot in std::mem::take(&mut state.slots).into_iter().map(|slot| slot as usize) {
                        upper[slot] -= state.least_part * i64::from(lower[slot] >= 0);
                    }
                    continue;
                }
                // The upper accounts may be unable to pay at any higher price.
                let mut able = price.payers - 1;
                while able > 0 {
                    match holding(least_part(able), &upper, &state.slots) {
                        fewer if fewer < able => able = fewer,
                        _ => break,
                    }
                }
                let fewest = (f64::from(price.payers) * (1.0 - MOST_LEAD)) as u32;
                state.lead = (2.0 * state.lead).min(MOST_LEAD);
                able.min(((f64::from(sure) * (1.0 - state.lead)).ceil() as u32).max(fewest).max(1))
            } else {
                if state.slots.is_empty() {
                    for (run, slots) in self.supporters[project].all().runs() {
                        state.slots.extend(slots.iter().map(|&slot| run.first_slot as u32 + u32::from(slot)));
                    }
                }
                let (part, mut kept, mut able) = (least_part(price.payers), 0, 0);
                for at in 0..state.slots.len() {
                    let slot = state.slots[at];
                    let is_able = upper[slot as usize] >= part;
                    state.slots[kept] = slot;
                    kept += usize::from(is_able);
                    able += self.voters[slot as usize] * u32::from(is_able);
                }
                state.slots.truncate(kept);
                if able < price.payers {
                    queue.extend((able > 0).then_some(Reverse((
                        Price { payers: able, ..price },
                        false,
                        project,
                    ))));
                    continue;
                }
                most.fund(election, project);
                (state.least_part, state.lead) = (part, FIRST_LEAD);
                able
            };
            if payers > 0 {
                let paid = (cost.most.div_ceil(payers.into()) as i64).min(last + 1);
                state.slots.iter().for_each(|&slot| lower[slot as usize] -= paid - state.paid);
                state.paid = paid;
                queue.push(Reverse((Price { payers, ..price }, true, project)));
            }
        }
        // Nobody pays more than their lower account did, nor more than the share.
        let paid = lower
            .iter()
            .zip(&self.voters)
            .map(|(left, &voters)| (first - left).min(last) * i64::from(voters));
        most.spent = most.spent.min(unit.amount_over(paid.sum::<i64>() as u64));
        (most.spent <= election.budget()).then_some(most)
    }
}
