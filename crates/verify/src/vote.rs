//! Checks the record of a vote: each count, and the sums.

use super::{Effort, Verdict, differs, measures, merged, verify};
use i18n::{Message, message};
use model::election::{Decimal, Raise};
use model::transcript::{self, Counts, Record, Separate};
use model::vote::{Pooling, PotIndex, Vote};

/// Fails with the first thing that is wrong. `report` is given the progress, from 0 to 1.
pub fn verify_vote(
    vote: &Vote,
    record: &Record,
    effort: Effort,
    report: &mut dyn FnMut(f64),
) -> Result<Verdict, Message> {
    vote.check()?;
    let vote = &if is_of_pots(record, vote) { vote.divided() } else { vote.clone() };
    if vote.is_divided() && record.simulated.is_none() {
        return Err(message!("fault-no-pots"));
    }
    let (pooling, mut verdict) = match &record.counts {
        Counts::Separate(separate) => (Pooling::Separate, check_separate(vote, separate, effort, report)?),
        Counts::One(transcript) if vote.is_divided() => {
            let mut verdict = verify(&merged::draft(vote)?, transcript, effort, report)?;
            verdict.checked.insert(0, message!("checked-merged", pots = vote.pots().len()));
            (Pooling::Merged, verdict)
        }
        Counts::One(transcript) => (Pooling::Separate, verify(vote.draft(), transcript, effort, report)?),
    };
    // Earlier releases did not write the key for a single election, so it may be missing.
    let is_simulated = vote.is_simulation(pooling, record.transcripts());
    if !is_official_by_whole_steps(vote, pooling, record) {
        differs("simulated", record.simulated.unwrap_or(is_simulated), is_simulated)?;
    }
    let prefix = if vote.is_divided() { "" } else { "1:" };
    let winners = Vec::from_iter(record.winners().iter().map(|id| format!("{prefix}{id}")));
    verdict.checked.extend(measures::check_measures(vote, record, &winners)?);
    Ok(Verdict { is_simulated, ..verdict })
}

/// Transcripts exist that took `overspend` for a town's own rule, and say that they are no simulation. They have the
/// town's winners, so they pass. The verdict still calls them simulations.
fn is_official_by_whole_steps(vote: &Vote, pooling: Pooling, record: &Record) -> bool {
    let mut transcripts = record.transcripts().to_vec();
    for options in transcripts.iter_mut().map(|transcript| &mut transcript.options) {
        options.raise = if options.raise == Raise::Overspend { Raise::Add1 } else { options.raise };
    }
    record.simulated == Some(false) && !vote.is_simulation(pooling, &transcripts)
}

/// Whether a single file was counted as a vote of one pot. Merged, only its ids show that: each is written `1:ID`.
fn is_of_pots(record: &Record, vote: &Vote) -> bool {
    let is_listed = |id: &str| record.transcripts()[0].totals.contains_key(&format!("1:{id}"));
    record.is_separate() || vote.projects().all(|(_, project)| is_listed(&project.id))
}

fn check_separate(
    vote: &Vote,
    stated: &Separate,
    effort: Effort,
    report: &mut dyn FnMut(f64),
) -> Result<Verdict, Message> {
    if stated.format != transcript::FORMAT {
        return Err(message!("fault-format", format = stated.format));
    }
    let pots = vote.pots();
    differs("pots.length", stated.pots.len(), pots.len())?;
    let (mut budget, mut spent, mut winners, mut partly) = (Decimal::ZERO, Decimal::ZERO, Vec::new(), 0usize);
    for (at, (pot, transcript)) in pots.iter().zip(&stated.pots).enumerate() {
        let mut report = |part: f64| report((at as f64 + part) / pots.len() as f64);
        let verdict = verify(&pot.draft, transcript, effort, &mut report);
        partly +=
            usize::from(verdict.map_err(|fault| vote.about(PotIndex::new(at), fault))?.unchecked.is_some());
        budget += transcript.budget;
        spent += transcript.outcome.spent;
        winners.extend(transcript.outcome.winners.iter().map(|id| format!("{}:{id}", at + 1)));
    }
    differs("budget", stated.budget, budget)?;
    differs("voters", stated.voters, vote.people().count())?;
    differs("spent", stated.spent, spent)?;
    differs("winners.length", stated.winners.len(), winners.len())?;
    for (at, (stated, found)) in stated.winners.iter().zip(winners).enumerate() {
        differs(&format!("winners.{at}"), stated, found)?;
    }
    let of_pots = match partly {
        0 => message!("checked-pots", pots = pots.len()),
        _ => message!("checked-pot-rounds"),
    };
    Ok(Verdict {
        checked: vec![of_pots, message!("checked-sums")],
        unchecked: (partly > 0).then(|| message!("unchecked-pots", pots = partly)),
        is_simulated: false,
    })
}
