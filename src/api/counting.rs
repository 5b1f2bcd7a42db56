//! Counting a vote.

use std::sync::Arc;

use super::{Error, Options};
use explain::narration::vote_notices;
use formats::{Notice, Opened};
use model::vote::{Measured, VoteCount};

/// A finished count.
#[derive(Clone, Debug)]
pub struct Count {
    pub(crate) of_vote: Arc<VoteCount>,
    /// Only if the option `measures` asked for them.
    pub(crate) measured: Option<Measured>,
    winners: Vec<String>,
    notices: Vec<Notice>,
}

impl Count {
    /// `report` is given the progress, from 0 to 1.
    pub(crate) fn new(
        Opened { vote, mut notices, .. }: Opened,
        options: &Options,
        report: &mut dyn FnMut(f64),
    ) -> Result<Self, Error> {
        options.settings.check()?;
        let vote = vote.with_settings(options.settings.or(&vote.settings));
        if options.measures {
            vote.check_knows_people()?;
        }
        let count = count::count_vote(&vote, options.pooling.unwrap_or_default(), &mut |progress| {
            report(progress.done)
        })?;
        notices.extend(vote_notices(&count));
        if options.measures && !vote.is_divided() {
            notices.extend(vote.divided().repeated_id().map(Notice::from));
        }
        let measured = options.measures.then(|| vote.measure(&count.winners()));
        Ok(Self { measured, winners: count.winner_ids(), notices, of_vote: Arc::new(count) })
    }

    /// An answer as the command line prints it, with what is known of the whole count.
    #[doc(hidden)]
    pub fn json_of(&self, answer: &impl serde::Serialize) -> serde_json::Value {
        let mut json = serde_json::json!(answer);
        if let Some(simulated) = self.of_vote.simulated() {
            json["simulated"] = simulated.into();
        }
        if let Some(measures) = self.measured.as_ref().map(Measured::rounded) {
            json["measures"] = serde_json::json!(measures);
        }
        json
    }

    /// The winners' ids, in the order of funding. With pots each is `N:ID`, where N is its file's place from 1.
    pub fn winners(&self) -> impl Iterator<Item = &str> {
        self.winners.iter().map(String::as_str)
    }

    /// The transcript, as `commonpurse count --json` prints it.
    pub fn to_json(&self) -> String {
        let (mut record, measured) = (self.of_vote.record(), self.measured.as_ref());
        (record.measures, record.districts) = measured.map(|it| (it.rounded(), it.districts.clone())).unzip();
        record.to_json()
    }

    /// Each repair that the file needed, and anything surprising in the result.
    pub fn notices(&self) -> impl Iterator<Item = String> {
        self.notices.iter().map(Notice::to_string)
    }
}

/// Reads an election file and counts it. A zip of several files is counted as by [`count_pots`], and so is any file
/// with the option `pots`.
///
/// # Errors
/// If the file is refused. The error names the cause and its line.
pub fn count(file: &[u8], options: &Options) -> Result<Count, Error> {
    Count::new(options.read_file(file)?, options, &mut |_| {})
}

/// Reads the files of one vote, each with a name for messages, and counts them as the option `pots` says.
/// A zip stands for the files in it.
///
/// ```
/// let pot = |project: &str| {
///     format!("META\nbudget;50\nvote_type;approval\nPROJECTS\nproject_id;cost\n{project}\n\
///              VOTES\nvoter_id;vote\nann;A\n")
/// };
/// let files = [("city.pb", pot("A;70")), ("north.pb", pot("A;30"))];
/// let options = commonpurse::Options::new().with("pots", "merged")?;
///
/// let count = commonpurse::count_pots(&files, &options)?;
/// assert_eq!(count.winners().collect::<Vec<_>>(), ["2:A", "1:A"]);
/// commonpurse::verify_pots(&files, &count.to_json(), &options)?;
/// # Ok::<(), commonpurse::Error>(())
/// ```
///
/// # Errors
/// If a file is refused, if the files are not the pots of one vote, or if their voters cannot be joined.
/// The error names the files.
pub fn count_pots(files: &[(impl AsRef<str>, impl AsRef<[u8]>)], options: &Options) -> Result<Count, Error> {
    Count::new(options.read_pots(files)?, options, &mut |_| {})
}
