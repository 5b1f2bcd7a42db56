//! Checking the transcript of an election or of a whole vote.

use super::{Error, Options};
use i18n::{Message, message};
use model::election::Keyword;
use model::transcript::Record;
use model::vote::{Pooling, Vote};
use verify::{Effort, Verdict};

/// Checks a transcript against an election file or a zip, at every share that was tried. On a large city that can take minutes.
///
/// The transcript names its own rules, so the options for rules do not matter here. Its measures are checked too.
///
/// # Errors
/// If the file is refused, or with the first thing in the transcript that is wrong.
pub fn verify(file: &[u8], transcript: &str, options: &Options) -> Result<(), Error> {
    check(&options.read_file(file)?.vote, transcript, options, Effort::EveryShare, &mut |_| {}).map(drop)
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
    check(&options.read_pots(files)?.vote, transcript, options, Effort::EveryShare, &mut |_| {}).map(drop)
}

pub fn check(
    vote: &Vote,
    json: &str,
    options: &Options,
    effort: Effort,
    report: &mut dyn FnMut(f64),
) -> Result<Verdict, Error> {
    vote.check()?;
    Ok(verify::verify_vote(vote, &stated_record(json, options)?, effort, report)?)
}

/// The options `pots` and `measures` say what the transcript must be of.
fn stated_record(json: &str, options: &Options) -> Result<Record, Message> {
    let record = Record::from_json(json)?;
    let stated = if record.is_separate() {
        Some(Pooling::Separate)
    } else {
        record.simulated.map(|_| Pooling::Merged)
    };
    if let Some(pots) = options.pooling.filter(|&pots| Some(pots) != stated) {
        return Err(message!("fault-not-as-asked", flag = format!("--pots {}", pots.keyword())));
    }
    if options.measures && record.measures.is_none() {
        return Err(message!("fault-not-as-asked", flag = "--measures"));
    }
    Ok(record)
}
