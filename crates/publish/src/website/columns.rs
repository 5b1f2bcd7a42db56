//! What a vote says about people, which a town's site leaves out unless it is chosen.

use std::collections::BTreeSet;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use i18n::Message;
use model::vote::Vote;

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

/// Every column that may be personal.
pub fn personal(vote: &Vote) -> BTreeSet<Column> {
    let mut columns = BTreeSet::new();
    for draft in vote.pots().iter().map(|pot| &pot.draft) {
        columns
            .extend(draft.voter_list.headings.iter().map(|heading| Column::OfVoters(heading.to_lowercase())));
        let headings =
            draft.projects.iter().flat_map(|project| &project.columns).map(|it| it.0.to_lowercase());
        columns
            .extend(headings.filter(|heading| !PUBLIC.contains(&heading.as_str())).map(Column::OfProjects));
    }
    columns
}

/// The same vote, with only the chosen ones of its personal columns.
pub fn with_only(vote: &Vote, chosen: &BTreeSet<Column>) -> Result<Vote, Message> {
    vote.check()?;
    let mut vote =
        vote.with_voter_columns(|heading| chosen.contains(&Column::OfVoters(heading.to_lowercase())));
    for project in vote.pots_mut().iter_mut().flat_map(|pot| &mut Arc::make_mut(&mut pot.draft).projects) {
        project.columns.retain(|(heading, _)| {
            let heading = heading.to_lowercase();
            PUBLIC.contains(&heading.as_str()) || chosen.contains(&Column::OfProjects(heading))
        });
    }
    Ok(vote)
}
