//! A town's own clauses, in plain words.

use leptos::prelude::*;

use super::change_rules;
use super::clause_lists::{CategoryLimits, ExclusiveGroups};
use super::options::{OptionLine, optional_number};
use super::text_option::TextOption;
use crate::ui::contexts::{Store, use_store};
use formats::{read_typed_count, to_typed};
use i18n::{message, say};
use model::election::{Decimal, MOST_PROJECTS, Regulation};

pub fn change_regulation(store: Store, change: impl FnOnce(&mut Regulation)) {
    change_rules(store, |settings| change(&mut settings.regulation));
}

#[component]
pub fn RegulationForm() -> impl IntoView {
    let store = use_store();
    let regulation = store.select(|session| session.document.vote.settings.regulation.clone());
    let choices = move |label: String, field: fn(&mut Regulation) -> &mut Option<u32>| {
        let value = Memo::new(move |_| {
            field(&mut regulation.get()).map(|count| count.to_string()).unwrap_or_default()
        });
        let on_input = move |text: &str| {
            let count = (!text.trim().is_empty())
                .then(|| read_typed_count(text, 1, MOST_PROJECTS as u32))
                .transpose()?;
            change_regulation(store, |regulation| *field(regulation) = count);
            Ok(())
        };
        view! { <TextOption label value hint=say!("minimum-none") on_input /> }
    };
    let ratio = Memo::new(move |_| regulation.read().max_cost_ratio.map(to_typed).unwrap_or_default());
    let set_ratio = move |text: &str| match optional_number(text)? {
        Some(Decimal::ZERO) => Err(message!("number-zero")),
        ratio => {
            change_regulation(store, |regulation| regulation.max_cost_ratio = ratio);
            Ok(())
        }
    };
    view! {
        <p class="aside">{say!("regulation-about")}</p>
        <OptionLine about=|| say!("choices-about") applies=|| true>
            <div class="ties">
                {choices(say!("min-choices-label"), |regulation| &mut regulation.min_choices)}
                {choices(say!("max-choices-label"), |regulation| &mut regulation.max_choices)}
            </div>
        </OptionLine>
        <OptionLine about=|| say!("cost-ratio-about") applies=|| true>
            <TextOption
                label=say!("cost-ratio-label")
                value=ratio
                hint=say!("minimum-none")
                on_input=set_ratio
            />
        </OptionLine>
        <ExclusiveGroups regulation />
        <CategoryLimits regulation />
    }
}
