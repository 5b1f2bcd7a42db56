//! What a group votes on, and what one of its ballots can hold.

use std::sync::Arc;

use dashu_base::{BitTest, DivRem};
use dashu_int::UBig;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use formats::letters;
use i18n::{Message, message};
use model::election::voter::NICKNAME;
use model::election::{
    BallotKind, BallotRow, Choices, Decimal, Draft, Keyword, Limit, Project, ProjectIndex, Settings,
    VoterList,
};
use model::vote::Vote;

pub const MOST_IDEAS: usize = 100;
pub const MOST_POINTS: u8 = 5;

/// For each idea: 1 for a tick, its points, or its rank. 0 is none.
pub type BallotMarks = Vec<u8>;

pub fn choices_of(marks: &BallotMarks) -> Choices {
    Choices::new(ProjectIndex::enumerate(marks.iter().map(|&mark| u32::from(mark).into())))
}

/// A link holds these fields in this order, so they must never change.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Poll {
    /// Drawn at random, so that two votes with the same ideas have different tickets and codes.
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
    /// Four symbols that change with anything on the ballot, so that no mark is read for another idea.
    pub(crate) fn fingerprint(&self) -> [u8; 4] {
        let digest = Sha256::digest(postcard::to_allocvec(self).expect("its length is known"));
        std::array::from_fn(|at| digest[at] % 32)
    }

    pub(crate) fn is_sound(&self) -> bool {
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

    /// Takes each ballot with its nickname. They are sorted, so that their order says nothing of who cast them.
    pub(crate) fn to_vote(&self, mut ballots: Vec<(&BallotMarks, &str)>, settings: Settings) -> Vote {
        ballots.sort_unstable_by(|one, other| other.cmp(one));
        let mut voter_list = VoterList::new(["voter_id", NICKNAME].map(str::to_owned).into());
        for (row, (_, nickname)) in ballots.iter().enumerate() {
            voter_list.push(row, [(row + 1).to_string().as_str(), nickname].into_iter());
        }
        let rows =
            ballots.iter().map(|(marks, _)| BallotRow { voters: 1, choices: choices_of(marks) }).collect();
        Vote::from(Draft { rows: Arc::new(rows), voter_list: Arc::new(voter_list), ..self.to_draft() })
            .with_settings(settings)
    }

    /// The marks as the digits of one number.
    pub(crate) fn pack(&self, marks: &BallotMarks) -> UBig {
        marks.iter().rev().fold(UBig::ZERO, |number, &mark| number * (self.highest_mark() + 1) + mark)
    }

    /// `None` for a number that is too large.
    pub(crate) fn unpack(&self, mut number: UBig) -> Option<BallotMarks> {
        let next = |_| {
            let (rest, mark) = std::mem::take(&mut number).div_rem(self.highest_mark() + 1);
            number = rest;
            mark
        };
        Some(self.ideas.iter().map(next).collect()).filter(|_| number.is_zero())
    }

    /// How many bits the packed marks of any ballot fit in.
    pub(crate) fn bits_of_marks(&self) -> usize {
        self.pack(&vec![self.highest_mark(); self.ideas.len()]).bit_len()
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
            false => Err(message!("ballot-unfit")),
            true if self.most > 0 && chosen > self.most.into() => {
                Err(message!("ballot-too-many", chosen, most = u32::from(self.most)))
            }
            true => Ok(()),
        }
    }
}
