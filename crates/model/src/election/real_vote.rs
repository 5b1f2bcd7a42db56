//! Whether a draft is of a vote that really took place, and whether it still is as its file gave it.
//!
//! Both are kept in the draft's META, so they last through storage, files and links.

use std::sync::Arc;

use super::{Draft, Official, OfficialMethod, Project};

/// The key that marks a changed copy.
const CHANGED: &str = "changed_copy";
/// The key that marks an election made of several pots, and says how many.
const MERGED: &str = "merged_pots";
/// The keys that Pabulib does not know.
pub const OWN_KEYS: [&str; 2] = [CHANGED, MERGED];
/// A `.pb` file must name a rule, so this tells an own election's `unknown` from a real vote's.
/// It goes into the comment, since Pabulib's checker knows no key for it. Saved files hold it: never reword it.
const OWN_COMMENT: &str = "No official count decided this election.";

impl Draft {
    pub fn has_official_result(&self) -> bool {
        self.projects.iter().any(|project| project.official.is_some())
    }

    /// Decidim writes 0 for every project until the result is set, so a result in which nothing won is none.
    pub fn drop_empty_result(&mut self) {
        let has_winner = |project: &Project| project.official.is_some_and(Official::is_funded_in_any_way);
        if self.has_official_result() && !self.projects.iter().any(has_winner) {
            for project in &mut self.projects {
                project.official = None;
                project.set_column("selected", "");
            }
        }
    }

    /// Whether it is a real vote, or a copy of one.
    pub fn is_real(&self) -> bool {
        let is_own = || self.meta("comment").is_some_and(|comment| comment.contains(OWN_COMMENT));
        let names_rule =
            self.official_rule().is_some_and(|rule| rule.method != OfficialMethod::Unknown || !is_own());
        names_rule || self.has_official_result() || self.is_changed_copy()
    }

    /// Whether its voters could recognise the projects. In someone's own election, even bare ids mean something.
    pub fn has_names(&self) -> bool {
        !self.is_real()
            || self
                .projects
                .iter()
                .any(|project| project.title().contains(char::is_alphabetic) && !project.name.is_empty())
    }

    /// Whether it is a real vote whose budget, projects or ballots are no longer those of its file.
    pub fn is_changed_copy(&self) -> bool {
        self.meta(CHANGED).is_some()
    }

    /// Whether it is several pots as one election. No organiser counted it that way.
    pub fn is_merged(&self) -> bool {
        self.meta(MERGED).is_some()
    }

    pub(crate) fn mark_as_merged(&mut self, pots: usize) {
        self.set_meta(MERGED, &pots.to_string());
    }

    /// Makes every count of a real vote a simulation, with no official result beside it.
    pub fn mark_as_changed(&mut self) {
        if self.is_real() {
            self.set_meta(CHANGED, "yes");
        }
    }

    /// Marks an edited draft if it differs from a real `original` in anything that a count reads.
    /// An edit that is typed back takes the mark away again.
    pub fn mark_changes_from(&mut self, original: &Self) {
        if original.is_real() && !original.is_changed_copy() {
            self.set_meta(CHANGED, if self.counts_like(original) { "" } else { "yes" });
        }
    }

    /// The comment to write beside `rule;unknown`, so that an own election is read back as one.
    pub fn comment_to_write(&self) -> String {
        match self.meta("comment").unwrap_or_default() {
            comment if self.is_real() || comment.contains(OWN_COMMENT) => comment.to_owned(),
            "" => format!("#1: {OWN_COMMENT}"),
            comment => format!("{comment} {OWN_COMMENT}"),
        }
    }

    fn counts_like(&self, other: &Self) -> bool {
        let [ours, theirs] =
            [self, other].map(|draft| draft.projects.iter().map(|project| (&project.id, project.cost)));
        (self.budget, self.kind) == (other.budget, other.kind)
            && ours.eq(theirs)
            && (Arc::ptr_eq(&self.rows, &other.rows) || self.rows == other.rows)
    }
}

/// Splits a file's comment, whose parts Pabulib numbers "#1:", "#2:" and so on.
pub fn comment_parts(comment: &str) -> Vec<String> {
    let (mut rest, mut parts) = (comment, Vec::new());
    while let Some((part, later)) = rest.split_once(&format!("#{}:", parts.len() + 1)) {
        parts.push(part.trim().to_owned());
        rest = later;
    }
    parts.push(rest.trim().to_owned());
    parts.retain(|part| !part.is_empty());
    parts
}
