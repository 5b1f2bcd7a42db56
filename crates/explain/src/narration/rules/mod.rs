//! All the wording that depends on the rule, the phase or the guarantee.
//!
//! Every match here lists its cases, so the compiler names each sentence that a new rule or phase needs.
//! Messages that choose by a keyword in Fluent, such as `rule-about`, are held to the same by a test.

#![deny(clippy::wildcard_enum_match_arm, clippy::match_wildcard_for_single_variants)]

use itertools::chain;

use super::units::rounded_down;
use super::{Narrator, Units, number, percent, votes};
use crate::analysis::{Item, Scene, Status};
use i18n::say;
use model::election::{BallotKind, Decimal, Guarantee, Keyword, Phase, RoundIndex, Rule};
use model::transcript::{PaymentReason, RoundKind};

pub(crate) mod caption;
pub mod page;

pub fn name(rule: Rule) -> String {
    match rule {
        Rule::EqualShares => say!("source-equal-shares"),
        Rule::SpentScore => say!("source-spent-score"),
        Rule::Greedy => say!("source-greedy"),
        Rule::BoundedOverspending => say!("source-bounded-overspending"),
        Rule::ExactShares => say!("source-exact-shares"),
        Rule::Phragmen => say!("source-phragmen"),
        Rule::GreedyNoSkip => say!("source-greedy-no-skip"),
    }
}

/// The value of `$kind` for the heading of a rule's caps.
pub fn kind_of_cap(rule: Rule, kind: BallotKind) -> &'static str {
    match rule {
        Rule::BoundedOverspending | Rule::ExactShares => rule.reads_as(kind).keyword(),
        Rule::EqualShares | Rule::SpentScore | Rule::Greedy | Rule::Phragmen | Rule::GreedyNoSkip => {
            kind.keyword()
        }
    }
}

/// How the rule works, said before the first round.
pub fn introduction(narrator: Narrator) -> String {
    let (Narrator { count, story, units, .. }, of) = (narrator, narrator.of());
    match story.rule {
        Rule::EqualShares => say!("split-how", kind = narrator.kind(), of),
        Rule::SpentScore => say!("split-offers", of),
        Rule::Greedy => say!("greedy-opening", budget = units.budget(count.budget), of),
        Rule::BoundedOverspending => say!("overspending-opening", of),
        Rule::ExactShares => say!("exact-opening"),
        Rule::Phragmen => say!("phragmen-opening", budget = units.budget(count.budget)),
        Rule::GreedyNoSkip => say!("no-skip-opening", budget = units.budget(count.budget)),
    }
}

pub fn guarantee(guarantee: Guarantee, units: &Units) -> String {
    match guarantee {
        Guarantee::EjrPlus => say!("promise-ejr-plus", of = units.of()),
        Guarantee::EjrInProjects => say!("promise-ejr-in-projects"),
        Guarantee::EjrUpToOneInPoints => say!("promise-ejr-in-points", of = units.of()),
        Guarantee::NoneUnderComparison => say!("promise-none-compared"),
        Guarantee::NoneUnderClauses => say!("promise-none-clauses"),
        Guarantee::None => say!("promise-none"),
    }
}

/// Who paid, in a few words.
pub fn phase_name(phase: Phase, units: &Units) -> String {
    match phase {
        Phase::Free => say!("phase-free"),
        Phase::BoundedOverspending => say!("phase-bounded-overspending"),
        Phase::EqualShares | Phase::ExactShares => say!("phase-equal-shares", of = units.of()),
        Phase::Utilitarian => say!("phase-utilitarian", of = units.of()),
        Phase::SpentScore => say!("phase-spent-score"),
        Phase::Phragmen => say!("phase-phragmen"),
        Phase::Greedy | Phase::GreedyNoSkip => say!("phase-greedy"),
    }
}

/// What puts a round's winner ahead of the others.
pub(crate) fn lead(narrator: Narrator, round: RoundIndex) -> String {
    let Narrator { count, story, units, .. } = narrator;
    let (scene, status) = (&story.rounds[round], story.deciding(round)[0].status);
    let (total, of) = (count.projects[scene.project].total, units.of());
    let votes = || votes::amount(narrator, total);
    let per_cost = count.options.values_points(count.kind) && !units.is_committee;
    let by_total = |per_cost: bool| match votes() {
        _ if total.is_zero() => say!("wins-unwanted"),
        total if per_cost => say!("wins-value", total),
        total => say!("wins-total", total, of),
    };
    match scene.phase() {
        Phase::Free => say!("wins-free"),
        Phase::EqualShares | Phase::BoundedOverspending
            if let Status::Priced { position, strength, .. } = status =>
        {
            match position {
                Some(1) => say!("wins-first-choice"),
                Some(position) => say!("wins-later-choice", position, before = position - 1),
                None if !count.ranks_by_strength => say!("wins-price", kind = narrator.priced_kind(), of),
                None if strength == total => say!("wins-full-strength", votes = votes()),
                None => {
                    let strength = number(rounded_down(strength, strength));
                    say!("wins-part-strength", votes = votes(), strength)
                }
            }
        }
        Phase::SpentScore if let Status::Offered(offer) = status => {
            say!("wins-offer", offer = units.price(offer), per_cost)
        }
        Phase::Phragmen if let Status::Needs(credit) = status => {
            say!("wins-top-up", credit = units.price(credit), none = credit.is_zero())
        }
        Phase::ExactShares if let Status::Split { payers, .. } = status => match count.ranks_by_strength {
            true => say!("wins-payers", payers),
            false => say!("wins-even-price"),
        },
        Phase::GreedyNoSkip => say!("wins-next", total = votes()),
        Phase::Utilitarian => by_total(per_cost),
        Phase::Greedy
        | Phase::EqualShares
        | Phase::SpentScore
        | Phase::Phragmen
        | Phase::BoundedOverspending
        | Phase::ExactShares => by_total(false),
    }
}

/// How a round's winner is paid for.
pub(crate) fn who_pays(narrator: Narrator, round: RoundIndex) -> Vec<String> {
    let (scene, units, of) = (&narrator.story.rounds[round], narrator.units, narrator.of());
    let facts = &narrator.count.projects[scene.project];
    let (cost, supporters) = (|| units.budget(facts.cost), facts.supporters);
    match &scene.kind {
        RoundKind::Free => Vec::new(),
        RoundKind::EqualShares { cap, position: Some(at) } => paid_by_rank(units, scene, cap.rounded, *at),
        RoundKind::EqualShares { cap, position: None } => paid_up_to_cap(narrator, scene, cap.rounded),
        RoundKind::Utilitarian => vec![say!("pays-leftover", cost = cost(), of)],
        RoundKind::SpentScore { factor } => vec![match (factor.rounded, scene.from_common_budget) {
            (Decimal::ONE, Decimal::ZERO) => say!("pays-offers-exactly"),
            (Decimal::ONE, rest) => say!("pays-offers-and-purse", rest = units.price(rest), of),
            (factor, _) => say!("pays-part-of-offers", percent = number(factor * 100), cost = cost()),
        }],
        RoundKind::Phragmen { .. } => vec![say!("pays-everything", supporters)],
        RoundKind::Greedy | RoundKind::GreedyNoSkip => vec![say!("pays-budget", cost = cost(), of)],
        RoundKind::BoundedOverspending { cap } if scene.from_common_budget.is_zero() => {
            paid_up_to_cap(narrator, scene, cap.rounded)
        }
        RoundKind::BoundedOverspending { .. } => {
            let (rest, short) = (scene.from_common_budget, supporters - scene.payments.in_full);
            let paid = units.money(facts.cost.saturating_sub(rest));
            vec![
                say!("pays-what-they-can", paid, short, supporters),
                say!("pays-overspent", rest = units.money(rest), of),
            ]
        }
        RoundKind::ExactShares { cap } => {
            let (payers, price) = (scene.payments.payers, units.price(cap.rounded));
            match supporters - payers {
                0 => vec![say!("pays-evenly", supporters, price, kind = narrator.priced_kind())],
                excused => {
                    vec![say!("pays-exactly", payers, supporters, price), say!("pays-excused", excused)]
                }
            }
        }
    }
}

fn paid_by_rank(units: &Units, scene: &Scene, cap: Decimal, position: usize) -> Vec<String> {
    let (paid, price) = (&scene.payments, units.price(cap));
    let short = paid.payers - paid.keener - paid.in_full;
    let keener = (paid.keener > 0).then(|| say!("pays-keener", voters = paid.keener));
    let in_full = say!("pays-at-position", voters = paid.in_full, position, price);
    chain![keener, [in_full], (short > 0).then(|| say!("pays-less", voters = short))].collect()
}

fn paid_up_to_cap(narrator: Narrator, scene: &Scene, cap: Decimal) -> Vec<String> {
    let (facts, units, kind) =
        (&narrator.count.projects[scene.project], narrator.units, narrator.priced_kind());
    let (price, full, supporters) = (units.price(cap), scene.payments.in_full, facts.supporters);
    if full == supporters {
        return vec![say!("pays-evenly", supporters, price, kind)];
    }
    let even = units.exact_price(&(facts.cost.exact() / facts.total.exact()));
    let short = scene.payments.short_of_even;
    let more = supporters.saturating_sub(full + short);
    let first = say!("pays-short", even, kind, short, supporters);
    let then = (more > 0).then(|| say!("pays-shorter", more));
    chain![[first], then, [say!("pays-more", full, price, kind)]].collect()
}

/// Why a voter paid what a receipt shows. `others` is how many other voters paid in that round.
pub(crate) fn payment_terms(
    narrator @ Narrator { story, units, .. }: Narrator,
    item: &Item,
    others: u32,
) -> String {
    if narrator.is_simulated() {
        return simulated_terms(narrator, item, others);
    }
    let if_paid = |words: String| if item.paid.is_zero() { say!("terms-empty", others) } else { words };
    match item.reason {
        PaymentReason::Free => say!("terms-free"),
        PaymentReason::FromPurse => say!("terms-purse", of = units.of()),
        PaymentReason::Spoiled => say!("terms-spoiled"),
        PaymentReason::Excused(asked) => say!("terms-excused", asked = units.price(asked)),
        PaymentReason::RankedLower => say!("terms-ranked-lower"),
        PaymentReason::InFull => if_paid(say!("terms-others", others)),
        PaymentReason::RanOut(asked) => if_paid(say!("terms-ran-out", asked = units.price(asked), others)),
        PaymentReason::RankedHigher => if_paid(say!("terms-ranked-higher", others)),
        PaymentReason::Offered => {
            if_paid(say!("terms-offered", part = percent(story.rounds[item.round].figure()), others))
        }
        PaymentReason::ToppedUp => if_paid(say!("terms-topped-up", others)),
    }
}

/// The same in the conditional mood.
fn simulated_terms(Narrator { story, units, .. }: Narrator, item: &Item, others: u32) -> String {
    let (why, figure) = match item.reason {
        PaymentReason::Free => return say!("terms-free"),
        PaymentReason::Spoiled => return say!("terms-spoiled"),
        PaymentReason::FromPurse => return say!("would-pay", why = "purse", figure = ""),
        PaymentReason::Excused(asked) => ("excused", units.price(asked)),
        PaymentReason::RankedLower => ("ranked-lower", String::new()),
        _ if item.paid.is_zero() => ("empty", String::new()),
        PaymentReason::InFull => ("in-full", String::new()),
        PaymentReason::RanOut(asked) => ("ran-out", units.price(asked)),
        PaymentReason::RankedHigher => ("ranked-higher", String::new()),
        PaymentReason::Offered => ("offered", percent(story.rounds[item.round].figure())),
        PaymentReason::ToppedUp => ("topped-up", String::new()),
    };
    format!("{} {}", say!("would-pay", why, figure), say!("would-others", others)).trim_start().to_owned()
}
