//! A published vote's outline has no rounds, and a receipt needs those of each pot that its ballot is in.

use std::collections::BTreeSet;

use crate::ui::prelude::*;
use model::vote::PotIndex;

/// Shows the result once those pots are whole. If one cannot be had, the ballots are fetched and counted instead.
pub fn with_rounds(
    result: VoteResult,
    show: impl Fn(VoteResult) -> AnyView + Send + 'static,
) -> impl IntoView {
    let (store, vote) = (use_store(), result.vote.clone());
    let outline = store.peek(|session| Some(session.document.prebuilt.as_ref()?.outline.clone()));
    let (counted, asked) = (RwSignal::new(result.counted.clone()), StoredValue::new(BTreeSet::new()));
    let has_outline = outline.is_some();
    let lacking = Memo::new(move |_| {
        let used = if has_outline { vote.ballots_by_pot(&store.ballot.read()) } else { Vec::new() };
        Vec::from_iter(
            used.into_iter().map(|(pot, _)| pot).filter(|&pot| counted.read().pots[pot].is_abridged()),
        )
    });
    let fetch = move |pot: PotIndex| {
        let Some(outline) = outline.clone().filter(|_| asked.write_value().insert(pot)) else { return };
        spawn_local(async move {
            let bytes = files::fetch(&outline.path_of_pot(pot)).await.ok();
            match bytes.and_then(|bytes| outline.read_pot(pot, &bytes)) {
                _ if counted.is_disposed() => {}
                Some(whole) => counted.update(|counted| Arc::make_mut(counted).pots[pot] = whole.counted),
                None => store.fetch_ballots(),
            }
        });
    };
    Effect::new(move || lacking.get().into_iter().for_each(&fetch));
    let is_whole = Memo::new(move |_| lacking.read().is_empty());
    move || match is_whole.get() {
        true => show(VoteResult { counted: counted.get(), ..result.clone() }),
        false => view! {
            <div class="card receipt" tabindex="-1">
                <Fetching />
            </div>
        }
        .into_any(),
    }
}
