//! Works out the measures again, one person at a time.

use std::collections::{BTreeMap, BTreeSet};

use dashu_base::Abs;
use dashu_ratio::RBig;
use indexmap::IndexMap;

use super::{differs, merged};
use i18n::{Message, message};
use model::election::{Amount, ProjectIndex};
use model::transcript::{District, Measures, Record};
use model::vote::Vote;

/// Checks whatever measures the record states, for these winners, each written `N:ID`.
pub fn check_measures(vote: &Vote, record: &Record, winners: &[String]) -> Result<Option<Message>, Message> {
    if record.measures.is_none() && record.districts.is_none() {
        return Ok(None);
    }
    let (voters_with_nothing, districts) = measure(vote, winners);
    if let Some(stated) = record.measures {
        let gaps =
            districts.iter().map(|district| (&district.got.0 / &district.deserved.0 - RBig::ONE).abs());
        let mean = gaps.map(|gap| gap / RBig::from(districts.len())).reduce(|sum, gap| sum + gap);
        let found = Measures::new(Some(voters_with_nothing), mean);
        let written = |gap: Option<f64>| gap.map_or("null".to_owned(), |gap| gap.to_string());
        // It is left out for a vote that seems to lack a pot.
        let nothing = stated.voters_with_nothing.unwrap_or(voters_with_nothing);
        differs("measures.voters_with_nothing", nothing, voters_with_nothing)?;
        differs("measures.district_gap", written(stated.district_gap), written(found.district_gap))?;
    }
    if let Some(stated) = &record.districts {
        differs("districts.length", stated.len(), districts.len())?;
        for (at, (stated, found)) in stated.iter().zip(&districts).enumerate() {
            differs(&format!("districts.{at}.name"), &stated.name, &found.name)?;
            differs(&format!("districts.{at}.deserved"), &stated.deserved.0, &found.deserved.0)?;
            differs(&format!("districts.{at}.got"), &stated.got.0, &found.got.0)?;
        }
    }
    Ok(Some(message!("checked-measures")))
}

/// A district's weight, and its weight × points for each winner.
type Tally = (RBig, BTreeMap<ProjectIndex, RBig>);

fn measure(vote: &Vote, winners: &[String]) -> (u32, Vec<District>) {
    let projects = merged::projects(vote);
    let has_won: Vec<_> = projects.iter().map(|project| winners.contains(&project.id)).collect();
    let names: Vec<_> = vote.pots().iter().map(|pot| pot.key("district")).collect();
    let mut tallies: IndexMap<&str, Tally> =
        names.iter().filter(|name| !name.is_empty()).map(|&name| (name, Tally::default())).collect();
    let (mut all, mut with_nothing) = (Tally::default(), 0);
    for (person, points) in merged::points_by_person(vote) {
        let won: Vec<_> = points.into_iter().filter(|&(project, _)| has_won[project]).collect();
        with_nothing += u32::from(won.is_empty());
        let theirs: BTreeSet<_> =
            person.ballots().map(|(pot, _)| names[pot]).filter(|name| !name.is_empty()).collect();
        for name in &theirs {
            let weight = RBig::ONE / RBig::from(theirs.len());
            for (weights, support) in [&mut tallies[name], &mut all] {
                *weights += &weight;
                for (winner, points) in &won {
                    *support.entry(*winner).or_default() += &weight * points.exact();
                }
            }
        }
    }
    let districts = tallies.into_iter().map(|(name, (weight, support))| {
        let parts = support
            .iter()
            .map(|(winner, points)| projects[*winner].cost.charge().exact() * points / &all.1[winner]);
        District {
            name: name.to_owned(),
            deserved: Amount(merged::budget(vote).exact() * weight / &all.0),
            got: Amount(parts.fold(RBig::ZERO, |sum, part| sum + part)),
        }
    });
    (with_nothing, districts.collect())
}
