//! The options, by their names on the command line.

use super::Error;
use formats::{Hints, Opened, files, settings};
use i18n::Message;
use model::election::{Fill, Keyword, Raise, Rule, Settings, Utility};
use model::vote::Pooling;

/// How to read a file and count it. What is not set follows the file and the defaults.
#[derive(Clone, Debug, Default)]
pub struct Options {
    pub(crate) hints: Hints,
    pub(crate) settings: Settings,
    pub(crate) pooling: Option<Pooling>,
    pub(crate) measures: bool,
}

impl Options {
    /// No options set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets one option, named and written as on the command line: `("raise", "none")`, `("compare", "true")`.
    ///
    /// # Errors
    /// If there is no such option, or it cannot have that value.
    pub fn with(mut self, name: &str, value: &str) -> Result<Self, Error> {
        self.set(name, value.trim()).map_err(|cause| settings::in_option(name, &cause))?;
        Ok(self)
    }

    fn set(&mut self, name: &str, value: &str) -> Result<(), Message> {
        match name {
            "pots" => self.pooling = Some(Keyword::from_keyword(value)?),
            "measures" => self.measures = settings::yes_or_no(value)?,
            _ if self.hints.set(name, value)? => {}
            _ => settings::set(&mut self.settings, name, value)?,
        }
        Ok(())
    }

    /// Gives the bytes of a table of projects, for a file that holds only ballots.
    pub fn with_projects(mut self, table: &[u8]) -> Self {
        self.hints.projects = Some(table.into());
        self
    }

    pub fn rule(mut self, rule: Rule) -> Self {
        self.settings.rule = Some(rule);
        self
    }

    pub fn utility(mut self, utility: Utility) -> Self {
        self.settings.utility = Some(utility);
        self
    }

    pub fn raise(mut self, raise: Raise) -> Self {
        self.settings.raise = Some(raise);
        self
    }

    pub fn fill(mut self, fill: Fill) -> Self {
        self.settings.fill = Some(fill);
        self
    }

    /// Reads a file or a zip. With the option `pots`, even a single election is a vote of pots.
    pub(crate) fn read_file(&self, bytes: &[u8]) -> Result<Opened, Error> {
        let opened = files::read_one(bytes, &self.hints)?;
        Ok(if self.pooling.is_some() { Opened { vote: opened.vote.divided(), ..opened } } else { opened })
    }

    /// Reads the pots of one vote. A zip stands for the files in it.
    pub(crate) fn read_pots(&self, pots: &[(impl AsRef<str>, impl AsRef<[u8]>)]) -> Result<Opened, Error> {
        let (pots, mut notices) =
            (pots.iter().map(|(name, bytes)| (name.as_ref(), bytes.as_ref())), Vec::new());
        let mut opened = files::read_pots(&files::unzipped(pots, &mut notices)?, &self.hints, &mut |_| {})?;
        opened.notices.extend(notices);
        Ok(opened)
    }
}
