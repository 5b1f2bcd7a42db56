//! Divides a table into its questions, and picks the one that is the vote.
//!
//! No list of headings knows every form. So each group of columns that could be a vote is a question, and one is
//! taken unasked only if no other stands as high.

use std::collections::BTreeSet;

use super::columns;
use super::headings::invites_a_vote;
use super::prelude::*;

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
    roster: &'a Roster,
    hints: &'a Hints,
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
            "" => letters(*at),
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
}

pub fn divide(columns: &[SheetColumn], body: &[SheetRow], Import { roster, hints, .. }: &Import) -> Division {
    let sample = Sample { columns, rows: &body[..body.len().min(CELLS_SAMPLED)], roster, hints };
    let could_be = |roles: &[Role]| positions(columns, |it| it.role.is_none_or(|role| roles.contains(&role)));
    let mut questions = grids::find(sample, could_be(&[Role::Project]));
    let in_grids = BTreeSet::from_iter(questions.iter().flat_map(|question| &question.columns));
    let mut others = could_be(&[Role::List, Role::Item]);
    others.retain(|at| !in_grids.contains(at));
    questions.extend(lists::find(sample, &others));
    lists::add_lists_of_numbers(sample, &mut questions);
    questions.sort_by_key(|question| question.columns[0]);
    let taken = match hints.question.as_deref() {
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
    let (wanted, name) = (fold(asked), |question: &FormQuestion| fold(&question.name(sample.columns)));
    let only = |test: &dyn Fn(&FormQuestion) -> bool| {
        <[_; 1]>::try_from(positions(questions, test)).ok().map(|[at]| at)
    };
    let column = columns::named(sample.columns, asked).ok();
    // A grid's first project may be named like a heading, and so have been set aside.
    if let Some((at, own)) = column.map(|at| (at, &sample.columns[at]))
        && own.has_marks
        && own.word.is_some()
        && !own.names_listed_projects(sample.roster)
        && let Some(grid) = questions.iter().position(|it| it.shape == Shape::Grid && it.columns[0] == at + 1)
    {
        return Ok(grid);
    }
    let found = only(&|question| name(question) == wanted || fold(&question.title) == wanted)
        .or_else(|| only(&|question| column.is_some_and(|column| question.columns.contains(&column))));
    match (found, column) {
        (Some(at), _) => Ok(at),
        // A column that was set aside, such as "Group", can still be the vote.
        (None, Some(column)) => {
            questions.push(lists::question(sample, vec![column], Shape::List));
            Ok(questions.len() - 1)
        }
        (None, None) => only(&|question| name(question).contains(&wanted)).ok_or_else(|| {
            let known = names(sample, questions, 0..questions.len());
            message!("question-unknown", name = excerpt(asked, 60), known).into()
        }),
    }
}

fn take_clearest(sample: Sample, questions: &[FormQuestion], takes_all: bool) -> Result<Vec<usize>, Refusal> {
    let told = positions(questions, |question| question.columns.iter().any(|&at| sample.columns[at].is_told));
    let highest = questions.iter().map(|question| question.standing).max();
    // If no possible question is plainly the vote, the doubtful ones are its rivals too.
    let is_plain = |question: &FormQuestion| {
        let column = &sample.columns[question.columns[0]];
        let is_called_so = column.is_headed_as_list() || Word::Voting.is_in(&question.title);
        question.shape != Shape::List
            || is_called_so
            || (invites_a_vote(&question.title) && !column.has_single_labels(sample.roster))
    };
    let is_open = highest == Some(Standing::Possible)
        && !questions.iter().any(|question| question.standing == Standing::Possible && is_plain(question));
    let least = if is_open { Some(Standing::Doubtful) } else { highest };
    let rivals = positions(questions, |question| Some(question.standing) >= least);
    let is_grid = |at: usize| questions[at].shape == Shape::Grid;
    let have_one_shape = rivals.iter().all(|&at| is_grid(at) == is_grid(rivals[0]));
    let are_parts = |(place, &one): (usize, &usize)| {
        rivals[..place].iter().all(|&earlier| are_one_vote(sample, &questions[earlier], &questions[one]))
    };
    if have_one_shape && (takes_all || rivals.iter().enumerate().all(are_parts)) {
        let agrees = |&told: &usize| rivals.first().is_some_and(|&rival| is_grid(rival) == is_grid(told));
        let is_sure = highest == Some(Standing::Listed) || told.iter().all(|&at| is_grid(at));
        let rivals = rivals.iter().filter(|_| told.is_empty() || (is_sure && told.iter().all(agrees)));
        return Ok(BTreeSet::from_iter(rivals.chain(&told).copied()).into_iter().collect());
    }
    if !told.is_empty() {
        return Ok(told);
    }
    Err(message!("question-needed", count = rivals.len(), known = names(sample, questions, rivals)).into())
}

/// A form may spread one table's projects over its pages, or put one question on each of its branches.
fn are_one_vote(sample: Sample, one: &FormQuestion, other: &FormQuestion) -> bool {
    let is_listed = one.standing == Standing::Listed;
    let answers = |row: &SheetRow, it: &FormQuestion| it.columns.iter().any(|&at| !row.cell(at).is_empty());
    let are_branches = (is_listed || (one.title == other.title && !one.title.is_empty()))
        && !sample.rows.iter().any(|row| answers(row, one) && answers(row, other));
    // Two rankings each have a first place, so they make no one ranking.
    let is_ranking = |question: &FormQuestion| match question.shape {
        Shape::Grid => grids::is_ranking(sample, &question.columns),
        shape => shape == Shape::Places,
    };
    are_branches
        || (is_listed && one.projects.is_disjoint(&other.projects) && !(is_ranking(one) && is_ranking(other)))
}
