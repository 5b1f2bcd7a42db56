//! What can be asked of a session, and what it tells of in return.

use std::sync::Arc;

use super::{File, Finding, Upload};
use crate::{Edit, FetchFailure, Scope};
use explain::analysis::Curve;
use explain::analysis::alternatives::Alternatives;
use explain::narration::CountedVote;
use formats::Refusal;
use i18n::Message;
use model::election::Settings;
use protocol::{FileContents, Request, Update};
use verify::Effort;

#[derive(Clone, Debug)]
pub enum Action {
    Open(Upload),
    /// Ballots, a table of projects, or both. With `joins`, they add to the file in the preview.
    OpenFiles {
        files: Vec<File>,
        joins: bool,
    },
    /// A file could not be had. It ends any wait for one.
    Refuse {
        upload: Upload,
        refusal: Refusal,
    },
    /// Corrects the preview.
    AmendImport(Upload),
    /// Brings back the preview that a reload ended.
    RestorePreview(Upload),
    AcceptImport,
    CancelImport,
    New,
    Edit(Edit),
    /// The user has left the cell, or pressed Enter.
    FinishTyping,
    /// Puts back what the cell held, and what each cell with a mistake held.
    CancelTyping,
    Undo,
    Redo,
    SetRules(Settings),
    /// As [`Self::SetRules`], but remembers the rules before, so that Results can offer the way back.
    TakeAdvice(Settings),
    /// Puts an example's names into the language that is now in use.
    Translate,
    Recount,
    /// Fetches a published vote's ballots, if they are not here yet, and counts them.
    FetchBallots,
    /// The same, and then tells whether that count is the published one.
    RecountPublished,
    /// Answers [`Event::Download`].
    Downloaded(JobId, Result<Arc<[u8]>, FetchFailure>),
    Verify(Effort),
    CancelCheck,
    /// News from the worker that checks the count.
    UpdateCheck(JobId, Update<Finding>),
    TraceCurve,
    /// Turns to another part of a vote with pots.
    Show(Scope),
    /// Counts a vote with pots in the other ways, for the comparison.
    Compare,
    /// Stops whatever is under way, other than a check.
    Cancel,
    /// Shows an error, and leaves any work running.
    ShowError(Message),
    /// Puts away the error, and any typing that was not taken.
    Dismiss,
    /// News from the worker. It is dropped unless it is about the latest job.
    Update(JobId, Update<Answer>),
}

impl Action {
    /// Whether the user has turned from a cell to something else.
    pub fn finishes_typing(&self) -> bool {
        !matches!(
            self,
            Self::Edit(Edit::Type(..))
                | Self::CancelTyping
                | Self::Update(..)
                | Self::UpdateCheck(..)
                | Self::Downloaded(..)
        )
    }
}

/// What the worker found for one of the session's jobs.
#[derive(Clone, Debug)]
pub enum Answer {
    ProjectTables(Vec<bool>),
    File(FileContents),
    /// Those of the published vote that is open.
    Ballots(FileContents),
    Counted(Arc<CountedVote>),
    Curve(Curve),
    Alternatives(Arc<Alternatives>),
}

/// What an action led to.
#[derive(Debug)]
pub enum Event {
    /// It takes the place of any job before it.
    Start(Job),
    /// The answer is known already. It must come back as a worker's would, once the screen has been cleared.
    Recall(JobId, Answer),
    /// The worker's job is no longer wanted.
    Stop,
    /// A file of the site is needed, by its address.
    Download(JobId, String),
    StartCheck(Job<Finding>),
    StopCheck(JobId),
    /// Another election is open.
    Opened,
    /// A new file is waiting in the preview.
    Previewed,
    /// The draft has changed, so a project's index may now mean another project.
    Edited,
    Counted,
}

#[derive(Debug)]
pub struct Job<Found = Answer> {
    pub job_id: JobId,
    pub request: Request<Found>,
}

/// Pairs a job or a download with its result, so that a late one can be dropped.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct JobId(pub(super) u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Activity {
    /// The page is getting a file's bytes.
    Fetching,
    Opening,
    /// Reading a file again, after a correction to its preview.
    Previewing,
    /// Getting the ballots or the rounds of the published vote that is open.
    Downloading,
    Counting,
    Charting,
    Comparing,
}
