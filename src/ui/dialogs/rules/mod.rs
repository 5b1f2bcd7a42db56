//! The dialog of rules: equal shares and most votes first, and all else under "More".

use crate::ui::prelude::*;
use explain::narration::{official, results};
use model::election::{CountOptions, Preset};
use state::Change;

mod clause_lists;
mod options;
mod own_rules;
mod regulation;
mod replaced;
mod text_option;
mod ties;
mod unfinished;

use options::SingleOptions;
use own_rules::OwnRules;
use regulation::RegulationForm;
use replaced::{Replaced, ReplacedNote};
use text_option::LastTyped;
use unfinished::Unfinished;

const MAIN: [Preset; 2] = [Preset::Recommended, Preset::Greedy];

fn of(store: Store) -> &'static str {
    purpose(store.draft.read().is_committee())
}

#[component]
pub fn RulesForm() -> impl IntoView {
    let (store, overlays) = (use_store(), use_overlays());
    let (options, kind) = (store.select(Session::options), store.peek(Session::kind_for_defaults));
    let (unfinished, replaced) = (Unfinished::provide(), Replaced::default());
    provide_context(LastTyped::default());
    let is_own = own_rules::use_is_chosen(options);
    let on_choose = move |settings| {
        let was_preset = is_own.get_untracked() || Preset::of(&options.read_untracked(), kind).is_some();
        replaced.choose(store, settings, was_preset)
    };
    let preset = move |&preset: &Preset| {
        let choose =
            move |_| on_choose(store.peek(|session| preset.applied_to(&session.document.vote.settings)));
        let is_chosen = move || preset.matches(&options.read(), kind) && !is_own.get();
        let keyword = preset.keyword();
        view! {
            <label class="preset">
                <input type="radio" name="preset" value=keyword prop:checked=is_chosen on:change=choose />
                <strong>{say!("preset-name", preset = keyword)}</strong>
                <span>{move || say!("preset-about", preset = keyword, of = of(store))}</span>
            </label>
        }
    };
    let provenance = store.select(|session| session.provenance().cloned());
    let official_rule = move || {
        let rule = official::rule(&provenance.get()?)?;
        Some(view! { <p class="caution">{rule} " " {say!("would-other-rules")}</p> })
    };
    let (chosen, has_clauses) =
        options.with_untracked(|it| (Preset::of(it, kind), !it.regulation.is_empty()));
    let is_plain = !has_clauses && (is_own.get_untracked() || chosen.is_some_and(|it| MAIN.contains(&it)));
    let done = move || overlays.shows_rules.set(!unfinished.finish());
    view! {
        <div class="body">
            <h2>{say!("rules-heading")}</h2>
            {official_rule}
            <div class="presets" role="radiogroup" aria-label=say!("rules-heading")>
                {MAIN.iter().map(preset).collect_view()}
                <OwnRules is_chosen=is_own on_choose />
            </div>
            <details class="more" open=!is_plain>
                <summary>{say!("more")}</summary>
                <fieldset class="presets">
                    <legend>{say!("rules-about")}</legend>
                    {Preset::ALL.iter().filter(|it| !MAIN.contains(it)).map(preset).collect_view()}
                </fieldset>
                <details open=chosen.is_none() && !is_own.get_untracked()>
                    <summary>{say!("rules-single")}</summary>
                    <SingleOptions options />
                </details>
                <details class="regulation" open=has_clauses>
                    <summary>{say!("regulation-heading")}</summary>
                    <RegulationForm />
                </details>
            </details>
        </div>
        <ReplacedNote replaced />
        <footer>
            <Consequence options />
            <Button class="primary" label=say!("rules-done") on_press=done />
        </footer>
    }
}

/// What the last change did to the winners.
#[component]
fn Consequence(options: Memo<CountOptions>) -> impl IntoView {
    let store = use_store();
    let (is_counting, LastTyped(last_typed)) = (store.select(Session::is_counting), expect_context());
    let change = store.select(move |session| match (last_typed.get_value(), session.counted()) {
        (Some((typed, before)), Some(now)) if typed == session.document.vote.settings => {
            Some(Change::between(&before, now))
        }
        _ => session.change.clone(),
    });
    let (at_opening, has_changed) = (options.get_untracked(), RwSignal::new(false));
    Effect::new(move || {
        if *options.read() != at_opening {
            has_changed.set(true);
        }
    });
    let result = store.select_shared(|session| session.result.as_ref());
    let refusal = store.select(|session| Some(session.refused.as_ref()?.refusal.cause()));
    let show = move || {
        if is_counting.get() {
            return Progress().into_any();
        }
        if let Some(cause) = refusal.get() {
            return view! { <p class="mistake">{cause}</p> }.into_any();
        }
        let Some(verdict) = result.get().and_then(|result| results::verdicts(result.overview()).pop()) else {
            return NoResult().into_any();
        };
        view! {
            <p>{simulation::marked(verdict.kind, verdict.text)}</p>
            {change.get().filter(|_| has_changed.get()).map(|change| view! { <WinnerChange change /> })}
        }
        .into_any()
    };
    view! {
        <div class="effect" aria-live="polite">
            {show}
        </div>
    }
}
