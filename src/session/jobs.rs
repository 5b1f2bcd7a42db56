//! The work that the page hands to the worker, and what comes back. The worker keeps nothing between jobs.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::count::{self, Progress};
use crate::election::{Draft, Election, Options};
use crate::explain::{self, Curve, Explanation};
use crate::formats::{self, Hints, Notice, Opened, Refusal};
use crate::report::{self, Units};
use crate::transcript::Transcript;
use crate::verify::{self, Effort, Verdict};
use crate::wording::Message;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Job {
    Open { bytes: Arc<[u8]>, hints: Hints },
    Count { draft: Arc<Draft>, options: Options },
    Check { draft: Arc<Draft>, transcript: Arc<str>, effort: Effort },
    Chart { draft: Arc<Draft>, transcript: Arc<str> },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    Progress(Progress),
    Refused(Refusal),
    Opened(Box<Opened>),
    Counted(Arc<Counted>),
    Checked(Result<Verdict, Message>),
    Charted(Curve),
}

/// A job or a reply, with the number that pairs them. Replies to an older job are dropped.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Numbered<Body> {
    pub number: u32,
    pub body: Body,
}

/// A finished count, with all that the screens need.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Counted {
    pub explanation: Explanation,
    pub units: Units,
    pub labels: Vec<String>,
    pub notices: Vec<Notice>,
    /// As JSON.
    pub transcript: Arc<str>,
}

impl Job {
    /// Does the work. The reply is never [`Reply::Progress`]: that goes to `report`.
    pub fn run(self, report: &mut dyn FnMut(Progress)) -> Reply {
        self.try_run(report).unwrap_or_else(Reply::Refused)
    }

    fn try_run(self, report: &mut dyn FnMut(Progress)) -> Result<Reply, Refusal> {
        let mut report_part = |done| report(Progress { done, ..Progress::default() });
        Ok(match self {
            Self::Open { bytes, hints } => Reply::Opened(Box::new(formats::read(&bytes, &hints)?)),
            Self::Count { draft, options } => {
                let election = Election::new(&draft)?;
                let transcript = count::count(&election, &options, report);
                Reply::Counted(Arc::new(Counted {
                    explanation: explain::explain(&election, &transcript),
                    units: Units::of_draft(&draft),
                    labels: report::labels(&draft.projects),
                    notices: report::count_notices(&transcript),
                    transcript: transcript.to_json().into(),
                }))
            }
            Self::Check { draft, transcript, effort } => {
                let election = Election::new(&draft)?;
                let stated = Transcript::from_json(&transcript);
                Reply::Checked(
                    stated.and_then(|stated| verify::verify(&election, &stated, effort, &mut report_part)),
                )
            }
            Self::Chart { draft, transcript } => {
                let transcript = Transcript::from_json(&transcript)?;
                let share = &transcript.set_aside.as_ref().unwrap_or(&transcript.outcome).share;
                Reply::Charted(explain::curve(
                    &Election::new(&draft)?,
                    &transcript.options,
                    share,
                    &mut report_part,
                ))
            }
        })
    }
}
