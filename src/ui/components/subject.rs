//! The lines that say which election and which count a screen is about.

use crate::ui::prelude::*;
use explain::analysis::Relation;
use explain::narration::outcome::election_facts;
use explain::narration::rules::page::options_name;
use explain::narration::{self, results};
use formats::link::Place;
use state::Origin;

/// The election's name and size, and the way to its rules.
#[component]
pub fn Subject() -> impl IntoView {
    let store = use_store();
    let facts = store.select(|session| {
        let draft = session.draft();
        // Until the pots are counted, it is not known how many people voted.
        if session.in_view().is_divided() || !session.has_ballots() {
            return Some(results::facts(session.result.as_ref()?.overview()));
        }
        let (voters, units) = (u32::try_from(draft.voters()).unwrap_or(u32::MAX), Units::of_draft(draft));
        Some(election_facts(voters, draft.projects.len(), draft.budget?, &units))
    });
    view! {
        <div class="subject">
            <p>
                <strong>{store.select(Store::title_of)}</strong>
                " "
                <span>{facts}</span>
            </p>
            <NoticesLink />
            <RulesButton />
            {(store.screen.get_untracked() == Screen::Count).then(|| view! { <ProjectorButton /> })}
            <ShareButton class="quiet" />
        </div>
        <PotPicker />
        <SimulationNote />
    }
}

/// Tells what the current screen leads with. It gives `None` while there is no result.
pub fn use_leading_outcome() -> impl Fn() -> Option<OutcomeKind> + Copy + Send + Sync {
    let (store, playback) = (use_store(), use_playback());
    let provenance = store.select(|session| session.provenance().cloned());
    move || {
        let (screen, counted, provenance) = (store.screen.get(), store.counted.get(), provenance.get());
        match screen {
            Screen::Home | Screen::Learn | Screen::Class | Screen::Run | Screen::Poll | Screen::Teach => {
                Some(OutcomeKind::Own)
            }
            Screen::Worksheet if !store.detail.read().is_empty() => Some(OutcomeKind::Own),
            Screen::AllVotes => Some(OutcomeKind::Simulated),
            Screen::Results
            | Screen::MyVote
            | Screen::Project
            | Screen::Report
            | Screen::District
            | Screen::Website => Some(provenance?.leading_kind()),
            Screen::WhatIf => Some(provenance?.recount_kind()),
            Screen::Count => {
                Some(Narrator::new(counted.as_ref()?, playback.shows_set_aside.get()).outcome_kind())
            }
            _ => Some(provenance?.count_kind()),
        }
    }
}

/// Stands above any screen that leads with a simulation, on paper and on a projector too.
#[component]
pub fn SimulationNote() -> impl IntoView {
    let (store, leading) = (use_store(), use_leading_outcome());
    let provenance = store.select(|session| session.provenance().cloned());
    move || {
        let provenance = provenance.get().filter(|_| leading() == Some(OutcomeKind::Simulated))?;
        let real = match (provenance.relation, store.peek(|session| session.document.origin.clone())) {
            (Relation::Beside, _) => Some(Screen::Results.at("")),
            (Relation::Changed, Origin::Published(name)) => {
                Some(Route::Published(name, Screen::Results, String::new()))
            }
            _ => None,
        };
        let link = real.map(|route| view! { <a href=route.hash()>{say!("official-happened")}</a> });
        Some(view! {
            <p class="simulation-note">
                <strong>{say!("simulation")}</strong>
                " "
                {simulation::caveat(&provenance)}
                " "
                {link}
            </p>
        })
    }
}

#[component]
pub fn RulesButton() -> impl IntoView {
    let (store, overlays) = (use_store(), use_overlays());
    let rules = store.select(|session| options_name(&session.options(), session.kind_for_defaults()));
    view! {
        <button type="button" class="quiet rules-button" on:click=move |_| overlays.shows_rules.set(true)>
            {say!("rules-button")}
            <span>{move || say!("rules-button-detail", rules = rules.get())}</span>
        </button>
    }
}

#[component]
pub fn ShareButton(#[prop(optional)] class: &'static str) -> impl IntoView {
    let overlays = use_overlays();
    view! { <Button class label=say!("share-button") on_press=move || overlays.shows_share.set(true) /> }
}

/// Where the comparison step set a count aside: the way to it, and back.
#[component]
pub fn SetAsideSwitch(counted: Arc<Counted>) -> impl IntoView {
    let playback = use_playback();
    move || {
        let rule = narration::rules::name(counted.explanation.set_aside.as_ref()?.rule);
        let (counted, is_shown) = (counted.clone(), playback.shows_set_aside.get());
        let (about, label) = match is_shown {
            true => (say!("set-aside-shown"), say!("set-aside-leave")),
            false => (say!("set-aside-hidden", rule), say!("set-aside-watch")),
        };
        let on_press = move || playback.restart(&counted, Place { scene: 0, set_aside: !is_shown });
        Some(view! { <p class="set-aside">{about} " " <Button class="quiet" label on_press /></p> })
    }
}
