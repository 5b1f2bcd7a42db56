//! The META section: keys and values.

use crate::amounts::{WrittenAmount, without_fraction};
use crate::records::Records;
use crate::{Hints, Notice, Question, Refusal, read_plain_number};
use i18n::{excerpt, message};
use model::election::{BallotKind, Decimal};

/// The keys that change a count. Two values for one of them cannot both be right.
const DECISIVE_KEYS: [&str; 4] = ["budget", "vote_type", "rule", "default_score"];

struct MetaEntry {
    key: String,
    value: String,
    line: usize,
}

pub struct Meta(Vec<MetaEntry>);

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
                let twice = message!("key-twice", key, first = first.line.to_string());
                return Err(Refusal::at(line, twice));
            }
            if record.has_stray_quote {
                notices.push(message!("notice-stray-quote", count = 1u32, line = line.to_string()).into());
            }
            meta.0.push(MetaEntry { key, value, line });
        }
        Ok(meta)
    }

    fn get(&self, key: &str) -> Option<&MetaEntry> {
        self.0.iter().find(|entry| entry.key.eq_ignore_ascii_case(key) && !entry.value.is_empty())
    }

    /// Empty if the key is missing.
    pub fn text(&self, key: &str) -> &str {
        self.get(key).map_or("", |entry| &entry.value)
    }

    pub fn budget(&self) -> Result<WrittenAmount, Refusal> {
        let missing = || Question::Budget.ask(message!("budget-missing"));
        let MetaEntry { value, line, .. } = self.get("budget").ok_or_else(missing)?;
        let about = |cause| message!("in-budget", cause);
        let budget = WrittenAmount::read(&without_fraction(value), *line, about)?;
        if budget.reading.with(None) == Some(Decimal::ZERO) {
            return Err(Refusal::at(*line, message!("budget-zero")).asking(Question::Budget));
        }
        Ok(budget)
    }

    pub fn kind(&self) -> Result<BallotKind, Refusal> {
        let missing = || Question::Ballots.ask(message!("vote-type-missing"));
        let MetaEntry { value, line, .. } = self.get("vote_type").ok_or_else(missing)?;
        let unknown = || Refusal::at(*line, message!("vote-type-unknown", text = excerpt(value, 40)));
        kind_of(value).ok_or_else(|| unknown().asking(Question::Ballots))
    }

    /// The kind, unless a key gives the ballots a meaning that the count does not have.
    pub fn counted_kind(&self) -> Result<BallotKind, Refusal> {
        let kind = self.kind()?;
        let function = self.get("scoring_fn").filter(|entry| !entry.value.eq_ignore_ascii_case("borda"));
        let default = self.get("default_score").filter(|entry| entry.value.parse() != Ok(Decimal::ZERO));
        match function.or(default.filter(|_| kind != BallotKind::Score)) {
            Some(MetaEntry { key, value, line }) => {
                let cause = message!("key-unapplied", key, value = excerpt(value, 40));
                Err(Refusal::at(*line, cause).asking(Question::Ballots))
            }
            None => Ok(kind),
        }
    }

    /// Decidim leaves out VOTES while nobody has voted. Any other file without it has lost its end.
    pub fn why_no_votes(&self) -> Refusal {
        match self.text("num_votes") {
            "0" => message!("ballots-missing").into(),
            _ => message!("pb-cut-off").into(),
        }
    }

    /// The points for the projects that a ballot does not list.
    pub fn default_score(&self) -> Result<Decimal, Refusal> {
        self.get("default_score").map_or(Ok(Decimal::ZERO), |entry| {
            read_plain_number(&entry.value)
                .map_err(|cause| Refusal::at(entry.line, message!("in-default-score", cause)))
        })
    }

    /// Whether hints replace what the file states. Those that only fill a gap do not.
    pub fn is_overruled_by(&self, hints: &Hints) -> bool {
        let budget = self.text("budget").replace(',', ".").parse::<Decimal>().ok();
        let budget = budget.filter(|budget| !budget.is_zero());
        hints.seats.is_some()
            || hints.budget.zip(budget).is_some_and(|(given, stated)| given != stated)
            || hints.ballots.zip(self.kind().ok()).is_some_and(|(given, stated)| given != stated)
    }

    pub fn into_pairs(self) -> Vec<(String, String)> {
        self.0.into_iter().map(|entry| (entry.key, entry.value)).collect()
    }
}

pub fn kind_of(vote_type: &str) -> Option<BallotKind> {
    match vote_type.to_lowercase().as_str() {
        "approval" | "choose-1" => Some(BallotKind::Approval),
        "cumulative" | "scoring" => Some(BallotKind::Score),
        "ordinal" => Some(BallotKind::Ranked),
        _ => None,
    }
}

/// Pabulib's descriptions are wordy, so the place and year come first.
pub fn title<'a>(text: impl Fn(&str) -> &'a str) -> String {
    match [text("unit"), text("subunit"), text("instance")] {
        [unit, _, year] if unit.is_empty() || year.is_empty() => text("description").to_owned(),
        [unit, "", year] => format!("{unit} {year}"),
        [unit, part, year] => format!("{unit} {year}: {part}"),
    }
}
