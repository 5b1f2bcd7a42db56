//! The top of the results: what really happened, where the files tell, and the count beside it.

use crate::ui::prelude::*;
use explain::analysis::Overview;
use explain::narration::{Verdict, official, results};

#[component]
pub fn Lead(overview: Overview) -> impl IntoView {
    let mut verdicts = results::verdicts(&overview).into_iter();
    let Verdict { kind, label, text, note, .. } = verdicts.next()?;
    let first = view! {
        {(kind != OutcomeKind::Own || overview.is_by_pot()).then(|| view! { <p class="kicker">{label}</p> })}
        <h1>{text}</h1>
        {(!note.is_empty()).then(|| view! { <p>{note}</p> })}
    };
    if kind != OutcomeKind::Official && !overview.is_by_pot() {
        return Some(first.into_any());
    }
    let simulation = verdicts.next().map(|Verdict { label, text, note, .. }| {
        view! {
            <div class="told simulated">
                <p class="kicker">{label}</p>
                <p class="lead">{text}</p>
                <p>{note}</p>
                <Button class="quiet" label=say!("simulation-see") on_press=|| focus_at_top("#simulation") />
            </div>
        }
    });
    let both = view! {
        <div class="leads">
            <div class=format!("told {}", kind.keyword())>{first}</div>
            {simulation}
        </div>
    };
    Some(both.into_any())
}

/// Where a page turns from the official result to the simulation.
#[component]
pub fn SimulationHeading(overview: Overview) -> impl IntoView {
    (overview.is_simulated() && overview.official.is_some()).then(|| {
        view! {
            <div class="told simulated turn" id="simulation" tabindex="-1">
                <h2>{simulation::count_name(&overview)}</h2>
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
