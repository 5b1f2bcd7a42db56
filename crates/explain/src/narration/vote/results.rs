//! The result of all pots together.

use super::{CountedVote, pot_labels};
use crate::analysis::{OutcomeKind, Summary};
use crate::narration::outcome::result_of_kind;
use crate::narration::page::table::TextTable;
use crate::narration::{Narrator, Verdict, official, percent, simulation};
use i18n::{grouped, say};
use model::election::{Decimal, Official};
use model::pots::PotList;

/// "6,074 of 17,494 people (34.7%) got nothing they voted for."
pub fn with_nothing(kind: OutcomeKind, nothing: u32, voters: u32) -> String {
    let part = percent(Decimal::from(nothing).part_of(voters.into()));
    match kind {
        OutcomeKind::Simulated => say!("would-vote-nothing", nothing = nothing, voters = voters, part = part),
        OutcomeKind::Official | OutcomeKind::Own => {
            say!("vote-nothing", nothing = nothing, voters = voters, part = part)
        }
    }
}

fn narrators(vote: &CountedVote) -> impl Iterator<Item = Narrator<'_>> {
    (0..vote.pots.len()).map(|pot| vote.narrator(pot))
}

/// The official result if the files have it, and then the count unless it is that very result.
pub fn verdicts(vote: &CountedVote) -> Vec<Verdict> {
    let (units, kind) = (&vote.units, vote.provenance.count_kind());
    let budget: Decimal = narrators(vote).map(|pot| pot.count.budget).sum();
    let rule = official::rule(&vote.provenance);
    let real = vote.official_nothing.map(|nothing| {
        let results = || narrators(vote).filter_map(Narrator::official);
        let number_with = |fate| results().map(|result| result.number_with(fate)).sum();
        let spent = results().map(|result| result.summary.spent).sum();
        let text = result_of_kind(OutcomeKind::Official, number_with(Official::Funded), spent, budget, units);
        let notes = [
            official::funded_otherwise(number_with(Official::FundedOtherwise)),
            Some(with_nothing(OutcomeKind::Official, nothing, vote.voters)),
            vote.incompleteness(),
            rule.clone(),
        ];
        official::verdict(text, Vec::from_iter(notes.into_iter().flatten()).join(" "))
    });
    let counted = (kind != OutcomeKind::Official).then(|| {
        let outcomes = || narrators(vote).map(Narrator::outcome);
        let winners = outcomes().map(|outcome| outcome.winners.len()).sum();
        let lacks_official = vote.is_simulated() && real.is_none();
        let notes = [
            Some(with_nothing(kind, vote.counted_nothing, vote.voters)),
            lacks_official.then(|| simulation::caveat(&vote.provenance)),
            rule.filter(|_| lacks_official),
        ];
        Verdict {
            kind,
            label: vote.name(),
            text: result_of_kind(kind, winners, outcomes().map(|outcome| outcome.spent).sum(), budget, units),
            note: Vec::from_iter(notes.into_iter().flatten()).join(" "),
            gauges: Vec::new(),
        }
    });
    real.into_iter().chain(counted).collect()
}

/// A row for each pot, in reading order.
pub fn pots(list: &PotList, vote: &CountedVote) -> TextTable {
    let (labels, has_official) = (pot_labels(list), vote.official_nothing.is_some());
    let shows_count = vote.provenance.count_kind() != OutcomeKind::Official;
    let row = |pot: usize| {
        let narrator = vote.narrator(pot);
        let real = narrator.official().filter(|_| has_official).map(|result| result.summary);
        let outcomes = real.into_iter().chain(shows_count.then(|| narrator.outcome()));
        let count = narrator.count;
        let facts = [labels[pot].clone(), grouped(count.voters), vote.units.money(count.budget)];
        let winners = |outcome: &Summary| {
            say!("pot-winners", winners = outcome.winners.len(), projects = count.projects.len())
        };
        facts.into_iter().chain(outcomes.map(winners)).collect()
    };
    let counted = if vote.is_simulated() { say!("would-winners") } else { say!("winners-heading") };
    let headings = [
        Some(say!("pot-voters")),
        Some(say!("pot-budget")),
        has_official.then(|| say!("official-winners")),
        shows_count.then_some(counted),
    ];
    let rows = list.in_reading_order().into_iter().map(row).collect();
    TextTable::of_figures(say!("pot-heading"), headings.into_iter().flatten(), rows)
}
