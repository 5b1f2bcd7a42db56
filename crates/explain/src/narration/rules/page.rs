//! The wording of each rule and phase that only the page shows.

use dashu_ratio::RBig;
use itertools::chain;

use super::phase_name;
use crate::analysis::timeline::{budget_left, last_scene, phase_at};
use crate::analysis::{ExactFigure, Scene, Standing, Status};
use crate::narration::units::rounded_down;
use crate::narration::{Narrator, fate, number, votes};
use i18n::{grouped, say};
use model::election::{
    BallotKind, CountOptions, Decimal, Keyword, Phase, Preset, ProjectIndex, RoundIndex, Rule, Settings,
    keywords,
};
use model::transcript::RoundKind;

/// Any options in a few words: their preset, or else their rule. `kind` tells the default utility.
pub fn options_name(options: &CountOptions, kind: BallotKind) -> String {
    let name = match Preset::of(options, kind) {
        Some(preset) => say!("preset-name", preset = preset.keyword()),
        None if options.are_just(&Settings::default().with_rule_in_full(options.rule), kind) => {
            super::name(options.rule)
        }
        None => say!("preset-none", rule = super::name(options.rule)),
    };
    if options.regulation.is_empty() { name } else { say!("with-regulation", rules = name) }
}

/// The chosen rule as an official's report states it.
pub(crate) fn for_the_record(narrator: Narrator) -> String {
    match narrator.count.options.rule {
        Rule::EqualShares => say!("record-equal-shares", kind = narrator.kind(), of = narrator.of()),
        rule @ (Rule::SpentScore
        | Rule::Greedy
        | Rule::BoundedOverspending
        | Rule::ExactShares
        | Rule::Phragmen
        | Rule::GreedyNoSkip) => say!("rule-about", rule = rule.keyword(), of = narrator.of()),
    }
}

/// The steps of a round, for someone who counts on paper.
pub fn by_hand(narrator: Narrator) -> Vec<String> {
    let count = narrator.count;
    let best_wins =
        || if count.ranks_by_strength { say!("sheet-how-strength") } else { say!("sheet-how-lowest") };
    match narrator.story.rule {
        Rule::EqualShares if count.kind == BallotKind::Ranked => {
            vec![say!("sheet-how-ranked"), say!("sheet-pay")]
        }
        Rule::EqualShares => {
            vec![say!("sheet-how-price", kind = narrator.kind()), best_wins(), say!("sheet-pay")]
        }
        Rule::SpentScore => vec![say!("maths-offer"), say!("split-offers", of = narrator.of())],
        Rule::Greedy => vec![say!("maths-greedy")],
        Rule::BoundedOverspending => vec![say!("maths-surcharge"), best_wins()],
        Rule::ExactShares => vec![
            say!("maths-even-split"),
            if count.ranks_by_strength { say!("maths-most-payers") } else { say!("sheet-how-lowest") },
        ],
        Rule::Phragmen | Rule::GreedyNoSkip => vec![super::introduction(narrator)],
    }
}

/// Of the first scene, where the share is not raised.
pub(crate) fn opening_heading(rule: Rule, share: &str, of: &str) -> String {
    match rule {
        Rule::Phragmen => say!("phragmen-heading"),
        Rule::Greedy | Rule::GreedyNoSkip => super::name(rule),
        Rule::EqualShares | Rule::SpentScore | Rule::BoundedOverspending | Rule::ExactShares => {
            say!("split-heading", share, of)
        }
    }
}

pub(crate) fn round_heading(narrator: Narrator, round: RoundIndex, project: &str) -> String {
    let (phase, rounds) = (narrator.story.rounds[round].phase(), narrator.story.rounds.len());
    let (round, of) = (round.number(), narrator.of());
    match phase {
        _ if narrator.is_simulated() => say!("would-round-heading", round, rounds, project),
        // A long name may be cut short on the screen, so this wording puts it last.
        _ if narrator.names.has_long() => say!("round-heading-long", round, rounds, project, of),
        Phase::Utilitarian => say!("round-heading-leftover", round, rounds, project, of),
        Phase::Free
        | Phase::EqualShares
        | Phase::SpentScore
        | Phase::Phragmen
        | Phase::Greedy
        | Phase::BoundedOverspending
        | Phase::ExactShares
        | Phase::GreedyNoSkip => say!("round-heading", round, rounds, project, of),
    }
}

/// Says that a round emptied accounts, where the sentences on who pays have not said so.
pub(crate) fn emptied(Narrator { count, story, units, .. }: Narrator, round: RoundIndex) -> Option<String> {
    let scene @ Scene { project, payments: paid, .. } = &story.rounds[round];
    let supporters = count.projects[*project].supporters;
    let is_news = match scene.phase() {
        Phase::EqualShares => count.kind != BallotKind::Ranked && paid.in_full == supporters,
        Phase::BoundedOverspending | Phase::ExactShares => paid.in_full == supporters,
        Phase::Free
        | Phase::Utilitarian
        | Phase::SpentScore
        | Phase::Phragmen
        | Phase::Greedy
        | Phase::GreedyNoSkip => false,
    };
    (is_news && paid.emptied > 0).then(|| {
        let who = if paid.emptied == supporters { "all" } else { "some" };
        say!("emptied", voters = paid.emptied, who, share = units.share(story.share))
    })
}

/// What the column of statuses holds in a scene.
pub fn status_heading(narrator: Narrator, scene: usize) -> String {
    match phase_at(narrator.story, scene) {
        _ if scene == last_scene(narrator.story) => say!("heading-outcome"),
        Phase::Free | Phase::EqualShares | Phase::BoundedOverspending if narrator.count.ranks_by_strength => {
            say!("heading-strength", kind = narrator.priced_kind())
        }
        Phase::Free | Phase::EqualShares => say!("heading-price", kind = narrator.kind(), of = narrator.of()),
        Phase::BoundedOverspending => say!("heading-surcharged"),
        Phase::ExactShares => say!("heading-even-split"),
        Phase::SpentScore => say!("heading-offer"),
        Phase::Phragmen => say!("heading-top-up"),
        Phase::Utilitarian | Phase::Greedy | Phase::GreedyNoSkip => say!("heading-fits", of = narrator.of()),
    }
}

/// The status of a project that is not funded yet.
pub(crate) fn standing(narrator: Narrator, Standing { project, held, status }: Standing) -> String {
    let units = narrator.units;
    match status {
        Status::Free => say!("phase-free"),
        Status::Priced { cap, position: Some(position), .. } => {
            say!("status-ranked", position, price = units.price(cap))
        }
        Status::Priced { strength, .. } if narrator.count.ranks_by_strength => {
            votes::amount(narrator, rounded_down(strength, strength))
        }
        Status::Priced { cap, .. } => units.price(cap),
        Status::Short => {
            let cost = narrator.cost(project);
            say!("status-short", cost = units.money(cost), held = units.short_of(held, cost))
        }
        Status::Split { payers, each } => format!("{} × {}", grouped(payers), units.price(each)),
        Status::NoEvenSplit => say!("status-no-even-split"),
        Status::Behind(_) => say!("status-behind"),
        Status::ShutOut(_) => say!("status-shut-out"),
        Status::InReach => say!("status-in-reach"),
        Status::Offered(offer) => units.price(offer),
        Status::Needs(credit) => format!("+{}", units.price(credit)),
        Status::Fits => say!("status-fits", of = units.of()),
        Status::TooDear => say!("status-too-dear", of = units.of()),
        Status::Barred(bar) => fate::why_barred(bar),
    }
}

/// Whether a status has a figure by which the round is decided.
pub(crate) fn has_measure(status: Status) -> bool {
    match status {
        Status::Priced { .. } | Status::Split { .. } | Status::Offered(_) | Status::Needs(_) => true,
        Status::Free
        | Status::InReach
        | Status::Short
        | Status::Fits
        | Status::TooDear
        | Status::NoEvenSplit
        | Status::Behind(_)
        | Status::ShutOut(_)
        | Status::Barred(_) => false,
    }
}

/// A status as a pupil writes it on a worksheet, and whether that is a bare figure.
pub fn worksheet_entry(narrator: Narrator, entry: Standing) -> (String, bool) {
    let (units, words) = (narrator.units, standing(narrator, entry));
    match entry.status {
        Status::Short | Status::NoEvenSplit => ("✗".to_owned(), false),
        Status::Priced { cap, position: None, .. } if narrator.count.ranks_by_strength => {
            (format!("{} · {words}", units.money(cap)), false)
        }
        Status::Priced { cap, position: None, .. } => (units.money(cap), true),
        Status::Offered(_) | Status::Needs(_) => (words, true),
        Status::Priced { position: Some(_), .. }
        | Status::Free
        | Status::InReach
        | Status::Fits
        | Status::TooDear
        | Status::Split { .. }
        | Status::Behind(_)
        | Status::ShutOut(_)
        | Status::Barred(_) => (words, false),
    }
}

/// The status of a round's winner once it is paid for.
pub(crate) fn funded_status(narrator: Narrator, round: RoundIndex, is_result: bool) -> String {
    let Narrator { count, story, units, .. } = narrator;
    let scene = &story.rounds[round];
    let how = match &scene.kind {
        RoundKind::BoundedOverspending { .. } if !scene.from_common_budget.is_zero() => {
            say!("status-overspent", rest = units.money(scene.from_common_budget))
        }
        RoundKind::EqualShares { cap, position: None } | RoundKind::BoundedOverspending { cap }
            if !count.ranks_by_strength
                && scene.payments.in_full < count.projects[scene.project].supporters =>
        {
            say!("status-up-to", price = units.price(cap.rounded))
        }
        // No heading says there that these are weighted votes, so they would contradict the row's own.
        RoundKind::EqualShares { position: None, .. } | RoundKind::BoundedOverspending { .. }
            if is_result && count.ranks_by_strength =>
        {
            return say!("status-round", round = round.number());
        }
        // The figure that won it the round, which is what the column's heading names.
        RoundKind::EqualShares { .. }
        | RoundKind::BoundedOverspending { .. }
        | RoundKind::ExactShares { .. } => standing(narrator, story.deciding(round)[0]),
        RoundKind::Greedy | RoundKind::GreedyNoSkip => return say!("status-round", round = round.number()),
        RoundKind::Free | RoundKind::Utilitarian => phase_name(scene.phase(), units),
        RoundKind::Phragmen { .. } => say!("status-topped-up"),
        RoundKind::SpentScore { .. } => say!("status-offered"),
    };
    say!("status-funded", how, round = round.number())
}

/// A few words on a round's winner, for a list of results.
pub fn how_it_won(narrator: Narrator, round: RoundIndex) -> String {
    let (scene, units) = (&narrator.story.rounds[round], narrator.units);
    match &scene.kind {
        RoundKind::EqualShares { position: Some(position), .. } => {
            say!("won-ranked", voters = scene.payments.payers, position = *position)
        }
        RoundKind::BoundedOverspending { .. } if !scene.from_common_budget.is_zero() => {
            say!("won-overspent", rest = units.money(scene.from_common_budget), of = units.of())
        }
        RoundKind::ExactShares { cap } => {
            say!("won-exactly", payers = scene.payments.payers, price = units.price(cap.rounded))
        }
        RoundKind::EqualShares { cap, position: None } | RoundKind::BoundedOverspending { cap } => {
            let even = scene.payments.in_full == narrator.count.projects[scene.project].supporters;
            say!("won-accounts", price = units.price(cap.rounded), even, kind = narrator.priced_kind())
        }
        RoundKind::Free => say!("won-free"),
        RoundKind::Phragmen { .. } if !narrator.is_simulated() => {
            say!("won-topped-up", payers = scene.payments.payers)
        }
        RoundKind::Utilitarian
        | RoundKind::SpentScore { .. }
        | RoundKind::Phragmen { .. }
        | RoundKind::Greedy
        | RoundKind::GreedyNoSkip => {
            let how = phase_name(scene.phase(), units);
            if narrator.is_simulated() { say!("would-with", how) } else { say!("won-with", how) }
        }
    }
}

/// The arithmetic of a round.
pub(crate) fn round_maths(narrator: Narrator, round: RoundIndex) -> Vec<String> {
    let Narrator { count, story, units, .. } = narrator;
    let (scene, Standing { held, status, .. }) = (&story.rounds[round], story.deciding(round)[0]);
    let facts = &count.projects[scene.project];
    let cost = units.money(facts.cost);
    match &scene.kind {
        RoundKind::Free => vec![say!("wins-free")],
        RoundKind::EqualShares { cap, .. } if let Status::Priced { strength, .. } = status => {
            cap_maths(narrator, scene, cap, strength)
        }
        RoundKind::BoundedOverspending { cap }
            if let Status::Priced { cap: price, strength, .. } = status =>
        {
            if scene.from_common_budget.is_zero() {
                return cap_maths(narrator, scene, cap, strength);
            }
            let (price, cap) = (units.price(price), units.price(cap.rounded));
            let strength = count
                .ranks_by_strength
                .then(|| say!("maths-strength", cost = &cost, price = &price, strength = number(strength)));
            chain([say!("maths-surcharge"), say!("maths-surcharged", price, cap)], strength).collect()
        }
        RoundKind::ExactShares { cap } => {
            let (total, price) = (grouped(scene.payments.payers), units.price(cap.rounded));
            vec![say!("maths-even-split"), say!("maths-even", cost, total, price)]
        }
        RoundKind::SpentScore { factor } if let Status::Offered(offer) = status => {
            let (offer, factor) = (units.price(offer), factor.rounded.to_string());
            vec![say!("maths-offer"), say!("maths-factor", cost, offer, factor)]
        }
        RoundKind::Phragmen { .. } if let Status::Needs(credit) = status => {
            let (held, credit) = (units.price(held), units.price(credit));
            vec![say!("maths-top-up", cost, held, supporters = facts.supporters, credit)]
        }
        RoundKind::Utilitarian
        | RoundKind::Greedy
        | RoundKind::GreedyNoSkip
        | RoundKind::BoundedOverspending { .. }
        | RoundKind::EqualShares { .. }
        | RoundKind::SpentScore { .. }
        | RoundKind::Phragmen { .. } => {
            let left = |rounds_done| units.money(budget_left(count, story, rounds_done));
            vec![say!("maths-left", budget = left(round.get()), spent = cost, left = left(round.number()))]
        }
    }
}

fn cap_maths(narrator: Narrator, scene: &Scene, cap: &ExactFigure, strength: Decimal) -> Vec<String> {
    let (Narrator { count, units, .. }, position) = (narrator, scene.position());
    let (facts, full) = (&count.projects[scene.project], scene.payments.in_full);
    let (cost, price) = (units.money(facts.cost), units.price(cap.rounded));
    let mut lines = Vec::new();
    if full == facts.supporters && position.is_none() {
        let total = votes::amount(narrator, facts.total);
        lines.push(say!("maths-even", cost = &cost, total, price = &price));
    } else if narrator.story.rule.reads_as(count.kind) != BallotKind::Score {
        let others = units.exact_price(&(facts.cost.exact() - cap.exact().0 * RBig::from(full)));
        lines.push(say!("maths-uneven", cost = &cost, others, full, price = &price));
    }
    if count.ranks_by_strength {
        lines.push(say!("maths-strength", cost = &cost, price, strength = number(strength)));
    }
    lines.push(match position {
        Some(position) => say!("maths-cap-ranked", position),
        None => say!("maths-cap", kind = narrator.priced_kind(), cost),
    });
    lines
}

keywords!(
    /// What the chart of a project against the rounds' winners plots.
    Measure { Votes = "votes", Price = "price", Rank = "rank", Offer = "offer", Payers = "payers" }
);

impl Measure {
    pub(crate) fn is_money(self) -> bool {
        match self {
            Self::Price | Self::Offer => true,
            Self::Votes | Self::Rank | Self::Payers => false,
        }
    }
}

/// `None` for a phase that has no such chart.
pub(crate) fn race_measure(Narrator { count, .. }: Narrator, phase: Phase) -> Option<Measure> {
    match phase {
        Phase::EqualShares if count.kind == BallotKind::Ranked => Some(Measure::Rank),
        Phase::EqualShares | Phase::BoundedOverspending | Phase::ExactShares
            if count.options.values_points(count.kind) =>
        {
            Some(Measure::Price)
        }
        Phase::EqualShares | Phase::BoundedOverspending => Some(Measure::Votes),
        Phase::ExactShares => Some(Measure::Payers),
        Phase::SpentScore => Some(Measure::Offer),
        Phase::Free | Phase::Utilitarian | Phase::Phragmen | Phase::Greedy | Phase::GreedyNoSkip => None,
    }
}

/// A status in that chart: its value if it has one, and its words for the chart's table.
pub(crate) fn race_entry(
    narrator: Narrator,
    measure: Measure,
    project: ProjectIndex,
    status: Status,
) -> (Option<f64>, String) {
    let words = || standing(narrator, Standing { project, held: Decimal::ZERO, status });
    match status {
        Status::Priced { position: Some(position), .. } => (Some(position as f64), words()),
        Status::Priced { strength, .. } if measure == Measure::Votes => {
            (Some(strength.approximate()), votes::amount(narrator, strength))
        }
        Status::Priced { cap, strength, .. } => {
            let words = format!("{} · {}", narrator.units.price(cap), votes::amount(narrator, strength));
            (Some(cap.approximate()), words)
        }
        Status::Split { payers, .. } if measure == Measure::Payers => (Some(payers.into()), words()),
        Status::Offered(amount) | Status::Split { each: amount, .. } => (Some(amount.approximate()), words()),
        Status::Free
        | Status::InReach
        | Status::Short
        | Status::Needs(_)
        | Status::Fits
        | Status::TooDear
        | Status::NoEvenSplit
        | Status::Behind(_)
        | Status::ShutOut(_)
        | Status::Barred(_) => (None, words()),
    }
}
