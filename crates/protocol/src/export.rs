//! The forms in which an election or its result leaves the page.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Query;
use count::Progress;
use explain::narration::spreadsheet;
use formats::{Notice, Refusal, archive, json, link, pb, workbook};
use i18n::Catalogue;
use model::election::flat::numbers;
use model::election::{Draft, keywords};
use model::vote::{Pooling, PotIndex, Vote, VoteCount};
use publish::website::TownSite;

keywords!(ExportFormat {
    Link = "link",
    Json = "json",
    Pb = "pb",
    Submission = "submission",
    Workbook = "workbook",
    Results = "results",
    Rounds = "rounds",
});

impl ExportFormat {
    pub fn needs_result(self) -> bool {
        matches!(self, Self::Workbook | Self::Results | Self::Rounds)
    }

    /// A file name that every system accepts.
    pub fn named(title: &str, ending: &str) -> String {
        let words = title.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
        let stem: String = words.collect::<Vec<_>>().join("-").chars().take(60).collect();
        format!("{}{ending}", if stem.is_empty() { "election" } else { &stem })
    }

    pub fn file_name(self, title: &str) -> String {
        let ending = match self {
            Self::Link => ".txt",
            Self::Json => ".json",
            Self::Pb => ".pb",
            Self::Submission => "-for-pabulib.pb",
            Self::Workbook => "-results.xlsx",
            Self::Results => "-results.csv",
            Self::Rounds => "-rounds.csv",
        };
        Self::named(title, ending)
    }
}

/// Writes a file, or a link's fragment.
#[derive(Serialize, Deserialize)]
pub struct Export {
    pub format: ExportFormat,
    pub vote: Vote,
    /// For a workbook, all of the election. `vote` is then only the part that was counted.
    pub whole: Option<Vote>,
    /// Empty unless the format needs the result.
    pub transcript: Arc<str>,
    /// Where on the stage a link opens.
    pub place: link::Place,
    /// The reader's language, for the headings of tables.
    pub catalogue: Option<Catalogue>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Exported {
    #[serde(with = "numbers")]
    pub bytes: Vec<u8>,
    /// What the format could not hold.
    pub notices: Vec<Notice>,
}

impl Export {
    /// All of an election, as our own file.
    pub fn whole(vote: Vote) -> Self {
        let (whole, transcript, place, catalogue) = Default::default();
        Self { format: ExportFormat::Json, vote, whole, transcript, place, catalogue }
    }

    pub fn file_name(&self, title: &str) -> String {
        let name = self.format.file_name(title);
        match name.strip_suffix(".pb").filter(|_| self.vote.is_divided()) {
            Some(stem) => format!("{stem}.zip"),
            None => name,
        }
    }

    fn write(&self) -> Result<Exported, Refusal> {
        let (vote, mut notices) = (&self.vote, Vec::new());
        let count = || VoteCount::recalled(vote, Pooling::Separate, &self.transcript);
        let tables = || count().map(|count| spreadsheet::tables(&count));
        let bytes = match self.format {
            ExportFormat::Link => link::write(vote, self.place)?.into_bytes(),
            ExportFormat::Json => json::write(vote).into_bytes(),
            ExportFormat::Pb | ExportFormat::Submission if vote.is_divided() => {
                zipped(vote, self.format, &mut notices)?
            }
            ExportFormat::Pb | ExportFormat::Submission => pb_file(vote.draft(), self.format, &mut notices)?,
            ExportFormat::Workbook => workbook::write(
                tables()?.into_iter().chain(self.whole.iter().flat_map(workbook::election::tables)).collect(),
            )?,
            ExportFormat::Results => tables()?[0].to_csv(),
            ExportFormat::Rounds => tables()?[1].to_csv(),
        };
        Ok(Exported { bytes, notices })
    }
}

fn pb_file(draft: &Draft, format: ExportFormat, notices: &mut Vec<Notice>) -> Result<Vec<u8>, Refusal> {
    match format {
        ExportFormat::Submission => pb::write(&pb::for_pabulib(draft, notices)?, notices),
        _ => pb::write(draft, notices),
    }
}

/// A `.pb` file for each pot. Their numbers keep them apart, and in order.
fn zipped(vote: &Vote, format: ExportFormat, notices: &mut Vec<Notice>) -> Result<Vec<u8>, Refusal> {
    let mut files = Vec::new();
    for (at, pot) in PotIndex::enumerate(vote.pots()) {
        let mut own = Vec::new();
        let bytes = pb_file(&pot.draft, format, &mut own).map_err(|cause| vote.about(at, cause.placed()))?;
        notices.extend(own.into_iter().map(|notice| Notice::from(vote.about(at, notice.message))));
        let stem = pot.name.rsplit('/').next().unwrap_or_default().trim_end_matches(".pb");
        files.push((ExportFormat::named(&format!("{:03} {stem}", at.get() + 1), ".pb"), bytes));
    }
    Ok(archive::write(&files)?)
}

/// A town's site is made in a worker, since it compresses some megabytes.
impl Query for TownSite {
    type Answer = Exported;

    fn answer(self, _: &mut dyn FnMut(Progress)) -> Result<Exported, Refusal> {
        Ok(Exported { bytes: self.zip()?, notices: Vec::new() })
    }
}

impl Query for Export {
    type Answer = Exported;

    fn answer(mut self, _: &mut dyn FnMut(Progress)) -> Result<Exported, Refusal> {
        match self.catalogue.take() {
            Some(catalogue) => catalogue.during(|| self.write()),
            None => self.write(),
        }
    }

    fn needs_workbooks(&self) -> bool {
        self.format == ExportFormat::Workbook
    }
}
