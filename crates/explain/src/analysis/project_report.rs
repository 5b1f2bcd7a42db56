//! The report on one project: who paid for it, or where its supporters' money went.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use dashu_int::UBig;
use dashu_ratio::RBig;
use serde::{Deserialize, Serialize};

use super::quotes::Quoter;
use super::{Ineligibility, Status};
use count::{Race, Rounds, exact_shares};
use model::election::{Amount, CountOptions, Decimal, Election, Phase, ProjectIndex, RoundIndex, Rule};
use model::transcript::{Ledger, Outcome, Payment};

/// More amounts than this are put together as one range.
const MOST_AMOUNTS: usize = 6;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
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

/// `rule` is the one that gave this outcome, which after a comparison step need not be that of the options.
pub fn project_report(
    election: &Election,
    options: &CountOptions,
    rule: Rule,
    outcome: &Outcome,
    project: ProjectIndex,
) -> ProjectReport {
    let (cost, supporters) = (election.cost(project), RBig::from(election.supporter_count(project)));
    let race = Race::new(election, options);
    let mut quoter = Quoter { election, options, rounds: Rounds::new(&race, &outcome.share) };
    let (mut ledger, mut room) =
        (Ledger::new(election, outcome.starts_with(), &outcome.rounds), election.room());
    let is_barred = Ineligibility::of(election, options, project).is_some();
    let can_be_bought = |ledger: &Ledger, held: &RBig, spent: Decimal, rounds_done: usize| {
        let fits = spent + cost <= election.budget();
        !is_barred
            && match rule.phase() {
                Phase::Free | Phase::EqualShares => *held >= cost.exact(),
                Phase::ExactShares => exact_shares::payers(election, ledger, project).is_some(),
                Phase::BoundedOverspending => fits && !held.is_zero(),
                Phase::GreedyNoSkip => fits && rounds_done < outcome.rounds.len(),
                Phase::SpentScore | Phase::Phragmen | Phase::Utilitarian | Phase::Greedy => fits,
            }
    };

    let start = ledger.held(project);
    let (mut held, mut spent, mut credited) = (start.clone(), Decimal::ZERO, RBig::ZERO);
    let is_in_reach = room.allows(project) && can_be_bought(&ledger, &held, spent, 0);
    let (mut out_of_reach, mut credited_in_reach) =
        ((!is_in_reach).then(|| (0, Amount(held.clone()))), RBig::ZERO);
    let (mut spent_on, mut standings, mut paid_by) = (Vec::new(), Vec::new(), None);
    for (at, round) in RoundIndex::enumerate(&outcome.rounds) {
        let winner = round.project;
        if out_of_reach.is_none() && paid_by.is_none() && !cost.is_zero() {
            let status = quoter.bid(round.kind.phase(), project, &mut ledger);
            quoter.advance(round.kind.phase());
            standings.extend(status.map(|status| (at, status)));
        }

        let payments = ledger.apply(winner, &round.kind);
        if winner == project {
            paid_by = Some(payers(election, &ledger, payments));
        }
        let credit = round.kind.credit().map_or(RBig::ZERO, |credit| &credit.0 * &supporters);
        let now = ledger.held(project);
        let amount = Amount(&held + &credit - &now);
        spent_on.extend((!amount.is_zero()).then_some(Spending { round: at, project: winner, amount }));
        (held, spent, credited) = (now, spent + election.cost(winner), credited + credit);
        room.fund(winner);
        if out_of_reach.is_none() {
            credited_in_reach.clone_from(&credited);
            let is_in_reach = room.allows(project) && can_be_bought(&ledger, &held, spent, at.number());
            out_of_reach = (!is_in_reach).then(|| (at.number(), Amount(held.clone())));
        }
    }
    ProjectReport {
        project,
        held: Amount(start),
        credited: Amount(credited),
        credited_in_reach: Amount(credited_in_reach),
        spent_on,
        left: Amount(held),
        out_of_reach: out_of_reach.filter(|_| paid_by.is_none()),
        standings,
        payers: paid_by.unwrap_or_default(),
    }
}

fn payers(election: &Election, ledger: &Ledger, payments: Vec<Payment>) -> Vec<Payers> {
    let mut by_amount: [BTreeMap<Reverse<&UBig>, u32>; 2] = Default::default();
    for payment in &payments {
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
