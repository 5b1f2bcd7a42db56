//! All that the reader can change in the sandbox, and its link.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::layout::IDEAS;
use super::{Challenge, Layout, People};
use formats::{letters, link};
use i18n::{Message, say};
use model::election::{BallotRow, Choices, Decimal, Draft, Project, ProjectIndex, Raise, Rule, Settings};
use model::vote::Vote;

const LINK_FORMAT: u32 = 1;
pub const WIDTH: i32 = 1000;
pub const HEIGHT: i32 = 640;
pub const VOTERS: RangeInclusive<u32> = 20..=1000;
pub const BUDGETS: RangeInclusive<u32> = 100..=1000;
pub const COSTS: RangeInclusive<u32> = 10..=400;
pub const REACHES: RangeInclusive<u32> = 100..=600;
/// Room for a marker and its name.
const PROJECT_MARGIN: i32 = 70;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Spot {
    pub x: i32,
    pub y: i32,
}

impl Spot {
    pub fn plus(self, other: Self) -> Self {
        Self { x: self.x + other.x, y: self.y + other.y }
    }

    pub(crate) fn squared_distance(self, other: Self) -> i32 {
        (self.x - other.x).pow(2) + (self.y - other.y).pow(2)
    }

    pub(crate) fn is_within(self, distance: i32, of: Self) -> bool {
        self.squared_distance(of) <= distance.pow(2)
    }
}

/// Something that can be dragged.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Piece {
    Crowd(usize),
    Project(usize),
}

/// A link holds these fields in this order, so they must never change.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Town {
    pub layout: Layout,
    pub seed: u32,
    pub voters: u32,
    pub budget: u32,
    /// How far away a project may be, and still get a voter's tick.
    pub reach: u32,
    crowds: Vec<Spot>,
    /// Each with its cost.
    pub projects: [(Spot, u32); 6],
    pub rules: [Rule; 2],
    pub challenge: Option<Challenge>,
}

impl Town {
    pub fn new(layout: Layout) -> Self {
        Self {
            layout,
            seed: 1,
            voters: 100,
            budget: layout.budget(),
            reach: 220,
            crowds: layout.crowds().iter().map(|crowd| crowd.start).collect(),
            projects: layout.projects(),
            rules: [Rule::Greedy, Rule::EqualShares],
            challenge: None,
        }
    }

    pub fn pieces(&self) -> impl Iterator<Item = Piece> + use<> {
        (0..self.crowds.len()).map(Piece::Crowd).chain((0..IDEAS.len()).map(Piece::Project))
    }

    pub fn name(&self, piece: Piece) -> String {
        match piece {
            Piece::Crowd(at) => self
                .layout
                .crowds()
                .get(at)
                .map(|crowd| say!("town-crowd", crowd = crowd.name))
                .unwrap_or_default(),
            Piece::Project(at) => say!("idea", idea = IDEAS[at]),
        }
    }

    pub fn spot(&self, piece: Piece) -> Spot {
        match piece {
            Piece::Crowd(at) => self.crowds.get(at).copied().unwrap_or_default(),
            Piece::Project(at) => self.projects[at].0,
        }
    }

    /// The piece stays whole on the map.
    pub fn put(&mut self, piece: Piece, Spot { x, y }: Spot) {
        let (spot, margin) = match piece {
            Piece::Crowd(at) => (&mut self.crowds[at], self.layout.crowds()[at].radius + 20),
            Piece::Project(at) => (&mut self.projects[at].0, PROJECT_MARGIN),
        };
        *spot = Spot { x: x.clamp(margin, WIDTH - margin), y: y.clamp(margin, HEIGHT - margin) };
    }

    /// The ballot of someone who lives here, with a bit for each project.
    pub fn ticks_at(&self, home: Spot) -> u8 {
        let near = (0..IDEAS.len()).filter(|&at| home.is_within(self.reach as i32, self.projects[at].0));
        near.map(|at| 1 << at).sum()
    }

    /// How many voters of each crowd cast each ballot.
    pub(super) fn ballots(&self, people: &People) -> BTreeMap<(usize, u8), u32> {
        let mut ballots = BTreeMap::new();
        for (crowd, (middle, voters)) in self.crowds.iter().zip(&people.0).enumerate() {
            for &voter in voters {
                *ballots.entry((crowd, self.ticks_at(middle.plus(voter)))).or_default() += 1;
            }
        }
        ballots
    }

    pub fn to_election(&self, people: &People, rule: Rule) -> Vote {
        let project = |at: usize| {
            Project::new(letters(at), self.name(Piece::Project(at)), self.projects[at].1.into(), Vec::new())
        };
        let row = |((_, ticks), voters): ((usize, u8), u32)| {
            let ticked = ProjectIndex::all(IDEAS.len()).filter(|project| ticks >> project.get() & 1 == 1);
            BallotRow { voters, choices: Choices::new(ticked.map(|project| (project, Decimal::ONE))) }
        };
        let draft = Draft {
            title: say!("screen", screen = "sandbox"),
            currency: say!("ready-currency"),
            budget: Some(self.budget.into()),
            projects: (0..IDEAS.len()).map(project).collect(),
            rows: Arc::new(self.ballots(people).into_iter().map(row).collect()),
            ..Draft::default()
        };
        Vote::from(draft).with_settings(settings(rule))
    }

    /// How wide a voter is on the map.
    pub fn dot_size(&self) -> f64 {
        (180.0 / f64::from(self.voters).sqrt()).min(24.0)
    }

    /// The end of the address `#/sandbox/…`.
    pub fn to_link(&self) -> String {
        link::write_value(LINK_FORMAT, self)
    }

    pub fn from_link(text: &str) -> Result<Self, Message> {
        if text.is_empty() {
            return Ok(Self::new(Layout::default()));
        }
        link::read_value(text, LINK_FORMAT, Self::is_sound)
    }

    fn is_sound(&self) -> bool {
        let is_on_map = |Spot { x, y }| (0..=WIDTH).contains(&x) && (0..=HEIGHT).contains(&y);
        self.crowds.len() == self.layout.crowds().len()
            && self.pieces().all(|piece| is_on_map(self.spot(piece)))
            && self.projects.iter().all(|(_, cost)| COSTS.contains(cost))
            && VOTERS.contains(&self.voters)
            && BUDGETS.contains(&self.budget)
            && REACHES.contains(&self.reach)
            && (self.challenge.is_none() || self.rules == [Rule::Greedy, Rule::EqualShares])
    }
}

/// Equal shares is counted as a class learns it. No rule raises the shares, or funds what nobody wants.
fn settings(rule: Rule) -> Settings {
    match rule {
        Rule::EqualShares => Settings::taught(),
        Rule::Greedy
        | Rule::SpentScore
        | Rule::BoundedOverspending
        | Rule::ExactShares
        | Rule::Phragmen
        | Rule::GreedyNoSkip => Settings {
            rule: Some(rule),
            raise: Some(Raise::None),
            min_votes: Some(Decimal::ONE),
            ..Settings::default()
        },
    }
}
