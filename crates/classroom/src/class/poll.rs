//! What the class votes on, and the link that takes it to a phone.

use serde::{Deserialize, Serialize};

use formats::{letters, link};
use i18n::{Message, message};
use model::election::{BallotKind, Choices, Decimal, Draft, Keyword, Limit, Project, ProjectIndex};

const LINK_FORMAT: u32 = 1;
/// One for each letter.
pub const MOST_IDEAS: usize = 26;
pub const MOST_POINTS: u8 = 5;

/// For each idea: 1 for a tick, its points, or its rank. 0 is none.
pub type BallotMarks = Vec<u8>;

/// A link holds these fields in this order, so they must never change.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Poll {
    /// Drawn at random, so that two classes with the same ideas have different codes.
    pub id: u32,
    pub title: String,
    pub currency: String,
    pub budget: Decimal,
    pub kind: BallotKind,
    /// How many ideas a ballot may choose. 0 is any number.
    pub most: u8,
    pub ideas: Vec<(String, Decimal)>,
}

impl Poll {
    /// The end of the address `#/vote/…`.
    pub fn to_link(&self) -> String {
        link::write_value(LINK_FORMAT, self)
    }

    pub fn from_link(text: &str) -> Result<Self, Message> {
        link::read_value(text, LINK_FORMAT, Self::is_sound)
    }

    pub(super) fn is_sound(&self) -> bool {
        let amounts = self.ideas.iter().map(|(_, cost)| *cost).chain([self.budget]);
        (1..=MOST_IDEAS).contains(&self.ideas.len()) && amounts.into_iter().all(Decimal::is_writable)
    }

    /// The election, with no ballots yet.
    pub fn to_draft(&self) -> Draft {
        let project = |(at, (name, cost)): (usize, &(String, Decimal))| {
            Project::new(letters(at), name.clone(), *cost, Vec::new())
        };
        let mut draft = Draft {
            title: self.title.clone(),
            currency: self.currency.clone(),
            budget: Some(self.budget),
            kind: self.kind,
            projects: self.ideas.iter().enumerate().map(project).collect(),
            ..Draft::default()
        };
        if self.most > 0 {
            draft.set_meta(Limit::MostChoices.keyword(), &self.most.to_string());
        }
        draft
    }

    pub(crate) fn highest_mark(&self) -> u8 {
        match self.kind {
            BallotKind::Approval => 1,
            BallotKind::Score => MOST_POINTS,
            BallotKind::Ranked => self.ideas.len() as u8,
        }
    }

    pub fn marks_of(&self, choices: &Choices) -> BallotMarks {
        let mark = |idea: ProjectIndex| {
            choices.value(idea).to_whole().and_then(|mark| mark.try_into().ok()).unwrap_or(u8::MAX)
        };
        ProjectIndex::all(self.ideas.len()).map(mark).collect()
    }

    pub fn check(&self, marks: &BallotMarks) -> Result<(), Message> {
        let chosen = marks.iter().filter(|&&mark| mark > 0).count();
        match marks.len() == self.ideas.len() && marks.iter().all(|&mark| mark <= self.highest_mark()) {
            false => Err(message!("code-slip")),
            true if self.most > 0 && chosen > self.most.into() => {
                Err(message!("ballot-too-many", chosen, most = u32::from(self.most)))
            }
            true => Ok(()),
        }
    }
}
