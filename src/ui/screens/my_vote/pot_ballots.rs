//! "Which district?", and then a ballot for each pot that its residents voted in.

use std::sync::Arc;

use leptos::prelude::*;

use crate::ui::components::{
    BallotBreach, BallotForm, BallotLimits, Button, Dropdown, Paragraphs, use_entry_text,
};
use crate::ui::contexts::use_store;
use explain::narration::vote::pot_labels;
use i18n::{excerpt, say};
use model::election::{Choices, Keyword};
use model::pots::PotList;
use state::Input;

#[component]
pub fn PotBallots(list: Arc<PotList>) -> impl IntoView {
    let store = use_store();
    let (labels, list) = (StoredValue::new(pot_labels(&list)), StoredValue::new(list));
    let (district, local) = (use_entry_text("district"), use_entry_text("local-pot"));
    let used = Memo::new(move |_| {
        Vec::from_iter(list.read_value().ballots_by_pot(&store.ballot.read()).into_iter().map(|(pot, _)| pot))
    });
    // A ballot from a link or an id answers the questions itself.
    Effect::new(move || {
        let list = list.read_value();
        for &pot in used.read().iter() {
            if let Some(name) = list.pots[pot].district().filter(|_| district.read_untracked().is_empty()) {
                district.set(name.to_owned());
            }
            if local.read_untracked().is_empty()
                && list.eligibility(list.pots[pot].district()).local.contains(&pot)
            {
                local.set(pot.to_string());
            }
        }
    });
    let districts = Vec::from_iter(
        list.read_value().districts().iter().map(|&name| (name.to_owned(), excerpt(name, 60))),
    );
    let has_districts = !districts.is_empty();
    let eligibility = Memo::new(move |_| {
        let name = Some(district.get()).filter(|name| !name.is_empty());
        (name.is_some() || !has_districts).then(|| list.read_value().eligibility(name.as_deref()))
    });
    let is_open = move |pot: usize| {
        let (eligibility, chosen) =
            (eligibility.get().unwrap_or_default(), local.read().parse::<usize>().ok());
        eligibility.certain.contains(&pot) || (chosen == Some(pot) && eligibility.local.contains(&pot))
    };
    // A pot with a choice in it stays, so that choosing another district loses nothing. It comes first, to be seen.
    let shown = move || {
        let mut pots = list.read_value().in_reading_order();
        pots.retain(|&pot| is_open(pot) || used.read().contains(&pot));
        pots.sort_by_key(|&pot| is_open(pot));
        pots
    };
    let missing = store.peek(|session| {
        session.counted_vote().map(|vote| vote.missing.iter().map(ToString::to_string).collect())
    });
    let ask_district = has_districts.then(|| {
        let choices = [(String::new(), say!("pot-choose"))]
            .into_iter()
            .chain(districts)
            .chain([(NO_DISTRICT.to_owned(), say!("pot-no-district"))]);
        view! {
            <Dropdown
                label=say!("pot-which-district")
                choices=choices.collect()
                chosen=district
                on_choose=move |name| district.set(name)
            />
        }
    });
    let ask_local = move || {
        let pots = Some(eligibility.get()?.local).filter(|pots| !pots.is_empty())?;
        let name = |pot: usize| {
            (pot.to_string(), excerpt(list.read_value().pots[pot].subunit().unwrap_or_default(), 70))
        };
        let choices =
            [(String::new(), say!("pot-choose"))].into_iter().chain(pots.into_iter().map(name)).collect();
        Some(
            view! { <Dropdown label=say!("pot-which-local") choices chosen=local on_choose=move |pot| local.set(pot) /> },
        )
    };
    let ballot = move |pot: usize| {
        view! {
            <PotBallot
                list=list.get_value()
                pot
                label=labels.read_value()[pot].clone()
                is_elsewhere=Signal::derive(move || eligibility.read().is_some() && !is_open(pot))
            />
        }
    };
    view! {
        <div class="where">{ask_district} {ask_local}</div>
        <p class="aside">{say!("my-vote-private")}</p>
        <Paragraphs class="caution" texts=missing.unwrap_or_default() />
        <For each=shown key=|pot| *pot children=ballot />
    }
}

/// No district has this name, since names are trimmed.
const NO_DISTRICT: &str = " ";

#[component]
fn PotBallot(
    list: Arc<PotList>,
    pot: usize,
    label: String,
    /// Whether it is not of the chosen district.
    is_elsewhere: Signal<bool>,
) -> impl IntoView {
    let store = use_store();
    let (draft, list) = (list.pots[pot].draft.clone(), StoredValue::new(list));
    let choices = Memo::new(move |_| list.read_value().ballot_in(pot, &store.ballot.read()));
    let on_change = Callback::new(move |ballot| {
        let whole = list.read_value().with_ballot(&store.ballot.get_untracked(), pot, &ballot);
        store.dispatch(Input::SetBallot(whole));
    });
    view! {
        <section class="pot-ballot">
            <h2>{label}</h2>
            <Show when=move || is_elsewhere.get()>
                <p class="caution">
                    {say!("pot-elsewhere")} " "
                    <Button
                        class="quiet"
                        label=say!("pot-forget")
                        on_press=move || on_change.run(Choices::default())
                    />
                </p>
            </Show>
            <p>{say!("ballot-how", kind = draft.kind.keyword())}</p>
            <BallotLimits draft=draft.clone() />
            <BallotForm draft=draft.clone() choices on_change allows_ties=true />
            <BallotBreach draft choices />
        </section>
    }
}
