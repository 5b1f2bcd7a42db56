//! The result of a vote with several pots, all together.

use std::sync::Arc;

use leptos::prelude::*;

use super::FileComment;
use super::check::CheckSection;
use super::preface::TownParagraph;
use super::search::{Search, SearchBox};
use super::vote_lists::VoteLists;
use crate::ui::components::article::{DataTable, VerdictCard};
use crate::ui::components::{Deferred, MANY_PROJECTS, Notices, ScreenLink, WholeVote, use_entry_flag};
use explain::narration::vote::results;
use i18n::say;
use model::election::Keyword;
use state::{Scope, Screen};

#[component]
pub fn VoteResults(vote: WholeVote) -> impl IntoView {
    let WholeVote { list, counted } = &vote;
    let ids = list.projects().map(|(_, project)| project.id.clone());
    let search = Search::new(ids.zip(counted.pots.iter().flat_map(|pot| pot.labels.clone())));
    let mut verdicts = results::verdicts(counted).into_iter();
    let first = verdicts.next().map(|verdict| {
        view! {
            <div class=format!("told {}", verdict.kind.keyword())>
                <p class="kicker">{verdict.label}</p>
                <h1>{verdict.text}</h1>
                <p>{verdict.note}</p>
            </div>
        }
    });
    view! {
        <div class="sheet results">
            <TownParagraph />
            <div class="leads">
                {first} {verdicts.map(|verdict| view! { <VerdictCard verdict /> }).collect_view()}
            </div>
            <div class="actions">
                <ScreenLink
                    class="button primary"
                    label=say!("my-vote-heading", of = "money")
                    to=Screen::MyVote
                />
                <ScreenLink class="button" label=say!("compare-link") to=Screen::Compare />
            </div>
            <VoteCaveats vote=vote.clone() />
            <PotsTable vote=vote.clone() />
            <SearchBox search />
            <VoteLists vote=vote.clone() search />
            <Notices />
            <CheckSection transcript=counted.record.clone() />
        </div>
    }
}

#[component]
fn PotsTable(vote: WholeVote) -> impl IntoView {
    let (is_open, summary) = (use_entry_flag("pots"), say!("pots-listed", pots = vote.list.pots.len()));
    let is_large = vote.list.projects().count() > MANY_PROJECTS;
    let table = move || {
        let link = |pot| Screen::Results.at("").hash_in(Scope::Pot(pot));
        let links = vote.list.in_reading_order().into_iter().map(link).collect();
        let table = results::pots(&vote.list, &vote.counted);
        view! { <DataTable class="long pots" label=say!("pot-heading") table links /> }.into_any()
    };
    let toggle = move |event| is_open.set(event_target::<web_sys::Element>(&event).has_attribute("open"));
    view! {
        <details open=is_open.get_untracked() on:toggle=toggle>
            <summary>{summary}</summary>
            <Deferred is_large children=Arc::new(table) />
        </details>
    }
}

/// What seems to be missing from the vote, and what its files say of themselves.
#[component]
pub fn VoteCaveats(vote: WholeVote) -> impl IntoView {
    let missing = |missing: &_| view! { <p class="caution">{ToString::to_string(missing)}</p> };
    view! {
        {vote.counted.missing.iter().map(missing).collect_view()}
        <FileComment provenance=vote.counted.provenance.clone() />
    }
}
