//! The verifier's own reading of a regulation.

use std::sync::Arc;

use dashu_ratio::RBig;

use i18n::{Message, message};
use model::election::{CountOptions, Decimal, Draft, Election, Project, ProjectIndex};

/// The election of the ballots that are not spoiled, and how many are.
pub fn valid_election(draft: &Draft, options: &CountOptions) -> Result<(Election, Option<u32>), Message> {
    let (least, most) = (options.regulation.min_choices, options.regulation.max_choices);
    options.regulation.check_names(&draft.projects)?;
    if least.is_none() && most.is_none() {
        return Ok((Election::new(draft)?, None));
    }
    let allowed = least.unwrap_or(0)..=most.unwrap_or(u32::MAX);
    let (valid, spoiled): (Vec<_>, Vec<_>) =
        draft.rows.iter().cloned().partition(|row| allowed.contains(&(row.choices.entries().count() as u32)));
    if valid.iter().all(|row| row.voters == 0) {
        return Err(message!("regulation-all-spoiled"));
    }
    let election = Election::new(&Draft { rows: Arc::new(valid), ..draft.clone() })?;
    Ok((election, Some(spoiled.iter().map(|row| row.voters).sum())))
}

pub fn costs_too_much(election: &Election, options: &CountOptions, project: ProjectIndex) -> bool {
    options.regulation.max_cost_ratio.is_some_and(|ratio| {
        let their_budget = ratio.exact() * (election.budget() * election.supporter_count(project)).exact();
        (election.cost(project) * election.voters()).exact() > their_budget
    })
}

/// Whether these projects can all be winners.
pub fn hold(
    election: &Election,
    options: &CountOptions,
    winners: impl Iterator<Item = ProjectIndex> + Clone,
) -> bool {
    let winners = || winners.clone().map(|winner| &election.projects()[winner]);
    let has_one = |group: &Vec<String>| winners().filter(|winner| group.contains(&winner.id)).count() <= 1;
    options.regulation.exclusive.iter().all(has_one)
        && options.regulation.category_limits.iter().all(|clause| {
            let is_in = |winner: &&Project| winner.is_in(&clause.category);
            let spent = winners().filter(is_in).map(|winner| winner.cost.charge()).sum::<Decimal>().exact();
            match clause.is_percentage {
                true => spent * RBig::from(100) <= election.budget().exact() * clause.limit.exact(),
                false => spent <= clause.limit.exact(),
            }
        })
}

pub fn allow(
    election: &Election,
    options: &CountOptions,
    winners: &[ProjectIndex],
    next: ProjectIndex,
) -> bool {
    hold(election, options, winners.iter().copied().chain([next]))
}
