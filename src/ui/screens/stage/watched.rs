//! One voter's own account, beside the count.

use super::context::{StageContext, use_stage};
use crate::ui::prelude::*;

#[component]
pub fn WatchedStrip() -> impl IntoView {
    let stage @ StageContext { watched, .. } = use_stage();
    let point = Memo::new(move |_| (stage.moment.get().scene, stage.moment.get().rounds_paid()));
    move || {
        let describe = watched.get()?.describe;
        let account = Memo::new(move |_| {
            let (scene, rounds_paid) = point.get();
            stage.draw(|stage| describe(stage, scene, rounds_paid))
        });
        let words = move || account.read().1.clone();
        let on_press = move || watched.set(None);
        let stop = (!stage.is_inset)
            .then(|| view! { <Button class="quiet let-go" label=say!("follow-stop") on_press /> });
        Some(view! {
            <section class="watched" aria-label=say!("mine-label")>
                <p>
                    <strong>{say!("mine-label")}</strong>
                    " "
                    <span aria-live="polite">{words}</span>
                </p>
                {move || view! { <Bar parts=account.get().0 /> }}
                {stop}
            </section>
        })
    }
}
