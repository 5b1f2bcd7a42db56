//! A revealed vote as a link, from which each phone counts for itself. It says nothing of who cast which ballot.

use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::{BallotMarks, Class, Poll, election};
use formats::link;
use i18n::Message;
use model::vote::Vote;

const START: &str = "result/";
const LINK_FORMAT: u32 = 1;

/// A link holds these fields in this order, so they must never change.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ClassResult {
    pub poll: Poll,
    /// Sorted.
    ballots: Vec<BallotMarks>,
    /// The start of the hash of each code that was taken in, sorted apart from the ballots.
    taken: Vec<[u8; 2]>,
}

fn tag(code: &str) -> [u8; 2] {
    let digest = Sha256::digest(code);
    [digest[0], digest[1]]
}

impl ClassResult {
    pub fn of(class: &Class) -> Option<Self> {
        let mut ballots = Vec::from_iter(class.ballots.iter().map(|cast| cast.marks.clone()));
        let mut taken = Vec::from_iter(
            class.ballots.iter().filter(|cast| !cast.code.is_empty()).map(|cast| tag(&cast.code)),
        );
        ballots.sort_unstable_by(|one, other| other.cmp(one));
        taken.sort_unstable();
        Some(Self { poll: class.poll.clone()?, ballots, taken })
    }

    /// The end of the address `#/vote/…`.
    pub fn to_link(&self) -> String {
        format!("{START}{}", link::write_value(LINK_FORMAT, self))
    }

    /// `None` for the link of a ballot.
    pub fn from_link(text: &str) -> Option<Result<Self, Message>> {
        let is_sound =
            |it: &Self| it.poll.is_sound() && it.ballots.iter().all(|marks| it.poll.check(marks).is_ok());
        text.strip_prefix(START).map(|rest| link::read_value(rest, LINK_FORMAT, is_sound))
    }

    /// Whether the teacher took in this code, which holds these marks.
    pub fn has_code(&self, code: &str, marks: &BallotMarks) -> bool {
        self.taken.contains(&tag(code)) && self.ballots.contains(marks)
    }

    pub fn to_election(&self) -> Vote {
        election(&self.poll, self.ballots.iter())
    }
}
