//! The known vote.

use std::collections::BTreeMap;

use crate::keywords::keyword;
use crate::words::{LANGUAGES, Words};

pub struct Dice(pub u64);

impl Dice {
    pub fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        ((mixed ^ (mixed >> 27)) % limit as u64) as usize
    }

    pub fn one_in(&mut self, times: usize) -> bool {
        self.below(times) == 0
    }

    pub fn pick<Item: Copy>(&mut self, items: &[Item]) -> Item {
        items[self.below(items.len())]
    }

    pub fn order(&mut self, count: usize) -> Vec<usize> {
        let mut order = Vec::from_iter(0..count);
        (1..count).for_each(|at| order.swap(at, self.below(at + 1)));
        order
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Ticks,
    Points,
    Ranks,
}

/// Projects, each with its tick, points or rank. A ranking has its best first.
pub type Ballot = Vec<(usize, usize)>;

pub struct Vote {
    pub words: &'static Words,
    pub kind: Kind,
    pub names: Vec<&'static str>,
    pub ballots: Vec<Ballot>,
    /// Whether its names are the reader's own keywords, its voters have namesakes, and it has a rival question.
    pub is_tricky: bool,
}

const FIRST_ID: usize = 41;

impl Vote {
    /// It has no ballots until its layout has chosen their kind.
    pub fn random(dice: &mut Dice) -> Self {
        let words = &LANGUAGES[dice.below(LANGUAGES.len())];
        let names =
            dice.order(words.projects.len()).into_iter().take(4 + dice.below(3)).map(|at| words.projects[at]);
        Self { words, kind: Kind::Ticks, names: names.collect(), ballots: Vec::new(), is_tricky: false }
    }

    pub fn tricky(dice: &mut Dice) -> Self {
        let mut vote = Self { is_tricky: true, ..Self::random(dice) };
        for _ in 0..1 + dice.below(2) {
            let (name, at) = (keyword(dice), dice.below(vote.names.len()));
            if !vote.names.contains(&name) {
                vote.names[at] = name;
            }
        }
        vote
    }

    pub fn cast(&mut self, kinds: &[Kind], dice: &mut Dice) {
        self.kind = dice.pick(kinds);
        self.ballots = Vec::from_iter((0..12 + dice.below(20)).map(|_| self.random_ballot(dice)));
    }

    pub fn random_ballot(&self, dice: &mut Dice) -> Ballot {
        let least = if self.kind == Kind::Ranks { 2 } else { 1 };
        let length = least + dice.below(self.names.len() - least);
        let mut chosen = dice.order(self.names.len())[..length].to_vec();
        if self.kind != Kind::Ranks {
            chosen.sort_unstable();
        }
        let mark = |(project, rank)| match self.kind {
            Kind::Ticks => (project, 1),
            Kind::Points => (project, 1 + dice.below(5)),
            Kind::Ranks => (project, rank),
        };
        chosen.into_iter().zip(1..).map(mark).collect()
    }

    /// Some voters give their last two choices one rank.
    pub fn add_ties(&mut self, dice: &mut Dice) {
        for ballot in self.ballots.iter_mut().filter(|_| self.kind == Kind::Ranks) {
            if let ([_, .., above, last], true) = (&mut ballot[..], dice.one_in(4)) {
                last.1 = above.1;
            }
        }
    }

    pub fn id(project: usize) -> usize {
        FIRST_ID + project
    }

    pub fn cost(project: usize) -> usize {
        1500 + 250 * project
    }

    pub fn table_of_projects(&self) -> String {
        let rows = self
            .names
            .iter()
            .enumerate()
            .map(|(at, name)| format!("{};{name};{}\n", Self::id(at), Self::cost(at)));
        format!("{}\n{}", self.words.table_header, rows.collect::<String>())
    }

    /// `None` for what is no project of this vote. BLT and PrefLib number theirs from 1.
    pub fn project_of(&self, id: &str) -> Option<usize> {
        let numbered = |number: usize| number.checked_sub(FIRST_ID).or(number.checked_sub(1));
        id.parse()
            .ok()
            .and_then(numbered)
            .or_else(|| self.names.iter().position(|name| name.to_lowercase() == id.to_lowercase()))
    }

    pub fn totals(&self) -> BTreeMap<Option<usize>, usize> {
        let (longest, mut totals) = (self.ballots.iter().map(Vec::len).max().unwrap(), BTreeMap::new());
        for ballot in &self.ballots {
            for &(project, mark) in ballot {
                let above = ballot.iter().filter(|(_, other)| *other < mark).count();
                *totals.entry(Some(project)).or_default() +=
                    if self.kind == Kind::Ranks { longest - above } else { mark };
            }
        }
        totals
    }
}
