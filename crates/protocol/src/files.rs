//! Questions about files and pictures.

use std::sync::Arc;

use serde::{Deserialize, Serialize, Serializer};
use serde_bytes::Bytes;

use super::Query;
use super::counting::as_fraction;
use count::Progress;
use formats::files::{self, NamedBytes};
use formats::import::{self, Preview};
use formats::{Examined, Hints, Notice, Opened, Question, Refusal, archive, json};
use i18n::message;
use model::election::flat::numbers;
use model::transcript::sha256;
use model::vote::Vote;
use publish::prebuilt::read_published;

/// Room for a file's name and length, in a size hint.
const BYTES_BESIDE_A_FILE: usize = 1024;

/// Writing a city's files a byte at a time would stall the page. The bytes written are the same.
fn write_files<S: Serializer>(files: &[Arc<[u8]>], out: S) -> Result<S::Ok, S::Error> {
    out.collect_seq(files.iter().map(|file| Bytes::new(file)))
}

fn write_named_files<S: Serializer>(files: &[(String, Arc<[u8]>)], out: S) -> Result<S::Ok, S::Error> {
    out.collect_seq(files.iter().map(|(name, file)| (name, Bytes::new(file))))
}

/// For each file, whether it lists only projects.
#[derive(Serialize, Deserialize)]
pub struct FindProjectTables {
    #[serde(serialize_with = "write_files")]
    pub files: Vec<Arc<[u8]>>,
}

impl Query for FindProjectTables {
    type Answer = Vec<bool>;

    fn size_hint(&self) -> usize {
        self.files.iter().map(|file| file.len() + BYTES_BESIDE_A_FILE).sum()
    }

    fn answer(self, _: &mut dyn FnMut(Progress)) -> Result<Vec<bool>, Refusal> {
        Ok(self.files.iter().map(|file| import::lists_only_projects(file, &Hints::default())).collect())
    }

    fn needs_workbooks(&self) -> bool {
        self.files.iter().any(|file| archive::may_be_workbook(file))
    }
}

impl FindProjectTables {
    /// The same answer without the importer, if all are plain `.pb` files.
    pub(super) fn answer_plainly(self) -> Option<Vec<bool>> {
        self.files.iter().map(|file| formats::plain_pb(file).map(|_| false)).collect()
    }
}

/// A file whose meaning must be worked out gets a preview, until that is accepted.
#[derive(Serialize, Deserialize)]
pub struct ReadFile {
    pub name: String,
    #[serde(with = "numbers")]
    pub bytes: Arc<[u8]>,
    /// The other pots of its vote, each with its name.
    #[serde(serialize_with = "write_named_files")]
    pub others: Vec<(String, Arc<[u8]>)>,
    pub hints: Hints,
    pub is_accepted: bool,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum FileContents {
    Preview {
        preview: Arc<Preview>,
        was_accepted: bool,
    },
    Election {
        opened: Box<Opened>,
        /// The file's SHA-256, or a mark of several files. Empty if hints changed its meaning.
        digest: String,
    },
}

impl Query for ReadFile {
    type Answer = FileContents;

    fn size_hint(&self) -> usize {
        self.files().map(|file| file.len() + BYTES_BESIDE_A_FILE).sum()
    }

    fn answer(self, report: &mut dyn FnMut(Progress)) -> Result<FileContents, Refusal> {
        let (digest, Self { name, bytes, others, hints, is_accepted }) = (self.digest(), &self);
        let mut notices = Vec::new();
        let mut examined = if others.is_empty() && !archive::is_archive(bytes) {
            formats::examine(bytes, hints)
        } else {
            let all = [(name, bytes)].into_iter().chain(others.iter().map(|(name, bytes)| (name, bytes)));
            match &files::unzipped(all.map(|(name, bytes)| (name.as_str(), &bytes[..])), &mut notices)?[..] {
                [(_, bytes)] => formats::examine(bytes, hints),
                files => Examined { opened: read_vote(files, hints, report), preview: None },
            }
        };
        if let Ok(opened) = &mut examined.opened {
            opened.notices.extend(notices);
        }
        Ok(match examined {
            Examined { preview: Some(preview), opened } if !is_accepted || opened.is_err() => {
                FileContents::Preview { preview: Arc::new(preview), was_accepted: *is_accepted }
            }
            Examined { opened, .. } => FileContents::Election { opened: Box::new(opened?), digest },
        })
    }

    fn needs_workbooks(&self) -> bool {
        self.files().any(|file| archive::may_be_workbook(file))
    }
}

impl ReadFile {
    /// The same answer without the importer, if all are plain `.pb` files and nothing is wrong with them.
    pub(super) fn answer_plainly(self, report: &mut dyn FnMut(Progress)) -> Option<FileContents> {
        if self.hints != Hints::default() {
            return None;
        }
        let opened = if self.others.is_empty() {
            formats::read_plain_pb(&self.bytes)?
        } else {
            let all = [(&self.name, &self.bytes)]
                .into_iter()
                .chain(self.others.iter().map(|(name, bytes)| (name, bytes)));
            let all = Vec::from_iter(all.map(|(name, bytes)| (name.clone(), &bytes[..])));
            let read = |bytes: &[u8]| formats::read_plain_pb(bytes).ok_or_else(crate::worker_failure);
            without_offers(files::read_pots_with(&all, None, &mut as_fraction(report), &read).ok()?)
        };
        Some(FileContents::Election { opened: Box::new(opened), digest: self.digest() })
    }

    fn files(&self) -> impl Iterator<Item = &Arc<[u8]>> {
        self.others.iter().map(|(_, bytes)| bytes).chain([&self.bytes]).chain(&self.hints.projects)
    }

    fn digest(&self) -> String {
        if self.hints != Hints::default() {
            return String::new();
        }
        let others = self.others.iter().map(|(_, bytes)| sha256(bytes)).collect::<String>();
        let first = sha256(&self.bytes);
        if others.is_empty() { first } else { format!("files {}", sha256((first + &others).as_bytes())) }
    }
}

/// A table needs its preview, which several files cannot have, so only files that explain themselves are pots here.
fn read_vote(
    files: &[NamedBytes],
    hints: &Hints,
    report: &mut dyn FnMut(Progress),
) -> Result<Opened, Refusal> {
    if let Some((name, _)) = files.iter().find(|(_, bytes)| !formats::explains_itself(bytes, hints)) {
        return Err(files::in_file(name, message!("pots-table")).into());
    }
    let opened = files::read_pots(files, hints, &mut as_fraction(report)).map_err(|refusal| Refusal {
        // Any other answer would be taken for all the files.
        question: refusal.question.filter(|&question| question == Question::Join),
        ..refusal
    })?;
    Ok(without_offers(opened))
}

/// One pot's minimum of votes is no rule for the others.
fn without_offers(opened: Opened) -> Opened {
    Opened {
        notices: opened.notices.into_iter().map(|notice| Notice::from(notice.message)).collect(),
        ..opened
    }
}

/// Reads a vote that is published with the site, just as the build did.
#[derive(Serialize, Deserialize)]
pub struct ReadPublished(#[serde(with = "numbers")] pub Arc<[u8]>);

impl Query for ReadPublished {
    type Answer = FileContents;

    fn size_hint(&self) -> usize {
        self.0.len() + BYTES_BESIDE_A_FILE
    }

    fn answer(self, _: &mut dyn FnMut(Progress)) -> Result<FileContents, Refusal> {
        Ok(FileContents::Election { opened: Box::new(read_published(&self.0)?), digest: sha256(&self.0) })
    }
}

/// The SHA-256 of an election as our own file.
#[derive(Serialize, Deserialize)]
pub struct Checksum(pub Vote);

impl Query for Checksum {
    type Answer = String;

    fn answer(self, _: &mut dyn FnMut(Progress)) -> Result<String, Refusal> {
        Ok(sha256(json::write(&self.0).as_bytes()))
    }
}
