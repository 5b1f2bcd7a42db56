//! OpenDocument spreadsheets.
//!
//! Calamine lays out every repeated and empty cell of one before it can be asked its size, so a file of a few
//! hundred bytes can take gigabytes there.

use std::io::BufReader;
use std::ops::RangeInclusive;

use quick_xml::XmlVersion;
use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::{BytesStart, Event};

use super::{Archive, check_room, damaged, number_text};
use crate::sheet::{MOST_COLUMNS, Sheet};
use i18n::{Message, message};

#[derive(Default)]
struct Reader {
    sheets: Vec<Sheet>,
    /// The rows above this one, and the columns before this cell.
    place: (usize, usize),
    repeats: (usize, usize),
    row: Vec<(usize, usize, String)>,
    text: String,
    /// A number or a truth value, which stands in place of how it is shown.
    value: Option<String>,
    paragraphs_open: usize,
    is_in_comment: bool,
    /// The style that is being defined, and those that hide a sheet.
    style: String,
    hiding_styles: Vec<String>,
    is_hidden: bool,
    /// The column and the lines of each cell of this sheet that spans several rows.
    merged: Vec<(usize, RangeInclusive<usize>)>,
}

pub fn read(archive: &mut Archive) -> Result<Vec<Sheet>, Message> {
    let mut xml =
        quick_xml::Reader::from_reader(BufReader::new(archive.by_name("content.xml").map_err(damaged)?));
    xml.config_mut().expand_empty_elements = true;
    let (mut reader, mut buffer) = (Reader::default(), Vec::new());
    loop {
        buffer.clear();
        match xml.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(tag) => reader.start(&tag),
            Event::End(tag) => reader.end(tag.local_name().as_ref())?,
            Event::Text(text) => reader.add_text(&text.xml10_content()),
            Event::GeneralRef(name) => match name.resolve_char_ref().map_err(damaged)? {
                Some(character) => reader.add_text(&character.to_string()),
                None => reader.add_text(resolve_predefined_entity(&name.xml10_content()).unwrap_or_default()),
            },
            Event::Eof => return Ok(reader.sheets),
            _ => {}
        }
    }
}

fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let found = tag.attributes().flatten().find(|attribute| attribute.key.local_name().as_ref() == name)?;
    Some(found.normalized_value(XmlVersion::Implicit1_0).ok()?.into_owned())
}

impl Reader {
    fn add_text(&mut self, text: &str) {
        if self.paragraphs_open > 0 && !self.is_in_comment {
            self.text.push_str(text);
        }
    }

    fn start(&mut self, tag: &BytesStart) {
        let times = |name| attribute(tag, name).and_then(|times| times.parse().ok()).unwrap_or(1);
        match tag.local_name().as_ref() {
            "table" => {
                self.sheets.push(Sheet::named(attribute(tag, "name").unwrap_or_default()));
                self.place = (0, 0);
                self.is_hidden =
                    attribute(tag, "style-name").is_some_and(|style| self.hiding_styles.contains(&style));
            }
            "style" => self.style = attribute(tag, "name").unwrap_or_default(),
            "table-properties" if attribute(tag, "display").is_some_and(|display| display == "false") => {
                self.hiding_styles.push(self.style.clone())
            }
            "table-row" => (self.place.1, self.repeats.0) = (0, times("number-rows-repeated")),
            "table-cell" | "covered-table-cell" => {
                let number = attribute(tag, "value").and_then(|number| number.parse().ok()).map(number_text);
                self.value = number.or_else(|| attribute(tag, "boolean-value"));
                self.repeats.1 = times("number-columns-repeated");
                self.text.clear();
                if let rows @ 2.. = times("number-rows-spanned") {
                    self.merged.push((
                        self.place.1,
                        self.place.0.saturating_add(1)..=self.place.0.saturating_add(rows),
                    ));
                }
            }
            "annotation" => self.is_in_comment = true,
            "p" => self.paragraphs_open += 1,
            "s" | "tab" => self.add_text(" "),
            "line-break" => self.add_text("\n"),
            _ => {}
        }
    }

    fn end(&mut self, name: &str) -> Result<(), Message> {
        match name {
            "annotation" => self.is_in_comment = false,
            "p" => {
                self.add_text("\n");
                self.paragraphs_open = self.paragraphs_open.saturating_sub(1);
            }
            "table-cell" | "covered-table-cell" => {
                let text = self.value.take().unwrap_or_else(|| self.text.trim().to_owned());
                let (first, end) = (self.place.1, self.place.1.saturating_add(self.repeats.1));
                if !text.is_empty() && end > first {
                    if end > MOST_COLUMNS {
                        return Err(message!("table-too-wide", limit = MOST_COLUMNS));
                    }
                    self.row.push((first, end, text));
                }
                self.place.1 = end;
            }
            "table-row" => self.end_row()?,
            "table" => {
                let (sheet, merged) = (self.sheets.pop(), std::mem::take(&mut self.merged));
                self.sheets.extend(
                    sheet.filter(|_| !self.is_hidden).map(|sheet| sheet.with_merged(merged)).transpose()?,
                );
            }
            _ => {}
        }
        Ok(())
    }

    fn end_row(&mut self) -> Result<(), Message> {
        let (row, times, above) = (std::mem::take(&mut self.row), self.repeats.0, self.place.0);
        self.place.0 = above.saturating_add(times);
        if row.is_empty() {
            return Ok(());
        }
        let (cells, bytes) = row.iter().fold((0, 0usize), |(cells, bytes), (first, end, text)| {
            (cells + end - first, bytes.saturating_add(text.len().saturating_mul(end - first)))
        });
        check_room(&self.sheets, (times.saturating_mul(cells), times.saturating_mul(bytes)))?;
        let sheet = self.sheets.last_mut().ok_or(message!("workbook-damaged"))?;
        for line in above..self.place.0 {
            for (first, end, text) in &row {
                (*first..*end).try_for_each(|column| sheet.push(line + 1, column, text))?;
            }
        }
        Ok(())
    }
}
