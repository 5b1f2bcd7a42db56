//! What was understood of a file, for a person to look over and correct.

use serde::{Deserialize, Serialize};

use super::Role;
use super::catalogue::Catalogue;
use crate::election::{BallotKind, Decimal, keywords};
use crate::formats::{Hints, Notice, Refusal};

keywords!(Layout {
    Grid = "grid",
    RowAVote = "row-a-vote",
    Lists = "lists",
    GoogleLists = "google-lists",
    GoogleGrid = "google-grid",
    Microsoft = "microsoft",
    Stanford = "stanford",
    Typed = "typed",
    PrefLib = "preflib",
    Projects = "projects",
});

/// It holds no name, e-mail address or time.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    pub layout: Option<Layout>,
    /// Where there is a choice.
    pub sheets: Vec<String>,
    pub sheet: String,
    /// The line of a table's header, or 0.
    pub header: usize,
    pub columns: Vec<PreviewColumn>,
    pub kind: Option<BallotKind>,
    pub voters: u64,
    /// Each word that voters answered with, and its points if they are known.
    pub answers: Vec<(String, Option<Decimal>)>,
    /// How many ballots seem to come from someone who had voted already.
    pub repeats: usize,
    pub projects: Vec<PreviewProject>,
    /// Each project's total, once the ballots are understood.
    pub totals: Vec<Decimal>,
    pub budget: Option<Decimal>,
    pub currency: String,
    pub notices: Vec<Notice>,
    pub refusal: Option<Refusal>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PreviewColumn {
    pub letter: String,
    pub heading: String,
    pub role: Role,
    /// One of its cells, if it holds votes.
    pub sample: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PreviewProject {
    pub id: String,
    pub title: String,
    pub cost: Option<Decimal>,
    /// The ballots name it, but the table of projects does not.
    pub is_unlisted: bool,
}

impl Preview {
    pub(super) fn list_projects(&mut self, catalogue: &Catalogue, hints: &Hints) {
        self.currency.clone_from(&catalogue.currency);
        self.projects = Vec::from_iter(catalogue.entries.iter().map(|entry| PreviewProject {
            id: entry.project.id.clone(),
            title: entry.project.title().to_owned(),
            cost: entry.typed_cost(hints).or_else(|| entry.cost.as_ref()?.reading.with(catalogue.mark)),
            is_unlisted: entry.unlisted_at.is_some(),
        }));
    }
}
