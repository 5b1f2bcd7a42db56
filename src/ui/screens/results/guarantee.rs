//! What the rules promise, and each outcome's test for EJR+.

use crate::ui::prelude::*;
use explain::narration::{guarantee, outcome, rules};
use model::election::Guarantee;

#[component]
pub fn GuaranteeSection(counted: Arc<Counted>) -> impl IntoView {
    let Narrator { count, units, .. } = counted.narrator();
    let promised = count.options.guarantee(count.kind, units.is_committee);
    let card = |index: usize| view! { <AuditCard counted=counted.clone() index promised /> };
    let (about, cards) = match count.kind {
        BallotKind::Approval => {
            (say!("audit-about"), Some((0..count.outcomes.len()).map(card).collect_view()))
        }
        BallotKind::Score | BallotKind::Ranked => (say!("audit-needs-ticks"), None),
    };
    view! {
        <section>
            <h2>{say!("guarantee-heading")}</h2>
            <p>
                {simulation::marked(
                    counted.overview.provenance.count_kind(),
                    rules::guarantee(promised, units),
                )}
            </p>
            {guarantee::left_out(count.unaudited).map(|text| view! { <p>{text}</p> })}
            <p class="aside">{about}</p>
            {cards.map(|cards| view! { <ul class="cards audit">{cards}</ul> })}
        </section>
    }
}

#[component]
fn AuditCard(
    counted: Arc<Counted>,
    /// Which of the count's outcomes. The first is the result.
    index: usize,
    promised: Guarantee,
) -> impl IntoView {
    let narrator = counted.narrator();
    let audited = &narrator.count.outcomes[index];
    let is_simulated = narrator.provenance.kind_of(audited.source) == OutcomeKind::Simulated;
    let (class, verdict, texts) = match &audited.violation {
        None => (
            if is_simulated { "unreal" } else { "passes" },
            say!("audit-verdict-passes"),
            vec![say!("audit-passes", of = narrator.of())],
        ),
        Some(violation) => {
            let (name, cost) = (narrator.names.short(violation.project), narrator.cost(violation.project));
            let texts = guarantee::violation(violation, &name, cost, narrator.units).into();
            // A correct count that promises another measure must not look broken.
            if index == 0 && promised == Guarantee::EjrInProjects {
                ("unpromised", say!("audit-verdict-unpromised"), texts)
            } else {
                ("fails", say!("audit-verdict-fails"), texts)
            }
        }
    };
    view! {
        <li class=format!("card {class}")>
            <h3>{outcome::name(narrator, audited)}</h3>
            <p class="verdict">{verdict}</p>
            <Paragraphs texts />
        </li>
    }
}
