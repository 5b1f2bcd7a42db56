//! Checks an outcome's rounds one by one, at the share that it states.

use dashu_ratio::RBig;

use super::definitions::{is_allowed, stated_charge};
use super::recount::{ExpectedRound, Recount};
use super::ties::break_tie;
use i18n::{Message, excerpt, message};
use model::election::{CountOptions, Decimal, Election, Keyword, ProjectIndex, RoundIndex};
use model::transcript::{MOST_RIVALS_NAMED, StatedOutcome, StatedRound, Tie};

/// Returns the winners, or the first fault.
pub fn check(
    election: &Election,
    options: &CountOptions,
    outcome: &StatedOutcome,
) -> Result<Vec<ProjectIndex>, Message> {
    let indexes = election.indexes_by_id();
    let mut recount = Recount::new(election, options, &outcome.share);
    for (at, round) in RoundIndex::enumerate(&outcome.rounds) {
        let project =
            indexes.get(round.project.as_str()).copied().ok_or_else(|| message!("fault-no-such-project"));
        project.and_then(|project| check_round(election, options, &mut recount, project, round)).map_err(
            |fault| {
                message!("fault-in-round", round = at.number(), project = excerpt(&round.project, 40), fault)
            },
        )?;
    }
    if let Some(expected) = recount.next_round() {
        return Err(message!(
            "fault-ends-early",
            project = id(election, expected.best[0]),
            phase = expected.phase.keyword()
        ));
    }
    if !outcome.winners.iter().eq(outcome.rounds.iter().map(|round| &round.project)) {
        return Err(message!("fault-winners"));
    }
    if outcome.spent != recount.spent {
        return Err(message!(
            "fault-spent",
            stated = outcome.spent.to_string(),
            found = recount.spent.to_string()
        ));
    }
    Ok(recount.winners)
}

fn id(election: &Election, project: ProjectIndex) -> String {
    excerpt(&election.projects()[project].id, 40)
}

/// An amount for a message: exact where that is short, and otherwise its first decimals.
pub fn shown(amount: &RBig) -> String {
    let (decimal, fraction) = (Decimal::floor_of(amount), amount.to_string());
    match decimal.exact() == *amount {
        true => decimal.to_string(),
        false if fraction.len() <= 24 => fraction,
        false => format!("{decimal}…"),
    }
}

fn check_round(
    election: &Election,
    options: &CountOptions,
    recount: &mut Recount,
    project: ProjectIndex,
    round: &StatedRound,
) -> Result<(), Message> {
    if recount.is_funded(project) {
        return Err(message!("fault-funded-twice"));
    }
    if !is_allowed(election, options, project) {
        return Err(message!("fault-barred"));
    }
    if recount.is_shut_out(project) {
        return Err(message!("fault-shut-out"));
    }
    if !recount.fits(project) {
        return Err(message!("fault-overspent"));
    }
    let due = recount.next_round();
    let charge = stated_charge(election, round)
        .ok_or_else(|| message!("fault-fields", phase = round.phase.keyword()))?;

    let paid = recount.accounts.pay(project, &charge).ok_or_else(|| message!("fault-overdrawn"))?;
    let common = round.from_common_budget.clone().unwrap_or_default().0;
    let cost = election.cost(project).exact();
    if &paid + &common != cost {
        return Err(message!(
            "fault-books",
            paid = shown(&paid),
            common = shown(&common),
            cost = shown(&cost)
        ));
    }

    let due = due.ok_or_else(|| message!("fault-count-was-over"))?;
    let winner = id(election, due.best[0]);
    if round.phase != due.phase {
        return Err(message!(
            "fault-phase",
            stated = round.phase.keyword(),
            due = due.phase.keyword(),
            rival = winner
        ));
    }
    if project != due.best[0] {
        let is_tied = due.best.contains(&project);
        return Err(if is_tied {
            message!("fault-tie-lost", rival = winner)
        } else {
            message!("fault-rival", rival = winner)
        });
    }
    if charge != due.charge {
        return Err(message!("fault-terms", stated = charge.describe(), due = due.charge.describe()));
    }
    if round.tie != tie(election, options, &due) {
        return Err(message!("fault-tie-record", rivals = due.best.len() - 1));
    }
    recount.fund(project, &charge);
    Ok(())
}

fn tie(election: &Election, options: &CountOptions, due: &ExpectedRound) -> Option<Tie<String>> {
    let rivals = &due.best[1..];
    let with =
        rivals.iter().take(MOST_RIVALS_NAMED).map(|&rival| election.projects()[rival].id.clone()).collect();
    Some(Tie {
        rivals: rivals.len(),
        with,
        settled_by: break_tie(election, options, due.best[0], *rivals.first()?).1,
    })
}
