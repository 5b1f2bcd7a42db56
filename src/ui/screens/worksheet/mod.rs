//! The worksheet of the open election, or of a fresh exercise whose number is in the address.

use std::sync::Arc;

use leptos::prelude::*;

use crate::browser;
use crate::ui::components::{Answered, Button, Checkbox, NoResult, Progress, ScreenLink, use_query};
use crate::ui::contexts::use_store;
use explain::narration::{Counted, simulation};
use i18n::say;
use protocol::MakeExercise;
use state::{Input, Screen, Session};

mod sheets;

use model::vote::Vote;
use sheets::Sheets;

const EXERCISES: u32 = 9999;

#[component]
pub fn WorksheetScreen() -> impl IntoView {
    let (store, has_key) = (use_store(), RwSignal::new(true));
    let seed = Memo::new(move |_| store.detail.read().parse::<u32>().ok());
    let query = use_query(move || Some(MakeExercise { seed: seed.get()?, currency: say!("ready-currency") }));
    let exercise = move |(vote, counted): (Vote, Arc<Counted>)| {
        seed.get_untracked().map(|seed| view! { <Exercise seed vote counted has_key /> })
    };
    let fresh = move || store.go(Screen::Worksheet.at((1 + browser::random() % EXERCISES).to_string()));
    view! {
        <div class="sheet prose worksheet">
            <div class="actions">
                <Button class="primary" label=say!("print") on_press=browser::print />
                <Button label=say!("sheet-fresh") on_press=fresh />
                <Show when=move || seed.get().is_some()>
                    <ScreenLink class="button" label=say!("sheet-own") to=Screen::Worksheet />
                </Show>
                <Checkbox
                    label=say!("sheet-with-key")
                    is_on=has_key
                    on_change=move |is_on| has_key.set(is_on)
                />
            </div>
            <Answered query label=say!("export-working") children=exercise />
            <Show when=move || seed.get().is_none()>
                <OpenElectionSheets has_key />
            </Show>
        </div>
    }
}

#[component]
fn Exercise(seed: u32, vote: Vote, counted: Arc<Counted>, has_key: RwSignal<bool>) -> impl IntoView {
    let (store, title) = (use_store(), say!("sheet-exercise", number = seed.to_string()));
    let mut vote = vote;
    vote.set_title(&title);
    let digest = format!("exercise {title}");
    let watch = move || {
        store.dispatch(Input::Create {
            vote: vote.clone(),
            digest: digest.clone(),
            screen: Some(Screen::Count),
        })
    };
    view! {
        <Sheets counted title has_key />
        <Button class="quiet" label=say!("watch-count") on_press=watch />
    }
}

#[component]
fn OpenElectionSheets(has_key: RwSignal<bool>) -> impl IntoView {
    let store = use_store();
    let is_counting = store.select(Session::is_counting);
    move || match store.counted.get() {
        Some(counted) => {
            let title = simulation::marked(counted.overview.provenance.count_kind(), store.title());
            view! { <Sheets counted title has_key /> }.into_any()
        }
        None if is_counting.get() => view! { <Progress /> }.into_any(),
        None => view! { <NoResult /> }.into_any(),
    }
}
