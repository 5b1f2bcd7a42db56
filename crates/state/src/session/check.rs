//! The verifier's runs. Each has a worker of its own, so that only Cancel or a new result ends it.

use std::collections::BTreeMap;

use super::{Event, Job, JobId, Session};
use crate::Scope;
use i18n::Message;
use protocol::{Request, Update, Verify};
use verify::{Effort, Verdict};

/// The checks that the count passed, or the first thing wrong with it.
pub type Finding = Result<Verdict, Message>;

#[derive(Debug, Default)]
pub(super) struct Checks {
    latest: JobId,
    /// A part of a vote keeps its check while another is in view.
    by_part: BTreeMap<Scope, Check>,
}

#[derive(Debug, Default)]
struct Check {
    running: Option<Run>,
    /// Of the last run that ended.
    finding: Option<Finding>,
    /// Whether that run ended with an error instead.
    has_failed: bool,
}

#[derive(Clone, Copy, Debug)]
struct Run {
    job_id: JobId,
    effort: Effort,
    /// From 0 to 1.
    done: f64,
}

impl Session {
    /// What the verifier found in the count in view.
    pub fn verdict(&self) -> Option<&Finding> {
        self.check_in_view()?.finding.as_ref()
    }

    /// While the count in view is being checked, how far that has come from 0 to 1.
    pub fn check_progress(&self) -> Option<f64> {
        self.check_in_view()?.running.map(|run| run.done)
    }

    /// While the count in view is being checked, how fully.
    pub fn check_effort(&self) -> Option<Effort> {
        self.check_in_view()?.running.map(|run| run.effort)
    }

    fn check_in_view(&self) -> Option<&Check> {
        self.checks.by_part.get(&self.scope.ungrouped())
    }

    pub(super) fn start_check(&mut self, effort: Effort) {
        let Some(transcript) = self.finished_transcript() else { return };
        let request = Request::new(&Verify { vote: self.vote_to_count(), transcript, effort });
        self.cancel_check();
        self.checks.latest.0 += 1;
        let job_id = self.checks.latest;
        let check = self.checks.by_part.entry(self.scope.ungrouped()).or_default();
        check.running = Some(Run { job_id, effort, done: 0.0 });
        if std::mem::take(&mut check.has_failed) {
            self.dismiss();
        }
        self.events.push(Event::StartCheck(Job { job_id, request }));
    }

    /// That of the count in view.
    pub(super) fn cancel_check(&mut self) {
        let check = self.checks.by_part.get_mut(&self.scope.ungrouped());
        let running = check.and_then(|check| check.running.take());
        self.events.extend(running.map(|run| Event::StopCheck(run.job_id)));
    }

    /// For when the election or its rules have changed.
    pub(super) fn drop_checks(&mut self) {
        let running =
            std::mem::take(&mut self.checks.by_part).into_values().filter_map(|check| check.running);
        self.events.extend(running.map(|run| Event::StopCheck(run.job_id)));
    }

    pub(super) fn update_check(&mut self, job_id: JobId, update: Update<Finding>) {
        let awaits = |check: &&mut Check| check.running.is_some_and(|run| run.job_id == job_id);
        let Some(check) = self.checks.by_part.values_mut().find(awaits) else { return };
        let run = check.running.take();
        match update {
            Update::Progress(progress) => check.running = run.map(|run| Run { done: progress.done, ..run }),
            Update::Done(Ok(finding)) => check.finding = Some(finding),
            Update::Done(Err(refusal)) => {
                check.has_failed = true;
                self.show_error(refusal.message);
            }
        }
    }
}
