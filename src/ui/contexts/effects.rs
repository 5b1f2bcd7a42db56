//! Carries out the tab's effects, and hands it what comes of them.

use std::time::Duration;

use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use super::{Overlays, Playback, Store, Workers};
use crate::browser::{address, files, lazy_storage, scroll};
use crate::ui::components::focus_main;
use protocol::Update;
use state::{Action, Effect, Input};

#[derive(Clone, Copy)]
pub(super) struct Runner {
    workers: Workers,
    playback: Playback,
    pub overlays: Overlays,
    /// The browser's handles cannot be part of the state, so they wait here to be read.
    pub chosen_files: StoredValue<Vec<web_sys::File>, LocalStorage>,
}

impl Runner {
    pub fn new(workers: Workers, playback: Playback, overlays: Overlays) -> Self {
        Self { workers, playback, overlays, chosen_files: StoredValue::new_local(Vec::new()) }
    }

    pub fn run(self, store: Store, effect: Effect) {
        match effect {
            Effect::StartJob(job) => self
                .workers
                .start_job(job.request, move |update| store.dispatch(Action::Update(job.job_id, update))),
            Effect::StopJob => self.workers.stop_job(),
            Effect::StartCheck(job) => self.workers.start_check(job.job_id, job.request, move |update| {
                store.dispatch(Action::UpdateCheck(job.job_id, update))
            }),
            Effect::StopCheck(job_id) => self.workers.stop_check(job_id),
            Effect::Recall(job_id, answer) => set_timeout(
                move || store.dispatch(Action::Update(job_id, Update::Done(Ok(answer)))),
                Duration::ZERO,
            ),
            Effect::ReadChosenFiles(job_id) => {
                let chosen = std::mem::take(&mut *self.chosen_files.write_value());
                when_done(store, async move { Input::FilesRead(job_id, files::read_all(chosen).await) })
            }
            Effect::Fetch { job_id, url, upload } => {
                when_done(store, async move { Input::Fetched(job_id, *upload, files::fetch(&url).await) })
            }
            Effect::Download(job_id, url) => {
                when_done(store, async move { Action::Downloaded(job_id, files::fetch(&url).await).into() })
            }
            Effect::Load { job_id, id } => {
                when_done(store, async move { Input::Loaded(job_id, lazy_storage::load(id).await) })
            }
            Effect::Save(write) => when_done(store, async { Input::Saved(lazy_storage::save(write).await) }),
            Effect::PushLocation(location) => address::push(&location),
            Effect::ReplaceLocation(location) => address::replace(&location),
            Effect::RememberVisits(json) => address::remember_visits(&json),
            Effect::RememberLastOpen(route) => address::remember_last_open(&route),
            Effect::EnterScreen => {
                self.overlays.close_all();
                focus_main();
                scroll::restore();
            }
            Effect::MoveStage(place) if place == untrack(|| self.playback.place()) => {}
            Effect::ResetStage(place) | Effect::MoveStage(place) => {
                if let Some(counted) = store.peek(|session| session.counted().cloned()) {
                    self.playback.restart(&counted, place);
                }
            }
        }
    }
}

fn when_done(store: Store, work: impl Future<Output = Input> + 'static) {
    spawn_local(async move { store.dispatch(work.await) });
}
