//! How the outcomes of one election differ from each other.

use super::{Explanation, Source, Summary};
use model::election::ProjectIndex;
use model::ordering::Ordered;

/// The projects that win only after a change, and those that win only without it.
pub fn came_and_went(real: &[ProjectIndex], changed: &[ProjectIndex]) -> [Vec<ProjectIndex>; 2] {
    let only_in =
        |one: &[_], other: &[_]| one.iter().copied().filter(|winner| !other.contains(winner)).collect();
    [only_in(changed, real), only_in(real, changed)]
}

/// The first outcome that comes from one of these sources.
pub fn outcome_from<'a>(count: &'a Explanation, sources: &[Source]) -> Option<&'a Summary> {
    count.outcomes.iter().find(|outcome| sources.contains(&outcome.source))
}

/// The first counted outcome that has the same winners as the official result.
pub(crate) fn same_as_official(count: &Explanation) -> Option<&Summary> {
    let (official, others) =
        count.outcomes.split_last().filter(|(last, _)| last.source == Source::Official)?;
    others.iter().find(|other| {
        other.winners.iter().ordered_by(|it| **it) == official.winners.iter().ordered_by(|it| **it)
    })
}

/// Places in the list of outcomes. An official result that repeats another outcome is left out.
pub(crate) fn distinct(count: &Explanation) -> Vec<usize> {
    let is_new =
        |&at: &usize| count.outcomes[at].source != Source::Official || same_as_official(count).is_none();
    (0..count.outcomes.len()).filter(is_new).collect()
}

/// The places of the chosen rule's outcome and of greedy's, if the list of outcomes has both.
pub(crate) fn chosen_and_greedy(count: &Explanation) -> Option<(usize, usize)> {
    match count.outcomes.get(1)?.source {
        Source::Greedy => Some((0, 1)),
        Source::SetAside => Some((1, 0)),
        Source::Counted | Source::Adopted | Source::Official => None,
    }
}
