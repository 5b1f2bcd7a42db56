//! Countries and cities, and their names in each language.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::{Category, Library, Listing, slug};
use i18n::matching::simplified;
use i18n::{excerpt, language};

/// A place's name in each of `Language::ALL`, and then any other that a search should find.
/// A place that is not here goes by the name in its files.
const NAMES: &[&[&str]] = &[
    &["Austria", "Austria", "Österreich", "Oostenrijk", "Autriche"],
    &["Belgium", "Belgia", "Belgien", "België", "Belgique"],
    &["Canada", "Kanada", "Kanada", "Canada", "Canada"],
    &["France", "Francja", "Frankreich", "Frankrijk", "France"],
    &["Germany", "Niemcy", "Deutschland", "Duitsland", "Allemagne"],
    &["Hungary", "Węgry", "Ungarn", "Hongarije", "Hongrie", "Magyarország"],
    &["Italy", "Włochy", "Italien", "Italië", "Italie", "Italia"],
    &["Netherlands", "Holandia", "Niederlande", "Nederland", "Pays-Bas", "Holland", "The Netherlands"],
    &["Poland", "Polska", "Polen", "Polen", "Pologne"],
    &["Spain", "Hiszpania", "Spanien", "Spanje", "Espagne", "España"],
    &["Switzerland", "Szwajcaria", "Schweiz", "Zwitserland", "Suisse", "Svizzera"],
    &["United States", "Stany Zjednoczone", "USA", "Verenigde Staten", "États-Unis", "US", "America"],
    &["Worldwide", "Cały świat", "Weltweit", "Wereldwijd", "Monde entier"],
    &["Budapest", "Budapeszt", "Budapest", "Boedapest", "Budapest"],
    &["Częstochowa", "Częstochowa", "Tschenstochau", "Częstochowa", "Częstochowa"],
    &["Gdańsk", "Gdańsk", "Danzig", "Gdańsk", "Gdańsk", "Dantzig"],
    &["Gdynia", "Gdynia", "Gdynia", "Gdynia", "Gdynia", "Gdingen"],
    &["Katowice", "Katowice", "Kattowitz", "Katowice", "Katowice"],
    &["Kraków", "Kraków", "Krakau", "Krakau", "Cracovie", "Cracow"],
    &["Łódź", "Łódź", "Łódź", "Łódź", "Łódź", "Lodsch"],
    &["Poznań", "Poznań", "Posen", "Poznań", "Poznań"],
    &["Toulouse", "Tuluza", "Toulouse", "Toulouse", "Toulouse", "Tolosa"],
    &["Veszprém", "Veszprém", "Veszprém", "Veszprém", "Veszprém", "Wesprim"],
    &["Warsaw", "Warszawa", "Warschau", "Warschau", "Varsovie"],
    &["Wrocław", "Wrocław", "Breslau", "Wrocław", "Wrocław"],
    &["Zurich", "Zurych", "Zürich", "Zürich", "Zurich", "Zuerich"],
];

/// Empty for a place that is not in the table.
pub(super) fn names(place: &str) -> &'static [&'static str] {
    let place = simplified(place);
    NAMES.iter().copied().find(|names| names.iter().any(|name| simplified(name) == place)).unwrap_or_default()
}

/// In the reader's language.
pub(super) fn translated(place: &str) -> &str {
    names(place).get(language() as usize).unwrap_or(&place)
}

/// The reader's name for it, unless that differs at most in its accents.
pub(super) fn other_name(place: &str) -> Option<&str> {
    Some(translated(place)).filter(|name| simplified(name) != simplified(place))
}

pub struct Country<'a> {
    /// In the reader's language.
    pub name: String,
    pub cities: Vec<City<'a>>,
}

/// A city or a research data set. It has at least one vote.
pub struct City<'a> {
    /// Its name in an address.
    pub slug: String,
    /// The latest first.
    pub votes: Vec<&'a Listing>,
}

impl City<'_> {
    /// "Warszawa (Warsaw)"
    pub fn name(&self) -> String {
        let city = &self.votes[0].city;
        excerpt(&other_name(city).map_or_else(|| city.clone(), |other| format!("{city} ({other})")), 80)
    }

    pub fn country(&self) -> String {
        excerpt(translated(&self.votes[0].country), 40)
    }

    /// "2017–2026", or empty if no file gives a year.
    pub fn years(&self) -> String {
        let years = || self.votes.iter().filter_map(|vote| vote.year);
        match years().min().zip(years().max()) {
            Some((first, last)) if first < last => format!("{first}–{last}"),
            Some((year, _)) => year.to_string(),
            None => String::new(),
        }
    }
}

impl Listing {
    /// `None` for a vote that is listed under no city.
    pub fn city_slug(&self) -> Option<String> {
        match self.category {
            _ if self.city.is_empty() => None,
            Category::Own => None,
            Category::Real => Some(slug(&[&self.country, &self.city])),
            Category::Research => Some(slug(&["research", &self.city])),
        }
    }
}

impl Library {
    /// In the order of their slugs.
    pub fn cities(&self, category: Category) -> Vec<City<'_>> {
        let mut cities = BTreeMap::<_, Vec<_>>::new();
        for vote in self.of_category(category) {
            vote.city_slug().into_iter().for_each(|slug| cities.entry(slug).or_default().push(vote));
        }
        cities.values_mut().for_each(|votes| votes.sort_by_key(|vote| (Reverse(vote.year), &vote.title)));
        cities.into_iter().map(|(slug, votes)| City { slug, votes }).collect()
    }

    pub fn city(&self, slug: &str) -> Option<City<'_>> {
        let all = [Category::Real, Category::Research].into_iter().flat_map(|category| self.cities(category));
        all.into_iter().find(|city| city.slug == slug)
    }

    /// The cities of the real votes. The country with the most comes first.
    pub fn countries(&self) -> Vec<Country<'_>> {
        let mut countries = BTreeMap::<_, Vec<_>>::new();
        self.cities(Category::Real)
            .into_iter()
            .for_each(|city| countries.entry(city.country()).or_default().push(city));
        let mut countries =
            Vec::from_iter(countries.into_iter().map(|(name, cities)| Country { name, cities }));
        countries.sort_by_key(|country| Reverse(country.cities.len()));
        countries
    }
}
