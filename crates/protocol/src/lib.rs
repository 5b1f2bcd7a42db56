//! What the page asks its workers. Each question is a type that names its answer.
//!
//! A worker keeps nothing between questions, so ending one is a safe way to cancel its work.

use std::fmt;
use std::sync::Arc;

use serde::Serialize;
use serde::de::DeserializeOwned;

use count::Progress;
use formats::Refusal;
use i18n::message;

mod counting;
mod export;
mod files;
pub mod parts;
mod pictures;
mod recounts;
mod rehearsal;

pub use counting::{
    CountVote, ExplainProject, FindRescue, MakeExercise, MeasureFairness, RecallCount, TraceCurve, Verify,
    WhatIf,
};
pub use export::{Export, ExportFormat, Exported};
pub use files::{Checksum, FileContents, FindProjectTables, ReadFile, ReadPublished};
pub use parts::{Listed, serve};
pub use pictures::{ScanBallots, ScanQrCodes};
pub use recounts::{CompareAlternatives, CountEach, MeasureCloseness, SeekAdvice};
pub use rehearsal::rehearse;

/// Work for a worker. To add one, implement this and list it in [`parts`].
pub trait Query: Serialize + DeserializeOwned {
    type Answer: Serialize + DeserializeOwned + Clone + Send + Sync + 'static;

    /// Runs in the worker.
    fn answer(self, report: &mut dyn FnMut(Progress)) -> Result<Self::Answer, Refusal>;

    /// About how many bytes it takes, if that can be many. Growing a buffer to a city's size would stall the page.
    fn size_hint(&self) -> usize {
        0
    }

    /// Whether the worker must first fetch the module that reads and writes workbooks.
    fn needs_workbooks(&self) -> bool {
        false
    }
}

/// Reads a worker's encoded answer.
pub type Decoder<Answer> = Arc<dyn Fn(&[u8]) -> Result<Answer, Refusal> + Send + Sync>;

/// An encoded query, with the way to read its answer.
pub struct Request<Answer> {
    pub bytes: Vec<u8>,
    pub needs_workbooks: bool,
    pub decode: Decoder<Answer>,
}

impl<Answer: 'static> Request<Answer> {
    pub fn new<Asked: Listed<Answer = Answer>>(query: &Asked) -> Self
    where
        Answer: DeserializeOwned,
    {
        Self {
            bytes: query.encoded(),
            needs_workbooks: query.needs_workbooks(),
            decode: Arc::new(|bytes| postcard::from_bytes(bytes).unwrap_or_else(|_| Err(worker_failure()))),
        }
    }

    pub fn map<Other: 'static>(self, convert: fn(Answer) -> Other) -> Request<Other> {
        let Self { bytes, needs_workbooks, decode } = self;
        Request { bytes, needs_workbooks, decode: Arc::new(move |answer| decode(answer).map(convert)) }
    }

    /// Does what a worker would, through the same encoding.
    pub fn answer_here(&self) -> Result<Answer, Refusal> {
        (self.decode)(&serve(self.bytes.clone(), &mut |_| {}).unwrap())
    }
}

impl<Answer> fmt::Debug for Request<Answer> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "Request({} bytes)", self.bytes.len())
    }
}

/// What the page hears of a request: any progress, and then the end.
#[derive(Clone, Debug)]
pub enum Update<Answer> {
    Progress(Progress),
    Done(Result<Answer, Refusal>),
}

/// Starts each message from a worker. Unless it reports progress, the encoded answer follows it.
#[derive(Serialize, serde::Deserialize)]
pub struct Header {
    /// The number that the page gave the request.
    pub request: u32,
    pub progress: Option<Progress>,
}

/// The worker broke down.
pub fn worker_failure() -> Refusal {
    message!("worker-failed").into()
}
