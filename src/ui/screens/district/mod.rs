//! What one district got. Its HTML is that of the district's static page.

use super::results::VoteFrame;
use crate::ui::prelude::*;
use publish::district::{Links, Sheet, districts, plan};
use publish::library::page_of_district;
use publish::website::path_in_address;
use state::Origin;

/// With no district in the address, it has the whole vote.
#[component]
pub fn DistrictScreen() -> impl IntoView {
    let store = use_store();
    let page = move |result: VoteResult| {
        let name = store.detail.get();
        let district = Some(name.as_str()).filter(|name| !name.is_empty());
        if district.is_some_and(|name| !districts(&result.vote).contains(&name)) {
            return view! {
                <div class="sheet prose">
                    <h1>{say!("resident-unknown")}</h1>
                    <ScreenLink label=say!("go-to-results") to=Screen::Results />
                </div>
            }
            .into_any();
        }
        let sheet = Sheet::new(&result, links(store));
        let plan = plan::form(&result, district, &[(String::new(), result.clone())]);
        let (html, about) = (sheet.page(district, &store.title(), &plan), sheet.about(district));
        if !plan.is_empty() {
            link_to_other_years(result.clone(), name.clone());
        }
        view! {
            <div class="sheet prose district">
                <WithRows result html />
                <div class="prose" inner_html=about></div>
            </div>
        }
        .into_any()
    };
    view! { <VoteFrame children=page /> }
}

/// The search for a project, and the way to each district.
#[component]
pub fn Finder(result: VoteResult) -> impl IntoView {
    let html =
        Sheet::new(&result, links(use_store())).search(&|district| Screen::District.at(district).hash());
    view! {
        <div class="district">
            <WithRows result html />
        </div>
    }
}

fn links(store: Store) -> Links {
    store.peek(|session| {
        let projects_before = match session.scope {
            Scope::Pot(pot) => session.document.vote.index_in_vote(pot, ProjectIndex::default()).get(),
            _ => 0,
        };
        let of_receipt = Some(session.scope).filter(|scope| scope.is_merged()).unwrap_or_default();
        let receipt = Screen::MyVote.at("").hash_in(of_receipt) + "/";
        Links { screens: format!("#/{}", session.scope.path()), receipt, projects_before, all: String::new() }
    })
}

/// The finder in this HTML asks for every project's row when it first needs them, since a city has over a thousand.
#[component]
fn WithRows(result: VoteResult, html: String) -> impl IntoView {
    let (store, links) = (use_store(), links(use_store()));
    let supply = move |event: web_sys::Event| {
        _ = event_target::<Element>(&event)
            .set_attribute("data-rows", &Sheet::new(&result, links.clone()).all_rows());
    };
    // The finder keeps the reader's ticks for as long as this stays the same.
    let vote =
        store.peek(|session| format!("{} {}", session.generation, session.document.vote.projects().count()));
    view! { <div class="prose" data-vote=vote on:rows-wanted=supply inner_html=html></div> }
}

/// Only the static pages have a city's other years at hand, so the proposer's form gets a link to its own.
fn link_to_other_years(result: VoteResult, district: String) {
    let origin = use_store().peek(|session| session.document.unchanged_origin().cloned());
    let Some(Origin::Published(name)) = origin.filter(|_| browser::published_votes() > 1) else { return };
    let fetched = use_library();
    Effect::new(move |_| {
        let fetched = fetched.read();
        let (library, vote) = fetched.library().and_then(|library| Some((library, library.named(&name)?)))?;
        library.city(&vote.city_slug()?).filter(|city| city.votes.len() > 1)?;
        let page = match library.page_of(vote) {
            page if district.is_empty() => page,
            page => page_of_district(&page, &district, &districts(&result.vote)),
        };
        let link = plan::link_to_years(&path_in_address(&page));
        document().get_element_by_id(plan::ID)?.insert_adjacent_html("beforeend", &link).ok()
    });
}
