//! A static page for each vote and each district, a list of the votes, and a sitemap. None of them needs the app.

use std::collections::BTreeMap;

use itertools::Itertools;

use super::{Category, Library, Listing, PLAIN_LIST, SITEMAP, page_of_district, places};
use crate::district::{Headline, Links, Sheet, districts, plan};
use crate::html::{element, link, wrapped};
use crate::prebuilt::Outline;
use crate::website::{head_tags, path_in_address};
use explain::analysis::OutcomeKind;
use explain::animation::svg::escaped;
use explain::narration::{VoteResult, percent, results};
use i18n::{Catalogue, Language, language, say};
use model::election::Keyword;

/// What the pages need to know of their site.
pub struct Site<'a> {
    /// Its whole address, with a final slash. Empty if it is not known.
    pub url: &'a str,
    /// The build's folder.
    pub build: &'a str,
    /// The date of the copy of Pabulib, or empty.
    pub snapshot: &'a str,
    /// English first.
    pub catalogues: &'a [Catalogue],
    /// That of each published file, by its name.
    pub outlines: &'a BTreeMap<String, Outline>,
}

/// What the picture shows that a messenger puts beside a page's link.
pub struct Preview {
    pub path: String,
    /// The line above the headline.
    pub subject: String,
    pub headline: Headline,
}

struct Page {
    path: String,
    title: String,
    description: String,
    body: String,
    preview: Option<Preview>,
}

/// Each file's path and text, and the pictures that they name.
pub fn pages(library: &Library, site: &Site) -> (Vec<(String, String)>, Vec<Preview>) {
    let (mut files, mut previews) = (Vec::new(), Vec::new());
    let mut add = |page: Page| {
        files.push((page.path.clone(), page.html(site)));
        previews.extend(page.preview);
    };
    for catalogue in site.catalogues {
        let votes = library.votes.iter().filter(|vote| language_of(vote) == catalogue.language);
        catalogue
            .clone()
            .during(|| votes.flat_map(|vote| VotePages::new(library, vote, site).all()).for_each(&mut add));
    }
    site.catalogues[0].clone().during(|| add(list_page(library)));
    let sitemap = sitemap([""].into_iter().chain(files.iter().map(|(path, _)| path.as_str())), site);
    files.push((SITEMAP.to_owned(), sitemap));
    (files, previews)
}

/// That in which its voters would search for it.
fn language_of(vote: &Listing) -> Language {
    match places::names(&vote.country).first().copied().filter(|_| vote.category != Category::Research) {
        Some("Poland") => Language::Polish,
        Some("Germany" | "Austria" | "Switzerland") => Language::German,
        Some("Netherlands") => Language::Dutch,
        Some("France") => Language::French,
        _ => Language::English,
    }
}

struct VotePages<'a> {
    vote: &'a Listing,
    result: VoteResult,
    /// That of the vote's own page.
    path: String,
    title: String,
    /// The city's votes, the latest first.
    years: Vec<(String, VoteResult)>,
}

impl<'a> VotePages<'a> {
    fn new(library: &'a Library, vote: &'a Listing, site: &Site) -> Self {
        let result = |vote: &Listing| site.outlines[&vote.file].result();
        let city =
            vote.city_slug().filter(|_| vote.category == Category::Real).and_then(|slug| library.city(&slug));
        let dated =
            |vote: &Listing| (vote.year.map(|year| year.to_string()).unwrap_or_default(), result(vote));
        // A city may hold several votes in one year, and then only this one stands for it.
        let votes = city.map_or(vec![vote], |city| city.votes).into_iter();
        let years =
            votes.filter(|other| other.file == vote.file || other.year != vote.year).map(dated).collect();
        Self { vote, result: result(vote), path: library.page_of(vote), title: vote.full_title(), years }
    }

    fn all(&self) -> Vec<Page> {
        let districts = districts(&self.result.vote);
        let mut pages = vec![self.of_vote(&districts)];
        pages.extend(districts.iter().map(|district| self.of_district(district, &districts)));
        pages.extend((!districts.is_empty()).then(|| self.of_every_project()));
        pages
    }

    /// No district's page has this name, since theirs have no dot.
    fn path_of_every_project(&self) -> String {
        format!("{}/all.projects.html", self.path.trim_end_matches(".html"))
    }

    /// For a page with this path.
    fn sheet(&self, path: &str, lists_all: bool) -> Sheet<'_> {
        let screens = self.in_app(path, "");
        let all = if lists_all { String::new() } else { address(path, &self.path_of_every_project()) };
        Sheet::new(
            &self.result,
            Links { receipt: format!("{screens}my-vote/"), screens, all, projects_before: 0 },
        )
    }

    fn in_app(&self, from: &str, screen: &str) -> String {
        format!("{}#/city/{}/{screen}", root_of(from), path_in_address(self.vote.name()))
    }

    fn of_vote(&self, districts: &[&str]) -> Page {
        let Self { vote, path, title, result, .. } = self;
        let sheet = self.sheet(path, districts.is_empty());
        let mut headline = sheet.headline(None, title);
        let real = results::verdicts(result.counted.overview())
            .into_iter()
            .find(|it| it.kind != OutcomeKind::Simulated);
        let plan = plan::form(result, None, &self.years);
        let mut body = match districts {
            [] => sheet.page(None, title, &plan),
            _ => {
                headline.text = real.as_ref().map_or_else(|| say!("votes-heading"), |real| real.text.clone());
                let lead = real.iter().map(|real| element("p", "lead", &real.text)).join("");
                let lacks = results::incompleteness(result.counted.overview());
                let lead = lead + &lacks.map(|text| element("p", "aside", &text)).unwrap_or_default();
                let address_of = |district: &str| address(path, &page_of_district(path, district, districts));
                element("h1", "", title) + &lead + &sheet.overview(&address_of, &plan)
            }
        };

        let figures = vote.contrast().into_iter().flat_map(|contrast| contrast.named());
        let figures = figures
            .map(|(name, it)| (it.kind, say!("library-figure", name, part = percent(it.part))))
            .collect_vec();
        let research = (vote.category == Category::Research).then(|| say!("library-research-about"));
        if let Some(research) = &research {
            body.insert_str(0, &element("p", "caution", research));
        }
        body += &element("p", "aside", [vote.place(), vote.facts()].join(" · ").trim_start_matches(" · "));
        body.extend(
            figures.iter().map(|(kind, text)| element("p", &format!("told {}", kind.keyword()), text)),
        );
        body += &sheet.about(None);
        body += &self.ways_on(path);
        body += &wrapped("p", "", &link("", &address(path, PLAIN_LIST), &say!("library-all")));

        let incomplete = vote.is_incomplete.then(|| say!("library-incomplete-about"));
        let sentences =
            [format!("{}.", vote.facts()), vote.decided_by()].into_iter().chain(incomplete).chain(research);
        let description = sentences.chain(figures.into_iter().map(|(_, text)| text)).join(" ");
        let subject = if districts.is_empty() { vote.place() } else { title.clone() };
        let preview = Some(Preview { path: picture_of(path), subject, headline });
        Page { path: path.clone(), title: self.full_title(), description, body, preview }
    }

    fn of_district(&self, district: &str, districts: &[&str]) -> Page {
        let path = page_of_district(&self.path, district, districts);
        let (sheet, district) = (self.sheet(&path, false), Some(district));
        let headline = sheet.headline(district, &self.title);
        let body = [
            wrapped("p", "", &link("", &address(&path, &self.path), &self.title)),
            sheet.page(district, &self.title, &plan::form(&self.result, district, &self.years)),
            sheet.about(district),
            self.ways_on(&path),
        ];
        Page {
            title: format!("{} · {}", headline.text, self.title),
            description: format!("{}. {}", self.full_title(), self.vote.decided_by()),
            preview: Some(Preview { path: picture_of(&path), subject: self.title.clone(), headline }),
            body: body.concat(),
            path,
        }
    }

    /// The search fetches it. Without a script, the browser's own search serves.
    fn of_every_project(&self) -> Page {
        let (path, title) =
            (self.path_of_every_project(), format!("{} · {}", say!("resident-all"), self.title));
        let body = element("h1", "", &title) + &self.sheet(&path, true).all_rows();
        Page { path, title, description: self.vote.decided_by(), body, preview: None }
    }

    fn full_title(&self) -> String {
        let is_budget = self.vote.category == Category::Real && !self.vote.units.is_committee;
        if is_budget { say!("library-page-title", vote = &self.title) } else { self.title.clone() }
    }

    fn ways_on(&self, from: &str) -> String {
        let results = link("button", &self.in_app(from, "results"), &say!("go-to-results"));
        let has_all = !districts(&self.result.vote).is_empty();
        let all =
            has_all.then(|| link("", &address(from, &self.path_of_every_project()), &say!("resident-all")));
        wrapped("p", "actions", &(results + &all.unwrap_or_default()))
    }
}

/// The way from a page to the top of its site.
fn root_of(path: &str) -> String {
    "../".repeat(path.matches('/').count())
}

/// The address of one page in another.
fn address(from: &str, to: &str) -> String {
    root_of(from) + &path_in_address(to)
}

fn picture_of(page: &str) -> String {
    format!("{}.png", page.trim_end_matches(".html"))
}

fn list_page(library: &Library) -> Page {
    let mut body = element("h1", "", &say!("library-all"));
    for (category, heading) in [
        (Category::Real, say!("menu-real")),
        (Category::Own, say!("library-others")),
        (Category::Research, say!("library-research")),
    ] {
        let item = |vote| {
            format!("<li>{}</li>", link("", &path_in_address(&library.page_of(vote)), &vote.full_title()))
        };
        let items = String::from_iter(library.of_category(category).map(item));
        if !items.is_empty() {
            body += &format!("{}<ul class=\"points\">{items}</ul>\n", element("h2", "", &heading));
        }
    }
    Page {
        path: PLAIN_LIST.to_owned(),
        title: say!("library-all"),
        description: say!("cities-about"),
        body,
        preview: None,
    }
}

impl Page {
    fn html(&self, site: &Site) -> String {
        let Self { path, title, description, body, preview } = self;
        let (root, whole) = (root_of(path), |path: &str| format!("{}{}", site.url, path_in_address(path)));
        let picture = preview
            .as_ref()
            .map(|it| if site.url.is_empty() { address(path, &it.path) } else { whole(&it.path) });
        let tags = head_tags(
            &say!("page-title", screen = title),
            description,
            site.url,
            &whole(path),
            picture.as_deref(),
        );
        let credit = (!site.snapshot.is_empty())
            .then(|| element("p", "aside", &say!("library-credit", date = site.snapshot)));
        format!(
            r#"<!doctype html>
<html lang="{language}" data-theme="light">
<head>
<meta charset="utf-8" />
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'self' 'unsafe-inline'; img-src 'self'; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self'" />
<meta name="referrer" content="no-referrer" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
{tags}
<link rel="icon" href="{root}icon.svg" />
<link rel="stylesheet" href="{root}{build}/pages.css" />
<script type="module" src="{root}{build}/finder.js"></script>
</head>
<body>
<header class="top"><a class="brand" href="{root}./"><img src="{root}icon.svg" alt="" />{name}</a></header>
<main><div class="sheet prose district">
{body}{credit}</div></main>
</body>
</html>
"#,
            language = language().code(),
            build = site.build,
            name = escaped(&say!("app-name")),
            credit = credit.unwrap_or_default(),
        )
    }
}

fn sitemap<'a>(paths: impl Iterator<Item = &'a str>, site: &Site) -> String {
    let root = if site.url.is_empty() { "./" } else { site.url };
    let entry =
        |path| format!("<url><loc>{}</loc></url>\n", escaped(&format!("{root}{}", path_in_address(path))));
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n\
         <urlset xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\">\n{}</urlset>\n",
        String::from_iter(paths.map(entry))
    )
}
