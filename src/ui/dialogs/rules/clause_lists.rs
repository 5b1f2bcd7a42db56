//! The clauses of which a regulation can have many.

use std::collections::BTreeSet;

use super::regulation::change_regulation;
use super::unfinished::Unfinished;
use crate::ui::prelude::*;
use explain::narration::{labels, regulation};
use formats::{read_typed_amount, read_typed_number};
use model::election::{CategoryLimit, Project, Regulation};

/// Each clause as a sentence, with a button that takes it out.
#[component]
fn ClauseList(sentences: Memo<Vec<String>>, remove: fn(&mut Regulation, usize)) -> impl IntoView {
    let store = use_store();
    let item = move |(at, sentence): (usize, String)| {
        // The second press of a double click would land on the next clause's button.
        let on_press = move || change_regulation(store, |regulation| remove(regulation, at));
        view! {
            <li>
                <span>{sentence}</span>
                <Button class="quiet" label=say!("clause-remove") is_destructive=true on_press />
            </li>
        }
    };
    view! { <ul class="clauses">{move || sentences.get().into_iter().enumerate().map(item).collect_view()}</ul> }
}

#[component]
pub fn ExclusiveGroups(regulation: Memo<Regulation>) -> impl IntoView {
    let store = use_store();
    let draft = store.peek(|session| session.document.vote.outline());
    let named = draft.projects.iter().zip(labels(&draft.projects));
    let choices = Vec::from_iter(named.map(|(project, label)| (project.id.clone(), excerpt(&label, 60))));
    let names = StoredValue::new(choices.clone());
    let name_of = move |id: &str| {
        let name = names.read_value().iter().find(|(own, _)| own == id).map(|(_, name)| name.clone());
        say!("quoted", text = name.unwrap_or_else(|| excerpt(id, 60)))
    };
    let sentences = Memo::new(move |_| {
        regulation.read().exclusive.iter().map(|ids| regulation::exclusive(ids, name_of)).collect()
    });

    // What the lists of a new group hold. An empty text is a list that still shows its prompt.
    let picked = RwSignal::new(vec![String::new(); 2]);
    let group = Memo::new(move |_| {
        Vec::from_iter(indexmap::IndexSet::<String>::from_iter(
            picked.get().into_iter().filter(|id| !id.is_empty()),
        ))
    });
    let dropdown = move |at: usize| {
        let choices = [vec![(String::new(), say!("what-if-choose"))], choices.clone()].concat();
        let chosen = Signal::derive(move || picked.read().get(at).cloned().unwrap_or_default());
        let on_choose = move |id| picked.write()[at] = id;
        view! { <Dropdown label=say!("exclusive-member", place = at + 1) choices chosen on_choose /> }
    };
    let add = move || {
        change_regulation(store, |regulation| regulation.exclusive.push(group.get_untracked()));
        picked.set(vec![String::new(); 2]);
    };
    let is_alone = RwSignal::new(false);
    Effect::watch(move || group.track(), move |_, _, _| is_alone.set(false), false);
    let finish = move || if group.read_untracked().len() > 1 { add() } else { is_alone.set(true) };
    Unfinished::register(say!("exclusive-label"), move || !group.read_untracked().is_empty(), finish);
    let is_enabled = Signal::derive(move || group.read().len() > 1);
    let lengthen = move || picked.write().push(String::new());
    view! {
        <fieldset class="clause exclusive">
            <legend>{say!("exclusive-label")}</legend>
            <p class="aside">{say!("exclusive-about")}</p>
            <ClauseList sentences remove=|regulation, at| drop(regulation.exclusive.remove(at)) />
            <div class="fields">
                <For each=move || 0..picked.read().len() key=|at| *at children=dropdown />
            </div>
            {move || is_alone.get().then(|| view! { <Alert class="mistake" text=say!("exclusive-alone") /> })}
            <div class="actions">
                <Command label=say!("exclusive-add") is_enabled on_press=add />
                <Button class="quiet" label=say!("exclusive-more") on_press=lengthen />
            </div>
        </fieldset>
    }
}

#[component]
pub fn CategoryLimits(regulation: Memo<Regulation>) -> impl IntoView {
    let store = use_store();
    let draft = store.peek(|session| session.document.vote.outline());
    let (units, categories) =
        (Units::of_draft(&draft), BTreeSet::from_iter(draft.projects.iter().flat_map(Project::categories)));
    let sentence = move |limit: &CategoryLimit| regulation::category_limit(limit, &units);
    let sentences = Memo::new(move |_| regulation.read().category_limits.iter().map(&sentence).collect());
    let form = categories.first().map(|&first| {
        let category = RwSignal::new(first.to_owned());
        let choices = categories.iter().map(|&name| (name.to_owned(), excerpt(name, 60))).collect();
        let on_submit = move |text: &str| {
            let percentage = text.trim().strip_suffix('%');
            let limit = percentage
                .map_or_else(|| read_typed_amount(text), |number| read_typed_number(number.trim()))?;
            let (category, is_percentage) = (category.get_untracked(), percentage.is_some());
            let limit = CategoryLimit { category, limit, is_percentage };
            change_regulation(store, |regulation| regulation.limit(limit));
            Ok(())
        };
        let (line, on_choose) = (TypedLine::default(), move |name| category.set(name));
        Unfinished::register(say!("limit-label"), move || !line.is_empty(), move || line.submit(&on_submit));
        view! {
            <div class="fields">
                <Dropdown label=say!("category-heading") choices chosen=category on_choose />
                <OneLineForm label=say!("limit-amount") verb=say!("limit-add") line on_submit />
            </div>
        }
    });
    let about = if form.is_some() { say!("limit-about") } else { say!("limit-no-categories") };
    view! {
        <fieldset class="clause limits">
            <legend>{say!("limit-label")}</legend>
            <p class="aside">{about}</p>
            <ClauseList sentences remove=|regulation, at| drop(regulation.category_limits.remove(at)) />
            {form}
        </fieldset>
    }
}
