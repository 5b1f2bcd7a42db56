//! A town's own site: the app and one vote, as a zip for any static host.

use std::collections::BTreeSet;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::columns::{self, Column};
use super::{Accent, Shell, head_tags};
use crate::prebuilt::Outline;
use formats::{archive, json};
use i18n::{Catalogue, Language, Message, excerpt, message, say};
use model::transcript::sha256;
use model::vote::Vote;

const LOGO: &str = "logo.png";
const MANIFEST: &str = "manifest.webmanifest";
/// In bytes. A larger vote is zipped, since not every host compresses what it sends.
const LARGEST_PLAIN_VOTE: usize = 1 << 20;

/// What a town says of itself.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Town {
    pub name: String,
    /// The address of a PNG picture, or empty. In the form it is a `data:` address.
    pub logo: String,
    /// `#rrggbb`, or empty for ours.
    pub colour: String,
    pub language: Language,
    pub paragraph: String,
    /// Whether its site has the voters' own ids. The site's maker sets it.
    pub has_voter_ids: bool,
}

impl Town {
    pub const LONGEST_NAME: usize = 80;
    pub const LONGEST_PARAGRAPH: usize = 2000;

    pub fn check(&self) -> Result<(), Message> {
        match (self.name.trim().chars().count(), self.paragraph.trim().chars().count()) {
            (0, _) => Err(message!("website-name-missing")),
            (length, _) if length > Self::LONGEST_NAME => {
                Err(message!("website-name-long", length, limit = Self::LONGEST_NAME))
            }
            (_, length) if length > Self::LONGEST_PARAGRAPH => {
                Err(message!("website-paragraph-long", length, limit = Self::LONGEST_PARAGRAPH))
            }
            _ => Ok(()),
        }
    }

    pub fn paragraphs(&self) -> Vec<String> {
        self.paragraph.lines().map(str::trim).filter(|line| !line.is_empty()).map(String::from).collect()
    }

    /// Only a PNG is taken. An SVG file could run a script on the town's site.
    fn logo_file(&self) -> Result<Option<Vec<u8>>, Message> {
        if self.logo.is_empty() {
            return Ok(None);
        }
        let bytes =
            self.logo.strip_prefix("data:image/png;base64,").and_then(|text| STANDARD.decode(text).ok());
        bytes
            .filter(|bytes| bytes.starts_with(b"\x89PNG"))
            .map(Some)
            .ok_or(message!("website-logo-unreadable"))
    }
}

/// All that goes into the zip.
#[derive(Clone, Serialize, Deserialize)]
pub struct TownSite {
    pub town: Town,
    pub vote: Vote,
    pub personal_columns: BTreeSet<Column>,
    /// The build's folder.
    pub build: String,
    /// Each of the app's files, by its path.
    pub app: Vec<(String, serde_bytes::ByteBuf)>,
}

impl TownSite {
    pub fn zip(&self) -> Result<Vec<u8>, Message> {
        archive::write(&self.files()?)
    }

    pub(super) fn files(&self) -> Result<Vec<(String, Vec<u8>)>, Message> {
        self.town.check()?;
        let language = self.town.language;
        let source = self.text_in_build(&language.catalogue_file())?.into();
        Catalogue { language, source }.during(|| self.files_in_its_language())
    }

    fn text_in_build(&self, name: &str) -> Result<&str, Message> {
        let found = self.app.iter().find(|(path, _)| *path == format!("{}/{name}", self.build));
        found.and_then(|(_, bytes)| str::from_utf8(bytes).ok()).ok_or(message!("part-failed"))
    }

    fn files_in_its_language(&self) -> Result<Vec<(String, Vec<u8>)>, Message> {
        let mut files = Vec::from_iter(self.app.iter().map(|(path, bytes)| (path.clone(), bytes.to_vec())));
        let (name, logo) = (self.town.name.trim(), self.town.logo_file()?);
        for (_, bytes) in files.iter_mut().filter(|(path, _)| path == MANIFEST) {
            *bytes = manifest_named(name, bytes).ok_or(message!("part-failed"))?;
        }
        let logo_path = if logo.is_some() { LOGO } else { "" };
        let has_voter_ids = self.personal_columns.contains(&Column::OfVoters("voter_id".to_owned()));
        let town =
            Town { name: name.to_owned(), logo: logo_path.to_owned(), has_voter_ids, ..self.town.clone() };
        files.extend(logo.map(|bytes| (LOGO.to_owned(), bytes)));

        let (home, vote) = self.vote_file()?;
        let stamp = sha256((sha256(&vote) + &self.town.logo).as_bytes());
        let (outline, pots) = Outline::of(&vote).map_err(|refusal| refusal.message)?;
        files.extend(
            pots.into_iter().chain([outline.to_file(home, &stamp)]).unique_by(|(path, _)| path.clone()),
        );
        let shell = Shell {
            build: self.build.clone(),
            votes: 1,
            home: home.to_owned(),
            offline: files.iter().map(|(path, _)| path.clone()).collect(),
            stamp,
            town: Some((self.head(&town), serde_json::to_string(&town).unwrap_or_default())),
            ..Shell::default()
        };
        let [page, worker] = shell.fill(
            self.text_in_build(Shell::PAGE_TEMPLATE)?,
            self.text_in_build(Shell::SERVICE_WORKER_TEMPLATE)?,
        );
        let own = [
            ("index.html", page),
            ("service-worker.js", worker),
            ("README.txt", say!("website-readme") + "\n"),
            // Without it, GitHub Pages leaves out the files whose names start with an underscore.
            (".nojekyll", String::new()),
        ];
        files.extend(own.map(|(path, text)| (path.to_owned(), text.into_bytes())));
        files.push((format!("elections/{home}"), vote));
        Ok(files)
    }

    fn vote_file(&self) -> Result<(&'static str, Vec<u8>), Message> {
        let text = json::write(&columns::with_only(&self.vote, &self.personal_columns)?);
        formats::check_size(text.len() as u64).map_err(|refusal| refusal.message)?;
        Ok(match text.len() > LARGEST_PLAIN_VOTE {
            true => ("vote.zip", archive::write(&[("vote.json", text)])?),
            false => ("vote.json", text.into_bytes()),
        })
    }

    fn head(&self, town: &Town) -> String {
        let vote = excerpt(self.vote.title().trim(), 120);
        let title = if vote.is_empty() { town.name.clone() } else { format!("{vote} · {}", town.name) };
        let about =
            town.paragraphs().first().map_or_else(|| say!("site-description"), |text| excerpt(text, 300));
        let style =
            Accent::parse(&town.colour).map(|accent| format!("\n<style>{}</style>", accent.style_sheet()));
        head_tags(&title, &about, "", "", None) + &style.unwrap_or_default()
    }
}

fn manifest_named(name: &str, ours: &[u8]) -> Option<Vec<u8>> {
    let mut manifest: serde_json::Map<_, _> = serde_json::from_slice(ours).ok()?;
    manifest.extend(["name", "short_name"].map(|key| (key.to_owned(), name.into())));
    serde_json::to_vec(&manifest).ok()
}
