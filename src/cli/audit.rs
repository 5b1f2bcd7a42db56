//! The audit, in words.

use explain::analysis::{self, Provenance};
use explain::narration::{self, Units};
use i18n::{excerpt, say};
use model::vote::ElectionCount;
use verify::audit::untested;

pub fn audit(ElectionCount { draft, election, transcript, .. }: &ElectionCount) -> String {
    let (units, labels) = (Units::of_draft(draft), narration::labels(&draft.projects));
    let guarantee = transcript.options.guarantee(draft.kind, draft.is_committee());
    let mut lines = vec![narration::rules::guarantee(guarantee, &units)];
    lines.extend(narration::guarantee::left_out(untested(election, &transcript.options).len()));
    for outcome in analysis::outcomes(election, transcript) {
        let kind = Provenance::of(draft, transcript).kind_of(outcome.source);
        let name = narration::outcome::source_name(outcome.source, &transcript.options);
        lines.push(format!("\n{}", narration::simulation::marked(kind, name)));
        let finding = match &outcome.violation {
            None => vec![say!("audit-passes", of = units.of())],
            Some(violation) => {
                let (label, cost) =
                    (excerpt(&labels[violation.project], 60), election.cost(violation.project));
                narration::guarantee::violation(violation, &label, cost, &units).into()
            }
        };
        lines.extend(finding.iter().map(|sentence| format!("  {sentence}")));
    }
    lines.join("\n")
}
