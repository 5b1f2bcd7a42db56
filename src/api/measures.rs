//! What a count gives the people and the districts.

use serde::Serialize;

use super::{Amount, Count, Error};
use model::election::ProjectIndex;
use model::vote::Vote;

/// One set of winners, measured.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Measures {
    /// Whether it is of a real vote, and is not what happened.
    pub simulated: bool,
    /// People, each counted once.
    pub voters: u32,
    /// Those who support no winner.
    pub voters_with_nothing: u32,
    /// Whether the vote seems to lack a pot. `voters_with_nothing` can then be double the true figure.
    pub incomplete: bool,
    /// The mean of |got ÷ deserved − 1| over the districts, to four places. `None` without districts.
    pub district_gap: Option<f64>,
    pub districts: Vec<District>,
    /// The same for what really happened, where the count is a simulation and the files tell.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub official: Option<Box<Measures>>,
}

/// A district's part of the budget by its voters, and what the winners give them.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct District {
    pub name: String,
    pub deserved: Amount,
    pub got: Amount,
}

impl Count {
    /// How many people get nothing, and how far each district is from its part of the budget.
    ///
    /// # Errors
    /// If the option `join` left it unknown which ballots are one person's.
    pub fn measures(&self) -> Result<Measures, Error> {
        let vote = &self.of_vote.vote;
        vote.check_knows_people()?;
        let simulated = self.is_simulated();
        let official = vote.official_winners().filter(|_| simulated);
        Ok(Measures {
            simulated,
            official: official.map(|winners| measure(vote, &winners).into()),
            ..measure(vote, &self.of_vote.winners())
        })
    }

    /// Whether the count is of a real vote, and is not what happened there.
    pub fn is_simulated(&self) -> bool {
        self.of_vote.is_simulated()
    }
}

fn measure(vote: &Vote, winners: &[ProjectIndex]) -> Measures {
    let measured = vote.measure(winners);
    let districts = measured.districts.iter().map(|it| District {
        name: it.name.clone(),
        deserved: Amount::new(&it.deserved),
        got: Amount::new(&it.got),
    });
    Measures {
        simulated: false,
        voters: vote.voters(),
        voters_with_nothing: measured.voters_with_nothing,
        incomplete: measured.is_incomplete,
        district_gap: measured.rounded().district_gap,
        districts: districts.collect(),
        official: None,
    }
}
