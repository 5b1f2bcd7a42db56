//! What a tab is told, and what it asks the browser to do.

use std::sync::Arc;

use super::autosave::{Failure, Loaded, Revision, Write};
use super::visits::VisitId;
use crate::session::{Answer, File, Finding, Job, JobId};
use crate::{Action, Route, Scope, Screen, Upload};
use explain::analysis::Scenario;
use formats::Refusal;
use formats::link::Place;
use i18n::Message;
use model::election::Choices;
use model::vote::Vote;

/// What the build and the first address say of the site. It never changes.
#[derive(Clone, Debug, Default)]
pub struct Site {
    /// The site's one published election, if it has just one.
    pub home: Option<String>,
    /// Changes whenever a published vote does. It is empty where no counts were prebuilt.
    pub stamp: String,
    /// Whether the stage is shown alone, in another site's frame.
    pub is_embedded: bool,
}

/// One entry of the browser's history.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Location {
    pub hash: String,
    /// The value of `?election=`.
    pub election: Option<String>,
    /// The election that this entry showed. A new entry has none.
    pub visit: Option<VisitId>,
}

/// What earlier page loads left behind.
#[derive(Clone, Debug, Default)]
pub struct Memory {
    /// This tab's last [`Effect::RememberVisits`].
    pub visits: Option<String>,
    /// The election that was last open, for a tab that has no visits yet.
    pub last_open: Option<Route>,
    /// What [`Tab::preview_to_keep`](super::Tab::preview_to_keep) gave as the page was left.
    pub preview: Option<String>,
}

/// Why an address gave no file.
#[derive(Clone, Debug, PartialEq)]
pub enum FetchFailure {
    /// The browser does not tell whether the network or the other site's rules were the cause.
    NoAnswer,
    Status(u16),
    TooLarge(Refusal),
}

#[derive(Clone, Debug)]
pub enum Input {
    Action(Action),
    /// The browser is at another entry, by a link, Back, Forward or a typed address.
    Arrive(Location),
    /// Moves to an address, as a link would.
    Go(Route),
    /// Moves to a screen about one part of a vote with pots.
    GoTo(Screen, Scope),
    /// Opens an election that a screen made, and then goes to a screen if one is given.
    Create {
        vote: Vote,
        /// One with the same digest as a stored election is not stored again. It may be empty.
        digest: String,
        screen: Option<Screen>,
    },
    /// Opens an election that could not be stored, by its key in the autosave.
    OpenUnstored(u32),
    /// The user has chosen files. [`Effect::ReadChosenFiles`] follows.
    ChooseFiles,
    /// Changes what the screen shows, in the address too, without a new entry in the history.
    SetDetail(String),
    /// The stage has come to this place, which the address should name.
    SetPlace(Place),
    SetBallot(Choices),
    SetScenario(Scenario),
    /// "Try again", after a download has failed.
    RetryFetching,
    /// Room has been made in storage.
    RetrySaving,
    /// Answers [`Effect::ReadChosenFiles`]: the files, or the name of one that could not be read.
    FilesRead(JobId, Result<Vec<File>, (String, Refusal)>),
    /// Answers [`Effect::Fetch`].
    Fetched(JobId, Upload, Result<Arc<[u8]>, FetchFailure>),
    /// Answers [`Effect::Load`]. `None` if there is no such election.
    Loaded(JobId, Option<Result<Loaded, Message>>),
    /// Answers [`Effect::Save`].
    Saved(Result<Revision, Failure>),
}

impl Input {
    /// Whether the user has turned from a cell to something else. The browser's answers are not the user's doing.
    pub(super) fn finishes_typing(&self) -> bool {
        match self {
            Self::Action(action) => action.finishes_typing(),
            Self::FilesRead(..) | Self::Fetched(..) | Self::Loaded(..) | Self::Saved(_) => false,
            _ => true,
        }
    }
}

impl From<Action> for Input {
    fn from(action: Action) -> Self {
        Self::Action(action)
    }
}

#[derive(Debug)]
pub enum Effect {
    /// Hands the worker a job, in place of any that it has. Its news comes as [`Action::Update`].
    StartJob(Job),
    StopJob,
    /// The same for the worker that checks a count. Its news comes as [`Action::UpdateCheck`].
    StartCheck(Job<Finding>),
    StopCheck(JobId),
    /// Hands this back as [`Action::Update`], once the page has been drawn without the last result.
    Recall(JobId, Answer),
    ReadChosenFiles(JobId),
    Fetch {
        job_id: JobId,
        url: String,
        /// All but the bytes.
        upload: Box<Upload>,
    },
    /// Fetches a file of the site. It comes as [`Action::Downloaded`].
    Download(JobId, String),
    Load {
        job_id: JobId,
        id: String,
    },
    Save(Box<Write>),
    PushLocation(Location),
    ReplaceLocation(Location),
    /// Keeps this text for as long as the tab lasts.
    RememberVisits(String),
    /// Keeps this address for the next tab.
    RememberLastOpen(Route),
    /// The user has moved on: dialogs close, and the focus goes to the top of the screen.
    EnterScreen,
    /// There is a new result, so the stage starts again, at this place.
    ResetStage(Place),
    /// The address names this place on the stage.
    MoveStage(Place),
}
