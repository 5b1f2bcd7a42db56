//! A city's years, side by side.

use super::card::{ReceiptLink, Tags, address, part_link};
use super::{Credit, Figures};
use crate::ui::prelude::*;
use publish::library::{Category, Library, Listing};

#[component]
pub fn CityPage(library: Arc<Library>, slug: String) -> impl IntoView {
    let city = library.city(&slug)?;
    let is_research = city.votes[0].category == Category::Research;
    let about = if is_research { say!("library-research-about") } else { city.country() };
    let years = city.votes.iter().map(|&vote| view! { <Year vote=vote.clone() /> }).collect_view();
    let lacks_pots = city.votes.iter().any(|vote| vote.is_incomplete);
    Some(view! {
        <div class="sheet prose wide cities">
            <p>
                <ScreenLink label=say!("cities-back") to=Screen::Cities />
            </p>
            <h1>{city.name()}</h1>
            <p class="aside">{about}</p>
            <p>{say!("library-bars")}</p>
            <ul class="years">{years}</ul>
            {lacks_pots.then(|| view! { <p class="aside">{say!("library-incomplete-about")}</p> })}
            <p class="aside">{say!("library-method")}</p>
            <Credit />
        </div>
    })
}

#[component]
fn Year(vote: Listing) -> impl IntoView {
    let views = (!vote.views.is_empty()).then(|| {
        let links = vote.views.iter().map(|part| part_link(&vote, part)).collect_view();
        let summary = say!("library-views", count = vote.views.len());
        view! {
            <Details summary>
                <ul class="points">{links}</ul>
            </Details>
        }
    });
    view! {
        <li>
            <div>
                <h2>
                    <a href=address(&vote, Screen::Results)>{excerpt(&vote.title, 140)}</a>
                    <Tags vote=vote.clone() />
                </h2>
                <p>{vote.decided_by()}</p>
                <p class="aside">{vote.facts()}</p>
                {views}
            </div>
            <div>{vote.contrast().map(|contrast| view! { <Figures contrast /> })}</div>
            <ReceiptLink vote=vote.clone() />
        </li>
    }
}
