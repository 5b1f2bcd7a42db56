//! An election that a program builds from values, with no file.

use std::collections::HashMap;
use std::sync::Arc;

use super::checking::check;
use super::{Count, Error, Options};
use formats::Opened;
use i18n::{Message, excerpt, message};
use model::election::{BallotKind, BallotRow, Choices, Decimal, Draft, Project, ProjectIndex};
use model::vote::Vote;
use verify::Effort;

/// A budget, its projects and their ballots.
///
/// ```
/// use commonpurse::{Ballot, ElectionBuilder, Options, Raise};
///
/// let election = ElectionBuilder::new(90)
///     .project("park", 60)
///     .project("pool", 40)
///     .ballots(2, Ballot::ticks(["park"]))
///     .ballots(1, Ballot::ticks(["pool"]));
/// let count = election.count(&Options::new().raise(Raise::None))?;
/// assert_eq!(count.winners().collect::<Vec<_>>(), ["park"]);
/// election.verify(&count.to_json())?;
/// # Ok::<(), commonpurse::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct ElectionBuilder {
    budget: Decimal,
    projects: Vec<Project>,
    ballots: Vec<(u32, Ballot)>,
}

/// What one voter chose. It names projects by their ids.
#[derive(Clone, Debug)]
pub struct Ballot {
    kind: BallotKind,
    choices: Vec<(String, Decimal)>,
}

impl Ballot {
    pub fn ticks(projects: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self { kind: BallotKind::Approval, ..Self::points(projects.into_iter().map(|id| (id, Decimal::ONE))) }
    }

    /// The best comes first.
    pub fn ranking(projects: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self { kind: BallotKind::Ranked, ..Self::points(projects.into_iter().zip(1u32..)) }
    }

    pub fn points(points: impl IntoIterator<Item = (impl Into<String>, impl Into<Decimal>)>) -> Self {
        let choices = points.into_iter().map(|(id, points)| (id.into(), points.into())).collect();
        Self { kind: BallotKind::Score, choices }
    }
}

impl ElectionBuilder {
    /// An amount is a whole number, or a [`Decimal`] such as `"12.50".parse()?`.
    pub fn new(budget: impl Into<Decimal>) -> Self {
        Self { budget: budget.into(), projects: Vec::new(), ballots: Vec::new() }
    }

    pub fn project(mut self, id: impl Into<String>, cost: impl Into<Decimal>) -> Self {
        self.projects.push(Project::new(id.into(), String::new(), cost.into(), Vec::new()));
        self
    }

    /// Adds this many voters who all cast one ballot. A receipt finds them by their numbers, from 1.
    pub fn ballots(mut self, voters: u32, ballot: Ballot) -> Self {
        self.ballots.push((voters, ballot));
        self
    }

    /// The options about reading a file do not matter here.
    ///
    /// # Errors
    /// If it lacks projects or ballots, if two projects share an id, or with the first ballot that is wrong.
    pub fn count(&self, options: &Options) -> Result<Count, Error> {
        let vote = if options.pooling.is_some() { self.to_vote()?.divided() } else { self.to_vote()? };
        Count::new(
            Opened { vote, notices: Vec::new(), reading: None, place: Default::default() },
            options,
            &mut |_| {},
        )
    }

    /// Checks a transcript, as [`verify`](crate::verify) does for a file.
    ///
    /// # Errors
    /// As [`Self::count`], or with the first thing in the transcript that is wrong.
    pub fn verify(&self, transcript: &str) -> Result<(), Error> {
        check(&self.to_vote()?, transcript, &Options::new(), Effort::EveryShare, &mut |_| {}).map(drop)
    }

    fn to_vote(&self) -> Result<Vote, Message> {
        let kind = self.ballots.first().map(|(_, ballot)| ballot.kind).unwrap_or_default();
        let mut draft =
            Draft { budget: Some(self.budget), kind, projects: self.projects.clone(), ..Draft::default() };
        draft.check()?;
        let indexes: HashMap<_, _> =
            ProjectIndex::enumerate(&self.projects).map(|(at, it)| (&it.id, at)).collect();
        let row = |((voters, ballot), place): (&(u32, Ballot), usize)| {
            let mut entries = HashMap::new();
            for (id, value) in &ballot.choices {
                let unknown = || message!("json-project-unknown", ballot = place, id = excerpt(id, 40));
                if entries.insert(*indexes.get(id).ok_or_else(unknown)?, *value).is_some() {
                    return Err(message!("engine-ballot-repeats", ballot = place, id = excerpt(id, 40)));
                }
            }
            let row = BallotRow { voters: *voters, choices: Choices::new(entries) };
            if ballot.kind == kind { Ok(row) } else { Err(message!("engine-ballot-kind", ballot = place)) }
        };
        draft.rows = Arc::new(self.ballots.iter().zip(1..).map(row).collect::<Result<_, _>>()?);
        draft.check()?;
        Ok(draft.into())
    }
}
