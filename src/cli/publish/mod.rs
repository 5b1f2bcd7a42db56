//! Makes a build into a site: its elections, their pages, the app's page and the service worker.
//!
//! It can be repeated on a finished site. Nothing there changes until every election has been read and counted.

use std::path::{Path, PathBuf};
use std::{fs, io};

use super::folder::{files_in, name_of, on_all_cores, unreadable};
use super::{about, warn};
use i18n::{Catalogue, Language, message, say};
use model::transcript::sha256;
use publish::library::{INDEX, PLAIN_LIST, SITEMAP, Site};
use publish::website::{APP_FILES, Shell, door};

mod elections;
mod preview;

/// All that an earlier run may have left in a site, besides the two files that each run writes anew.
const REPLACED: [&str; 4] = ["elections", "votes", PLAIN_LIST, SITEMAP];

#[derive(clap::Args)]
pub struct Flags {
    /// The site's folder: dist, or the unpacked zip of a release
    site: PathBuf,
    /// A folder of your own .pb files, zips of pots and Common Purse JSON files. If one is refused, nothing is
    /// published
    #[arg(long, value_name = "DIR")]
    elections: Option<PathBuf>,
    /// A folder of files from Pabulib, or a checkout of its repository. A refused file is named and skipped
    #[arg(long, value_name = "DIR")]
    pabulib: Option<PathBuf>,
    /// The date of that copy, for Pabulib's credit [default: that of its newest file]
    #[arg(long, value_name = "DATE", requires = "pabulib")]
    pabulib_date: Option<String>,
    /// The site's address, such as https://example.org/purse, for the sitemap and for previews
    #[arg(long, value_name = "ADDRESS", value_parser = address)]
    url: Option<String>,
    /// Refuse a vote that takes longer than this to read and count
    #[arg(long, value_name = "SECONDS", default_value_t = 300)]
    time_limit: u64,
    /// Work out the first visit's answers, in place of keeping the page's. The app must be of this program's sources
    #[arg(long, hide = true)]
    first_visit: bool,
}

/// Gives it a final slash.
fn address(text: &str) -> Result<String, String> {
    let rest = text.strip_prefix("https://").or(text.strip_prefix("http://")).unwrap_or_default();
    if rest.is_empty() || rest.contains(|sign: char| sign.is_whitespace() || "?#".contains(sign)) {
        return Err(say!("cli-publish-address"));
    }
    Ok(format!("{}/", text.strip_suffix('/').unwrap_or(text)))
}

pub fn run(flags: &Flags) -> Result<(), String> {
    let site = &flags.site;
    let old_page = fs::read_to_string(site.join("index.html")).unwrap_or_default();
    if !Shell::written(&old_page, "town").is_empty() {
        return Err(about(site)(message!("cli-publish-town-site")));
    }
    let build = Build::of(site, Shell::written(&old_page, "build"))?;
    let found = elections::gather(flags)?;
    let (library, index) = (&found.library, found.library.index());
    if library.votes.len() > 1 && flags.url.is_none() {
        warn(&say!("cli-notice", notice = say!("cli-publish-no-address")));
    }

    let shell = Shell {
        build: build.name.clone(),
        url: flags.url.clone().unwrap_or_default(),
        votes: library.votes.len(),
        home: if let [only] = &library.votes[..] { only.file.clone() } else { String::new() },
        snapshot: flags.pabulib_date.clone().unwrap_or(found.pabulib_date),
        first_jobs: match flags.first_visit {
            true => first_jobs(&build.catalogues),
            false => Shell::written(&old_page, "first-jobs").to_owned(),
        },
        door: if library.votes.len() == 1 { String::new() } else { door(library, &build.catalogues) },
        offline: build.app_files,
        stamp: stamp(
            String::from_iter(found.outlines.iter().flat_map(|(name, it)| [name.as_str(), &it.digest]))
                .as_bytes(),
        ),
        town: None,
    };
    let [page, worker] = build.catalogues[0].clone().during(|| shell.fill(&build.page, &build.worker));
    let (pages, previews) = library.pages_and_tables(&Site {
        url: &shell.url,
        build: &shell.build,
        snapshot: &shell.snapshot,
        catalogues: &build.catalogues,
        outlines: &found.outlines,
    });
    let pictures = on_all_cores(say!("export-working"), &previews, |_| 0, preview::draw);
    let outlines = Vec::from_iter(found.outlines.iter().map(|(file, it)| it.to_file(file, &shell.stamp)));

    REPLACED.iter().try_for_each(|name| remove(&site.join(name)))?;
    write(&site.join(INDEX), index)?;
    let published = site.join("elections");
    for file in &found.files {
        let copy = published.join(name_of(file));
        fs::copy(file, &copy).map_err(unwritable(&copy))?;
    }
    found.zips.iter().try_for_each(|(name, bytes)| write(&published.join(name), bytes))?;
    [pages, pictures, outlines, found.counts]
        .iter()
        .flatten()
        .try_for_each(|(path, bytes)| write(&site.join(path), bytes))?;
    fs::rename(&build.folder, site.join(&build.name)).map_err(unwritable(&build.folder))?;
    write(&site.join("index.html"), page)?;
    write(&site.join("service-worker.js"), worker)?;
    if !found.files.is_empty() {
        let (files, votes) = (found.files.len(), library.votes.len());
        warn(&say!("cli-publish-done", files, votes, skipped = found.skipped));
    }
    Ok(())
}

/// What publishing needs from the folder that holds the app.
struct Build {
    folder: PathBuf,
    /// The name that the folder is to get. It follows from the contents, so a page loads only its own build's files.
    name: String,
    /// The paths of the app's files, under that name.
    app_files: Vec<String>,
    catalogues: Vec<Catalogue>,
    /// The templates of the page and of the service worker.
    page: String,
    worker: String,
}

impl Build {
    /// A release that was unpacked over an older one leaves two builds. `in_use` is the one that the page names.
    fn of(site: &Path, in_use: &str) -> Result<Self, String> {
        let is_build = |path: &PathBuf| name_of(path).starts_with("build") && path.join(APP_FILES).is_file();
        let builds = files_in(site).unwrap_or_default().into_iter().filter(is_build);
        let folder = builds.max_by_key(|path| name_of(path) == in_use);
        let folder = folder.ok_or_else(|| about(site)(message!("cli-publish-no-site")))?;

        let mut files = files_under(&folder)?;
        // As text, since paths compare folder by folder, and would give a released build another name.
        files.sort_by_key(|file| file.to_string_lossy().replace('\\', "/"));
        let contents = files.iter().map(|file| fs::read(file).map_err(unreadable(file)));
        let name = format!("build-{}", stamp(&contents.collect::<Result<Vec<_>, _>>()?.concat()));

        let text = |name: &str| fs::read_to_string(folder.join(name)).map_err(unreadable(&folder.join(name)));
        let listed: Vec<String> = serde_json::from_str(&text(APP_FILES)?)
            .map_err(|error| unreadable(&folder.join(APP_FILES))(error.into()))?;
        let renamed =
            |path: String| path.strip_prefix("build/").map_or(path.clone(), |rest| format!("{name}/{rest}"));
        let catalogue =
            |language: Language| Ok(Catalogue { language, source: text(&language.catalogue_file())?.into() });
        Ok(Self {
            app_files: listed.into_iter().map(renamed).collect(),
            catalogues: Language::ALL.map(catalogue).into_iter().collect::<Result<_, String>>()?,
            page: text(Shell::PAGE_TEMPLATE)?,
            worker: text(Shell::SERVICE_WORKER_TEMPLATE)?,
            name,
            folder,
        })
    }
}

fn files_under(folder: &Path) -> Result<Vec<PathBuf>, String> {
    let mut files = Vec::new();
    for path in files_in(folder)? {
        files.extend(if path.is_dir() { files_under(&path)? } else { vec![path] });
    }
    Ok(files)
}

fn stamp(contents: &[u8]) -> String {
    sha256(contents)[..12].to_owned()
}

fn first_jobs(catalogues: &[Catalogue]) -> String {
    let answers = state::first_visit_answers(catalogues);
    // The languages' answers are nearly alike, which gzip sees in hexadecimal and not in base64.
    hex::encode(postcard::to_allocvec(&answers).expect("bytes have a known length"))
}

fn unwritable(path: &Path) -> impl Fn(io::Error) -> String {
    move |error| about(path)(message!("cli-publish-unwritable", cause = error.to_string()))
}

fn write(path: &Path, bytes: impl AsRef<[u8]>) -> Result<(), String> {
    path.parent()
        .map_or(Ok(()), fs::create_dir_all)
        .and_then(|()| fs::write(path, bytes))
        .map_err(unwritable(path))
}

fn remove(path: &Path) -> Result<(), String> {
    match if path.is_dir() { fs::remove_dir_all(path) } else { fs::remove_file(path) } {
        Err(error) if error.kind() != io::ErrorKind::NotFound => Err(unwritable(path)(error)),
        _ => Ok(()),
    }
}
