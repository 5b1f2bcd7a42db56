//! A class's own vote: its ideas, the ballots as they come in, and the election that they make.
//!
//! A [`Class`] is stored as JSON, so its fields are a format. `tests/data/saved` has a sample of each version.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use formats::packed::check_version;
use i18n::{Message, excerpt, message};
use model::election::voter::{CODE, NICKNAME};
use model::election::{
    BallotRow, Choices, Decimal, Draft, Fill, ProjectIndex, Raise, Settings, Utility, VoterList, keywords,
};
use model::vote::Vote;

pub mod code;
mod form;
mod paper;
mod poll;
mod result;
pub mod storage;

#[cfg(test)]
mod tests;

pub use form::{PollForm, VoteTemplate};
pub use poll::{BallotMarks, MOST_IDEAS, MOST_POINTS, Poll};
pub use result::ClassResult;

const FORMAT: u32 = 1;
/// Printed ballots have the numbers up to this. Other ballots get a random number above it.
pub const MOST_PAPERS: u32 = 40;

keywords!(
    /// How a ballot reaches the teacher.
    VotingChannel { Device = "device", Phones = "phones", Paper = "paper" }
);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Class {
    format: u32,
    #[serde(rename = "plan")]
    pub form: PollForm,
    /// Set once voting has begun.
    #[serde(rename = "vote")]
    pub poll: Option<Poll>,
    pub ballots: Vec<CastBallot>,
    pub is_revealed: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct CastBallot {
    pub number: u32,
    pub nickname: String,
    #[serde(rename = "way")]
    pub channel: VotingChannel,
    pub marks: BallotMarks,
    /// Empty unless it came from a phone.
    pub code: String,
}

impl Default for Class {
    fn default() -> Self {
        Self {
            format: FORMAT,
            form: PollForm::default(),
            poll: None,
            ballots: Vec::new(),
            is_revealed: false,
        }
    }
}

impl Class {
    pub(crate) fn from_json(json: &str) -> Result<Self, Message> {
        #[derive(Deserialize)]
        struct Version {
            format: u32,
        }
        let damaged = |_| message!("saved-damaged");
        check_version(serde_json::from_str::<Version>(json).map_err(damaged)?.format, FORMAT)?;
        let class: Self = serde_json::from_str(json).map_err(damaged)?;
        let is_sound = match &class.poll {
            Some(poll) => poll.is_sound() && class.ballots.iter().all(|cast| poll.check(&cast.marks).is_ok()),
            None => class.ballots.is_empty(),
        };
        is_sound.then_some(class).ok_or(message!("saved-damaged"))
    }

    pub(crate) fn to_json(&self) -> String {
        serde_json::to_string(self).expect("every key is a string")
    }

    /// Gives the ballot's number.
    /// If it has none, `random` picks one, so that the numbers do not give away who voted when.
    pub fn add(&mut self, mut cast: CastBallot, random: u32) -> Result<u32, Message> {
        self.open_vote()?.check(&cast.marks)?;
        cast.nickname = excerpt(cast.nickname.trim(), 24);
        let is_taken = |number: u32| self.ballots.iter().any(|other| other.number == number);
        if cast.nickname.parse::<u32>().is_ok() {
            return Err(message!("nickname-number"));
        }
        if !cast.nickname.is_empty()
            && self.ballots.iter().any(|other| other.nickname.to_lowercase() == cast.nickname.to_lowercase())
        {
            return Err(message!("nickname-taken", nickname = cast.nickname));
        }
        if is_taken(cast.number) {
            return Err(message!("paper-twice", number = cast.number));
        }
        if cast.number == 0 {
            let free: Vec<_> = (MOST_PAPERS + 1..)
                .filter(|&number| !is_taken(number))
                .take(59usize.saturating_sub(self.ballots.len()).max(10))
                .collect();
            cast.number = free[random as usize % free.len()];
        }
        let number = cast.number;
        self.ballots.push(cast);
        Ok(number)
    }

    /// A code that has been taken already is refused, unless the teacher says that it is another pupil's.
    pub fn add_code(&mut self, typed: &str, even_if_known: bool, random: u32) -> Result<u32, Message> {
        let (marks, code) = code::read(self.open_vote()?, typed)?;
        match self.ballots.iter().find(|other| other.code == code) {
            Some(_) if !even_if_known => Err(message!("code-twice")),
            _ => self.add(
                CastBallot { channel: VotingChannel::Phones, marks, code, ..CastBallot::default() },
                random,
            ),
        }
    }

    pub fn add_paper(&mut self, typed: &str, random: u32) -> Result<u32, Message> {
        let (number, marks) = paper::read(self.open_vote()?, typed)?;
        self.add(CastBallot { number, channel: VotingChannel::Paper, marks, ..CastBallot::default() }, random)
    }

    fn open_vote(&self) -> Result<&Poll, Message> {
        self.poll.as_ref().filter(|_| !self.is_revealed).ok_or(message!("class-closed"))
    }

    /// Takes a ballot out, and gives it for an undo.
    pub fn remove(&mut self, number: u32) -> Option<CastBallot> {
        Some(self.ballots.remove(self.ballots.iter().position(|cast| cast.number == number)?))
    }

    /// Starts voting on the form. If that is as it was, the codes that phones already show stay good.
    pub fn begin(&mut self, random: u32) -> Result<(), Message> {
        match &self.poll {
            Some(poll) if self.form.to_vote(poll.id).as_ref() == Ok(poll) => {}
            _ if !self.ballots.is_empty() => return Err(message!("class-has-ballots")),
            _ => self.poll = Some(self.form.to_vote(random)?),
        }
        Ok(())
    }

    /// The ballots are sorted by their marks, so that their order says nothing of who cast them.
    pub fn to_election(&self) -> Option<Vote> {
        let mut ballots: Vec<_> = self.ballots.iter().collect();
        ballots.sort_by(|one, other| (&other.marks, one.number).cmp(&(&one.marks, other.number)));
        let mut voter_list = VoterList::new(["voter_id", NICKNAME, CODE].map(str::to_owned).into());
        for (row, cast) in ballots.iter().enumerate() {
            voter_list.push(
                row,
                [&cast.number.to_string(), &cast.nickname, &cast.code].into_iter().map(String::as_str),
            );
        }
        let mut vote = election(self.poll.as_ref()?, ballots.iter().map(|cast| &cast.marks));
        vote.draft_mut().voter_list = Arc::new(voter_list);
        Some(vote)
    }
}

/// The rules that the lesson plan teaches: equal shares as they are, and the lowest price first. What is left goes to
/// the most votes for the cost, and an idea that nobody wants gets nothing.
pub fn rules() -> Settings {
    Settings {
        utility: Some(Utility::Points),
        raise: Some(Raise::None),
        fill: Some(Fill::Utilitarian),
        min_votes: Some(Decimal::ONE),
        ..Settings::default()
    }
}

fn election<'a>(poll: &Poll, ballots: impl Iterator<Item = &'a BallotMarks>) -> Vote {
    let rows = ballots.map(|marks| BallotRow { voters: 1, choices: choices_of(marks) }).collect();
    Vote::from(Draft { rows: Arc::new(rows), ..poll.to_draft() }).with_settings(rules())
}

pub fn choices_of(marks: &BallotMarks) -> Choices {
    Choices::new(ProjectIndex::enumerate(marks.iter().map(|&mark| u32::from(mark).into())))
}
