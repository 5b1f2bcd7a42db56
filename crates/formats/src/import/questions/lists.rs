//! The questions whose cells name projects.

use std::collections::BTreeSet;

use super::{FormQuestion, Sample, Shape, Standing};
use crate::import::cells::{CellKind, cell_kind};
use crate::import::columns::SheetColumn;
use crate::import::headings::{invites_a_vote, is_only_about_voter, is_question};
use crate::import::labels::labels;
use crate::import::ordinals::{Numbered, points};
use crate::import::words::Word;
use model::election::ProjectIndex;

pub(super) fn find(sample: Sample, open: &[usize]) -> Vec<FormQuestion> {
    let has_header = sample.columns.iter().any(|column| !column.heading.is_empty());
    let mut groups: Vec<(Vec<usize>, Shape)> = Vec::new();
    for &at in open {
        let column = &sample.columns[at];
        // A list that was not quoted runs on into columns that have no heading.
        let runs_on = |group: &[usize]| {
            column.heading.is_empty()
                && group.last() == Some(&(at.max(1) - 1))
                && (has_header || !column.has_marks)
        };
        if let Some((group, _)) =
            groups.last_mut().filter(|(group, _)| runs_on(group) && !column.cells.is_empty())
        {
            group.push(at);
        } else if let Some((group, shape)) =
            groups.iter_mut().rev().find(|(group, _)| is_further_place(sample, group, at))
        {
            group.push(at);
            *shape = Shape::Places;
        } else if groups.iter().any(|(group, _)| !column.is_told && says_the_same(sample, group[0], at)) {
            continue;
        } else if column.is_told || could_be_list(sample, column) {
            groups.push((vec![at], Shape::List));
        }
    }
    Vec::from_iter(groups.into_iter().map(|(columns, shape)| question(sample, columns, shape)))
}

fn could_be_list(sample: Sample, column: &SheetColumn) -> bool {
    let is_named =
        column.word.is_some() || Word::Voting.is_in(&column.heading) || Numbered::of(&column.label).is_some();
    !column.cells.is_empty()
        && (!column.has_marks
            || is_named
            || (column.heading.is_empty() && column.names_listed_projects(sample.import)))
}

/// Such as a project's id in one column and its name in another.
fn says_the_same(sample: Sample, one: usize, other: usize) -> bool {
    let find = |text| sample.import.roster.find(text);
    sample
        .rows
        .iter()
        .all(|row| find(row.cell(one)).is_some() && find(row.cell(one)) == find(row.cell(other)))
}

/// Whether the column goes on a series such as "Rank 1, Rank 2" or "Favourite, Runner-up".
fn is_further_place(sample: Sample, group: &[usize], at: usize) -> bool {
    let (first, column) = (&sample.columns[group[0]], &sample.columns[at]);
    let numbered = |at: usize| Numbered::of(&sample.columns[at].label);
    let is_taken = |number| group.iter().any(|&at| numbered(at).is_some_and(|it| it.number == number));
    let names_the_same = || {
        [first, column].iter().all(|column| column.has_single_labels(sample.import))
            && group.iter().any(|&other| column.shares_labels_with(&sample.columns[other]))
    };
    match (numbered(group[0]), numbered(at)) {
        _ if first.stem != column.stem || first.heading.is_empty() || column.heading.is_empty() => false,
        (Some(_), Some(own)) if is_taken(own.number) => false,
        (Some(one), Some(own)) if one.series() == own.series() => {
            let is_headed_so =
                one.is_rank() || points(&first.label).is_some() || Word::Voting.is_in(&first.heading);
            is_headed_so || column.could_hold_marks() || names_the_same()
        }
        (one, own) => {
            let are_questions =
                one.zip(own).is_none() && (is_question(&first.label) || is_question(&column.label));
            group.last() == Some(&(at - 1))
                && !are_questions
                && names_the_same()
                && first.cells != column.cells
        }
    }
}

fn listed_projects(sample: Sample, column: &SheetColumn) -> BTreeSet<ProjectIndex> {
    let roster = &sample.import.roster;
    let named = column.cells.iter().flat_map(|cell| labels(cell, roster, |_| true).0);
    named.filter_map(|label| roster.find(label.text)).collect()
}

pub(super) fn question(sample: Sample, columns: Vec<usize>, shape: Shape) -> FormQuestion {
    let first = &sample.columns[columns[0]];
    let (heading, invites) =
        (first.heading.as_str(), Word::Voting.is_in(&first.heading) || first.is_headed_as_list());
    let is_single = columns.len() == 1 && first.has_single_labels(sample.import);
    let has_digits = |cell: &str| cell.contains(|c: char| c.is_ascii_digit());
    let is_about_voter = is_only_about_voter(heading)
        || (is_single && !invites && (Word::AboutVoter.is_in(heading) || first.is_mostly(has_digits)));
    let is_yes_or_no = first.is_mostly(|cell| matches!(cell_kind(cell), CellKind::Tick | CellKind::Blank));
    let standing = match (first.has_recurring_labels(), invites) {
        _ if first.names_listed_projects(sample.import) && !(first.has_marks && is_about_voter) => {
            Standing::Listed
        }
        _ if shape == Shape::Places => Standing::Possible,
        _ if is_about_voter || is_yes_or_no || first.has_marks => Standing::Unlikely,
        (true, true) if first.labels.len() > 1 => Standing::Possible,
        _ if Word::Formality.is_in(heading) || (is_single && first.labels.len() == 1 && !invites) => {
            Standing::Unlikely
        }
        (false, false) => Standing::Unlikely,
        (true, false) if !is_single || invites_a_vote(heading) => Standing::Possible,
        _ => Standing::Doubtful,
    };
    let projects = columns.iter().flat_map(|&at| listed_projects(sample, &sample.columns[at])).collect();
    let title = if shape == Shape::Places { first.stem.as_deref().unwrap_or_default() } else { heading };
    FormQuestion { title: title.to_owned(), columns, shape, standing, projects }
}

/// Cells such as `2` or `5,6` look like a grid's points. They are lists if they match the table of projects. Single
/// numbers must also name projects that no other question has.
pub(super) fn add_lists_of_numbers(sample: Sample, questions: &mut Vec<FormQuestion>) {
    let (roster, is_listed) =
        (&sample.import.roster, |question: &FormQuestion| question.standing == Standing::Listed);
    if questions.iter().any(|question| is_listed(question) && question.shape == Shape::Grid) {
        return;
    }
    let grids = questions.iter().filter(|question| question.shape == Shape::Grid);
    let mut found =
        Vec::from_iter(grids.flat_map(|question| question.columns.iter().copied()).filter(|&at| {
            let column = &sample.columns[at];
            let is_known = |cell: &&str| labels(cell, roster, |_| true).0.iter().all(|label| label.is_known);
            column.stem.is_none()
                && !column.is_told
                && !column.cells.is_empty()
                && !is_only_about_voter(&column.heading)
                && 10 * column.cells.iter().filter(|cell| is_known(cell)).count() >= 9 * column.cells.len()
        }));
    found.sort_by_key(|&at| sample.columns[at].has_single_labels(sample.import));
    for at in found {
        let own = FormQuestion { standing: Standing::Listed, ..question(sample, vec![at], Shape::List) };
        if !sample.columns[at].has_single_labels(sample.import)
            || questions
                .iter()
                .filter(|other| is_listed(other))
                .all(|other| other.projects.is_disjoint(&own.projects))
        {
            questions.iter_mut().for_each(|grid| grid.columns.retain(|&column| column != at));
            questions.push(own);
        }
    }
    questions.retain(|question| !question.columns.is_empty());
}
