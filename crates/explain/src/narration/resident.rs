//! What a resident reads of each project: its fate, how near it came, and her part of it.
//!
//! It reads no round and no account, so an [abridged](super::Counted::is_abridged) count is enough.

use itertools::{Itertools, chain};

use super::fate::of_loss;
use super::{Narrator, official, outcome, real, simulation, votes};
use crate::analysis::OutcomeKind;
use crate::analysis::ending::Ending;
use i18n::say;
use model::election::{BallotKind, Choices, Decimal, Official, ProjectIndex};
use model::vote::part_of_cost;

/// Longer rankings are told by the point.
const MOST_PLACES_TOLD: usize = 3;

pub struct Fate {
    /// Whether it won in the outcome that counts. `None` for a real vote whose files name no winners.
    pub wins: Option<bool>,
    pub verdict: Option<String>,
    /// Its cost and its votes.
    pub facts: String,
    pub total: Decimal,
    /// For a loser: the part of the support that it needed, in percent and in words.
    pub nearness: Option<(u32, String)>,
    /// What a supporter is told: her part of a winner, or why a loser lost.
    pub for_supporter: Option<String>,
    /// Whether it would have won in the simulation, if there is one, and that in words.
    pub simulated: Option<(bool, String)>,
}

/// [`Fate::wins`] alone, with none of its words.
pub fn wins(narrator: Narrator, project: ProjectIndex) -> Option<bool> {
    match narrator.provenance.leading_kind() {
        OutcomeKind::Official => {
            Some(narrator.count.projects[project].official.is_some_and(Official::is_funded_in_any_way))
        }
        OutcomeKind::Own => Some(narrator.outcome().winners.contains(&project)),
        OutcomeKind::Simulated => None,
    }
}

pub fn fate(narrator: Narrator, project: ProjectIndex) -> Fate {
    let (facts, of, kind) =
        (&narrator.count.projects[project], narrator.of(), narrator.provenance.leading_kind());
    let (is_counted, result) = (narrator.outcome().winners.contains(&project), narrator.official());
    let wins = wins(narrator, project);
    let nearness = match kind {
        OutcomeKind::Official => real::nearness(narrator, project),
        OutcomeKind::Own => real::nearness_in_count(narrator, project),
        OutcomeKind::Simulated => None,
    };
    let total = result.map_or(facts.total, |result| result.total(project));
    let cost =
        (!narrator.units.is_committee && !facts.is_withdrawn).then(|| narrator.units.money(facts.cost));
    let why = || chain(real::margin(narrator, project), real::reason(narrator, project)).join(" ");
    let would = outcome::fate(OutcomeKind::Simulated, is_counted, None, of);
    Fate {
        wins,
        verdict: wins.map(|wins| outcome::fate(kind, wins, facts.official, of)),
        facts: chain(cost, [votes::amount(narrator, total)]).join(" · "),
        total,
        nearness: nearness
            .filter(|_| wins == Some(false))
            .map(|percent| (percent, say!("nearness-brief", part = real::in_percent(percent)))),
        for_supporter: match wins {
            Some(_) if facts.official == Some(Official::FundedOtherwise) && kind == OutcomeKind::Official => {
                Some(say!("resident-part-otherwise"))
            }
            Some(_) if !narrator.is_simulated() => in_the_count(narrator, project),
            Some(true) => part(narrator, project, total),
            Some(false) => Some(why()).filter(|why| !why.is_empty()),
            None => None,
        },
        simulated: narrator
            .is_simulated()
            .then(|| (is_counted, simulation::marked(OutcomeKind::Simulated, would))),
    }
}

/// Where this count is what decided. Her exact part then depends on her other choices, and the receipt has it.
fn in_the_count(narrator: Narrator, project: ProjectIndex) -> Option<String> {
    let is_by_voter = narrator.count.kind == BallotKind::Approval && !narrator.units.is_committee;
    match Ending::of(narrator.count, narrator.story, project) {
        Ending::Bought(price) if is_by_voter => {
            Some(say!("resident-price", price = narrator.units.price(price)))
        }
        Ending::Bought(_) | Ending::WonOtherwise => None,
        Ending::Lost(loss) => Some(format!("{}.", of_loss(narrator, project, loss))),
    }
}

/// A supporter's part of a real winner that no account paid for.
fn part(narrator: Narrator, project: ProjectIndex, total: Decimal) -> Option<String> {
    let Narrator { count, units, .. } = narrator;
    if units.is_committee || total.is_zero() || narrator.cost(project).is_zero() {
        return None;
    }
    let part = |points: Decimal| units.exact_price(&part_of_cost(narrator.cost(project), points, total));
    Some(match count.kind {
        BallotKind::Approval => say!("resident-part", part = part(Decimal::ONE)),
        BallotKind::Ranked if count.points.len() <= MOST_PLACES_TOLD => {
            let by_place = count
                .points
                .iter()
                .zip(1u32..)
                .map(|(&points, place)| say!("resident-part-place", part = part(points), place));
            say!("resident-part", part = by_place.collect_vec().join(", "))
        }
        BallotKind::Score | BallotKind::Ranked => say!("resident-part-by-point", part = part(Decimal::ONE)),
    })
}

/// The same in one line, for a choice on a ballot that has been entered.
pub fn of_choice(narrator: Narrator, ballot: &Choices, project: ProjectIndex) -> String {
    let Fate { verdict, nearness, simulated, .. } = fate(narrator, project);
    let receipt =
        narrator.official().filter(|_| narrator.is_simulated()).map(|result| result.receipt(ballot));
    let choice =
        receipt.into_iter().flat_map(|it| it.choices).find(|it| it.project == project && !it.part.is_zero());
    let part = choice.map(|choice| say!("resident-part", part = narrator.units.exact_price(&choice.part)));
    let verdict = match narrator.official() {
        Some(result) => Some(official::fate_sentence(result.fate(project), narrator.of())),
        None => verdict.or(simulated.map(|(_, words)| words)),
    };
    chain![verdict, part, nearness.map(|(_, words)| words)].join(" ")
}
