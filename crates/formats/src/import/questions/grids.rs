//! The questions that have a column for each project.

use super::{FormQuestion, Sample, Shape, Standing};
use crate::import::headings::{is_only_about_voter, is_question, is_sentence};
use crate::import::ordinals::names_a_place;
use crate::import::prelude::*;
use crate::import::rankings::ranked_rows;

/// A scale of answers has at most this many words.
const MOST_ANSWERS: usize = 12;
/// A wider grid is not searched for two rankings side by side.
const WIDEST_SPLIT: usize = 100;

pub(super) fn find(sample: Sample, open: Vec<usize>) -> Vec<FormQuestion> {
    let mut groups: IndexMap<Option<&str>, Vec<usize>> = IndexMap::new();
    for (at, column) in open.into_iter().map(|at| (at, &sample.columns[at])) {
        if column.is_told || !names_projects(sample, column) {
            groups.entry(column.stem.as_deref()).or_default().push(at);
        }
    }
    let questions = |(stem, columns): (Option<&str>, _)| {
        let grids = if stem.is_some() { vec![columns] } else { unheaded(sample, columns) };
        Vec::from_iter(grids.into_iter().map(|columns| question(sample, stem.unwrap_or_default(), columns)))
    };
    groups.into_iter().flat_map(questions).collect()
}

/// Whether its cells name projects, so that its heading does not.
fn names_projects(sample: Sample, column: &SheetColumn) -> bool {
    let (label, is_listed) = (&column.label, || column.names_listed_projects(sample.roster));
    if column.is_for_listed_project(sample.roster) {
        return false;
    }
    // A person may say that a grid has no header. Its projects are then named by their columns' letters.
    let is_headless = sample.hints.header == Some(0) && column.has_marks && !is_listed();
    (column.heading.is_empty() && !is_headless)
        || column.is_headed_as_list()
        || is_place(sample, column)
        || (!column.has_marks && (is_listed() || (Word::ChoiceNoun.is_in(label) && column.labels.len() > 1)))
        || (column.stem.is_none() && Word::Voting.is_in(label) && is_listed())
}

/// Whether it is one of a series such as "Rank 1, Rank 2" that holds names or ids. A lone "Fourth" is a project.
fn is_place(sample: Sample, column: &SheetColumn) -> bool {
    let is_headed_so = |column: &SheetColumn| {
        names_a_place(&column.label)
            || (column.stem.is_some() && !column.has_marks && column.label.parse::<u8>().is_ok())
    };
    let siblings = || sample.columns.iter().filter(|other| other.stem == column.stem);
    // Ids start at 1, so numbers among which there is a 0 are points.
    let has_zeros = || siblings().any(|it| it.cells.contains(&"0"));
    let are_all_places = || column.stem.is_none() || siblings().all(is_headed_so);
    let could_be_ids = |it: &SheetColumn| it.has_numbers && it.cells.iter().any(|cell| *cell != "1");
    let has_names =
        |it: &SheetColumn| !it.could_hold_marks() || (could_be_ids(it) && !has_zeros() && are_all_places());
    let series = || siblings().filter(|other| is_headed_so(other));
    is_headed_so(column) && series().count() > 1 && series().any(has_names)
}

fn question(sample: Sample, title: &str, columns: Vec<usize>) -> FormQuestion {
    let (roster, own) = (sample.roster, || columns.iter().map(|&at| &sample.columns[at]));
    let is_plain_question = |heading: &str| is_question(heading) && !Word::Voting.is_in(heading);
    let standing = match columns.len() {
        _ if own().any(|column| roster.knows(&column.label)) => Standing::Listed,
        1 => Standing::Unlikely,
        _ if !title.is_empty() => Standing::Possible,
        _ if how_many(own(), |column| !is_aside(&column.heading)) < 2 => Standing::Unlikely,
        2 if own().all(|column| is_plain_question(&column.heading)) => Standing::Doubtful,
        _ => Standing::Possible,
    };
    let projects = own().filter_map(|column| roster.find(&column.label)).collect();
    FormQuestion { title: title.to_owned(), columns, shape: Shape::Grid, standing, projects }
}

fn is_aside(heading: &str) -> bool {
    (Word::Formality.is_in(heading) || Word::AboutVoter.is_in(heading)) && !Word::Voting.is_in(heading)
}

/// The grids among the columns whose headings share no question.
fn unheaded(sample: Sample, open: Vec<usize>) -> Vec<Vec<usize>> {
    let is_known = |&at: &usize| sample.columns[at].is_told || sample.roster.knows(&sample.columns[at].label);
    if sample.roster.is_listed && open.iter().any(is_known) {
        return vec![open.into_iter().filter(is_known).collect()];
    }
    let columns = answered_alike(sample, open);
    let is_side = |&at: &&usize| {
        let heading = &sample.columns[*at].heading;
        !is_known(at) && (is_sentence(heading) || is_only_about_voter(heading))
    };
    let (before, after) =
        (columns.iter().take_while(is_side).count(), columns.iter().rev().take_while(is_side).count());
    let mut grids = match columns.get(before..columns.len() - after).filter(|middle| middle.len() > 1) {
        Some(middle) => {
            let sides = [&columns[..before], &columns[columns.len() - after..]].concat();
            split_rankings(sample, middle).into_iter().chain([sides]).collect()
        }
        // Each project has a question of its own.
        None => {
            let is_vote = |at: &usize| is_known(at) || !is_aside(&sample.columns[*at].heading);
            <[_; 2]>::from(columns.into_iter().partition::<Vec<_>, _>(is_vote)).to_vec()
        }
    };
    grids.retain(|columns| columns.iter().any(|&at| is_known(&at) || !sample.columns[at].cells.is_empty()));
    grids
}

/// The columns of marks, of one scale of words, or of nothing at all.
fn answered_alike(sample: Sample, mut open: Vec<usize>) -> Vec<usize> {
    let columns = sample.columns;
    let worded =
        Vec::from_iter(open.iter().copied().filter(|&at| columns[at].distinct().len() <= MOST_ANSWERS));
    // A voter gives many projects the same answer, but names no project twice.
    let mut answers: HashSet<_> = sample.hints.answers.iter().map(|(word, _)| fold(word)).collect();
    for row in sample.rows {
        let mut seen = HashSet::default();
        let said = worded.iter().map(|&at| row.cell(at));
        let said = said.filter(|cell| !cell.is_empty() && cell_kind(cell) != CellKind::Missing);
        answers.extend(said.map(fold).filter(|word| !seen.insert(word.clone())));
    }
    open.retain(|at| {
        let (column, is_answer) = (&columns[*at], |cell: &str| answers.contains(&fold(cell)));
        let is_on_scale = column.is_mostly(is_answer)
            || (column.has_single_labels(sample.roster) && column.cells.iter().any(|cell| is_answer(cell)));
        let is_answered = worded.binary_search(at).is_ok() && is_on_scale;
        let is_remarks = Word::Formality.is_in(&column.heading) && !column.is_mostly(is_answer);
        column.is_told
            || (!is_remarks || column.has_marks) && (column.could_hold_marks() || is_answered)
            || column.is_mostly(|cell| cell == column.label)
    });
    open
}

/// Whether most voters put 1, 2, 3… in these columns.
pub(super) fn is_ranking(sample: Sample, columns: &[usize]) -> bool {
    2 * ranked_rows(sample.rows, columns) > sample.rows.len()
}

/// Two contests may stand side by side with nothing to part them, except that each has its own first place.
fn split_rankings(sample: Sample, columns: &[usize]) -> Vec<Vec<usize>> {
    let few = Sample { rows: &sample.rows[..sample.rows.len().min(30)], ..sample };
    let parts = |&cut: &usize| is_ranking(few, &columns[..cut]) && is_ranking(few, &columns[cut..]);
    let fit = |&cut: &usize| ranked_rows(few.rows, &columns[..cut]) + ranked_rows(few.rows, &columns[cut..]);
    let is_searched = columns.len() <= WIDEST_SPLIT && sample.rows.len() > 4 && !is_ranking(few, columns);
    match (2..columns.len() - 1).filter(|_| is_searched).filter(parts).max_by_key(fit) {
        Some(cut) => vec![columns[..cut].to_vec(), columns[cut..].to_vec()],
        None => vec![columns.to_vec()],
    }
}
