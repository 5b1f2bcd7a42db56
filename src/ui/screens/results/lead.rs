//! The top of the results: what really happened, where the files tell, and the count beside it.

use crate::ui::prelude::*;
use explain::analysis::{Overview, Relation};
use explain::narration::{Verdict, official, results};

#[component]
pub fn Lead(overview: Overview) -> impl IntoView {
    if overview.provenance.relation == Relation::Unrecorded {
        let (text, about) = match overview.provenance.is_recorded_in_part {
            true => (say!("simulation-recorded-in-part"), None),
            false => (say!("votes-unrecorded"), Some(say!("votes-unrecorded-about"))),
        };
        let note = joined(about.into_iter().chain(official::rule(&overview.provenance)), " ");
        return Some(
            view! {
                <h1>{text}</h1>
                <p>{note}</p>
            }
            .into_any(),
        );
    }
    let Verdict { kind, label, text, note, .. } = results::verdicts(&overview).into_iter().next()?;
    let first = view! {
        {(kind != OutcomeKind::Own || overview.is_by_pot()).then(|| view! { <p class="kicker">{label}</p> })}
        <h1>{text}</h1>
        {(!note.is_empty()).then(|| view! { <p>{note}</p> })}
    };
    if kind != OutcomeKind::Official && !overview.is_by_pot() {
        return Some(first.into_any());
    }
    Some(view! { <div class=format!("told {}", kind.keyword())>{first}</div> }.into_any())
}

/// The simulation at a glance, after the official result.
#[component]
pub fn SimulationCard(overview: Overview) -> impl IntoView {
    let Verdict { label, text, note, .. } = results::verdicts(&overview).pop()?;
    Some(view! {
        <div class="told simulated">
            <p class="kicker">{label}</p>
            <p class="lead">{text}</p>
            <p>{note}</p>
            <Button class="quiet" label=say!("simulation-see") on_press=|| focus_at_top("#simulation") />
        </div>
    })
}

/// Where a page turns from what is known of a real vote to the simulation.
#[component]
pub fn SimulationHeading(overview: Overview) -> impl IntoView {
    let is_unrecorded = overview.provenance.relation == Relation::Unrecorded
        && use_store().screen.get_untracked() == Screen::Results;
    let result = is_unrecorded.then(|| results::verdicts(&overview).pop()).flatten();
    (overview.is_simulated() && (overview.official.is_some() || is_unrecorded)).then(|| {
        view! {
            <div class="told simulated turn" id="simulation" tabindex="-1">
                <h2>{simulation::count_name(&overview)}</h2>
                {result
                    .map(|Verdict { text, note, .. }| {
                        view! {
                            <p class="lead">{text}</p>
                            <p>{note}</p>
                        }
                    })}
                <p>{say!("simulation-about")}</p>
            </div>
        }
    })
}

/// The pots that seem to be missing, and the files' comments, which may say that ballots are missing.
#[component]
pub fn Caveats(overview: Overview) -> impl IntoView {
    let items = official::comments(&overview.provenance);
    let comments = (!items.is_empty()).then(|| {
        view! {
            <div class="file-comment">
                <p class="kicker">{say!("official-comment")}</p>
                <BulletList items />
            </div>
        }
    });
    view! {
        <Paragraphs class="caution" texts=overview.missing.iter().map(ToString::to_string).collect() />
        {comments}
    }
}
