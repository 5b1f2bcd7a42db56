//! A count to do by hand. The answer key is the same sheet, filled in.

use std::collections::BTreeSet;

use explain::analysis::Source;
use explain::analysis::ballots::support_of;
use explain::analysis::contrast::outcome_from;
use explain::analysis::timeline::last_scene;
use explain::narration::page::caption::paragraph;
use explain::narration::page::report;
use explain::narration::page::table::{TableColumn, TextTable, is_serial_number};
use explain::narration::rules::page::{by_hand, status_heading, worksheet_entry};
use explain::narration::{Narrator, number, outcome};
use i18n::{Message, grouped, message, say};
use model::election::{BallotKind, Fill, ProjectIndex, RoundIndex, Ties};

const MOST_GROUPS: usize = 40;
const MOST_PROJECTS: usize = 26;
const MOST_ROUNDS: usize = 12;

#[derive(Clone, Debug, PartialEq)]
pub struct Worksheet {
    pub facts: String,
    pub ballots: TextTable,
    pub how: Vec<String>,
    /// Each has a title. All but its first column is for the pupil to fill.
    pub tables: Vec<(String, TextTable)>,
    /// Each with its answer.
    pub questions: Vec<(String, String)>,
    /// What happens in each round, for the key.
    pub rounds: Vec<String>,
}

pub fn worksheet(narrator: Narrator) -> Result<Worksheet, Message> {
    let Narrator { count, story, units, .. } = narrator;
    if story.columns.len() > MOST_GROUPS
        || count.projects.len() > MOST_PROJECTS
        || story.rounds.len() > MOST_ROUNDS
    {
        return Err(message!(
            "sheet-too-large",
            groups = MOST_GROUPS,
            projects = MOST_PROJECTS,
            rounds = MOST_ROUNDS
        ));
    }
    let winners = |winners: &[ProjectIndex]| {
        if winners.is_empty() {
            "–".to_owned()
        } else {
            Vec::from_iter(winners.iter().map(|&winner| narrator.names.short(winner))).join(", ")
        }
    };
    let ours = narrator.outcome();
    let mut questions = vec![
        (say!("sheet-winners"), winners(&ours.winners)),
        (say!("sheet-nothing"), grouped(ours.voters_by_winners[0])),
    ];
    if let Some(greedy) =
        outcome_from(count, &[Source::Greedy, Source::Adopted]).filter(|_| story.rule.has_accounts())
    {
        questions.extend([
            (greedy_question(narrator), winners(&greedy.winners)),
            (say!("sheet-greedy-nothing"), grouped(greedy.voters_by_winners[0])),
        ]);
    }
    let mut tables = vec![(say!("sheet-prices", measure = status_heading(narrator, 0)), prices(narrator))];
    tables.extend(narrator.story.rule.has_accounts().then(|| (say!("sheet-accounts"), accounts(narrator))));
    let round = |scene: usize| paragraph(narrator, scene);
    Ok(Worksheet {
        facts: outcome::election_facts(count.voters, count.projects.len(), count.budget, units),
        ballots: ballots(narrator),
        how: how(narrator),
        tables,
        questions,
        rounds: (1..last_scene(narrator.story)).map(round).collect(),
    })
}

/// It gives whatever a pupil needs to find just one answer.
fn greedy_question(Narrator { count, .. }: Narrator) -> String {
    let totals = BTreeSet::from_iter(count.projects.iter().map(|facts| facts.total));
    let has_one_cost = count.projects.iter().all(|facts| facts.cost == count.projects[0].cost);
    let has_tie = totals.len() < count.projects.len();
    let ties = match has_one_cost && count.options.ties == Ties::default() {
        true => say!("sheet-tie-order"),
        false => report::tie_rule(&count.options),
    };
    let parts =
        [Some(say!("sheet-greedy")), (!has_one_cost).then(|| say!("maths-greedy")), has_tie.then_some(ties)];
    Vec::from_iter(parts.into_iter().flatten()).join(" ")
}

fn how(narrator: Narrator) -> Vec<String> {
    let Narrator { count, story, units, .. } = narrator;
    let mut how = Vec::from_iter(narrator.story.rule.has_accounts().then(|| match story.raised() {
        Some(_) => say!("sheet-share-raised", share = units.share(story.share)),
        None => say!("sheet-share", of = units.of()),
    }));
    how.extend(by_hand(narrator));
    how.extend(
        (count.kind == BallotKind::Ranked).then(|| say!("sheet-rank-points", most = count.points.len())),
    );
    if story.rule.takes_fill() && count.options.fill != Fill::None {
        how.push(report::fill_rule(narrator));
    }
    if story.rounds.iter().any(|round| round.tie.is_some()) {
        how.push(report::tie_rule(&count.options));
    }
    how
}

fn group(narrator: Narrator, column: usize) -> String {
    say!("group-of", group = column + 1, voters = narrator.story.columns[column].voters)
}

/// The words of a cell, and whether they are a bare figure.
type Cell = (String, bool);

/// Each row has a heading, and then a cell under each of the `headings`.
fn mixed_table(headings: impl Iterator<Item = String>, rows: Vec<(String, Vec<Cell>)>) -> TextTable {
    let column = |(at, heading): (usize, String)| {
        TableColumn::mixed(heading, rows.iter().map(|(_, cells)| cells[at].1))
    };
    let columns =
        [TableColumn::text(String::new())].into_iter().chain(headings.enumerate().map(column)).collect();
    let row = |(heading, cells): (String, Vec<Cell>)| {
        [heading].into_iter().chain(cells.into_iter().map(|(words, _)| words)).collect()
    };
    TextTable { columns, rows: rows.into_iter().map(row).collect() }
}

fn ballots(narrator: Narrator) -> TextTable {
    let Narrator { count, story, units, names, .. } = narrator;
    let projects = || ProjectIndex::all(count.projects.len());
    let mark = |column: usize, project: ProjectIndex| match (support_of(story, project, column), count.kind) {
        (None, _) => (String::new(), false),
        (Some(_), BallotKind::Approval) => ("✓".to_owned(), false),
        (Some(support), BallotKind::Score) => (number(count.points[support.level]), true),
        (Some(support), BallotKind::Ranked) => (format!("{}.", support.level + 1), true),
    };
    let costs = count.projects.iter().map(|facts| (units.money(facts.cost), true));
    let mut rows = Vec::from_iter((!units.is_committee).then(|| (say!("cost-heading"), costs.collect())));
    for column in 0..story.columns.len() {
        rows.push((group(narrator, column), projects().map(|project| mark(column, project)).collect()));
    }
    mixed_table(projects().map(|project| names.short(project)), rows)
}

fn round_headings(narrator: Narrator) -> impl Iterator<Item = String> {
    (1..last_scene(narrator.story)).map(|round| say!("sheet-round", round))
}

fn prices(narrator: Narrator) -> TextTable {
    let Narrator { count, story, names, .. } = narrator;
    let cell = |project: ProjectIndex, round: RoundIndex| {
        let standing = story.deciding(round).iter().find(|standing| standing.project == project);
        standing.map_or(("✓".to_owned(), false), |&standing| worksheet_entry(narrator, standing))
    };
    let row =
        |project| (names.short(project), story.round_indexes().map(|round| cell(project, round)).collect());
    let winners = story.rounds.iter().map(|round| names.short(round.project));
    let winners = winners.map(|name| (name.clone(), is_serial_number(&name))).collect();
    let rows = ProjectIndex::all(count.projects.len()).map(row).chain([(say!("race-winner"), winners)]);
    mixed_table(round_headings(narrator), rows.collect())
}

fn accounts(narrator: Narrator) -> TextTable {
    let Narrator { story, units, .. } = narrator;
    let row = |column: usize| {
        let balances = (0..last_scene(story)).map(|done| units.money(story.state(done).balances[column]));
        [group(narrator, column)].into_iter().chain(balances).collect()
    };
    let headings = [say!("statement-start")].into_iter().chain(round_headings(narrator));
    TextTable::of_figures(String::new(), headings, (0..story.columns.len()).map(row).collect())
}
