//! Any set of rules on the open election: their winners, their measures, and two of them on stages.

use crate::ui::prelude::*;
use crate::ui::screens::stage::TwinStages;
use explain::analysis::Summary;
use explain::narration::CountedVote;
use explain::narration::page::recounts::{RuleTables, rule_tables};
use explain::narration::rules;
use model::election::Rule;
use protocol::{CountEach, CountVote};
use state::side_by_side::{RuleSet, settings_of};

#[component]
pub fn SideBySide(counted: Arc<Counted>) -> impl IntoView {
    let has_rounds = !counted.is_abridged();
    let (store, in_use) = (use_store(), counted.explanation.options.rule);
    let set = Memo::new(move |_| RuleSet::from_detail(&store.detail.read(), in_use));
    // The address, and so a link, must say that this part is open.
    Effect::new(move |_| {
        let is_unnamed =
            store.screen.get_untracked() != Screen::SideBySide && store.detail.read_untracked().is_empty();
        is_unnamed.then(|| store.dispatch(Input::SetDetail(set.get_untracked().to_detail())));
    });
    let columns = Memo::new(move |_| set.read().columns());
    let query = use_query(move || {
        let vote = store.peek(Session::in_view).bare();
        Some(CountEach {
            rules: columns.get().into_iter().map(|rule| settings_of(rule, &vote.settings)).collect(),
            vote,
        })
    });
    let checkbox = move |&rule: &Rule| {
        let is_on = Signal::derive(move || columns.read().contains(&rule));
        let on_change =
            move |is_on| store.dispatch(Input::SetDetail(set.get_untracked().with(rule, is_on).to_detail()));
        view! {
            <fieldset disabled=move || *columns.read() == [rule]>
                <Checkbox label=rules::name(rule) is_on on_change />
            </fieldset>
        }
    };
    let tables = move |outcomes: Vec<Summary>| {
        let outcomes = Vec::from_iter(columns.get_untracked().into_iter().zip(outcomes));
        let RuleTables { projects, about, measures } = rule_tables(counted.narrator(), &outcomes);
        view! {
            <p>{about}</p>
            <DataTable class="long by-rule" label=say!("side-heading") table=projects />
            <h3>{say!("outcomes-heading")}</h3>
            <DataTable class="by-rule" label=say!("outcomes-heading") table=measures />
        }
    };
    view! {
        <div class="side-by-side">
            <fieldset class="rule-choices">
                <legend>{say!("side-about")}</legend>
                {Rule::ALL.iter().map(checkbox).collect_view()}
            </fieldset>
            <Answered query label=say!("progress-counting") children=tables />
            {has_rounds.then(|| view! { <Stages set /> })}
        </div>
    }
}

#[component]
fn Stages(set: Memo<RuleSet>) -> impl IntoView {
    let (store, on_stage) = (use_store(), Memo::new(move |_| set.read().on_stage()));
    let [left, right] = [0, 1].map(|at| {
        let rule = Memo::new(move |_| on_stage.get().map(|rules| rules[at]));
        use_query(move || {
            let vote = store.peek(Session::in_view);
            Some(CountVote::of(&vote.with_settings(settings_of(rule.get()?, &vote.settings))))
        })
    });
    let picker = move |at: usize| {
        let chosen = Signal::derive(move || on_stage.get().map(|rules| rules[at]).unwrap_or_default());
        let on_choose = move |rule| {
            store.dispatch(Input::SetDetail(set.get_untracked().with_on_stage(at, rule).to_detail()))
        };
        let label = say!("side-stage", place = at + 1);
        view! { <KeywordDropdown label name=|rule| say!("rule-name", rule) chosen on_choose /> }
    };
    let stages = move |first: Arc<CountedVote>| {
        let both = move |second: Arc<CountedVote>| view! { <TwinStages counts=[&first, &second].map(|it| it.pots[0].clone()) /> };
        view! { <Answered query=right label=say!("progress-counting") children=both /> }
    };
    view! {
        <Show when=move || on_stage.read().is_some()>
            <h3>{say!("side-stages")}</h3>
            <div class="fields">{[0, 1].map(picker)}</div>
            <Answered query=left label=say!("progress-counting") children=stages />
        </Show>
    }
}
