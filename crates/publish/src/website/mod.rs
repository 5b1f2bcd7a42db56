//! The files that make a build into a site: ours, or a town's own.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

mod accent;
pub mod columns;
mod door;
mod shell;
mod town;

#[cfg(test)]
mod tests;

pub use accent::Accent;
pub use door::door;
pub use shell::{APP_FILES, Shell, head_tags};
pub use town::{Town, TownSite};

const ESCAPED_IN_PATH: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.').remove(b'/');

/// A file's path as an address writes it.
pub fn path_in_address(path: &str) -> String {
    utf8_percent_encode(path, ESCAPED_IN_PATH).to_string()
}

/// A project's id or a district's name, as one part of an address.
pub fn part_of_address(name: &str) -> String {
    path_in_address(name).replace('/', "%2F")
}

/// The address in a user's text, if it is one that is safe to follow.
pub fn web_address(text: &str) -> Option<&str> {
    let text = text.trim();
    let (scheme, rest) = text.split_once("://")?;
    let is_web = ["http", "https"].iter().any(|known| scheme.eq_ignore_ascii_case(known));
    let is_whole = rest.starts_with(char::is_alphanumeric) && !rest.contains(char::is_control);
    (is_web && is_whole).then_some(text)
}
