//! The questions whose cells name projects.

use super::{FormQuestion, Sample, Shape, Standing};
use crate::import::headings::{invites_a_vote, is_only_about_voter, is_question};
use crate::import::ordinals::{Numbered, points};
use crate::import::prelude::*;

pub(super) fn find(sample: Sample, open: &[usize]) -> Vec<FormQuestion> {
    let has_header = sample.columns.iter().any(|column| !column.heading.is_empty());
    let mut groups: Vec<(Vec<usize>, Shape)> = Vec::new();
    for &at in open {
        let column = &sample.columns[at];
        // A list that was not quoted runs on into columns that have no heading.
        let runs_on =
            column.heading.is_empty() && !column.cells.is_empty() && (has_header || !column.has_marks);
        let last = groups.last_mut().map(|(group, _)| group);
        if let Some(group) = last.filter(|group| runs_on && group.ends_with(&[at - 1])) {
            group.push(at);
        } else if let Some(series) = groups.iter_mut().rfind(|(it, _)| is_further_place(sample, it, at)) {
            series.0.push(at);
            series.1 = Shape::Places;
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
    let has_ids = || column.heading.is_empty() && column.names_listed_projects(sample.roster);
    !column.cells.is_empty() && (!column.has_marks || is_named || has_ids())
}

/// Such as a project's id in one column and its name in another.
fn says_the_same(sample: Sample, one: usize, other: usize) -> bool {
    let named = |row: &SheetRow| [one, other].map(|at| sample.roster.find(row.cell(at)));
    sample.rows.iter().map(named).all(|[one, other]| one.is_some() && one == other)
}

/// Whether the column goes on a series such as "Rank 1, Rank 2" or "Favourite, Runner-up".
fn is_further_place(sample: Sample, group: &[usize], at: usize) -> bool {
    let (first, column) = (&sample.columns[group[0]], &sample.columns[at]);
    let numbered = |at: usize| Numbered::of(&sample.columns[at].label);
    let is_taken = |number| group.iter().any(|&at| numbered(at).is_some_and(|it| it.number == number));
    let names_the_same = || {
        [first, column].iter().all(|column| column.has_single_labels(sample.roster))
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
            group.ends_with(&[at - 1]) && !are_questions && names_the_same() && first.cells != column.cells
        }
    }
}

pub(super) fn question(sample: Sample, columns: Vec<usize>, shape: Shape) -> FormQuestion {
    let first = &sample.columns[columns[0]];
    let (heading, invites) =
        (first.heading.as_str(), Word::Voting.is_in(&first.heading) || first.is_headed_as_list());
    let is_single = columns.len() == 1 && first.has_single_labels(sample.roster);
    let has_digits = |cell: &str| cell.contains(|c: char| c.is_ascii_digit());
    let is_about_voter = is_only_about_voter(heading)
        || (is_single && !invites && (Word::AboutVoter.is_in(heading) || first.is_mostly(has_digits)));
    let is_yes_or_no = first.is_mostly(|cell| matches!(cell_kind(cell), CellKind::Tick | CellKind::Blank));
    let is_constant = is_single && first.labels.len() == 1 && !invites;
    let is_listed = first.names_listed_projects(sample.roster) && !(first.has_marks && is_about_voter);
    let standing = match (first.has_recurring_labels(), invites) {
        _ if is_listed => Standing::Listed,
        _ if shape == Shape::Places => Standing::Possible,
        _ if is_about_voter || is_yes_or_no || first.has_marks => Standing::Unlikely,
        (true, true) if first.labels.len() > 1 => Standing::Possible,
        _ if Word::Formality.is_in(heading) || is_constant => Standing::Unlikely,
        (false, false) => Standing::Unlikely,
        (true, false) if !is_single || invites_a_vote(heading) => Standing::Possible,
        _ => Standing::Doubtful,
    };
    let named =
        columns.iter().flat_map(|&at| &sample.columns[at].cells).flat_map(|it| labels(it, sample.roster));
    let projects = named.filter_map(|label| sample.roster.find(label.text)).collect();
    let title = if shape == Shape::Places { first.stem.as_deref().unwrap_or_default() } else { heading };
    FormQuestion { title: title.to_owned(), columns, shape, standing, projects }
}

/// Cells such as `2` or `5,6` look like a grid's points. They are lists if they match the table of projects. Single
/// numbers must also name projects that no other question has.
pub(super) fn add_lists_of_numbers(sample: Sample, questions: &mut Vec<FormQuestion>) {
    let is_listed = |question: &FormQuestion| question.standing == Standing::Listed;
    let grids = questions.iter().filter(|question| question.shape == Shape::Grid);
    if grids.clone().any(is_listed) {
        return;
    }
    let mut found = Vec::from_iter(grids.flat_map(|question| question.columns.iter().copied()));
    found.retain(|&at| {
        let column = &sample.columns[at];
        let is_known = |cell: &&str| labels(cell, sample.roster).iter().all(|label| label.is_known);
        column.stem.is_none()
            && !column.is_told
            && !column.cells.is_empty()
            && !is_only_about_voter(&column.heading)
            && 10 * how_many(&column.cells, is_known) >= 9 * column.cells.len()
    });
    found.sort_by_key(|&at| sample.columns[at].has_single_labels(sample.roster));
    for at in found {
        let own = FormQuestion { standing: Standing::Listed, ..question(sample, vec![at], Shape::List) };
        let is_rival = |other: &FormQuestion| is_listed(other) && !other.projects.is_disjoint(&own.projects);
        if !sample.columns[at].has_single_labels(sample.roster) || !questions.iter().any(is_rival) {
            questions.iter_mut().for_each(|grid| grid.columns.retain(|&column| column != at));
            questions.push(own);
        }
    }
    questions.retain(|question| !question.columns.is_empty());
}
