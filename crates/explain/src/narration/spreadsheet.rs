//! The results and the rounds, as tables for a spreadsheet.

use super::{pot_labels, simulation};
use crate::analysis::{Overview, Provenance, Relation};
use formats::table::{ExportTable, Value};
use i18n::say;
use model::election::{Amount, Decimal, Keyword, Official, ProjectIndex};
use model::transcript::Ledger;
use model::vote::{ElectionCount, VoteCount};

/// The place of "Wins" among the headings of the results.
const WINS_COLUMN: usize = 6;

type Rows = Vec<Vec<Value>>;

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

/// The results and the rounds. Separate pots stand one under another, and each of their rows names its pot.
pub fn tables(count: &VoteCount) -> [ExportTable; 2] {
    let (overview, labels) = (Overview::of(count), pot_labels(&count.vote));
    let table = |name, headings: Vec<String>, pot_column, rows_of: &dyn Fn(&ElectionCount) -> Rows| {
        // Every row says that it is a simulation, since rows are sorted, filtered and copied away from their headings.
        let marked = |mut row: Vec<Value>, pot: Option<String>, mark: String| {
            row.splice(pot_column..pot_column, pot.map(Value::from));
            row.splice(..0, overview.is_simulated().then(|| mark.into()));
            row
        };
        let pot_heading = overview.is_by_pot().then(|| say!("pot-heading"));
        let mut rows =
            vec![marked(headings.into_iter().map(Value::from).collect(), pot_heading, say!("simulation"))];
        for own in &count.elections {
            let pooling = overview.pooling.filter(|_| own.pot.is_none());
            let mark =
                simulation::method(overview.kind(), own.transcript.outcome_and_rule(false).1, None, pooling);
            let pot = own.pot.map(|pot| labels[pot].clone());
            rows.extend(rows_of(own).into_iter().map(|row| marked(row, pot.clone(), mark.clone())));
        }
        ExportTable { name, rows }
    };
    let [mut of_results, of_rounds] = [say!("table-results-headings"), say!("table-rounds-headings")]
        .map(|headings| Vec::from_iter(headings.lines().map(String::from)));
    if overview.is_simulated() {
        of_results[WINS_COLUMN] = say!("would-winners");
    }
    [
        table(say!("table-results"), of_results, 0, &|own| results(own, &overview.provenance)),
        table(say!("table-rounds"), of_rounds, 1, &rounds),
    ]
}

/// The winners in order, then the rest as listed.
fn results(count: &ElectionCount, provenance: &Provenance) -> Rows {
    let (election, winners) = (&count.election, count.winners());
    let mut rounds = vec![None; election.projects().len()];
    winners.iter().zip(1..).for_each(|(&winner, round)| rounds[winner] = Some(round));
    let losers = election.project_indexes().filter(|&project| rounds[project].is_none());
    let yes_or_no = |is_so: bool| Value::from(if is_so { say!("table-yes") } else { say!("table-no") });
    let row = |at: ProjectIndex| {
        let project = &election.projects()[at];
        vec![
            count.id(at).into(),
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
    winners.iter().copied().chain(losers).map(row).collect()
}

fn rounds(count: &ElectionCount) -> Rows {
    let (election, outcome) = (&count.election, &count.transcript.outcome);
    let (mut ledger, mut spent) =
        (Ledger::new(election, outcome.starts_with(), &outcome.rounds), Decimal::ZERO);
    let rounded = |amount: &Amount| Value::from(Decimal::floor_of(amount));
    let rows = outcome.rounds.iter().zip(1..).map(|(round, number)| {
        let winner = round.project;
        let (project, payments) = (&election.projects()[winner], ledger.apply(winner, &round.kind));
        let payers: u32 = payments.iter().map(|payment| election.voters_of(payment.ballot)).sum();
        spent += election.cost(winner);
        vec![
            whole(number),
            count.id(winner).into(),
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
    rows.collect()
}
