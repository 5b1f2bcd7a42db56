//! The single options, each with a line on what it changes.

use leptos::prelude::*;

use super::text_option::TextOption;
use super::ties::TieSteps;
use super::{change_rules, of};
use crate::ui::components::{Checkbox, KeywordDropdown};
use crate::ui::contexts::use_store;
use formats::{read_typed_number, to_typed};
use i18n::{Message, message, say};
use model::election::{CountOptions, Decimal, Fill, Keyword, Raise, Settings};
use state::Session;

#[component]
pub fn SingleOptions(options: Memo<CountOptions>) -> impl IntoView {
    let store = use_store();
    let (rule, utility) =
        (Memo::new(move |_| options.read().rule), Memo::new(move |_| options.read().utility));
    let (raise, fill) = (Memo::new(move |_| options.read().raise), Memo::new(move |_| options.read().fill));
    let step = Memo::new(move |_| options.read().step.map(to_typed).unwrap_or_default());
    let set_step = move |text: &str| match optional_number(text)? {
        Some(Decimal::ZERO) => Err(message!("number-zero")),
        step => {
            change_rules(store, |settings| settings.step = step);
            Ok(())
        }
    };
    let minimum = Memo::new(move |_| {
        Some(options.read().min_votes).filter(|votes| !votes.is_zero()).map(to_typed).unwrap_or_default()
    });
    let set_minimum = move |text: &str| {
        optional_number(text).map(|minimum| change_rules(store, |settings| settings.min_votes = minimum))
    };
    // A choice that is not defined with the rule or the regulation is not offered.
    let is_defined = move |choice: Settings| {
        let CountOptions { rule, regulation, .. } = options.get();
        Settings { rule: Some(rule), regulation, ..choice }.check().is_ok()
    };
    let raises = Memo::new(move |_| {
        Vec::from_iter(
            Raise::ALL
                .iter()
                .copied()
                .filter(|&it| is_defined(Settings { raise: Some(it), ..Settings::default() })),
        )
    });
    let fills = Memo::new(move |_| {
        Vec::from_iter(
            Fill::ALL
                .iter()
                .copied()
                .filter(|&it| is_defined(Settings { fill: Some(it), ..Settings::default() })),
        )
    });
    view! {
        <OptionLine
            about=move || say!("rule-about", rule = rule.get().keyword(), of = of(store))
            applies=|| true
        >
            <KeywordDropdown
                label=say!("rule-label")
                name=|rule| say!("rule-name", rule = rule)
                chosen=rule.into()
                on_choose=move |rule| change_rules(store, |settings| settings.rule = Some(rule))
            />
        </OptionLine>
        <OptionLine
            about=move || say!("utility-about", utility = utility.get().keyword())
            applies=move || {
                store.peek(Session::in_view).pots().iter().any(|pot| rule.get().takes_utility(pot.draft.kind)) && !store.draft.read().is_committee()
            }
        >
            <KeywordDropdown
                label=say!("utility-label")
                name=|utility| say!("utility-name", utility = utility)
                chosen=utility.into()
                on_choose=move |utility| change_rules(store, |settings| settings.utility = Some(utility))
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
                        name=|raise| say!("raise-name", raise = raise)
                        chosen=raise.into()
                        on_choose=move |raise| change_rules(store, |settings| settings.raise = Some(raise))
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
            about=move || say!("fill-about", fill = fill.get().keyword(), of = of(store))
            applies=move || rule.get().takes_fill()
        >
            {move || {
                view! {
                    <KeywordDropdown
                        label=say!("fill-label")
                        among=fills.get()
                        name=|fill| say!("fill-name", fill = fill)
                        chosen=fill.into()
                        on_choose=move |fill| change_rules(store, |settings| settings.fill = Some(fill))
                    />
                }
            }}
        </OptionLine>
        <OptionLine about=|| say!("compare-about") applies=move || rule.get().takes_compare()>
            <Checkbox
                label=say!("compare-label")
                is_on=Signal::derive(move || options.read().compare)
                on_change=move |is_on| change_rules(store, |settings| settings.compare = Some(is_on))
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

pub fn optional_number(text: &str) -> Result<Option<Decimal>, Message> {
    (!text.trim().is_empty()).then(|| read_typed_number(text)).transpose()
}
