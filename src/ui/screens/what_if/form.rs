//! The boxes in which the reader changes the budget, the rules and single projects.

use std::collections::BTreeSet;

use crate::ui::prelude::*;
use crate::ui::screens::stage::project_choices;
use explain::analysis::{Scenario, companions};
use explain::narration::page::{status, what_if};
use formats::{read_typed_amount, read_typed_count, to_typed};
use model::election::{MOST_BALLOTS, MOST_PROJECTS, Preset};

fn update_scenario(store: Store, change: impl FnOnce(&mut Scenario)) {
    let mut scenario = store.scenario.get_untracked();
    change(&mut scenario);
    store.dispatch(Input::SetScenario(scenario));
}

#[component]
pub fn ScenarioForm(counted: Arc<Counted>) -> impl IntoView {
    let Scenario { costs, supporters, withdrawn, .. } = use_store().scenario.get_untracked();
    let changed = BTreeSet::from_iter(costs.into_keys().chain(supporters.into_keys()).chain(withdrawn));
    let listed = RwSignal::new(Vec::from_iter(changed));
    let card = {
        let counted = counted.clone();
        move |project: ProjectIndex| view! { <ProjectCard counted=counted.clone() project listed /> }
    };
    view! {
        <div class="fields">
            <BudgetField counted=counted.clone() />
            <RulesDropdown counted=counted.clone() />
        </div>
        <For each=move || listed.get() key=|project| *project children=card />
        <ProjectPicker counted listed />
    }
}

#[component]
fn BudgetField(counted: Arc<Counted>) -> impl IntoView {
    let (store, is_committee) = (use_store(), counted.overview.units.is_committee);
    let initial = to_typed(store.scenario.read_untracked().budget.unwrap_or(counted.explanation.budget));
    let on_input = move |text: &str| {
        let budget = above_zero(match is_committee {
            true => read_typed_count(text, 1, MOST_PROJECTS as u32)?.into(),
            false => read_typed_amount(text)?,
        })?;
        update_scenario(store, |scenario| scenario.budget = Some(budget));
        Ok(())
    };
    view! { <TypedField label=say!("cell-budget", of = counted.overview.units.of()) initial on_input /> }
}

#[component]
fn RulesDropdown(counted: Arc<Counted>) -> impl IntoView {
    let (store, narrator) = (use_store(), counted.narrator());
    let chosen = store.peek(Session::settings);
    // Each choice's key, its name and its rules. Where the real rules come first, those of the simulation follow.
    let mut all = vec![(String::new(), what_if::baseline(narrator).same_rules, None)];
    all.extend(narrator.count.real.as_ref().map(|_| {
        ("simulation".to_owned(), say!("would-same-rules"), Some(narrator.count.options.clone().into()))
    }));
    all.extend(Preset::ALL.iter().map(|preset| {
        (
            preset.keyword().to_owned(),
            say!("preset-name", preset = preset.keyword()),
            Some(preset.applied_to(&chosen)),
        )
    }));
    let (choices, all) =
        (all.iter().map(|(key, name, _)| (key.clone(), name.clone())).collect(), StoredValue::new(all));
    let chosen = Signal::derive(move || {
        let settings = store.scenario.read().settings.clone();
        all.read_value()
            .iter()
            .find(|choice| choice.2 == settings)
            .map(|choice| choice.0.clone())
            .unwrap_or_default()
    });
    let on_choose = move |key: String| {
        let settings =
            all.read_value().iter().find(|choice| choice.0 == key).and_then(|choice| choice.2.clone());
        update_scenario(store, |scenario| scenario.settings = settings)
    };
    view! { <Dropdown label=say!("what-if-rules") choices chosen on_choose /> }
}

/// Adds a project to those that have a card.
#[component]
fn ProjectPicker(counted: Arc<Counted>, listed: RwSignal<Vec<ProjectIndex>>) -> impl IntoView {
    let choices = project_choices(counted.narrator(), say!("what-if-choose"));
    // The list goes back to its prompt after each choice.
    let chosen = Signal::derive(move || listed.with(|_| String::new()));
    let on_choose = move |index: String| {
        let project = index.parse().ok().map(ProjectIndex::new);
        listed.update(|listed| listed.extend(project.filter(|project| !listed.contains(project))));
    };
    view! {
        <Dropdown label=say!("what-if-project", of = counted.overview.units.of()) choices chosen on_choose />
    }
}

#[component]
fn ProjectCard(
    counted: Arc<Counted>,
    project: ProjectIndex,
    listed: RwSignal<Vec<ProjectIndex>>,
) -> impl IntoView {
    let (store, narrator) = (use_store(), counted.narrator());
    let real = narrator.count.projects[project].written_cost();
    let draft = store.peek(Session::draft_to_count);
    let voters_label = match &companions(&draft, &narrator.count.options.regulation, project)[..] {
        [] => say!("what-if-voters"),
        others => say!("what-if-voters-among", projects = narrator.names.list(others)),
    };
    let is_withdrawn = Signal::derive(move || store.scenario.read().withdrawn.contains(&project));
    let withdraw = move |is_withdrawn: bool| {
        update_scenario(store, |Scenario { withdrawn, .. }| {
            _ = if is_withdrawn { withdrawn.insert(project) } else { withdrawn.remove(&project) }
        })
    };
    let forget = move || {
        update_scenario(store, |scenario| {
            scenario.costs.remove(&project);
            scenario.supporters.remove(&project);
            scenario.withdrawn.remove(&project);
        });
        listed.write().retain(|&other| other != project);
    };
    view! {
        <fieldset class="card change">
            <legend>{narrator.names.full(project)}</legend>
            <p class="aside">{status::facts(narrator, project)}</p>
            <div class="fields">
                {(!narrator.units.is_committee).then(|| view! { <CostField project real /> })}
                <SupportersField project label=voters_label />
            </div>
            <div class="actions">
                <Checkbox label=say!("what-if-withdraw") is_on=is_withdrawn on_change=withdraw />
                <Button class="quiet" label=say!("what-if-forget") on_press=forget />
            </div>
        </fieldset>
    }
}

#[component]
fn CostField(project: ProjectIndex, real: Decimal) -> impl IntoView {
    let store = use_store();
    let initial = to_typed(store.scenario.read_untracked().costs.get(&project).copied().unwrap_or(real));
    let on_input = move |text: &str| {
        let cost = read_typed_amount(text)?;
        update_scenario(store, |scenario| _ = scenario.costs.insert(project, cost));
        Ok(())
    };
    view! { <TypedField label=say!("cost-heading") initial on_input /> }
}

#[component]
fn SupportersField(project: ProjectIndex, label: String) -> impl IntoView {
    let store = use_store();
    let initial =
        store.scenario.read_untracked().supporters.get(&project).map_or(String::new(), u32::to_string);
    let on_input = move |text: &str| {
        let voters = if text.trim().is_empty() { 0 } else { read_typed_count(text, 0, MOST_BALLOTS as u32)? };
        update_scenario(store, |scenario| _ = scenario.supporters.insert(project, voters));
        Ok(())
    };
    view! { <TypedField label initial on_input /> }
}
