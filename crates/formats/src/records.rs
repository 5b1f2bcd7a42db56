//! Splits a `.pb` file or a table into rows of cells.
//!
//! A CSV library would let an unclosed quote swallow the rows after it, and real files have such quotes.

use std::borrow::Cow;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Section {
    Meta,
    Projects,
    Votes,
}

impl Section {
    /// The section that a line opens, however a spreadsheet has padded or quoted it.
    pub fn titled(line: &str) -> Option<Self> {
        // Nearly every line of a city's file starts with a number.
        if line.as_bytes().first().is_some_and(u8::is_ascii_digit) {
            return None;
        }
        let word =
            line.trim_matches(|c: char| c.is_whitespace() || matches!(c, ';' | ',' | '"' | '\u{feff}'));
        [Self::Meta, Self::Projects, Self::Votes]
            .into_iter()
            .find(|found| word.eq_ignore_ascii_case(found.title()))
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Meta => "META",
            Self::Projects => "PROJECTS",
            Self::Votes => "VOTES",
        }
    }
}

#[derive(Default)]
pub struct CellRow<'a> {
    pub line: usize,
    /// Trimmed. At least one is not empty.
    pub cells: Vec<Cow<'a, str>>,
    pub has_stray_quote: bool,
}

impl CellRow<'_> {
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }

    /// The number of cells, without empty ones at the end.
    pub fn width(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }
}

/// A place in the text. As an iterator it gives the rows up to the next section's title.
#[derive(Clone)]
pub struct Records<'a> {
    rest: &'a str,
    /// The number of the line that `rest` starts on.
    pub line: usize,
    pub separator: char,
    /// The width of the section's header, once it is read.
    columns: usize,
    /// A spreadsheet that splits on commas pads a file of semicolons with them.
    padded_with_commas: bool,
    /// A plain table has none, so a line such as "Votes" is a row like any other.
    has_sections: bool,
}

fn first_line(text: &str) -> &str {
    &text[..memchr::memchr2(b'\n', b'\r', text.as_bytes()).unwrap_or(text.len())]
}

/// Whether a line could be the first of a section.
fn is_header(line: &str) -> bool {
    let mut cells = line.split([';', ',', '\t']).map(|cell| cell.trim_matches(['"', ' ']).to_lowercase());
    cells.any(|cell| ["project_id", "vote", "key", "budget"].contains(&cell.as_str()))
}

/// Splits at an ASCII separator and trims. `str::split` is several times slower on parts this short.
pub fn parts(text: &str, separator: u8) -> impl Iterator<Item = &str> {
    let mut rest = Some(text);
    std::iter::from_fn(move || {
        let text = rest?;
        let end = text.bytes().position(|byte| byte == separator);
        rest = end.map(|end| &text[end + 1..]);
        let part = end.map_or(text, |end| &text[..end]);
        let is_bare = part.bytes().next().is_none_or(|byte| byte.is_ascii_graphic())
            && part.bytes().next_back().is_none_or(|byte| byte.is_ascii_graphic());
        Some(if is_bare { part } else { part.trim() })
    })
}

/// The text after the line end that it starts with.
fn past_line_end(text: &str) -> &str {
    let returns = text.bytes().take_while(|&byte| byte == b'\r').count();
    &text[if text.as_bytes().get(returns) == Some(&b'\n') { returns + 1 } else { returns.min(1) }..]
}

impl<'a> Records<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { has_sections: true, ..Self::of_table(text, ';') }
    }

    pub fn of_table(text: &'a str, separator: char) -> Self {
        Self { rest: text, line: 1, separator, columns: 0, padded_with_commas: false, has_sections: false }
    }

    /// Moves past the next title, and tells its section and its line.
    pub fn next_section(&mut self) -> Option<(Section, usize)> {
        while !self.rest.is_empty() {
            let (title, line) = (first_line(self.rest), self.line);
            // A quoted cell may run over several lines, and one of them may read "Projects".
            let is_open = || memchr::memchr_iter(b'"', title.as_bytes()).count() % 2 == 1;
            if (self.columns == 0 || is_open()) && self.read_into(&mut CellRow::default()) {
                continue;
            }
            let (title, line) =
                if self.line == line { (title, line) } else { (first_line(self.rest), self.line) };
            self.skip_line();
            if let Some(section) = Section::titled(title) {
                let header = first_line(self.rest.trim_start());
                self.separator =
                    [';', '\t', ','].into_iter().find(|&found| header.contains(found)).unwrap_or(';');
                self.padded_with_commas = self.separator != ',' && title.ends_with(',');
                self.columns = 0;
                return Some((section, line));
            }
        }
        None
    }

    fn skip_line(&mut self) {
        self.rest = past_line_end(&self.rest[first_line(self.rest).len()..]);
        self.line += 1;
    }

    /// Reads the next row into `record`, whose room is used again. Tells whether there was one.
    pub fn read_into(&mut self, record: &mut CellRow<'a>) -> bool {
        while !self.rest.is_empty() {
            let line = first_line(self.rest);
            if self.has_sections && Section::titled(line).is_some() {
                break;
            }
            (record.line, record.has_stray_quote) = (self.line, false);
            record.cells.clear();
            if self.padded_with_commas || memchr::memchr(b'"', line.as_bytes()).is_some() {
                self.split_with_care(record, line);
            } else {
                record.cells.extend(parts(line, self.separator as u8).map(Cow::Borrowed));
                (self.rest, self.line) = (past_line_end(&self.rest[line.len()..]), self.line + 1);
            }
            if record.width() > 0 {
                if self.columns == 0 {
                    self.columns = record.width();
                }
                return true;
            }
        }
        false
    }

    fn split_with_care(&mut self, record: &mut CellRow<'a>, opening_line: &str) {
        loop {
            let opened = self.rest.trim_start_matches(' ').strip_prefix('"');
            if let Some((inside, after)) = opened.and_then(|text| self.quoted(text, opening_line)) {
                let inside = inside.replace("\r\n", "\n").replace('\r', "\n");
                self.line += inside.matches('\n').count();
                record.cells.push(Cow::Owned(inside.trim().replace("\"\"", "\"")));
                self.rest = after;
            } else {
                record.has_stray_quote |= opened.is_some();
                let ends_cell = |byte: u8| byte == self.separator as u8 || byte == b'\n' || byte == b'\r';
                let (mut cell, after) =
                    self.rest.split_at(self.rest.bytes().position(ends_cell).unwrap_or(self.rest.len()));
                if self.padded_with_commas && !after.starts_with(self.separator) {
                    cell = cell.trim_end_matches(',');
                }
                record.cells.push(Cow::Borrowed(cell.trim()));
                self.rest = after;
            }
            match self.rest.strip_prefix(self.separator) {
                Some(after) => self.rest = after,
                None => break,
            }
        }
        self.skip_line();
    }

    /// Given the text after an opening quote: what is inside, and what follows. `None` if the quote is only text.
    fn quoted(&self, text: &'a str, opening_line: &str) -> Option<(&'a str, &'a str)> {
        let is_whole_row = |line: &str| line.matches(self.separator).count() + 1 >= self.columns.max(2);
        let mut at = 0;
        loop {
            at += text[at..].find(['"', '\n', '\r'])?;
            if text[at..].starts_with("\"\"") {
                at += 2;
            } else if let Some(after) = text[at..].strip_prefix('"') {
                let after = after.trim_start_matches(|c| c == ' ' || (c == ',' && self.padded_with_commas));
                let closes = after.is_empty() || after.starts_with([self.separator, '\n', '\r']);
                return closes.then_some((&text[..at], after));
            } else {
                at += 1;
                let next = first_line(&text[at..]);
                let opens_section = || {
                    Section::titled(next).is_some()
                        && is_header(first_line(text[at + next.len()..].trim_start()))
                };
                let is_new_row = || opens_section() || (is_whole_row(next) && is_whole_row(opening_line));
                if self.has_sections && is_new_row() {
                    return None;
                }
            }
        }
    }
}

impl<'a> Iterator for Records<'a> {
    type Item = CellRow<'a>;

    fn next(&mut self) -> Option<CellRow<'a>> {
        let mut record = CellRow::default();
        self.read_into(&mut record).then_some(record)
    }
}
