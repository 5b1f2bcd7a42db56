//! The options, by their names on the command line.

use super::Error;
use formats::{Hints, settings};
use i18n::{Message, message};
use model::election::{Keyword, Settings};
use model::pots::Pots;

/// How to read a file and count it. What is not set follows the file and the defaults.
#[derive(Clone, Debug, Default)]
pub struct Options {
    pub(crate) hints: Hints,
    pub(crate) settings: Settings,
    pub(crate) pots: Option<Pots>,

    pub(super) measures: bool,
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
            "pots" => self.pots = Some(Keyword::from_keyword(value)?),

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

    /// Refuses an option that describes one file, since there is no telling which of several is meant.
    pub(crate) fn check_for(&self, files: usize) -> Result<(), Error> {
        let Hints { budget, seats, projects, .. } = &self.hints;
        let given =
            [("budget", budget.is_some()), ("seats", seats.is_some()), ("projects", projects.is_some())];
        match given.into_iter().find(|&(_, is_given)| is_given && files > 1) {
            Some((name, _)) => Err(settings::in_option(name, &message!("pots-option-for-one")).into()),
            None => Ok(()),
        }
    }
}
