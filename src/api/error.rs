//! The one error of the API.

use std::fmt;

use formats::Refusal;
use i18n::Message;
use model::vote::Objection;

/// Why input was refused, or the first thing wrong with a transcript. It displays as a sentence for people.
#[derive(Clone, Debug)]
pub struct Error(Refusal);

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(out)
    }
}

impl std::error::Error for Error {}

impl From<Refusal> for Error {
    fn from(refusal: Refusal) -> Self {
        Self(refusal)
    }
}

impl From<Message> for Error {
    fn from(message: Message) -> Self {
        Self(message.into())
    }
}

impl From<Objection> for Error {
    fn from(objection: Objection) -> Self {
        Self(objection.into())
    }
}
