//! Checks the record of a vote with pots: each count, and the sums.

use super::{Effort, Verdict, differs, measures, merged, verify};
use i18n::{Message, message};
use model::election::Decimal;
use model::pots::{Pots, Vote};
use model::transcript::{self, Counts, Separate, StatedRecord, StatedRound};

/// Fails with the first thing that is wrong. `report` is given the progress, from 0 to 1.
pub fn verify_vote(
    vote: &Vote,
    record: &StatedRecord,
    effort: Effort,
    report: &mut dyn FnMut(f64),
) -> Result<Verdict, Message> {
    let simulated = record.simulated.ok_or_else(|| message!("fault-no-pots"))?;
    let mut verdict = match &record.counts {
        Counts::Separate(separate) => check_separate(vote, separate, effort, report)?,
        Counts::One(transcript) => {
            let mut verdict = verify(&merged::draft(vote)?, transcript, effort, report)?;
            verdict.checked.insert(0, message!("checked-merged", pots = vote.pots().len()));
            verdict
        }
    };
    let pots = if record.is_separate() { Pots::Separate } else { Pots::Merged };
    differs("simulated", simulated, vote.is_simulation(pots, record.transcripts()))?;
    verdict.checked.extend(measures::check_measures(vote, record, record.winners())?);
    Ok(Verdict { is_simulated: simulated, ..verdict })
}

fn check_separate(
    vote: &Vote,
    stated: &Separate<StatedRound>,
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
        partly += usize::from(verdict.map_err(|fault| pot.about(fault))?.unchecked.is_some());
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
