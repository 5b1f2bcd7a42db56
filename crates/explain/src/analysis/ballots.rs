//! Goes between a story's columns and the ballots and voters that they stand for.

use super::{ColumnSupport, Explanation, Story};
use i18n::excerpt;
use model::election::voter::NICKNAME;
use model::election::{BallotKind, Choices, Draft, ProjectIndex};
use model::ordering::Ordered;

/// A longer nickname would not fit in its account on the stage.
const LONGEST_NAME: usize = 14;

pub fn support_of(story: &Story, project: ProjectIndex, column: usize) -> Option<ColumnSupport> {
    story.support[project].iter().find(|support| support.column == column).copied()
}

/// The projects that a column's voters chose, the favourite first.
pub(crate) fn chosen_by(story: &Story, column: usize) -> Vec<ProjectIndex> {
    let level = |project| support_of(story, project, column).map(|support| (support.level, project));
    ProjectIndex::all(story.support.len())
        .filter_map(level)
        .ordered_by(|&it| it)
        .into_iter()
        .map(|(_, project)| project)
        .collect()
}

/// The column that holds the voters with this ballot. In a city, columns mix ballots and there is none.
pub fn column_of(count: &Explanation, story: &Story, choices: &Choices) -> Option<usize> {
    let level = |project: ProjectIndex| match (choices.value(project), count.kind) {
        (value, _) if value.is_zero() => None,
        (_, BallotKind::Ranked) => Some(choices.position(project) - 1),
        (value, _) => Some(count.points.iter().position(|&points| points == value).unwrap_or(usize::MAX)),
    };
    let has_ballot = |&column: &usize| {
        ProjectIndex::all(story.support.len())
            .all(|project| support_of(story, project, column).map(|support| support.level) == level(project))
    };
    (0..story.columns.len()).filter(|_| !story.is_mixed).find(has_ballot)
}

/// For each column, the nicknames that its voters chose to show. It is empty unless a class vote has some.
/// A ballot's number is never shown: the class may have seen whose it is.
pub fn voter_names(count: &Explanation, story: &Story, draft: &Draft) -> Vec<Vec<String>> {
    let (voter_list, mut names) = (&draft.voter_list, vec![Vec::new(); story.columns.len()]);
    let Some(nickname) = voter_list.column(NICKNAME).filter(|_| !story.is_mixed) else { return Vec::new() };
    let columns: Vec<_> = draft.rows.iter().map(|row| column_of(count, story, &row.choices)).collect();
    for (row, voter) in draft.voters_in_order() {
        let name = voter.map(|voter| voter_list.cell(voter, nickname)).filter(|name| !name.is_empty());
        if let Some((column, name)) = columns[row].zip(name) {
            names[column].push(excerpt(name, LONGEST_NAME));
        }
    }
    names.iter_mut().for_each(|names| *names = names.drain(..).ordered_by(String::clone));
    if names.iter().all(Vec::is_empty) { Vec::new() } else { names }
}
