//! Checks a transcript against its election, and an outcome against the guarantee.
//!
//! It uses nothing from `count` or from the transcript's ledger, so a fault
//! would have to be made twice, in two different ways, to go unseen.

use serde::{Deserialize, Serialize};

use i18n::{Message, excerpt, message};
use model::election::{CountOptions, Decimal, Draft, Election, Keyword, ProjectIndex, Rule};
use model::transcript::{self, Comparison, StatedTranscript};

mod accounts;
pub mod audit;
mod brackets;
mod clauses;
mod definitions;
mod measures;
mod merged;
mod recount;
mod rounds;
mod shares;
mod ties;
mod vote;

#[cfg(test)]
mod tests;

use shares::Searched;
pub use vote::verify_vote;

/// The checks that a transcript passed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Verdict {
    pub checked: Vec<Message>,
    /// Says what a quick check left out, if anything. The winners are then not confirmed.
    pub unchecked: Option<Message>,
    /// Whether the count is of a real vote, and is not what happened.
    pub is_simulated: bool,
}

/// How many of the shares that were tried to count again.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Effort {
    /// Only the nearest, for some seconds.
    Quick,
    EveryShare,
}

fn verify(
    draft: &Draft,
    transcript: &StatedTranscript,
    effort: Effort,
    report: &mut dyn FnMut(f64),
) -> Result<Verdict, Message> {
    let (election, spoiled) = clauses::valid_election(draft, &transcript.options)?;
    let number = |spoiled: Option<u32>| spoiled.map_or("–".to_owned(), |count| count.to_string());
    differs("spoiled", number(transcript.spoiled), number(spoiled))?;
    let mut verdict = verify_count(&election, transcript, effort, report)?;
    verdict.checked.extend(
        (transcript.options.regulation != Default::default()).then(|| message!("checked-regulation")),
    );
    Ok(verdict)
}

/// Takes the election without its spoiled ballots.
fn verify_count(
    election: &Election,
    transcript: &StatedTranscript,
    effort: Effort,
    report: &mut dyn FnMut(f64),
) -> Result<Verdict, Message> {
    check_election(election, transcript)?;
    let options = &transcript.options;
    if options.step == Some(Decimal::ZERO) {
        return Err(message!("fault-step"));
    }
    if !definitions::is_defined(options) {
        return Err(message!("fault-undefined"));
    }
    let counted = transcript.set_aside.as_ref().unwrap_or(&transcript.outcome);
    shares::check_is_allowed(election, options, counted)?;
    let winners = rounds::check(election, options, counted)?;

    let mut checked = vec![
        message!("checked-election", voters = election.voters(), projects = election.projects().len()),
        message!("checked-books", rounds = counted.rounds.len()),
        message!("checked-accounts"),
        message!("checked-rivals"),
        message!("checked-end"),
    ];
    let mut unchecked = None;
    match shares::check_search(election, options, counted, effort, report)? {
        Searched::NoRaising => checked.push(message!("checked-base-share")),
        Searched::Shares { counted, left_out: 0 } => {
            checked.push(message!("checked-shares", count = counted))
        }
        Searched::Shares { counted, left_out } => {
            unchecked = Some(message!("unchecked-shares", counted, all = counted + left_out))
        }
    }
    checked.extend(check_comparison(election, transcript, &winners)?);
    Ok(Verdict { checked, unchecked, is_simulated: false })
}

fn differs(what: &str, stated: impl ToString, found: impl ToString) -> Result<(), Message> {
    let (stated, found) = (stated.to_string(), found.to_string());
    if stated == found {
        return Ok(());
    }
    Err(message!("fault-election", what, stated = excerpt(&stated, 70), found = excerpt(&found, 70)))
}

fn check_election(election: &Election, transcript: &StatedTranscript) -> Result<(), Message> {
    if transcript.format != transcript::FORMAT {
        return Err(message!("fault-format", format = transcript.format));
    }
    differs("ballots", transcript.ballots.keyword(), election.kind().keyword())?;
    differs("budget", transcript.budget, election.budget())?;
    differs("voters", transcript.voters, election.ballots().iter().map(|ballot| ballot.voters).sum::<u32>())?;
    differs("totals.length", transcript.totals.len(), election.projects().len())?;
    let mut totals = vec![Decimal::ZERO; election.projects().len()];
    for ballot in election.ballots() {
        for preference in &ballot.preferences {
            totals[preference.project()] += election.points()[preference.level()] * ballot.voters;
        }
    }
    for (project, total) in election.projects().iter().zip(totals) {
        let stated = transcript.totals.get(&project.id).map_or("–".to_owned(), Decimal::to_string);
        differs(&format!("totals.{}", excerpt(&project.id, 40)), stated, total)?;
    }
    differs("election", &transcript.election, transcript::fingerprint(election))
}

fn check_comparison(
    election: &Election,
    transcript: &StatedTranscript,
    winners: &[ProjectIndex],
) -> Result<Option<Message>, Message> {
    if !transcript.options.compare {
        let is_clean = transcript.comparison.is_none() && transcript.set_aside.is_none();
        return if is_clean { Ok(None) } else { Err(message!("fault-comparison-unasked")) };
    }
    let as_greedy = CountOptions { rule: Rule::Greedy, ..transcript.options.clone() };
    let greedy = recount::Recount::new(election, &as_greedy, &election.base_share()).finish();
    let [ours, greedy] = [winners, &greedy]
        .map(|winners| Vec::from_iter(election.project_indexes().map(|it| winners.contains(&it))));
    let mut found = Comparison::default();
    for ballot in election.ballots() {
        let won = |has_won: &[bool]| ballot.preferences.iter().filter(|it| has_won[it.project()]).count();
        found.for_outcome += if won(&ours) > won(&greedy) { ballot.voters } else { 0 };
        found.for_greedy += if won(&greedy) > won(&ours) { ballot.voters } else { 0 };
    }
    let Comparison { for_outcome, for_greedy } = found;
    if transcript.comparison != Some(found) || transcript.set_aside.is_some() != (for_greedy > for_outcome) {
        return Err(message!("fault-comparison", outcome = for_outcome, greedy = for_greedy));
    }
    if transcript.set_aside.is_some() {
        shares::check_is_allowed(election, &as_greedy, &transcript.outcome)?;
        rounds::check(election, &as_greedy, &transcript.outcome)?;
    }
    Ok(Some(message!("checked-comparison", outcome = for_outcome, greedy = for_greedy)))
}
