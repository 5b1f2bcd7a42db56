//! A browser in memory: a history, storage and a worker, which carry out a tab's effects.

use std::collections::{BTreeMap, VecDeque};
use std::sync::{Arc, LazyLock};

use crate::autosave::{Entry, Failure, Loaded, Revision, Write};
use crate::session::{File, Job};
use crate::*;
use explain::analysis::Scenario;
use formats::archive;
use formats::examples::Example;
use formats::packed::Part;
use model::election::{CountOptions, Draft};
use model::vote::{Pot, Vote};
use protocol::Update;
use publish::prebuilt::{Outline, read_published};
use testing::RIVERTON;

pub const OTHER_SITE: &str = "https://elsewhere.example/vote.pb";

/// What a person sees, as far as the tab decides it.
#[derive(Clone, Debug, PartialEq)]
pub struct View {
    pub screen: Screen,
    pub detail: String,
    pub scope: Scope,
    pub draft: Draft,
    pub pots: Vec<Pot>,
    pub options: CountOptions,
    pub scenario: Scenario,
}

#[derive(Default)]
pub struct Browser {
    pub tab: Tab,
    pub history: Vec<Location>,
    /// The present entry of the history.
    pub at: usize,
    pub is_full: bool,
    pub is_offline: bool,
    /// The addresses that were asked for, and how many jobs the worker was given.
    pub fetched: Vec<String>,
    pub jobs: usize,
    /// What the site serves in the place of its own files.
    pub replaced: BTreeMap<String, Arc<[u8]>>,
    /// What the file dialog gives.
    pub chosen: Vec<File>,
    records: BTreeMap<String, (Entry, [Vec<u8>; 3])>,
    histories: BTreeMap<String, Vec<u8>>,
    memory: Memory,
    /// Effects whose answers have not come yet, oldest first.
    under_way: VecDeque<Effect>,
}

fn served(url: &str) -> Option<Arc<[u8]>> {
    match url {
        "elections/town.pb" => Some(Example::Points.file().into()),
        "elections/city.pb" => Some(Example::Committee.file().into()),
        "elections/pots.zip" => Some(archive::write(&RIVERTON).unwrap().into()),
        OTHER_SITE => Some(Example::Ranked.file().into()),
        _ => COUNTS.get(url).map(|bytes| bytes[..].into()),
    }
}

const STAMP: &str = "stamp";

/// What a build makes of the published votes.
static COUNTS: LazyLock<BTreeMap<String, Vec<u8>>> = LazyLock::new(|| {
    let of_file = |file| {
        let (outline, pots) = Outline::of(&served(&format!("elections/{file}")).unwrap()).unwrap();
        pots.into_iter().chain([outline.to_file(file, STAMP)])
    };
    ["town.pb", "city.pb", "pots.zip"].into_iter().flat_map(of_file).collect()
});

impl Browser {
    /// A new profile, with one tab at this address.
    pub fn at(hash: &str, election: Option<&str>) -> Self {
        let location = Location { hash: hash.into(), election: election.map(String::from), visit: None };
        let mut browser = Self { history: vec![location], ..Self::default() };
        browser.reopen();
        browser
    }

    pub fn location(&self) -> &Location {
        &self.history[self.at]
    }

    /// The election in view.
    pub fn draft(&self) -> &Draft {
        self.tab.session.draft()
    }

    /// The open vote, with its ballots even where the tab has not fetched them.
    pub fn whole_vote(&self) -> Vote {
        let Document { vote, file_name, prebuilt, .. } = &self.tab.session.document;
        let published = || read_published(&served(&format!("elections/{file_name}")).unwrap()).unwrap().vote;
        prebuilt.as_ref().map_or_else(|| vote.clone(), |_| published())
    }

    pub fn view(&self) -> View {
        let vote = self.whole_vote();
        View {
            screen: self.tab.screen,
            detail: self.tab.detail.clone(),
            scope: self.tab.session.scope,
            draft: Draft::clone(vote.draft()),
            pots: vote.pots().into(),
            options: self.tab.session.options(),
            scenario: self.tab.scenario(),
        }
    }

    pub fn stored(&self) -> impl Iterator<Item = (&String, Vote)> {
        self.records
            .iter()
            .map(|(id, (entry, parts))| (id, Loaded::unpack(id, entry.clone(), parts, &[]).unwrap().vote))
    }

    pub fn reload(&mut self) {
        self.under_way.clear();
        self.memory.preview = self.tab.preview_to_keep();
        let (tab, effects) = Tab::start(
            Site { stamp: STAMP.to_owned(), ..Site::default() },
            self.location().clone(),
            self.memory.clone(),
        );
        self.tab = tab;
        self.carry_out(effects);
    }

    pub fn send(&mut self, input: impl Into<Input>) {
        let effects = self.tab.handle(input.into());
        self.carry_out(effects);
    }

    /// Follows a link within the page.
    pub fn click(&mut self, hash: &str) {
        let location = Location { hash: hash.into(), visit: None, ..self.location().clone() };
        if location.hash != self.location().hash {
            self.push(location.clone());
            self.send(Input::Arrive(location));
        }
    }

    /// Back for −1, and Forward for 1.
    pub fn traverse(&mut self, steps: isize) {
        if let Some(at) = self.at.checked_add_signed(steps).filter(|&at| at < self.history.len()) {
            self.at = at;
            self.send(Input::Arrive(self.location().clone()));
        }
    }

    pub fn is_settled(&self) -> bool {
        self.under_way.is_empty()
    }

    pub fn settle(&mut self) {
        while !self.is_settled() {
            self.answer(0);
        }
    }

    // Each of the following also waits for every answer.

    pub fn act(&mut self, input: impl Into<Input>) {
        self.send(input);
        self.settle();
    }

    pub fn act_in_turn(&mut self, actions: impl IntoIterator<Item = Action>) {
        actions.into_iter().for_each(|action| self.act(action));
    }

    pub fn edit(&mut self, edits: impl IntoIterator<Item = Edit>) {
        self.act_in_turn(edits.into_iter().map(Action::Edit).chain([Action::FinishTyping]));
    }

    pub fn visit(&mut self, hash: &str) {
        self.click(hash);
        self.settle();
    }

    pub fn reopen(&mut self) {
        self.reload();
        self.settle();
    }

    /// Finishes one of the effects that are under way. They may end in any order.
    pub fn answer(&mut self, which: usize) {
        let Some(effect) = self.under_way.remove(which % self.under_way.len().max(1)) else { return };
        let input = match effect {
            Effect::StartJob(job) => {
                self.jobs += 1;
                Action::Update(job.job_id, done(&job)).into()
            }
            Effect::StartCheck(job) => Action::UpdateCheck(job.job_id, done(&job)).into(),
            Effect::Recall(job_id, answer) => Action::Update(job_id, Update::Done(Ok(answer))).into(),
            Effect::ReadChosenFiles(job_id) => Input::FilesRead(job_id, Ok(self.chosen.clone())),
            Effect::Fetch { job_id, url, upload } => Input::Fetched(job_id, *upload, self.fetch(url)),
            Effect::Download(job_id, url) => Action::Downloaded(job_id, self.fetch(url)).into(),
            Effect::Load { job_id, id } => {
                let load = |(entry, parts): &(Entry, _)| {
                    Loaded::unpack(&id, entry.clone(), parts, &self.histories[&id])
                };
                Input::Loaded(job_id, self.records.get(&id).map(load))
            }
            Effect::Save(write) => Input::Saved(self.save(*write)),
            other => unreachable!("{other:?} has no answer"),
        };
        self.send(input);
    }

    fn fetch(&mut self, url: String) -> Result<Arc<[u8]>, FetchFailure> {
        let found =
            self.replaced.get(&url).cloned().or_else(|| served(&url)).ok_or(FetchFailure::Status(404));
        self.fetched.push(url);
        if self.is_offline { Err(FetchFailure::NoAnswer) } else { found }
    }

    fn push(&mut self, location: Location) {
        self.at += 1;
        self.history.splice(self.at.., [location]);
    }

    fn carry_out(&mut self, effects: Vec<Effect>) {
        for effect in effects {
            match effect {
                Effect::PushLocation(location) => self.push(location),
                Effect::ReplaceLocation(location) => self.history[self.at] = location,
                Effect::RememberVisits(json) => self.memory.visits = Some(json),
                Effect::RememberLastOpen(route) => self.memory.last_open = Some(route),
                // A stopped job still answers here, as it may in a real browser.
                Effect::StopJob | Effect::StopCheck(_) => {}
                Effect::EnterScreen | Effect::ResetStage(_) | Effect::MoveStage(_) => {}
                // `answer` fails on any effect that it does not know.
                _ => self.under_way.push_back(effect),
            }
        }
    }

    fn save(&mut self, write: Write) -> Result<Revision, Failure> {
        if self.is_full {
            return Err(Failure::Full);
        }
        let copy =
            self.records.iter().find(|(_, (entry, parts))| write.has_source_of(entry) && write.holds(parts));
        let record = match (&write.record, copy) {
            (Some(record), _) => record.after(self.records.get(&record.id).map(|(entry, _)| entry))?,
            (None, Some((id, (entry, _)))) => {
                return Ok(Revision { id: id.clone(), revision: entry.revision });
            }
            (None, None) => Revision { id: self.records.len().to_string(), revision: 1 },
        };
        self.histories.insert(record.id.clone(), write.history.packed(&write.vote, record.revision));
        let (entry, parts) = self.records.entry(record.id.clone()).or_default();
        *entry = Entry { revision: record.revision, ..write.entry };
        write.parts.iter().for_each(|&part: &Part| parts[part as usize] = part.of(&write.vote));
        Ok(record)
    }
}

/// What the worker would tell of a job.
pub fn done<Found: 'static>(job: &Job<Found>) -> Update<Found> {
    Update::Done(job.request.answer_here())
}
