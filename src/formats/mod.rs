//! From a file's bytes to a draft election. Nothing is guessed or repaired in silence.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::election::{BallotKind, Decimal, Draft};
use crate::wording::{Message, message, say};

mod number;
mod pb;
mod text;

pub use number::{DecimalMark, read_typed_amount, read_typed_count, read_typed_number};

pub const MOST_FILE_MIB: u64 = 100;

/// What a person says about a file, in place of what it says itself or leaves open.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Hints {
    pub budget: Option<Decimal>,
    pub seats: Option<u32>,
    pub ballots: Option<BallotKind>,
    pub encoding: Option<String>,
    pub decimal: Option<DecimalMark>,
}

/// A file that was read.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Opened {
    pub draft: Draft,
    pub notices: Vec<Notice>,
}

/// Something that a person should know, though it did not stop the work.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Notice {
    pub message: Message,
    /// A minimum of votes that they may want to apply.
    pub offer: Option<Decimal>,
}

impl From<Message> for Notice {
    fn from(message: Message) -> Self {
        Self { message, offer: None }
    }
}

/// With the flag that takes up its offer. The page shows a button instead.
impl fmt::Display for Notice {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}", self.message)?;
        self.offer
            .map_or(Ok(()), |votes| write!(out, " {}", say!("flag-min-votes", votes = votes.to_string())))
    }
}

/// Why input cannot be used.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Refusal {
    pub message: Message,
    pub line: Option<usize>,
    pub question: Option<Question>,
}

/// The hint that would settle a refusal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Question {
    Budget,
    Ballots,
    Decimal,
    Encoding,
}

impl Refusal {
    fn at(line: usize, message: Message) -> Self {
        Self { message, line: Some(line), question: None }
    }

    fn asking(self, question: Question) -> Self {
        Self { question: Some(question), ..self }
    }

    /// The place and the cause, without any flag.
    pub fn cause(&self) -> String {
        match self.line {
            Some(line) => say!("at-line", line = line.to_string(), cause = self.message.to_string()),
            None => self.message.to_string(),
        }
    }
}

impl From<Message> for Refusal {
    fn from(message: Message) -> Self {
        Self { message, line: None, question: None }
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let flag = self.question.map(|question| match question {
            Question::Budget => say!("flag-budget"),
            Question::Ballots => say!("flag-ballots"),
            Question::Decimal => say!("flag-decimal"),
            Question::Encoding => say!("flag-encoding"),
        });
        out.write_str(&self.cause())?;
        flag.map_or(Ok(()), |flag| write!(out, " {flag}"))
    }
}

/// Lets a caller refuse a file before it reads the bytes.
pub fn check_size(bytes: u64) -> Result<(), Refusal> {
    if bytes > MOST_FILE_MIB << 20 {
        Err(message!("file-too-large", limit = MOST_FILE_MIB).into())
    } else {
        Ok(())
    }
}

/// Reads a complete election.
pub fn read(bytes: &[u8], hints: &Hints) -> Result<Opened, Refusal> {
    check_size(bytes.len() as u64)?;
    let mut notices = Vec::new();
    let text = text::decode(bytes, hints.encoding.as_deref(), &mut notices)?;
    let draft = pb::read(&text, hints, &mut notices)?;
    Ok(Opened { draft, notices })
}
