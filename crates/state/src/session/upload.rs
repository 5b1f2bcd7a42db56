//! Files on their way in.

use std::sync::Arc;

use itertools::Either::{Left, Right};
use itertools::Itertools;

use super::Origin;
use crate::editor::Entered;
use formats::examples::{Example, Variation};
use formats::import::{Layout, Preview};
use formats::packed::encoded;
use formats::{Hints, Question, Refusal};
use i18n::message;
use model::election::{Cost, Decimal, Settings};

/// A name and the bytes.
pub type File = (String, Arc<[u8]>);

#[derive(Clone, Debug, Default)]
pub struct Upload {
    pub name: String,
    pub bytes: Arc<[u8]>,
    /// The other pots of its vote.
    pub others: Vec<File>,
    pub hints: Hints,
    /// The name of the file in `hints.projects`.
    pub projects_name: String,
    /// What was typed in the preview.
    pub title: Option<String>,
    pub currency: Option<String>,
    /// A typed budget waits here while the preview shows seats, and a number of seats while it shows money.
    pub set_aside: (Option<Decimal>, Option<u32>),
    pub origin: Origin,
    /// Rules to use in place of the file's own.
    pub settings: Option<Settings>,
}

/// A file whose preview is waiting for a person to accept it.
#[derive(Clone, Debug)]
pub struct Importing {
    pub upload: Upload,
    pub preview: Arc<Preview>,
    /// Whether they asked for the count, and it could not begin.
    pub was_refused: bool,
}

impl Importing {
    /// The amounts that an election of seats does not show, or the seats that one of money does not.
    pub(super) fn set_aside(&self, seats: bool) -> Entered {
        let (budget, count) = self.upload.set_aside;
        let kept = self.preview.projects.iter().filter(|project| !project.is_left_out);
        let mut costs = Vec::from_iter(kept.map(|project| Cost::from_typed(project.cost)));
        if !seats || costs.iter().all(|&cost| cost == Cost::Missing) {
            costs.clear();
        }
        Entered { other_budget: if seats { budget } else { count.map(Decimal::from) }, costs, ballots: None }
    }

    /// A question is no fault, until it is passed over.
    pub fn fault(&self) -> Option<&Refusal> {
        let is_fault = |refusal: &&Refusal| matches!(refusal.question, Some(Question::Ignore) | None);
        self.preview.refusal.as_ref().filter(|refusal| self.was_refused || is_fault(refusal))
    }
}

impl Upload {
    pub fn of_file((name, bytes): File) -> Self {
        Self { name, bytes, ..Self::default() }
    }

    pub fn of_example(example: Example, variation: Option<Variation>) -> Self {
        let (origin, settings) = (Origin::Example(example), variation.map(Variation::settings));
        Self { bytes: example.file().into(), origin, settings, ..Self::default() }
    }

    /// All that a preview needs, as text with a character for each byte.
    pub fn packed(&self) -> String {
        let Self { name, bytes, hints, projects_name, title, currency, set_aside, .. } = self;
        let encoded = encoded(&(name, bytes, hints, projects_name, title, currency, set_aside));
        encoded.into_iter().map(char::from).collect()
    }

    pub fn unpacked(text: &str) -> Option<Self> {
        let (name, bytes, hints, projects_name, title, currency, set_aside) =
            postcard::from_bytes(&Vec::from_iter(text.chars().map(|c| c as u8))).ok()?;
        Some(Self { name, bytes, hints, projects_name, title, currency, set_aside, ..Self::default() })
    }

    /// The name of the file that a refusal is about.
    pub fn name_at_fault(&self, refusal: &Refusal) -> &str {
        let is_projects = refusal.message.id == "in-projects" && self.hints.projects.is_some();
        if is_projects { &self.projects_name } else { &self.name }
    }

    /// The file's name without its ending.
    pub fn stem(&self) -> &str {
        self.name.rsplit_once('.').map_or(&self.name, |(stem, _)| stem)
    }

    pub fn set_projects(&mut self, (name, bytes): File) {
        (self.projects_name, self.hints.projects) = (name, Some(bytes));
        self.hints.costs.clear();
    }

    /// Puts ballots and a table of projects together, from the new files and from any that are in the preview.
    pub fn of_files(
        files: Vec<File>,
        are_projects: &[bool],
        earlier: Option<&Importing>,
    ) -> Result<Self, Refusal> {
        let (mut projects, ballots): (Vec<_>, Vec<_>) = files
            .into_iter()
            .zip(are_projects)
            .partition_map(|(file, &is)| if is { Left(file) } else { Right(file) });
        let lacks_ballots = earlier.is_some_and(|earlier| earlier.preview.layout == Some(Layout::Projects));
        let mut upload = match (&ballots[..], earlier) {
            ([first, others @ ..], _) if !others.is_empty() && projects.is_empty() => {
                Self { others: others.to_vec(), ..Self::of_file(first.clone()) }
            }
            _ if projects.len() > 1 || ballots.len() > 1 => return Err(message!("files-unclear").into()),
            ([file], Some(Importing { upload: list, .. })) if lacks_ballots => {
                let mut upload = Self { name: file.0.clone(), bytes: file.1.clone(), ..list.clone() };
                upload.set_projects((list.name.clone(), list.bytes.clone()));
                upload
            }
            ([file], _) => Self::of_file(file.clone()),
            (_, Some(earlier)) if !lacks_ballots => earlier.upload.clone(),
            _ => projects.pop().map(Self::of_file).unwrap_or_default(),
        };
        projects.into_iter().for_each(|file| upload.set_projects(file));
        Ok(upload)
    }
}
