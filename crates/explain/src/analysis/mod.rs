//! What a count means, as data without wording.
//!
//! Every figure here is exact, or an exact amount rounded down to nine places for showing.

use foldhash::HashMap;
use serde::{Deserialize, Serialize};

use model::election::{
    BallotKind, Choices, Cost, CountOptions, Decimal, Election, Official, Project, ProjectIndex,
};
use model::transcript::{Comparison, Transcript};

mod accounts;
pub mod advice;
pub mod alternatives;
mod balance_list;
pub mod ballots;
pub mod cash_flow;
pub mod closeness;
mod columns;
pub mod contrast;
mod curve;
mod dice;
pub mod ending;
mod exact_figure;
mod exercise;
pub mod fairness;
pub mod groups;
pub mod losers;
pub mod map;
pub mod misses;
mod nearness;
mod obstacles;
mod official;
mod on_demand;
mod outcomes;
mod overview;
mod project_report;
mod provenance;
mod quotes;
mod receipt;
mod rescue;
mod scenario;
mod standings;
mod status;
mod story;
mod sums;
mod surprise;
pub mod timeline;
pub mod whole;

#[cfg(test)]
mod tests;

pub use accounts::AccountRow;
pub use columns::{Column, ColumnSupport};
pub use curve::{Curve, curve};
pub use dice::Dice;
pub use exact_figure::ExactFigure;
pub use exercise::{FIRST_WITH_LEFTOVER, exercise};
pub use nearness::nearness;
pub use obstacles::{ShutOut, shut_outs};
pub use official::{AsCast, OfficialChoice, OfficialReceipt, OfficialResult};
pub use outcomes::{Source, Summary, outcomes};
pub use overview::{Overview, Winnings};
pub use project_report::{Payers, ProjectReport, Spending, project_report, project_reports};
pub use provenance::{OutcomeKind, Provenance, Relation};
pub use receipt::{Item, Receipt};
pub use rescue::{Rescue, Threshold, rescue};
pub use scenario::{Scenario, companions, keenest_support};
pub use status::{Ineligibility, Standing, Status};
pub use story::{RaisedShare, Scene, Story};

/// All that the page shows of a count. It holds nothing that grows with the number of voters.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Explanation {
    pub kind: BallotKind,
    pub budget: Decimal,
    pub voters: u32,
    pub options: CountOptions,
    pub projects: Vec<ProjectFacts>,
    /// The points of each level of support.
    pub points: Vec<Decimal>,
    /// Whether strength in votes decides the rounds, and not the price alone.
    pub ranks_by_strength: bool,
    pub story: Story,
    pub set_aside: Option<Story>,
    pub outcomes: Vec<Summary>,
    /// How many projects are barred, so that neither the guarantee nor the audit covers them.
    pub unaudited: usize,
    pub comparison: Option<Comparison>,
    /// Where this count spoils ballots that the organisers counted.
    pub as_cast: Option<AsCast>,
    /// What really happened, where the city's own rules give the official winners.
    pub real: Option<misses::RealCount>,
}

impl Explanation {
    /// For a changed copy, from whose ballots the official winners do not follow.
    pub(crate) fn forget_official(&mut self) {
        self.outcomes.retain(|outcome| outcome.source != Source::Official);
        self.projects.iter_mut().for_each(|project| project.official = None);
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ProjectFacts {
    pub id: String,
    /// It is 0 for a withdrawn project.
    pub cost: Decimal,
    pub total: Decimal,
    pub supporters: u32,
    pub official: Option<Official>,
    pub colour: Option<u32>,
    pub is_withdrawn: bool,
    pub ineligibility: Option<Ineligibility>,
    /// The places of the regulation's category limits that it falls under.
    pub limits: Vec<usize>,
    /// The first project with the same cost and the same support, which may be this one.
    pub twin: ProjectIndex,
}

impl ProjectFacts {
    /// The cost as the project's file states it, even if it was withdrawn.
    pub fn written_cost(&self) -> Decimal {
        if self.is_withdrawn { Cost::Withdrawn.written() } else { self.cost }
    }
}

/// What an explanation is for.
#[derive(Clone, Copy)]
pub enum Purpose<'a> {
    /// Every screen. The stage's columns are in these groups, if there are any.
    Everything(&'a [groups::VoterGroup]),
    /// One ballot's receipt, which in a city is much quicker. Only its projects have standings, and none has a price.
    Receipt(&'a Choices),
}

pub fn explain(election: &Election, transcript: &Transcript, purpose: Purpose) -> Explanation {
    let options = &transcript.options;
    let (limits, mut twins) = (&options.regulation.category_limits, HashMap::default());
    let facts = |(at, project): (ProjectIndex, &Project)| ProjectFacts {
        id: project.id.clone(),
        cost: election.cost(at),
        total: election.total(at),
        supporters: election.supporter_count(at),
        official: project.official,
        colour: project.colour(),
        is_withdrawn: project.is_withdrawn(),
        ineligibility: Ineligibility::of(election, options, at),
        limits: Vec::from_iter((0..limits.len()).filter(|&at| project.is_in(&limits[at].category))),
        twin: *twins.entry((project.cost, election.supporters(at))).or_insert(at),
    };
    let projects: Vec<_> = ProjectIndex::enumerate(election.projects()).map(facts).collect();
    let contenders = election.contenders(options);
    let costs_differ = contenders.windows(2).any(|pair| election.cost(pair[0]) != election.cost(pair[1]));
    let tell = |(outcome, rule)| story::tell(election, options, rule, outcome, &projects, purpose);
    Explanation {
        kind: election.kind(),
        budget: election.budget(),
        voters: election.voters(),
        options: options.clone(),
        points: election.points().to_vec(),
        ranks_by_strength: costs_differ
            && !options.rule.uses_positions(election.kind())
            && !options.values_points(election.kind()),
        story: tell(transcript.outcome_and_rule(false)),
        set_aside: transcript.set_aside.as_ref().map(|outcome| tell((outcome, options.rule))),
        outcomes: outcomes(election, transcript),
        unaudited: verify::audit::untested(election, options).len(),
        comparison: transcript.comparison,
        as_cast: None,
        real: None,
        projects,
    }
}
