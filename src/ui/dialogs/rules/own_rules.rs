//! The preset of the rules that a city's file names, and whether they give its official winners.

use crate::ui::prelude::*;
use explain::analysis::Summary;
use explain::narration::{regulation, rules};
use model::election::{CountOptions, own_rules};
use protocol::CountEach;

/// The pots of a vote share one set of rules, so one pot's minimum must not be offered for all.
fn settings_of(session: &Session) -> Option<Settings> {
    own_rules::of_city(session.draft()).filter(|_| session.document.vote.pots().len() == 1)
}

pub fn use_is_chosen(options: Memo<CountOptions>) -> Memo<bool> {
    let own = use_store().peek(|session| Some(settings_of(session)?.options_for(session.draft())));
    Memo::new(move |_| own.as_ref().is_some_and(|own| *options.read() == *own))
}

#[component]
pub fn OwnRules(is_chosen: Memo<bool>, on_choose: impl Fn(Settings) + 'static) -> impl IntoView {
    let store = use_store();
    let (settings, draft) = (store.peek(settings_of)?, store.peek(Session::draft_to_count));
    let (options, units) = (settings.options_for(&draft), Units::of_draft(&draft));
    let limits = options.regulation.category_limits.len();
    let about = [
        Some(format!("{}.", rules::name(options.rule))),
        settings.min_votes.map(|votes| say!("record-minimum", votes = number(votes))),
        (limits == 1).then(|| regulation::category_limit(&options.regulation.category_limits[0], &units)),
        (limits > 1).then(|| say!("notice-category-limits", count = limits)),
    ];
    let about = Vec::from_iter(about.into_iter().flatten()).join(" ");
    let (has_ballots, rules) = (store.select(Session::has_ballots), vec![settings.clone()]);
    let query = use_query(move || {
        has_ballots
            .get()
            .then(|| CountEach { vote: store.peek(Session::in_view).bare(), rules: rules.clone() })
    });
    // The sentence stays while a recount runs.
    let verdict = Memo::new(move |before: Option<&Option<String>>| {
        let told = |recount: &Summary| {
            let counted = store.counted.get()?;
            Some(regulation::own_rules_verdict(counted.narrator().official()?, recount))
        };
        match &*query.state.read() {
            QueryState::Done(Ok(recounts)) => told(&recounts[0]).or_else(|| before.cloned().flatten()),
            _ => None,
        }
    });
    let choose = move |_| on_choose(settings.clone());
    Some(view! {
        <label class="preset">
            <input type="radio" name="preset" value="own" prop:checked=is_chosen on:change=choose />
            <strong>{say!("own-rules")}</strong>
            <span>{about} " " <b>{verdict}</b></span>
        </label>
    })
}
