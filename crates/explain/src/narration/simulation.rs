//! The words that mark a count of a real vote as one that never took place.

use super::{Narrator, Verdict, rules};
use crate::analysis::{OutcomeKind, Provenance, Relation};
use i18n::say;

/// "Simulation: …" for a simulation, and otherwise the text as it is.
pub fn marked(kind: OutcomeKind, text: String) -> String {
    match kind {
        OutcomeKind::Simulated => say!("simulation-of", text = text),
        OutcomeKind::Official | OutcomeKind::Own => text,
    }
}

/// "Simulation: Equal shares"
pub fn name(narrator: Narrator) -> String {
    let rule = rules::name(narrator.story.rule);
    let name = if narrator.provenance.is_merged { say!("method-merged", rule = rule) } else { rule };
    marked(narrator.outcome_kind(), name)
}

/// Why a simulation is not what happened.
pub fn caveat(provenance: &Provenance) -> String {
    match provenance.relation {
        Relation::Unrecorded => say!("simulation-unrecorded"),
        Relation::Changed => say!("simulation-changed"),
        Relation::Own | Relation::Confirmed | Relation::Beside => say!("simulation-beside"),
    }
}

/// What would have happened. Where no official verdict stands beside it, it says why.
pub fn verdict(narrator: Narrator, text: String) -> Verdict {
    let note = if narrator.official().is_none() { caveat(narrator.provenance) } else { String::new() };
    Verdict { kind: OutcomeKind::Simulated, label: name(narrator), text, note, gauges: Vec::new() }
}
