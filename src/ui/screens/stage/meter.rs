//! The rule in use, and how much of the budget is spent, in words and as a bar.

use std::ops::Range;

use super::context::use_stage;
use crate::ui::prelude::*;
use explain::narration::page::board;
use explain::narration::rules;
use model::election::RoundIndex;

/// The bar has a part for each round, up to this many.
const MOST_PARTS: usize = 200;
/// A gap after a part of fewer percent than this would hide it.
const THINNEST_WITH_A_GAP: f64 = 3.0;

#[component]
pub fn Meter() -> impl IntoView {
    let stage = use_stage();
    let rounds = stage.round_count();
    let rounds_paid = Memo::new(move |_| stage.moment.get().rounds_paid().min(rounds));
    let spent = move || stage.narrate(|narrator| board::meter(narrator, rounds_paid.get()));
    let part = move |Range { start, end }: Range<usize>| {
        stage.draw(|stage| {
            let Narrator { count, story, .. } = stage.narrator;
            let cost = story.state(end).spent.saturating_sub(story.state(start).spent);
            let width = 100.0 * cost.approximate() / count.budget.approximate();
            let is_leftover =
                story.rule.has_accounts() && story.rounds[start].phase().is_paid_from_common_budget();
            let colour = stage.winner_colour(RoundIndex::new(start)).css();
            let (is_thin, style) =
                (width < THINNEST_WITH_A_GAP, format!("width:{width:.3}%;background-color:{colour}"));
            view! { <i class:striped=is_leftover class:thin=is_thin style=style></i> }
        })
    };
    let parts = move || {
        let (paid, each) = (rounds_paid.get(), rounds.div_ceil(MOST_PARTS).max(1));
        (0..paid).step_by(each).map(|start| part(start..(start + each).min(paid))).collect_view()
    };
    view! {
        <div class="meter">
            <span class="rule">{stage.narrate(|narrator| rules::name(narrator.story.rule))}</span>
            <span>{spent}</span>
            <div aria-hidden="true">{parts}</div>
        </div>
    }
}
