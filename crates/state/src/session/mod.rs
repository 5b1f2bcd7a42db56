//! The open election, its edits and its count.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::{Cell, Scope};
use count::Progress;
use explain::analysis::Curve;
use explain::narration::{Counted, CountedVote};
use formats::Notice;
use formats::link::Place;
use i18n::{Catalogue, Message};
use model::election::Settings;
use protocol::{Export, ExportFormat, Request, TraceCurve, Update};

mod action;
mod check;
mod document;
mod editing;
mod history;
mod opening;
mod published;
mod upload;
mod view;
mod winner_change;

#[cfg(test)]
mod tests;

pub use action::{Action, Activity, Answer, Event, Job, JobId};
use check::Checks;
pub use check::Finding;
pub use document::{Document, Origin};
use editing::Typing;
pub use history::History;
pub use opening::Refused;
use published::{Download, Recount};
pub use published::{Prebuilt, address_of_ballots};
pub use upload::{File, Importing, Upload};
use view::KeptCounts;
pub use winner_change::Change;

#[derive(Debug, Default)]
pub struct Session {
    pub document: Document,
    /// The part of a vote with pots that is in view.
    pub scope: Scope,
    pub counts: KeptCounts,
    /// The count of what is in view. While a recount runs, this is still the last one.
    pub result: Option<Arc<CountedVote>>,
    pub change: Option<Change>,
    /// The rules that an advised one took the place of.
    pub before_advice: Option<Settings>,
    pub curve: Option<Curve>,
    pub refused: Option<Refused>,
    /// Cells whose typing was not taken, with why.
    pub mistakes: BTreeMap<Cell, Message>,
    /// What the last edit did that cannot be seen.
    pub notes: Vec<Message>,
    pub activity: Option<Activity>,
    pub progress: Progress,
    /// Counts the elections that have been opened, so that screens can tell a new one from an edit.
    pub generation: u32,
    /// Whether the open election belongs in the list of my elections.
    pub is_own: bool,
    /// Where on the stage a link pointed, until the election changes.
    pub first_place: Place,
    pub importing: Option<Importing>,
    checks: Checks,
    /// Of the job or download that is awaited.
    job_id: JobId,
    /// What a published vote is fetching, for as long as that job is awaited.
    download: Option<(JobId, Download)>,
    recount: Recount,
    /// The file or files that the worker is reading.
    upload: Upload,
    files: Vec<File>,
    /// Whether the result is of an older draft or older settings.
    is_stale: bool,
    /// The last pot, or the merged pots, in view.
    last_part: Option<Scope>,
    typing: Option<Typing>,
    /// The result before the first key in a cell, which the change of winners is told against.
    before_typing: Option<Arc<Counted>>,
    /// What the action in hand has led to so far.
    events: Vec<Event>,
}

impl Session {
    /// What the vote in view still needs before it can be counted.
    pub fn lack(&self) -> Option<Message> {
        self.has_ballots().then(|| self.in_view().lack()).flatten()
    }

    /// The value of `main[data-state]`.
    pub fn state(&self) -> &'static str {
        match self.provenance() {
            _ if self.refused.is_some() || !self.mistakes.is_empty() => "error",
            _ if self.is_counting() => "counting",
            Some(_) => "counted",
            None => "empty",
        }
    }

    /// Whether another election is on its way.
    pub fn is_opening(&self) -> bool {
        matches!(self.activity, Some(Activity::Fetching | Activity::Opening))
    }

    /// Whether a new result is on its way.
    pub fn is_counting(&self) -> bool {
        self.is_opening() || matches!(self.activity, Some(Activity::Counting | Activity::Downloading))
    }

    /// Those of the file and of the count.
    pub fn notices(&self) -> Vec<Notice> {
        let of_files = self.document.notices.iter().filter(|_| !matches!(self.scope, Scope::Pot(_)));
        of_files.chain(self.result.iter().flat_map(|result| result.notices())).cloned().collect()
    }

    /// `None` for a result that is not ready, and for a vote whose ballots are not here.
    pub fn export(&self, format: ExportFormat, place: Place) -> Option<Export> {
        let (vote, transcript) = match format {
            _ if !self.has_ballots() => return None,
            _ if format.needs_result() => (self.in_view().bare(), self.finished_transcript()?),
            // A link lists no voters, and in a city that list is slow to send.
            ExportFormat::Link if !self.document.vote.is_divided() => {
                (self.document.vote.with_voter_columns(|_| false), Arc::default())
            }
            _ => (self.document.vote.clone(), Arc::default()),
        };
        let whole = (format == ExportFormat::Workbook).then(|| self.document.vote.clone());
        let catalogue = format.needs_result().then(Catalogue::in_use);
        Some(Export { format, vote, whole, transcript, place, catalogue })
    }

    pub fn act(&mut self, action: Action) -> Vec<Event> {
        if action.finishes_typing() {
            self.typing = None;
        }
        match action {
            Action::FinishTyping => {}
            Action::CancelTyping => {
                self.cancel_typing();
                self.dismiss();
            }
            Action::RestorePreview(upload) => self.read(upload, Activity::Previewing, false),
            Action::Open(upload) => {
                self.importing = None;
                self.read(upload, Activity::Opening, false);
            }
            Action::OpenFiles { files, joins } => self.open_files(files, joins),
            Action::Refuse { upload, refusal } => self.refuse(refusal, upload),
            Action::AmendImport(upload) => self.amend_import(upload),
            Action::AcceptImport => self.accept_import(),
            Action::CancelImport => {
                self.importing = None;
                self.resume();
            }
            Action::New => self.replace(Document::default(), false),
            Action::Edit(_) | Action::Undo | Action::Redo if !self.has_ballots() => {}
            Action::Edit(edit) => self.edit(&edit),
            Action::Undo => self.step_through_edits(true),
            Action::Redo => self.step_through_edits(false),
            Action::SetRules(settings) => self.set_rules(settings, None),
            Action::TakeAdvice(settings) => {
                let before = self.before_advice.as_ref().unwrap_or(&self.document.vote.settings).clone();
                self.set_rules(settings, Some(before));
            }
            Action::Translate => {
                if let Some(example) = self.document.example().filter(|_| !self.is_opening()) {
                    example.translate(self.document.vote.draft_mut());
                    self.count();
                }
            }
            Action::Recount => self.recount(),
            Action::FetchBallots => self.fetch_ballots(),
            Action::RecountPublished => self.ask_for_recount(),
            Action::Verify(effort) => self.start_check(effort),
            Action::CancelCheck => self.cancel_check(),
            Action::UpdateCheck(job_id, update) => self.update_check(job_id, update),
            Action::TraceCurve => {
                if let Some(transcript) = self.finished_transcript() {
                    let request = Request::new(&TraceCurve { draft: self.draft_to_count(), transcript });
                    self.start(Activity::Charting, request.map(Answer::Curve));
                }
            }
            Action::Show(scope) => self.show(scope),
            Action::Compare => self.compare(),
            Action::Cancel => self.stop(),
            Action::ShowError(cause) => self.show_error(cause),
            Action::Dismiss => self.dismiss(),
            Action::Update(job_id, _) | Action::Downloaded(job_id, _) if !self.awaits(job_id) => {}
            Action::Downloaded(_, bytes) => self.receive_download(bytes),
            Action::Update(_, Update::Progress(progress)) => self.progress = progress,
            Action::Update(_, Update::Done(Ok(answer))) => self.receive(answer),
            Action::Update(_, Update::Done(Err(refusal))) if self.awaited_download().is_some() => {
                self.show_error(refusal.placed());
                self.stop();
            }
            Action::Update(_, Update::Done(Err(refusal))) => {
                let upload = std::mem::take(&mut self.upload);
                self.refuse(refusal, upload);
            }
        }
        std::mem::take(&mut self.events)
    }

    /// Opens an election that needs no reading.
    pub fn open(&mut self, document: Document, is_own: bool) -> Vec<Event> {
        self.replace(document, is_own);
        std::mem::take(&mut self.events)
    }

    /// Gives up the work in hand, to wait for a file or a stored election.
    pub fn start_fetching(&mut self) -> JobId {
        self.dismiss();
        self.begin(Some(Activity::Fetching))
    }

    /// Gives up the election that was on its way, and goes on with the open one.
    pub fn stop_opening(&mut self) -> Vec<Event> {
        if self.is_opening() {
            self.resume();
        }
        std::mem::take(&mut self.events)
    }

    pub fn awaits(&self, job_id: JobId) -> bool {
        self.job_id == job_id
    }

    fn receive(&mut self, answer: Answer) {
        match answer {
            Answer::ProjectTables(are_projects) => return self.read_sorted_files(&are_projects),
            Answer::File(contents) => return self.receive_file(contents),
            Answer::Ballots(contents) => return self.receive_ballots(contents),
            Answer::Counted(counted) => self.receive_count(counted),
            Answer::Alternatives(alternatives) => self.counts.alternatives = Some(alternatives),
            Answer::Curve(curve) => self.curve = Some(curve),
        }
        self.begin(None);
    }

    fn set_rules(&mut self, settings: Settings, before_advice: Option<Settings>) {
        (self.document.vote.settings, self.before_advice, self.refused) = (settings, before_advice, None);
        self.before_typing = None;
        self.count();
    }

    fn replace(&mut self, document: Document, is_own: bool) {
        (self.document, self.is_own) = (document, is_own);
        (self.typing, self.before_advice, self.result, self.scope, self.last_part) = Default::default();
        self.generation += 1;
        self.events.push(Event::Opened);
        self.recount();
    }

    fn recount(&mut self) {
        self.dismiss();
        self.before_typing = None;
        self.count();
    }

    fn count(&mut self) {
        (self.counts, self.recount) = (KeptCounts::default(), Recount::Unasked);
        self.drop_checks();
        self.count_in_view();
    }

    fn count_in_view(&mut self) {
        (self.is_stale, self.change, self.curve) = (true, None, None);
        self.first_place = Place::default();
        if self.lack().is_some() { self.stop() } else { self.start_count() }
    }

    fn finished_transcript(&self) -> Option<Arc<str>> {
        self.transcript().filter(|_| !self.is_counting() && !self.is_stale && self.has_ballots())
    }

    fn start(&mut self, activity: Activity, request: Request<Answer>) {
        let job_id = self.begin(Some(activity));
        self.events.push(Event::Start(Job { job_id, request }));
    }

    /// Drops a result that is out of date, so that it cannot pass for that of the present draft.
    fn stop(&mut self) {
        self.begin(None);
        self.events.push(Event::Stop);
        if std::mem::take(&mut self.is_stale) {
            self.result = None;
        }
    }

    fn begin(&mut self, activity: Option<Activity>) -> JobId {
        (self.activity, self.progress) = (activity, Progress::default());
        self.job_id.0 += 1;
        self.job_id
    }

    fn show_error(&mut self, cause: Message) {
        self.refused = Some(Refused { refusal: cause.into(), upload: Upload::default() });
    }

    fn dismiss(&mut self) {
        (self.typing, self.refused, self.notes) = (None, None, Vec::new());
        self.mistakes.clear();
    }
}
