//! A vote's projects in lists: the official winners and losers, and those of the count.
//!
//! One election has room to say how each project fared, and under which other rules. A list of several pots names
//! each project's pot in that place.

use std::cmp::Reverse;

use itertools::Itertools;

use super::rules::page::how_it_won;
use super::{Narrator, VoteResult, fate, number, official, outcome, real, simulation, ties};
use crate::analysis::timeline::is_fill;
use crate::analysis::{OutcomeKind, Summary, losers};
use i18n::say;
use model::election::{Official, ProjectIndex, RoundIndex};
use model::vote::PotIndex;

/// Until all are asked for, one election shows this many losers, and any that another outcome funds.
const FIRST_LOSERS: usize = 12;
/// A list of several pots shows this many rows.
const FIRST_ROWS: usize = 10;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum List {
    Official,
    /// The real losers of one election, the nearest first.
    Unfunded,
    /// Every project by its votes, where the files name no winners.
    Votes,
    Winners,
    /// Those of one election's count, the nearest first.
    Losers,
}

/// A project's place in a list.
#[derive(Clone, Copy)]
pub struct Entry {
    pub pot: PotIndex,
    /// Within its pot, and within the vote.
    pub project: ProjectIndex,
    pub in_vote: ProjectIndex,
    /// Whether it is shown before all are asked for.
    pub is_first: bool,
}

pub struct Headings {
    pub title: String,
    pub about: Option<String>,
    pub project: String,
    pub total: String,
    pub cost: Option<String>,
    pub how: Option<String>,
    /// One for each other outcome.
    pub others: Vec<String>,
}

pub struct Row {
    pub name: String,
    /// Says that it was funded in another way.
    pub tag: Option<String>,
    pub total: String,
    pub cost: Option<String>,
    pub how: String,
    pub tie: Option<String>,
    /// For a loser, the part of the support that it needed.
    pub nearness: Option<String>,
    /// The round that it won in, where the list numbers them.
    pub round: Option<RoundIndex>,
    pub is_filled: bool,
    pub others: Vec<OtherFate>,
}

/// How a project fares in another outcome than that of its list.
pub struct OtherFate {
    pub heading: String,
    pub verdict: String,
    pub differs: bool,
    /// Whether it really wins there, and not only in a simulation.
    pub has_tick: bool,
}

fn nearness(list: List, narrator: Narrator, project: ProjectIndex) -> Option<u32> {
    match list {
        List::Unfunded => real::nearness(narrator, project),
        List::Losers => real::nearness_in_count(narrator, project),
        List::Official | List::Votes | List::Winners => None,
    }
}

impl VoteResult {
    fn is_by_pot(&self) -> bool {
        self.counted.overview().is_by_pot()
    }

    /// Whether the count is a simulation beside a known official result.
    pub fn has_two_outcomes(&self) -> bool {
        self.counted.overview().is_simulated() && self.counted.overview().official.is_some()
    }

    pub fn entries(&self, list: List) -> Vec<Entry> {
        let mut entries = Vec::new();
        for pot in self.vote.in_reading_order() {
            let narrator = self.counted.narrator(pot);
            let real = narrator.official().filter(|_| self.counted.overview().official.is_some());
            let by_total = || {
                let all = ProjectIndex::all(narrator.count.projects.len());
                all.sorted_by_key(|&project| Reverse(narrator.count.projects[project].total))
            };
            let is_unfunded =
                |&project: &ProjectIndex| real.is_some_and(|real| real.fate(project) == Official::NotFunded);
            let mut projects = match list {
                List::Official => real.map(|result| result.winners()).unwrap_or_default(),
                List::Winners => narrator.outcome().winners.clone(),
                List::Votes => by_total().collect(),
                // A city has too many losers for one list. Each district has its own.
                List::Unfunded | List::Losers if self.is_by_pot() => Vec::new(),
                List::Unfunded => by_total().filter(is_unfunded).collect(),
                List::Losers => losers::by_total(narrator.count, narrator.story),
            };
            projects.sort_by_cached_key(|&project| Reverse(nearness(list, narrator, project)));
            let wins_elsewhere =
                |project| narrator.count.outcomes.iter().any(|other| other.winners.contains(&project));
            for project in projects {
                let is_first = match list {
                    _ if self.is_by_pot() => entries.len() < FIRST_ROWS,
                    List::Losers => entries.len() < FIRST_LOSERS || wins_elsewhere(project),
                    List::Unfunded | List::Votes => entries.len() < FIRST_LOSERS,
                    List::Official | List::Winners => true,
                };
                let in_vote = self.vote.index_in_vote(pot, project);
                entries.push(Entry { pot, project, in_vote, is_first });
            }
        }
        entries
    }

    /// The outcomes that stand beside a list, each with a short heading.
    fn others<'a>(&self, list: List, narrator: Narrator<'a>) -> Vec<(String, &'a Summary)> {
        let others = match list {
            List::Official | List::Unfunded => return vec![(say!("simulation"), narrator.outcome())],
            List::Votes => Vec::new(),
            _ if !self.is_by_pot() => Vec::from_iter(outcome::beside(narrator)),
            List::Winners if self.has_two_outcomes() => {
                Vec::from_iter(narrator.official().map(|it| it.summary))
            }
            List::Winners | List::Losers => Vec::new(),
        };
        others.into_iter().map(|other| (outcome::column_heading(narrator, other), other)).collect()
    }

    pub fn headings(&self, list: List) -> Headings {
        let (overview, narrator) = (self.counted.overview(), self.counted.narrator(PotIndex::default()));
        let (of, is_by_pot) = (overview.units.of(), self.is_by_pot());
        let title = match list {
            List::Official => say!("official-winners"),
            List::Winners => outcome::winners_heading(overview),
            List::Unfunded => say!("official-losers", of),
            List::Votes => say!("votes-heading"),
            List::Losers => outcome::losers_heading(overview),
        };
        let about = (list == List::Winners && !is_by_pot).then(|| {
            let ask = if overview.is_simulated() { say!("would-ask") } else { say!("results-ask") };
            match narrator.story.round_indexes().filter(|&round| is_fill(narrator.story, round)).count() {
                0 => ask,
                filled => format!("{ask} {}", say!("winners-filled", filled, of)),
            }
        });
        let how = match list {
            _ if is_by_pot => Some(say!("pot-heading")),
            List::Official | List::Votes => None,
            List::Winners => Some(say!("winners-how", of)),
            List::Unfunded | List::Losers => Some(say!("losers-why")),
        };
        let others = match list {
            List::Official if !is_by_pot => vec![simulation::count_name(overview)],
            _ => self.others(list, narrator).into_iter().map(|(heading, _)| heading).collect(),
        };
        Headings {
            title,
            about,
            project: say!("project-heading", of),
            total: if is_by_pot && list != List::Votes {
                say!("accounts-voters")
            } else {
                say!("total-heading", kind = narrator.kind())
            },
            cost: (!overview.units.is_committee).then(|| say!("cost-heading")),
            how,
            others,
        }
    }

    /// Takes the labels of the vote's pots.
    pub fn row(&self, list: List, Entry { pot, project, .. }: Entry, labels: &[String]) -> Row {
        let (narrator, is_by_pot) = (self.counted.narrator(pot), self.is_by_pot());
        let facts = &narrator.count.projects[project];
        let round = narrator.story.round_of(project).filter(|_| list == List::Winners && !is_by_pot);
        let how = match round {
            _ if is_by_pot => labels[pot].clone(),
            Some(round) => how_it_won(narrator, round),
            None if list == List::Losers => fate::why_it_lost(narrator, project),
            None if list == List::Unfunded => real::reason(narrator, project).unwrap_or_default(),
            None => String::new(),
        };
        let is_tagged = list == List::Official || (is_by_pot && self.counted.overview().official.is_some());
        let tag = facts.official.filter(|&fate| fate == Official::FundedOtherwise && is_tagged);
        let other = |(heading, other): (String, &Summary)| {
            let wins = other.winners.contains(&project);
            // A pot's count can be the official one, though that of the whole vote is not.
            let kind = self.counted.overview().provenance.kind_of(other.source);
            let verdict = outcome::fate(kind, wins, facts.official, narrator.of());
            let has_tick = wins && kind != OutcomeKind::Simulated;
            OtherFate {
                heading,
                verdict,
                differs: wins == matches!(list, List::Unfunded | List::Losers),
                has_tick,
            }
        };
        Row {
            name: narrator.names.full(project),
            tag: tag.map(|fate| official::fate(fate, narrator.of())),
            total: number(if is_by_pot && list != List::Votes {
                facts.supporters.into()
            } else {
                facts.total
            }),
            cost: (!facts.is_withdrawn).then(|| narrator.units.money(facts.cost)),
            how,
            tie: round.and_then(|round| ties::of_round(&narrator.story.rounds[round])),
            nearness: nearness(list, narrator, project)
                .map(|percent| say!("nearness-brief", part = real::in_percent(percent))),
            round,
            is_filled: round.is_some_and(|round| is_fill(narrator.story, round)),
            others: self.others(list, narrator).into_iter().map(other).collect(),
        }
    }
}
