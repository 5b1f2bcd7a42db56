//! A published vote that has come without its ballots, and fetching what it lacks when that is needed.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::{Activity, Answer, Document, Event, Origin, Session};
use crate::{FetchFailure, Scope, escaped};
use explain::narration::CountedVote;
use i18n::message;
use model::vote::PotIndex;
use protocol::{FileContents, ReadPublished, Request};
use publish::library::file_of;
use publish::prebuilt::{Outline, WholePot};

/// What the site's build counted, for as long as the ballots have not been fetched.
#[derive(Clone, Debug)]
pub struct Prebuilt {
    pub outline: Arc<Outline>,
    /// The pots whose rounds have been fetched.
    pots: BTreeMap<PotIndex, Arc<WholePot>>,
    /// Whether other ballots came than those that it counted. Either may be the stale one, so neither is shown.
    is_in_doubt: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Download {
    Pot(PotIndex),
    Ballots,
}

/// How far "Recount it on my device" has come.
#[derive(Clone, Debug, Default)]
pub(super) enum Recount {
    #[default]
    Unasked,
    Asked(Arc<Outline>),
    Done {
        scope: Scope,
        agrees: bool,
    },
}

/// The address of a published vote's ballots, by its name.
pub fn address_of_ballots(name: &str) -> String {
    format!("elections/{}", escaped(&file_of(name)))
}

impl Document {
    pub fn of_outline(name: String, outline: Outline) -> Self {
        let mut document = Self::new(outline.vote.clone(), file_of(&name), outline.digest.clone());
        (document.origin, document.notices) = (Origin::Published(name), outline.notices.clone());
        document.prebuilt =
            Some(Prebuilt { outline: Arc::new(outline), pots: BTreeMap::new(), is_in_doubt: false });
        document
    }
}

impl Session {
    /// Until then, its drafts have no rows, and nothing may count, edit or save them.
    pub fn has_ballots(&self) -> bool {
        self.document.prebuilt.is_none()
    }

    /// The build's count of the pot in view, while the ballots have not been fetched.
    pub fn whole_pot(&self) -> Option<&Arc<WholePot>> {
        self.document.prebuilt.as_ref()?.pots.get(&self.pot())
    }

    /// Whether this device's count is the published one, once a recount was asked for and has been made.
    pub fn recount_agrees(&self) -> Option<bool> {
        match self.recount {
            Recount::Done { scope, agrees } if scope == self.scope => Some(agrees),
            _ => None,
        }
    }

    pub(super) fn awaited_download(&self) -> Option<Download> {
        self.download.filter(|&(job_id, _)| self.awaits(job_id)).map(|(_, download)| download)
    }

    fn start_download(&mut self, download: Download, address: String) {
        let job_id = self.begin(Some(Activity::Downloading));
        self.download = Some((job_id, download));
        self.events.extend([Event::Stop, Event::Download(job_id, address)]);
    }

    /// Shows the build's count of what is in view, if it has made that count.
    pub(super) fn count_without_ballots(&mut self, Prebuilt { outline, is_in_doubt, .. }: Prebuilt) {
        let is_other_count = self.document.own_rules().is_some() || self.scope.is_merged();
        if is_other_count || is_in_doubt || self.awaited_download() == Some(Download::Ballots) {
            return self.fetch_ballots();
        }
        match self.whole_pot() {
            _ if self.scope == Scope::Whole && outline.vote.is_divided() => {
                self.recall(outline.counted.clone())
            }
            Some(pot) => self.recall(Arc::new(CountedVote::of_election(pot.counted.clone()))),
            None => self.start_download(Download::Pot(self.pot()), outline.path_of_pot(self.pot())),
        }
    }

    pub(super) fn fetch_ballots(&mut self) {
        if let Origin::Published(name) = &self.document.origin
            && !(self.has_ballots()
                || self.is_opening()
                || self.awaited_download() == Some(Download::Ballots))
        {
            let address = address_of_ballots(name);
            self.refused = None;
            self.start_download(Download::Ballots, address);
        }
    }

    pub(super) fn ask_for_recount(&mut self) {
        if let Some(prebuilt) = &self.document.prebuilt {
            self.recount = Recount::Asked(prebuilt.outline.clone());
            self.fetch_ballots();
        }
    }

    pub(super) fn receive_download(&mut self, bytes: Result<Arc<[u8]>, FetchFailure>) {
        let (download, Some(prebuilt)) = (self.awaited_download(), &mut self.document.prebuilt) else {
            return;
        };
        match (download, bytes) {
            (None, _) => {}
            (Some(Download::Pot(pot)), bytes) => {
                match bytes.ok().and_then(|bytes| prebuilt.outline.read_pot(pot, &bytes)) {
                    Some(whole) => {
                        prebuilt.pots.insert(pot, Arc::new(whole));
                        self.start_count();
                    }
                    None => self.fetch_ballots(),
                }
            }
            (Some(Download::Ballots), Ok(bytes)) => {
                self.start(Activity::Downloading, Request::new(&ReadPublished(bytes)).map(Answer::Ballots));
                self.download = Some((self.job_id, Download::Ballots));
            }
            (Some(Download::Ballots), Err(_)) => {
                self.show_error(message!("published-failed"));
                self.stop();
            }
        }
    }

    /// From now on the vote is like any other, and what is shown is this device's own count.
    pub(super) fn receive_ballots(&mut self, contents: FileContents) {
        let FileContents::Election { opened, digest } = contents else { return self.stop() };
        if digest != self.document.digest {
            self.document.prebuilt.iter_mut().for_each(|prebuilt| prebuilt.is_in_doubt = true);
            self.show_error(message!("published-differs"));
            self.is_stale = true;
            return self.stop();
        }
        self.document.vote = opened.vote.with_settings(self.document.vote.settings.clone());
        self.document.prebuilt = None;
        let asked = std::mem::take(&mut self.recount);
        self.count();
        self.recount = asked;
    }

    pub(super) fn compare_with_published(&mut self, fresh: &CountedVote) {
        if let Recount::Asked(outline) = &self.recount
            && self.has_ballots()
            && !self.scope.is_merged()
        {
            let pot = matches!(self.scope, Scope::Pot(_)).then(|| self.pot());
            self.recount = Recount::Done { scope: self.scope, agrees: outline.agrees_with(pot, fresh) };
        }
    }
}
