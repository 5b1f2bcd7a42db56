//! The worksheet of the open election, or of a fresh exercise whose number is in the address.

use crate::ui::prelude::*;
use protocol::MakeExercise;

mod sheets;

use explain::analysis::FIRST_WITH_LEFTOVER;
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
    let fresh = move || {
        store.go(Screen::Worksheet.at((FIRST_WITH_LEFTOVER + browser::random() % EXERCISES).to_string()))
    };
    let on_change = move |is_on| has_key.set(is_on);
    view! {
        <div class="sheet prose worksheet">
            <div class="actions">
                <Button class="primary" label=say!("print") on_press=browser::print />
                <Button label=say!("sheet-fresh") on_press=fresh />
                <Show when=move || seed.get().is_some()>
                    <ScreenLink class="button" label=say!("sheet-own") to=Screen::Worksheet />
                </Show>
                <Checkbox label=say!("sheet-with-key") is_on=has_key on_change />
            </div>
            <Answered query label=say!("export-working") children=exercise />
            <Show when=move || seed.get().is_none()>
                <OpenElectionSheets has_key />
            </Show>
        </div>
    }
}

#[component]
fn Exercise(seed: u32, mut vote: Vote, counted: Arc<Counted>, has_key: RwSignal<bool>) -> impl IntoView {
    let (store, title) = (use_store(), say!("sheet-exercise", number = seed.to_string()));
    vote.set_title(&title);
    let digest = format!("exercise {title}");
    let screen = Some(Screen::Count);
    let watch = move || store.dispatch(Input::Create { vote: vote.clone(), digest: digest.clone(), screen });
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
