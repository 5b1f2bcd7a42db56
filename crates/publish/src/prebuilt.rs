//! A published vote's count, made when its site is built, so that a visitor needs no ballots and no engine.
//!
//! A vote has one outline, which is enough for its lists of projects. Each pot's rounds are in a file of their own.
//!
//! The files are encoded Rust values with no version. So an outline starts with a seal over its contents, its name,
//! the site's stamp and a mark of our sources, and it names each pot's file by that file's hash. A file that is
//! damaged, or left from another build, is therefore never decoded. The page then counts the ballots itself.

use std::sync::Arc;

use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::decompress_to_vec;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::library::File;
use explain::analysis::{ProjectReport, project_reports};
use explain::narration::{Counted, CountedVote, VoteResult, labels};
use formats::{Hints, Notice, Opened, Question, Refusal, files};
use model::election::{Project, ProjectIndex};
use model::transcript::sha256;
use model::vote::{ElectionCount, Join, Pooling, PotIndex, Vote};

const FOLDER: &str = "elections/counts";
/// In hexadecimal digits.
const LENGTH_OF_A_HASH: usize = 32;

/// Reads a published file. Its publisher cannot be asked who is who, so a doubt leaves that unknown.
pub fn read_published(bytes: &[u8]) -> Result<Opened, Refusal> {
    let mut opened = match files::read_one(bytes, &Hints::default()) {
        Err(refusal) if refusal.question == Some(Question::Join) => {
            files::read_one(bytes, &Hints { join: Some(Join::Unknown), ..Hints::default() })?
        }
        opened => opened?,
    };
    // One pot's minimum of votes is no rule for the others.
    opened.notices.iter_mut().filter(|_| opened.vote.is_divided()).for_each(|notice| notice.offer = None);
    Ok(opened)
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Outline {
    /// Without its ballots.
    pub vote: Vote,
    /// The repairs that its file needed.
    pub notices: Vec<Notice>,
    /// The SHA-256 of its file.
    pub digest: String,
    /// With each pot abridged.
    pub counted: Arc<CountedVote>,
    pots: Vec<PotHashes>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct PotHashes {
    file: String,
    transcript: String,
}

/// One pot's count with its rounds, and what each project's page tells.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct WholePot {
    pub counted: Arc<Counted>,
    reports: Vec<ProjectReport>,
    /// Empty unless the comparison step set a count aside.
    reports_set_aside: Vec<ProjectReport>,
}

impl WholePot {
    fn of(ElectionCount { election, transcript, .. }: &ElectionCount, counted: Arc<Counted>) -> Self {
        let reports = |set_aside| {
            let ((outcome, rule), all) =
                (transcript.outcome_and_rule(set_aside), Vec::from_iter(election.project_indexes()));
            let reports = project_reports(election, &transcript.options, rule, outcome, &all);
            reports.into_iter().map(ProjectReport::rounded).collect()
        };
        let reports_set_aside = if transcript.set_aside.is_some() { reports(true) } else { Vec::new() };
        Self { counted, reports: reports(false), reports_set_aside }
    }

    pub fn report(&self, project: ProjectIndex, set_aside: bool) -> &ProjectReport {
        self.reports_set_aside.get(project.get()).filter(|_| set_aside).unwrap_or(&self.reports[project])
    }
}

impl Outline {
    /// Counts the vote in a published file. Also gives each pot's file, with its path in the site.
    pub fn of(bytes: &[u8]) -> Result<(Self, Vec<File>), Refusal> {
        let Opened { vote, notices, .. } = read_published(bytes)?;
        let count = count::count_vote(&vote, Pooling::Separate, &mut |_| {})?;
        let (counted, mut pots, mut files) = (CountedVote::new(&count, false), Vec::new(), Vec::new());
        for (own, counted) in count.elections.iter().zip(&counted.pots) {
            let file = packed(&WholePot::of(own, counted.clone()));
            let hashes = PotHashes { file: hash(&file), transcript: hash(counted.transcript.as_bytes()) };
            files.push((hashes.path(), file));
            pots.push(hashes);
        }
        let counted = Arc::new(counted.abridged());
        Ok((Self { vote: vote.without_ballots(), notices, digest: sha256(bytes), counted, pots }, files))
    }

    /// The outline of a file that is one of this vote's pots too. The two share that pot's count.
    pub fn of_pot(&self, pot: PotIndex, bytes: &[u8]) -> Result<Self, Refusal> {
        let Opened { vote, notices, .. } = read_published(bytes)?;
        let (counted, pots) = (Arc::new(self.counted.only(pot)), vec![self.pots[pot].clone()]);
        Ok(Self { vote: vote.without_ballots(), notices, digest: sha256(bytes), counted, pots })
    }

    pub fn result(&self) -> VoteResult {
        VoteResult { vote: self.vote.clone(), counted: self.counted.clone() }
    }

    /// Where a site keeps the outline of the published file with this name.
    pub fn path(file: &str) -> String {
        format!("{FOLDER}/{file}.bin")
    }

    /// `stamp` changes whenever any of the site's votes does.
    pub fn to_file(&self, file: &str, stamp: &str) -> File {
        // The labels only repeat the projects' names, which are most of an outline.
        let contents = packed(&self.clone().with_labels(|_| Vec::new()));
        (Self::path(file), [seal(file, stamp, &contents).into_bytes(), contents].concat())
    }

    /// `None` unless these very sources wrote the bytes, for this file and this stamp.
    pub fn read(bytes: &[u8], file: &str, stamp: &str) -> Option<Self> {
        let (stated, contents) = bytes.split_at_checked(LENGTH_OF_A_HASH)?;
        let outline: Self =
            (stated == seal(file, stamp, contents).as_bytes()).then(|| unpacked(contents))??;
        Some(outline.with_labels(labels))
    }

    fn with_labels(mut self, labels: fn(&[Project]) -> Vec<String>) -> Self {
        for (counted, pot) in Arc::make_mut(&mut self.counted).pots.iter_mut().zip(self.vote.pots()) {
            Arc::make_mut(counted).labels = labels(&pot.draft.projects);
        }
        self
    }

    pub fn path_of_pot(&self, pot: PotIndex) -> String {
        self.pots[pot].path()
    }

    /// `None` unless the bytes are just those that were published with this outline.
    pub fn read_pot(&self, pot: PotIndex, bytes: &[u8]) -> Option<WholePot> {
        (hash(bytes) == self.pots[pot].file).then(|| unpacked(bytes))?
    }

    /// Whether a count of the ballots, of one pot or else of the whole vote, has the same transcripts and figures.
    pub fn agrees_with(&self, pot: Option<PotIndex>, fresh: &CountedVote) -> bool {
        let (own, hashes) = match pot {
            Some(pot) => (Arc::new(self.counted.only(pot)), &self.pots[pot.get()..=pot.get()]),
            None => (self.counted.clone(), &self.pots[..]),
        };
        let mut transcripts = hashes.iter().zip(&fresh.pots);
        *own == fresh.abridged()
            && transcripts.all(|(own, fresh)| own.transcript == hash(fresh.transcript.as_bytes()))
    }
}

impl PotHashes {
    fn path(&self) -> String {
        format!("{FOLDER}/{}.bin", self.file)
    }
}

fn hash(bytes: &[u8]) -> String {
    sha256(bytes)[..LENGTH_OF_A_HASH].to_owned()
}

fn seal(file: &str, stamp: &str, contents: &[u8]) -> String {
    hash([env!("SOURCES_MARK"), stamp, file, &hash(contents)].join("\n").as_bytes())
}

/// Compressed here, since a host may not do that for a kind of file that it does not know.
fn packed(value: &impl Serialize) -> Vec<u8> {
    compress_to_vec(&formats::packed::encoded(value), 6)
}

fn unpacked<Value: DeserializeOwned>(bytes: &[u8]) -> Option<Value> {
    postcard::from_bytes(&decompress_to_vec(bytes).ok()?).ok()
}

#[cfg(test)]
mod tests;
