//! Why the share is what it is, with a chart on demand of what each share would spend.

use crate::ui::components::chart::Figure;
use crate::ui::prelude::*;
use explain::narration::page::spending;
use state::Activity;

#[component]
pub fn RaisingSection(counted: Arc<Counted>) -> impl IntoView {
    let (reason, of) = (spending::reason(Narrator::new(&counted, true))?, counted.overview.units.of());
    let heading = simulation::marked(counted.overview.provenance.count_kind(), say!("raising-heading", of));
    let store = use_store();
    let curve = store.select(|session| session.curve.clone());
    let is_charting = store.select(|session| session.activity == Some(Activity::Charting));
    let trace = move || store.dispatch(Action::TraceCurve);
    let chart = move || match curve.get() {
        Some(curve) => {
            let chart = spending::chart(Narrator::new(&counted, true), curve);
            view! { <Figure chart /> }.into_any()
        }
        None if is_charting.get() => view! { <Progress /> }.into_any(),
        None => view! { <Button label=say!("chart-ask", of) on_press=trace /> }.into_any(),
    };
    Some(view! {
        <section>
            <h2>{heading}</h2>
            <p>{reason}</p>
            <WithBallots>{chart.clone()}</WithBallots>
        </section>
    })
}
