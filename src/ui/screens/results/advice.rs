//! Beside the headline: that the count does badly, and a rule that does much better.

use crate::ui::prelude::*;
use explain::analysis::advice::is_worth_seeking;
use explain::narration::page::recounts;
use explain::narration::rules;
use protocol::SeekAdvice;

#[component]
pub fn AdviceNote(counted: Arc<Counted>) -> impl IntoView {
    let (store, outcome) = (use_store(), counted.narrator().outcome().clone());
    // A group that ran its vote here agreed on the rule beforehand.
    let can_seek = store.peek(|session| session.has_ballots() && !session.draft().is_from_poll())
        && counted.overview.tells_of_people();
    let question = (can_seek && is_worth_seeking(&outcome, counted.explanation.budget)).then(|| SeekAdvice {
        draft: store.peek(Session::draft_to_count),
        settings: store.peek(Session::settings),
        outcome,
    });
    let query = use_query(move || question.clone());
    let way_back = store.peek(|session| session.before_advice.clone()).map(|before| {
        // The second half of the double click that took the advice lands here.
        let on_press = move || store.dispatch(Action::SetRules(before.clone()));
        view! {
            <div class="advised">
                <p>{say!("advice-taken", rule = rules::name(counted.explanation.options.rule))}</p>
                <Command label=say!("advice-undo") is_enabled=true is_destructive=true on_press />
            </div>
        }
    });
    let advice = move || {
        let QueryState::Done(Ok(Some(advice))) = query.state.get() else { return None };
        let on_press = move || {
            let settings =
                store.peek(|session| session.document.vote.settings.with_rule_in_full(advice.rule));
            store.dispatch(Action::TakeAdvice(settings));
        };
        let label = say!("advice-take", rule = recounts::advised_rule(counted.narrator(), &advice));
        Some(view! {
            <div class="advice" role="status">
                <p>{recounts::advice(counted.narrator(), &advice)}</p>
                <Button label on_press />
            </div>
        })
    };
    (way_back, advice)
}
