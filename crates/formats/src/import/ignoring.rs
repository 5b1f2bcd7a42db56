//! The answers that are no project: "undervote", a write-in, or what a person says to ignore.

use super::cells::is_no_project;
use super::prelude::*;
use super::preview::{quote, shortened};

type Found = Result<Option<ProjectIndex>, Refusal>;

/// Of the words for no project, "Blanc" could be a name, and "undervote" or "n/a" could not.
pub fn could_be_name(word: &str) -> bool {
    word.starts_with(char::is_uppercase)
        && word.chars().all(char::is_alphabetic)
        && !word.to_lowercase().contains("vote")
}

impl Import<'_> {
    /// The project that a ballot names, unless that answer is none.
    pub(super) fn project_named(&mut self, label: &str, line: usize) -> Found {
        let is_name = self.hints.assumes(Assumption::WordsAreNames) && could_be_name(label);
        if !self.roster.knows(label) && is_no_project(label) && !is_name {
            return self.ignore(label, line);
        }
        self.project_headed(label, line)
    }

    /// The project that a column is for, unless a person left it out.
    pub(super) fn project_headed(&mut self, label: &str, line: usize) -> Found {
        let is_unknown = self.hints.ignores_unknown() && self.roster.is_listed && !self.roster.knows(label);
        if self.hints.ignores(label) || is_unknown {
            return self.ignore(label, line);
        }
        self.roster.find_or_add(label, line).map(Some)
    }

    fn ignore(&mut self, label: &str, line: usize) -> Found {
        self.ignored.entry(label.to_owned()).or_default().push(line);
        Ok(None)
    }

    /// Whether the votes for a project are dropped.
    pub(super) fn is_left_out(&self, project: ProjectIndex) -> bool {
        self.roster.entries[project].is_left_out(self.hints)
    }

    pub(super) fn report_ignored(&mut self) {
        let Some(line) = self.ignored.first().map(|(_, lines)| lines[0].to_string()) else { return };
        let words = shortened(self.ignored.keys().map(|word| quote(word)));
        self.note(message!("notice-ignored", count = self.ignored.len(), words, line));
    }
}
