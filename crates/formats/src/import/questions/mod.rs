//! Divides a table into its questions, and picks the one that is the vote.
//!
//! No list of headings knows every form. So each group of columns that could be a vote is a question, and one is
//! taken unasked only if no other stands as high.

use std::collections::BTreeSet;

use super::Import;
use super::columns::{self, CELLS_SAMPLED, Role, SheetColumn};
use super::headings::invites_a_vote;
use super::words::{Word, fold};
use crate::sheet::SheetRow;
use crate::{Question, Refusal};
use i18n::{excerpt, message};
use model::election::ProjectIndex;

mod grids;
mod lists;

/// What `--question` takes for all of the rival questions together.
pub const ALL_QUESTIONS: &str = "all";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    /// A column for each project.
    Grid,
    /// Cells that name any number of projects.
    List,
    /// A column for each place, whose cells name one project.
    Places,
}

/// How likely a question is to be the vote.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Standing {
    /// Such as remarks, or the voter's class.
    Unlikely,
    /// One answer for each voter, under a heading that invites no vote.
    Doubtful,
    Possible,
    /// It names what the table of projects lists.
    Listed,
}

pub struct FormQuestion {
    /// Empty where the columns share no heading.
    pub title: String,
    pub columns: Vec<usize>,
    pub shape: Shape,
    standing: Standing,
    /// The listed projects that it names.
    projects: BTreeSet<ProjectIndex>,
}

/// The part of a table that questions are judged by.
#[derive(Clone, Copy)]
struct Sample<'a> {
    columns: &'a [SheetColumn<'a>],
    rows: &'a [SheetRow<'a>],
    import: &'a Import<'a>,
}

pub struct Division {
    /// In the order of their columns.
    pub questions: Vec<FormQuestion>,
    /// The places of those that are the vote.
    pub taken: Result<Vec<usize>, Refusal>,
}

impl Division {
    pub fn taken(&self) -> impl Iterator<Item = &FormQuestion> {
        self.taken.iter().flatten().map(|&at| &self.questions[at])
    }
}

impl FormQuestion {
    /// Its title, or else its first and last heading.
    pub fn name(&self, columns: &[SheetColumn]) -> String {
        let heading = |at: &usize| match columns[*at].heading.as_str() {
            "" => crate::letters(*at),
            heading => excerpt(heading, 40),
        };
        match &self.columns[..] {
            _ if !self.title.is_empty() => excerpt(&self.title, 120),
            [first, .., last] => format!("{} … {}", heading(first), heading(last)),
            other => other.iter().map(heading).collect(),
        }
    }

    pub fn is_likely(&self) -> bool {
        self.standing > Standing::Unlikely
    }

    fn is_answered(&self, row: SheetRow) -> bool {
        self.columns.iter().any(|&column| !row.cell(column).is_empty())
    }
}

pub fn divide(columns: &[SheetColumn], body: &[SheetRow], import: &Import) -> Division {
    let sample = Sample { columns, rows: &body[..body.len().min(CELLS_SAMPLED)], import };
    let could_be = |role: &[Role]| {
        Vec::from_iter(
            (0..columns.len()).filter(|&at| columns[at].role.is_none_or(|told| role.contains(&told))),
        )
    };
    let mut questions = grids::find(sample, could_be(&[Role::Project]));
    let in_grids: BTreeSet<_> =
        questions.iter().flat_map(|question| question.columns.iter().copied()).collect();
    let mut others = could_be(&[Role::List, Role::Item]);
    others.retain(|at| !in_grids.contains(at));
    questions.extend(lists::find(sample, &others));
    lists::add_lists_of_numbers(sample, &mut questions);
    questions.sort_by_key(|question| question.columns[0]);
    let taken = match import.hints.question.as_deref() {
        Some(asked) if asked != ALL_QUESTIONS => take_named(sample, &mut questions, asked).map(|at| vec![at]),
        asked => take_clearest(sample, &questions, asked.is_some()),
    };
    Division { questions, taken: taken.map_err(|refusal| refusal.asking(Question::Vote)) }
}

fn names(sample: Sample, questions: &[FormQuestion], which: impl IntoIterator<Item = usize>) -> String {
    Vec::from_iter(which.into_iter().take(8).map(|at| format!("“{}”", questions[at].name(sample.columns))))
        .join(", ")
}

/// By its title, by one of its columns, or by a part that no other title has.
fn take_named(sample: Sample, questions: &mut Vec<FormQuestion>, asked: &str) -> Result<usize, Refusal> {
    let (wanted, all) = (fold(asked), 0..questions.len());
    let name = |at: usize| fold(&questions[at].name(sample.columns));
    let only = |test: &dyn Fn(usize) -> bool| match Vec::from_iter(all.clone().filter(|&at| test(at)))[..] {
        [at] => Some(at),
        _ => None,
    };
    let column = columns::named(sample.columns, asked).ok();
    // A grid's first project may be named like a heading, and so have been set aside.
    if let Some(column) =
        column.filter(|&at| sample.columns[at].has_marks && sample.columns[at].word.is_some())
        && let Some(grid) =
            questions.iter().position(|it| it.shape == Shape::Grid && it.columns[0] == column + 1)
        && !sample.columns[column].names_listed_projects(sample.import)
    {
        return Ok(grid);
    }
    let found = only(&|at| name(at) == wanted || fold(&questions[at].title) == wanted)
        .or_else(|| only(&|at| column.is_some_and(|column| questions[at].columns.contains(&column))));
    match (found, column) {
        (Some(at), _) => Ok(at),
        // A column that was set aside, such as "Group", can still be the vote.
        (None, Some(column)) => {
            questions.push(lists::question(sample, vec![column], Shape::List));
            Ok(questions.len() - 1)
        }
        (None, None) => only(&|at| name(at).contains(&wanted)).ok_or_else(|| {
            message!(
                "question-unknown",
                name = excerpt(asked, 60),
                known = names(sample, questions, all.clone())
            )
            .into()
        }),
    }
}

fn take_clearest(sample: Sample, questions: &[FormQuestion], takes_all: bool) -> Result<Vec<usize>, Refusal> {
    let those = |test: &dyn Fn(&FormQuestion) -> bool| {
        Vec::from_iter((0..questions.len()).filter(|&at| test(&questions[at])))
    };
    let told = those(&|question| question.columns.iter().any(|&at| sample.columns[at].is_told));
    let highest = questions.iter().map(|question| question.standing).max();
    // Beside a list that does not call itself the vote, a column of single answers may as well be it.
    let is_plain = |question: &FormQuestion| {
        let column = &sample.columns[question.columns[0]];
        let is_called_so = column.is_headed_as_list() || Word::Voting.is_in(&question.title);
        question.shape != Shape::List
            || is_called_so
            || (invites_a_vote(&question.title) && !column.has_single_labels(sample.import))
    };
    let is_open = highest == Some(Standing::Possible)
        && those(&|question| question.standing == Standing::Possible && is_plain(question)).is_empty();
    let least = if is_open { Some(Standing::Doubtful) } else { highest };
    let rivals = those(&|question| Some(question.standing) >= least);
    let is_grid = |at: usize| questions[at].shape == Shape::Grid;
    let have_one_shape = rivals.iter().all(|&at| is_grid(at) == is_grid(rivals[0]));
    let are_parts = |(place, &one): (usize, &usize)| {
        rivals[place + 1..]
            .iter()
            .all(|&other| are_parts_of_one_vote(sample, &questions[one], &questions[other]))
    };
    if rivals.len() < 2 || (have_one_shape && (takes_all || rivals.iter().enumerate().all(are_parts))) {
        let agrees = |&told: &usize| rivals.first().is_some_and(|&rival| is_grid(rival) == is_grid(told));
        let is_sure = highest == Some(Standing::Listed) || told.iter().all(|&at| is_grid(at));
        let taken = if told.is_empty() || (is_sure && told.iter().all(agrees)) {
            [rivals, told].concat()
        } else {
            told
        };
        return Ok(BTreeSet::from_iter(taken).into_iter().collect());
    }
    if !told.is_empty() {
        return Ok(told);
    }
    Err(message!("question-needed", count = rivals.len(), known = names(sample, questions, rivals)).into())
}

/// A form may spread one table's projects over its pages, or put one question on each of its branches.
fn are_parts_of_one_vote(sample: Sample, one: &FormQuestion, other: &FormQuestion) -> bool {
    let is_listed = one.standing == Standing::Listed;
    let are_branches = (is_listed || (one.title == other.title && !one.title.is_empty()))
        && !sample.rows.iter().any(|&row| one.is_answered(row) && other.is_answered(row));
    // Two rankings each have a first place, so they make no one ranking.
    let is_ranking = |question: &FormQuestion| match question.shape {
        Shape::Grid => grids::is_ranking(sample, &question.columns),
        shape => shape == Shape::Places,
    };
    are_branches
        || (is_listed && one.projects.is_disjoint(&other.projects) && !(is_ranking(one) && is_ranking(other)))
}
