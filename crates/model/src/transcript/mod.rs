//! What a count decided. `docs/transcript.md` describes its JSON.

use indexmap::IndexMap;
use serde::de::DeserializeOwned;
use serde::ser::SerializeMap;
use serde::{Deserialize, Serialize, Serializer};

use crate::election::{Amount, BallotKind, CountOptions, Decimal, ProjectIndex, Rule, keywords};
use i18n::{Message, excerpt, message};

mod balances;
mod fingerprint;
mod holdings;
mod ledger;
mod official;
mod record;
mod round;
mod stated;

pub use balances::{Balances, Payment};
pub use fingerprint::{fingerprint, sha256};
pub use ledger::Ledger;
pub use official::ProjectReference;
pub use record::{Counts, District, Measures, Record, Separate};
pub use round::{MOST_RIVALS_NAMED, PaymentReason, Round, RoundKind, SupportLevel, Tie};
pub use stated::{StatedOutcome, StatedRound, StatedTranscript};

pub const FORMAT: u32 = 1;

// In memory a project is its index. Only a `StatedTranscript` can be written or read as JSON.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "PotTranscript", concrete(R = StatedRound, P = String), optional_fields))]
pub struct Transcript<R = Round, P = ProjectIndex> {
    #[cfg_attr(feature = "typescript", ts(type = "1"))]
    pub format: u32,
    /// See [`fingerprint`].
    pub election: String,
    pub ballots: BallotKind,
    pub budget: Decimal,
    pub voters: u32,
    /// How many ballots a limit on choices left out, where there is such a limit. They are not among the voters.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub spoiled: Option<u32>,
    #[serde(serialize_with = "without_empty_regulation")]
    pub options: CountOptions,
    pub totals: IndexMap<String, Decimal>,
    #[serde(flatten)]
    pub outcome: Outcome<R, P>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub comparison: Option<Comparison>,
    /// The count that the comparison step replaced with greedy's.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub set_aside: Option<Outcome<R, P>>,
}

impl Transcript {
    /// The outcome that stands, or the one that was set aside if that is asked for, with the rule that gave it.
    pub fn outcome_and_rule(&self, set_aside: bool) -> (&Outcome, Rule) {
        match &self.set_aside {
            Some(outcome) if set_aside => (outcome, self.options.rule),
            Some(_) => (&self.outcome, Rule::Greedy),
            None => (&self.outcome, self.options.rule),
        }
    }
}

/// A count with no regulation keeps the bytes that it has always had. The worker's encoding cannot skip a field.
fn without_empty_regulation<Out: Serializer>(
    options: &CountOptions,
    out: Out,
) -> Result<Out::Ok, Out::Error> {
    let CountOptions { rule, utility, raise, step, fill, compare, ties, min_votes, regulation } = options;
    let mut keys = out.serialize_map(None)?;
    keys.serialize_entry("rule", rule)?;
    keys.serialize_entry("utility", utility)?;
    keys.serialize_entry("raise", raise)?;
    keys.serialize_entry("step", step)?;
    keys.serialize_entry("fill", fill)?;
    keys.serialize_entry("compare", compare)?;
    keys.serialize_entry("ties", ties)?;
    keys.serialize_entry("min_votes", min_votes)?;
    if !regulation.is_empty() {
        keys.serialize_entry("regulation", regulation)?;
    }
    keys.end()
}

fn from_json<Stated: DeserializeOwned>(json: &str) -> Result<Stated, Message> {
    serde_json::from_str(json)
        .map_err(|error| message!("fault-json", cause = excerpt(&error.to_string(), 200)))
}

fn to_json(transcript: &impl Serialize) -> String {
    serde_json::to_string_pretty(transcript).expect("every key of a transcript is a string")
}

/// One rule's result.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(concrete(R = StatedRound, P = String), optional_fields))]
pub struct Outcome<R = Round, P = ProjectIndex> {
    pub share: Amount,
    /// What each account starts with, where that is not the share.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub opening_balance: Option<Amount>,
    pub spent: Decimal,
    pub winners: Vec<P>,
    pub rounds: Vec<R>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub raising: Option<Raising>,
}

impl<R, P> Outcome<R, P> {
    pub fn starts_with(&self) -> &Amount {
        self.opening_balance.as_ref().unwrap_or(&self.share)
    }
}

/// How the search for a higher share went.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Raising {
    pub step: Amount,
    /// What the rounds spend when the share is not raised.
    pub spent_at_base: Decimal,
    pub stopped: Stop,
    /// The share one step above the one used, if it was tried.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub next: Option<Trial>,
}

keywords!(
    /// Why the share is no higher.
    #[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
    Stop {
        AllFit = "all-fit",
        NothingElseFits = "nothing-else-fits",
        NextOverspends = "next-overspends",
        AllHigherOverspend = "all-higher-overspend",
        NoContenderLeft = "no-contender-left",
    }
);

/// What the rounds spend at one share.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Trial {
    pub share: Amount,
    pub spent: Decimal,
}

/// How many voters support more winners under each outcome.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Comparison {
    pub for_outcome: u32,
    pub for_greedy: u32,
}
