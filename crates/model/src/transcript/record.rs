//! All that `count --json` prints: the transcript of an election or of a whole vote, and any measures.

use dashu_ratio::RBig;
use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};

use super::{StatedTranscript, Transcript, from_json, to_json};
use crate::election::{Amount, Decimal, Draft};
use i18n::Message;

/// With none of its optional keys, its JSON is that of the transcript alone.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "Measured", optional_fields))]
pub struct Record {
    /// `true` for a count of a real vote that is not what happened. Otherwise only a vote with pots has it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub simulated: Option<bool>,
    #[serde(flatten)]
    #[cfg_attr(feature = "typescript", ts(skip))]
    pub counts: Counts,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub measures: Option<Measures>,
    /// What the district gap comes from.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub districts: Option<Vec<District>>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Counts {
    /// One election, which may be of merged pots.
    One(Box<StatedTranscript>),
    Separate(Separate),
}

/// Pots that were each counted on their own, and their sums.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "SeparatePots"))]
pub struct Separate {
    #[cfg_attr(feature = "typescript", ts(type = "1"))]
    pub format: u32,
    pub budget: Decimal,
    /// People, each counted once.
    pub voters: u32,
    pub spent: Decimal,
    /// Pot by pot, as `N:ID`.
    pub winners: Vec<String>,
    /// Each is the transcript of its file alone, with the file's own ids.
    pub pots: Vec<StatedTranscript>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "MeasuresInBrief"))]
pub struct Measures {
    /// `null` for a vote that seems to lack a pot.
    pub voters_with_nothing: Option<u32>,
    /// `None` without districts.
    pub district_gap: Option<f64>,
}

impl Measures {
    /// Rounds the gap to four places, a half up. Nothing else in the measures is rounded.
    pub fn new(voters_with_nothing: Option<u32>, district_gap: Option<RBig>) -> Self {
        let rounded = |gap: RBig| (gap * RBig::from(10_000u16)).round().to_f64().value() / 10_000.0;
        Self { voters_with_nothing, district_gap: district_gap.map(rounded) }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct District {
    pub name: String,
    pub deserved: Amount,
    pub got: Amount,
}

impl From<Counts> for Record {
    fn from(counts: Counts) -> Self {
        Self { simulated: None, counts, measures: None, districts: None }
    }
}

impl Record {
    pub fn of_election(draft: &Draft, transcript: &Transcript) -> Self {
        let simulated = (draft.is_real() && !transcript.is_official_count_of(draft)).then_some(true);
        Self { simulated, ..Counts::One(Box::new(transcript.stated())).into() }
    }

    pub fn is_separate(&self) -> bool {
        matches!(self.counts, Counts::Separate(_))
    }

    pub fn winners(&self) -> &[String] {
        match &self.counts {
            Counts::One(transcript) => &transcript.outcome.winners,
            Counts::Separate(separate) => &separate.winners,
        }
    }

    /// One for each separate pot, or else just one.
    pub fn transcripts(&self) -> &[StatedTranscript] {
        match &self.counts {
            Counts::One(transcript) => std::slice::from_ref(transcript),
            Counts::Separate(separate) => &separate.pots,
        }
    }

    /// Reads the text twice, since serde's untagged enums cannot say what is wrong, or where.
    pub fn from_json(json: &str) -> Result<Self, Message> {
        #[derive(Deserialize)]
        #[serde(expecting = "struct Transcript")]
        struct Keys {
            pots: Option<IgnoredAny>,
            simulated: Option<bool>,
            measures: Option<Measures>,
            districts: Option<Vec<District>>,
        }
        let Keys { pots, simulated, measures, districts } = from_json(json)?;
        let counts = match pots {
            Some(_) => Counts::Separate(from_json(json)?),
            None => Counts::One(Box::new(from_json(json)?)),
        };
        Ok(Self { simulated, counts, measures, districts })
    }

    pub fn to_json(&self) -> String {
        to_json(self)
    }
}
