//! The sandbox's sliders, and the ways to take a town elsewhere.

use super::Sandbox;
use super::map::units;
use crate::browser::random;
use crate::ui::dialogs::share::save_png;
use crate::ui::prelude::*;
use classroom::sandbox::{BUDGETS, COSTS, Piece, REACHES, Town, VOTERS, picture};

/// In a challenge only the costs can be changed.
#[component]
pub fn MainSettings(sandbox: Sandbox) -> impl IntoView {
    let Sandbox { town, selected, .. } = sandbox;
    let cost = Memo::new(move |_| town.read().projects[selected.get()].1);
    let label = Memo::new(move |_| {
        let project = town.read_untracked().name(Piece::Project(selected.get()));
        say!("knob-cost", project, cost = units().money(cost.get().into()))
    });
    let on_input = move |cost| town.write().projects[selected.get_untracked()].1 = cost;
    let is_free = Memo::new(move |_| town.read().challenge.is_none());
    view! {
        <div class="fields town-settings" on:change=move |_| sandbox.keep()>
            <Slider label range=COSTS step=10 value=cost on_input />
            <Show when=move || is_free.get()>
                <TownSettings town />
            </Show>
        </div>
    }
}

#[component]
fn TownSettings(town: RwSignal<Town>) -> impl IntoView {
    let slider = move |range, part: fn(&mut Town) -> &mut u32, words: fn(u32) -> String| {
        let value = Memo::new(move |_| *part(&mut town.get()));
        let (label, on_input) =
            (Signal::derive(move || words(value.get())), move |new| *part(&mut town.write()) = new);
        view! { <Slider label range step=10 value on_input /> }
    };
    let budget = |budget: u32| say!("knob-budget", of = "money", budget = units().money(budget.into()));
    let on_choose = move |layout| {
        let mut fresh = Town::new(layout);
        (fresh.voters, fresh.rules) = town.with_untracked(|town| (town.voters, town.rules));
        town.set(fresh);
    };
    view! {
        {slider(BUDGETS, |town| &mut town.budget, budget)}
        {slider(VOTERS, |town| &mut town.voters, |voters| say!("town-voters", voters))}
        {slider(REACHES, |town| &mut town.reach, |reach| say!("town-reach", metres = reach))}
        <KeywordDropdown
            label=say!("town-layout-label")
            name=|layout| say!("town-layout", layout)
            chosen=Signal::derive(move || town.read().layout)
            on_choose
        />
    }
}

#[component]
pub fn MoreSettings(sandbox: Sandbox) -> impl IntoView {
    let Sandbox { town, people, results, store, .. } = sandbox;
    let is_free = Memo::new(move |_| town.read().challenge.is_none());
    let redraw = move || {
        town.write().seed = random();
        sandbox.keep();
    };
    let reset = move || {
        town.update(|town| {
            *town = town.challenge.map_or_else(|| Town::new(town.layout), |challenge| challenge.start())
        });
        sandbox.keep();
    };
    let open = move || {
        let (people, town) = (people.get_untracked(), town.get_untracked());
        let vote = town.to_election(&people, town.rules[1]);
        store.dispatch(Input::Create { vote, digest: String::new(), screen: Some(Screen::Election) });
    };
    let notes = RwSignal::new(Vec::new());
    let save = move || {
        let svg =
            picture(&town.read_untracked(), &people.read_untracked(), &results.read_untracked(), &units());
        save_png(svg, ExportFormat::named(&say!("screen", screen = "sandbox"), ".png"), notes);
    };
    let copy = move || {
        let text = address::site() + &Screen::Sandbox.at(store.detail.get()).hash();
        view! { <CopyField label=say!("town-link") text about=String::new() verb=say!("share-link-copy") /> }
    };
    view! {
        <div class="actions town-tools">
            <Button label=say!("learn-reset") on_press=reset />
            <Show when=move || is_free.get()>
                <Button label=say!("town-redraw") on_press=redraw />
            </Show>
            <Button label=say!("learn-keep") on_press=open />
            <Button label=say!("slide-png") on_press=save />
            <span role="status">{move || notes.get().join(" ")}</span>
        </div>
        {copy}
        <p class="aside">{say!("town-rules")}</p>
    }
}
