//! The parts of an official's report.

use std::sync::Arc;

use itertools::{Itertools, chain};

use super::spending;
use super::table::{TableColumn, TextTable, is_serial_number};
use crate::analysis::{OfficialResult, OutcomeKind, Scene, losers};
use crate::narration::fate::why_it_lost;
use crate::narration::rules::page::{for_the_record, how_it_won};
use crate::narration::{
    Counted, Narrator, VoteResult, number, official, outcome, regulation, rules, simulation, ties,
};
use formats::settings;
use i18n::{grouped, say};
use model::election::{CountOptions, Keyword, ProjectIndex, RoundIndex, TieStep};
use model::vote::{Join, Vote};

/// What one election's count came to. Where that is the official result, its headline has been given already.
pub fn result(counted: &Counted) -> Vec<String> {
    let narrator @ Narrator { count, .. } = counted.narrator();
    let mut notices = counted.notices.iter().map(|notice| &notice.message);
    let sentences = [
        (narrator.outcome_kind() != OutcomeKind::Official).then(|| outcome::headline(narrator)),
        narrator.is_simulated().then(|| say!("would-by-rule", rule = rules::name(narrator.story.rule))),
        official::agreement(narrator.overview),
        official::rule(narrator.provenance).filter(|_| narrator.official().is_none()),
        outcome::comparison(count.comparison, &count.options),
        spending::reason(Narrator::new(counted, true)),
        notices.find(|message| message.id == "notice-spoiled").map(ToString::to_string),
    ];
    sentences.into_iter().flatten().collect()
}

/// For separate pots, those of the first pot, and then those of the merged count that the brief compares them with.
pub fn rules_of_vote(VoteResult { vote, counted }: &VoteResult) -> Vec<String> {
    let first = counted.narrator(vote.in_reading_order()[0]);
    let differs = |pot: &Arc<Counted>| {
        (&pot.explanation.options, pot.explanation.kind) != (&first.count.options, first.count.kind)
    };
    let mut rules = rules(first);
    rules.extend(counted.pots.iter().any(differs).then(|| say!("brief-rules-differ")));
    rules.extend(counted.sole().is_none().then(|| say!("brief-merged-rules")));
    rules
}

/// The rules of this count, a sentence or two for each.
pub fn rules(narrator: Narrator) -> Vec<String> {
    let Narrator { count, units, .. } = narrator;
    let (options, of) = (&count.options, units.of());
    let mut rules = vec![for_the_record(narrator)];
    if options.rule.takes_utility(count.kind) && !units.is_committee {
        rules.push(say!("utility-about", utility = options.utility.keyword()));
    }
    if options.rule.takes_raise() {
        let about = say!("raise-about", raise = options.raise.keyword(), of);
        rules.push(say!("record-option", option = say!("raise-label"), about));
    }
    rules.extend(options.rule.takes_fill().then(|| fill_rule(narrator)));
    rules.extend(options.compare.then(|| say!("compare-about")));
    let votes = number(options.min_votes);
    rules.extend((!options.min_votes.is_zero()).then(|| say!("record-minimum", votes)));
    rules.extend(regulation::clauses(&options.regulation, units, |id| narrator.name_of(id)));
    rules.push(tie_rule(options));
    rules
}

pub fn fill_rule(narrator: Narrator) -> String {
    let (options, of) = (&narrator.count.options, narrator.of());
    let about = say!(
        "fill-about",
        fill = options.fill.keyword(),
        per_cost = options.values_points(narrator.count.kind),
        of
    );
    say!("record-option", option = say!("fill-label"), about)
}

pub fn tie_rule(options: &CountOptions) -> String {
    let keyword = |step: &TieStep| match step {
        TieStep::Cost => "cost",
        TieStep::Votes => "votes",
        TieStep::Order => "order",
        TieStep::Lot(_) => "lot",
    };
    let steps = options.ties.decisive().0.iter().map(|it| say!("tie-name", step = keyword(it))).join(" → ");
    say!("record-ties", steps)
}

fn facts(narrator: Narrator, project: ProjectIndex) -> [String; 4] {
    let facts = &narrator.count.projects[project];
    let cost = if facts.is_withdrawn { String::new() } else { narrator.units.budget(facts.cost) };
    [facts.id.clone(), narrator.names.full(project), number(facts.total), cost]
}

/// The columns of [`facts`], for these projects.
fn columns(narrator: Narrator, projects: &[ProjectIndex]) -> [TableColumn; 4] {
    let facts = || projects.iter().map(|&project| &narrator.count.projects[project]);
    let are_serial = projects.iter().map(|&project| is_serial_number(&narrator.names.full(project)));
    let has_figure = facts().map(|facts| !facts.is_withdrawn && !narrator.units.is_committee);
    [
        TableColumn::mixed(say!("record-id"), facts().map(|facts| is_serial_number(&facts.id))),
        TableColumn::mixed(say!("project-heading", of = narrator.of()), are_serial),
        TableColumn::figures(say!("total-heading", kind = narrator.kind())),
        TableColumn::mixed(say!("cost-heading"), has_figure),
    ]
}

/// What was really funded, and how each would have fared in the simulation.
pub fn official_winners(narrator: Narrator, result: OfficialResult) -> TextTable {
    let winners = result.winners();
    let row = |&project: &ProjectIndex| {
        let real = official::fate(result.fate(project), narrator.of());
        let simulated = outcome::verdict(narrator, narrator.outcome(), project);
        facts(narrator, project).into_iter().chain([real, simulated]).collect()
    };
    let [id, name, total, cost] = columns(narrator, &winners);
    let verdicts = [say!("source-official"), simulation::name(narrator)].map(TableColumn::text);
    let columns = [TableColumn::text(id.heading), name, total, cost].into_iter().chain(verdicts).collect();
    TextTable { columns, rows: winners.iter().map(row).collect() }
}

pub fn rounds(narrator: Narrator) -> TextTable {
    let Narrator { story, units, .. } = narrator;
    let row = |(at, round): (RoundIndex, &Scene)| {
        let (how, spent) = (how_it_won(narrator, at), units.budget(round.after.spent));
        chain![[grouped(at.number() as u64)], facts(narrator, round.project), [how, spent]].collect()
    };
    let mut all = vec![TableColumn::text(say!("table-round"))];
    all.extend(columns(narrator, &narrator.outcome().winners));
    all.push(TableColumn::text(say!("winners-how", of = units.of())));
    all.push(TableColumn::of_budget(say!("record-so-far"), units));
    TextTable { columns: all, rows: story.indexed_rounds().map(row).collect() }
}

pub fn ties(narrator: Narrator) -> Vec<String> {
    let tie = |(at, round): (RoundIndex, &Scene)| {
        let ((rivals, step), name) = (round.tie.as_ref()?, narrator.names.full(round.project));
        Some(simulation::marked(narrator.outcome_kind(), ties::in_round(at, &name, *rivals, step)))
    };
    let ties: Vec<_> = narrator.story.indexed_rounds().filter_map(tie).collect();
    if ties.is_empty() { vec![say!("record-no-ties")] } else { ties }
}

pub fn losers(narrator: Narrator) -> TextTable {
    let losers = losers::by_total(narrator.count, narrator.story);
    let row = |project| chain(facts(narrator, project), [why_it_lost(narrator, project)]).collect();
    let [id, name, total, cost] = columns(narrator, &losers);
    // Here the id heads its row, and row headings are always text.
    let columns =
        vec![TableColumn::text(id.heading), name, total, cost, TableColumn::text(say!("losers-why"))];
    TextTable { columns, rows: losers.into_iter().map(row).collect() }
}

/// The command line that repeats a count. For one election it names every option, and separate pots keep their own defaults.
pub fn command(file: &str, vote: &Vote) -> String {
    let flags = match vote.is_divided() {
        true => {
            // A zip does not hold the answer to who is who.
            let people = match vote.join() {
                Join::Ids => "--measures",
                Join::None => "--join none --measures",
                Join::Unknown => "--join unknown",
            };
            format!("--pots separate {people} {}", settings::to_flags(&vote.settings.defined()))
        }
        false => settings::to_flags(&vote.settings.options_for(vote.draft()).into()),
    };
    let file = if file.starts_with('-') { format!("./{file}") } else { file.to_owned() };
    format!("commonpurse count {} {}", settings::quoted(&file), flags.trim_end())
}
