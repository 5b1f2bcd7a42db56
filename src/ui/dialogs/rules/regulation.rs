//! A town's own clauses, in plain words.

use super::clause_lists::{CategoryLimits, ExclusiveGroups};
use super::options::{OptionLine, positive_number};
use super::text_option::TextOption;
use crate::ui::prelude::*;
use formats::{read_typed_count, to_typed};
use model::election::{MOST_PROJECTS, Regulation};

pub fn change_regulation(store: Store, change: impl FnOnce(&mut Regulation)) {
    store.change_rules(|settings| change(&mut settings.regulation));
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
            let count = unless_blank(text, |text| read_typed_count(text, 1, MOST_PROJECTS as u32))?;
            change_regulation(store, |regulation| *field(regulation) = count);
            Ok(())
        };
        view! { <TextOption label value hint=say!("minimum-none") on_input /> }
    };
    let ratio = Memo::new(move |_| regulation.read().max_cost_ratio.map(to_typed).unwrap_or_default());
    let set_ratio = move |text: &str| {
        positive_number(text)
            .map(|ratio| change_regulation(store, |regulation| regulation.max_cost_ratio = ratio))
    };
    let (label, hint) = (say!("cost-ratio-label"), say!("minimum-none"));
    view! {
        <p class="aside">{say!("regulation-about")}</p>
        <OptionLine about=|| say!("choices-about") applies=|| true>
            <div class="ties">
                {choices(say!("min-choices-label"), |regulation| &mut regulation.min_choices)}
                {choices(say!("max-choices-label"), |regulation| &mut regulation.max_choices)}
            </div>
        </OptionLine>
        <OptionLine about=|| say!("cost-ratio-about") applies=|| true>
            <TextOption label value=ratio hint on_input=set_ratio />
        </OptionLine>
        <ExclusiveGroups regulation />
        <CategoryLimits regulation />
    }
}
