//! One election's count: all of a plain or a merged count, or one of several separate pots.

use super::{Count, Error};
use i18n::{excerpt, message};
use model::election::{Choices, Draft, Election, ProjectIndex};
use model::pots::project_id;
use model::transcript::Transcript;

#[derive(Clone, Copy)]
pub struct Part<'a> {
    pub draft: &'a Draft,
    pub election: &'a Election,
    pub transcript: &'a Transcript,
    /// Its place, if it is a separate pot.
    pub pot: Option<usize>,
}

impl<'a> Part<'a> {
    pub fn of(count: &'a Count, at: usize) -> Self {
        let (draft, election) = &count.elections[at];
        Self {
            draft,
            election,
            transcript: &count.record.transcripts()[at],
            pot: count.record.is_separate().then_some(at),
        }
    }

    /// Each of the voter's ballots, with the count that it is in.
    pub fn with_voter(count: &'a Count, voter: &str) -> Result<Vec<(Self, Choices)>, Error> {
        let first = Self::of(count, 0);
        let Some(vote) = count.vote_with_pots() else {
            return Ok(vec![(first, first.draft.rows[first.draft.row_of_voter(voter)?].choices.clone())]);
        };
        let person = vote.person(voter)?;
        Ok(match count.record.is_separate() {
            true => person.ballots().map(|(at, choices)| (Self::of(count, at), choices.clone())).collect(),
            false => vec![(first, vote.points_of(person))],
        })
    }

    /// The count that a project is in, and its index there.
    pub fn with_project(count: &'a Count, id: &str) -> Result<(Self, ProjectIndex), Error> {
        let (part, known_as) = match count.vote_with_pots() {
            None => (Self::of(count, 0), id.to_owned()),
            Some(vote) => {
                match vote.locate(id).ok_or_else(|| message!("pots-project-unknown", id = excerpt(id, 40)))? {
                    (pot, own) if count.record.is_separate() => (Self::of(count, pot), own.to_owned()),
                    (pot, own) => (Self::of(count, 0), project_id(pot, own)),
                }
            }
        };
        let project = part.election.indexes_by_id().get(known_as.trim()).copied();
        Ok((part, project.ok_or(message!("project-not-found", id = excerpt(id, 40)))?))
    }

    /// The id by which a program knows the project.
    pub fn id(self, project: ProjectIndex) -> String {
        let id = &self.draft.projects[project].id;
        self.pot.map_or_else(|| id.clone(), |pot| project_id(pot, id))
    }
}
