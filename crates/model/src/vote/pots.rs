//! The pots of a vote, with their names and their projects.

use std::fmt::Display;
use std::sync::Arc;

use indexmap::{IndexMap, IndexSet};
use serde::{Deserialize, Serialize};

use super::{PotIndex, Vote};
use crate::election::{Decimal, Draft, Project, ProjectIndex, Settings, comment_parts};
use crate::ordering::Ordered;
use i18n::{Message, excerpt, message};

const SIZES: [&str; 2] = ["large", "small"];
/// Of each half of a label, in characters.
const LONGEST_NAME: usize = 80;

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
    /// What to call a file that has no name. `at` counts from 0.
    pub fn unnamed(at: usize) -> String {
        message!("pots-file-number", place = (at + 1).to_string()).to_string()
    }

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

    /// `large` or `small`, where a place's money is divided by the size of projects. Pabulib may write "Place | large".
    pub fn size(&self) -> Option<&'static str> {
        let subunit = self.subunit()?;
        let last = if self.district().is_some() { subunit.rsplit('|').next()? } else { subunit };
        SIZES.into_iter().find(|size| size.eq_ignore_ascii_case(last.trim()))
    }

    /// Whether its subunit is only its district with a note, such as "Area 8, 750".
    pub fn is_named_after_its_district(&self) -> bool {
        let rest = self.district().and_then(|district| self.subunit()?.strip_prefix(district));
        rest.is_some_and(|rest| rest.starts_with(','))
    }

    /// Whether it is the whole city's main pot, or one of those into which that is divided by size.
    pub(super) fn covers_the_city(&self) -> bool {
        self.district().is_none() && (self.subunit().is_none() || self.size().is_some())
    }

    /// It as a vote of its own, under the rules that were saved with it.
    pub fn to_vote(&self) -> Vote {
        Vote::of_election(self.draft.clone(), self.settings.clone())
    }
}

impl PotIndex {
    /// `N:ID`, where N is the pot's place from 1.
    pub(super) fn qualify(self, id: impl Display) -> String {
        format!("{}:{id}", self.get() + 1)
    }
}

impl Vote {
    /// Its pots, to be put beside others. Each keeps the rules that applied to it, and a single election gets `name`.
    pub fn into_pots(self, name: &str) -> Vec<Pot> {
        let named = |(at, pot): (PotIndex, &Pot)| Pot {
            name: if self.is_divided { &pot.name } else { name }.to_owned(),
            draft: pot.draft.clone(),
            settings: self.settings_of(at),
        };
        PotIndex::enumerate(self.pots()).map(named).collect()
    }

    /// Says which pot a message is about, unless the vote is a single election.
    pub fn about(&self, pot: PotIndex, cause: Message) -> Message {
        if self.is_divided { message!("pots-in-file", file = &self.pots[pot].name, cause) } else { cause }
    }

    /// The id by which the whole vote knows a project: `N:ID` if it is divided.
    pub fn project_id(&self, pot: PotIndex, id: &str) -> String {
        if self.is_divided { pot.qualify(id) } else { id.to_owned() }
    }

    /// The pot of the project with this id in the whole vote, and its index in that pot.
    pub fn locate(&self, id: &str) -> Option<(PotIndex, ProjectIndex)> {
        let (place, own) = if self.is_divided { id.trim().split_once(':')? } else { ("1", id.trim()) };
        let pot = place.parse::<usize>().ok()?.checked_sub(1)?;
        let project = self.pots.get(pot)?.draft.projects.iter().position(|project| project.id == own)?;
        Some((PotIndex::new(pot), ProjectIndex::new(project)))
    }

    pub fn budget(&self) -> Decimal {
        self.pots.iter().filter_map(|pot| pot.draft.budget).sum()
    }

    /// In the order of their first files.
    pub fn districts(&self) -> IndexSet<&str> {
        self.pots.iter().filter_map(Pot::district).collect()
    }

    /// What the files give for a key, each value once.
    pub(crate) fn values_of(&self, key: &str) -> Vec<&str> {
        let values = self.pots.iter().map(|pot| pot.key(key)).filter(|value| !value.is_empty());
        IndexSet::<_>::from_iter(values).into_iter().collect()
    }

    /// A short name for each pot, and no two alike. `city_wide` names the one that is for everybody, and
    /// `of_size` those with a [`Pot::size`].
    pub fn labels(&self, city_wide: &str, of_size: fn(&str) -> String) -> Vec<String> {
        let has_one_for_all = self.pots.iter().filter(|pot| pot.is_city_wide()).count() == 1;
        let short = |name: &str| excerpt(name, LONGEST_NAME);
        let part = |pot: &Pot| pot.size().map(of_size).or(pot.subunit().map(short));
        let label = |pot: &Pot| match (pot.district().map(short), part(pot)) {
            (Some(_), Some(part)) if pot.is_named_after_its_district() => part,
            (Some(district), Some(part)) => format!("{district}: {part}"),
            (Some(place), None) | (None, Some(place)) => place,
            (None, None) if has_one_for_all => short(city_wide),
            (None, None) if pot.draft.title.trim().is_empty() => short(&pot.name),
            (None, None) => short(&pot.draft.title),
        };
        let labels = Vec::from_iter(self.pots.iter().map(label));
        let distinct =
            |(label, place): (&String, usize)| match labels.iter().filter(|&it| it == label).count() {
                1 => label.clone(),
                _ => format!("{label} ({place})"),
            };
        labels.iter().zip(1..).map(distinct).collect()
    }

    /// The pots' places for a list to choose from: city-wide ones first, and each district's together.
    pub fn in_reading_order(&self) -> Vec<PotIndex> {
        let districts = self.districts();
        PotIndex::all(self.pots.len()).ordered_by(|&at| {
            let pot = &self.pots[at];
            (pot.district().and_then(|name| districts.get_index_of(name)), pot.subunit().is_some())
        })
    }

    /// Each of the files' comments once. One that only some pots have names those.
    pub fn comments(&self) -> Vec<String> {
        let mut pots_with = IndexMap::<String, Vec<usize>>::new();
        for (at, pot) in self.pots.iter().enumerate() {
            comment_parts(pot.key("comment"))
                .into_iter()
                .for_each(|it| pots_with.entry(it).or_default().push(at));
        }
        // These go into a count, which must be the same in every language.
        let labels = self.labels(&self.place_and_year(), str::to_owned);
        let named = |(comment, pots): (String, Vec<usize>)| match pots.len() == self.pots.len() {
            true => comment,
            false => {
                let names = Vec::from_iter(pots.iter().map(|&at| labels[at].as_str()));
                format!("({}) {comment}", excerpt(&names.join(", "), 120))
            }
        };
        pots_with.into_iter().map(named).collect()
    }

    /// Every project, with its pot.
    pub fn projects(&self) -> impl Iterator<Item = (PotIndex, &Project)> {
        PotIndex::enumerate(self.pots())
            .flat_map(|(at, pot)| pot.draft.projects.iter().map(move |project| (at, project)))
    }

    /// Turns an index within one pot into one of the whole vote.
    pub fn index_in_vote(&self, pot: PotIndex, project: ProjectIndex) -> ProjectIndex {
        let earlier: usize = self.pots[..pot.get()].iter().map(|pot| pot.draft.projects.len()).sum();
        ProjectIndex::new(earlier + project.get())
    }
}
