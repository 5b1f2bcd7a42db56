//! A static page for each vote, a list of them and a sitemap, for search engines and messengers, which run no app.

use super::{Category, Library, Listing, PLAIN_LIST, SITEMAP, places};
use crate::website::{head_tags, path_in_address};
use explain::animation::svg::escaped;
use explain::narration::percent;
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
}

/// Each file's path and text.
pub fn pages(library: &Library, site: &Site) -> Vec<(String, String)> {
    let mut pages = Vec::new();
    for catalogue in site.catalogues {
        let votes = library.votes.iter().filter(|vote| language_of(vote) == catalogue.language);
        catalogue.clone().during(|| pages.extend(votes.map(|vote| vote_page(library, vote, site))));
    }
    pages.push((PLAIN_LIST.to_owned(), site.catalogues[0].clone().during(|| list_page(library, site))));
    let paths = [""].into_iter().chain(pages.iter().map(|(path, _)| path.as_str()));
    let sitemap = sitemap(paths, site);
    pages.push((SITEMAP.to_owned(), sitemap));
    pages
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

fn element(tag: &str, class: &str, text: &str) -> String {
    format!("<{tag} class=\"{class}\">{}</{tag}>\n", escaped(text))
}

fn link(class: &str, href: &str, text: &str) -> String {
    format!("<a class=\"{class}\" href=\"{}\">{}</a>\n", escaped(href), escaped(text))
}

fn vote_page(library: &Library, vote: &Listing, site: &Site) -> (String, String) {
    let (path, title) = (library.page_of(vote), vote.full_title());
    let figures = vote.contrast().into_iter().flat_map(|contrast| contrast.named());
    let figures = Vec::from_iter(
        figures
            .map(|(name, figure)| (figure.kind, say!("library-figure", name, part = percent(figure.part)))),
    );
    let caveats = [
        vote.is_incomplete.then(|| say!("library-incomplete-about")),
        (vote.category == Category::Research).then(|| say!("library-research-about")),
    ];
    let app = |screen| format!("../#/city/{}/{screen}", path_in_address(vote.name()));

    let mut body = element("h1", "", &title);
    body += &element("p", "aside", [vote.place(), vote.facts()].join(" · ").trim_start_matches(" · "));
    body += &element("p", "lead", &vote.decided_by());
    body.extend(caveats.iter().flatten().map(|caveat| element("p", "caution", caveat)));
    body.extend(figures.iter().map(|(kind, text)| element("p", &format!("told {}", kind.keyword()), text)));
    body += &format!(
        "<p class=\"actions\">{}{}</p>\n",
        link("button primary", &app("results"), &say!("go-to-results")),
        link("button", &app("my-vote"), &say!("my-vote-heading", of = vote.units.of()))
    );
    if !vote.pots.is_empty() {
        body += &element("p", "aside", &Vec::from_iter(vote.pots.iter().map(|pot| pot.name())).join(" · "));
    }
    body += &format!("<p>{}</p>\n", link("", &format!("../{PLAIN_LIST}"), &say!("library-all")));

    let sentences =
        [format!("{}.", vote.facts()), vote.decided_by()].into_iter().chain(caveats.into_iter().flatten());
    let description = Vec::from_iter(sentences.chain(figures.into_iter().map(|(_, text)| text))).join(" ");
    let is_budget = vote.category == Category::Real && !vote.units.is_committee;
    let title = if is_budget { say!("library-page-title", vote = title) } else { title };
    let page = page(site, &path, &title, &description, &body);
    (path, page)
}

fn list_page(library: &Library, site: &Site) -> String {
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
    page(site, PLAIN_LIST, &say!("library-all"), &say!("cities-about"), &body)
}

fn page(site: &Site, path: &str, title: &str, description: &str, body: &str) -> String {
    let (root, address) =
        ("../".repeat(path.matches('/').count()), format!("{}{}", site.url, path_in_address(path)));
    let tags = head_tags(&say!("page-title", screen = title), description, site.url, &address);
    let credit = (!site.snapshot.is_empty())
        .then(|| element("p", "aside", &say!("library-credit", date = site.snapshot)));
    format!(
        r#"<!doctype html>
<html lang="{language}" data-theme="light">
<head>
<meta charset="utf-8" />
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'self'; img-src 'self'" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
{tags}
<link rel="icon" href="{root}icon.svg" />
<link rel="stylesheet" href="{root}{build}/style.css" />
</head>
<body>
<header class="top"><a class="brand" href="{root}./"><img src="{root}icon.svg" alt="" />{name}</a></header>
<main><div class="sheet prose">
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
