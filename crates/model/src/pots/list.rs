//! The pots of a vote as they are stored and edited, and what can be told without joining their voters.

use std::sync::Arc;

use indexmap::{IndexMap, IndexSet};
use serde::{Deserialize, Serialize};

use super::Join;
use crate::election::{Decimal, Draft, Project, ProjectIndex, Settings, comment_parts, flat};
use i18n::{Message, excerpt, message};

/// One file of a vote.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Pot {
    /// What messages call it, such as its file's name.
    pub name: String,
    pub draft: Arc<Draft>,
    /// The rules that were saved with it.
    pub settings: Settings,
}

impl Pot {
    /// Empty if the file has no such key.
    pub fn key(&self, key: &str) -> &str {
        self.draft.meta(key).unwrap_or_default().trim()
    }

    /// `None` for a city-wide pot.
    pub fn district(&self) -> Option<&str> {
        Some(self.key("district")).filter(|name| !name.is_empty())
    }

    /// The neighbourhood or theme that it is for. `None` for the main pot of a city or a district.
    pub fn subunit(&self) -> Option<&str> {
        Some(self.key("subunit")).filter(|name| !["", self.key("district")].contains(name))
    }

    pub fn is_city_wide(&self) -> bool {
        self.district().is_none() && self.subunit().is_none()
    }

    /// Says that a message is about this pot.
    pub fn about(&self, cause: Message) -> Message {
        message!("pots-in-file", file = &self.name, cause = cause)
    }
}

/// A project's id in the whole vote, `N:ID`. `pot` counts from 0, and N from 1.
pub fn project_id(pot: usize, id: &str) -> String {
    format!("{}:{id}", pot + 1)
}

/// At least one pot. A [`ProjectIndex`] here runs through all their projects, pot by pot.
///
/// After an edit they may no longer make a [`Vote`](super::Vote).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PotList {
    pub pots: Vec<Pot>,
    pub join: Join,
}

impl PotList {
    /// See [`flat::size_hint`].
    pub fn size_hint(&self) -> usize {
        self.pots.iter().map(|pot| flat::size_hint(&pot.draft)).sum()
    }

    pub fn pots(&self) -> &[Pot] {
        &self.pots
    }

    pub fn budget(&self) -> Decimal {
        self.pots.iter().filter_map(|pot| pot.draft.budget).sum()
    }

    /// In the order of their first files.
    pub fn districts(&self) -> IndexSet<&str> {
        self.pots.iter().filter_map(Pot::district).collect()
    }

    /// What the files give for a key, each value once.
    pub fn values_of(&self, key: &str) -> Vec<&str> {
        let values = self.pots.iter().map(|pot| pot.key(key)).filter(|value| !value.is_empty());
        IndexSet::<_>::from_iter(values).into_iter().collect()
    }

    /// A short name for each pot, and no two alike. `city_wide` names the one that is for everybody.
    pub fn labels(&self, city_wide: &str) -> Vec<String> {
        let has_one_for_all = self.pots.iter().filter(|pot| pot.is_city_wide()).count() == 1;
        let label = |pot: &Pot| match (pot.district(), pot.subunit()) {
            (Some(district), Some(subunit)) => format!("{district}: {subunit}"),
            (Some(place), None) | (None, Some(place)) => place.to_owned(),
            (None, None) if has_one_for_all => city_wide.to_owned(),
            (None, None) if pot.draft.title.trim().is_empty() => pot.name.clone(),
            (None, None) => pot.draft.title.clone(),
        };
        let labels = Vec::from_iter(self.pots.iter().map(|pot| excerpt(&label(pot), 80)));
        let distinct =
            |(label, place): (&String, usize)| match labels.iter().filter(|&it| it == label).count() {
                1 => label.clone(),
                _ => format!("{label} ({place})"),
            };
        labels.iter().zip(1..).map(distinct).collect()
    }

    /// The pots' places for a list to choose from: city-wide ones first, and each district's together.
    pub fn in_reading_order(&self) -> Vec<usize> {
        let (districts, mut order) = (self.districts(), Vec::from_iter(0..self.pots.len()));
        order.sort_by_key(|&at| {
            let pot = &self.pots[at];
            (pot.district().and_then(|name| districts.get_index_of(name)), pot.subunit().is_some())
        });
        order
    }

    /// Each of the files' comments once. One that only some pots have names those.
    pub fn comments(&self) -> Vec<String> {
        let mut pots_with = IndexMap::<String, Vec<usize>>::new();
        for (at, pot) in self.pots.iter().enumerate() {
            comment_parts(pot.key("comment"))
                .into_iter()
                .for_each(|it| pots_with.entry(it).or_default().push(at));
        }
        let labels = self.labels(&self.title());
        let named = |(comment, pots): (String, Vec<usize>)| match pots.len() == self.pots.len() {
            true => comment,
            false => {
                let names = Vec::from_iter(pots.iter().map(|&at| labels[at].as_str()));
                format!("({}) {comment}", excerpt(&names.join(", "), 120))
            }
        };
        pots_with.into_iter().map(named).collect()
    }

    /// Every project, with the place of its pot.
    pub fn projects(&self) -> impl Iterator<Item = (usize, &Project)> {
        let pots = self.pots.iter().enumerate();
        pots.flat_map(|(at, pot)| pot.draft.projects.iter().map(move |project| (at, project)))
    }

    /// The projects with these ids, each written `N:ID`, in listed order.
    pub fn indexes_of(&self, ids: &[String]) -> Vec<ProjectIndex> {
        let ids: foldhash::HashSet<_> = ids.iter().collect();
        self.indexes_where(|pot, project| ids.contains(&project_id(pot, &project.id)))
    }

    /// The pot of the project `N:ID`, and its id there.
    pub fn locate<'a>(&self, id: &'a str) -> Option<(usize, &'a str)> {
        let (place, own) = id.trim().split_once(':')?;
        let pot = place.parse::<usize>().ok()?.checked_sub(1)?;
        self.pots.get(pot)?.draft.projects.iter().any(|project| project.id == own).then_some((pot, own))
    }

    /// Turns an index within one pot into one of the whole vote.
    pub fn index_in_vote(&self, pot: usize, project: ProjectIndex) -> ProjectIndex {
        let earlier: usize = self.pots[..pot].iter().map(|pot| pot.draft.projects.len()).sum();
        ProjectIndex::new(earlier + project.get())
    }

    pub(super) fn indexes_where(&self, holds: impl Fn(usize, &Project) -> bool) -> Vec<ProjectIndex> {
        let projects = ProjectIndex::enumerate(self.projects());
        projects.filter(|&(_, (pot, project))| holds(pot, project)).map(|(index, _)| index).collect()
    }
}
