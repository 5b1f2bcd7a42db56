//! The guided explanation: one idea to a step, each with a small election that the reader changes.
//!
//! Every figure in a step's words is read from a count of its election.

use i18n::say;
use model::election::{Keyword, ProjectIndex, keywords};

pub mod claim;
mod elections;
mod parameter;
mod script;
pub mod worksheet;

#[cfg(test)]
mod tests;

pub use elections::{asked, election, parameter};
pub use parameter::Parameter;
pub use script::{LessonAnswer, LessonQuestion, colour_split, introduction, question};

/// The projects of a step's election, as its words and parameters refer to them.
const FIRST: ProjectIndex = ProjectIndex::new(0);
const SECOND: ProjectIndex = ProjectIndex::new(1);

keywords!(
    /// Its keyword is the end of its address.
    Step {
        Majority = "majority",
        Accounts = "accounts",
        Pick = "pick-the-winner",
        RunOut = "running-out",
        CheapOrDear = "cheap-or-dear",
        Points = "points",
        Rankings = "rankings",
        Leftover = "leftover",
        Committee = "committee",
        Guarantee = "guarantee",
        MoreMoney = "more-money",
        Tactics = "tactics",
    }
);

impl Step {
    /// The promise's step also tells who may get nothing, so it has that address too.
    pub fn at(address: &str) -> Self {
        if address == "not-everyone" {
            Self::Guarantee
        } else {
            Self::from_keyword(address).unwrap_or_default()
        }
    }

    /// What the first group's voter is called under their account, where the words speak of them.
    pub fn first_voter(self) -> Option<String> {
        matches!(self, Self::Points | Self::Tactics).then(|| say!("learn-voter", step = self.keyword()))
    }

    pub fn place(self) -> usize {
        Self::ALL.iter().position(|&step| step == self).unwrap_or_default()
    }

    /// Whether the reader picks each round's winner on the stage, in place of one question.
    pub fn is_quiz(self) -> bool {
        matches!(self, Self::Pick | Self::Rankings)
    }

    /// The round that shows the step's idea, counted from 1. `None` if the result shows it.
    pub fn round(self) -> Option<usize> {
        match self {
            Self::Accounts | Self::Points => Some(1),
            Self::RunOut => Some(2),
            _ => None,
        }
    }

    /// Whether it opens on the result, since its question is about a change. Any other opens before the count.
    pub fn opens_on_result(self) -> bool {
        self.changed_value().is_some()
    }

    pub fn title(self) -> String {
        say!("step-title", step = self.keyword())
    }

    /// What to try.
    pub fn invitation(self) -> String {
        say!("step-try", step = self.keyword())
    }

    /// Where the question asks what a change would do: the new value of the step's parameter.
    pub fn changed_value(self) -> Option<u32> {
        match self {
            Self::Majority => Some(70),
            Self::MoreMoney => Some(120),
            Self::Tactics => Some(0),
            _ => None,
        }
    }
}
