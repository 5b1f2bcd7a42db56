//! One vote's entry.

use crate::ui::prelude::*;
use model::vote::PotIndex;
use publish::library::{Category, ListedFile, Listing, name_of};

/// Of the pots that a search names.
const MOST_PARTS_SHOWN: usize = 8;

pub fn address(vote: &Listing, screen: Screen) -> String {
    Route::Published(vote.name().to_owned(), screen, String::new()).hash()
}

/// A pot opens on its district, or else within its vote, so that the receipt covers the others too.
pub fn part_link(vote: &Listing, part: &ListedFile) -> AnyView {
    let results = |name: &str| Route::Published(name.to_owned(), Screen::Results, String::new());
    let href = match vote.pots.iter().position(|pot| pot.file == part.file) {
        Some(_) if !part.district.is_empty() => {
            Route::Published(vote.name().to_owned(), Screen::District, part.district.clone()).hash()
        }
        Some(pot) => results(vote.name()).hash_in(Scope::Pot(PotIndex::new(pot))),
        None => results(name_of(&part.file)).hash(),
    };
    view! {
        <li>
            <a href=href>{part.name()}</a>
        </li>
    }
    .into_any()
}

#[component]
pub fn VoteCard(
    vote: Listing,
    #[prop(optional)] parts: Vec<ListedFile>,
    /// Whether a list of cities follows, so that the card needs no link to its own.
    #[prop(optional)]
    is_above_cities: bool,
) -> impl IntoView {
    let city = vote.city_slug().filter(|_| !is_above_cities).map(|slug| {
        let is_research = vote.category == Category::Research;
        let label = if is_research { say!("cities-whole-set") } else { say!("cities-all-years") };
        view! { <a href=Screen::Cities.at(slug).hash()>{label}</a> }
    });
    let more = parts.len().saturating_sub(MOST_PARTS_SHOWN);
    let parts = (!parts.is_empty()).then(|| {
        view! {
            <ul class="points">
                {parts.iter().take(MOST_PARTS_SHOWN).map(|part| part_link(&vote, part)).collect_view()}
                {(more > 0).then(|| view! { <li>{say!("and-more", count = more)}</li> })}
            </ul>
        }
    });
    view! {
        <li class="card vote">
            <h3>
                <a href=address(&vote, Screen::Results)>{vote.full_title()}</a>
            </h3>
            <p class="aside">{vote.place()} <Tags vote=vote.clone() /></p>
            <p>{vote.decided_by()}</p>
            <p class="aside">{vote.facts()}</p>
            {parts}
            <p class="actions">
                <ReceiptLink vote=vote.clone() />
                {city}
            </p>
        </li>
    }
}

#[component]
pub fn ReceiptLink(vote: Listing) -> impl IntoView {
    let label = say!("my-vote-heading", of = vote.units.of());
    (!vote.lacks_names).then(|| view! { <ButtonLink label href=address(&vote, Screen::MyVote) /> })
}

#[component]
pub fn Tags(vote: Listing) -> impl IntoView {
    let tags = [
        (vote.category == Category::Research).then(|| say!("library-research-tag")),
        vote.is_incomplete.then(|| say!("library-incomplete")),
    ];
    let tag = |tag| {
        view! {
            " "
            <span class="tag">{tag}</span>
        }
    };
    tags.into_iter().flatten().map(tag).collect_view()
}
