//! A table on its way to a spreadsheet.

use serde::{Deserialize, Serialize};

use i18n::language;
use model::election::Decimal;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Value {
    Text(String),
    Number(Decimal),
    /// So many empty cells, which a city's ballots mostly are. Only for a workbook.
    Gap(usize),
}

impl From<String> for Value {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<Decimal> for Value {
    fn from(number: Decimal) -> Self {
        Self::Number(number)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ExportTable {
    pub name: String,
    /// The first is the header.
    pub rows: Vec<Vec<Value>>,
}

impl ExportTable {
    pub fn new(
        name: String,
        headings: impl IntoIterator<Item = String>,
        rows: impl IntoIterator<Item = Vec<Value>>,
    ) -> Self {
        let header = headings.into_iter().map(Value::from).collect();
        Self { name, rows: [header].into_iter().chain(rows).collect() }
    }

    /// It starts with a byte-order mark, without which Excel misreads accents. Where the reader's language has a
    /// decimal comma, Excel expects semicolons between the cells.
    pub fn to_csv(&self) -> Vec<u8> {
        let mark = language().decimal_mark();
        let separator = if mark == ',' { b';' } else { b',' };
        let mut file =
            csv::WriterBuilder::new().delimiter(separator).from_writer("\u{feff}".as_bytes().to_vec());
        for row in &self.rows {
            file.write_record(row.iter().map(|value| csv_cell(value, mark)))
                .expect("each row is as wide as the header");
        }
        file.into_inner().expect("memory can be written")
    }
}

/// A spreadsheet runs a text that starts like a formula, unless an apostrophe comes first. One that splits at
/// other separators sees a new cell after each of those too.
fn csv_cell(value: &Value, mark: char) -> String {
    match value {
        Value::Number(number) => number.to_string().replace('.', &mark.to_string()),
        Value::Gap(_) => String::new(),
        Value::Text(text) => {
            let guarded = text
                .split_inclusive([if mark == ',' { ',' } else { ';' }, ';', '\t', '\n', '\r'])
                .map(|part| {
                    let is_formula = part.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@']);
                    format!("{}{part}", if is_formula { "'" } else { "" })
                });
            guarded.collect()
        }
    }
}
