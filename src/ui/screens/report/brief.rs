//! The brief that a council prints about a vote with several pots.

use leptos::prelude::*;

use super::{CountInput, today};
use crate::browser;
use crate::ui::components::article::VerdictCard;
use crate::ui::components::{BulletList, Button, WholeVote};
use crate::ui::contexts::use_store;
use crate::ui::screens::compare::Comparison;
use crate::ui::screens::results::{Verification, VoteCaveats};
use explain::narration::page::record;
use explain::narration::vote::results;
use explain::narration::{outcome, simulation};
use i18n::say;

#[component]
pub fn Brief(vote: WholeVote) -> impl IntoView {
    let (store, WholeVote { list, counted }) = (use_store(), &vote);
    let is_uncompared = store.select(|session| session.counts.alternatives.is_none());
    let marked = |heading: String| simulation::marked(counted.provenance.count_kind(), heading);
    let first = list.in_reading_order()[0];
    let options = |pot: usize| (&counted.pots[pot].explanation.options, counted.pots[pot].explanation.kind);
    let mut rules = record::rules(counted.narrator(first));
    rules.extend(
        (0..list.pots.len()).any(|pot| options(pot) != options(first)).then(|| say!("brief-rules-differ")),
    );
    rules.push(say!("brief-merged-rules"));
    view! {
        <article class="sheet prose wide record brief">
            <div class="title-line">
                <h1>{say!("brief-heading")} ": " {store.title()}</h1>
                <Button label=say!("record-print") on_press=browser::print />
            </div>
            <p class="aside">
                {outcome::election_facts(
                    counted.voters,
                    list.projects().count(),
                    list.budget(),
                    &counted.units,
                )} <br /> {say!("record-date", date = today())}
            </p>
            {results::verdicts(counted).into_iter().next().map(|verdict| view! { <VerdictCard verdict /> })}
            <VoteCaveats vote=vote.clone() />
            <Comparison vote=vote.clone() />
            <Show when=move || is_uncompared.get()>
                <p class="printed">{say!("brief-unfinished")}</p>
            </Show>
            <h2>{marked(say!("record-rules"))}</h2>
            <BulletList items=rules />
            <section>
                <h2>{marked(say!("record-check"))}</h2>
                <p>{say!("brief-check-about")}</p>
                <Verification />
            </section>
            <h2>{say!("record-input")}</h2>
            <CountInput />
            <p class="aside">{say!("record-version", version = env!("CARGO_PKG_VERSION"))}</p>
        </article>
    }
}
