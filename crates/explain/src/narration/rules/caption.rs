//! The one sentence that the stage has for a rule's opening, and for each round.

use std::cmp::Reverse;

use crate::analysis::{Scene, Standing, Status};
use crate::narration::{Narrator, opening};
use i18n::say;
use model::election::{Phase, RoundIndex, Rule};
use model::transcript::RoundKind;

pub(crate) fn of_opening(narrator: Narrator) -> String {
    match narrator.story.rule {
        Rule::EqualShares | Rule::SpentScore | Rule::BoundedOverspending | Rule::ExactShares => {
            opening::split(narrator)
        }
        Rule::Greedy => say!("caption-greedy"),
        Rule::GreedyNoSkip => say!("caption-no-skip"),
        Rule::Phragmen => say!("caption-phragmen"),
    }
}

/// Who pays for a round's winner, and what put it first.
pub(crate) fn of_round(narrator: Narrator, round: RoundIndex) -> String {
    let Narrator { count, story, names, .. } = narrator;
    let scene = &story.rounds[round];
    let Some(pays) = who_pays(narrator, scene) else { return say!("wins-free") };
    if let Some(position) = scene.position() {
        return say!("caption-ranked", pays, position);
    }
    let total = |standing: &&Standing| count.projects[standing.project].total;
    let rivals = story.deciding(round).iter().filter(|it| total(it) > count.projects[scene.project].total);
    let is_contested = rivals.clone().any(|rival| rival.status.is_in_the_running());
    let is_ruled_out = |rival: &Standing| matches!(rival.status, Status::Barred(_) | Status::ShutOut(_));
    if !is_contested && rivals.clone().any(is_ruled_out) {
        return say!("caption-round", pays, why = "support");
    }
    // The board shows their votes, so their being passed over is the first thing to explain.
    if let Some(rival) = rivals.min_by_key(|it| Reverse(total(it))).filter(|_| !is_contested) {
        return match names.has_long() {
            true => say!("caption-round", pays, why = "out-of-reach"),
            false => say!("caption-rival", pays, rival = names.short(rival.project)),
        };
    }
    let why = match scene.phase() {
        Phase::EqualShares | Phase::BoundedOverspending | Phase::ExactShares if !count.ranks_by_strength => {
            "price"
        }
        Phase::EqualShares | Phase::BoundedOverspending | Phase::ExactShares if is_contested => "short",
        Phase::SpentScore => "offer",
        Phase::Phragmen => "top-up",
        Phase::Utilitarian if is_contested => "value",
        Phase::Free
        | Phase::EqualShares
        | Phase::BoundedOverspending
        | Phase::ExactShares
        | Phase::Utilitarian
        | Phase::Greedy
        | Phase::GreedyNoSkip => "support",
    };
    say!("caption-round", pays, why)
}

/// `None` for a project that costs nothing.
fn who_pays(narrator: Narrator, scene: &Scene) -> Option<String> {
    let (facts, units, of) = (&narrator.count.projects[scene.project], narrator.units, narrator.of());
    let (payers, kind, rest) = (scene.payments.payers, narrator.priced_kind(), scene.from_common_budget);
    let who = say!("caption-payers", payers, is_all = payers == facts.supporters);
    Some(match &scene.kind {
        RoundKind::Free => return None,
        RoundKind::Utilitarian => say!("caption-leftover", cost = units.budget(facts.cost), of),
        RoundKind::Greedy | RoundKind::GreedyNoSkip => {
            say!("caption-purse", cost = units.budget(facts.cost), of)
        }
        RoundKind::BoundedOverspending { .. } | RoundKind::SpentScore { .. } if !rest.is_zero() => {
            say!("caption-helped", rest = units.money(rest), of)
        }
        RoundKind::EqualShares { cap, position: None }
        | RoundKind::BoundedOverspending { cap }
        | RoundKind::ExactShares { cap } => {
            let (price, is_even) = (units.price(cap.rounded), scene.payments.in_full == payers);
            say!("caption-pays", who, payers, price, is_even, kind)
        }
        RoundKind::Phragmen { .. } if !scene.credit().is_zero() => {
            say!("caption-topped-up", who, payers, cost = units.money(facts.cost))
        }
        RoundKind::EqualShares { position: Some(_), .. }
        | RoundKind::SpentScore { .. }
        | RoundKind::Phragmen { .. } => {
            say!("caption-together", who, payers, cost = units.money(facts.cost))
        }
    })
}
