//! What a set of winners gives the people and the districts.
//!
//! Source: the Pabustats tool of Faliszewski et al., IJCAI 2023.

use dashu_ratio::RBig;
use foldhash::{HashMap, HashMapExt};
use indexmap::IndexMap;
use serde::{Deserialize, Serialize};

use super::{PotIndex, Vote};
use crate::election::{Amount, Choices, Decimal, ProjectIndex};
use crate::transcript::{District, Measures};

/// Any set of winners, measured exactly.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Measured {
    pub voters_with_nothing: u32,
    /// Whether the vote seems to lack a pot. Some of those people then got something from it.
    pub is_incomplete: bool,
    /// In the order of their first files.
    pub districts: Vec<District>,
}

impl Measured {
    /// The mean of |got ÷ deserved − 1|. Every district has a voter, so each deserves something.
    pub fn district_gap(&self) -> Option<RBig> {
        let gap = |District { deserved, got, .. }: &District| {
            (&got.max(deserved).0 - &got.min(deserved).0) / &deserved.0
        };
        let sum = self.districts.iter().map(gap).reduce(|sum, gap| sum + gap)?;
        Some(sum / RBig::from(self.districts.len()))
    }

    pub fn rounded(&self) -> Measures {
        Measures::new(Some(self.voters_with_nothing).filter(|_| !self.is_incomplete), self.district_gap())
    }
}

/// The people who are in just the same districts, and so weigh the same.
#[derive(Default)]
struct Group {
    people: u32,
    /// For each winner that they support.
    points: HashMap<ProjectIndex, Decimal>,
}

impl Vote {
    /// For each project of the vote. A withdrawn one is no winner, whatever the list says.
    fn has_won(&self, winners: &[ProjectIndex]) -> Vec<bool> {
        let projects: Vec<_> = self.projects().map(|(_, project)| project).collect();
        let mut has_won = vec![false; projects.len()];
        winners.iter().for_each(|&winner| has_won[winner] = !projects[winner].is_withdrawn());
        has_won
    }

    /// The people who support no winner in any pot.
    pub fn voters_with_nothing(&self, winners: &[ProjectIndex]) -> u32 {
        let has_won = self.has_won(winners);
        let mut rest = &has_won[..];
        let by_pot =
            Vec::from_iter(self.pots().iter().filter_map(|pot| rest.split_off(..pot.draft.projects.len())));
        let gains = |(pot, ballot): (PotIndex, &Choices)| {
            ballot.entries().any(|(project, _)| by_pot[pot][project.get()])
        };
        self.people().filter(|person| !person.ballots().any(gains)).count() as u32
    }

    pub fn measure(&self, winners: &[ProjectIndex]) -> Measured {
        let projects: Vec<_> = self.projects().map(|(_, project)| project).collect();
        let (has_won, names) = (self.has_won(winners), self.districts());

        let mut groups = IndexMap::<Vec<usize>, Group>::new();
        for (person, points) in self.points() {
            let won = points.entries().filter(|&(project, _)| has_won[project]);
            let theirs: Vec<_> =
                person.districts().iter().filter_map(|name| names.get_index_of(name)).collect();
            if !theirs.is_empty() {
                let group = groups.entry(theirs).or_default();
                group.people += 1;
                won.for_each(|(winner, points)| *group.points.entry(winner).or_default() += points);
            }
        }

        // A person's weights add up to 1, so the sums over all districts need no fractions.
        let people: u32 = groups.values().map(|group| group.people).sum();
        let mut totals = vec![Decimal::ZERO; projects.len()];
        let mut weights = vec![RBig::ZERO; names.len()];
        let mut support = vec![HashMap::<ProjectIndex, RBig>::new(); names.len()];
        for (districts, group) in &groups {
            group.points.iter().for_each(|(&winner, &points)| totals[winner] += points);
            let each = RBig::ONE / RBig::from(districts.len());
            for &district in districts {
                weights[district] += &each * RBig::from(group.people);
                for (&winner, points) in &group.points {
                    *support[district].entry(winner).or_default() += &each * points.exact();
                }
            }
        }
        let part = |(&winner, points): (&ProjectIndex, &RBig)| {
            projects[winner].cost.charge().exact() * points / totals[winner].exact()
        };
        let districts = names.iter().enumerate().map(|(at, name)| District {
            name: (*name).to_owned(),
            deserved: Amount(self.budget().exact() * &weights[at] / RBig::from(people)),
            got: Amount(support[at].iter().map(part).fold(RBig::ZERO, |sum, part| sum + part)),
        });
        Measured {
            voters_with_nothing: self.voters_with_nothing(winners),
            is_incomplete: !self.missing().is_empty(),
            districts: districts.collect(),
        }
    }
}
