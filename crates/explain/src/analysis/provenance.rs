//! How a count stands to what really happened.

use serde::{Deserialize, Serialize};

use super::Source;
use model::election::{Draft, OfficialMethod, OfficialRule, keywords};
use model::transcript::Transcript;

keywords!(
    /// What a set of winners is, which decides the words for it: "wins", "was funded" or "would have won".
    OutcomeKind { Own = "own", Official = "official", Simulated = "simulated" }
);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Relation {
    /// The election names no rule and no winners, so its count is its only result.
    Own,
    /// The vote was decided by equal shares, and this is that count, with the same winners.
    Confirmed,
    /// The file has the official result, and this count is a simulation beside it.
    Beside,
    /// A real vote whose file lacks the official result.
    Unrecorded,
    /// A changed copy of a real vote. The official result does not follow from its ballots.
    Changed,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Provenance {
    pub relation: Relation,
    /// The file's `rule` and `comment`. They are empty unless the vote is real.
    pub rule: String,
    pub comment: String,
    /// Whether the official result is in the files of some pots, but not of all.
    pub is_recorded_in_part: bool,
}

impl Provenance {
    pub fn of(draft: &Draft, transcript: &Transcript) -> Self {
        Self::new(draft, transcript.is_official_count_of(draft))
    }

    pub(super) fn new(draft: &Draft, is_official_count: bool) -> Self {
        let text = |key| draft.meta(key).filter(|_| draft.is_real()).unwrap_or_default().trim().to_owned();
        let relation = match draft.is_real() {
            false => Relation::Own,
            true if draft.is_changed_copy() => Relation::Changed,
            true if !draft.has_official_result() => Relation::Unrecorded,
            true if is_official_count => Relation::Confirmed,
            true => Relation::Beside,
        };
        Self { relation, rule: text("rule"), comment: text("comment"), is_recorded_in_part: false }
    }

    pub fn kind_of(&self, source: Source) -> OutcomeKind {
        match (self.relation, source) {
            (Relation::Own, _) => OutcomeKind::Own,
            (Relation::Confirmed | Relation::Beside, Source::Official)
            | (Relation::Confirmed, Source::Counted | Source::Adopted) => OutcomeKind::Official,
            _ => OutcomeKind::Simulated,
        }
    }

    /// That of the count which stands.
    pub fn count_kind(&self) -> OutcomeKind {
        self.kind_of(Source::Counted)
    }

    /// What a screen about the result leads with: the official outcome, wherever there is one.
    pub fn leading_kind(&self) -> OutcomeKind {
        self.kind_of(Source::Official)
    }

    /// That of any count with a change to the election or its rules.
    pub fn recount_kind(&self) -> OutcomeKind {
        if self.relation == Relation::Own { OutcomeKind::Own } else { OutcomeKind::Simulated }
    }

    pub(crate) fn method(&self) -> OfficialMethod {
        OfficialRule::parse(&self.rule).method
    }
}
