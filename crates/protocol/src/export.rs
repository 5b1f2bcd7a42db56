//! The forms in which an election or its result leaves the page.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Query;
use count::Progress;
use explain::analysis::Provenance;
use explain::narration::spreadsheet;
use formats::{Notice, Refusal, Saved, archive, json, link, pb, workbook};
use i18n::Catalogue;
use model::election::flat::numbers;
use model::election::{Draft, Election, keywords};
use model::pots::PotList;
use model::transcript::{Record, Transcript};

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
    pub saved: Saved,
    /// For a workbook, all of the election. `saved` is then only the part that was counted.
    pub whole: Option<Saved>,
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
    pub fn whole(saved: Saved) -> Self {
        Self {
            format: ExportFormat::Json,
            saved,
            whole: None,
            transcript: Arc::default(),
            place: link::Place::default(),
            catalogue: None,
        }
    }

    pub fn file_name(&self, title: &str) -> String {
        let name = self.format.file_name(title);
        match name.strip_suffix(".pb").filter(|_| self.saved.pots.is_some()) {
            Some(stem) => format!("{stem}.zip"),
            None => name,
        }
    }

    fn write(&self) -> Result<Exported, Refusal> {
        let (saved, mut notices) = (&self.saved, Vec::new());
        let tables = || {
            if let Some(pots) = &saved.pots {
                return Ok(spreadsheet::tables_of_pots(
                    pots,
                    Record::from_json(&self.transcript)?.transcripts(),
                )?);
            }
            let transcript = Transcript::from_json(&self.transcript)?;
            let election = Election::under(&saved.draft, &transcript.options)?;
            let provenance = Provenance::of(&saved.draft, &transcript);
            Ok::<_, Refusal>(spreadsheet::tables(&election, &transcript, &provenance))
        };
        let bytes = match self.format {
            ExportFormat::Link => link::write(saved, self.place)?.into_bytes(),
            ExportFormat::Json => json::write(saved).into_bytes(),
            ExportFormat::Pb | ExportFormat::Submission => match &saved.pots {
                Some(pots) => zipped(pots, self.format, &mut notices)?,
                None => pb_file(&saved.draft, self.format, &mut notices)?,
            },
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
        ExportFormat::Submission => pb::write(&pb::for_pabulib(&draft, notices)?, notices),
        _ => pb::write(draft, notices),
    }
}

/// A `.pb` file for each pot. Their numbers keep them apart, and in order.
fn zipped(pots: &PotList, format: ExportFormat, notices: &mut Vec<Notice>) -> Result<Vec<u8>, Refusal> {
    let mut files = Vec::new();
    for (pot, place) in pots.pots.iter().zip(1..) {
        let mut own = Vec::new();
        let bytes = pb_file(&pot.draft, format, &mut own).map_err(|cause| pot.about(cause.placed()))?;
        notices.extend(own.into_iter().map(|notice| Notice::from(pot.about(notice.message))));
        let stem = pot.name.rsplit('/').next().unwrap_or_default().trim_end_matches(".pb");
        files.push((ExportFormat::named(&format!("{place:03} {stem}"), ".pb"), bytes));
    }
    Ok(archive::write(&files)?)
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
