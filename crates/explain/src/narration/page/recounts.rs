//! Counts set beside the one that stands: by other rules, or with some ballots left out.

use std::cmp::Reverse;

use itertools::{Itertools, chain};

use super::table::{TableColumn, TextTable};
use super::what_if;
use crate::analysis::Summary;
use crate::analysis::advice::Advice;
use crate::analysis::closeness::{Closeness, PERCENTAGES};
use crate::narration::units::percent_of;
use crate::narration::{Narrator, outcome, rules, simulation};
use i18n::{grouped, say};
use model::election::{ProjectIndex, Rule};

/// Where the count does badly, and how the other rule does.
pub fn advice(narrator: Narrator, advice: &Advice) -> String {
    let (Narrator { count, units, .. }, rule) = (narrator, advised_rule(narrator, advice));
    let outcomes = [narrator.outcome(), &advice.outcome];
    let [left, less] = outcomes.map(|outcome| units.budget(count.budget.saturating_sub(outcome.spent)));
    let [nothing, fewer] = outcomes.map(|outcome| outcome.with_nothing());
    let budget = units.budget(count.budget);
    let unspent = advice.spends_more.then(|| say!("advice-unspent", left, budget, rule = &rule, less));
    // More spending can leave more voters out, and the reader should hear of that too.
    let left_out = (advice.serves_more || fewer > nothing).then(|| {
        say!(
            "advice-left-out",
            counted = rules::name(count.options.rule),
            nothing,
            voters = count.voters,
            rule = &rule,
            other = fewer
        )
    });
    simulation::marked(narrator.outcome_kind(), chain(unspent, left_out).join(" "))
}

/// The advice may be the count's own rule with other options, and must then say so.
pub fn advised_rule(narrator: Narrator, advice: &Advice) -> String {
    let (rule, options) = (rules::name(advice.rule), &narrator.count.options);
    if advice.rule == options.rule { say!("advice-own-rule", rule) } else { rule }
}

/// Several rules' outcomes, after the official one if there is one.
pub struct RuleTables {
    /// Only the projects that some outcome has. Those on which they differ come first.
    pub projects: TextTable,
    pub about: String,
    pub measures: TextTable,
}

pub fn rule_tables(narrator: Narrator, outcomes: &[(Rule, Summary)]) -> RuleTables {
    let Narrator { count, units, names, .. } = narrator;
    let official = narrator.official().map(|result| (say!("source-official"), result.summary));
    let heading = |rule| simulation::marked(narrator.provenance.recount_kind(), rules::name(rule));
    let counted = outcomes.iter().map(|(rule, outcome)| (heading(*rule), outcome));
    let named = Vec::from_iter(official.into_iter().chain(counted));
    let mut marks =
        Vec::from_iter(ProjectIndex::all(count.projects.len()).map(|at| (at, vec![false; named.len()])));
    for (column, (_, outcome)) in named.iter().enumerate() {
        outcome.winners.iter().for_each(|&winner| marks[winner].1[column] = true);
    }
    marks.retain(|(_, wins)| wins.contains(&true));
    marks.sort_by_key(|(project, wins)| (!wins.contains(&false), Reverse(count.projects[*project].total)));
    let differing = marks.iter().filter(|(_, wins)| wins.contains(&false)).count();
    let row = |(project, wins): &(ProjectIndex, Vec<bool>)| {
        let name = format!("{} · {}", names.full(*project), super::status::facts(narrator, *project));
        [name].into_iter().chain(wins.iter().map(|&wins| if wins { "✓" } else { "–" }.to_owned())).collect()
    };
    let headings = named.iter().map(|(name, _)| name.clone());
    let (corner, rows) = (say!("project-heading", of = units.of()), marks.iter().map(row).collect());
    let (alike, never) = (marks.len() - differing, count.projects.len() - marks.len());
    RuleTables {
        projects: TextTable::of_figures(corner, headings, rows),
        about: say!("side-tally", differing, alike, never),
        measures: what_if::side_by_side(narrator, &named),
    }
}

pub struct ClosenessTables {
    pub sentences: Vec<String>,
    /// The projects that some recount treats otherwise, the least certain first.
    pub changing: TextTable,
    pub steady: TextTable,
}

pub fn closeness_tables(narrator: Narrator, closeness: &Closeness) -> ClosenessTables {
    let (Closeness { recounts, left_out, wins }, own) = (closeness, narrator.outcome());
    let upsets = |project: ProjectIndex| {
        let won: u32 = wins[project].iter().sum();
        if own.winners.contains(&project) { 2 * recounts - won } else { won }
    };
    let mut projects = Vec::from_iter(ProjectIndex::all(wins.len()));
    projects.sort_by_key(|&project| Reverse((upsets(project), wins[project])));
    // In a small election both parts come to one ballot.
    let sizes = if left_out[0] == left_out[1] { 1 } else { 2 };
    let (changing, steady) = projects.split_at(projects.partition_point(|&project| upsets(project) > 0));
    let row = |&project: &ProjectIndex| {
        let often = wins[project][..sizes].iter().map(|&won| percent_of(won, *recounts));
        chain([narrator.names.full(project), outcome::verdict(narrator, own, project)], often).collect()
    };
    let words = [say!("project-heading", of = narrator.of()), say!("closeness-all")].map(TableColumn::text);
    let figures = PERCENTAGES.into_iter().zip(left_out).take(sizes).map(|(part, ballots)| match sizes {
        1 => say!("closeness-without-one"),
        _ => say!("closeness-without", part = percent_of(part, 100), ballots = grouped(*ballots)),
    });
    let columns = Vec::from_iter(chain(words, figures.map(TableColumn::figures)));
    let table =
        |all: &[ProjectIndex]| TextTable { columns: columns.clone(), rows: all.iter().map(row).collect() };
    let sentences =
        vec![say!("closeness-found", changing = changing.len()), say!("closeness-how", recounts = *recounts)];
    ClosenessTables { sentences, changing: table(changing), steady: table(steady) }
}
