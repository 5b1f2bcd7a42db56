//! What a person says about a file, in place of what it says itself or leaves open.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::import::{Role, fold};
use super::settings::{above_zero, yes_or_no};
use super::{DecimalMark, read_plain_number, read_typed_count};
use i18n::{Message, excerpt, message};
use model::election::{BallotKind, Decimal, Keyword, MOST_PROJECTS, keywords};
use model::vote::Join;

/// What `--ignore` takes for every answer that the table of projects lacks.
pub const UNKNOWN: &str = "unknown";

keywords!(
    /// What a person can confirm where the reader doubts it.
    Assumption {
        Names = "names",
        JoinedNames = "joined-names",
        WordsAreNames = "words-are-names",
        Repeats = "repeats",
        Blocks = "blocks",
        Counts = "counts",
        Numbering = "numbering",
    }
);

keywords!(RowRole { Ballot = "ballot", Skip = "skip" });

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Hints {
    pub budget: Option<Decimal>,
    pub seats: Option<u32>,
    pub ballots: Option<BallotKind>,
    pub encoding: Option<String>,
    pub decimal: Option<DecimalMark>,
    /// The bytes of a table of projects.
    pub projects: Option<Arc<[u8]>>,
    pub sheet: Option<String>,
    /// The line of a table's header, or 0 if it has none.
    pub header: Option<usize>,
    /// What a column holds, by its heading or its letter.
    pub columns: Vec<(String, Role)>,
    /// Whether a row is a ballot, by its line.
    pub rows: Vec<(usize, RowRole)>,
    pub assume: Vec<Assumption>,
    /// The question that is the vote: its heading, a part of it, or one of its columns.
    pub question: Option<String>,
    /// Columns, each with a value that a row may have there to count.
    pub only: Vec<(String, String)>,
    /// The answers that are no project, folded.
    pub ignore: Vec<String>,
    /// What stands between ballots on one line.
    pub separator: Option<String>,
    /// The points for each word that voters answered with.
    pub answers: Vec<(String, Decimal)>,
    /// By project id.
    pub costs: Vec<(String, Decimal)>,
    /// The ids of projects whose votes are to be ignored.
    pub left_out: Vec<String>,
    /// Of one person's ballots, only the last counts.
    pub keep_last: bool,
    /// Descriptive keys to set.
    pub meta: Vec<(String, String)>,
    /// Which ballots of several pots are one person's.
    pub join: Option<Join>,
}

impl Hints {
    /// Refuses a hint that describes one file, since there is no telling which of several is meant.
    pub fn check_for(&self, files: usize) -> Result<(), Message> {
        let given = [
            ("budget", self.budget.is_some()),
            ("seats", self.seats.is_some()),
            ("projects", self.projects.is_some()),
        ];
        match given.into_iter().find(|&(_, is_given)| is_given && files > 1) {
            Some((name, _)) => Err(super::settings::in_option(name, &message!("pots-option-for-one"))),
            None => Ok(()),
        }
    }

    /// Sets one, named and written as on the command line. Tells whether there is such a hint.
    pub fn set(&mut self, name: &str, value: &str) -> Result<bool, Message> {
        match name {
            "budget" if self.seats.is_some() => return Err(message!("options-clash")),
            "seats" if self.budget.is_some() => return Err(message!("options-clash")),
            "budget" => self.budget = Some(above_zero(value)?),
            "seats" => self.seats = Some(read_typed_count(value, 1, MOST_PROJECTS as u32)?),
            "ballots" => self.ballots = Some(Keyword::from_keyword(value)?),
            "encoding" => self.encoding = Some(value.to_owned()),
            "decimal" => self.decimal = Some(Keyword::from_keyword(value)?),
            "projects" => self.projects = Some(value.as_bytes().into()),
            "join" => self.join = Some(Keyword::from_keyword(value)?),
            "sheet" => self.sheet = Some(value.to_owned()),
            "header" => self.header = Some(read_typed_count(value, 0, u32::MAX)? as usize),
            "columns" => self.columns.extend(pairs(value, Keyword::from_keyword)?),
            "rows" => {
                for (line, role) in pairs(value, Keyword::from_keyword)? {
                    self.rows.push((read_typed_count(&line, 1, u32::MAX)? as usize, role));
                }
            }
            "assume" => {
                for word in value.split(',') {
                    self.assume.push(Keyword::from_keyword(word.trim())?);
                }
            }
            "question" => self.question = Some(value.trim().to_owned()),
            "only" => {
                let (column, kept) = pair(value)?;
                self.only.push((column.trim().to_owned(), kept.trim().to_owned()));
            }
            // An answer may hold a comma itself.
            "ignore" => {
                self.ignore.extend(value.split(',').chain([value]).map(fold).filter(|word| !word.is_empty()))
            }
            "separator" if value.is_empty() => return Err(message!("separator-empty")),
            "separator" => self.separator = Some(value.to_owned()),
            "answers" => self.answers = pairs(value, read_plain_number)?,
            "keep-last" | "keepLast" | "keep_last" => self.keep_last = yes_or_no(value)?,
            _ => return Ok(false),
        }
        Ok(true)
    }

    pub(super) fn ignores(&self, answer: &str) -> bool {
        !self.ignore.is_empty() && self.ignore.contains(&fold(answer))
    }

    /// The points that a person gave to a word that voters answered with.
    pub(super) fn points_for(&self, answer: &str) -> Option<Decimal> {
        Some(self.answers.iter().rfind(|(word, _)| fold(word) == fold(answer))?.1)
    }

    /// Whether a person said that the row on this line is a ballot, or that it is none.
    pub(super) fn counts_row(&self, line: usize) -> Option<bool> {
        self.rows.iter().rfind(|(told, _)| *told == line).map(|(_, role)| *role == RowRole::Ballot)
    }

    pub(super) fn assumes(&self, assumption: Assumption) -> bool {
        self.assume.contains(&assumption)
    }

    pub(crate) fn ignores_unknown(&self) -> bool {
        self.ignore.iter().any(|word| word == UNKNOWN)
    }
}

fn pair(text: &str) -> Result<(&str, &str), Message> {
    text.split_once('=').ok_or_else(|| message!("option-pair", text = excerpt(text, 40)))
}

/// Reads `Yes=2,Maybe=1`. A name may hold commas, as "Yes, please" does.
fn pairs<Value>(
    text: &str,
    read: impl Fn(&str) -> Result<Value, Message>,
) -> Result<Vec<(String, Value)>, Message> {
    let (mut pairs, mut rest) = (Vec::new(), text);
    while !rest.trim().is_empty() {
        let (name, after) = pair(rest)?;
        let (value, next) = after.split_once(',').unwrap_or((after, ""));
        pairs.push((name.trim().to_owned(), read(value.trim())?));
        rest = next;
    }
    Ok(pairs)
}
