//! The META section: keys and values.

use super::WrittenAmount;
use super::records::Records;
use crate::election::{BallotKind, Decimal};
use crate::formats::{Notice, Question, Refusal, read_typed_number};
use crate::wording::{excerpt, message};

/// The keys that change a count. Two values for one of them cannot both be right.
const DECISIVE_KEYS: [&str; 4] = ["budget", "vote_type", "rule", "default_score"];

struct Entry {
    key: String,
    value: String,
    line: usize,
}

pub struct Meta(Vec<Entry>);

impl Meta {
    pub fn read(records: Records, notices: &mut Vec<Notice>) -> Result<Self, Refusal> {
        let separator = records.separator.to_string();
        let mut meta = Self(Vec::new());
        for record in records {
            let (key, line) = (record.cell(0).to_owned(), record.line);
            let value = record.cells.get(1..record.width()).unwrap_or_default().join(&separator);
            if key.eq_ignore_ascii_case("key") && value.eq_ignore_ascii_case("value") {
                continue;
            }
            let is_decisive = DECISIVE_KEYS.iter().any(|decisive| key.eq_ignore_ascii_case(decisive));
            if is_decisive && let Some(first) = meta.get(&key).filter(|first| first.value != value) {
                return Err(Refusal::at(
                    line,
                    message!("key-twice", key = key, first = first.line.to_string()),
                ));
            }
            if record.has_stray_quote {
                notices.push(message!("notice-stray-quote", count = 1u32, line = line.to_string()).into());
            }
            meta.0.push(Entry { key, value, line });
        }
        Ok(meta)
    }

    fn get(&self, key: &str) -> Option<&Entry> {
        self.0.iter().find(|entry| entry.key.eq_ignore_ascii_case(key) && !entry.value.is_empty())
    }

    /// Empty if the key is missing.
    pub fn text(&self, key: &str) -> &str {
        self.get(key).map_or("", |entry| &entry.value)
    }

    pub fn title(&self) -> String {
        let place = [self.text("unit"), self.text("subunit"), self.text("instance")];
        match (self.text("description"), place) {
            (description, [unit, _, year]) if unit.is_empty() || year.is_empty() => description.to_owned(),
            (_, [unit, "", year]) => format!("{unit} {year}"),
            (_, [unit, part, year]) => format!("{unit} {year}: {part}"),
        }
    }

    pub fn budget(&self) -> Result<WrittenAmount, Refusal> {
        let missing = || Refusal::from(message!("budget-missing")).asking(Question::Budget);
        let Entry { value, line, .. } = self.get("budget").ok_or_else(missing)?;
        let budget = WrittenAmount::read(value, *line, |cause| message!("in-budget", cause = cause))?;
        if budget.reading.with(None) == Some(Decimal::ZERO) {
            return Err(Refusal::at(*line, message!("budget-zero")).asking(Question::Budget));
        }
        Ok(budget)
    }

    pub fn kind(&self) -> Result<BallotKind, Refusal> {
        let missing = || Refusal::from(message!("vote-type-missing")).asking(Question::Ballots);
        let Entry { value, line, .. } = self.get("vote_type").ok_or_else(missing)?;
        match value.to_lowercase().as_str() {
            "approval" | "choose-1" => Ok(BallotKind::Approval),
            "cumulative" | "scoring" => Ok(BallotKind::Score),
            "ordinal" => Ok(BallotKind::Ranked),
            _ => {
                let unknown = message!("vote-type-unknown", text = excerpt(value, 40));
                Err(Refusal::at(*line, unknown).asking(Question::Ballots))
            }
        }
    }

    /// The points for the projects that a ballot does not list.
    pub fn default_score(&self) -> Result<Decimal, Refusal> {
        self.get("default_score").map_or(Ok(Decimal::ZERO), |entry| {
            read_typed_number(&entry.value).map_err(|cause| {
                Refusal::at(entry.line, message!("in-default-score", cause = cause.to_string()))
            })
        })
    }

    pub fn into_pairs(self) -> Vec<(String, String)> {
        self.0.into_iter().map(|entry| (entry.key, entry.value)).collect()
    }
}
