//! How a count begins: the split of the budget, and any raise of the share.

use super::{Narrator, outcome, rules};
use i18n::say;

/// The sentences before the first round.
pub(crate) fn sentences(narrator: Narrator) -> Vec<String> {
    let Narrator { count, story, units, .. } = narrator;
    let (budget, share, of) = (units.budget(count.budget), units.share(story.share), units.of());
    if !story.rule.splits_the_budget() {
        let adopted =
            outcome::comparison(count.comparison, &count.options).filter(|_| count.set_aside.is_some());
        return adopted.into_iter().chain([rules::introduction(narrator)]).collect();
    }
    let Some(raised) = story.raised() else { return vec![split(narrator), rules::introduction(narrator)] };
    let why = match raised.spent_at_base == count.budget {
        true => say!("split-raised-anyway", share),
        false => say!("split-raised", spent = units.budget(raised.spent_at_base), share, of),
    };
    vec![split(narrator), why, say!("split-limit", budget, of)]
}

/// What each voter gets before any raise.
pub(crate) fn split(Narrator { count, story, units, .. }: Narrator) -> String {
    let (budget, share) = (units.budget(count.budget), units.share(story.base_share));
    say!("split", budget, voters = count.voters, share, of = units.of())
}
