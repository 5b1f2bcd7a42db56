//! The words that mark a count of a real vote as one that never took place.

use super::{Narrator, Verdict, rules};
use crate::analysis::{OutcomeKind, Overview, Provenance, Relation};
use i18n::say;
use model::election::{Keyword, Rule, Utility};
use model::vote::Pooling;

/// "Simulation: …" for a simulation, and otherwise the text as it is.
pub fn marked(kind: OutcomeKind, text: String) -> String {
    match kind {
        OutcomeKind::Simulated => say!("simulation-of", text),
        OutcomeKind::Official | OutcomeKind::Own => text,
    }
}

/// "Simulation: Equal shares (by points), pot by pot"
pub fn method(kind: OutcomeKind, rule: Rule, utility: Option<Utility>, pooling: Option<Pooling>) -> String {
    let rule = match utility {
        Some(utility) => say!("method-utility", rule = rules::name(rule), utility = utility.keyword()),
        None => rules::name(rule),
    };
    let name = match pooling {
        Some(Pooling::Separate) => say!("method-by-pot", rule),
        Some(Pooling::Merged) => say!("method-merged", rule),
        None => rule,
    };
    marked(kind, name)
}

/// The name of the count that stands.
pub fn count_name(overview: &Overview) -> String {
    let utility = overview.values_points.then_some(Utility::Points);
    method(overview.kind(), overview.rule, utility, overview.pooling)
}

/// The name of the count that is told, which may be the one that was set aside.
pub fn name(narrator: Narrator) -> String {
    method(narrator.outcome_kind(), narrator.story.rule, None, narrator.overview.pooling)
}

/// Why a simulation is not what happened.
pub fn caveat(provenance: &Provenance) -> String {
    match provenance.relation {
        Relation::Unrecorded if provenance.is_recorded_in_part => say!("simulation-recorded-in-part"),
        Relation::Unrecorded => say!("simulation-unrecorded"),
        Relation::Changed => say!("simulation-changed"),
        Relation::Own | Relation::Confirmed | Relation::Beside => say!("simulation-beside"),
    }
}

/// What a picture must say of itself, if it shows a simulation or a count that was set aside.
pub fn why_not_the_result(narrator: Narrator) -> Option<String> {
    match narrator.is_set_aside {
        true => Some(marked(narrator.outcome_kind(), say!("set-aside-shown"))),
        false => narrator.is_simulated().then(|| say!("simulation-of", text = caveat(narrator.provenance))),
    }
}

/// What would have happened. Where no official verdict stands beside it, it says why.
pub(crate) fn verdict(narrator: Narrator, text: String) -> Verdict {
    let note = if narrator.official().is_none() { caveat(narrator.provenance) } else { String::new() };
    Verdict::new(OutcomeKind::Simulated, name(narrator), text, note)
}
