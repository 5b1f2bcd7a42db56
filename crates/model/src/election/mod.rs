//! Money, projects, ballots and options. An [`Election`] that exists is valid.

use std::hash::{Hash, Hasher};

use dashu_ratio::RBig;
use foldhash::fast::RandomState;
use foldhash::{HashMap, HashSet};
use indexmap::IndexMap;

use crate::ordering::Ordered;
use i18n::{Message, message};

mod amount;
mod choices;
mod cost;
mod decimal;
mod draft;
pub mod flat;
mod guarantee;
mod index;
mod keyword;
mod limits;
mod official_rule;
mod options;
pub mod own_rules;
mod presets;
mod ranking;
mod real_vote;
mod regulation;
mod room;
mod rule;
mod ties;
pub mod voter;
mod voter_list;

pub use crate::keywords;
pub use amount::{Amount, PackedAmount};
pub use choices::Choices;
pub use cost::Cost;
pub use decimal::Decimal;
pub use draft::{BallotRow, Draft, Official, Project};
pub use guarantee::Guarantee;
pub(crate) use index::index_type;
pub use index::{BallotIndex, ProjectIndex, RoundIndex};
pub use keyword::Keyword;
pub use limits::{Limit, Limits};
pub use official_rule::{OfficialMethod, OfficialRule};
pub use options::{BallotKind, CountOptions, Raise, Settings, Utility};
pub use presets::Preset;
pub use ranking::Rerank;
pub use ranking::ranks;
pub use real_vote::{OWN_KEYS, comment_parts};
pub use regulation::{CategoryLimit, Regulation};
use room::Clauses;
pub use room::{Clause, Room};
pub use rule::{Fill, Phase, Rule};
pub use ties::{TieStep, Ties};
pub use voter_list::VoterList;

pub const MOST_BALLOTS: u64 = 10_000_000;
pub const MOST_PROJECTS: usize = 10_000;

/// A ballot's support for one project.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C, packed(2))]
pub struct Preference {
    project: u16,
    level: u32,
}

impl Hash for Preference {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(u64::from(self.project) << 32 | u64::from(self.level));
    }
}

impl Preference {
    pub fn project(self) -> ProjectIndex {
        ProjectIndex::new(self.project.into())
    }

    /// 0 is the keenest support. On a ranked ballot it is the position less one.
    pub fn level(self) -> usize {
        self.level as usize
    }
}

/// All the voters who voted alike.
#[derive(Clone, Debug)]
pub struct Ballot {
    pub voters: u32,
    pub preferences: Box<[Preference]>,
}

/// A ballot that supports a given project.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Supporter {
    ballot: BallotIndex,
    level: u32,
}

impl Supporter {
    pub fn ballot(self) -> BallotIndex {
        self.ballot
    }

    pub fn level(self) -> usize {
        self.level as usize
    }
}

/// A complete election, with equal ballots merged. Projects and ballots are referred to by their index.
#[derive(Debug)]
pub struct Election {
    budget: Decimal,
    kind: BallotKind,
    projects: Vec<Project>,
    costs: Vec<Decimal>,
    ballots: Vec<Ballot>,
    /// The ballots' numbers of voters again, packed for the count's hot loops.
    voters_by_ballot: Vec<u32>,
    voters: u32,
    points: Vec<Decimal>,
    supporters: Vec<Vec<Supporter>>,
    totals: Vec<Decimal>,
    supporter_counts: Vec<u32>,
    /// How many ballots were left out, where a regulation limits the choices.
    spoiled: Option<u32>,
    clauses: Clauses,
}

impl Election {
    /// The election that a count with these options is of. Spoiled ballots are no part of it.
    pub fn under(draft: &Draft, CountOptions { regulation, .. }: &CountOptions) -> Result<Self, Message> {
        let (budget, valid) = (draft.complete_budget()?, regulation.without_spoiled(draft));
        regulation.check_names(&draft.projects)?;
        if valid.voters() == 0 {
            return Err(message!("regulation-all-spoiled"));
        }
        Ok(Self {
            spoiled: regulation.limits_choices().then(|| (draft.voters() - valid.voters()) as u32),
            clauses: Clauses::new(regulation, &draft.projects, budget),
            ..Self::new(&valid)?
        })
    }

    /// With no regulation.
    pub fn new(draft: &Draft) -> Result<Self, Message> {
        let budget = draft.complete_budget()?;
        let rows = || draft.rows.iter().filter(|row| row.voters > 0);
        let points = points_by_level(draft.kind, rows());
        let mut merged: IndexMap<Box<[Preference]>, u32, RandomState> =
            IndexMap::with_capacity_and_hasher(draft.rows.len(), RandomState::default());
        for row in rows() {
            *merged.entry(preferences(draft.kind, &row.choices, &points)).or_default() += row.voters;
        }
        let ballots: Vec<_> =
            merged.into_iter().map(|(preferences, voters)| Ballot { voters, preferences }).collect();

        let mut lengths = vec![0; draft.projects.len()];
        ballots.iter().flat_map(|ballot| &ballot.preferences).for_each(|it| lengths[it.project()] += 1);
        let mut supporters = Vec::from_iter(lengths.into_iter().map(Vec::with_capacity));
        for (at, ballot) in BallotIndex::enumerate(&ballots) {
            for preference in &ballot.preferences {
                supporters[preference.project()].push(Supporter { ballot: at, level: preference.level });
            }
        }
        for list in supporters.iter_mut().filter(|_| points.len() > 1) {
            *list = list.iter().copied().ordered_by_number(|supporter| supporter.level());
        }
        let (kind, projects, voters) = (draft.kind, draft.projects.clone(), draft.voters() as u32);
        let voters_by_ballot: Vec<_> = ballots.iter().map(|ballot| ballot.voters).collect();
        let voters_in = |supporters: &[Supporter]| {
            supporters.iter().map(|supporter| voters_by_ballot[supporter.ballot()]).sum::<u32>()
        };
        let total = |supporters: &Vec<Supporter>| {
            let levels = supporters.chunk_by(|one, other| one.level == other.level);
            levels.map(|alike| points[alike[0].level()] * voters_in(alike)).sum::<Decimal>()
        };
        let (totals, supporter_counts) =
            supporters.iter().map(|supporters| (total(supporters), voters_in(supporters))).unzip();
        Ok(Self {
            budget,
            kind,
            costs: draft.projects.iter().map(|project| project.cost.charge()).collect(),
            projects,
            ballots,
            voters_by_ballot,
            voters,
            points,
            supporters,
            totals,
            supporter_counts,
            spoiled: None,
            clauses: Clauses::default(),
        })
    }

    pub fn spoiled(&self) -> Option<u32> {
        self.spoiled
    }

    /// The room that the clauses give before anything is funded.
    pub fn room(&self) -> Room<'_> {
        self.clauses.room()
    }

    pub fn budget(&self) -> Decimal {
        self.budget
    }

    pub fn kind(&self) -> BallotKind {
        self.kind
    }

    pub fn projects(&self) -> &[Project] {
        &self.projects
    }

    pub fn project_indexes(&self) -> impl DoubleEndedIterator<Item = ProjectIndex> + Clone + use<> {
        ProjectIndex::all(self.projects.len())
    }

    /// The profile: each distinct ballot once.
    pub fn ballots(&self) -> &[Ballot] {
        &self.ballots
    }

    pub fn ballot_indexes(&self) -> impl Iterator<Item = BallotIndex> + use<> {
        BallotIndex::all(self.ballots.len())
    }

    pub fn voters_by_ballot(&self) -> &[u32] {
        &self.voters_by_ballot
    }

    #[inline]
    pub fn voters_of(&self, ballot: BallotIndex) -> u32 {
        self.voters_by_ballot[ballot]
    }

    /// How many preferences the distinct ballots hold, which is the measure of a count's work.
    pub fn profile_size(&self) -> usize {
        self.supporters.iter().map(Vec::len).sum()
    }

    pub fn voters(&self) -> u32 {
        self.voters
    }

    /// The points of each level of support, most first.
    pub fn points(&self) -> &[Decimal] {
        &self.points
    }

    /// Keenest first.
    #[inline]
    pub fn supporters(&self, project: ProjectIndex) -> &[Supporter] {
        &self.supporters[project]
    }

    /// It is 0 for a withdrawn project, which is not [eligible](Self::is_eligible).
    #[inline]
    pub fn cost(&self, project: ProjectIndex) -> Decimal {
        self.costs[project]
    }

    #[inline]
    pub fn total(&self, project: ProjectIndex) -> Decimal {
        self.totals[project]
    }

    #[inline]
    pub fn supporter_count(&self, project: ProjectIndex) -> u32 {
        self.supporter_counts[project]
    }

    /// The budget divided by the voters.
    pub fn base_share(&self) -> RBig {
        self.budget.exact() / RBig::from(self.voters)
    }

    pub fn indexes_by_id(&self) -> HashMap<&str, ProjectIndex> {
        ProjectIndex::enumerate(&self.projects).map(|(index, project)| (project.id.as_str(), index)).collect()
    }

    /// Whether any phase may fund the project.
    pub fn is_eligible(&self, project: ProjectIndex, options: &CountOptions) -> bool {
        !self.projects[project].is_withdrawn()
            && self.total(project) >= options.min_votes
            && !self.is_over_cost_ratio(project, options)
    }

    pub fn is_over_cost_ratio(&self, project: ProjectIndex, options: &CountOptions) -> bool {
        let shares = || self.base_share() * RBig::from(self.supporter_count(project));
        options
            .regulation
            .max_cost_ratio
            .is_some_and(|ratio| self.cost(project).exact() > ratio.exact() * shares())
    }

    /// The projects that take part in rounds, in listed order.
    pub fn contenders(&self, options: &CountOptions) -> Vec<ProjectIndex> {
        self.project_indexes()
            .filter(|&project| self.is_eligible(project, options) && self.supporter_count(project) > 0)
            .filter(|&project| !self.cost(project).is_zero() && self.cost(project) <= self.budget)
            .collect()
    }
}

fn points_by_level<'a>(kind: BallotKind, rows: impl Iterator<Item = &'a BallotRow>) -> Vec<Decimal> {
    match kind {
        BallotKind::Approval => vec![Decimal::ONE],
        BallotKind::Score => {
            let mut given = HashSet::default();
            rows.for_each(|row| given.extend(row.choices.distinct_values()));
            given.into_iter().ordered_with(|one, other| other.cmp(one))
        }
        BallotKind::Ranked => {
            let longest = rows.map(|row| row.choices.entries().len()).max().unwrap_or(0);
            (1..=longest as u64).rev().map(Decimal::whole).collect()
        }
    }
}

fn preferences(kind: BallotKind, choices: &Choices, points: &[Decimal]) -> Box<[Preference]> {
    let mut ranks = Vec::new();
    if kind == BallotKind::Ranked {
        ranks.extend(choices.entries().map(|(_, rank)| rank));
        ranks.sort_unstable();
    }
    let level = |value: Decimal| match kind {
        BallotKind::Approval => 0,
        BallotKind::Score => points.partition_point(|&more| more > value),
        BallotKind::Ranked => ranks.partition_point(|&better| better < value),
    };
    choices
        .entries()
        .map(|(project, value)| Preference { project: project.get() as u16, level: level(value) as u32 })
        .collect()
}
