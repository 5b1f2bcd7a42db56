//! Counting an election or a whole vote.

use std::sync::Arc;

use super::input::{Input, lone_pot};
use super::{Error, Options};
use explain::narration::{count_notices, notices_of_pot};
use formats::vote::OpenedVote;
use formats::{Notice, Opened};
use i18n::Message;
use model::election::{Draft, Election};
use model::pots::{Join, Pots, Vote, project_id};
use model::transcript::Record;

/// A finished count.
#[derive(Clone, Debug)]
pub struct Count {
    /// The election of each of the record's transcripts.
    pub(crate) elections: Vec<(Arc<Draft>, Arc<Election>)>,
    /// Only where pots or measures needed it.
    pub(crate) vote: Option<Vote>,
    pub(crate) record: Record,
    /// Whether it was counted as a vote with pots, so that its projects are written `N:ID`.
    has_pots: bool,
    pub(super) join: Option<Join>,
    notices: Vec<Notice>,
    /// What was taken for the vote, if that had to be worked out.
    #[doc(hidden)]
    pub reading: Option<Message>,
}

impl Count {
    /// Adds the measures, if they are asked for.
    fn measured(mut self, options: &Options) -> Self {
        if let Some(vote) = self.vote.as_ref().filter(|_| options.measures) {
            let measured = vote.measure(&vote.indexes_of(&self.winners_in_vote()));
            self.record.measures = Some(measured.rounded());
            self.record.districts = Some(measured.districts);
        }
        self
    }

    pub(crate) fn vote_with_pots(&self) -> Option<&Vote> {
        self.vote.as_ref().filter(|_| self.has_pots)
    }

    /// The winners as `N:ID`, even those of a plain election.
    pub(super) fn winners_in_vote(&self) -> Vec<String> {
        self.winners().map(|id| if self.has_pots { id.to_owned() } else { project_id(0, id) }).collect()
    }

    /// An answer as the command line prints it, with what is known of the whole count.
    #[doc(hidden)]
    pub fn json_of(&self, answer: &impl serde::Serialize) -> serde_json::Value {
        let mut json = serde_json::json!(answer);
        if let Some(simulated) = self.record.simulated {
            json["simulated"] = simulated.into();
        }
        if let Some(measures) = self.record.measures {
            json["measures"] = serde_json::json!(measures);
        }
        json
    }

    /// The winners' ids, in the order of funding. With pots each is `N:ID`, where N is its file's place from 1.
    pub fn winners(&self) -> impl Iterator<Item = &str> {
        self.record.winners().iter().map(String::as_str)
    }

    /// The transcript, as `commonpurse count --json` prints it.
    pub fn to_json(&self) -> String {
        self.record.to_json()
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
    count_input(Input::of_file(file, options)?, options, &mut |_| {})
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
    count_input(Input::of_files(files, options)?, options, &mut |_| {})
}

/// `report` is given the progress, from 0 to 1.
pub fn count_input(input: Input, options: &Options, report: &mut dyn FnMut(f64)) -> Result<Count, Error> {
    options.settings.check()?;
    let count = match input {
        Input::Election(opened) => count_election(*opened, options, report)?,
        Input::Vote(opened) => count_vote(*opened, options, report)?,
    };
    Ok(count.measured(options))
}

fn count_election(
    Opened { saved, mut notices, reading, .. }: Opened,
    options: &Options,
    report: &mut dyn FnMut(f64),
) -> Result<Count, Error> {
    let rules = options.settings.or(&saved.settings).options_for(&saved.draft);
    let election = Election::under(&saved.draft, &rules)?;
    let transcript = count::count(&election, &rules, &mut |progress| report(progress.done));
    notices.extend(count_notices(&saved.draft, &transcript));
    let record = Record::of_election(&saved.draft, transcript);
    let (elections, join) = (vec![(saved.draft.clone(), Arc::new(election))], options.hints.join);
    let vote = options.measures.then(|| lone_pot(saved, join)).transpose()?;
    notices.extend(vote.as_ref().and_then(Vote::repeated_id).map(Notice::from));
    Ok(Count { elections, join, vote, record, has_pots: false, notices, reading })
}

fn count_vote(opened: OpenedVote, options: &Options, report: &mut dyn FnMut(f64)) -> Result<Count, Error> {
    let OpenedVote { vote, notices: of_files, settings, .. } = opened;
    let pots = options.pots.unwrap_or_default();
    let (record, elections) = count::count_vote(&vote, pots, &options.settings.or(&settings), report)?;
    let mut notices = Vec::new();
    for (at, (pot, mut own)) in vote.pots().iter().zip(of_files).enumerate() {
        if pots == Pots::Separate {
            let of_count = count_notices(&pot.draft, &record.transcripts()[at]);
            own.extend(
                notices_of_pot(&of_count)
                    .map(|notice| Notice { message: pot.about(notice.message.clone()), ..notice.clone() }),
            );
        }
        notices.extend(own);
    }
    if pots == Pots::Merged {
        notices.extend(count_notices(&elections[0].0, &record.transcripts()[0]));
    }
    notices.extend(vote.notices(pots).into_iter().map(Notice::from));
    Ok(Count {
        elections,
        join: options.hints.join,
        vote: Some(vote),
        record,
        has_pots: true,
        notices,
        reading: None,
    })
}
