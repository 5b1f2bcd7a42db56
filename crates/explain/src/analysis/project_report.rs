//! The report on one project: who paid for it, or where its supporters' money went.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use dashu_int::UBig;
use dashu_ratio::RBig;
use itertools::chain;
use serde::{Deserialize, Serialize};

use super::quotes::Quoter;
use super::{Ineligibility, Status};
use count::{Race, Rounds, exact_shares};
use model::election::{Amount, CountOptions, Decimal, Election, Phase, ProjectIndex, Room, RoundIndex, Rule};
use model::transcript::{Ledger, Outcome, Payment};

/// More amounts than this are put together as one range.
const MOST_AMOUNTS: usize = 6;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ProjectReport {
    pub project: ProjectIndex,
    /// What its supporters began with. Held + credited − spent = left.
    pub held: Amount,
    pub credited: Amount,
    /// The part of that which came while it could still win.
    pub credited_in_reach: Amount,
    pub spent_on: Vec<Spending>,
    pub left: Amount,
    /// For a loser: after how many rounds it could no longer win, and what its supporters held then.
    pub out_of_reach: Option<(usize, Amount)>,
    /// How it stood at the start of each round in which it could have won.
    pub standings: Vec<(RoundIndex, Status)>,
    /// For a winner. Those who paid most come first.
    pub payers: Vec<Payers>,
}

/// What the project's supporters paid together for one winner.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Spending {
    pub round: RoundIndex,
    pub project: ProjectIndex,
    pub amount: Amount,
}

/// Supporters who each paid from `least` to `most`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Payers {
    pub voters: u32,
    pub least: Amount,
    pub most: Amount,
    pub together: Amount,
    pub ran_out: bool,
}

impl ProjectReport {
    /// With its amounts rounded down to the nine places that are ever shown. A city's exact ones have thousands.
    pub fn rounded(mut self) -> Self {
        let Self { held, credited, credited_in_reach, spent_on, left, out_of_reach, payers, .. } = &mut self;
        let amounts = chain![
            [held, credited, credited_in_reach, left],
            spent_on.iter_mut().map(|spending| &mut spending.amount),
            out_of_reach.iter_mut().map(|(_, held)| held),
            payers.iter_mut().flat_map(|it| [&mut it.least, &mut it.most, &mut it.together]),
        ];
        amounts.for_each(|amount| *amount = Amount(Decimal::floor_of(amount).exact()));
        self
    }
}

/// `rule` is the one that gave this outcome, which after a comparison step need not be that of the options.
pub fn project_report(
    election: &Election,
    options: &CountOptions,
    rule: Rule,
    outcome: &Outcome,
    project: ProjectIndex,
) -> ProjectReport {
    project_reports(election, options, rule, outcome, &[project]).swap_remove(0)
}

/// The same for several projects, with the accounts replayed only once.
pub fn project_reports(
    election: &Election,
    options: &CountOptions,
    rule: Rule,
    outcome: &Outcome,
    projects: &[ProjectIndex],
) -> Vec<ProjectReport> {
    let race = Race::new(election, options);
    let mut quoter = Quoter { election, options, rounds: Rounds::new(&race, &outcome.share) };
    let (mut ledger, mut room) =
        (Ledger::new(election, outcome.starts_with(), &outcome.rounds), election.room());
    let note_reach =
        |report: &mut ProjectReport, ledger: &Ledger, room: &Room, spent: Decimal, rounds_done: usize| {
            let (project, held, cost) = (report.project, &report.left.0, election.cost(report.project));
            let fits = spent + cost <= election.budget();
            let is_in_reach = room.allows(project)
                && Ineligibility::of(election, options, project).is_none()
                && match rule.phase() {
                    Phase::Free | Phase::EqualShares => *held >= cost.exact(),
                    Phase::ExactShares => exact_shares::payers(election, ledger, project).is_some(),
                    Phase::BoundedOverspending => fits && !held.is_zero(),
                    Phase::GreedyNoSkip => fits && rounds_done < outcome.rounds.len(),
                    Phase::SpentScore | Phase::Phragmen | Phase::Utilitarian | Phase::Greedy => fits,
                };
            report.credited_in_reach.clone_from(&report.credited);
            report.out_of_reach = (!is_in_reach).then(|| (rounds_done, report.left.clone()));
        };
    let opened = |&project: &ProjectIndex| {
        let held = Amount(ledger.held(project));
        let mut report = ProjectReport { project, left: held.clone(), held, ..ProjectReport::default() };
        note_reach(&mut report, &ledger, &room, Decimal::ZERO, 0);
        report
    };
    let (mut reports, mut spent) = (Vec::from_iter(projects.iter().map(opened)), Decimal::ZERO);
    let mut has_won = vec![false; election.projects().len()];

    for (at, round) in RoundIndex::enumerate(&outcome.rounds) {
        let (winner, phase) = (round.project, round.kind.phase());
        let is_running = |it: &&mut ProjectReport| {
            it.out_of_reach.is_none() && !has_won[it.project] && !election.cost(it.project).is_zero()
        };
        let mut running = reports.iter_mut().filter(is_running).peekable();
        if running.peek().is_some() {
            running.for_each(|it| {
                it.standings.extend(quoter.bid(phase, it.project, &mut ledger).map(|status| (at, status)))
            });
            quoter.advance(phase);
        }
        let payments = ledger.apply(winner, &round.kind);
        (has_won[winner], spent) = (true, spent + election.cost(winner));
        room.fund(winner);
        for report in &mut reports {
            if report.project == winner {
                report.payers = payers(election, &ledger, &payments);
            }
            if phase.is_paid_from_accounts() {
                let supporters = RBig::from(election.supporter_count(report.project));
                let credit = round.kind.credit().map_or(RBig::ZERO, |credit| &credit.0 * supporters);
                let now = ledger.held(report.project);
                let amount = Amount(&report.left.0 + &credit - &now);
                report.spent_on.extend((!amount.is_zero()).then_some(Spending {
                    round: at,
                    project: winner,
                    amount,
                }));
                (report.left, report.credited) = (Amount(now), Amount(&report.credited.0 + credit));
            }
            if report.out_of_reach.is_none() {
                note_reach(report, &ledger, &room, spent, at.number());
            }
        }
    }
    reports.iter_mut().for_each(|report| _ = report.out_of_reach.take_if(|_| has_won[report.project]));
    reports
}

fn payers(election: &Election, ledger: &Ledger, payments: &[Payment]) -> Vec<Payers> {
    let mut by_amount: [BTreeMap<Reverse<&UBig>, u32>; 2] = Default::default();
    for payment in payments {
        *by_amount[usize::from(payment.ran_out())].entry(Reverse(&payment.units)).or_default() +=
            election.voters_of(payment.ballot);
    }
    let mut payers = Vec::new();
    for (amounts, ran_out) in by_amount.into_iter().zip([false, true]) {
        let amounts: Vec<_> = amounts.into_iter().map(|(Reverse(units), voters)| (units, voters)).collect();
        let all: u32 = amounts.iter().map(|(_, voters)| voters).sum();
        let stands_alone =
            |(_, voters): &&(&UBig, u32)| amounts.len() <= MOST_AMOUNTS || (!ran_out && 10 * voters >= all);
        let (alone, rest): (Vec<_>, Vec<_>) = amounts.iter().partition(stands_alone);
        for group in alone.chunks(1).chain([&rest[..]]).filter(|group| !group.is_empty()) {
            let amount = |units: &UBig| Amount(ledger.balances.amount(units));
            payers.push(Payers {
                voters: group.iter().map(|(_, voters)| voters).sum(),
                least: amount(group[group.len() - 1].0),
                most: amount(group[0].0),
                together: amount(&group.iter().map(|(units, voters)| *units * voters).sum()),
                ran_out,
            });
        }
    }
    payers
}
