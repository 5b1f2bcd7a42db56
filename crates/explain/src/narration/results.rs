//! What a vote came to, for the top of its results, its report and the command line.

use itertools::{Itertools, chain};

use super::outcome::{election_facts, result_of_kind, winners_heading};
use super::page::table::TextTable;
use super::units::percent_of;
use super::{Verdict, VoteResult, official, pot_labels, simulation};
use crate::analysis::{OutcomeKind, Overview, Winnings};
use i18n::{grouped, say};
use model::vote::PotIndex;

/// "100 voters · 9 projects · $1,000"
pub fn facts(overview: &Overview) -> String {
    let Overview { voters, projects, budget, units, .. } = overview;
    match overview.knows_people {
        true => election_facts(*voters, *projects, *budget, units),
        false => {
            say!("facts-ballots", ballots = *voters, projects = *projects, budget = units.budget(*budget))
        }
    }
}

/// "6,074 of 17,494 people (34.7%) got nothing they voted for."
pub(crate) fn with_nothing(kind: OutcomeKind, nothing: u32, voters: u32) -> String {
    let part = percent_of(nothing, voters);
    match kind {
        OutcomeKind::Simulated => say!("would-vote-nothing", nothing, voters, part),
        OutcomeKind::Official | OutcomeKind::Own => say!("vote-nothing", nothing, voters, part),
    }
}

pub fn incompleteness(overview: &Overview) -> Option<String> {
    (!overview.missing.is_empty()).then(|| say!("vote-incomplete"))
}

/// The official result if the files have it, and then the count unless it is that very result.
pub fn verdicts(overview: &Overview) -> Vec<Verdict> {
    let Overview { counted, official, budget, units, .. } = overview;
    let (kind, rule) = (overview.kind(), official::rule(&overview.provenance));
    let verdict = |kind, label, winnings: &Winnings, notes: &[Option<String>]| {
        let nothing = winnings.with_nothing.map(|nothing| with_nothing(kind, nothing, overview.voters));
        let text = result_of_kind(kind, winnings.winners, winnings.spent, *budget, units);
        Verdict::new(kind, label, text, chain([&nothing], notes).flatten().join(" "))
    };
    let agreement = official::agreement(overview).filter(|_| !overview.is_by_pot());
    let real = official.as_ref().map(|official| {
        let confirmed = agreement.clone().filter(|_| kind == OutcomeKind::Official);
        let notes = [incompleteness(overview), rule.clone(), official::funded_otherwise(overview), confirmed];
        verdict(OutcomeKind::Official, say!("source-official"), official, &notes)
    });
    let notes = [agreement, rule.filter(|_| real.is_none())];
    let ours = (kind != OutcomeKind::Official)
        .then(|| verdict(kind, simulation::count_name(overview), counted, &notes));
    real.into_iter().chain(ours).collect()
}

/// A row for each pot, in reading order.
pub fn pots(VoteResult { vote, counted }: &VoteResult) -> TextTable {
    let (labels, whole) = (pot_labels(vote), counted.overview());
    let shows_count = whole.kind() != OutcomeKind::Official;
    let row = |pot: PotIndex| {
        let own = &counted.pots[pot].overview;
        let official =
            whole.official.and(own.official).map(|official| official.winners + own.funded_otherwise);
        let winners = official.into_iter().chain(shows_count.then_some(own.counted.winners));
        let facts = [labels[pot].clone(), grouped(own.voters), whole.units.money(own.budget)];
        let winners = winners.map(|winners| say!("pot-winners", winners, projects = own.projects));
        chain(facts, winners).collect()
    };
    let headings = chain![
        [say!("accounts-voters"), say!("pot-budget")],
        whole.official.map(|_| say!("official-winners")),
        shows_count.then(|| winners_heading(whole)),
    ];
    let rows = vote.in_reading_order().into_iter().map(row).collect();
    TextTable::of_figures(say!("pot-heading"), headings, rows)
}
