//! The app's state, and every way in which it changes. No I/O: an action may answer with a job for the worker.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::count::Progress;
use crate::election::{BallotKind, Draft, Options, Settings};
use crate::explain::Curve;
use crate::formats::{Hints, Notice, Opened, Refusal};
use crate::verify::{Effort, Verdict};
use crate::wording::Message;

mod change;
mod edit;
mod examples;
mod first;
mod jobs;
mod presets;
mod route;

#[cfg(test)]
pub mod tests;

pub use change::Change;
pub use edit::{Cell, Edit};
pub use examples::{Example, Variation};
pub use first::first_jobs;
pub use jobs::{Counted, Job, Numbered, Reply};
pub use presets::Preset;
pub use route::{Route, Screen};

/// Each step can hold a copy of a city's ballots.
const MOST_UNDO_STEPS: usize = 40;

/// The open election. Undo brings back an earlier one of these.
#[derive(Clone, Debug, Default)]
pub struct Document {
    pub draft: Arc<Draft>,
    pub settings: Settings,
    pub notices: Vec<Notice>,
    pub example: Option<Example>,
    pub file_name: String,
    /// Whether the editor shows seats. It is not read off the costs, or typing "1" of "100" would flip it.
    pub seats: bool,
    /// The draft as it was before it became seats, so that its amounts can come back.
    in_money: Option<Arc<Draft>>,
    /// Whether it holds typing that exists nowhere else.
    pub is_edited: bool,
}

/// A file on its way in.
#[derive(Clone, Debug, Default)]
pub struct Upload {
    pub name: String,
    pub bytes: Arc<[u8]>,
    pub hints: Hints,
    pub example: Option<(Example, Option<Variation>)>,
}

impl Upload {
    pub fn of_example(example: Example, variation: Option<Variation>) -> Self {
        Self { bytes: example.file().into(), example: Some((example, variation)), ..Self::default() }
    }
}

/// Input that was turned away. It keeps the file, so that a question about it can be answered.
#[derive(Clone, Debug)]
pub struct Refused {
    pub refusal: Refusal,
    pub upload: Upload,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Activity {
    /// The page is getting a file's bytes.
    Fetching,
    Opening,
    Counting,
    Checking,
    Charting,
}

#[derive(Clone, Debug)]
pub enum Action {
    /// A file is coming. Its `Open` or `Refuse` follows.
    Expect,
    Open(Upload),
    Refuse {
        name: String,
        refusal: Refusal,
    },
    New,
    Edit(Edit),
    Undo,
    Choose(Settings),
    Recount,
    Check(Effort),
    Chart,
    Cancel,
    /// Puts away the refusal, and any typing that was not taken.
    Dismiss,
    Hear(Numbered<Reply>),
}

#[derive(Clone, Debug, Default)]
pub struct Session {
    pub document: Document,
    /// While a recount runs, this is still the last result.
    pub counted: Option<Arc<Counted>>,
    pub change: Option<Change>,
    pub verdict: Option<Result<Verdict, Message>>,
    pub curve: Option<Curve>,
    pub refused: Option<Refused>,
    /// Cells whose typing was not taken, with why.
    pub mistakes: BTreeMap<Cell, Message>,
    pub activity: Option<Activity>,
    pub progress: Progress,
    /// The number of the job or download whose answer is awaited.
    pub awaited: u32,
    /// Counts the elections that have been opened, so that screens can tell a new one from an edit.
    pub generation: u32,
    upload: Upload,
    /// Whether the result is of an older draft or older settings.
    is_stale: bool,
    undo: Vec<Document>,
    last_typed: Option<Cell>,
}

impl Session {
    pub fn options(&self) -> Options {
        self.document.settings.options_for(&self.document.draft)
    }

    /// The value of `main[data-state]`.
    pub fn state(&self) -> &'static str {
        match self.counted {
            _ if self.refused.is_some() || !self.mistakes.is_empty() => "error",
            _ if self.is_counting() => "counting",
            Some(_) => "counted",
            None => "empty",
        }
    }

    /// Whether a new result is on its way.
    pub fn is_counting(&self) -> bool {
        matches!(self.activity, Some(Activity::Fetching | Activity::Opening | Activity::Counting))
    }

    pub fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    /// Whether the open election took the place of one that was typed in, which Undo would bring back.
    pub fn replaced_typing(&self) -> bool {
        !self.document.is_edited && self.undo.last().is_some_and(|earlier| earlier.is_edited)
    }

    pub fn holds_typing(&self) -> bool {
        self.undo.iter().chain([&self.document]).any(|document| document.is_edited)
    }

    /// Any job that this gives takes the place of the one before.
    pub fn act(&mut self, action: Action) -> Option<Numbered<Job>> {
        match action {
            Action::Expect => {
                self.dismiss();
                self.begin(Some(Activity::Fetching));
                None
            }
            Action::Open(upload) => {
                self.dismiss();
                let job = Job::Open { bytes: upload.bytes.clone(), hints: upload.hints.clone() };
                self.upload = upload;
                self.start(Activity::Opening, job)
            }
            Action::Refuse { name, refusal } => self.refuse(refusal, Upload { name, ..Upload::default() }),
            Action::New => self.replace(Document::default()),
            Action::Edit(edit) => self.edit(&edit),
            Action::Undo => {
                let earlier = self.undo.pop()?;
                let is_another = (earlier.example, &earlier.file_name)
                    != (self.document.example, &self.document.file_name);
                self.show(earlier, is_another)
            }
            Action::Choose(settings) => {
                self.refused = None;
                self.document.settings = settings;
                self.count()
            }
            Action::Recount => self.count(),
            Action::Check(effort) => {
                let (draft, transcript) = self.finished_count()?;
                self.start(Activity::Checking, Job::Check { draft, transcript, effort })
            }
            Action::Chart => {
                let (draft, transcript) = self.finished_count()?;
                self.start(Activity::Charting, Job::Chart { draft, transcript })
            }
            Action::Cancel => {
                self.stop();
                None
            }
            Action::Dismiss => {
                self.dismiss();
                None
            }
            Action::Hear(reply) if reply.number == self.awaited => self.hear(reply.body),
            Action::Hear(_) => None,
        }
    }

    fn hear(&mut self, reply: Reply) -> Option<Numbered<Job>> {
        match reply {
            Reply::Progress(progress) => {
                self.progress = progress;
                return None;
            }
            Reply::Refused(refusal) => {
                let upload = std::mem::take(&mut self.upload);
                return self.refuse(refusal, upload);
            }
            Reply::Opened(opened) => return self.open(*opened),
            Reply::Counted(counted) => {
                self.change = self.counted.as_deref().map(|before| Change::between(before, &counted));
                (self.counted, self.is_stale) = (Some(counted), false);
            }
            Reply::Checked(verdict) => self.verdict = Some(verdict),
            Reply::Charted(curve) => self.curve = Some(curve),
        }
        self.begin(None);
        None
    }

    fn open(&mut self, Opened { draft, notices }: Opened) -> Option<Numbered<Job>> {
        let Upload { name, example, .. } = std::mem::take(&mut self.upload);
        self.replace(Document {
            seats: draft.is_committee(),
            draft: Arc::new(draft),
            settings: example
                .and_then(|(_, variation)| variation)
                .map(Variation::settings)
                .unwrap_or_default(),
            notices,
            example: example.map(|(example, _)| example),
            file_name: name,
            ..Document::default()
        })
    }

    fn refuse(&mut self, refusal: Refusal, upload: Upload) -> Option<Numbered<Job>> {
        self.refused = Some(Refused { refusal, upload });
        // The refused file may have interrupted a count of the election that stays open.
        if self.is_stale && self.activity != Some(Activity::Counting) {
            return self.count();
        }
        self.stop();
        None
    }

    fn edit(&mut self, edit: &Edit) -> Option<Numbered<Job>> {
        let typed = if let Edit::Type(cell, _) = edit { Some(*cell) } else { None };
        let mut draft = match (edit.applied_to(&self.document.draft, self.document.seats), typed) {
            (Ok(draft), _) => draft,
            (Err(cause), Some(cell)) => {
                self.mistakes.insert(cell, cause);
                return None;
            }
            (Err(cause), None) => {
                self.refused = Some(Refused { refusal: cause.into(), upload: Upload::default() });
                return None;
            }
        };
        self.refused = None;
        self.mistakes.retain(|cell, _| typed.is_some_and(|typed| typed != *cell));
        // All the keys pressed in one cell are one step to undo. A tick is a step by itself.
        let is_tick = matches!(typed, Some(Cell::Choice { .. })) && draft.kind == BallotKind::Approval;
        if typed.is_none() || is_tick || typed != self.last_typed {
            self.remember();
        }
        self.last_typed = typed;
        if let Edit::Seats(seats) = edit {
            self.document.seats = *seats;
            let earlier =
                std::mem::replace(&mut self.document.in_money, seats.then(|| self.document.draft.clone()));
            if let Some(earlier) = earlier.filter(|_| !seats) {
                edit::restore_amounts(&mut draft, &earlier);
            }
        }
        (self.document.draft, self.document.is_edited) = (Arc::new(draft), true);
        self.count()
    }

    fn remember(&mut self) {
        if self.undo.len() == MOST_UNDO_STEPS {
            self.undo.remove(0);
        }
        self.undo.push(self.document.clone());
    }

    fn replace(&mut self, document: Document) -> Option<Numbered<Job>> {
        if self.generation > 0 {
            self.remember();
        }
        self.show(document, true)
    }

    fn show(&mut self, document: Document, is_another_election: bool) -> Option<Numbered<Job>> {
        self.dismiss();
        (self.document, self.last_typed) = (document, None);
        if is_another_election {
            self.generation += 1;
            self.counted = None;
        }
        self.count()
    }

    fn count(&mut self) -> Option<Numbered<Job>> {
        (self.is_stale, self.change, self.verdict, self.curve) = (true, None, None, None);
        if self.document.draft.complete_budget().is_err() {
            self.stop();
            return None;
        }
        self.start(Activity::Counting, Job::Count { draft: self.draft_to_count(), options: self.options() })
    }

    /// The count never reads who cast which ballot, and in a city that is most of the draft.
    fn draft_to_count(&self) -> Arc<Draft> {
        Arc::new(Draft { roll: Arc::default(), ..Draft::clone(&self.document.draft) })
    }

    fn finished_count(&self) -> Option<(Arc<Draft>, Arc<str>)> {
        let counted = self.counted.as_ref().filter(|_| !self.is_counting() && !self.is_stale)?;
        Some((self.draft_to_count(), counted.transcript.clone()))
    }

    fn start(&mut self, activity: Activity, job: Job) -> Option<Numbered<Job>> {
        self.begin(Some(activity));
        Some(Numbered { number: self.awaited, body: job })
    }

    /// An old result must not pass for that of the present draft.
    fn stop(&mut self) {
        self.begin(None);
        if std::mem::take(&mut self.is_stale) {
            self.counted = None;
        }
    }

    fn begin(&mut self, activity: Option<Activity>) {
        (self.activity, self.progress) = (activity, Progress::default());
        self.awaited += 1;
    }

    fn dismiss(&mut self) {
        self.refused = None;
        self.mistakes.clear();
    }
}
