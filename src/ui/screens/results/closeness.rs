//! "How close was it?"

use crate::ui::prelude::*;
use explain::analysis::closeness::Closeness;
use explain::narration::page::recounts::{ClosenessTables, closeness_tables};
use protocol::MeasureCloseness;

#[component]
pub fn ClosenessSection(counted: Arc<Counted>) -> impl IntoView {
    // The seed of the draw that was asked for. The first is always 1, so that everyone sees the same figures.
    let (store, seed, options) = (use_store(), RwSignal::new(None), counted.explanation.options.clone());
    let query = use_query(move || {
        let seed = seed.get()?;
        Some(MeasureCloseness { draft: store.peek(Session::draft_to_count), options: options.clone(), seed })
    });
    let heading = simulation::marked(counted.overview.provenance.recount_kind(), say!("closeness-heading"));
    let tables = move |closeness: Closeness| {
        let ClosenessTables { sentences, changing, steady } =
            closeness_tables(counted.narrator(), &closeness);
        let (label, summary) =
            (say!("closeness-heading"), say!("closeness-steady", count = steady.rows.len()));
        view! {
            <Paragraphs texts=sentences />
            {(!changing.rows.is_empty()).then(|| view! { <DataTable class="long" label table=changing /> })}
            <Details summary=summary.clone()>
                <DataTable class="long" label=summary table=steady />
            </Details>
            <p class="aside">{say!("closeness-seed", seed = seed.get_untracked().unwrap_or_default())}</p>
        }
    };
    let is_done = Memo::new(move |_| matches!(*query.state.read(), QueryState::Done(Ok(_))));
    let button = move || match seed.get() {
        None => Some(
            view! { <Button label=say!("closeness-ask") on_press=move || seed.set(Some(1u32)) /> }.into_any(),
        ),
        Some(last) => is_done.get().then(|| {
            view! { <Button label=say!("closeness-again") on_press=move || seed.set(Some(last + 1)) /> }
                .into_any()
        }),
    };
    view! {
        <section class="closeness">
            <h2>{heading}</h2>
            <p>{say!("closeness-about")}</p>
            <Show when=move || seed.read().is_some()>
                <Answered query label=say!("closeness-working") children=tables.clone() />
            </Show>
            <WithBallots>
                <div class="actions">{button}</div>
            </WithBallots>
        </section>
    }
}
