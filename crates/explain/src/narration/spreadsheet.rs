//! The results and the rounds, as tables for a spreadsheet.

use super::vote::pot_labels;
use super::{rules, simulation};
use crate::analysis::{OutcomeKind, Provenance, Relation};
use formats::table::{ExportTable, Value};
use i18n::{Message, say};
use model::election::{Amount, Decimal, Election, Keyword, Official, ProjectIndex};
use model::pots::{PotList, project_id};
use model::transcript::{Ledger, Transcript};

/// The place of "Wins" among the headings of the results.
const WINS_COLUMN: usize = 6;

fn blank() -> Value {
    String::new().into()
}

fn whole(number: usize) -> Value {
    Decimal::whole(number as u64).into()
}

/// "10 ÷ 3", because a spreadsheet would take 10/3 for a date.
fn as_division(amount: &Amount) -> String {
    match amount.is_int() {
        true => amount.numerator().to_string(),
        false => format!("{} ÷ {}", amount.numerator(), amount.denominator()),
    }
}

fn table(name: String, headings: &str, rows: impl Iterator<Item = Vec<Value>>) -> ExportTable {
    let header = headings.lines().map(|heading| heading.to_owned().into()).collect();
    ExportTable { name, rows: [header].into_iter().chain(rows).collect() }
}

pub fn tables(election: &Election, transcript: &Transcript, provenance: &Provenance) -> [ExportTable; 2] {
    let indexes = election.indexes_by_id();
    let winners: Vec<_> = transcript.outcome.winners.iter().map(|id| indexes[id.as_str()]).collect();
    let mut tables = [results(election, &winners, provenance), rounds(election, transcript, &winners)];
    if provenance.count_kind() == OutcomeKind::Simulated {
        tables[0].rows[0][WINS_COLUMN] = say!("would-winners").into();
        let name =
            simulation::marked(OutcomeKind::Simulated, rules::name(transcript.outcome_and_rule(false).1));
        let name = if provenance.is_merged { say!("method-merged", rule = name) } else { name };
        tables.iter_mut().for_each(|table| mark_rows(table, &name));
    }
    tables
}

/// The tables of all pots, one under another. Each row names its pot, and each id is `N:ID`.
pub fn tables_of_pots(pots: &PotList, transcripts: &[Transcript]) -> Result<[ExportTable; 2], Message> {
    let provenance = Provenance::of_pots(pots, transcripts);
    let id_column = usize::from(provenance.count_kind() == OutcomeKind::Simulated);
    let mut joined =
        [say!("table-results"), say!("table-rounds")].map(|name| ExportTable { name, rows: Vec::new() });
    for (at, (label, transcript)) in pot_labels(pots).into_iter().zip(transcripts).enumerate() {
        let own =
            tables(&Election::under(&pots.pots[at].draft, &transcript.options)?, transcript, &provenance);
        for ((whole, table), id_column) in joined.iter_mut().zip(own).zip(id_column..) {
            for (line, mut row) in table.rows.into_iter().enumerate().skip(usize::from(at > 0)) {
                if let (1.., Value::Text(id)) = (line, &mut row[id_column]) {
                    *id = project_id(at, id);
                }
                row.insert(id_column, if line == 0 { say!("pot-heading") } else { label.clone() }.into());
                whole.rows.push(row);
            }
        }
    }
    Ok(joined)
}

/// Every row says it, since rows are sorted, filtered and copied away from their headings.
fn mark_rows(table: &mut ExportTable, name: &str) {
    for (at, row) in table.rows.iter_mut().enumerate() {
        row.insert(0, if at == 0 { say!("simulation") } else { name.to_owned() }.into());
    }
}

/// The winners in order, then the rest as listed.
fn results(election: &Election, winners: &[ProjectIndex], provenance: &Provenance) -> ExportTable {
    let mut rounds = vec![None; election.projects().len()];
    winners.iter().zip(1..).for_each(|(&winner, round)| rounds[winner] = Some(round));
    let losers = election.project_indexes().filter(|&project| rounds[project].is_none());
    let yes_or_no = |is_so: bool| Value::from(if is_so { say!("table-yes") } else { say!("table-no") });
    let row = |at: ProjectIndex| {
        let project = &election.projects()[at];
        vec![
            project.id.clone().into(),
            project.name.clone().into(),
            project.column("category").to_owned().into(),
            project.cost.written().into(),
            election.total(at).into(),
            whole(election.supporter_count(at) as usize),
            yes_or_no(rounds[at].is_some()),
            rounds[at].map_or(blank(), whole),
            match project.official.filter(|_| provenance.relation != Relation::Changed) {
                None => blank(),
                Some(Official::FundedOtherwise) => say!("wins-otherwise").into(),
                Some(fate) => yes_or_no(fate == Official::Funded),
            },
        ]
    };
    table(
        say!("table-results"),
        &say!("table-results-headings"),
        winners.iter().copied().chain(losers).map(row),
    )
}

fn rounds(election: &Election, transcript: &Transcript, winners: &[ProjectIndex]) -> ExportTable {
    let outcome = &transcript.outcome;
    let (mut ledger, mut spent) =
        (Ledger::new(election, outcome.starts_with(), &outcome.rounds), Decimal::ZERO);
    let rounded = |amount: &Amount| Value::from(Decimal::floor_of(amount));
    let rows = outcome.rounds.iter().zip(winners).zip(1..).map(|((round, &winner), number)| {
        let (project, payments) = (&election.projects()[winner], ledger.apply(winner, &round.kind));
        let payers: u32 = payments.iter().map(|payment| election.voters_of(payment.ballot)).sum();
        spent += election.cost(winner);
        vec![
            whole(number),
            project.id.clone().into(),
            project.name.clone().into(),
            round.kind.phase().keyword().to_owned().into(),
            project.cost.written().into(),
            whole(payers as usize),
            round.kind.cap().map_or(blank(), rounded),
            round.kind.cap().map_or(blank(), |cap| as_division(cap).into()),
            round.kind.position().map_or(blank(), whole),
            round.from_common_budget.as_ref().map_or(Decimal::ZERO.into(), rounded),
            spent.into(),
            rounded(&outcome.share),
            round.tie.as_ref().map_or(blank(), |tie| String::from(tie.settled_by.clone()).into()),
        ]
    });
    table(say!("table-rounds"), &say!("table-rounds-headings"), rows)
}
