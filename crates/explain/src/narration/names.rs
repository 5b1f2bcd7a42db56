//! What projects are called, alone and in lists.

use std::collections::HashMap;

use super::Units;
use i18n::{excerpt, say};
use model::election::{Project, ProjectIndex};
use model::vote::Vote;

/// In characters. A longer label is quoted in a sentence, and needs more room on the stage.
const LONGEST_SHORT_LABEL: usize = 16;
/// In characters. A label this short, such as "D", is a code and not a name.
const LONGEST_CODE: usize = 2;

/// What to call each project: its name, with its id where the name is missing or shared with another.
pub fn labels(projects: &[Project]) -> Vec<String> {
    let mut uses: HashMap<&str, usize> = HashMap::new();
    projects.iter().for_each(|project| *uses.entry(&project.name).or_default() += 1);
    let label = |project: &Project| match project.name.as_str() {
        "" => project.id.clone(),
        name if uses[name] > 1 => format!("{}: {name}", project.id),
        name => name.to_owned(),
    };
    projects.iter().map(label).collect()
}

/// An election's [`labels`], in the forms that headings and sentences need.
#[derive(Clone, Copy)]
pub struct ProjectNames<'a> {
    labels: &'a [String],
    units: &'a Units,
}

impl<'a> ProjectNames<'a> {
    pub(crate) fn new(labels: &'a [String], units: &'a Units) -> Self {
        Self { labels, units }
    }

    pub(crate) fn label(self, project: ProjectIndex) -> &'a str {
        &self.labels[project]
    }

    pub(crate) fn is_code(self, project: ProjectIndex) -> bool {
        self.label(project).chars().count() <= LONGEST_CODE
    }

    /// Whether [`Self::short`] gives no more than a letter or two.
    pub(crate) fn is_letters(self, project: ProjectIndex) -> bool {
        self.is_code(project) && !is_number(self.label(project))
    }

    /// The D of "Pool (D)", which stands for the name where there is no room for it.
    pub(crate) fn letter(self, project: ProjectIndex) -> Option<&'a str> {
        let (_, letter) = self.label(project).strip_suffix(')')?.rsplit_once(" (")?;
        let is_its_own = || self.labels.iter().filter(|it| it.ends_with(&format!("({letter})"))).count() == 1;
        Some(letter).filter(|it| it.len() == 1 && !is_number(it) && is_its_own())
    }

    pub fn has_long(self) -> bool {
        self.labels.iter().any(|label| is_long(label))
    }

    /// Whether the names that [`Self::list`] would show are short enough to sit within a sentence.
    pub(crate) fn are_short(self, projects: &[ProjectIndex]) -> bool {
        projects.iter().take(3).all(|&project| !is_long(self.label(project)))
    }

    /// The name as it stands alone. A bare "D" or "24" becomes "Project D" or "Project 24".
    pub fn full(self, project: ProjectIndex) -> String {
        match self.label(project) {
            label if self.is_code(project) || is_number(label) => {
                say!("bare-name", label, of = self.units.of())
            }
            label => label.to_owned(),
        }
    }

    /// The name within a sentence.
    pub fn short(self, project: ProjectIndex) -> String {
        match self.label(project) {
            label if is_number(label) => self.full(project),
            label if !self.is_code(project) && self.has_long() => say!("quoted", text = excerpt(label, 34)),
            label => label.to_owned(),
        }
    }

    /// "B and E", or "B, E and 4 more".
    pub fn list(self, projects: &[ProjectIndex]) -> String {
        let names: Vec<_> = projects.iter().take(5).map(|&project| self.short(project)).collect();
        let are_codes = names.iter().all(|name| name.chars().count() <= LONGEST_CODE);
        list(&names, projects.len(), if are_codes { 5 } else { 3 })
    }
}

fn is_long(label: &str) -> bool {
    label.chars().count() > LONGEST_SHORT_LABEL
}

fn is_number(label: &str) -> bool {
    label.bytes().all(|byte| byte.is_ascii_digit())
}

/// Joins the first names of `count` things: "A, B and C", or "A, B and 4 more" if there are over `most`.
pub fn list(names: &[String], count: usize, most: usize) -> String {
    let shown = if count > most { most - 1 } else { count.saturating_sub(1) };
    match (names[..shown].join(", "), &names[shown..]) {
        (first, _) if count > most => say!("list-and-more", first, more = count - shown),
        (_, [only]) if shown == 0 => only.clone(),
        (first, [last]) => say!("list-and", first, last),
        _ => String::new(),
    }
}

/// A project's category in the reader's language, if it is one of Pabulib's own.
pub fn category(name: &str) -> String {
    say!("category", key = name.replace([' ', '/'], "-"), name = excerpt(name, 50))
}

pub fn pot_labels(vote: &Vote) -> Vec<String> {
    vote.labels(&say!("pot-city-wide"), |size| say!("pot-size", size))
}
