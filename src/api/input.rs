//! From files and zips to one election, or to a vote with pots.

use super::{Error, Options};
use formats::vote::{self, OpenedVote};
use formats::{Notice, Opened, Refusal, Saved, archive};
use i18n::message;
use model::pots::{Join, Objection, Pot, Vote};

pub enum Input {
    Election(Box<Opened>),
    Vote(Box<OpenedVote>),
}

impl Input {
    /// A file is one election, and so is a zip of one file, unless it holds pots or the option `pots` is set.
    pub fn of_file(bytes: &[u8], options: &Options) -> Result<Self, Error> {
        if !archive::is_archive(bytes) {
            // It is named only if need be, since wording a name loads the catalogue.
            let election = Self::of_election(bytes, options)?;
            return election.map_or_else(|| Self::of_pots(&[(file_number(0), bytes)], options), Ok);
        }
        let mut notices = Vec::new();
        let files = vote::elections_in(bytes, &mut notices)?;
        let election = match &files[..] {
            [(name, bytes)] => {
                Self::of_election(bytes, options).map_err(|refusal| vote::of_file(name, refusal, 1))?
            }
            _ => None,
        };
        Ok(election.map_or_else(|| Self::of_pots(&files, options), Ok)?.with(notices))
    }

    fn with(mut self, notices: Vec<Notice>) -> Self {
        match &mut self {
            Self::Election(opened) => opened.notices.extend(notices),
            Self::Vote(opened) => opened.notices[0].extend(notices),
        }
        self
    }

    /// `None` if the file holds pots, or the option `pots` is set.
    fn of_election(bytes: &[u8], options: &Options) -> Result<Option<Self>, Refusal> {
        let opened = options.pots.is_none().then(|| formats::read(bytes, &options.hints)).transpose()?;
        Ok(opened.filter(|opened| opened.saved.pots.is_none()).map(|opened| Self::Election(Box::new(opened))))
    }

    /// Always a vote. A zip stands for the files in it.
    pub fn of_files(files: &[(impl AsRef<str>, impl AsRef<[u8]>)], options: &Options) -> Result<Self, Error> {
        let mut notices = Vec::new();
        let files = files.iter().map(|(name, bytes)| (name.as_ref(), bytes.as_ref()));
        Ok(Self::of_pots(&vote::unzipped(files, &mut notices)?, options)?.with(notices))
    }

    fn of_pots(files: &[(String, impl AsRef<[u8]>)], options: &Options) -> Result<Self, Error> {
        options.check_for(files.len())?;
        Ok(Self::Vote(Box::new(vote::read(files, &options.hints, &mut |_| {})?)))
    }
}

/// One election as a vote, which the measures need.
pub(super) fn lone_pot(Saved { draft, settings, .. }: Saved, join: Option<Join>) -> Result<Vote, Objection> {
    Vote::new(vec![Pot { name: file_number(0), draft, settings }], join)
}

/// What to call a file that has no name.
pub fn file_number(at: usize) -> String {
    message!("pots-file-number", place = (at + 1).to_string()).to_string()
}
