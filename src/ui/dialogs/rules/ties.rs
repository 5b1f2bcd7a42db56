//! The order of the steps that settle a tie.

use super::text_option::TextOption;
use crate::ui::prelude::*;
use model::election::{CountOptions, TieStep};

const FIRST_SEED: &str = "1";

fn word(step: &TieStep) -> String {
    if let TieStep::Lot(_) = step { "lot".to_owned() } else { step.clone().into() }
}

#[component]
pub fn TieSteps(options: Memo<CountOptions>) -> impl IntoView {
    let (store, steps) = (use_store(), Memo::new(move |_| options.read().ties.decisive().0));
    let seed = RwSignal::new(match steps.get_untracked().pop() {
        Some(TieStep::Lot(seed)) => seed,
        _ => FIRST_SEED.to_owned(),
    });
    let put = move |at: usize, step: TieStep| {
        store.change_rules(|settings| settings.ties = Some(options.get_untracked().ties.with_step(at, step)))
    };
    let dropdown = move |at: usize| {
        let choices =
            ["cost", "votes", "order", "lot"].map(|step| (step.to_owned(), say!("tie-name", step))).into();
        let chosen = Signal::derive(move || steps.read().get(at).map(word).unwrap_or_default());
        let on_choose = move |word: String| {
            put(at, TieStep::try_from(word).unwrap_or_else(|_| TieStep::Lot(seed.get_untracked())))
        };
        view! { <Dropdown label=say!("ties-label", place = at + 1) choices chosen on_choose /> }
    };
    let set_seed = move |text: &str| {
        // The command line parts the steps with commas, and must be able to repeat the draw.
        if text.trim().is_empty() || text.contains(',') {
            return Err(message!("seed-unusable"));
        }
        seed.set(text.trim().to_owned());
        put(steps.get_untracked().len() - 1, TieStep::Lot(seed.get_untracked()));
        Ok(())
    };
    view! {
        <div class="ties">
            <For each=move || 0..steps.read().len() key=|at| *at children=dropdown />
            <Show when=move || matches!(steps.read().last(), Some(TieStep::Lot(_)))>
                <TextOption label=say!("seed-label") value=Memo::new(move |_| seed.get()) on_input=set_seed />
            </Show>
        </div>
    }
}
