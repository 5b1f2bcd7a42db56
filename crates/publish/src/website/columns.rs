//! What a vote says about people, which a town's site leaves out unless it is chosen.

use std::collections::BTreeSet;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use formats::Saved;
use i18n::Message;
use model::election::Draft;
use model::pots::{PotList, Vote};

/// These describe a project, and the app shows them. Any other may name whoever proposed it.
const PUBLIC: [&str; 13] = [
    "beneficiaries",
    "category",
    "colour",
    "description",
    "district",
    "latitude",
    "longitude",
    "neighborhood",
    "score",
    "selected",
    "target",
    "url",
    "votes",
];

/// By its heading, in lower case.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Column {
    OfVoters(String),
    OfProjects(String),
}

fn drafts(saved: &Saved) -> Vec<&Draft> {
    saved.pots.as_ref().map_or(vec![&saved.draft], |list| list.pots.iter().map(|pot| &*pot.draft).collect())
}

/// Every column that may be personal.
pub fn personal(saved: &Saved) -> BTreeSet<Column> {
    let mut columns = BTreeSet::new();
    for draft in drafts(saved) {
        columns
            .extend(draft.voter_list.headings.iter().map(|heading| Column::OfVoters(heading.to_lowercase())));
        let headings =
            draft.projects.iter().flat_map(|project| &project.columns).map(|it| it.0.to_lowercase());
        columns
            .extend(headings.filter(|heading| !PUBLIC.contains(&heading.as_str())).map(Column::OfProjects));
    }
    columns
}

/// The same vote, with only the chosen ones of its personal columns. In a vote with pots whose ids are left out,
/// each person gets a new number, so that their ballots stay joined.
pub fn with_only(saved: &Saved, chosen: &BTreeSet<Column>) -> Result<Saved, Message> {
    let keeps = |heading: &str| chosen.contains(&Column::OfVoters(heading.to_lowercase()));
    let without_project_columns = |draft: &Draft| {
        let mut draft = draft.clone();
        for project in &mut draft.projects {
            project.columns.retain(|(heading, _)| {
                let heading = heading.to_lowercase();
                PUBLIC.contains(&heading.as_str()) || chosen.contains(&Column::OfProjects(heading))
            });
        }
        draft
    };
    let Some(list) = &saved.pots else {
        let voter_list = Arc::new(saved.draft.voter_list.with_only(keeps));
        let draft = Draft { voter_list, ..without_project_columns(&saved.draft) };
        return Ok(Saved { draft: Arc::new(draft), ..saved.clone() });
    };
    let keeps_ids = drafts(saved).iter().all(|draft| {
        draft.voter_list.column("voter_id").is_some_and(|column| keeps(&draft.voter_list.headings[column]))
    });
    let mut list = if keeps_ids { PotList::clone(list) } else { Vote::of(list)?.renumbered(keeps) };
    for pot in &mut list.pots {
        let mut draft = without_project_columns(&pot.draft);
        if keeps_ids {
            draft.voter_list = Arc::new(draft.voter_list.with_only(keeps));
        }
        pot.draft = Arc::new(draft);
    }
    Ok(Saved::of_pots(list, &saved.draft.title, saved.settings.clone()))
}
