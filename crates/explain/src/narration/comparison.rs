//! A whole vote decided in several ways, for a council: who gets nothing, and which projects change.

use itertools::chain;

use super::page::table::{TableColumn, TextTable};
use super::results::with_nothing;
use super::simulation::method;
use super::{Gauge, Units, Verdict, outcome, percent, pot_labels};
use crate::analysis::alternatives::{Alternative, Alternatives, Method};
use formats::table::{ExportTable, Value};
use i18n::{excerpt, grouped, language, say};
use model::election::Decimal;
use model::vote::Vote;

/// It is marked if it is a simulation.
pub fn name(alternative: &Alternative) -> String {
    match alternative.method {
        Method::Official => say!("source-official"),
        Method::Count { rule, pooling, utility } => method(alternative.kind, rule, utility, Some(pooling)),
    }
}

fn part_with_nothing(alternative: &Alternative, voters: u32) -> Decimal {
    Decimal::from(alternative.measured.voters_with_nothing).part_of(voters.into())
}

/// To four places, as the command line gives it.
fn district_gap(alternative: &Alternative) -> Option<Decimal> {
    let gap = alternative.measured.rounded().district_gap?;
    Some(Decimal::whole((gap * 10_000.0).round() as u64).part_of(Decimal::whole(10_000)))
}

/// Who gets nothing under each of the main alternatives.
pub fn verdicts(compared: &Alternatives) -> [Verdict; 3] {
    let parts = compared.main().map(|alternative| part_with_nothing(alternative, compared.voters));
    let longest = parts.into_iter().max().unwrap_or_default().max(Decimal::from_billionths(1));
    compared.main().map(|alternative| {
        let (kind, part) = (alternative.kind, part_with_nothing(alternative, compared.voters));
        let text = with_nothing(kind, alternative.measured.voters_with_nothing, compared.voters);
        let (amount, length) = (percent(part), part.part_of(longest).approximate());
        let gauges = vec![Gauge { what: say!("compare-nothing"), amount, length, is_yardstick: false }];
        Verdict { kind, label: name(alternative), text, note: String::new(), gauges }
    })
}

fn measures_headings() -> [String; 6] {
    [
        say!("compare-method"),
        say!("compare-nothing"),
        say!("compare-nothing-part"),
        say!("compare-gap"),
        say!("compare-projects"),
        say!("compare-spent"),
    ]
}

/// Every alternative, with its measures.
pub fn measures(compared: &Alternatives, units: &Units) -> TextTable {
    let row = |alternative: &Alternative| {
        let if_complete = |figure| if alternative.measured.is_incomplete { "–".to_owned() } else { figure };
        vec![
            name(alternative),
            if_complete(grouped(alternative.measured.voters_with_nothing)),
            if_complete(percent(part_with_nothing(alternative, compared.voters))),
            district_gap(alternative).map_or("–".to_owned(), |gap| language().number(&gap.to_string())),
            grouped(alternative.winners.len() as u64),
            units.money(alternative.spent),
        ]
    };
    let [corner, figures @ ..] = measures_headings();
    TextTable::of_figures(corner, figures, compared.all.iter().map(row).collect())
}

pub fn measures_file(compared: &Alternatives) -> ExportTable {
    let row = |alternative: &Alternative| {
        let if_complete = |figure: Decimal| {
            if alternative.measured.is_incomplete { String::new().into() } else { figure.into() }
        };
        vec![
            name(alternative).into(),
            if_complete(alternative.measured.voters_with_nothing.into()),
            if_complete(part_with_nothing(alternative, compared.voters)),
            district_gap(alternative).map_or(String::new().into(), Value::from),
            Decimal::whole(alternative.winners.len() as u64).into(),
            alternative.spent.into(),
        ]
    };
    ExportTable::new(say!("compare-measures"), measures_headings(), compared.all.iter().map(row))
}

/// What each of the other two main alternatives adds to the first, and drops from it.
pub fn changes(compared: &Alternatives) -> Vec<String> {
    let [first, others @ ..] = compared.main();
    let only_in =
        |one: &Alternative, other: &Alternative| one.winners.iter().filter(|&&it| !other.wins(it)).count();
    let sentence = |other: &Alternative| {
        let (came, went) = (only_in(other, first), only_in(first, other));
        say!("compare-changes", name = name(other), first = name(first), came, went)
    };
    others.map(sentence).into()
}

/// The projects that the main alternatives disagree on, the dearest first: for the page, and for a file.
pub fn changed_projects(vote: &Vote, compared: &Alternatives, units: &Units) -> (TextTable, ExportTable) {
    let (projects, labels) = (Vec::from_iter(vote.projects()), pot_labels(vote));
    let mut columns = vec![
        TableColumn::text(say!("project-heading", of = "money")),
        TableColumn::text(say!("pot-heading")),
        TableColumn::figures(say!("cost-heading")),
    ];
    columns.extend(compared.main().map(|alternative| TableColumn::text(name(alternative))));
    let (mut shown, mut saved) = (Vec::new(), Vec::new());
    for at in compared.changed_projects(vote) {
        let (pot, project) = projects[at];
        let (id, label) = (vote.project_id(pot, &project.id), labels[pot].clone());
        let fates =
            compared.main().map(|it| outcome::fate(it.kind, it.wins(at), project.official, units.of()));
        let title = excerpt(if project.name.is_empty() { &id } else { &project.name }, 80);
        let facts = [title, label.clone(), units.money(project.cost.written())];
        shown.push(chain(facts, fates.clone()).collect());
        let facts = [id.into(), project.name.clone().into(), label.into(), project.cost.written().into()];
        saved.push(chain(facts, fates.map(Value::from)).collect());
    }
    let headings = chain([say!("record-id")], columns.iter().map(|column| column.heading.clone()));
    let file = ExportTable::new(say!("compare-changed"), headings, saved);
    (TextTable { columns, rows: shown }, file)
}
