//! Why a project won or lost.

use itertools::chain;

use super::{Narrator, regulation, rules, ties};
use crate::analysis::Ineligibility;
use crate::analysis::losers::{Loss, loss};
use crate::analysis::timeline::phase_at;
use i18n::say;
use model::election::{ProjectIndex, RoundIndex};

/// The sentences on how a round's winner was chosen: any change of phase, its lead, and any tie.
pub(crate) fn why_it_wins(narrator: Narrator, round: RoundIndex) -> Vec<String> {
    let (scene, of) = (&narrator.story.rounds[round], narrator.of());
    let begins_fill = !scene.phase().is_free() && scene.phase() != phase_at(narrator.story, round.get());
    let new_phase = begins_fill.then(|| say!("accounts-done", left = narrator.left_after(round.get()), of));
    chain![new_phase, [rules::lead(narrator, round)], ties::of_round(scene)].collect()
}

/// A few words, for a list of results.
pub fn why_it_lost(narrator: Narrator, project: ProjectIndex) -> String {
    of_loss(narrator, project, loss(narrator.count, narrator.story, project))
}

pub(super) fn of_loss(narrator: Narrator, project: ProjectIndex, loss: Loss) -> String {
    let (units, of) = (narrator.units, narrator.of());
    match loss {
        Loss::Barred(reason) => say!("lost-barred", why = why_barred(reason)),
        Loss::NoVotes => say!("lost-no-votes"),
        Loss::Short { rounds_done: round, held } => {
            let held = units.short_of(held, narrator.cost(project));
            match narrator.is_simulated() {
                true => say!("would-lost-short", round, held),
                false => say!("lost-short", round, held, of),
            }
        }
        Loss::NoRoom { rounds_done } => say!("lost-no-room", round = rounds_done, of),
        Loss::NoEvenSplit { rounds_done } => say!("lost-no-even-split", round = rounds_done),
        Loss::ShutOut(shut_out) => regulation::shut_out_briefly(narrator, shut_out),
        Loss::Behind(stopper) => say!("lost-behind", project = narrator.names.short(stopper)),
        Loss::Unaffordable => say!("lost-unaffordable"),
        Loss::Outranked => say!("lost-outranked", of),
    }
}

pub(crate) fn why_barred(reason: Ineligibility) -> String {
    match reason {
        Ineligibility::Withdrawn => say!("status-withdrawn"),
        Ineligibility::OverBudget => say!("status-over-budget"),
        Ineligibility::UnderMinimum => say!("status-under-minimum"),
        Ineligibility::OverCostRatio => say!("status-over-cost-ratio"),
        Ineligibility::NoVotes => say!("status-no-votes"),
    }
}
