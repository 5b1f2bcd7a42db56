//! The ways in which people and spreadsheets write a tick, or none.

use i18n::{Message, excerpt, in_each_language, message};

/// Each has the ticks on its first line and the blanks on its second. They stand apart from the reader's other
/// words, since the editor needs only these.
const FILES: &[&str] = &in_each_language!("ticks.txt");

pub fn read_typed_tick(text: &str) -> Result<bool, Message> {
    let text = text.trim().trim_end_matches('\u{fe0f}').to_lowercase();
    let line = |file: &&str| file.lines().position(|line| line.split(", ").any(|word| word == text));
    let line = FILES.iter().find_map(line);
    line.map(|line| line == 0).ok_or_else(|| message!("tick-unreadable", text = excerpt(&text, 40)))
}
