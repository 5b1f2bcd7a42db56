//! What a group agrees on before the first ballot. From then on it is fixed.

use serde::{Deserialize, Serialize};

use crate::Poll;
use model::election::{Decimal, Preset, Settings, keywords};

keywords!(
    /// A link holds a rule by its place here, so a new one goes last.
    PollRule { Recommended = "as-recommended", Taught = "taught", MostVotes = "most-votes" }
);

keywords!(
    /// What becomes of money that the count leaves.
    Unspent { Kept = "kept", Returned = "returned" }
);

impl PollRule {
    /// Under each of them, an idea that nobody chose gets no money.
    pub fn settings(self) -> Settings {
        let preset = |preset: Preset| Settings {
            min_votes: Some(Decimal::ONE),
            ..preset.applied_to(&Settings::default())
        };
        match self {
            Self::Recommended => preset(Preset::Recommended),
            Self::Taught => Settings::taught(),
            Self::MostVotes => preset(Preset::Greedy),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Agreement {
    pub poll: Poll,
    pub rule: PollRule,
    pub unspent: Unspent,
    /// Whether a voter needs a ticket from the organiser. Otherwise each gets one on voting.
    pub has_tickets: bool,
}
