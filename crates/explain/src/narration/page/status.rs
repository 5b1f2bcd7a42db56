//! The words in a project's row on the stage.

use crate::narration::{Narrator, Units, votes};
use i18n::say;
use model::election::{Decimal, ProjectIndex};

/// What the bands show. `searched_to` is how far down the rankings the round has looked.
pub fn band_heading(narrator: Narrator, searched_to: Option<usize>) -> String {
    match searched_to {
        Some(position) => say!("heading-search", position),
        None => say!("heading-supporters", kind = narrator.kind()),
    }
}

/// "$200 · 66 votes"
pub fn facts(narrator: Narrator, project: ProjectIndex) -> String {
    let (facts, support) = (&narrator.count.projects[project], support(narrator, project));
    match narrator.units.is_committee || facts.is_withdrawn {
        true => support,
        false => format!("{} · {support}", narrator.units.money(facts.cost)),
    }
}

/// The total, or "8 voters" where the rule reads the rankings and not their points.
pub(super) fn support(narrator: Narrator, project: ProjectIndex) -> String {
    match narrator.story.rule.uses_positions(narrator.count.kind) {
        true => say!("voters", count = narrator.count.projects[project].supporters),
        false => votes::total(narrator, project),
    }
}

/// For a winner while its money arrives: "$120 of $200".
pub(crate) fn filling(units: &Units, paid: Decimal, cost: Decimal) -> String {
    say!("status-filling", paid = units.money(paid), cost = units.money(cost))
}

/// For a loser at the result.
pub(crate) fn out_after(rounds: usize) -> String {
    say!("status-out", round = rounds)
}

/// For a row that stands for more projects with the same cost and support.
pub fn twins(count: usize) -> String {
    say!("twins", count)
}
