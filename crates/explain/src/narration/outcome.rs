//! An election and its outcome as a whole, a sentence at a time.

use super::{Narrator, Units, official, rules, simulation};
use crate::analysis::{OutcomeKind, Overview, RaisedShare, Source, Summary, contrast};
use i18n::say;
use model::election::{CountOptions, Decimal, Official, ProjectIndex, Rule};
use model::transcript::{Comparison, Stop};

/// "100 voters · 9 projects · $1,000"
pub fn election_facts(voters: u32, projects: usize, budget: Decimal, units: &Units) -> String {
    say!("facts", voters, projects, budget = units.budget(budget), of = units.of())
}

/// The count's result, in the words of its kind.
pub fn headline(narrator: Narrator) -> String {
    let Summary { winners, spent, .. } = narrator.outcome();
    result_of_kind(narrator.outcome_kind(), winners.len(), *spent, narrator.count.budget, narrator.units)
}

pub fn result_of_kind(
    kind: OutcomeKind,
    winners: usize,
    spent: Decimal,
    budget: Decimal,
    units: &Units,
) -> String {
    let write = if kind == OutcomeKind::Own { Units::budget } else { Units::headline };
    let (spent, budget, of) = (write(units, spent), write(units, budget), units.of());
    match kind {
        OutcomeKind::Own => say!("result", winners, spent, budget, of),
        OutcomeKind::Official => say!("official-result", winners, spent, budget, of),
        OutcomeKind::Simulated => say!("would-result", winners, spent, budget, of),
    }
}

/// Why the share is no higher.
pub fn stop_reason(raised: &RaisedShare, options: &CountOptions, units: &Units) -> String {
    let (share, spent) = raised.next.unwrap_or_default();
    let (share, spent, of) = (units.share(share), units.budget(spent), units.of());
    match raised.stopped {
        Stop::AllFit | Stop::NothingElseFits if options.bars_projects() => say!("stop-nothing-else-allowed"),
        Stop::AllFit => say!("stop-all-fit", of),
        Stop::NothingElseFits => say!("stop-nothing-else-fits", of),
        Stop::NextOverspends => say!("stop-next-overspends", share, spent, of),
        Stop::NoContenderLeft => say!("stop-no-contender-left"),
        Stop::AllHigherOverspend => say!("stop-all-higher-overspend", of),
    }
}

/// The comparison step's two numbers and its verdict, if the count had that step.
pub fn comparison(voters: Option<Comparison>, options: &CountOptions) -> Option<String> {
    let (Comparison { for_outcome, for_greedy }, rule) = (voters?, rules::name(options.rule));
    let is_adopted = for_greedy > for_outcome;
    let verdict = if is_adopted { say!("comparison-adopted") } else { say!("comparison-kept", rule = &rule) };
    Some(format!("{} {verdict}", say!("comparison", rule, outcome = for_outcome, greedy = for_greedy)))
}

pub fn source_name(source: Source, options: &CountOptions) -> String {
    match source {
        Source::Counted => rules::name(options.rule),
        Source::SetAside => say!("source-set-aside", rule = rules::name(options.rule)),
        Source::Adopted | Source::Greedy => rules::name(Rule::Greedy),
        Source::Official => say!("source-official"),
    }
}

/// An outcome's name, marked if it is a simulation.
pub fn name(narrator: Narrator, outcome: &Summary) -> String {
    let name = source_name(outcome.source, &narrator.count.options);
    simulation::marked(narrator.provenance.kind_of(outcome.source), name)
}

/// The outcomes that stand beside the count in a list of projects. None repeats the official result.
pub(crate) fn beside<'a>(narrator: Narrator<'a>) -> impl Iterator<Item = &'a Summary> {
    let twin = contrast::same_as_official(narrator.count).map(|twin| twin.source);
    let is_repeat = move |source| match narrator.is_simulated() {
        true => Some(source) == twin,
        false => source == Source::Official && twin == Some(narrator.outcome().source),
    };
    narrator.count.outcomes[1..].iter().filter(move |outcome| !is_repeat(outcome.source))
}

/// For an outcome that stands beside the count in a list of projects.
pub(crate) fn column_heading(narrator: Narrator, outcome: &Summary) -> String {
    match outcome.source {
        Source::Greedy => if_most_votes_won(narrator),
        source => source_name(source, &narrator.count.options),
    }
}

/// Heads greedy's outcome. Beside a simulation, it is marked as one too.
pub(crate) fn if_most_votes_won(narrator: Narrator) -> String {
    match narrator.is_simulated() {
        true => simulation::marked(OutcomeKind::Simulated, rules::name(Rule::Greedy)),
        false => say!("variation", variation = "greedy"),
    }
}

/// How a project fares in an outcome of this kind: "wins", "funded" or "would have won".
pub(crate) fn fate(kind: OutcomeKind, wins: bool, officially: Option<Official>, of: &str) -> String {
    match kind {
        OutcomeKind::Official => official::fate(officially.unwrap_or(Official::NotFunded), of),
        OutcomeKind::Simulated => say!("would-fate", wins),
        OutcomeKind::Own if wins => say!("wins"),
        OutcomeKind::Own => say!("loses"),
    }
}

/// The same, for one of a count's outcomes.
pub(crate) fn verdict(narrator: Narrator, outcome: &Summary, project: ProjectIndex) -> String {
    let (kind, facts) = (narrator.provenance.kind_of(outcome.source), &narrator.count.projects[project]);
    fate(kind, outcome.winners.contains(&project), facts.official, narrator.of())
}

pub(super) fn winners_heading(overview: &Overview) -> String {
    if overview.is_simulated() { say!("would-winners") } else { say!("winners-heading") }
}

pub fn losers_heading(overview: &Overview) -> String {
    let of = overview.units.of();
    if overview.is_simulated() { say!("would-losers") } else { say!("losers-heading", of) }
}
