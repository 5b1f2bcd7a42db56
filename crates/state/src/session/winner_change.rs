//! What an edit or a new setting did to the result.

use std::collections::HashSet;

use explain::narration::Counted;

/// The labels of the winners that came and went.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Change {
    pub came: Vec<String>,
    pub went: Vec<String>,
}

impl Change {
    pub fn between(before: &Counted, after: &Counted) -> Self {
        Self { came: only_in(after, before), went: only_in(before, after) }
    }
}

/// Projects are matched by id, because an edit may have moved them in the list.
fn only_in(one: &Counted, other: &Counted) -> Vec<String> {
    let [ours, theirs] = [one, other].map(|counted| &counted.explanation);
    let others: HashSet<_> = theirs.outcomes[0].winners.iter().map(|&at| &theirs.projects[at].id).collect();
    let alone = ours.outcomes[0].winners.iter().filter(|&&at| !others.contains(&ours.projects[at].id));
    alone.map(|&at| one.labels[at].clone()).collect()
}
