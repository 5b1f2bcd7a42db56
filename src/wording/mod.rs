//! Every sentence that a person reads comes from the Fluent catalogues in `assets/locales`.

use std::borrow::Cow;
use std::fmt;

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};
use serde::{Deserialize, Serialize};

#[cfg(test)]
mod tests;

const CATALOGUES: &[&str] = &[
    include_str!("../../assets/locales/en/input.ftl"),
    include_str!("../../assets/locales/en/report.ftl"),
    #[cfg(any(feature = "app", test))]
    include_str!("../../assets/locales/en/stage.ftl"),
    #[cfg(any(feature = "app", test))]
    include_str!("../../assets/locales/en/page.ftl"),
    #[cfg(any(feature = "app", test))]
    include_str!("../../assets/locales/en/rules.ftl"),
    #[cfg(any(feature = "app", test))]
    include_str!("../../assets/locales/en/editor.ftl"),
    #[cfg(any(feature = "app", test))]
    include_str!("../../assets/locales/en/files.ftl"),
];

thread_local! {
    static BUNDLE: FluentBundle<FluentResource> = english();
}

fn english() -> FluentBundle<FluentResource> {
    let mut bundle = FluentBundle::new(vec!["en".parse().unwrap_or_default()]);
    // Isolation marks would end up in terminals and in copied text.
    bundle.set_use_isolating(false);
    bundle.set_formatter(Some(|value, _| match value {
        FluentValue::Number(number) => Some(grouped(&number.as_string())),
        _ => None,
    }));
    for source in CATALOGUES {
        // A test proves that the catalogues parse.
        let resource = FluentResource::try_new((*source).to_owned()).unwrap_or_else(|(readable, _)| readable);
        bundle.add_resource_overriding(resource);
    }
    bundle
}

/// Puts a comma between each three digits of a whole number.
pub fn grouped(digits: &str) -> String {
    let mut text = String::new();
    for (place, digit) in digits.chars().enumerate() {
        if place > 0 && (digits.len() - place).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// Shortens a user's text for a message, and keeps control characters out of terminals.
pub fn excerpt(text: &str, most: usize) -> String {
    let mut short: String = text.chars().take(most).map(|c| if c.is_control() { ' ' } else { c }).collect();
    if text.chars().nth(most).is_some() {
        short.truncate(short.trim_end().len());
        short.push('…');
    }
    short
}

/// A value for a gap in a sentence. Counts choose between singular and plural.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Argument {
    Text(String),
    Count(u64),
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

/// A sentence not yet put into words, so that the worker need not know the reader's language.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Message {
    pub id: Cow<'static, str>,
    pub arguments: Vec<(Cow<'static, str>, Argument)>,
}

impl fmt::Display for Message {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let mut arguments = FluentArgs::new();
        for (name, value) in &self.arguments {
            match value {
                Argument::Text(text) => arguments.set(name.as_ref(), text.as_str()),
                Argument::Count(count) => arguments.set(name.as_ref(), *count),
            }
        }
        BUNDLE.with(|bundle| match bundle.get_message(&self.id).and_then(|found| found.value()) {
            Some(pattern) => {
                out.write_str(&bundle.format_pattern(pattern, Some(&arguments), &mut Vec::new()))
            }
            None => out.write_str(&self.id),
        })
    }
}

/// Makes a [`Message`] from a catalogue id and `name = value` pairs.
macro_rules! message {
    ($id:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::wording::Message {
            id: $id.into(),
            arguments: vec![$((stringify!($name).into(), $crate::wording::Argument::from($value))),*],
        }
    };
}

/// Like `message!`, but gives the words at once.
macro_rules! say {
    ($($message:tt)*) => { $crate::wording::message!($($message)*).to_string() };
}

pub(crate) use {message, say};
