//! Checking the transcript of an election or of a whole vote.

use super::input::{Input, lone_pot};
use super::{Error, Options};
use formats::Saved;
use i18n::{Message, message};
use model::election::{Draft, Keyword};
use model::pots::{Pots, project_id};
use model::transcript::StatedRecord;
use verify::{Effort, Verdict};

/// Checks a transcript against an election file or a zip, at every share that was tried. On a large city that can take minutes.
///
/// The transcript names its own rules, so the options for rules do not matter here. Its measures are checked too.
///
/// # Errors
/// If the file is refused, or with the first thing in the transcript that is wrong.
pub fn verify(file: &[u8], transcript: &str, options: &Options) -> Result<(), Error> {
    check(Input::of_file(file, options)?, transcript, options, Effort::EveryShare, &mut |_| {}).map(drop)
}

/// Checks the transcript of a whole vote as [`verify`] does: each pot's count or the merged one, and the sums.
///
/// # Errors
/// As [`count_pots`](crate::count_pots), or with the first thing in the transcript that is wrong.
pub fn verify_pots(
    files: &[(impl AsRef<str>, impl AsRef<[u8]>)],
    transcript: &str,
    options: &Options,
) -> Result<(), Error> {
    check(Input::of_files(files, options)?, transcript, options, Effort::EveryShare, &mut |_| {}).map(drop)
}

pub fn check(
    input: Input,
    json: &str,
    options: &Options,
    effort: Effort,
    report: &mut dyn FnMut(f64),
) -> Result<Verdict, Error> {
    match input {
        Input::Election(opened) => check_election(opened.saved, json, options, effort, report),
        Input::Vote(opened) => {
            Ok(verify::verify_vote(&opened.vote, &stated_record(json, options)?, effort, report)?)
        }
    }
}

fn check_election(
    saved: Saved,
    json: &str,
    options: &Options,
    effort: Effort,
    report: &mut dyn FnMut(f64),
) -> Result<Verdict, Error> {
    saved.draft.complete_budget()?;
    let record = stated_record(json, options)?;
    if counts_as_a_pot(&record, &saved.draft) {
        return Ok(verify::verify_vote(&lone_pot(saved, options.hints.join)?, &record, effort, report)?);
    }
    let mut verdict = verify::verify_election(&saved.draft, &record, effort, report)?;
    if record.measures.is_some() || record.districts.is_some() {
        let vote = lone_pot(saved, options.hints.join)?;
        let winners = Vec::from_iter(record.winners().iter().map(|id| project_id(0, id)));
        verdict.checked.extend(verify::check_measures(&vote, &record, &winners)?);
    }
    Ok(verdict)
}

/// Whether the file was counted as a vote of one pot. Merged, only its ids show that: each is written `1:ID`.
fn counts_as_a_pot(record: &StatedRecord, draft: &Draft) -> bool {
    let is_listed = |id: &str| record.transcripts()[0].totals.contains_key(&project_id(0, id));
    record.is_separate() || draft.projects.iter().all(|project| is_listed(&project.id))
}

/// The options `pots` and `measures` say what the transcript must be of.
fn stated_record(json: &str, options: &Options) -> Result<StatedRecord, Message> {
    let record = StatedRecord::from_json(json)?;
    let stated =
        if record.is_separate() { Some(Pots::Separate) } else { record.simulated.map(|_| Pots::Merged) };
    if let Some(pots) = options.pots.filter(|&pots| Some(pots) != stated) {
        return Err(message!("fault-not-as-asked", flag = format!("--pots {}", pots.keyword())));
    }
    if options.measures && record.measures.is_none() {
        return Err(message!("fault-not-as-asked", flag = "--measures"));
    }
    Ok(record)
}
