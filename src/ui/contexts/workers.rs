//! The page's workers. No count, check, file or screen's question ever waits for another kind.

use super::slow_answers::{self, SlowAnswers};
use crate::browser::pool::Pool;
use crate::browser::queue::{Queue, TaskId};
use crate::browser::worker::{Task, Worker};
use crate::ui::prelude::*;
use protocol::{Exported, Listed, Request, Update};
use state::JobId;

#[derive(Clone, Copy)]
pub struct Workers {
    /// Reads and counts the open election.
    session: StoredValue<Worker, LocalStorage>,
    checks: StoredValue<Pool<JobId>, LocalStorage>,
    exports: StoredValue<Queue, LocalStorage>,
    queries: StoredValue<Queue, LocalStorage>,
    slow_answers: StoredValue<SlowAnswers, LocalStorage>,
}

fn empty<Part: Default + 'static>() -> StoredValue<Part, LocalStorage> {
    StoredValue::new_local(Part::default())
}

impl Workers {
    pub(super) fn new() -> Self {
        Self { session: empty(), checks: empty(), exports: empty(), queries: empty(), slow_answers: empty() }
    }

    pub(super) fn start_job<Answer: 'static>(
        self,
        request: Request<Answer>,
        on_update: impl Fn(Update<Answer>) + 'static,
    ) {
        self.session.read_value().start(Task::new(request, on_update));
    }

    /// For a job of a session other than the open election's.
    pub fn start_aside<Answer: 'static>(
        self,
        request: Request<Answer>,
        on_update: impl Fn(Update<Answer>) + 'static,
    ) {
        self.queries.read_value().send(request, on_update);
    }

    pub(super) fn stop_job(self) {
        self.session.read_value().cancel();
    }

    pub(super) fn start_check<Answer: 'static>(
        self,
        job_id: JobId,
        request: Request<Answer>,
        on_update: impl Fn(Update<Answer>) + 'static,
    ) {
        self.checks.read_value().start(job_id, Task::new(request, on_update));
    }

    pub(super) fn stop_check(self, job_id: JobId) {
        self.checks.read_value().cancel(&job_id);
    }

    pub fn warm_up(self) {
        self.session.read_value().warm_up();
    }

    /// Starts the worker that answers a screen's questions, before it has any.
    pub fn warm_up_queries(self) {
        self.queries.read_value().warm_up();
    }

    /// For a view, `use_query` is simpler. `None` if the answer was known, and has been given already.
    pub fn ask<Asked: Listed>(
        self,
        query: &Asked,
        on_update: impl Fn(Update<Asked::Answer>) + 'static,
    ) -> Option<TaskId> {
        let (request, start) = (Request::new(query), js_sys::Date::now());
        if let Some(answer) = self.slow_answers.with_value(|answers| answers.to(&request.bytes)) {
            on_update(Update::Done(Ok(answer)));
            return None;
        }
        let asked = (request.bytes.len() <= slow_answers::MOST_BYTES).then(|| request.bytes.clone());
        Some(self.queries.read_value().send(request, move |update| {
            if let (Some(asked), Update::Done(Ok(answer))) = (&asked, &update) {
                let milliseconds = js_sys::Date::now() - start;
                self.slow_answers.write_value().note(asked, Box::new(answer.clone()), milliseconds);
            }
            on_update(update);
        }))
    }

    pub fn cancel(self, task: TaskId) {
        self.queries.read_value().remove(task);
    }

    /// Has a file made, and saves it. It leaves in `notes` whatever there is to say of it.
    pub fn download(
        self,
        export: &impl Listed<Answer = Exported>,
        name: String,
        notes: RwSignal<Vec<String>>,
    ) {
        notes.set(vec![say!("export-working")]);
        self.exports.read_value().send(Request::new(export), move |update| match update {
            Update::Progress(_) => {}
            Update::Done(Ok(Exported { bytes, notices })) => {
                files::save(&name, &bytes);
                notes.try_set(notices.iter().map(ToString::to_string).collect());
            }
            Update::Done(Err(refusal)) => _ = notes.try_set(vec![refusal.cause()]),
        });
    }
}
