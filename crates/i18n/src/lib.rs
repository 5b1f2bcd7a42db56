//! Every sentence that a person reads comes from the Fluent catalogues in `assets/locales`.

use std::borrow::Cow;
use std::fmt;

use fluent_bundle::FluentArgs;
use serde::{Deserialize, Serialize};

mod catalogue;
mod language;
pub mod matching;

#[cfg(feature = "recording")]
pub mod recording;
pub mod search;

pub use catalogue::{Catalogue, build_in, language};
pub use language::Language;

/// A whole number, in the reader's way of writing it.
pub fn grouped(number: impl Into<u64>) -> String {
    language().number(&number.into().to_string())
}

/// Shortens a user's text for a message, and keeps control characters out of terminals.
pub fn excerpt(text: &str, most: usize) -> String {
    let mut short: String = text
        .chars()
        .take(most)
        .filter(|&c| !overrides_direction(c))
        .map(|c| if c.is_control() { ' ' } else { c })
        .collect();
    if text.chars().nth(most).is_some() {
        short.truncate(short.trim_end().len());
        short.push('…');
    }
    short
}

/// Such a character turns the rest of a line round, and so can make it say something else.
pub fn overrides_direction(c: char) -> bool {
    matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// A value for a placeholder in a message. Counts choose between singular and plural.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Argument {
    Text(String),
    Count(u64),
    /// A plain decimal, which is written in the reader's way.
    Number(String),
    Words(Message),
}

impl From<Message> for Argument {
    fn from(message: Message) -> Self {
        Self::Words(message)
    }
}

impl From<&Message> for Argument {
    fn from(message: &Message) -> Self {
        Self::Words(message.clone())
    }
}

/// Chooses between the wordings `[yes]` and `[no]`.
impl From<bool> for Argument {
    fn from(is_so: bool) -> Self {
        if is_so { "yes" } else { "no" }.into()
    }
}

impl From<String> for Argument {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<&str> for Argument {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<&String> for Argument {
    fn from(text: &String) -> Self {
        Self::Text(text.clone())
    }
}

impl From<u64> for Argument {
    fn from(count: u64) -> Self {
        Self::Count(count)
    }
}

impl From<u32> for Argument {
    fn from(count: u32) -> Self {
        Self::Count(count.into())
    }
}

impl From<usize> for Argument {
    fn from(count: usize) -> Self {
        Self::Count(count as u64)
    }
}

/// A message id with its values. It is put into words when it is displayed, in that thread's language.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Message {
    pub id: Cow<'static, str>,
    pub arguments: Vec<(Cow<'static, str>, Argument)>,
}

impl fmt::Display for Message {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        #[cfg(feature = "recording")]
        recording::note(self);
        let mut arguments = FluentArgs::new();
        for (name, value) in &self.arguments {
            match value {
                Argument::Text(text) => arguments.set(name.as_ref(), text.as_str()),
                Argument::Count(count) => arguments.set(name.as_ref(), *count),
                Argument::Number(plain) => arguments.set(name.as_ref(), language().number(plain)),
                Argument::Words(message) => arguments.set(name.as_ref(), message.to_string()),
            }
        }
        out.write_str(catalogue::words(&self.id, &arguments).as_deref().unwrap_or(&self.id))
    }
}

/// Makes a [`Message`] from a catalogue id and `name = value` pairs. As in a struct, `name` alone means `name = name`.
#[macro_export]
macro_rules! message {
    (@value $name:ident) => { $name };
    (@value $name:ident = $value:expr) => { $value };
    ($id:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::Message {
            id: $id.into(),
            arguments: vec![$(
                (stringify!($name).into(), $crate::Argument::from($crate::message!(@value $name $(= $value)?)))
            ),*],
        }
    };
}

/// Like `message!`, but gives the words at once.
#[macro_export]
macro_rules! say {
    ($($message:tt)*) => { $crate::message!($($message)*).to_string() };
}

/// The text of one file from each language's folder.
#[macro_export]
macro_rules! in_each_language {
    ($file:literal) => { $crate::in_each_language!($file, "en", "pl", "de", "nl", "fr") };
    ($file:literal, $($code:literal),*) => {
        [$(include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/../../assets/locales/", $code, "/", $file))),*]
    };
}
