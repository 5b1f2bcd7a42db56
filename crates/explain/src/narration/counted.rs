//! A finished count, as the worker hands it to the page.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Units, count_notices, labels};
use crate::analysis::{self, AsCast, Explanation, Provenance, Purpose, Relation};
use formats::Notice;
use model::election::{Draft, Election};
use model::transcript::{Record, Transcript};

/// A finished count, with all that the screens need.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Counted {
    pub explanation: Explanation,
    pub provenance: Provenance,
    pub units: Units,
    pub labels: Vec<String>,
    pub notices: Vec<Notice>,
    /// As JSON.
    pub transcript: Arc<str>,
}

impl Counted {
    pub fn new(draft: &Draft, election: &Election, transcript: &Transcript) -> Self {
        Self::made_for(Purpose::Everything(&[]), draft, election, transcript)
    }

    pub fn made_for(purpose: Purpose, draft: &Draft, election: &Election, transcript: &Transcript) -> Self {
        let mut explanation = analysis::explain(election, transcript, purpose);
        if election.spoiled() > Some(0) && draft.has_official_result() {
            explanation.as_cast = Election::new(draft).ok().as_ref().map(AsCast::of);
        }
        let provenance = Provenance::of(draft, transcript);
        if provenance.relation == Relation::Changed {
            explanation.forget_official();
        }
        Self {
            explanation,
            provenance,
            units: Units::of_draft(draft),
            labels: labels(&draft.projects),
            notices: count_notices(draft, transcript),
            transcript: Record::of_election(draft, transcript.clone()).to_json().into(),
        }
    }
}
