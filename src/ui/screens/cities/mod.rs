//! Finding a published vote: by a search, or by country, city and year.

use crate::ui::prelude::*;
use publish::library::{Category, City, Library, Listing};

mod card;
mod city;
mod credit;
mod figures;

use card::VoteCard;
pub use card::{Tags, address};
use city::CityPage;
pub use credit::Credit;
pub use figures::Figures;

#[component]
pub fn CitiesScreen() -> impl IntoView {
    view! { <WithLibrary children=|library| view! { <Addressed library /> }.into_any() /> }
}

/// The page of the city in the address, or else the list.
#[component]
fn Addressed(library: Arc<Library>) -> impl IntoView {
    let slug = use_store().detail;
    move || match library.city(&slug.read()) {
        Some(city) => view! { <CityPage library=library.clone() slug=city.slug /> }.into_any(),
        None if library.votes.is_empty() => NoVotes().into_any(),
        None => view! { <List library=library.clone() is_unknown=!slug.read().is_empty() /> }.into_any(),
    }
}

#[component]
fn List(library: Arc<Library>, is_unknown: bool) -> impl IntoView {
    let search = use_entry_text("search");
    let is_searching = Memo::new(move |_| !search.read().trim().is_empty());
    let lists = move || {
        let library = library.clone();
        match is_searching.get() {
            true => view! { <SearchResults library search /> }.into_any(),
            false => view! { <Browse library /> }.into_any(),
        }
    };
    view! {
        <div class="sheet prose wide cities">
            <h1>{say!("door-cities")}</h1>
            {is_unknown.then(|| view! { <Alert class="caution" text=say!("cities-unknown") /> })}
            <p>{say!("cities-about")}</p>
            <SearchField label=say!("cities-search") search />
            {lists}
            <Credit />
        </div>
    }
}

#[component]
fn SearchResults(library: Arc<Library>, search: RwSignal<String>) -> impl IntoView {
    let cards = library.clone();
    let count = Memo::new(move |_| library.search(&search.read()).len());
    let cards = move || {
        let found = cards.search(&search.read()).into_iter();
        found.map(|found| view! { <VoteCard vote=found.vote.clone() parts=found.parts.into_iter().cloned().collect() /> }).collect_view()
    };
    view! {
        <p class="aside" role="status">
            {move || say!("cities-count", count = count.get())}
        </p>
        <ul class="cards gallery">{cards}</ul>
        <Show when=move || count.get() == 0>
            <Elsewhere />
        </Show>
    }
}

fn cards(heading: String, votes: Vec<&Listing>) -> Option<AnyView> {
    let cards = Vec::from_iter(
        votes.into_iter().map(|vote| view! { <VoteCard vote=vote.clone() is_above_cities=true /> }),
    );
    (!cards.is_empty()).then(|| {
        view! {
            <h2>{heading}</h2>
            <ul class="cards gallery">{cards}</ul>
        }
        .into_any()
    })
}

fn city_links(cities: Vec<City>) -> AnyView {
    let link = |city: City| {
        let about = [city.years(), say!("cities-count", count = city.votes.len())];
        view! {
            <li>
                <a href=Screen::Cities.at(&city.slug).hash()>
                    <strong>{city.name()}</strong>
                    " "
                    <span>{joined(about, " · ")}</span>
                </a>
            </li>
        }
    };
    view! { <ul class="places">{cities.into_iter().map(link).collect_view()}</ul> }.into_any()
}

#[component]
fn Browse(library: Arc<Library>) -> impl IntoView {
    let (real, research) = (library.of_category(Category::Real).count(), library.cities(Category::Research));
    let countries = library.countries().into_iter().map(|country| {
        view! {
            <section>
                {(!country.name.is_empty()).then(|| view! { <h3>{country.name}</h3> })}
                {city_links(country.cities)}
            </section>
        }
    });
    let countries = Vec::from_iter(countries);
    let overview = (real > 1).then(|| {
        view! {
            <p>
                <ScreenLink class="button" label=say!("overview-link") to=Screen::AllVotes />
            </p>
        }
    });
    let by_place = (!countries.is_empty()).then(|| {
        view! {
            <h2>{say!("cities-by-country")}</h2>
            <div class="countries">{countries}</div>
            {overview}
        }
    });
    let placeless = library.votes.iter().filter(|vote| vote.city_slug().is_none()).collect();
    let research = (!research.is_empty()).then(|| {
        let links = city_links(research);
        view! {
            <h2>{say!("library-research")}</h2>
            <p class="aside">{say!("library-research-about")}</p>
            {links}
        }
    });
    view! {
        {cards(say!("cities-equal-shares"), library.decided_by_equal_shares())}
        {by_place}
        {cards(say!("library-others"), placeless)}
        {research}
        <Details summary=say!("cities-missing")>
            <Elsewhere />
        </Details>
    }
}

#[component]
fn NoVotes() -> impl IntoView {
    view! {
        <div class="sheet prose">
            <h1>{say!("door-cities")}</h1>
            <p>{say!("cities-empty")}</p>
            <Elsewhere />
        </div>
    }
}

/// What to do about a city that is not here.
#[component]
fn Elsewhere() -> impl IntoView {
    view! {
        <div class="prose">
            <p>{say!("cities-elsewhere")}</p>
            <div class="actions">
                <label class="button" for="open-file">
                    {say!("examples-city-choose")}
                </label>
                <OutsideLink label=say!("examples-city-source") href="https://pabulib.org" />
            </div>
        </div>
    }
}
