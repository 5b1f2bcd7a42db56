//! A site's page and service worker, from the templates in its build.

use super::path_in_address;
use explain::animation::svg::escaped;
use i18n::{language, say};
use model::transcript::sha256;

/// In a build's folder: a JSON list of the app's files, with `build/` for that folder.
pub const APP_FILES: &str = "files.json";

/// What sets one site's page apart from another's.
#[derive(Clone, Debug, Default)]
pub struct Shell {
    /// The build's folder.
    pub build: String,
    /// The site's whole address, with a final slash, if it is known.
    pub url: String,
    /// How many votes are published.
    pub votes: usize,
    /// The file of the site's only vote.
    pub home: String,
    /// The date of the copy of Pabulib, if one is published.
    pub snapshot: String,
    /// The first visit's answers, in hexadecimal.
    pub first_jobs: String,
    /// The HTML of the front door. A site with one vote has none.
    pub door: String,
    /// What is stored for use offline, besides the page and the only vote.
    pub offline: Vec<String>,
    /// Changes whenever a published file does.
    pub stamp: String,
    /// For a town's site: its tags for the head, and its description as JSON.
    pub town: Option<(String, String)>,
}

impl Shell {
    pub const PAGE_TEMPLATE: &str = "page-template.txt";
    pub const SERVICE_WORKER_TEMPLATE: &str = "service-worker.js";

    /// What [`Self::fill`] wrote on a page's body as `data-NAME`, still escaped. Empty if there is no such attribute.
    pub fn written<'a>(page: &'a str, name: &str) -> &'a str {
        let rest = page.split_once(&format!(" data-{name}=\"")).unwrap_or_default().1;
        rest.split_once('"').unwrap_or_default().0
    }

    /// Gives `index.html` and `service-worker.js`, in the language in use.
    pub fn fill(&self, page_template: &str, worker_template: &str) -> [String; 2] {
        let ours = || {
            (
                head_tags(&say!("app-name"), &say!("site-description"), &self.url, &self.url, None),
                String::new(),
            )
        };
        let (tags, town) = self.town.clone().unwrap_or_else(ours);
        let data = [
            ("build", self.build.as_str()),
            ("elections", &self.votes.to_string()),
            ("home", self.home.strip_suffix(".pb").unwrap_or(&self.home)),
            ("snapshot", &self.snapshot),
            ("stamp", &self.stamp),
            ("town", &town),
            ("first-jobs", &self.first_jobs),
        ]
        .map(|(name, value)| format!(" data-{name}=\"{}\"", escaped(value)));
        // Text that is filled in has no `<` or `"` left, so a later replacement cannot find anything in it.
        let page = page_template
            .replace("=\"build/", &format!("=\"{}/", self.build))
            .replacen("<html lang=\"en\">", &format!("<html lang=\"{}\">", language().code()), 1)
            .replacen("<body>", &format!("<body{}>", data.concat()), 1)
            .replacen("<title>Common Purse</title>", &tags, 1)
            .replacen("<div id=\"front\"></div>", &format!("<div id=\"front\">{}</div>", self.door), 1);

        let home = (!self.home.is_empty()).then(|| path_in_address(&format!("elections/{}", self.home)));
        let files = Vec::from_iter(["./".to_owned()].into_iter().chain(self.offline.clone()).chain(home));
        let version = sha256(page.as_bytes());
        let worker = worker_template.replacen("SITE_VERSION", &version[..12], 1).replacen(
            "[\"SITE_FILES\"]",
            &serde_json::to_string(&files).unwrap_or_default(),
            1,
        );
        [page, worker]
    }
}

/// A page's title and description, for browsers, search engines and messengers' previews.
/// Those need whole addresses, so `site` and `address` are left out if `site` is empty.
/// `picture` is the address of the page's own preview, if it has one.
pub fn head_tags(title: &str, description: &str, site: &str, address: &str, picture: Option<&str>) -> String {
    let card = if picture.is_some() { "summary_large_image" } else { "summary" };
    let picture = picture.map(str::to_owned).or((!site.is_empty()).then(|| format!("{site}icon-512.png")));
    let [title, description, address] = [title, description, address].map(escaped);
    let mut tags = format!(
        r#"<title>{title}</title>
<meta name="description" content="{description}" />
<meta property="og:type" content="website" />
<meta property="og:title" content="{title}" />
<meta property="og:description" content="{description}" />
<meta name="twitter:card" content="{card}" />"#
    );
    if !site.is_empty() {
        tags += &format!(
            r#"
<link rel="canonical" href="{address}" />
<meta property="og:url" content="{address}" />"#
        );
    }
    tags.extend(
        picture
            .map(|picture| format!("\n    <meta property=\"og:image\" content=\"{}\" />", escaped(&picture))),
    );
    tags
}
