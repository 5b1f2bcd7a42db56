//! What an edit or a new setting did to the result.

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
    let winners = |counted: &Counted| {
        counted.explanation.story.rounds.iter().map(|round| round.project).collect::<Vec<_>>()
    };
    let others: std::collections::HashSet<_> =
        winners(other).into_iter().map(|at| &other.explanation.projects[at].id).collect();
    let alone = winners(one).into_iter().filter(|&at| !others.contains(&one.explanation.projects[at].id));
    alone.map(|at| one.labels[at].clone()).collect()
}
