//! What a reader has to say about its input: notices, and refusals with the questions that would settle them.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::settings;
use i18n::{Message, excerpt, message, say};
use model::election::Settings;
use model::vote::Objection;

/// Something that a person should know, though it did not stop the work.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Notice {
    pub message: Message,
    /// A minimum of votes and clauses that they may want to apply.
    pub offer: Option<Box<Settings>>,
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
        let flags = self.offer.as_ref().map(|offer| excerpt(&settings::to_flags(offer), 2000));
        flags.map_or(Ok(()), |flags| write!(out, " {}", say!("flag-offer", flags)))
    }
}

/// Why input cannot be used.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Refusal {
    pub message: Message,
    pub line: Option<usize>,
    pub question: Option<Question>,
    /// The answers to choose from, where the reader knows them.
    pub replies: Vec<Reply>,
}

/// One answer to a question: a button in the page, and flags on the command line.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reply {
    pub label: Message,
    /// Names and values for [`Hints::set`](super::Hints::set).
    pub flags: Vec<(String, String)>,
}

impl Reply {
    pub(super) fn new(label: Message, flag: &str, value: impl Into<String>) -> Self {
        Self { label, flags: vec![(flag.to_owned(), value.into())] }
    }
}

impl fmt::Display for Reply {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let is_plain = |value: &str| value.chars().all(|c| c.is_ascii_alphanumeric() || c == '-');
        let flag = |(name, value): &(String, String)| match is_plain(value) {
            true => format!("--{name} {value}"),
            false => format!("--{name} '{}'", excerpt(value, 400).replace('\'', "'\\''")),
        };
        let flags = Vec::from_iter(self.flags.iter().map(flag)).join(" ");
        out.write_str(&say!("flag-reply", reply = &self.label, flags))
    }
}

/// The hint that would settle a refusal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Question {
    Budget,
    Ballots,
    Decimal,
    Encoding,
    Sheet,
    Columns,
    Answers,
    Costs,
    Join,
    /// Which question is the vote.
    Vote,
    Rows,
    Ignore,
    Separator,
    /// Whether the file was read rightly. Its replies say how to answer.
    Reading,
    /// Likewise, where a table of projects would settle it too.
    Names,
}

impl Question {
    pub(super) fn ask(self, cause: Message) -> Refusal {
        Refusal::from(cause).asking(self)
    }
}

impl Refusal {
    pub(super) fn at(line: usize, message: Message) -> Self {
        Self { line: Some(line), ..message.into() }
    }

    /// Says which of several files or sheets it is about. The line then goes into the message.
    pub(super) fn within(self, name_it: impl FnOnce(Message) -> Message) -> Self {
        Self { message: name_it(self.placed()), line: None, ..self }
    }

    pub(super) fn asking(self, question: Question) -> Self {
        Self { question: Some(question), ..self }
    }

    /// The place and the cause, without any flag.
    pub fn placed(&self) -> Message {
        self.line.map_or(self.message.clone(), |line| {
            message!("at-line", line = line.to_string(), cause = &self.message)
        })
    }

    pub fn cause(&self) -> String {
        self.placed().to_string()
    }
}

impl From<Message> for Refusal {
    fn from(message: Message) -> Self {
        Self { message, line: None, question: None, replies: Vec::new() }
    }
}

impl From<Objection> for Refusal {
    fn from(objection: Objection) -> Self {
        match objection {
            Objection::Refusal(cause) => cause.into(),
            Objection::WhoIsWho(doubt) => Self::from(doubt).asking(Question::Join),
        }
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let replies = || Vec::from_iter(self.replies.iter().map(Reply::to_string)).join(" ");
        let flag = self.question.map(|question| match question {
            Question::Budget => say!("flag-budget"),
            Question::Ballots => say!("flag-ballots"),
            Question::Decimal => say!("flag-decimal"),
            Question::Encoding => say!("flag-encoding"),
            Question::Sheet => say!("flag-sheet"),
            Question::Columns => say!("flag-columns"),
            Question::Answers => say!("flag-answers"),
            Question::Costs => say!("flag-costs"),
            Question::Join => say!("flag-join"),
            Question::Vote => say!("flag-question"),
            Question::Rows => say!("flag-only"),
            Question::Ignore => say!("flag-ignore"),
            Question::Separator => say!("flag-separator"),
            Question::Reading => replies(),
            Question::Names => say!("flag-names", replies = replies()),
        });
        out.write_str(&self.cause())?;
        flag.map_or(Ok(()), |flag| write!(out, " {flag}"))
    }
}

/// How often one kind of repair was made, and where first.
#[derive(Default)]
pub struct Tally {
    times: usize,
    first_line: Option<usize>,
}

impl Tally {
    pub fn add(&mut self, line: usize) {
        self.first_line.get_or_insert(line);
        self.times += 1;
    }

    pub fn add_if(&mut self, happened: bool, line: usize) {
        if happened {
            self.add(line);
        }
    }

    pub fn report(&self, notices: &mut Vec<Notice>, words: impl Fn(usize, String) -> Message) {
        notices.extend(self.first_line.map(|line| words(self.times, line.to_string()).into()));
    }
}
