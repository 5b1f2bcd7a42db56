//! The single options, each with a line on what it changes.

use super::of;
use super::text_option::TextOption;
use super::ties::TieSteps;
use crate::ui::prelude::*;
use formats::{read_typed_number, to_typed};
use model::election::{CountOptions, Raise};

#[component]
pub fn SingleOptions(options: Memo<CountOptions>) -> impl IntoView {
    let store = use_store();
    let (rule, utility) =
        (Memo::new(move |_| options.read().rule), Memo::new(move |_| options.read().utility));
    let (raise, fill) = (Memo::new(move |_| options.read().raise), Memo::new(move |_| options.read().fill));
    let step = Memo::new(move |_| options.read().step.map(to_typed).unwrap_or_default());
    let set_step = move |text: &str| {
        positive_number(text).map(|step| store.change_rules(|settings| settings.step = step))
    };
    let minimum = Memo::new(move |_| {
        Some(options.read().min_votes).filter(|votes| !votes.is_zero()).map(to_typed).unwrap_or_default()
    });
    let set_minimum = move |text: &str| {
        unless_blank(text, read_typed_number)
            .map(|minimum| store.change_rules(|settings| settings.min_votes = minimum))
    };
    let per_cost = store.select(|session| session.options().values_points(session.kind_for_defaults()));
    let raises = defined(options, |raise| Settings { raise, ..Settings::default() });
    let fills = defined(options, |fill| Settings { fill, ..Settings::default() });
    view! {
        <OptionLine
            about=move || say!("rule-about", rule = rule.get().keyword(), of = of(store))
            applies=|| true
        >
            <KeywordDropdown
                label=say!("rule-label")
                name=|rule| say!("rule-name", rule)
                chosen=rule.into()
                on_choose=move |rule| store.change_rules(|settings| settings.rule = Some(rule))
            />
        </OptionLine>
        <OptionLine
            about=move || say!("utility-about", utility = utility.get().keyword())
            applies=move || {
                store.peek(Session::in_view).pots().iter().any(|pot| rule.get().takes_utility(pot.draft.kind))
                    && !store.draft.read().is_committee()
            }
        >
            <KeywordDropdown
                label=say!("utility-label")
                name=|utility| say!("utility-name", utility)
                chosen=utility.into()
                on_choose=move |utility| store.change_rules(|settings| settings.utility = Some(utility))
            />
        </OptionLine>
        <OptionLine
            about=move || say!("raise-about", raise = raise.get().keyword(), of = of(store))
            applies=move || rule.get().takes_raise()
        >
            {move || {
                view! {
                    <KeywordDropdown
                        label=say!("raise-label")
                        among=raises.get()
                        name=|raise| say!("raise-name", raise)
                        chosen=raise.into()
                        on_choose=move |raise| store.change_rules(|settings| settings.raise = Some(raise))
                    />
                }
            }}
        </OptionLine>
        <OptionLine
            about=|| say!("step-about")
            applies=move || rule.get().takes_raise() && raise.get() != Raise::None
        >
            <TextOption label=say!("step-label") value=step hint=say!("step-automatic") on_input=set_step />
        </OptionLine>
        <OptionLine
            about=move || {
                say!("fill-about", fill = fill.get().keyword(), per_cost = per_cost.get(), of = of(store))
            }
            applies=move || rule.get().takes_fill()
        >
            {move || {
                view! {
                    <KeywordDropdown
                        label=say!("fill-label")
                        among=fills.get()
                        name=|fill| say!("fill-name", fill)
                        chosen=fill.into()
                        on_choose=move |fill| store.change_rules(|settings| settings.fill = Some(fill))
                    />
                }
            }}
        </OptionLine>
        <OptionLine about=|| say!("compare-about") applies=move || rule.get().takes_compare()>
            <Checkbox
                label=say!("compare-label")
                is_on=Signal::derive(move || options.read().compare)
                on_change=move |is_on| store.change_rules(|settings| settings.compare = Some(is_on))
            />
        </OptionLine>
        <OptionLine about=|| say!("ties-about") applies=|| true>
            <TieSteps options />
        </OptionLine>
        <OptionLine about=|| say!("minimum-about") applies=|| true>
            <TextOption
                label=say!("minimum-label")
                value=minimum
                hint=say!("minimum-none")
                on_input=set_minimum
            />
        </OptionLine>
    }
}

/// An option that the other choices leave without effect is greyed out.
#[component]
pub fn OptionLine(
    about: impl Fn() -> String + Send + 'static,
    applies: impl Fn() -> bool + Send + Sync + 'static,
    children: Children,
) -> impl IntoView {
    let applies = Memo::new(move |_| applies());
    view! {
        <fieldset class="option" disabled=move || !applies.get()>
            {children()}
            <p>{move || if applies.get() { about() } else { say!("option-idle") }}</p>
        </fieldset>
    }
}

/// The choices that are defined with the rule and the regulation. No other is offered.
fn defined<Choice: Keyword + Send + Sync>(
    options: Memo<CountOptions>,
    with: fn(Option<Choice>) -> Settings,
) -> Memo<Vec<Choice>> {
    let is_defined = move |&choice: &Choice| {
        let CountOptions { rule, regulation, .. } = options.get();
        Settings { rule: Some(rule), regulation, ..with(Some(choice)) }.check().is_ok()
    };
    Memo::new(move |_| Choice::ALL.iter().copied().filter(is_defined).collect())
}

pub fn positive_number(text: &str) -> Result<Option<Decimal>, Message> {
    unless_blank(text, |text| above_zero(read_typed_number(text)?))
}
