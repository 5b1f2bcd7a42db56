//! Finding a rule that does much better where a count does badly.

use serde::{Deserialize, Serialize};

use super::Summary;
use i18n::Message;
use model::election::{Decimal, Draft, Election, Rule, Settings};

/// In the order in which they are offered, where two do equally well.
const OFFERED: [Rule; 3] = [Rule::EqualShares, Rule::BoundedOverspending, Rule::Greedy];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Advice {
    pub rule: Rule,
    pub outcome: Summary,
    /// The count leaves a quarter of the budget or more, and this rule at most half as much.
    pub spends_more: bool,
    /// Under this rule, at least a tenth more of the voters get something.
    pub serves_more: bool,
}

fn leaves_much(outcome: &Summary, budget: Decimal) -> bool {
    budget.saturating_sub(outcome.spent) * 4 >= budget
}

/// Whether this many fewer voters with nothing would be far fewer.
fn is_many(voters: u32, outcome: &Summary) -> bool {
    10 * u64::from(voters) >= u64::from(outcome.voters())
}

/// Without this no rule can do much better, so no other need be counted.
pub fn is_worth_seeking(outcome: &Summary, budget: Decimal) -> bool {
    leaves_much(outcome, budget) || is_many(outcome.with_nothing(), outcome)
}

/// `own` is the outcome under `settings`. Of the rules that do much better, this gives the one that serves most voters.
pub fn advise(draft: &Draft, settings: &Settings, own: &Summary) -> Result<Option<Advice>, Message> {
    let own_options = settings.options_for(draft);
    let election = Election::under(draft, &own_options)?;
    let left = |outcome: &Summary| election.budget().saturating_sub(outcome.spent);
    let try_rule = |rule: Rule| {
        let options =
            Some(settings.with_rule_in_full(rule).options_for(draft)).filter(|it| *it != own_options)?;
        let outcome = Summary::of_count(&election, &options, &mut |_| {});
        let spends_more = leaves_much(own, election.budget()) && left(&outcome) * 2 <= left(own);
        let serves_more = is_many(own.with_nothing().saturating_sub(outcome.with_nothing()), own);
        (spends_more || serves_more).then_some(Advice { rule, outcome, spends_more, serves_more })
    };
    Ok(OFFERED.into_iter().filter_map(try_rule).min_by_key(|advice| advice.outcome.with_nothing()))
}
