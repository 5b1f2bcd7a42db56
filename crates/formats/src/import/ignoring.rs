//! The answers that are no project: "undervote", a write-in, or what a person says to ignore.

use super::Import;
use super::cells::is_no_project;
use super::preview::shortened;
use crate::{Assumption, Refusal};
use i18n::{excerpt, message};
use model::election::ProjectIndex;

/// Of the words for no project, "Blanc" could be a name, and "undervote" or "n/a" could not.
pub fn could_be_name(word: &str) -> bool {
    word.starts_with(char::is_uppercase)
        && word.chars().all(char::is_alphabetic)
        && !word.to_lowercase().contains("vote")
}

impl Import<'_> {
    /// The project that a ballot names, unless that answer is none.
    pub(super) fn project_named(
        &mut self,
        label: &str,
        line: usize,
    ) -> Result<Option<ProjectIndex>, Refusal> {
        let is_name = self.hints.assumes(Assumption::WordsAreNames) && could_be_name(label);
        if !self.roster.knows(label) && is_no_project(label) && !is_name {
            self.ignored.entry(label.to_owned()).or_default().push(line);
            return Ok(None);
        }
        self.project_headed(label, line)
    }

    /// The project that a column is for, unless a person left it out.
    pub(super) fn project_headed(
        &mut self,
        label: &str,
        line: usize,
    ) -> Result<Option<ProjectIndex>, Refusal> {
        let is_unknown =
            || self.hints.ignores_unknown() && self.roster.is_listed && !self.roster.knows(label);
        if self.hints.ignores(label) || is_unknown() {
            self.ignored.entry(label.to_owned()).or_default().push(line);
            return Ok(None);
        }
        self.roster.find_or_add(label, line).map(Some)
    }

    /// Whether the votes for a project are dropped.
    pub(super) fn is_left_out(&self, project: ProjectIndex) -> bool {
        let entry = &self.roster.entries[project];
        entry.is_barred || self.hints.left_out.contains(&entry.project.id)
    }

    pub(super) fn report_ignored(&mut self) {
        let Some((_, lines)) = self.ignored.first() else { return };
        let words =
            shortened(&Vec::from_iter(self.ignored.keys().map(|word| format!("“{}”", excerpt(word, 40)))));
        let notice = message!(
            "notice-ignored",
            count = self.ignored.len(),
            words = words,
            line = lines[0].to_string()
        );
        self.notices.push(notice.into());
    }
}
